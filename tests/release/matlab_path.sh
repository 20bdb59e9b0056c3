#!/usr/bin/env bash
# What MATLAB would find in the zip on each platform, by the rules of its path: matlab_path.sh ADDON.
set -euo pipefail
# shellcheck source=release/toolchain.sh
source release/toolchain.sh

top=$1
mapfile -t functions < <(basename --suffix .m matlab/functions/*.m)

# A folder comes before its subfolders. "resources" is not skipped here, as older releases list it.
genpath() { find "$1" -type d \( -name private -o -name '[@+]*' \) -prune -o -type d -print; }

# The first folder that has the name wins, and in it a MEX file outranks an .m file.
resolve() {
  for folder in "${path[@]}"; do
    for file in "$folder/$1".{"$mex",m}; do [ ! -f "$file" ] || exec echo "$file"; done
  done
}

for adding in echo genpath; do
  mapfile -t path < <($adding "$top")
  # No helper, stand-in or example may hide something of the user's.
  diff <(find "${path[@]}" -maxdepth 1 \( -name '*.m' -o -name '[@+]*' \) -printf '%f\n' | sort) \
    <(printf '%s\n' "${functions[@]/%/.m}" digitrev_{install,test}.m +digitrev_examples | sort)
  for name in $(platforms); do
    choose_platform "$name"
    [ "$mex" != - ] || continue
    for function in "${functions[@]}"; do
      found=$(resolve "$function")
      [[ $found = *.$mex && -f ${found%/*}/$library ]]
      grep -q "% ${function^^} " "${found%.*}.m"
    done
    echo "ok: $platform, after addpath($adding(top))" | sed 's/echo(top)/top/'
  done
done
