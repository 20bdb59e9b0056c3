//! How many threads the library starts, and how it copes when it can start none.
//!
//! This program replaces `pthread_create` and changes its environment, so it holds one test.
#![cfg(target_os = "linux")]

#[path = "support/oracle.rs"]
mod oracle;

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

static STARTED: AtomicUsize = AtomicUsize::new(0);
static ALLOWED: AtomicUsize = AtomicUsize::new(usize::MAX);

type Any = *mut c_void;

#[unsafe(no_mangle)]
unsafe extern "C" fn pthread_create(
    thread: Any,
    attributes: Any,
    start: Any,
    argument: Any,
) -> c_int {
    if STARTED.load(SeqCst) >= ALLOWED.load(SeqCst) {
        return libc::EAGAIN;
    }
    STARTED.fetch_add(1, SeqCst);
    // SAFETY: the C library's function of this name has this signature.
    unsafe {
        let real: unsafe extern "C" fn(Any, Any, Any, Any) -> c_int =
            std::mem::transmute(libc::dlsym(libc::RTLD_NEXT, c"pthread_create".as_ptr()));
        real(thread, attributes, start, argument)
    }
}

#[test]
fn thread_counts() {
    let radices = [2; 21];
    let reversal = digitrev::Reversal::new(&radices).unwrap();
    let src: Vec<u64> = (0..1 << 21).collect();
    let expected: Vec<u64> = oracle::indices(&radices).into_iter().map(|i| i as u64).collect();
    let threads_used = |ours: &str, openmp: &str, allowed: usize| {
        // SAFETY: no other thread reads the environment.
        unsafe {
            std::env::set_var("DIGITREV_NUM_THREADS", ours);
            std::env::set_var("OMP_NUM_THREADS", openmp);
        }
        STARTED.store(0, SeqCst);
        ALLOWED.store(allowed, SeqCst);
        let mut dst = vec![0; src.len()];
        reversal.permute(&src, &mut dst).unwrap();
        assert!(dst == expected);
        1 + STARTED.load(SeqCst)
    };

    assert_eq!(threads_used("1", "4", 99), 1);
    assert_eq!(threads_used("3", "1", 99), 3);
    assert_eq!(threads_used("", "4", 99), 4);
    assert_eq!(threads_used("none", "1", 99), 1);
    // 16 MiB keeps five busy.
    assert_eq!(threads_used("1000", "", 99), 5);
    let processors = std::thread::available_parallelism().unwrap().get();
    assert_eq!(threads_used("", "", 99), processors.min(5));

    assert_eq!(threads_used("4", "", 0), 1);
    assert_eq!(threads_used("4", "", 1), 2);

    // The second thread begins at 6 MiB.
    for (len, helpers) in [((6 << 17) - 4, 0), (6 << 17, 1)] {
        STARTED.store(0, SeqCst);
        digitrev::Reversal::new(&[2, 2]).unwrap().permute(&src[..len], &mut vec![0; len]).unwrap();
        assert_eq!(STARTED.load(SeqCst), helpers);
    }
}
