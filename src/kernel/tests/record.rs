//! A record of what each task stores, to check the promises that a right result does not show:
//!
//! - No byte of the output belongs to two tasks.
//! - Nothing is stored to a streamed line before its fence.
//! - No task ends with a streamed line unfenced.
//!
//! A task's record is checked when it ends, so the verdict does not depend on the threads' timing.
//! On request it notes a thread's prefetches too, which no result shows either.

use crate::kernel::isa::{Job, LANE, LINE, Line, Vector};
use std::cell::RefCell;
use std::ops::Range;
use std::sync::{Arc, Mutex};

enum Event {
    Stored(Range<usize>),
    Streamed(usize),
    Fenced,
}

/// What the tasks of one call have done to its output.
struct Output {
    addresses: Range<usize>,
    is_owned: Vec<bool>,
    is_unfenced: Vec<bool>,
    /// Where each run of stores starts, task after task.
    stored_at: Vec<usize>,
    /// The first one.
    broken_promise: Option<String>,
}

struct Task {
    output: Arc<Mutex<Output>>,
    addresses: Range<usize>,
    events: Vec<Event>,
}

thread_local!(static RUNNING: RefCell<Option<Task>> = const { RefCell::new(None) });
thread_local!(static PREFETCHED: RefCell<Option<Vec<Vec<usize>>>> = const { RefCell::new(None) });

impl Output {
    fn at(addresses: Range<usize>) -> Arc<Mutex<Self>> {
        let is_owned = vec![false; addresses.len()];
        let is_unfenced = vec![false; addresses.len() / LINE + 2];
        let (stored_at, broken_promise) = (vec![], None);
        Arc::new(Mutex::new(Self { addresses, is_owned, is_unfenced, stored_at, broken_promise }))
    }

    fn check(&mut self, events: &[Event]) -> Result<(), String> {
        let (first, mut unfenced, mut stored) =
            (self.addresses.start, Vec::new(), Vec::with_capacity(events.len()));
        let line_of = |address: usize| address / LINE - first / LINE;
        for event in events {
            let bytes = match *event {
                Event::Stored(ref bytes) => bytes.clone(),
                Event::Streamed(line) => line..line + LINE,
                Event::Fenced => {
                    unfenced.drain(..).for_each(|line| self.is_unfenced[line] = false);
                    continue;
                }
            };
            let places = bytes.start - first..bytes.end - first;
            if self.is_owned[places.clone()].iter().fold(false, |any, &byte| any | byte) {
                return Err(format!("two tasks store to bytes {places:?}"));
            }
            let lines = line_of(bytes.start)..=line_of(bytes.end - 1);
            if !unfenced.is_empty() && self.is_unfenced[lines].contains(&true) {
                return Err(format!("bytes {places:?} were streamed, and stored before a fence"));
            }
            if let Event::Streamed(line) = *event {
                self.is_unfenced[line_of(line)] = true;
                unfenced.push(line_of(line));
            }
            stored.push(places);
        }
        self.stored_at.extend(stored.iter().map(|places| places.start));
        stored.into_iter().for_each(|places| self.is_owned[places].fill(true));
        unfenced.is_empty().then_some(()).ok_or_else(|| "a task ends without a fence".into())
    }
}

fn run_as_task(output: &Arc<Mutex<Output>>, work: impl FnOnce()) {
    let addresses = output.lock().unwrap().addresses.clone();
    let outer = RUNNING.replace(Some(Task { output: output.clone(), addresses, events: vec![] }));
    work();
    let events = RUNNING.replace(outer).unwrap().events;
    let mut output = output.lock().unwrap();
    if output.broken_promise.is_none() {
        output.broken_promise = output.check(&events).err();
    }
}

pub fn addresses_of(output: &[u8]) -> Range<usize> {
    output.as_ptr().addr()..output.as_ptr().addr() + output.len()
}

/// Runs a kernel that moves data to all of the output at these addresses.
pub fn check_promises(addresses: Range<usize>, kernel: impl FnOnce()) -> Result<(), String> {
    let output = Output::at(addresses);
    run_as_task(&output, kernel);
    let mut output = output.lock().unwrap();
    match output.broken_promise.take() {
        Some(promise) => Err(promise),
        None if output.is_owned != vec![true; output.addresses.len()] => {
            Err("a store was not recorded".into())
        }
        None => Ok(()),
    }
}

/// Where each run of stores starts in the output, in order, for a kernel on one thread.
pub fn order_of_stores(addresses: Range<usize>, kernel: impl FnOnce()) -> Vec<usize> {
    let output = Output::at(addresses);
    run_as_task(&output, kernel);
    std::mem::take(&mut output.lock().unwrap().stored_at)
}

/// The addresses that a kernel prefetches on this thread, in *bursts* that have no store between them.
pub fn prefetches_of(kernel: impl FnOnce()) -> Vec<Vec<usize>> {
    PREFETCHED.set(Some(vec![vec![]]));
    kernel();
    PREFETCHED.take().unwrap()
}

/// If this thread is keeping a record, makes each call of `work` a task in it, on any thread.
pub fn as_tasks(work: &(impl Fn(usize) + Sync)) -> impl Fn(usize) + Sync {
    let output = RUNNING.with_borrow(|task| task.as_ref().map(|task| task.output.clone()));
    move |task| match &output {
        Some(output) => run_as_task(output, || work(task)),
        None => work(task),
    }
}

