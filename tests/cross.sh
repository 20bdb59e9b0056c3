#!/usr/bin/env bash
# Builds the library for every platform, and runs its tests on those that can be emulated.
set -euo pipefail
# shellcheck source=release/toolchain.sh
source release/toolchain.sh

for name in $(platforms); do
  echo "== The library for $name"
  choose_platform "$name"
  cross_library --quiet
done

# tests_on PLATFORM RUNNER...
tests_on() {
  echo "== Tests for $1"
  choose_platform "$1"
  cross_cargo test --no-run --message-format=json-render-diagnostics \
    --lib --test api --test c_client --test threads >target/cross/tests.json
  mapfile -t programs < <(jq -r 'select(.executable).executable' target/cross/tests.json)
  [ ${#programs[@]} -eq 4 ]
  for program in "${programs[@]}"; do "${@:2}" "${program#"$PWD/"}"; done
}
tests_on Linux-aarch64 "${on_aarch64[@]}"
tests_on Windows-x86_64 "${on_windows[@]}"

# The binary that users get must also run where there is no AVX at all.
echo "== Tests on an x86-64 of 2006"
CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu core2duo" \
  cargo test --locked --target-dir target --test c_client
