//! The C ABI, through `tests/c/client.c`, which `build.rs` compiles against the header.

use std::ffi::{CString, c_char, c_int};

// The client needs the library's exports.
extern crate digitrev;

#[link(name = "c_client", kind = "static")]
unsafe extern "C" {
    safe fn client_permutes() -> c_int;
    safe fn client_counts() -> c_int;
    safe fn client_reverses_values() -> c_int;
    safe fn client_is_refused() -> c_int;
    fn client_reads_messages(version: *const c_char) -> c_int;
    fn client_reverses(src: *mut u32, dst: *mut u32, n: usize, radix: usize) -> c_int;
}

#[track_caller]
fn passes(line: c_int) {
    assert!(line == 0, "the check at tests/c/client.c:{line} failed");
}

#[test]
fn permutes() {
    passes(client_permutes());
}

#[test]
fn counts_in_every_class() {
    passes(client_counts());
}

#[test]
fn reverses_values() {
    passes(client_reverses_values());
}

#[test]
fn bad_arguments_come_back_as_codes() {
    passes(client_is_refused());
}

#[test]
fn version_and_messages() {
    let version = CString::new(env!("CARGO_PKG_VERSION")).unwrap();
    // SAFETY: a terminated string.
    passes(unsafe { client_reads_messages(version.as_ptr()) });
}

#[test]
fn many_threads_call_at_once_on_small_stacks() {
    let caller = |radix: usize| {
        // The last of these lengths makes the library start threads of its own, for most radices.
        for n in (0..=(1usize << 22).ilog(radix)).map(|digits| radix.pow(digits)) {
            let (mut src, mut dst) = (vec![0; n], vec![0; n]);
            // SAFETY: both hold `n` words.
            passes(unsafe { client_reverses(src.as_mut_ptr(), dst.as_mut_ptr(), n, radix) });
            passes(client_is_refused());
        }
    };
    std::thread::scope(|scope| {
        for radix in 2..18 {
            let thread = std::thread::Builder::new().stack_size(256 << 10);
            thread.spawn_scoped(scope, move || caller(radix)).unwrap();
        }
    });
}
