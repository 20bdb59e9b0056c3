#!/usr/bin/env bash
# What build.sh makes, but only this machine's library: local.sh FOLDER PLATFORM LIBRARY.
set -euo pipefail

rm -rf "$1"
mkdir -p "$1/$2"
"${CARGO:-cargo}" build --release --target-dir target --message-format=json-render-diagnostics |
  release/crate-licences.sh "$1/licences"
cp "target/release/$3" "$1/$2"
# rustup has the standard library's licences here. A distribution's Rust has them where it likes.
notices=$(rustc --print sysroot)/share/doc/rust/COPYRIGHT-library.html
[ ! -f "$notices" ] || cp "$notices" "$1/licences/rust-std.html"
