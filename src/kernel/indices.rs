//! Index vectors, written by the recurrence one cache-sized portion at a time.

use super::isa;
use super::recurrence::{self, Offset};
use super::tuning::{INDEX_PORTION_BYTES, TASK_BYTES};
use super::work::Settings;
use crate::radices::Digit;
use crate::sys;
use std::mem::MaybeUninit;

const _: () = {
    assert!(INDEX_PORTION_BYTES >= size_of::<u64>(), "a portion must hold an index");
    assert!(TASK_BYTES >= INDEX_PORTION_BYTES, "a task must hold a portion");
};

/// Sets `out[p]` to `first` plus what the digits of `p` add up to.
pub fn generate<T: Offset>(
    settings: Settings,
    digits: &[Digit],
    first: T,
    out: &mut [MaybeUninit<T>],
) {
    let portion = portion_len(digits, INDEX_PORTION_BYTES / size_of::<T>());
    let task = portion * (TASK_BYTES / INDEX_PORTION_BYTES);
    sys::share_pieces(settings.threads, out, task, |mut position, piece| {
        isa::widened(
            settings.isa,
            #[inline(always)]
            || {
                for portion in piece.chunks_mut(portion) {
                    position += recurrence::write_offsets(digits, first, position, portion).len();
                }
            },
        );
    });
}

/// The longest portion within `limit` that starts and ends where the low digits are zero. The recurrence
/// starts afresh at each carry out of the first digit that is not zero, so such a portion needs few starts.
fn portion_len(digits: &[Digit], limit: usize) -> usize {
    let mut whole = 1;
    for digit in digits {
        if whole * digit.radix > limit {
            return limit / whole * whole;
        }
        whole *= digit.radix;
    }
    whole
}
