#!/usr/bin/env bash
# Builds the stand-in for MATLAB into FOLDER: build.sh FOLDER so|dll COMPILER...
set -euo pipefail

out=$1 kind=$2
compile=("${@:3}" -std=c99 -g -Wall -Wextra -Werror -UNDEBUG -Irelease/mex)
rm -rf "$out"
mkdir -p "$out"

libraries=()
for name in mx mex; do
  if [ "$kind" = dll ]; then
    linked=$out/$name.lib flags=("-Wl,--out-implib,$out/$name.lib")
  else
    linked=$out/lib$name.so flags=(-fPIC "-Wl,-soname,lib$name.so")
  fi
  [ $name != mx ] || flags+=(-finstrument-functions)
  "${compile[@]}" -shared "${flags[@]}" "tests/libmex/lib$name.c" -o "$out/lib$name.$kind"
  libraries+=("$linked")
done
[ "$kind" = dll ] || libraries+=(-ldl -pthread "-Wl,-rpath,\$ORIGIN")
"${compile[@]}" tests/libmex/host.c "${libraries[@]}" -o "$out/host.exe"
