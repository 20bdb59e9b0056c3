//! What every kernel is given: its buffers, and the settings for their size.

use super::isa::{self, Isa, LINE};
use super::tuning::{BYTES_PER_THREAD, FAR_FROM, TILES_PREFETCHED_FROM};
use crate::sys;
use std::mem::MaybeUninit;
use std::sync::atomic::{Ordering::SeqCst, compiler_fence};

/// The choices that affect speed alone. Tests force each of them.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// `None` is the portable code.
    pub isa: Option<Isa>,
    pub threads: usize,
    pub prefetch_tiles: bool,
    /// Whether the arrays are in *far* memory, beyond every cache. Tiles are then streamed, and
    /// later slabs are always prefetched.
    pub is_far: bool,
}

impl Settings {
    #[inline(always)]
    pub fn for_output(bytes: usize) -> Self {
        Self {
            isa: Isa::chosen(),
            threads: sys::threads_for(bytes / BYTES_PER_THREAD),
            prefetch_tiles: bytes >= TILES_PREFETCHED_FROM,
            is_far: bytes >= FAR_FROM,
        }
    }
}

/// A source and an output. They are *valid* for an order when each holds its bytes, they do
/// not overlap, and nothing else writes to either.
#[derive(Clone, Copy)]
pub struct Buffers {
    pub src: *const u8,
    pub dst: *mut u8,
}

// SAFETY: threads only read the source, and each task writes its own part of the output.
unsafe impl Sync for Buffers {}

impl Buffers {
    /// Valid for an order of that many bytes.
    #[inline(always)]
    pub fn new(bytes: usize, src: &[u8], dst: &mut [MaybeUninit<u8>]) -> Self {
        assert!(src.len() == bytes && dst.len() == bytes);
        Self { src: src.as_ptr(), dst: dst.as_mut_ptr().cast() }
    }

    /// The same buffers, from these offsets on.
    #[inline(always)]
    pub fn at(self, from: usize, to: usize) -> Self {
        Self { src: self.src.wrapping_add(from), dst: self.dst.wrapping_add(to) }
    }
}

/// A slab that is prefetched while an earlier one is moved: in both arrays, in the order of its addresses,
/// and at the pace of the moves. These addresses are only prefetched, so they need not be valid.
#[derive(Clone, Copy)]
pub struct LaterSlab(Option<Buffers>);

impl LaterSlab {
    pub const NONE: Self = Self(None);

    #[inline(always)]
    pub fn at(start: Buffers) -> Self {
        Self(Some(start))
    }

    #[inline(always)]
    pub fn is_some(self) -> bool {
        self.0.is_some()
    }

    /// What is left of it once so many bytes have been moved.
    #[inline(always)]
    pub fn after(self, bytes: usize) -> Self {
        Self(self.0.map(|start| start.at(bytes, bytes)))
    }

    /// Prefetches its first bytes.
    #[inline(always)]
    pub fn prefetch(self, bytes: usize) {
        let Some(Buffers { src, dst }) = self.0 else { return };
        for line in 0..bytes.div_ceil(LINE) {
            isa::prefetch(src.wrapping_add(line * LINE));
            isa::prefetch(dst.wrapping_add(line * LINE));
            // Or the compiler gathers them into a burst, which fills the processor's queue of misses.
            compiler_fence(SeqCst);
        }
    }
}
