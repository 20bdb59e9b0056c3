#!/usr/bin/env bash
# Installs digitrev in every documented way, far from the checkout, as an ordinary user.
set -euo pipefail

checkout=$PWD
octave=$(command -v "${OCTAVE:-octave-cli}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
place="$scratch/où ça marche"
temporary="$scratch/First Last"
mkdir -p "$place/no-rust"
cp tests/install/*.m tests/m/support/{folder_with,gateway_test_files,public_functions}.m target/dist/* "$place"
cp -R tests/install/{from_0.1.7,lacking_hosts,tcsh} "$place"
cp LICENSE "$place/lacking_hosts/narrow_toolbox/COPYING"
tar -cf "$place/lacking_hosts/narrow_toolbox.tar" -C "$place/lacking_hosts" narrow_toolbox
printf '#!/bin/sh\necho "cargo was called" >&2\nexit 1\n' >"$place/no-rust/cargo"
# As MSYS2 does on Windows, mkoctfile gets TMPDIR as an absolute path.
# shellcheck disable=SC2016
{
  printf '#!/bin/sh\nexec /usr/bin/make "$@" MKOCTFILE="as-msys2 $MKOCTFILE"\n' >"$place/no-rust/make"
  printf '#!/bin/sh\nTMPDIR=$(realpath "$TMPDIR") exec "$@"\n' >"$place/no-rust/as-msys2"
}
chmod +x "$place"/no-rust/*

# Namespaces hide the checkout and the network. Containers often forbid them; there the checks
# still see to it that nothing is loaded from the checkout.
isolate=()
if [ "$(id -u)" -eq 0 ] && unshare --mount --net true 2>/dev/null; then
  # shellcheck disable=SC2016
  isolate=(unshare --mount --net sh -c 'mount -t tmpfs none "$0" && exec "$@"' "$checkout")
else
  echo "note: no namespaces here, so the checkout and the network stay reachable"
fi

# `make` has optimised the same sources. Here only the first installation does, as that takes so long.
export CARGO_PROFILE_{RELEASE_OPT_LEVEL=0,RELEASE_LTO=false,DEV_DEBUG=false}
flags=()

# as_user HOME CODE: runs Octave in that home, without Rust and without root. Its TMPDIR has a space.
as_user() {
  local home="$place/$1" drop=()
  mkdir -p "$home" "$temporary"
  if [ "$(id -u)" -eq 0 ]; then
    chown -R nobody "$scratch"
    drop=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
  fi
  (cd "$home" && "${isolate[@]}" "${drop[@]}" env -i HOME="$home" TMPDIR="$temporary" LANG=C.UTF-8 "${flags[@]}" \
    PATH="$place/no-rust:$(dirname "$octave"):/usr/bin:/bin" \
    "$octave" --norc --quiet --no-history --path "$place" --eval "$2")
  [ "$(id -u)" -ne 0 ] || chown -R root "$scratch"
}

# with_rust HOME COMMAND...: runs the command in that home, with the caller's Rust.
with_rust() {
  env -u MAKEFLAGS -u XDG_CONFIG_HOME -u XDG_DATA_HOME HOME="$place/$1" "${flags[@]}" \
    CARGO_HOME="${CARGO_HOME:-$HOME/.cargo}" RUSTUP_HOME="${RUSTUP_HOME:-$HOME/.rustup}" "${@:2}"
}

# The code of the first block in that language in docs/api.md.
snippet() { awk -v fence="\`\`\`$1" '$0 == fence { on = 1; next } on && /^```/ { exit } on' "$checkout/docs/api.md"; }

echo "-- the Octave package"
# A macro that is defined twice stands for what a newer compiler finds in Octave's headers.
as_user package "setenv('CPPFLAGS', '-DTWICE=1 -DTWICE=2'); pkg('install', glob('../digitrev-*.tar.gz'){1})" 2>&1 |
  awk '{ print } /digitrev:|warning/ { said = 1 } END { exit said }'
flags=(C{,XX}FLAGS=-O0)
as_user package "[evalin, false, mfilename, true] = deal(1); pkg load digitrev; pkg unload digitrev
  assert(who(), {'evalin'; 'false'; 'mfilename'; 'true'})"
as_user package "check_self_test('package_without_signal')"
as_user package "check_self_test('package_before_signal')"

echo "-- the Octave package, over itself in a running Octave, where nothing may run in TMPDIR"
(
  if [ ${#isolate[@]} -gt 0 ]; then
    # shellcheck disable=SC2016
    isolate+=(sh -c 'mount -t tmpfs -o noexec none "$0" && exec "$@"' "$temporary")
  else
    echo "NOT RUN: TMPDIR is as usual, since mounting a folder needs root and namespaces"
  fi
  as_user package "check_reinstall(glob('../digitrev-*.tar.gz'){1})"
)

echo "-- the Octave package, where its compiled files are missing or no longer load"
cp -a "$place/package" "$scratch/sound"
# damaged KIND STEP...: the steps of check_damage, on a sound installation.
damaged() {
  for step in "${@:2}"; do as_user package "check_damage('$step', '$1')"; done
  rm -r "$place/package"
  cp -a "$scratch/sound" "$place/package"
}
for kind in api dependency watcher one_drop_in no_{library,drop_ins_library,drop_in,drop_ins,watcher} other_octave; do
  damaged "$kind" 'do' is_told uninstall
done
# pkg removes the damaged files as `uninstall` does, so one cure stands for all.
damaged api 'do' reinstall works
damaged no_drop_in is_told_while_watching
for kind in no_{inner,outer}_script; do damaged "$kind" 'do' works; done
as_user package "check_package()"

# edited_package NAME SOURCE EDIT: a copy of the archive, in which sed has changed that file.
edited_package() {
  mkdir "$place/$1"
  tar -xzf "$place"/digitrev-*.tar.gz -C "$place/$1"
  sed -i "$3" "$place/$1"/*/src/"$2"
  tar -czf "$place/$1.tar.gz" -C "$place/$1" "$(ls "$place/$1")"
}
echo "-- the Octave package, where the path's hooks do not compile, and where they do not load"
edited_package renamed watch/watch.cc 's/set_add_hook/set_it_by_another_name/'
as_user renamed "check_fallback('../renamed.tar.gz', 'pkg install -verbose')"
edited_package unexported watch/watch.cc 's/^namespace {/extern bool gone;\n&/; s/octave_initialized/gone/'
as_user unexported "check_fallback('../unexported.tar.gz', 'undefined symbol: gone')"

