#!/usr/bin/env bash
# The zip's top folder has all that MATLAB needs, and no other has a function: top_folder.sh ADDON FUNCTION...
set -euo pipefail

top=$1 functions=("${@:2}")
# What genpath would reach. No helper, stand-in or example may hide something of the user's.
diff <(find "$top" -name private -prune -o -name '[@+]*' -prune -printf '%P\n' -o -name '*.m' -printf '%P\n' | sort) \
  <(printf '%s\n' "${functions[@]/%/.m}" digitrev_{identify,install,test}.m +digitrev_examples | sort)
for function in "${functions[@]}"; do grep -q "% ${function^^} " "$top/$function.m"; done
while read -r library mex; do
  (cd "$top" && ls "$library" "${functions[@]/%/.$mex}" >/dev/null)
done < <(awk '!/^#/ && $5 != "-" { print $4, $5 }' release/platforms.txt)
