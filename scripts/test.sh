#!/usr/bin/env bash
# Every check, the quickest first.
set -euo pipefail
cd "$(dirname "$0")/.."
export PATH=$PWD/node_modules/.bin:$PATH

step() {
  echo "== $*"
  "$@"
}

step bash scripts/install.sh
step eslint --max-warnings 0 . &
step prettier --check --log-level warn .
step bash scripts/native.sh check-format
# It runs tsc.
step tsx scripts/bundle.ts --check
wait $!
step bash scripts/native.sh warnings
step bash scripts/native.sh tidy
step make --silent --jobs "$(nproc)" --directory test/native
step vitest run