echo "-- the Octave package, where its functions do not load once they are compiled"
edited_package unloadable gateway.cc 's/^namespace {/extern int gone;\nint *needed = \&gone;\n&/'
as_user unloadable "fail('pkg install ../unloadable.tar.gz', 'do not load.*undefined symbol: gone');
  assert(isempty(pkg('list', 'digitrev')))"

echo "-- the Octave package, with a library of another release, as in an upgrade before the restart"
edited_package later library/include/digitrev_host.h 's/define DIGITREV_HOST_REVISION /&1000 + /'
as_user later "pkg install ../later.tar.gz; assert(lastwarn(), '');
  evalc('pkg load digitrev'); assert(any(regexp(lastwarn(), 'is incompatible.*restart Octave')))"

echo "-- the MATLAB zip, with Octave's mex"
unzip -q "$place"/digitrev-matlab-*.zip -d "$place/addon"
as_user addon "check_self_test('zip_without_mex_files')"
as_user addon "cd digitrev-matlab; check_addon()"

echo "-- the MATLAB zip, among the user's own files"
unzip -q "$place"/digitrev-matlab-*.zip -d "$place/own"
as_user own "cd digitrev-matlab; check_users_files('$place/addon/digitrev-matlab/build')"

echo "-- a build that gives one wrong element"
spoiled=$place/addon/spoiled
cp -R "$place/addon/digitrev-matlab/build" "$spoiled"
"${MKOCTFILE:-mkoctfile}" --mex -R2018a -Iinclude -DFUNCTION=DIGITREVORDER -o "$scratch/digitrevorder.mex" \
  matlab/gateway/*.c tests/install/planted_faults.c -Wl,--wrap=digitrev_host_{check,fill} \
  -Ltarget/release -ldigitrev "-Wl,-rpath,\\\$ORIGIN"
mv "$scratch/digitrevorder.mex" "$spoiled"
as_user addon "check_self_test('one_wrong_element')"

echo "-- digitrev_test on a host that lacks much, with a sound build and with that one"
for build in digitrev-matlab/build spoiled; do
  as_user addon "check_self_test('lacking_host', [pwd() '/$build'])"
done

echo "-- The report says whose fault it is"
as_user addon "check_self_test('whose_fault')"

# A repository of the working tree, so that uncommitted changes are tested too.
origin="$scratch/origin"
mkdir "$origin"
tar -c --exclude=./.git --exclude=target --exclude=./matlab/build . | tar -x -C "$origin"
git -C "$origin" init --quiet
git -C "$origin" add --all
git -C "$origin" -c user.name=test -c user.email=test@example.invalid commit --quiet --message=test

echo "-- make install, from a clone"
git clone --quiet "file://$origin" "$place/clone"
mkdir "$place/from-clone"
# Root's packages are global by default, and this test must leave the machine's alone.
with_rust from-clone make --silent -C "$place/clone" install PKG_FLAGS=-local

echo "-- a C program"
snippet c >"$place/clone/example.c"
(cd "$place/clone" && snippet sh | sh -e) | grep -x '0 4 2 6 1 5 3 7 *'

echo "-- a Python program, with the library in the Octave archive"
mkdir "$place/python"
tar -xzf "$place"/digitrev-*.tar.gz -C "$place/python"
(cd "$place"/python/*/src/library/prebuilt/* && snippet python | "$checkout/target/venv/bin/python") |
  grep -Fx '[ 8. 12. 10. 14.  9. 13. 11. 15.]'
cmp include/digitrev.h "$place"/python/*/src/library/include/digitrev.h
cmp include/digitrev.h "$place/addon/digitrev-matlab/private/library/include/digitrev.h"

