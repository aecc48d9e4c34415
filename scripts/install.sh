#!/usr/bin/env bash
# Installs what the tests need, on Debian 12, and does nothing where it is there already.
set -euo pipefail
cd "$(dirname "$0")/.."

# Debian 12 has neither of these.
programs=(nodejs=24.16.0 actionlint=1.7.12)
if [ "$(cat build/programs/.installed 2>/dev/null)" != "${programs[*]}" ]; then
  if ! command -v micromamba >/dev/null; then
    echo "The tests take ${programs[*]} from conda-forge, and micromamba is not on PATH. Install it, then run this again." >&2
    exit 1
  fi
  rm -rf build/programs
  micromamba create --yes --quiet --prefix "$PWD/build/programs" --override-channels --channel conda-forge "${programs[@]}"
  echo "${programs[*]}" >build/programs/.installed
fi

packages=(
  build-essential git python3 zstd cmake meson autoconf automake tmux rsync age chromium doctest-dev
  clang llvm lld libclang-rt-14-dev clang-format-14 clang-tidy-14 clang-19 libclang-rt-19-dev llvm-19
  afl++ qemu-user g++-aarch64-linux-gnu imagemagick bison ccache gcc-12-multilib libc++-14-dev libc++abi-14-dev
)
if ! dpkg-query --show --showformat='${Status}\n' "${packages[@]}" 2>&1 | awk '!/^install ok installed$/ { missing = 1 } END { exit missing }'; then
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi

# test/tools is apart because its packages would satisfy optional requires of ours, and so end up in dist/.
for folder in . test/tools; do
  if ! cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed-lock.json"; then
    (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error && cp package-lock.json node_modules/.installed-lock.json)
  fi
done
