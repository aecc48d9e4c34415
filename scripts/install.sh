#!/usr/bin/env bash
# Installs what the tests need, on Debian 12, and does nothing where it is there already.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(
  build-essential git python3 zstd cmake meson autoconf automake tmux rsync age chromium doctest-dev
  clang llvm lld libclang-rt-14-dev clang-format-14 clang-tidy-14 clang-19 libclang-rt-19-dev llvm-19
  afl++ qemu-user g++-aarch64-linux-gnu imagemagick
)
if ! dpkg-query --show --showformat='${Status}\n' "${packages[@]}" 2>&1 | awk '!/^install ok installed$/ { missing = 1 } END { exit missing }'; then
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi

# test/tools is apart because its Node 24 would otherwise become the Node of every npm script.
for folder in . test/tools; do
  if ! cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed-lock.json"; then
    (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error && cp package-lock.json node_modules/.installed-lock.json)
  fi
done
