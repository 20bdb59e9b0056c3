# shellcheck shell=bash
# Where the unzipped ADDON has the files of the chosen platform.

# shellcheck source=release/toolchain.sh
source release/toolchain.sh

# folder_in ADDON
folder_in() {
  if [ "$mex" = - ]; then echo "$1/private/library/prebuilt/$platform"; else echo "$1"; fi
}

# library_in ADDON: for a Mac, its part of the universal file.
library_in() {
  local file part=target/release-tests/$platform.dylib
  file=$(folder_in "$1")/$library
  if [[ $platform = Darwin-* ]]; then
    "$(llvm-config --bindir)/llvm-lipo" "$file" -thin "${platform#*-}" -output "$part" && echo "$part"
  else
    echo "$file"
  fi
}
