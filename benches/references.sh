#!/usr/bin/env bash
# Builds what the benchmark measures beside digitrev, in target/bench: the peers' race, an OCT file
# that only copies, and the first release, whose functions get names that begin with first_.
set -euo pipefail

out=$PWD/target/bench
mkdir -p "$out/references"
RUSTFLAGS="-C target-cpu=native" cargo build --release --locked --manifest-path benches/Cargo.toml --target-dir "$out"
"${MKOCTFILE:-mkoctfile}" -Ioctave -Iinclude benches/copy_only.cc -o target/bench/references/copy_only.oct

[ ! -f "$out/references/first_vdro.oct" ] || exit 0
rm -rf "$out/first"
mkdir "$out/first"
git archive 7cf269d | tar -x -C "$out/first"
cd "$out/first"
make target/help/digitrev_help.h
cargo rustc --release --locked --target-dir target/static --crate-type staticlib
cargo build --release --locked --target-dir target
# Linked in and bound to itself, it can share a process with today's library.
names=(bitrevorder digitrev dfp vdro) renames=()
for name in "${names[@]}"; do renames+=("-D$name=first_$name"); done
"${MKOCTFILE:-mkoctfile}" -std=gnu++17 "${renames[@]}" -Iinclude -Itarget/help octave/gateway.cc \
  target/static/release/libdigitrev.a -Wl,-Bsymbolic,--exclude-libs,ALL -o first.oct
for name in "${names[@]}"; do cp first.oct "../references/first_$name.oct"; done
