#!/usr/bin/env bash
# Copies the licences of the published crates that a build used: crate-licences.sh FOLDER.
# It reads cargo's messages, in JSON, and fails for a crate that has no licence file.
set -euo pipefail

mkdir -p "$1"
jq -r 'select(.reason == "compiler-artifact" and (.package_id | startswith("registry"))).manifest_path' |
  sort -u | while read -r manifest; do
  crate=$(dirname "$manifest")
  cat "$crate"/LICEN[CS]E* >"$1/$(basename "$crate").txt"
done
