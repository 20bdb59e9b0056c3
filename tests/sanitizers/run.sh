#!/usr/bin/env bash
# Runs the brief tests under each sanitizer, or under those named: run.sh [memory|address|thread]...
set -uo pipefail
# shellcheck source=tests/steps.sh
source tests/steps.sh
# shellcheck source=release/toolchain.sh
source release/toolchain.sh

export RUST_BACKTRACE=0
# ThreadSanitizer drops a race whose first access has left its history, and tasks are long.
export TSAN_OPTIONS=halt_on_error=1:history_size=1000

# Inlined but unoptimised, the movers are huge. `cargo test` has the standard library's own checks.
smaller="-Zinline-llvm=no -Zub-checks=no"

under() {
  # Two of them would report faults which are none, unless the standard library is built with them too.
  local build_std=(-Zbuild-std)
  [ "$1" != address ] || build_std=()
  RUSTFLAGS="-Zsanitizer=$1 $smaller" with_pinned_rust "$pinned_rust/bin/cargo" test --locked "${build_std[@]}" --lib \
    --manifest-path tests/unit_tests_alone/Cargo.toml --target-dir "target/sanitizers/$1" \
    --target "$(uname -m)-unknown-linux-gnu" -- kernel::tests::brief ffi:: sys::threads
}

[ $# -gt 0 ] || set -- memory address thread
for sanitizer in "$@"; do step "${sanitizer^}Sanitizer" under "$sanitizer"; done
summary
