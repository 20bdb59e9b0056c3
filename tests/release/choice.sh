#!/usr/bin/env bash
# Which library each installer takes, on systems that are only pretended: choice.sh PACKAGE ADDON.
set -euo pipefail

package=$(realpath "$1") addon=$(realpath "$2") tools=$PWD/target/release-tests/pretend
rm -rf "$tools"
mkdir -p "$tools/home/.cargo/bin"

# pretend FILE CODE: a program of one line.
pretend() { printf '#!/bin/sh\n%s\n' "$2" >"$tools/$1" && chmod +x "$tools/$1"; }
pretending() { env -u CARGO -u CARGO_HOME -u MAKEFLAGS HOME="$tools/home" PATH="$tools:$PATH" "$@"; }

# takes SYSTEM MACHINE FILE: with those answers from uname, `pkg install` gets that library.
takes() {
  pretend uname "if [ \$1 = -s ]; then echo $1; else echo $2; fi"
  rm -rf "$package/src/out" "$tools/xattr.log"
  pretending make --silent -C "$package/src" OUT=out "out/$(basename "$3")"
  cmp "$package/src/library/$3" "$package/src/out/$(basename "$3")"
  [ "$1" != Darwin ] || grep -qx -- "-d com.apple.quarantine out/libdigitrev.dylib" "$tools/xattr.log"
  # Both OCT files are stripped, except on a Mac, whose mkoctfile would complain.
  stripped=$(pretending make --dry-run -C "$package/src" OUT=out | grep -c 'mkoctfile -s' || true)
  [ "$stripped" -eq "$([ "$1" = Darwin ] && echo 0 || echo 2)" ]
}

pretend ldd true
pretend xattr "echo \$* >'$tools/xattr.log'"
pretend cargo 'echo "cargo 1.65.0"; echo "release: 1.65.0"; echo "host: old"'
takes Linux x86_64 prebuilt/Linux-x86_64/libdigitrev.so
takes Linux aarch64 prebuilt/Linux-aarch64/libdigitrev.so
takes Darwin x86_64 prebuilt/Darwin-x86_64/libdigitrev.dylib
takes Darwin arm64 prebuilt/Darwin-arm64/libdigitrev.dylib
for system in MINGW64_NT-10.0-22631 MINGW64_NT-10.0-19045 MSYS_NT-10.0-26100; do
  takes $system x86_64 prebuilt/Windows-x86_64/digitrev.dll
done

echo "-- C++17 is asked for only if Octave names no standard, or an older one"
# asks COUNT VARIABLE=VALUE...: so many compilations get our standard, with that Octave.
asks() {
  [ "$(pretending "${@:2}" make --dry-run -C "$package/src" OUT=out | grep -c 'gnu++17')" -eq "$1" ]
}
asks 2 CXX=c++
asks 2 'CXX=c++ -std=gnu++14'
asks 2 'CXX=c++ -std=gnu++20' CXXFLAGS=-std=c++11
asks 0 'CXX=c++ -std=gnu++20'
asks 0 'CXX=c++ -std=gnu++11' CXXFLAGS=-std=c++17

echo "-- Elsewhere, a cargo that is too old is passed over"
(takes FreeBSD amd64 target/release/libdigitrev.so 2>&1 || true) | grep 'Install Rust 1'
# shellcheck disable=SC2016
pretend home/.cargo/bin/cargo '[ $1 = build ] || exec printf "cargo 1.99.0\nrelease: 1.99.0\nhost: aarch64-apple-darwin\n"
  mkdir -p target/release; echo "$* [$LD_LIBRARY_PATH]" >target/release/libdigitrev.so'
takes FreeBSD amd64 target/release/libdigitrev.so
for complaint in 'echo "version GLIBC_2.17 not found"' 'echo "not a dynamic executable"; false'; do
  pretend ldd "$complaint"
  takes Linux aarch64 target/release/libdigitrev.so
done

rm "$tools/uname"
cp tests/release/check_choice.m "$addon"/private/*.m "$tools"
pretending LD_LIBRARY_PATH=/matlab/bin "${OCTAVE:-octave-cli}" --norc --quiet --no-history \
  --path "$tools" --eval "check_choice('$addon')"
rm -r "$addon/private/library/target" "$package"/src/{out,library/target}
