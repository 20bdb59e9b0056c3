#!/usr/bin/env bash
# Runs the MEX gateway's sources on the stand-in for MATLAB, under valgrind.
set -euo pipefail

mapfile -t functions < <(basename --suffix .m matlab/functions/*.m)
out=target/libmex
tests/libmex/build.sh $out so cc
for function in "${functions[@]}"; do
  cc -g -shared -fPIC -Iinclude -Irelease/mex "-DFUNCTION=${function^^}" \
    matlab/gateway/*.c release/mex/version.c -Ltarget/release -ldigitrev -o "$out/$function.mex"
done
LD_LIBRARY_PATH=target/release valgrind --quiet --error-exitcode=1 \
  --suppressions=tests/valgrind.supp $out/host.exe $out mex "${functions[@]}"
