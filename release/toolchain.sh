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

# Debian's Rust comes with the sources of the standard library, which are built for each target.
with_debians_rust() { RUSTC=/usr/bin/rustc CARGO=/usr/bin/cargo RUSTC_BOOTSTRAP=1 "$@"; }

llvm_of_debians_rust() { /usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p'; }

# That Rust has no rust-objcopy, so the linker strips. It asks for GCC's libssp, whose functions Zig has.
cross_cargo() {
  local empty=$PWD/target/cross/empty
  mkdir -p "$empty"
  echo '!<arch>' | tee "$empty/libssp.a" >"$empty/libssp_nonshared.a"
  local flags=(--cfg=cross_build -Clink-arg=-s "-L$empty"
    "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates")
  CARGO_PROFILE_RELEASE_STRIP=none CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}") \
    MACOSX_DEPLOYMENT_TARGET=${zig#*macos.} with_debians_rust \
    cargo-zigbuild "$1" --locked -Zbuild-std --target-dir target/cross --target "$rust" "${@:2}"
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
  cross_cargo rustc --release --crate-type cdylib "$@" -- "${linking[@]}"
}

# Each runs a program of its platform.
# shellcheck disable=SC2034
on_aarch64=(qemu-aarch64 -L /usr/aarch64-linux-gnu)
# shellcheck disable=SC2034
on_windows=(scripts/in-debian.sh trixie WINEDEBUG=-all wine)
