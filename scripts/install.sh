#!/usr/bin/env bash
# Installs what it can of what the tests need, and does nothing where that is there already.
# A test whose tool cannot be had is skipped by name. Under .ci/run everything must install.
set -euo pipefail
cd "$(dirname "$0")/.."

do_without() {
  echo "Not installed: $1" >&2
  [ -z "${LEVERET_TESTS_NO_SKIPS:-}" ] || exit 1
}

# from_conda_forge FOLDER PACKAGE...: fills build/FOLDER.
from_conda_forge() {
  local prefix=$PWD/build/$1 installer
  shift
  [ "$(cat "$prefix/.installed" 2>/dev/null)" != "$*" ] || return 0
  if ! installer=$(type -P micromamba || type -P mamba || type -P conda); then
    do_without "$* (from conda-forge, which takes micromamba, mamba or conda on the PATH)"
    return
  fi
  rm -rf "$prefix"
  if "$installer" create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@"; then
    echo "$*" >"$prefix/.installed"
  else
    rm -rf "$prefix"
    do_without "$* (from conda-forge)"
  fi
}

is_installed() { [ "$(dpkg-query --show --showformat='${Status}' "$1" 2>/dev/null)" = 'install ok installed' ]; }

# Each release of Debian and Ubuntu lacks some of these names. Ubuntu's chromium is only a pointer to a snap.
from_apt() {
  local package missing=() offered=() as_root=()
  for package; do is_installed "$package" || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if ! type -P apt-get >/dev/null || ! "${as_root[@]}" true 2>/dev/null; then
    do_without "${missing[*]} (which take apt-get, and root or sudo)"
    return
  fi
  "${as_root[@]}" apt-get update -qq || true
  for package in "${missing[@]}"; do
    if [[ $(LC_ALL=C apt-cache policy "^${package//+/[+]}\$" 2>/dev/null) =~ Candidate:\ [0-9] ]]; then
      offered+=("$package")
    else
      do_without "$package (which this system does not offer)"
    fi
  done
  [ ${#offered[@]} -gt 0 ] || return 0
  # A package that conflicts with one of the contributor's own must not remove it.
  local install=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends --no-remove)
  "${install[@]}" "${offered[@]}" >/dev/null && return
  for package in "${offered[@]}"; do "${install[@]}" "$package" >/dev/null || do_without "$package"; done
}

conda_packages() {
  from_conda_forge programs nodejs=24.16.0 actionlint=1.7.12
  from_conda_forge servers gitea=1.25.5 minio-server=2025.01.20.14.49.07
  from_conda_forge validators check-jsonschema=0.35.0 groovy=4.0.22
  from_conda_forge old-git git=2.37.3
  from_conda_forge go go-nocgo=1.26.3
  # The tests take any Rust that is on the PATH.
  cargo --version >/dev/null 2>&1 || from_conda_forge rust rust=1.95.0
}
conda_packages &
beside=$!

packages=(
  build-essential git python3 zstd cmake meson autoconf automake tmux rsync age chromium doctest-dev curl openssl zip zlib1g-dev
  clang llvm lld libclang-rt-dev clang-14 llvm-14 libclang-rt-14-dev clang-format-14 clang-tidy-14
  clang-19 libclang-rt-19-dev llvm-19
  librust-arbitrary-dev afl++ qemu-user g++-aarch64-linux-gnu imagemagick bison ccache gcc-12-multilib lib32stdc++6 libc++-14-dev libc++abi-14-dev
)
from_apt "${packages[@]}"

# test/tools is apart because its packages would satisfy optional requires of ours, and so end up in dist/.
for folder in . test/tools; do
  if ! cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed-lock.json"; then
    (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error && cp package-lock.json node_modules/.installed-lock.json)
  fi
done
wait "$beside"
