#!/usr/bin/env bash
# Builds the library for every platform, and runs its tests on those that can be emulated.
# It compiles the OCT gateway for Windows and macOS too, which neither links nor runs it.
set -euo pipefail
# shellcheck source=release/toolchain.sh
source release/toolchain.sh

# without_warnings COMMAND...: about a line of code. `make lint` cannot see the other platforms' code, and `make release`
# must not fail on a warning that is new in its Rust.
without_warnings() {
  local status=0 log=target/cross-warnings.log
  "$@" 2>$log || status=$?
  cat $log >&2
  [ $status -eq 0 ] && ! grep -q '^ *--> ' $log
}

for name in $(platforms); do
  echo "== The library for $name"
  choose_platform "$name"
  without_warnings cross_library
done

# The headers are this machine's. On Windows, Octave's configure script adds three types to them.
read -ra octave_headers <<<"$("${MKOCTFILE:-mkoctfile}" -p INCFLAGS | sed 's/-I/-isystem /g')"
for name in $(platforms | grep -v Linux); do
  echo "== The OCT gateway for $name: only a compilation"
  choose_platform "$name"
  types=()
  [[ $name != Windows-* ]] || types=(-D{nlink,uid,gid}_t=int)
  for source in octave/*.cc octave/watch/*.cc; do
    python3 -m ziglang c++ -target "$zig" -c -std=gnu++17 -Wall -Wextra -Werror "${types[@]}" \
      "${octave_headers[@]}" -Iinclude -Itarget/help "$source" -o target/cross/gateway.o
  done
done

# tests_on PLATFORM RUNNER...: all but those that the array `skipped` names.
tests_on() {
  echo "== Tests for $1"
  choose_platform "$1"
  without_warnings cross_cargo test --no-run --message-format=json-render-diagnostics \
    --lib --test api --test c_client --test threads >target/cross/tests.json
  mapfile -t programs < <(jq -r 'select(.executable).executable' target/cross/tests.json)
  [ ${#programs[@]} -eq 4 ]
  for program in "${programs[@]}"; do "${@:2}" "${program#"$PWD/"}" "${skipped[@]/#/--skip=}"; done
}
skipped=()
tests_on Linux-aarch64 "${on_aarch64[@]}"
# Windows has its own threads and memory, but the kernels of x86-64 Linux, where they are swept.
skipped=(kernel::tests::every_ at_every_alignment kernel::tests::short::)
tests_on Windows-x86_64 "${on_windows[@]}"

# The binary that users get must also run where there is no AVX at all.
echo "== Tests on an x86-64 of 2006"
CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER="qemu-x86_64 -cpu core2duo" \
  cargo test --locked --target-dir target --test c_client
