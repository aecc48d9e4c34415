# The body of every $CC and $CXX that Leveret hands to a build. It turns -fsanitize=fuzzer and fuzzer-no-link
# into our flags, defines AFL++'s macros, and links the runtime into programs. It adds to a call only what that call
# uses, so that the compiler has nothing more to warn of. It is a shell script because a configure script runs it
# hundreds of times.
#
# The lines above it set: compiler, c_compiler, coverage_flags, coverage_link_flags, backend_flags, overriding_flags,
# link_sanitizer, cxx_library, folder (the runtime's) and archive (its name there).

expanded=no
for argument do
  case $argument in @?*) expanded=yes ;; esac
done
[ $expanded = no ] || eval "set -- $(LC_ALL=C awk -f "$folder/response-files.awk" -- "$@")"

# Takes the words that match a pattern out of the list after the prefix, and leaves the others in $rest.
without() {
  rest= list=${argument#"$1"},
  while [ -n "$list" ]; do
    eval "case \${list%%,*} in $2) ;; *) rest=\$rest,\${list%%,*} ;; esac"
    list=${list#*,}
  done
  rest=${rest#,}
}

product=program inputs=no compiles=no language=none from_stdin=no narrow=no
engine=no coverage=no sanitized=no verbatim=no option=
# The arguments to pass on are gathered as references, because "set --" for each would take quadratic time.
kept= number=0
keep() { kept="$kept \"\${$number}\""; }
keep_as() {
  eval "changed_$number=\$1"
  kept="$kept \"\$changed_$number\""
}

for argument do
  number=$((number + 1))
  if [ -n "$option" ]; then
    case $option$argument in
      -x*) language=$argument ;;
      -zdefs | -Xlinker--no-undefined) kept=${kept% *} option= && continue ;;
      -Xlinker-shared) product=library ;;
      -f*-compilation-dir*) kept=${kept% *} option= && continue ;;
    esac
    option=
    keep
    continue
  fi
  case $verbatim$argument in
    no-DLEVERET_VERBATIM) verbatim=yes && continue ;;
    yes-ULEVERET_VERBATIM) verbatim=no && continue ;;
    yes*) keep && continue ;;
  esac
  case $argument in
    -o | -x | -z | -[ABDILTUeu] | -M[FJQT] | -X* | -mllvm | -target | --param | --sysroot | -arch | -include | \
      -include-pch | -imacros | -isystem | -iquote | -idirafter | -iprefix | -iwithprefix* | -isysroot | -rpath | \
      -dumpbase | -dumpdir | -aux-info | --serialize-diagnostics | -fdebug-compilation-dir)
      option=$argument
      ;;
    -x?*) language=${argument#-x} ;;
    -c | -S | -E | -M | -MM | -r | -Wl,-r | -nostdlib | -nodefaultlibs | -fsyntax-only | --analyze | --precompile | \
      --compile | --preprocess | --assemble)
      product=other
      ;;
    -shared | --shared | -Wl,-shared) [ $product = other ] || product=library ;;
    -m32) narrow=yes ;;
    -m64) narrow=no ;;
    -stdlib=*) cxx_library= ;;
    "$folder/$archive" | -lFuzzingEngine | -lFuzzer | */libFuzzingEngine.a | */libFuzzer.a | \
      *libclang_rt.fuzzer.a | *libclang_rt.fuzzer-*.a)
      engine=yes
      continue
      ;;
    *libclang_rt.fuzzer_no_main*.a | *libclang_rt.fuzzer_interceptors*.a) continue ;;
    # The hooks are defined in the program, not in its libraries.
    -Wl,*--no-undefined | -Wl,*--no-undefined,* | -Wl,*-z,defs | -Wl,*-z,defs,*)
      case $argument, in *,-z,defs,*) argument=${argument%%,-z,defs*}${argument#*,-z,defs} ;; esac
      [ "$argument" != -Wl ] || continue
      without -Wl, --no-undefined
      [ -z "$rest" ] || keep_as "-Wl,$rest"
      continue
      ;;
    # Stacks and coverage must name files that can be opened. __FILE__ stays as the build wants it.
    -ffile-prefix-map=*) keep_as "-fmacro-prefix-map=${argument#*=}" && continue ;;
    -fdebug-prefix-map=* | -fcoverage-prefix-map=* | -fprofile-prefix-map=* | -f*-compilation-dir=*) continue ;;
    -fsanitize=* | -fno-sanitize=*)
      case ${argument%%=*},${argument#*=}, in
        -fsanitize*,fuzzer,*) engine=yes coverage=yes ;;
        -fsanitize*,fuzzer-no-link,*) coverage=yes ;;
        -fno-sanitize*,fuzzer,*) engine=no ;;
      esac
      without "${argument%%=*}=" 'fuzzer | fuzzer-no-link'
      [ -n "$rest" ] || continue
      [ "${argument%%=*}" = -fno-sanitize ] || sanitized=yes
      keep_as "${argument%%=*}=$rest"
      continue
      ;;
    -l?*) inputs=yes ;;
    - | [!-]*)
      [ "$argument" != - ] || from_stdin=yes
      case $language/$argument in
        *-header/* | none/*.h | none/*.hh | none/*.hpp | none/*.hxx | none/*.H) compiles=yes ;;
        none/*.c | none/*.cc | none/*.cpp | none/*.cxx | none/*.c++ | none/*.cp | none/*.C | none/*.CPP | none/*.i | \
          none/*.ii | none/*.m | none/*.mm | none/*.cppm | none/-)
          compiles=yes inputs=yes
          ;;
        none/* | assembler*) inputs=yes ;;
        *) compiles=yes inputs=yes ;;
      esac
      ;;
  esac
  keep
done
eval "set -- $kept"

if [ $expanded = yes ] && [ $# -gt 500 ]; then
  # They may not fit on a command line. The file has no name by the time it is read, so nothing is left behind.
  file=$(mktemp) || exit
  printf '%s\n' "$@" | sed 's/[^A-Za-z0-9]/\\&/g' >"$file"
  exec 9<"$file"
  rm "$file"
  set -- @/dev/fd/9
fi

if [ $compiles = yes ]; then
  [ $coverage = no ] || set -- "$@" $coverage_flags
  # With __asm__ a name is the same in C and in C++.
  set -- $backend_flags -D__AFL_COMPILER=1 -D__AFL_HAVE_MANUAL_CONTROL=1 \
    '-D__AFL_INIT()=__extension__({ extern void leveret_afl_init(void) __asm__("leveret_afl_init"); leveret_afl_init(); })' \
    '-D__AFL_LOOP(n)=__extension__({ extern int leveret_afl_loop(unsigned) __asm__("leveret_afl_loop"); leveret_afl_loop(n); })' \
    '-D__AFL_FUZZ_INIT()=extern unsigned char *leveret_afl_testcase(void) __asm__("leveret_afl_testcase"); extern unsigned leveret_afl_testcase_size(void) __asm__("leveret_afl_testcase_size");' \
    '-D__AFL_FUZZ_TESTCASE_BUF=leveret_afl_testcase()' \
    '-D__AFL_FUZZ_TESTCASE_LEN=leveret_afl_testcase_size()' \
    '-D__AFL_COVERAGE()=extern void __afl_coverage_on(void) __asm__("__afl_coverage_on"), __afl_coverage_off(void) __asm__("__afl_coverage_off"), __afl_coverage_discard(void) __asm__("__afl_coverage_discard"), __afl_coverage_skip(void) __asm__("__afl_coverage_skip");' \
    '-D__AFL_COVERAGE_START_OFF()=int __afl_selective_coverage_start_off = 1;' \
    '-D__AFL_COVERAGE_ON()=__afl_coverage_on()' '-D__AFL_COVERAGE_OFF()=__afl_coverage_off()' \
    '-D__AFL_COVERAGE_DISCARD()=__afl_coverage_discard()' '-D__AFL_COVERAGE_SKIP()=__afl_coverage_skip()' \
    '-D__AFL_LSAN_OFF()=__extension__({ extern void leveret_afl_ignore_leaks(int) __asm__("leveret_afl_ignore_leaks"); leveret_afl_ignore_leaks(1); });' \
    '-D__AFL_LSAN_ON()=__extension__({ extern void leveret_afl_ignore_leaks(int) __asm__("leveret_afl_ignore_leaks"); leveret_afl_ignore_leaks(0); });' \
    '-D__AFL_LEAK_CHECK()={}' \
    "$@" $overriding_flags -idirafter "$folder/include"
elif [ $coverage = yes ] && [ $product != other ]; then
  set -- "$@" $coverage_link_flags
fi
[ $product != other ] && [ $inputs = yes ] || exec $compiler "$@"

runtime=$folder
if [ $narrow = yes ]; then
  runtime=$folder/m32
  if [ ! -d "$runtime" ]; then
    # The kernel's headers serve both widths, but only Debian's gcc-multilib puts them on the path.
    partial=$(mktemp -d "$runtime.XXXXXX") || exit
    (cd "$partial" && sh "$folder/source/build.sh" $c_compiler -m32 -idirafter /usr/include/x86_64-linux-gnu) &&
      mv -T "$partial" "$runtime" 2>/dev/null
    rm -rf "$partial"
    [ -d "$runtime" ] || {
      echo "leveret: a 32-bit target needs the 32-bit C library. Install gcc-multilib." >&2
      exit 1
    }
  fi
fi
[ $product = program ] || exec $compiler "$@" -x none "$runtime/libleveret-afl.a"

set -- "$@" -x none -Wl,-u,leveret_runtime,-u,leveret_early "-Wl,--dynamic-list=$folder/source/exports.list" \
  "$runtime/$archive"
[ $sanitized = no ] || set -- "$@" $link_sanitizer
if [ $engine = yes ]; then
  # clang links libFuzzer with these, and a build may count on that.
  set -- "$@" -pthread -lm -ldl
  # What links with libFuzzer's main links with ours, and in the same way. Anything else has a main of its own.
  if [ $from_stdin = no ]; then
    { messages=$($compiler "$runtime/main.o" "$@" $cxx_library 2>&1 >&8) && linked=yes || linked=no; } 8>&1
    if [ $linked = yes ]; then
      [ -z "$messages" ] || printf '%s\n' "$messages" >&2
      exit 0
    fi
  fi
  set -- -Wl,-u,LLVMFuzzerTestOneInput "$@"
fi
exec $compiler "$@"
