#!/usr/bin/env bash
# Each archive has a short README, and its links lead to its own files: pages.sh FOLDER...
set -euo pipefail

lines_on_a_page=50
for archive in "$@"; do
  [ "$(wc -l <"$archive/README.md")" -le $lines_on_a_page ]
  links=0
  while IFS= read -r page; do
    while IFS= read -r link; do
      file=${link%%#*}
      target=$(realpath --canonicalize-missing "${page%/*}/${file:-${page##*/}}")
      if [[ ! -e $target || $target != "$(realpath "$archive")"/* ]] ||
        { [[ $link = *#* ]] && ! grep -qix "#* $(tr - . <<<"${link#*#}")" "$target"; }; then
        echo "$page: $link leads nowhere"
        exit 1
      fi
      links=$((links + 1))
    done < <(grep -oP ']\(\K(?!https://)[^)]+' "$page")
  done < <(find "$archive" -name '*.md')
  [ $links -gt 0 ]
  echo "ok: $links links"
done
