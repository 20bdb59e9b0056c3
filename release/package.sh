#!/usr/bin/env bash
# Writes the Octave package, the MATLAB zip and their checksums: package.sh PREBUILT OUT [SUFFIX].
# PREBUILT has a folder of binaries for each platform, and their `licences`. SUFFIX is for the zip.
set -euo pipefail

prebuilt=$1 out=$2 suffix=${3:-}
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
stage=target/stage
rm -rf "$stage" "$out"
mkdir -p "$out"

# add_library FOLDER DOCS: the crate's sources, what was built from them, and the manual.
add_library() {
  mkdir -p "$1" "$2"
  cp -R Cargo.toml Cargo.lock build.rs src include "$1"
  cp -R "$prebuilt" "$1/prebuilt"
  mv "$1/prebuilt/licences" "$2"
  cp docs/{functions,recipes,differences}.md "$2"
}

package=$stage/digitrev-$version
add_library "$package/src/library" "$package/doc"
rm -f "$package"/src/library/prebuilt/*/{*.mex*,*.a,*.lib}
mkdir "$package/inst"
cp -R octave/*.cc octave/*.h octave/common.mk octave/package/{Makefile,library.sh,+*} target/help/*.h "$package/src"
cp octave/package/*-tst "$package/inst"
cp octave/package/{CITATION,INDEX,PKG_ADD,PKG_DEL} "$package"
cp LICENSE "$package/COPYING"
sed "s/@VERSION@/$version/; s/@DATE@/$(date +%F)/" octave/package/DESCRIPTION.in >"$package/DESCRIPTION"
tar -C "$stage" -czf "$out/digitrev-$version.tar.gz" "digitrev-$version"

addon=$stage/digitrev-matlab
add_library "$addon/library" "$addon/docs"
cp -R matlab/{digitrev_install.m,functions,gateway,private} examples LICENSE "$addon"
mkdir "$addon/library/release"
cp release/platforms.txt "$addon/library/release"
(cd "$stage" && zip -qr - digitrev-matlab) >"$out/digitrev-matlab-$version$suffix.zip"

rm -rf "$stage"
checksum=(sha256sum)
command -v sha256sum >/dev/null || checksum=(shasum -a 256)
(cd "$out" && "${checksum[@]}" digitrev-* >SHA256SUMS)
ls "$out"/*
