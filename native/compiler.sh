# The body of every $CC and $CXX that Leveret hands to a build. It turns -fsanitize=fuzzer and fuzzer-no-link
# into our flags, defines AFL++'s macros, and links the runtime into programs. It is a shell script because a
# configure script runs it hundreds of times.
#
# The lines above it set: compiler, coverage_flags, backend_flags, runtime, exports and link_sanitizer.

links=yes inputs=no coverage=no sanitized=no passthrough=no
for argument do
  shift
  if [ $passthrough = yes ]; then
    passthrough=no
    set -- "$@" "$argument"
    continue
  fi
  case $argument in
    -Xclang | -Xlinker | -o | -MF | -MT) passthrough=yes ;;
    -c | -S | -E | -M | -MM | -r | -shared | -nostdlib | -fsyntax-only | c-header | c++-header) links=no ;;
    # The hooks are defined in the program, not in its libraries.
    -Wl,--no-undefined | -Wl,-z,defs | -lFuzzingEngine) continue ;;
    -fsanitize=*)
      kept= rest=${argument#-fsanitize=},
      while [ -n "$rest" ]; do
        case ${rest%%,*} in
          fuzzer | fuzzer-no-link) coverage=yes ;;
          *) kept=$kept,${rest%%,*} ;;
        esac
        rest=${rest#*,}
      done
      [ -n "$kept" ] || continue
      argument=-fsanitize=${kept#,} sanitized=yes
      ;;
    - | [!-]*) inputs=yes ;;
  esac
  set -- "$@" "$argument"
done

[ $inputs = no ] || set -- $backend_flags "$@"
[ $coverage = no ] || set -- "$@" $coverage_flags
if [ $links = yes ] && [ $inputs = yes ]; then
  set -- "$@" -x none -Wl,-u,leveret_runtime "-Wl,--dynamic-list=$exports" "$runtime"
  [ $sanitized = no ] || set -- "$@" $link_sanitizer
fi

exec $compiler -D__AFL_COMPILER=1 -D__AFL_HAVE_MANUAL_CONTROL=1 \
  '-D__AFL_INIT()=__extension__({ extern void leveret_afl_init(void) __asm__("leveret_afl_init"); leveret_afl_init(); })' \
  '-D__AFL_LOOP(n)=__extension__({ extern int leveret_afl_loop(unsigned) __asm__("leveret_afl_loop"); leveret_afl_loop(n); })' \
  '-D__AFL_FUZZ_INIT()=extern unsigned char *leveret_afl_testcase(void) __asm__("leveret_afl_testcase"); extern unsigned leveret_afl_testcase_size(void) __asm__("leveret_afl_testcase_size");' \
  '-D__AFL_FUZZ_TESTCASE_BUF=leveret_afl_testcase()' \
  '-D__AFL_FUZZ_TESTCASE_LEN=leveret_afl_testcase_size()' \
  "$@"
