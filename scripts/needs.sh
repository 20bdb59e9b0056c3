#!/usr/bin/env bash
# Makes sure that the tools for one job are present: needs.sh JOB.
# On Debian and its relatives it installs what is missing, saying so first. Elsewhere it names it.
set -euo pipefail

missing=()

# want PACKAGE TEST...: notes the Debian package if the test fails.
want() {
  local package=$1
  shift
  "$@" >/dev/null 2>&1 || missing+=("$package")
}

want_command() { want "${2:-$1}" command -v "$1"; }

want_octave() {
  want_command "${OCTAVE:-octave-cli}" octave
  want_command "${MKOCTFILE:-mkoctfile}" octave-dev
  want_command c++ g++
}

# signal depends on control, which the tests use too.
want_signal() {
  want_octave
  want octave-signal "${OCTAVE:-octave-cli}" --norc --quiet --no-history --eval 'pkg load signal'
}

case $1 in
  rust)
    command -v "${CARGO:-cargo}" >/dev/null || {
      echo "digitrev: install Rust first, from https://rustup.rs" >&2
      exit 1
    }
    want_command cc gcc
    ;;
  octave) want_octave ;;
  signal | test) want_signal ;;
  dist) want_command zip ;;
  test-all)
    want_signal
    want_command valgrind
    want_command unzip
    want_command git
    ;;
  bench)
    want_signal
    want_command gnuplot gnuplot-nox
    if command -v dpkg >/dev/null; then want fonts-freefont-otf dpkg -s fonts-freefont-otf; fi
    ;;
  lint)
    want_octave
    want python3-venv python3 -c 'import ensurepip, venv'
    for component in rustfmt clippy; do
      if ! "${CARGO:-cargo}" "${component#rust}" --version >/dev/null 2>&1; then
        echo "digitrev: installing with rustup: $component"
        rustup component add $component
      fi
    done
    want_command clang-format
    want_command shellcheck
    ;;
  cross)
    want_command qemu-aarch64 qemu-user
    want_command x86_64-w64-mingw32-dlltool binutils-mingw-w64-x86-64
    want_command aarch64-linux-gnu-gcc gcc-aarch64-linux-gnu
    want libc6-dev-arm64-cross test -e /usr/aarch64-linux-gnu/include/stdio.h
    want rustc-web test -x /usr/bin/rustc
    want cargo-web test -x /usr/bin/cargo
    want rust-web-src test -e "$(/usr/bin/rustc --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library"
    ;;
  *)
    echo "needs.sh: no such job: $1" >&2
    exit 2
    ;;
esac

[ ${#missing[@]} -gt 0 ] || exit 0

as_root=()
[ "$(id -u)" -eq 0 ] || as_root=(sudo)
if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-true}" >/dev/null; then
  echo "digitrev: please install these (by their Debian names), then try again: ${missing[*]}" >&2
  exit 1
fi
log=target/apt.log
mkdir -p target
echo "digitrev: installing with apt-get, which writes to $log: ${missing[*]}"
{
  "${as_root[@]}" apt-get update &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y --no-install-recommends "${missing[@]}"
} >$log 2>&1 || {
  cat $log >&2
  exit 1
}
