#!/usr/bin/env bash
# Runs the portable .m in an Octave that notes whatever MATLAB would refuse. See rules.cc.
set -euo pipefail

out=$PWD/target/strict
scratch=$(realpath "$(mktemp -d)")
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$out"
TMPDIR=target "${MKOCTFILE:-mkoctfile}" tests/strict/rules.cc -std=gnu++17 -o target/strict/rules.oct
# LD_PRELOAD is split at spaces, which the path of the checkout may have.
ln -s "$out/rules.oct" "$scratch"

export STRICT_FOLDERS=$scratch:$PWD/tests/m STRICT_LOG=$out/breaches.log
# strictly CODE
strictly() {
  : >"$STRICT_LOG"
  TMPDIR=$scratch LD_PRELOAD=$scratch/rules.oct "${OCTAVE:-octave-cli}" --norc --quiet --no-history \
    --path "$scratch:$PWD/tests/m:$PWD/tests/octave" --eval "rules(); $1"
}

echo "-- Each rule notes a breach"
cp tests/strict/breaches.m "$scratch"
strictly breaches
diff <(grep -n '% refused$' tests/strict/breaches.m | cut -d: -f1) \
  <(grep -oP '(\.m:|near line )\K\d+' "$STRICT_LOG" | sort -nu)

echo "-- The installer; digitrev_test, with the suite, the examples and the help; the docs' snippets"
unzip -q target/dist/digitrev-matlab-*.zip -d "$scratch"
strictly "addpath('$scratch/digitrev-matlab'); folder = digitrev_install(); digitrev_test();
  run_suite(folder, 'mex', {'snippets'})"
if [ -s "$STRICT_LOG" ]; then
  echo "MATLAB would refuse these lines:"
  sort -u "$STRICT_LOG"
  exit 1
fi
