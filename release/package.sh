#!/usr/bin/env bash
# Writes the Octave package, the MATLAB zip and their checksums: package.sh PREBUILT OUT [SUFFIX].
# PREBUILT has a folder of binaries for each platform, and their `licences`. SUFFIX is for the zip.
# OUT must be a new folder.
# REPOSITORY_URL, if it is set, is where the archives ask for reports.
set -euo pipefail

prebuilt=$1 out=$2 suffix=${3:-}
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
url=${REPOSITORY_URL:-}
[[ $url =~ ^(https?://[[:alnum:]._~:/@%+-]+)?$ ]] || {
  echo "digitrev: REPOSITORY_URL must be a plain http or https address, not: $url" >&2
  exit 2
}
stage=$out/stage
mkdir "$out" "$stage"

# Of the template's passages from @WITH_MEX@ or @WITHOUT_MEX@ to @END@, one kind is untrue.
untrue=WITH_MEX
! compgen -G "$prebuilt/*/*.mex*" >/dev/null || untrue=WITHOUT_MEX

# filled_in TEMPLATE
filled_in() {
  sed "/^@$untrue@/,/^@END@/d; /^@[A-Z_]*@$/d
    s|@VERSION@|$version|; s|@DATE@|$(date +%F)|; s|@URL@|$url|; /^Url: $/d
    s|@WHERE@|${url:-the place where you downloaded digitrev}|" "$1"
}

# add_library FOLDER: the crate's sources, and what was built from them.
add_library() {
  mkdir -p "$1"
  cp -R Cargo.toml Cargo.lock build.rs src include "$1"
  cp -R "$prebuilt" "$1/prebuilt"
  rm -r "$1/prebuilt/licences"
}

# add_manual FOLDER EXAMPLES: the pages, and the examples at that place from them.
add_manual() {
  mkdir -p "$1/$2"
  cp -R "$prebuilt/licences" "$1"
  cp examples/* "$1/$2"
  for page in docs/{functions,fft-cores,recipes,differences}.md; do
    sed "s|](\.\./examples|]($2|" "$page" >"$1/${page#docs/}"
  done
}

# add_tests FOLDER: digitrev_test. What is under "private" never reaches the path.
add_tests() {
  mkdir -p "$1/private"
  cp matlab/digitrev_test.m "$1"
  while read -r name; do cp "matlab/private/$name.m" "$1/private"; done <matlab/private/self_test_helpers.txt
  cp -R tests/m "$1/private/digitrev_tests"
  [ -z "$url" ] || echo "$url" >"$1/private/digitrev_tests/support/repository_url.txt"
}

# add_identify FOLDER
add_identify() {
  cp matlab/digitrev_identify.m "$1"
  cp matlab/private/identify_*.m "$1/private"
}

package=$stage/digitrev-$version
add_library "$package/src/library"
add_manual "$package/doc" examples
add_tests "$package/inst"
add_identify "$package/inst"
cat octave/package/digitrev_identify.demo >>"$package/inst/digitrev_identify.m"
cp -R examples "$package/inst/+digitrev_examples"
awk -f octave/examples_help.awk examples/Contents.m >"$package/inst/digitrev_examples.m"
filled_in octave/package/README.in >"$package/README.md"
rm -f "$package"/src/library/prebuilt/*/{*.mex*,*.a,*.lib}
cp -R octave/{*.cc,*.h,common.mk,watch} octave/package/{Makefile,library.sh} target/help/*.h "$package/src"
cp octave/package/{*-tst,__digitrev_*.m} "$package/inst"
# This one stays among the .m files. pkg puts the other among the compiled files.
echo '__digitrev_load__();' >"$package/inst/PKG_ADD"
cp octave/package/{CITATION,INDEX,PKG_ADD,*install.m} NEWS "$package"
cp LICENSE "$package/COPYING"
filled_in octave/package/DESCRIPTION.in >"$package/DESCRIPTION"
tar -C "$stage" -czf "$out/digitrev-$version.tar.gz" "digitrev-$version"

# Only its top folder has functions, so that it may go on the path with or without its subfolders.
addon=$stage/digitrev-matlab
crate=$addon/private/library
add_library "$crate"
add_manual "$addon/docs" ../+digitrev_examples
add_tests "$addon"
add_identify "$addon"
filled_in matlab/README.in >"$addon/README.md"
cp -R matlab/{digitrev_install.m,private} matlab/functions/* LICENSE NEWS "$addon"
cp -R matlab/gateway "$addon/private"
mkdir "$crate/release"
cp release/platforms.txt "$crate/release"
for folder in "$crate"/prebuilt/*; do
  compgen -G "$folder/*.mex*" >/dev/null || continue
  for file in "$folder"/*; do
    # The two Mac libraries have one name, so they become one universal file.
    same_name=$addon/${file##*/}
    [ ! -e "$same_name" ] || "$(llvm-config --bindir)/llvm-lipo" -create "$same_name" "$file" -output "$file"
    mv "$file" "$addon"
  done
  rmdir "$folder"
done
(cd "$stage" && zip -qr - digitrev-matlab) >"$out/digitrev-matlab-$version$suffix.zip"

rm -rf "$stage"
checksum=(sha256sum)
command -v sha256sum >/dev/null || checksum=(shasum -a 256)
(cd "$out" && "${checksum[@]}" digitrev-* >SHA256SUMS)
ls "$out"/*
