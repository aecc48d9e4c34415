#!/usr/bin/env bash
# Every check, the quickest first.
set -euo pipefail
cd "$(dirname "$0")/.."
export PATH=$PWD/node_modules/.bin:$PATH
. scripts/skips.sh
mkdir -p build && : >"$skip_list"

step() {
  echo "== $*"
  "$@"
}

step bash scripts/install.sh
step eslint --max-warnings 0 . &
step prettier --check --log-level warn .
step bash scripts/native.sh check-format
step depcruise src
step tsc --project scripts
# It runs tsc.
step tsx scripts/bundle.ts --check
wait $!
step bash scripts/native.sh warnings
step bash scripts/native.sh tidy
if has "the engine's tests" /usr/include/doctest/doctest.h; then
  engine_checks=(check-thread)
  if has "the engine's tests under AddressSanitizer" clang++-14; then engine_checks+=(check-address); fi
  if has "the engine's tests for aarch64" aarch64-linux-gnu-g++ qemu-aarch64; then engine_checks+=(check-aarch64); fi
  step make --silent --jobs "$(nproc)" --directory test/native "${engine_checks[@]}"
fi
report_skips
step vitest run
