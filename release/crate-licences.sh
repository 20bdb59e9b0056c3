#!/usr/bin/env bash
# Copies the licences of the published crates that a build used: crate-licences.sh FOLDER.
# It reads cargo's messages, in JSON, and fails if there is no crate, or one has no licence file.
set -euo pipefail

mkdir -p "$1"
sed -n 's/.*"compiler-artifact","package_id":"registry[^"]*","manifest_path":"\([^"]*\)".*/\1/p' |
  tr -s '\134' / | sort -u | while read -r manifest; do
  crate=$(dirname "$manifest")
  cat "$crate"/LICEN[CS]E* >"$1/$(basename "$crate").txt"
done
ls "$1"/*.txt >/dev/null
