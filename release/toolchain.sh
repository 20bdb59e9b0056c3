# shellcheck shell=bash
# Compilers for the platforms of platforms.txt. Source this in the checkout.

export PATH=$PWD/target/venv/bin:$PATH
# The folders that .gitignore names hold all that a build leaves.
export ZIG_GLOBAL_CACHE_DIR=$PWD/target/cross/zig ZIG_LOCAL_CACHE_DIR=$PWD/target/cross/zig

platforms() { awk '!/^#/ { print $1 }' release/platforms.txt; }

# Sets a variable for each column of a platform's row.
# shellcheck disable=SC2034
choose_platform() { read -r platform rust zig library mex _ < <(grep "^$1 " release/platforms.txt); }

cross_cc() { python3 -m ziglang cc -target "$zig" "$@"; }

# scripts/needs.sh puts it there, with the sources of the standard library.
pinned_rust=$PWD/target/pinned-rust
with_pinned_rust() { RUSTC=$pinned_rust/bin/rustc CARGO=$pinned_rust/bin/cargo RUSTC_BOOTSTRAP=1 "$@"; }

# The linker strips, as it knows every platform's format. No path of this machine stays in the library.
cross_cargo() {
  local flags=(--cfg=cross_build -Clink-arg=-s "--remap-path-prefix=$pinned_rust/lib/rustlib/src=."
    "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates")
  # The tests of this machine's own build have the standard library's checks, which an emulator makes slow.
  [ "$1" != test ] || flags+=(-Zub-checks=no)
  local build_std=()
  [[ $platform != Windows-* ]] || build_std=("-Zbuild-std=std,panic_unwind")
  CARGO_PROFILE_RELEASE_STRIP=none CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}") \
    MACOSX_DEPLOYMENT_TARGET=${zig#*macos.} with_pinned_rust \
    cargo-zigbuild "$1" --locked "${build_std[@]}" --target-dir target/cross --target "$rust" "${@:2}"
}

exported_names() { grep -ohP '\bdigitrev_\w+(?=\()' include/digitrev{,_host}.h | LC_ALL=C sort -u; }

# Without the rlib beside it, link-time optimisation leaves out what the library does not use.
cross_library() {
  local linking=()
  # cargo-zigbuild drops rustc's list of exports, and a DLL would then export every symbol.
  if [ "$library" = digitrev.dll ]; then
    mkdir -p target/cross
    { echo EXPORTS && exported_names; } >target/cross/exports.def
    linking=(-Clink-arg=target/cross/exports.def)
  fi
  # Without a name of its own, the MEX files would ask for it by its path on this machine.
  [ "$library" != libdigitrev.so ] || linking=("-Clink-arg=-Wl,-soname,$library")
  cross_cargo rustc --release --crate-type cdylib "$@" -- "${linking[@]}"
}

# Each runs a program of its platform.
# shellcheck disable=SC2034
on_aarch64=(qemu-aarch64 -L /usr/aarch64-linux-gnu)
# shellcheck disable=SC2034
on_windows=(scripts/in-debian.sh trixie WINEDEBUG=-all wine)
