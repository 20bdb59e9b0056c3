//! The few vector operations that the kernels are written in, and the choice among the
//! instruction sets that supply them.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[cfg(all(test, target_arch = "x86_64"))]
mod avx512_model;
#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(target_arch = "x86_64")]
mod sse2;

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// Bytes in a lane, the stretch within which every processor shuffles cheaply.
pub const LANE: usize = 16;
/// Bytes in a cache line: four lanes.
pub const LINE: usize = 64;

/// Picks that spread the first 12 bytes of a lane over all of it, and that bring them back.
const SPREAD: [u8; LANE] = [0, 1, 2, 2, 3, 4, 5, 5, 6, 7, 8, 8, 9, 10, 11, 11];
const PACK: [u8; LANE] = [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 14, 14, 14, 14];

/// One lane or one line of bytes in registers.
///
/// # Safety of the methods
/// The processor *runs* the type: it has the type's instruction set, as it does under [`Job::run`].
/// Each method says which bytes it reads or writes. Those must be valid for that, and no others are
/// touched. Unless it says otherwise, they may have any alignment.
pub trait Vector: Copy {
    const ZERO: Self;
    /// Reads the vector's size at `from`.
    unsafe fn load(from: *const u8) -> Self;
    /// Writes the vector's size at `to`.
    unsafe fn store(self, to: *mut u8);
    /// In each lane, interleaves the `UNIT`-byte elements of the low halves, then of the high.
    /// Elements of 3 bytes are those of [`Line::load_triples`].
    unsafe fn zip<const UNIT: usize>(a: Self, b: Self) -> [Self; 2];
}

/// A cache line in registers. The conditions of [`Vector`] apply.
pub trait Line: Vector {
    /// A single lane, for rows shorter than a line.
    type Lane: Vector;
    /// Writes a line around the caches. `to` is aligned to a line, and nothing may touch that line
    /// again until this thread has called [`fence`].
    unsafe fn stream(self, to: *mut u8);
    /// Writes a line's worth at `to`, across two lines that are unlikely to be in L1.
    #[inline(always)]
    unsafe fn store_straddling(self, to: *mut u8) {
        // SAFETY: both write the same bytes.
        unsafe { self.store(to) }
    }
    /// Lane `j` of result `i` is lane `i` of input `j`.
    unsafe fn transpose_lanes(lines: [Self; 4]) -> [Self; 4];
    /// Reads two lanes, 32 bytes, at each address. Lane `j` of result `i` is lane `i` at address `j`.
    /// `UNIT` only picks the quicker way.
    unsafe fn load_lane_pairs<const UNIT: usize>(from: [*const u8; 4]) -> [Self; 2];
    /// Writes the first `lanes` lanes (1 to 3) to end at `end`, and the rest from `start`. Both are
    /// that many lanes past the start of a line.
    unsafe fn store_wrapped(self, start: *mut u8, end: *mut u8, lanes: usize);
    /// Reads 48 bytes, and spreads each 3 of them over 4.
    unsafe fn load_triples(from: *const u8) -> Self;
    /// Writes the 48 bytes that `load_triples` made this of.
    unsafe fn store_triples(self, to: *mut u8);
    /// Reads one lane, 16 bytes, and ORs in the bytes of it that `picks` numbers. A pick of 128 adds
    /// nothing.
    unsafe fn or_picked(self, from: *const u8, picks: Self) -> Self;
}

/// [`Line::store_wrapped`], a lane at a time.
///
/// # Safety
/// The processor runs `V`, `lanes` is from 1 to 3, and the bytes that the method names can be written.
#[inline(always)]
unsafe fn store_wrapped_lanes<V: Vector>(line: [V; 4], start: *mut u8, end: *mut u8, lanes: usize) {
    for (k, lane) in line.into_iter().enumerate() {
        let base = if k < lanes.clamp(1, 3) { end } else { start };
        // SAFETY: lane `k` is among the last `lanes` before `end`, or the `4 - lanes` from `start`.
        unsafe { lane.store(base.wrapping_add(k * LANE).wrapping_sub(lanes * LANE)) }
    }
}

/// Work that is compiled once for each instruction set. `run` and all it calls must be
/// `#[inline(always)]`, and keep vector operations out of closures, to inherit the instructions.
///
/// The type of each job states its *conditions*, under that heading.
pub trait Job {
    /// # Safety
    /// The processor runs `L`, and the conditions on the job's type hold.
    unsafe fn run<L: Line>(self);
}

/// An instruction set that this processor has; there is no way to name another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Isa(Kind);

/// In the order of `CANDIDATES`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    Neon,
}