echo "-- digitrev_install, from the clone"
(cd "$place/clone/matlab" && "$octave" --norc --quiet --no-history --path "$place" --eval 'check_addon()')
(cd "$place/clone/matlab" && "$octave" --norc --quiet --no-history --eval "
  help_text = fileread('functions/dfp.m');
  folder = digitrev_install('functions');
  assert(fileread('functions/dfp.m'), help_text);
  assert({which('dfp'), dfp(0, 4)}, {[folder '/dfp.mex'], [0 2 1 3]});")
rm -rf "$place/clone"
as_user from-clone "check_package()"

echo "-- the package on a platform that has no prebuilt library"
mkdir "$place/foreign"
tar -xzf "$place"/digitrev-*.tar.gz -C "$place/foreign"
rm -r "$place"/foreign/*/src/library/prebuilt
tar -czf "$place/foreign.tar.gz" -C "$place/foreign" "$(ls "$place/foreign")"
with_rust foreign "$octave" --norc --quiet --no-history --eval "pkg('install', '-local', '$place/foreign.tar.gz')"
as_user foreign "check_package()"

echo "-- a Rust program"
cargo new --quiet --vcs none --name user "$place/rust"
snippet toml | sed -n "s|^digitrev = { git = .*|digitrev = { git = \"file://$origin\" }|p" >>"$place/rust/Cargo.toml"
snippet rust >"$place/rust/src/main.rs"
(cd "$place/rust" && cargo run --quiet) | grep -Fx '[0.0, 3.0, 1.0, 4.0, 2.0, 5.0]'
