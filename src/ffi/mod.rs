//! The C ABI. cbindgen writes `include/digitrev.h` from `codes.rs` and `public.rs`, and
//! `include/digitrev_host.h` from `host/`.

#![allow(non_camel_case_types)]

mod boundary;
mod codes;
mod host;
mod public;
#[cfg(test)]
mod tests;
