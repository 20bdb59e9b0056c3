#!/usr/bin/env bash
# Tests the files that ship, unpacked from the archives of `make release`.
set -uo pipefail
# shellcheck source=tests/steps.sh
source tests/steps.sh
# shellcheck source=tests/release/places.sh
source tests/release/places.sh

archives=target/release-archives out=target/release-tests
package="$out/the package" addon="$out/the zip/digitrev-matlab"

mapfile -t functions < <(basename --suffix .m matlab/functions/*.m)

unpack() {
  (cd $archives && sha256sum --check SHA256SUMS) &&
    rm -rf $out && mkdir -p "$package" &&
    tar -xzf $archives/*.tar.gz -C "$package" --strip-components 1 &&
    unzip -q $archives/*.zip -d "$(dirname "$addon")"
}

same_libraries_and_licences() {
  for name in $(platforms); do
    choose_platform "$name"
    cmp "$package/src/library/prebuilt/$name/$library" "$(library_in "$addon")" || return
  done
  diff -r "$package/doc/licences" "$addon/docs/licences" || return
  for part in $(cargo tree --locked --edges normal --prefix none | awk 'NR > 1 { print $1 }') \
    rust-std gimli llvm-libunwind mingw-w64 zig; do
    grep -qi 'permission\|licen[cs]e' "$addon/docs/licences/$part"*.txt || return
  done
}

# With cargo's place taken by rustc, on a library that has an unused function.
a_warning_stops_no_release() (
  # shellcheck disable=SC2317
  cargo-zigbuild() {
    IFS=$'\x1f' read -ra flags <<<"$CARGO_ENCODED_RUSTFLAGS"
    echo 'fn unused() {}' | "$RUSTC" "${flags[@]}" --crate-type lib --out-dir "$out" - 2>&1
  }
  choose_platform Linux-x86_64
  said=$(cross_library --quiet) && grep '^warning: function' <<<"$said"
)

# c_client PLATFORM RUNNER...
c_client() {
  choose_platform "$1"
  mkdir -p "$out/$1" && cp "$(folder_in "$addon")"/*"${library#lib}"* "$out/$1"
  cross_cc -O2 -Iinclude tests/c/{client,main}.c "$out/$1"/lib* "-Wl,-rpath,\$ORIGIN" -o "$out/$1/client.exe" &&
    "${@:2}" "$out/$1/client.exe"
}

# on_our_libmex PLATFORM RUNNER...
on_our_libmex() {
  choose_platform "$1"
  tests/libmex/build.sh "$out/matlab" "${library##*.}" python3 -m ziglang cc -target "$zig" &&
    "${@:2}" "$out/matlab/host.exe" "$addon" "$mex" "${functions[@]}"
}

step "The archives" unpack
step "Their libraries and licences" same_libraries_and_licences
step "A new warning stops no release" a_warning_stops_no_release
step "Our declarations of the MEX API" tests/release/declarations.sh
step "What the loaders will read" tests/release/binaries.sh "$addon"
step "The zip's top folder" tests/release/top_folder.sh "$addon" "${functions[@]}"
step "The pages that ship" tests/release/pages.sh "$package" "$addon"
step "The zip's README asks for no compiler" grep -q 'You need no compiler' "$addon/README.md"
step "Where they ask for reports" tests/release/addresses.sh
step "The installers' choice of library" tests/release/choice.sh "$package" "$addon"
step "Linux: the library" c_client Linux-x86_64 env
step "Linux on aarch64, under qemu: the library" c_client Linux-aarch64 "${on_aarch64[@]}"
step "Windows, under Wine: the library" c_client Windows-x86_64 "${on_windows[@]}"
step "Linux: the MEX files on the stand-in" on_our_libmex Linux-x86_64 env
step "Windows, under Wine: the MEX files on the stand-in" on_our_libmex Windows-x86_64 "${on_windows[@]}"
step "Linux: the MEX files in Octave 9" scripts/in-debian.sh trixie tests/release/in_octave.sh "$addon"
summary
