#!/usr/bin/env bash
# Runs the MEX gateway against the stand-in for MATLAB, in both layouts, under valgrind.
set -euo pipefail

mkdir -p target/mex-mock
for interleaved in 0 1; do
  for function in DIGITREV VDRO; do
    cc -std=c99 -g -Wall -Wextra -Werror -pedantic -Iinclude -Itests/mex_mock \
      -DMX_HAS_INTERLEAVED_COMPLEX=$interleaved -DFUNCTION=$function -DTEST_$function \
      matlab/gateway/*.c tests/mex_mock/*.c -Ltarget/release -ldigitrev -o target/mex-mock/test
    LD_LIBRARY_PATH=target/release valgrind --quiet --error-exitcode=1 target/mex-mock/test
    echo "ok: $function, interleaved=$interleaved"
  done
done
