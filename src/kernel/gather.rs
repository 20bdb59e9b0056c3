//! Short slabs, which fit in L1 whole: one table of offsets serves them all.

use super::recurrence::{Table, count};
use super::units::{UnitCopy, with_copy};
use super::{Buffers, Settings, TASK_BYTES};
use crate::order::Order;
use crate::sys;
use std::ops::Range;

/// The most units and bytes in a slab, so that it and its table stay in L1.
const MAX_UNITS: usize = 1024;
const MAX_BYTES: usize = 8 << 10;
/// How many slabs are located at once.
const BATCH: usize = 512;

/// Whether [`gather`] takes the order.
pub fn takes(order: &Order) -> bool {
    let units = count(order.axis());
    units <= MAX_UNITS && units * order.unit() <= MAX_BYTES
}

/// Whether it takes the order, and the slabs are too short to pay for setting up tiles.
pub fn beats_vectors(order: &Order) -> bool {
    takes(order) && count(order.axis()) < 256
}

/// # Safety
/// `buffers` is valid for the order, which this kernel [`takes`].
pub unsafe fn gather(order: &Order, buffers: Buffers, settings: Settings) {
    let mut table = Table::<MAX_UNITS>::new();
    let offsets = table.fill(order.axis(), 0, count(order.axis()));
    let slabs = count(order.slabs());
    let per_task = TASK_BYTES.div_ceil(offsets.len() * order.unit());
    sys::share(settings.threads, slabs.div_ceil(per_task), &|task| {
        let slabs = task * per_task..slabs.min((task + 1) * per_task);
        // SAFETY: each task has its own slabs of the output.
        unsafe { with_copy!(order.unit(), C => gather_slabs::<C>(order, offsets, slabs, buffers)) }
    });
}

/// # Safety
/// As for [`gather`], with `slabs` this thread's alone and `C` fit for the unit.
#[inline(never)]
unsafe fn gather_slabs<C: UnitCopy>(
    order: &Order,
    offsets: &[usize],
    slabs: Range<usize>,
    buffers: Buffers,
) {
    let unit = order.unit();
    let mut table = Table::<BATCH>::new();
    let mut to = buffers.dst.wrapping_add(slabs.start * offsets.len() * unit);
    for first in slabs.clone().step_by(BATCH) {
        for &slab in table.fill(order.slabs(), first, BATCH.min(slabs.end - first)) {
            for &offset in offsets {
                // SAFETY: the order's offsets are within the source, and `to` is in these slabs.
                unsafe {
                    C::copy(buffers.src.add(slab + offset), to, unit);
                    to = to.add(unit);
                }
            }
        }
    }
}
