#!/usr/bin/env bash
# Runs the ready .mexa64 files in an Octave newer than 7, through adapter.c: in_octave.sh ADDON.
set -euo pipefail

addon=$(realpath "$1") adapter=target/release-tests/adapter
octave() { octave-cli --norc --quiet --no-history --path "$PWD/tests/m" --path "$addon" --eval "$1"; }

rm -rf $adapter
mkdir -p $adapter
read -ra headers <<<"$(mkoctfile -p INCFLAGS)"
cc -shared -fPIC -fexceptions "${headers[@]}" -Irelease/mex tests/release/adapter.c -o $adapter/libmx.so
ln -s libmx.so $adapter/libmex.so
# Under Octave's extension, the installer takes them for its own ready files.
for file in "$addon"/library/prebuilt/Linux-x86_64/*.mexa64; do cp "$file" "${file%a64}"; done

LD_LIBRARY_PATH=$PWD/$adapter octave "run_suite(digitrev_install('$adapter/ready'), 'mex')"
for file in "$addon"/library/prebuilt/Linux-x86_64/*.mexa64; do
  cmp "$file" "$adapter/ready/$(basename "${file%a64}")"
done

echo "-- Without the adapter they do not load, so the installer builds its own"
octave "digitrev_install('$adapter/built'); assert(dfp(0, 4), [0 2 1 3])" | grep 'new ones are built'

echo "-- It builds when asked to"
LD_LIBRARY_PATH=$PWD/$adapter octave "digitrev_install('$adapter/asked', '-build')"
if cmp --quiet $adapter/{ready,asked}/dfp.mex; then exit 1; fi
