#!/usr/bin/env bash
# Runs the ready .mexa64 files in an Octave newer than 7, through adapter.c: in_octave.sh ADDON.
set -euo pipefail

adapter=$PWD/target/release-tests/adapter
top="$adapter/Add Ons/digitrev-matlab"
octave() {
  octave-cli --norc --quiet --no-history --path "$PWD/tests/m:$PWD/tests/install" \
    --eval "top = '$top'; $1"
}
adapted() { LD_LIBRARY_PATH=$adapter octave "$1"; }

rm -rf "$adapter"
mkdir -p "$adapter"
read -ra headers <<<"$(mkoctfile -p INCFLAGS)"
cc -shared -fPIC -fexceptions "${headers[@]}" -Irelease/mex tests/release/adapter.c -o "$adapter/libmx.so"
ln -s libmx.so "$adapter/libmex.so"

# An earlier install has left its files in "build", with another library.
mkdir -p "$top/build"
cp -R "$1/." "$top"
cp -R tests/install/from_0.1.7/. "$top/build"
cc -shared -fPIC tests/c/other_library.c -o "$top/build/libdigitrev.so"
# Under Octave's extension, it takes them for its own.
for file in "$top"/*.mexa64; do
  cp "$file" "${file%a64}"
  cp "$file" "$top/build/$(basename "${file%a64}")"
done

for adding in 'addpath(top)' 'addpath(genpath(top))'; do
  echo "-- $adding"
  adapted "pkg load signal; $adding;
    assert(which('bitrevorder'), [top '/bitrevorder.mex']);
    assert(bitrevorder([0:3; 4:7]'), [0 2 1 3; 4 6 5 7]');
    assert(any(strfind(evalc('help digitrevorder'), 'digitrev''s replacement')));
    assert(~any(cellfun(@exist, {'assert_same', 'Boxed', 'polar_encoder', 'not_built'})));
    check_manual('MATLAB');
    check_examples(top);"
done
adapted "addpath(genpath(top)); [said, failure] = said_by_digitrev_test('state'); disp(said); assert(failure, '')"

echo "-- The installer takes the ready files, and the place of the earlier release's"
adapted "addpath([top '/build'], top); run_suite(digitrev_install(), 'mex', {'test_examples', 'test_random'})"
for file in "$top"/{*.mex,libdigitrev.so}; do cmp "$file" "$top/build/${file##*/}"; done

echo "-- It installs into its own folder, and builds when asked to"
adapted "cd(top); digitrev_install('.'); digitrev_install('$adapter/asked', '-build')"
cmp "$top"/dfp.mex{,a64}
if cmp --quiet "$top/dfp.mex" "$adapter/asked/dfp.mex"; then exit 1; fi

echo "-- Without the adapter they do not load, so the test says what to run, and that builds others"
octave "addpath(top); [said, failure] = said_by_digitrev_test('state');
  assert(failure, 'digitrev:notBuilt'); assert(any(strfind(said, 'not load. Run digitrev_install')))"
octave "cd(top); digitrev_install('$adapter/built'); assert(dfp(0, 4), [0 2 1 3]); disp('works')" |
  grep -c -e 'new ones are built' -e works | grep -x 2