/// Each instruction set with its name in `DIGITREV_KERNEL` and its test, best first.
type Candidate = (Kind, &'static str, fn() -> bool);
const CANDIDATES: &[Candidate] = &[
    #[cfg(target_arch = "x86_64")]
    (Kind::Avx512, "avx512", || {
        cfg!(avx512_model) && is_x86_feature_detected!("avx2")
            || is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512bw")
    }),
    #[cfg(target_arch = "x86_64")]
    (Kind::Avx2, "avx2", || is_x86_feature_detected!("avx2")),
    #[cfg(target_arch = "aarch64")]
    (Kind::Neon, "neon", || std::arch::is_aarch64_feature_detected!("neon")),
];

/// A place in `CANDIDATES`. Not a OnceLock: a `fork` while that is set would hang the child.
static CHOICE: AtomicU8 = AtomicU8::new(UNDECIDED);
const UNDECIDED: u8 = u8::MAX;

impl Isa {
    /// Every instruction set that this processor has.
    #[cfg(test)]
    pub fn supported() -> impl Iterator<Item = Self> {
        // A build with the model is there to test that alone.
        let wanted = if cfg!(avx512_model) { &CANDIDATES[..1] } else { CANDIDATES };
        wanted.iter().filter(|(_, _, detect)| detect()).map(|&(kind, ..)| Self(kind))
    }

    /// The instruction set to use, decided at the first call. `None` is the portable code.
    #[inline(always)]
    pub fn chosen() -> Option<Self> {
        #[cold]
        fn decide() {
            let limit = std::env::var("DIGITREV_KERNEL").unwrap_or_default();
            CHOICE.store(choose(&limit) as u8, Relaxed);
        }
        if CHOICE.load(Relaxed) == UNDECIDED {
            decide();
        }
        Self::chosen_so_far()
    }

    /// The same, but `None` before the first call too.
    #[inline(always)]
    pub fn chosen_so_far() -> Option<Self> {
        let choice = CHOICE.load(Relaxed);
        CANDIDATES.iter().map(|&(kind, ..)| Self(kind)).find(|isa| isa.0 as u8 == choice)
    }

    pub fn name(self) -> &'static str {
        CANDIDATES[self.0 as usize].1
    }

    /// # Safety
    /// The conditions on the job's type hold.
    #[inline(always)]
    pub unsafe fn run<J: Job>(self, job: J) {
        #[cfg(test)]
        let job = super::tests::record::Recorded(job);
        // SAFETY: an `Isa` is only made after its test has passed, so the processor has it.
        unsafe {
            match self.0 {
                #[cfg(target_arch = "x86_64")]
                Kind::Avx512 => avx512::run(job),
                #[cfg(target_arch = "x86_64")]
                Kind::Avx2 => avx2::run(job),
                #[cfg(target_arch = "aarch64")]
                Kind::Neon => neon::run(job),
            }
        }
    }
}

/// The instruction set in use, as `DIGITREV_KERNEL` would name it.
pub fn name() -> &'static str {
    Isa::chosen().map_or("portable", Isa::name)
}

/// Runs safe code, compiled for the widest registers of `isa`. `work` must be `#[inline(always)]`.
#[inline(always)]
pub fn widened(isa: Option<Isa>, work: impl FnOnce()) {
    struct Safe<F>(F);
    impl<F: FnOnce()> Job for Safe<F> {
        #[inline(always)]
        unsafe fn run<L: Line>(self) {
            self.0();
        }
    }
    match isa {
        // SAFETY: the job is safe code, and has no conditions.
        Some(isa) => unsafe { isa.run(Safe(work)) },
        None => work(),
    }
}

/// The place in `CANDIDATES` of the best supported one up to `limit`; past the end for none.
fn choose(limit: &str) -> usize {
    let first = match limit {
        "portable" => CANDIDATES.len(),
        _ => CANDIDATES.iter().position(|&(_, name, _)| name == limit).unwrap_or(0),
    };
    first + CANDIDATES[first..].iter().take_while(|(_, _, detect)| !detect()).count()
}

// The instructions that need no test, as every processor of the kind has them.
#[cfg(target_arch = "aarch64")]
use neon as baseline;
#[cfg(target_arch = "x86_64")]
use sse2 as baseline;
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod baseline {
    pub fn prefetch(_: *const u8) {}
    pub fn prefetch_near(_: *const u8) {}
}

/// Brings a line as far as L2. It takes any address, valid or not.
#[inline(always)]
pub fn prefetch(address: *const u8) {
    #[cfg(test)]
    super::tests::record::prefetched(address);
    baseline::prefetch(address);
}

/// The same, into L1.
#[inline(always)]
pub fn prefetch_near(address: *const u8) {
    #[cfg(test)]
    super::tests::record::prefetched(address);
    baseline::prefetch_near(address);
}

/// Orders this thread's streamed stores before whatever it does next.
#[inline(always)]
pub fn fence() {
    #[cfg(test)]
    super::tests::record::fenced();
    #[cfg(target_arch = "x86_64")]
    sse2::fence();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[cfg(avx512_model)]
    fn the_model_can_run_here() {
        assert_eq!(Isa::supported().collect::<Vec<_>>(), [Isa(Kind::Avx512)], "it needs AVX2");
    }

    #[test]
    fn a_named_kernel_is_chosen_if_the_processor_has_it() {
        for (place, &(kind, name, detect)) in CANDIDATES.iter().enumerate() {
            assert_eq!(kind as usize, place);
            assert_eq!(choose(name) == place, detect(), "{name}");
        }
        assert_eq!(choose("portable"), CANDIDATES.len());
        let best = Isa::supported().next().map(|isa| isa.0);
        for unknown in ["", "sse9"] {
            assert_eq!(CANDIDATES.get(choose(unknown)).map(|candidate| candidate.0), best);
        }
    }
}
