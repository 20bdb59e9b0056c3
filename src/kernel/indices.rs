//! Index vectors, written by the recurrence one cache-sized block at a time.

use super::isa::{Job, Line};
use super::recurrence::{self, Offset};
use super::work::{Settings, TASK_BYTES};
use crate::radices::Digit;
use crate::sys;
use std::mem::MaybeUninit;
use std::sync::Mutex;

/// The recurrence reads back the first half of a block, which must still be in L1.
const BLOCK_BYTES: usize = 32 << 10;

/// Sets `out[p]` to `first` plus what the digits of `p` add up to.
pub fn generate<T: Offset>(
    settings: Settings,
    digits: &[Digit],
    first: T,
    out: &mut [MaybeUninit<T>],
) {
    let run = |start, block, out: &mut [MaybeUninit<T>]| {
        let blocks = Blocks { digits, first, start, block, out };
        match settings.isa {
            // SAFETY: this job is safe code, and only wants compiling for wider registers.
            Some(isa) => unsafe { isa.run(blocks) },
            None => blocks.write(),
        }
    };
    let block = block_len(digits, BLOCK_BYTES / size_of::<T>());
    if settings.threads == 1 {
        return run(0, block, out);
    }
    let task = block * (TASK_BYTES / BLOCK_BYTES);
    let pieces = out.chunks_mut(task).enumerate();
    let tasks = pieces.len();
    let pieces = Mutex::new(pieces);
    sys::share(settings.threads, tasks, &|_| {
        let piece = pieces.lock().expect("taking a piece cannot panic").next();
        let (index, out) = piece.expect("there is a piece for each task");
        run(index * task, block, out);
    });
}

/// The longest block within `limit` that starts and ends where the low digits are zero, so that
/// few runs of the recurrence fill it.
fn block_len(digits: &[Digit], limit: usize) -> usize {
    let mut whole = 1;
    for digit in digits {
        if whole * digit.radix > limit {
            return limit / whole * whole;
        }
        whole *= digit.radix;
    }
    whole
}

struct Blocks<'a, T> {
    digits: &'a [Digit],
    first: T,
    start: usize,
    block: usize,
    out: &'a mut [MaybeUninit<T>],
}

impl<T: Offset> Blocks<'_, T> {
    #[inline(always)]
    fn write(self) {
        let mut position = self.start;
        for block in self.out.chunks_mut(self.block) {
            position += recurrence::fill(self.digits, self.first, position, block).len();
        }
    }
}

impl<T: Offset> Job for Blocks<'_, T> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        self.write();
    }
}
