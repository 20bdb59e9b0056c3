#!/usr/bin/env bash
# The tests, on builds that make has made: run.sh quick|all. It reports failures at the end.
set -uo pipefail

export OCTAVE=${OCTAVE:-octave-cli} DIGITREV_TESTS=$1
# shellcheck source=tests/steps.sh
source tests/steps.sh

# suite FOLDER GATEWAY [FILES]. Octave 7 may print an error while exiting; its status is what counts.
suite() {
  "${runner[@]}" "$OCTAVE" --norc --quiet --no-history \
    --path tests/m --path tests/m/support --path tests/octave --path tests/octave/support \
    --eval "${first:-} run_suite('target/$1', '$2'${3:+, {$3\}})"
}

# The tests that go by its version, with the installed signal under a number that they do not know.
beside_a_later_signal() {
  local files="'test_drop_ins', 'test_manual', 'test_objects', 'test_random'"
  local first="[mine, all] = pkg('list'); global_packages = [mine, all];
    global_packages{cellfun(@(one) strcmp(one.name, 'signal'), global_packages)}.version = '99.0.0';
    save target/later_signal global_packages; pkg global_list target/later_signal; pkg local_list target/none;
    assert(pkg('list', 'signal'){1}.version, '99.0.0');"
  DIGITREV_TESTS=quick suite octave oct "$files" && DIGITREV_TESTS=quick suite mex mex "'test_drop_ins'"
}

step_beside "Rust library and C ABI" cargo test --locked --target-dir target

rule_for_the_path() { c++ -std=c++17 -O1 -Ioctave tests/octave/rule.cc -o target/rule && target/rule; }
step "OCT: the rule for the path" rule_for_the_path

runner=(env)
step "OCT: shared suite" suite octave oct
step "OCT: host safety" suite octave oct "'host_safety', 'oct_gateway', 'names', 'walks', 'snippets', 'lists'"
step "MEX: shared suite, without the plain .m" suite mex mex "gateway_test_files(){:}"
step "MEX: host safety" suite mex mex "'host_safety', 'with_matlab_classes', 'unbuilt'"

if [ "$DIGITREV_TESTS" = all ]; then
  runner=(valgrind --quiet --error-exitcode=1 --suppressions=tests/valgrind.supp)
  step "MEX: valgrind" suite mex mex "'under_valgrind'"
  runner=(env DIGITREV_WALKS=1 DIGITREV_RUNNER="${runner[*]}")
  step "OCT: the path's hooks under valgrind" suite octave oct "'hooks_under_valgrind'"
  runner=(env)
  step "MEX gateway on a stand-in for MATLAB" tests/libmex/run.sh
  step "MATLAB's rules, in a strict Octave" tests/strict/run.sh
  step "Beside a later release of signal" beside_a_later_signal
  step "Installing" tests/install/run.sh
fi

summary
