#!/usr/bin/env bash
# Checks the library for Windows and macOS, and runs its tests on aarch64 under qemu.
# Debian's Rust comes with the sources of the standard library, which are built for each target.
set -euo pipefail

export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-D warnings"
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
cross() { /usr/bin/cargo "$1" --locked -Zbuild-std --target-dir target/cross "${@:2}"; }

for target in x86_64-pc-windows-gnu x86_64-apple-darwin aarch64-apple-darwin; do
  echo "== cargo check for $target"
  cross check --lib --target $target
done

echo "== Tests on aarch64"
cross test --target aarch64-unknown-linux-gnu --lib --test api --test c_client --test threads

# The binary that users get must also run where there is no AVX at all.
if [ "$(uname -m)" = x86_64 ]; then
  echo "== Tests on an x86-64 of 2006"
  env -u RUSTC -u RUSTC_BOOTSTRAP -u RUSTFLAGS \
    CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu core2duo" \
    cargo test --locked --target-dir target --test c_client
fi
