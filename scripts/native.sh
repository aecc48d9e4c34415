#!/usr/bin/env bash
# Formats or checks the native code: native.sh format|check-format|warnings|tidy
set -euo pipefail
cd "$(dirname "$0")/.."
. scripts/skips.sh

sources() { find "$@" -type f \( -name '*.c' -o -name '*.cc' -o -name '*.h' \) -not -path '*/.leveret/*' -not -path 'native/include/*' | sort; }
formatted() { sources native fuzz examples test/native bench -not -path 'bench/targets/*'; }
in_parallel() { xargs -P "$(nproc)" -I FILE "$@"; }

c_flags=(-std=gnu11 -D_GNU_SOURCE -DLEVERET_QEMU_API=1 -fno-builtin)
cxx_flags=(-std=c++17 -Inative/engine -Inative/runtime -Inative/mutator-host -isystem dist/include
  -DNAPI_VERSION=8 -DNAPI_CPP_EXCEPTIONS '-DLEVERET_SOURCE_HASH=""')
warnings=(-Wall -Wextra -Werror)
# The analyzer's default budget for each function goes on paths through the standard library, and takes minutes.
tidy_flags=(-fno-caret-diagnostics -Xclang -analyzer-config -Xclang max-nodes=30000)

# Other versions of clang-format and clang-tidy have other opinions, so a check waits for its own.
case $1 in
  format) formatted | xargs clang-format-14 -i ;;
  check-format)
    has "the format of the native code" clang-format-14 || exit 0
    formatted | xargs clang-format-14 --dry-run --Werror
    ;;
  warnings)
    # Users compile the C with their own compilers. test/native/Makefile holds the engine to the same flags.
    for compiler in gcc clang-14 clang-19 aarch64-linux-gnu-gcc; do
      has "the warnings of $compiler" "$compiler" || continue
      sources native | grep '\.c$' | in_parallel "$compiler" "${c_flags[@]}" "${warnings[@]}" -O2 -c FILE -o /dev/null
    done
    sources native/addon | grep '\.cc$' | in_parallel g++ "${cxx_flags[@]}" "${warnings[@]}" -fsyntax-only FILE
    printf '#include "%s"\n' native/tracer/*.cc | g++ "${cxx_flags[@]}" "${warnings[@]}" -fsyntax-only -x c++ -
    ;;
  tidy)
    has clang-tidy clang-tidy-14 || exit 0
    sources native | grep '\.c$' | in_parallel clang-tidy-14 --quiet FILE -- "${c_flags[@]}" "${warnings[@]}" "${tidy_flags[@]}"
    # One unit for each folder, because the standard headers take most of the time. The analyzer looks into
    # included sources only under this name.
    rm -rf build/tidy && mkdir -p build/tidy
    for source in $(sources native | grep '\.cc$'); do
      echo "#include \"$PWD/$source\"  // NOLINT" >>"build/tidy/UnifiedSource-$(basename "$(dirname "$source")").cc"
    done
    sources build/tidy | in_parallel clang-tidy-14 --quiet FILE -- "${cxx_flags[@]}" "${warnings[@]}" "${tidy_flags[@]}"
    ;;
esac
