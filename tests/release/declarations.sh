#!/usr/bin/env bash
# Checks release/mex against the matlab-sys crate, whose bindings were generated from MathWorks'
# own headers. They are turned into C macros for declarations.c.
set -euo pipefail

out=target/release-tests
crate=$(cargo metadata --locked --format-version 1 |
  jq -r '.packages[] | select(.name == "matlab-sys").manifest_path')

# One declaration to a line, without paths or the names of parameters, and with C's pointers.
tr -s '[:space:]' ' ' <"$(dirname "$crate")/src/raw/interleaved_complex_impl.rs" | tr ';' '\n' | sed -E '
  s/::core::ffi::c_//g; s/::Type//g; s/\busize\b/size_t/g; s/\bf64\b/double/g; s/\bf32\b/float/g
  s/\bi(8|16|32|64)\b/int\1_t/g; s/\bu(8|16|32|64)\b/uint\1_t/g
  s/.*pub const (\w+): Type = /#define CODE_\1 /p
  s/.*pub type (mw\w+|mxChar|mxLogical) = /#define TYPE_\1 /p
  /pub fn/!d
  s/\w+: //g; s/, \)/)/; s/\(\)/(void)/; /->/!s/$/ -> void/
  :pointer
  s/\*(const|mut) (\w[^,)]*)/\2 \1 */; t pointer
  s/ mut / /g
  h; s/.*[}](\w+)"\] pub fn (\w+).*/#define SYMBOL_\2 "\1"/p
  g; s/.*pub fn (\w+)(\(.*\)) -> (.*)/#define TYPE_\1 \3 \2/p
' --quiet >$out/theirs.h

cc -fsyntax-only -Wall -Wextra -Werror -I$out -Irelease/mex tests/release/declarations.c
echo "ok: every name, signature and code"
