#!/usr/bin/env bash
# What build.sh makes, but only this machine's library: local.sh NEW_FOLDER PLATFORM LIBRARY.
set -euo pipefail

mkdir "$1" "$1/$2"
"${CARGO:-cargo}" build --release --target-dir target --message-format=json-render-diagnostics |
  release/crate-licences.sh "$1/licences"
# On Windows, with its import library.
for file in target/release/{"$3","$3.lib","lib$3.a"}; do [ ! -f "$file" ] || cp "$file" "$1/$2"; done
# rustup has the standard library's licences here. A distribution's Rust has them where it likes.
notices=$(rustc --print sysroot)/share/doc/rust/COPYRIGHT-library.html
[ ! -f "$notices" ] || cp "$notices" "$1/licences/rust-std.html"