#[inline(never)]
fn note(event: Event) {
    RUNNING.with_borrow_mut(|task| {
        let Some(Task { addresses, events, .. }) = task else { return };
        match (event, events.last_mut()) {
            // It went to a scratch.
            (Event::Stored(bytes), _) if !addresses.contains(&bytes.start) => {}
            (Event::Stored(bytes), Some(Event::Stored(last))) if last.end == bytes.start => {
                last.end = bytes.end
            }
            (event, _) => events.push(event),
        }
    });
}

#[inline(never)]
fn stored(to: *mut u8, len: usize) {
    note(Event::Stored(to.addr()..to.addr() + len));
    PREFETCHED.with_borrow_mut(|noted| match noted {
        Some(bursts) if bursts.last() != Some(&vec![]) => bursts.push(vec![]),
        _ => {}
    });
}

#[inline(never)]
pub fn prefetched(address: *const u8) {
    PREFETCHED.with_borrow_mut(|noted| {
        noted
            .iter_mut()
            .flat_map(|bursts| bursts.last_mut())
            .for_each(|burst| burst.push(address.addr()))
    });
}

pub fn fenced() {
    note(Event::Fenced);
}

/// # Safety
/// As for the standard library's.
pub unsafe fn copy_nonoverlapping(from: *const u8, to: *mut u8, len: usize) {
    stored(to, len);
    // SAFETY: the conditions are the same.
    unsafe { std::ptr::copy_nonoverlapping(from, to, len) }
}

/// A vector whose stores are recorded, or a job that is run with such vectors.
#[derive(Clone, Copy)]
pub struct Recorded<T>(pub T);

impl<J: Job> Job for Recorded<J> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        // SAFETY: it is the same job, on the same instructions.
        unsafe { self.0.run::<Recorded<L>>() }
    }
}

// Each method calls the one of its name, whose conditions are its own.
#[allow(unsafe_op_in_unsafe_fn)]
impl<V: Vector> Vector for Recorded<V> {
    const ZERO: Self = Self(V::ZERO);

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        Self(V::load(from))
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        stored(to, size_of::<V>());
        self.0.store(to)
    }

    #[inline(always)]
    unsafe fn zip<const UNIT: usize>(a: Self, b: Self) -> [Self; 2] {
        let [low, high] = V::zip::<UNIT>(a.0, b.0);
        [Self(low), Self(high)]
    }
}

#[allow(unsafe_op_in_unsafe_fn)]
impl<L: Line> Line for Recorded<L> {
    type Lane = Recorded<L::Lane>;

    #[inline(always)]
    unsafe fn stream(self, to: *mut u8) {
        assert!(to.addr().is_multiple_of(LINE));
        note(Event::Streamed(to.addr()));
        self.0.stream(to)
    }

    #[inline(always)]
    unsafe fn store_straddling(self, to: *mut u8) {
        stored(to, LINE);
        self.0.store_straddling(to)
    }

    #[inline(always)]
    unsafe fn transpose_lanes([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let [a, b, c, d] = L::transpose_lanes([a.0, b.0, c.0, d.0]);
        [Self(a), Self(b), Self(c), Self(d)]
    }

    #[inline(always)]
    unsafe fn load_lane_pairs<const UNIT: usize>(from: [*const u8; 4]) -> [Self; 2] {
        let [first, second] = L::load_lane_pairs::<UNIT>(from);
        [Self(first), Self(second)]
    }

    #[inline(always)]
    unsafe fn store_wrapped(self, start: *mut u8, end: *mut u8, lanes: usize) {
        assert!((1..=3).contains(&lanes) && start.addr() % LINE == lanes * LANE);
        assert!((end.addr() - start.addr()).is_multiple_of(LINE));
        stored(end.wrapping_sub(lanes * LANE), lanes * LANE);
        stored(start, LINE - lanes * LANE);
        self.0.store_wrapped(start, end, lanes)
    }

    #[inline(always)]
    unsafe fn load_triples(from: *const u8) -> Self {
        Self(L::load_triples(from))
    }

    #[inline(always)]
    unsafe fn store_triples(self, to: *mut u8) {
        stored(to, LINE / 4 * 3);
        self.0.store_triples(to)
    }

    #[inline(always)]
    unsafe fn or_picked(self, from: *const u8, picks: Self) -> Self {
        Self(self.0.or_picked(from, picks.0))
    }
}

#[test]
fn each_broken_promise_is_named() {
    let (store, stream) = (|| Event::Stored(64..128), || Event::Streamed(64));
    let verdict = |tasks: Vec<Vec<Event>>| {
        check_promises(64..128, || {
            let (count, tasks) = (tasks.len(), Mutex::new(tasks));
            let run = |_| tasks.lock().unwrap().pop().unwrap().into_iter().for_each(note);
            crate::sys::share(2, count, &run);
        })
    };
    assert_eq!(verdict(vec![vec![store(), stream(), Event::Fenced, store()]]), Ok(()));
    for (tasks, words) in [
        (vec![vec![store()], vec![Event::Stored(127..128)]], "two tasks"),
        (vec![vec![stream(), store(), Event::Fenced]], "before a fence"),
        (vec![vec![stream()]], "without a fence"),
        (vec![vec![Event::Stored(65..128)]], "not recorded"),
    ] {
        assert!(verdict(tasks).is_err_and(|promise| promise.contains(words)), "{words}");
    }
}
