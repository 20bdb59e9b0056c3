#!/usr/bin/env bash
# Builds the library and the MEX files of every platform, into FOLDER/PLATFORM: build.sh FOLDER.
# FOLDER must be new. The licences of what they contain go to FOLDER/licences.
set -euo pipefail
# shellcheck source=release/toolchain.sh
source release/toolchain.sh

prebuilt=$1 work=target/cross/mex
mkdir "$prebuilt"
rm -rf $work
mkdir -p $work

zig_home=$(python3 -c 'import ziglang; print(ziglang.__path__[0])')

# link_for_mac FILE ARGUMENT...: Zig cannot make a bundle. On Apple silicon it gets an ad-hoc signature.
link_for_mac() {
  lld -flavor darwin -o "$@" -arch "${platform#*-}" -platform_version macos "${zig#*macos.}" "${zig#*macos.}" \
    "$zig_home/lib/libc/darwin/libSystem.tbd"
}

# Libraries with the names of MATLAB's, for link_mex.
make_stubs() {
  for stub in mx mex; do
    case $platform in
      Linux-*) naming=-Wl,-soname,lib$stub.so ;;
      Windows-*) naming=-Wl,--out-implib,$work/$stub.lib ;;
      Darwin-*)
        cross_cc -c "-DLIB${stub^^}" release/mex/stub.c -o $work/stub.obj
        link_for_mac "$work/lib$stub.dylib" $work/stub.obj -dylib -install_name "@rpath/lib$stub.dylib"
        continue
        ;;
    esac
    cross_cc -shared "-DLIB${stub^^}" release/mex/stub.c "$naming" -o "$work/lib$stub.${library##*.}"
  done
}

# link_mex FILE OBJECT...: binds them to MATLAB, and to the library beside FILE.
link_mex() {
  case $platform in
    Linux-*) cross_cc -shared -s -o "$@" "-L$out" -ldigitrev $work/libm*.so "-Wl,-rpath,\$ORIGIN" ;;
    Windows-*)
      cross_cc -shared -s -o "$@" "$out/libdigitrev.dll.a" $work/m*.lib "-Wl,--out-implib,$work/unused"
      ;;
    Darwin-*) link_for_mac "$@" -bundle -x -headerpad 400 "$out/$library" $work/libm*.dylib -rpath @loader_path ;;
  esac
}

# MATLAB's errors are C++ exceptions, which must find their way through these frames.
compile() {
  cross_cc -c -O2 -g0 -fPIC -std=c99 -fvisibility=hidden -funwind-tables \
    -Iinclude -Irelease/mex "$@" -o "$work/$(basename "$1" .c).o"
}

for name in $(platforms); do
  choose_platform "$name"
  echo "== $platform"
  out=$prebuilt/$platform built=target/cross/${rust%%.*}/release
  mkdir "$out"
  cross_library --message-format=json-render-diagnostics >>$work/artifacts.json
  cp "$built/$library" "$out"
  [ "$library" != digitrev.dll ] || cp "$built/libdigitrev.dll.a" "$out"
  [ "$mex" != - ] || continue

  make_stubs
  for source in matlab/gateway/{arguments,arrays}.c release/mex/version.c; do compile "$source"; done
  for help in matlab/functions/*.m; do
    function=$(basename "$help" .m)
    compile matlab/gateway/gateway.c "-DFUNCTION=${function^^}"
    link_mex "$out/$function.$mex" $work/*.o
  done
done

licences=$prebuilt/licences
release/crate-licences.sh "$licences" <$work/artifacts.json
echo 'Copyright (c) The Rust Project Contributors' |
  cat - "$pinned_rust"/share/doc/rust/licenses/{Apache-2.0,Unicode-3.0}.txt >"$licences/rust-std.txt"
cp "$zig_home/LICENSE" "$licences/zig-compiler-rt.txt"
cp "$zig_home/lib/libunwind/LICENSE.TXT" "$licences/llvm-libunwind.txt"
cp "$zig_home/lib/libc/mingw/COPYING" "$licences/mingw-w64-runtime.txt"
