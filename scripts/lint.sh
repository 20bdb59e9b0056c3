#!/usr/bin/env bash
# Every linter, on all the code. Run by `make lint`.
set -euo pipefail
shopt -s globstar

c_files=({matlab,release,tests}/**/*.[ch] {benches,octave,tests}/**/*.cc octave/**/*.h benches/*.c include/digitrev_mismatch.h)
strict=(-fsyntax-only -Wall -Wextra -Werror -Iinclude)
# As system headers, Octave's own are not held to our warnings.
read -ra octave_headers <<<"$("${MKOCTFILE:-mkoctfile}" -p INCFLAGS | sed 's/-I/-isystem /g')"

echo "== Rust"
export RUSTFLAGS="--cfg peers" CARGO_TARGET_DIR=target/lint
for manifest in {.,fuzz}/Cargo.toml; do
  cargo fmt --manifest-path "$manifest" --check
  cargo clippy --manifest-path "$manifest" --all-targets -- -D warnings
done
RUSTDOCFLAGS="-D warnings" cargo doc --no-deps

echo "== C and C++"
clang-format --dry-run --Werror "${c_files[@]}"
c++ -std=gnu++17 "${strict[@]}" "${octave_headers[@]}" -Ioctave -Itarget/help {benches,octave,tests}/**/*.cc
cc -std=c99 -pedantic "${strict[@]}" tests/{c,install}/*.c
cc -std=c11 -pedantic "${strict[@]}" benches/*.c
cc "${strict[@]}" "${octave_headers[@]}" -Irelease/mex tests/release/adapter.c
mex=(cc -std=c99 -pedantic "${strict[@]}" -DFUNCTION=DFP)
"${mex[@]}" -DMX_HAS_INTERLEAVED_COMPLEX=1 "${octave_headers[@]}" matlab/gateway/*.c
"${mex[@]}" -Irelease/mex matlab/gateway/*.c release/mex/*.c tests/libmex/*.c

echo "== MATLAB"
portable=(matlab examples tests/m benches/m)
target/venv/bin/mh_style --brief "${portable[@]}"
target/venv/bin/mh_lint --brief "${portable[@]}"

echo "== Shell"
shellcheck --external-sources .ci/run {benches,octave,release,scripts,tests}/**/*.sh

echo "== Workflows"
target/venv/bin/actionlint .github/workflows/*.yml
