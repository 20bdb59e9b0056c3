#!/usr/bin/env bash
# Runs the MEX gateway's sources on the stand-in for MATLAB, in both layouts, under valgrind.
set -euo pipefail

mapfile -t functions < <(basename --suffix .m matlab/functions/*.m)
for interleaved in 0 1; do
  out=target/stand-in/$interleaved
  compiler=(cc "-DMX_HAS_INTERLEAVED_COMPLEX=$interleaved")
  tests/stand_in/build.sh $out so "${compiler[@]}"
  for function in "${functions[@]}"; do
    "${compiler[@]}" -g -shared -fPIC -Iinclude -Irelease/mex "-DFUNCTION=${function^^}" \
      matlab/gateway/*.c release/mex/version.c -Ltarget/release -ldigitrev -o "$out/$function.mex"
  done
  LD_LIBRARY_PATH=target/release valgrind --quiet --error-exitcode=1 \
    --suppressions=tests/valgrind.supp $out/host.exe $out mex "${functions[@]}"
done
