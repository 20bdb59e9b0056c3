//! Threads that live for one call.
//!
//! A pool would be running when the host unloads the library, and missing after a `fork`.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

/// Memory is saturated long before this many.
const MAX_THREADS: usize = 64;
/// The kernels keep their tables and scratch on the stack, in many copies if not optimised.
const STACK_BYTES: usize = 2 << 20;

/// How many threads to use for work that could keep `useful` of them busy.
#[inline(always)]
pub fn threads_for(useful: usize) -> usize {
    if useful < 2 { 1 } else { allowed().min(useful) }
}

#[cold]
fn allowed() -> usize {
    // Read at each call, so that `setenv` in the host takes effect.
    let setting = |name| parse_count(&std::env::var(name).ok()?);
    let cap = setting("DIGITREV_NUM_THREADS").or_else(|| setting("OMP_NUM_THREADS"));
    cap.unwrap_or_else(processors)
}

/// OpenMP allows a list, whose first entry is for the outermost level.
fn parse_count(text: &str) -> Option<usize> {
    text.split(',').next()?.trim().parse().ok().filter(|&count| count > 0)
}

/// Remembered, because finding out reads several files on Linux.
fn processors() -> usize {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    if COUNT.load(Relaxed) == 0 {
        COUNT.store(std::thread::available_parallelism().map_or(1, usize::from), Relaxed);
    }
    COUNT.load(Relaxed)
}

/// Runs `work` once for each task, on up to `threads` threads of which the caller is one. Threads
/// that cannot be started are done without. A panic in any of them is raised in the caller.
pub fn share(threads: usize, tasks: usize, work: &(impl Fn(usize) + Sync)) {
    #[cfg(test)]
    let work = &crate::kernel::tests::record::as_tasks(work);
    match threads.min(tasks).min(MAX_THREADS) {
        0 | 1 => (0..tasks).for_each(work),
        threads => share_among(threads, tasks, work),
    }
}

/// Runs `work` on pieces that cover `all`, each with the place where it starts. On more than one
/// thread, they have `piece` elements.
#[inline(always)]
pub fn share_pieces<T: Send>(
    threads: usize,
    all: &mut [T],
    piece: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    if threads == 1 {
        return work(0, all);
    }
    let pieces = all.chunks_mut(piece).enumerate();
    let (tasks, pieces) = (pieces.len(), Mutex::new(pieces));
    share(threads, tasks, &|_| {
        let next = pieces.lock().expect("taking a piece cannot panic").next();
        let (index, elements) = next.expect("there is a piece for each task");
        work(index * piece, elements);
    });
}

fn share_among(threads: usize, tasks: usize, work: &(dyn Fn(usize) + Sync)) {
    let (next, panicked) = (AtomicUsize::new(0), AtomicBool::new(false));
    run_on(threads - 1, &|| {
        // Successive turns go to distant tasks, as neighbours share cache lines and pages.
        let spread = tasks.div_ceil(threads);
        let turns = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        let taken = turns
            .take_while(|&turn| turn < spread * threads)
            .map(|turn| turn % threads * spread + turn / threads);
        let drain = || taken.filter(|&task| task < tasks).for_each(work);
        if catch_unwind(AssertUnwindSafe(drain)).is_err() {
            panicked.store(true, Relaxed);
        }
    });
    assert!(!panicked.into_inner(), "a worker panicked");
}

/// Runs `body`, which does not panic, on this thread and on up to `helpers` more.
///
/// `std::thread` would abort if it could not allocate, and would leave a destructor on the
/// host's thread, to be called after the library is unloaded.
#[cfg(unix)]
fn run_on(helpers: usize, body: &(dyn Fn() + Sync)) {
    use std::{ffi::c_void, mem::MaybeUninit, ptr};

    extern "C" fn start(body: *mut c_void) -> *mut c_void {
        // SAFETY: this is the address of `run_on`'s argument, which outlives the joins.
        unsafe { (*body.cast::<&(dyn Fn() + Sync)>())() };
        ptr::null_mut()
    }

    let argument = (&raw const body).cast_mut().cast();
    let mut started = arrayvec::ArrayVec::<_, MAX_THREADS>::new();
    let mut attributes = MaybeUninit::uninit();
    // SAFETY: the attributes and each handle are used only after the call that sets them has
    // succeeded, and every started thread is joined once.
    unsafe {
        if libc::pthread_attr_init(attributes.as_mut_ptr()) == 0 {
            libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), STACK_BYTES);
            for _ in 0..helpers {
                let mut thread = MaybeUninit::uninit();
                let (handle, attributes) = (thread.as_mut_ptr(), attributes.as_ptr());
                match libc::pthread_create(handle, attributes, start, argument) {
                    0 => started.push(thread.assume_init()),
                    _ => break,
                }
            }
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
        }
        body();
        for thread in started {
            libc::pthread_join(thread, ptr::null_mut());
        }
    }
}

#[cfg(not(unix))]
fn run_on(helpers: usize, body: &(dyn Fn() + Sync)) {
    std::thread::scope(|scope| {
        let spawn =
            |_| std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, body).ok();
        let started: Vec<_> = (0..helpers).map_while(spawn).collect();
        body();
        // The scope alone waits for `body`, but not for the thread to leave the library's code.
        started.into_iter().for_each(|thread| drop(thread.join()));
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_are_read_as_openmp_writes_them() {
        let parsed = ["3", " 4 ", "2,8", "0", "-1", "many", ""].map(parse_count);
        assert_eq!(parsed, [Some(3), Some(4), Some(2), None, None, None, None]);
    }

    #[test]
    fn the_threads_run_side_by_side_and_each_task_once() {
        for (asked, used) in [(3, 3), (64, 64), (65, 64), (128, 64)] {
            let (together, runs) = (std::sync::Barrier::new(used), Mutex::new(Vec::new()));
            share(asked, 1000, &|task| {
                if task < used {
                    together.wait();
                }
                runs.lock().unwrap().push((task, std::thread::current().id()));
            });
            let (mut tasks, threads): (Vec<_>, std::collections::HashSet<_>) =
                runs.into_inner().unwrap().into_iter().unzip();
            tasks.sort();
            assert!(tasks.into_iter().eq(0..1000) && threads.len() == used, "{asked}");
        }
    }

    #[test]
    #[should_panic(expected = "a worker panicked")]
    fn a_panic_in_a_worker_reaches_the_caller() {
        share(4, 100, &|task| assert!(task < 50));
    }
}
