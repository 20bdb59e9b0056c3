#!/usr/bin/env bash
# Writes the Octave package and the MATLAB zip: dist.sh PLATFORM LIBRARY. Run by `make dist`.
set -euo pipefail

platform=$1 library=$2
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
stage=target/stage
rm -rf "$stage" target/dist
mkdir -p target/dist

# The crate's sources, with the library built from them for this platform.
add_library() {
  mkdir -p "$1/prebuilt/$platform"
  cp -R Cargo.toml Cargo.lock build.rs src include "$1"
  cp "target/release/$library" "$1/prebuilt/$platform"
}

package=$stage/digitrev-$version
mkdir -p "$package/src" "$package/inst" "$package/doc"
add_library "$package/src/library"
cp octave/*.cc octave/*.h octave/common.mk octave/package/Makefile target/help/*.h "$package/src"
cp octave/package/*-tst "$package/inst"
cp octave/package/{INDEX,PKG_ADD,PKG_DEL} "$package"
cp docs/{functions,differences}.md "$package/doc"
cp LICENSE "$package/COPYING"
sed "s/@VERSION@/$version/; s/@DATE@/$(date +%F)/" octave/package/DESCRIPTION.in >"$package/DESCRIPTION"
tar -C "$stage" -czf "target/dist/digitrev-$version.tar.gz" "digitrev-$version"

addon=$stage/digitrev-matlab
mkdir -p "$addon/docs"
add_library "$addon/library"
cp -R matlab/{digitrev_install.m,functions,gateway,private} examples LICENSE "$addon"
cp docs/{functions,differences}.md "$addon/docs"
(cd "$stage" && zip -qr "../dist/digitrev-matlab-$version-$platform.zip" digitrev-matlab)

rm -rf "$stage"
ls target/dist/*
