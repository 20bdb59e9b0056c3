#!/bin/sh
# Puts the library in FOLDER, prebuilt or from cargo: library.sh PLATFORM LIBRARY FOLDER.
set -eu

platform=$1 library=$2 folder=$3
prebuilt=library/prebuilt/$platform/$library

# A Linux may have another C library, too old a one, or 32-bit programs on a 64-bit kernel.
loads() {
  case $platform in
    Linux-*) ;;
    *) return 0 ;;
  esac
  chmod +x "$prebuilt"
  if [ -x "$prebuilt" ]; then
    report=$(ldd "$prebuilt" 2>&1) && ! echo "$report" | grep -q 'not found' && return 0
    printf 'digitrev: the library in this package does not load here:\n%s\n' "$report"
    return 1
  else
    # This folder is mounted noexec, so ldd cannot map it. The linker asks the same questions.
    echo 'int main() {}' >empty.cc
    $(${MKOCTFILE:-mkoctfile} -p CXX) empty.cc -Wl,--no-as-needed "$prebuilt" -o empty
  fi
}

oldest=$(sed -n 's/^rust-version = "1\.\(.*\)"/\1/p' library/Cargo.toml)
# An Octave that was started from a desktop has not got the shell's PATH.
find_cargo() {
  for cargo in "${CARGO:-cargo}" "${CARGO_HOME:-${USERPROFILE:-$HOME}/.cargo}/bin/cargo"; do
    minor=$("$cargo" --version 2>/dev/null | sed -n 's/^cargo 1\.\([0-9]*\).*/\1/p')
    [ "${minor:-0}" -lt "$oldest" ] || return 0
  done
  return 1
}

mkdir -p "$folder"
if [ -f "$prebuilt" ] && loads; then
  cp "$prebuilt" "$folder"
elif find_cargo; then
  (cd library && "$cargo" build --release --locked --target-dir target)
  cp "library/target/release/$library" "$folder"
else
  echo "digitrev: this package has no library for your system ($platform)."
  echo "Install Rust 1.$oldest or later from https://rustup.rs, and run pkg install again."
  exit 1
fi

# macOS will not load what came through a browser. It is no error if this did not.
case $platform in
  Darwin-*) xattr -d com.apple.quarantine "$folder/$library" || true ;;
esac
