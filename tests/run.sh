#!/usr/bin/env bash
# The tests, on builds that make has made: run.sh quick|all. It reports failures at the end.
set -uo pipefail

export OCTAVE=${OCTAVE:-octave-cli} DIGITREV_TESTS=$1
# shellcheck source=tests/steps.sh
source tests/steps.sh

# suite FOLDER GATEWAY [FILES]. Octave 7 may print an error while exiting; its status is what counts.
suite() {
  "${runner[@]}" "$OCTAVE" --norc --quiet --no-history \
    --path tests/m --path tests/octave --path tests/octave/support \
    --eval "run_suite('target/$1', '$2'${3:+, {$3\}})"
}

step "Rust library and C ABI" cargo test --locked --target-dir target

rule_for_the_path() { c++ -std=c++17 -O1 -Ioctave tests/octave/rule.cc -o target/rule && target/rule; }
step "OCT: the rule for the path" rule_for_the_path

runner=(env)
step "OCT: shared suite" suite octave oct
step "OCT: host safety" suite octave oct "'host_safety', 'oct_gateway', 'names', 'walks', 'snippets'"
for folder in mex mex-separate; do
  step "$folder: shared suite" suite $folder mex
  step "$folder: host safety" suite $folder mex "'host_safety', 'matlab_stand_ins', 'unbuilt'"
done

if [ "$DIGITREV_TESTS" = all ]; then
  runner=(valgrind --quiet --error-exitcode=1 --suppressions=tests/valgrind.supp)
  for folder in mex mex-separate; do
    step "$folder: valgrind" suite $folder mex "'under_valgrind'"
  done
  runner=(env DIGITREV_WALKS=1 DIGITREV_RUNNER="${runner[*]}")
  step "OCT: the path's hooks under valgrind" suite octave oct "'hooks_under_valgrind'"
  step "MEX gateway on a stand-in for MATLAB" tests/stand_in/run.sh
  step "MATLAB's rules, in a strict Octave" tests/strict/run.sh
  step "Installing" tests/install/run.sh
fi

summary
