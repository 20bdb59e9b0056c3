//! Short slabs, which fit in L1 whole: one table of offsets serves them all.

use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::recurrence::{Table, count};
use crate::kernel::work::{Buffers, Settings, TASK_BYTES};
use crate::order::Layout;
use crate::sys;
use std::ops::Range;

/// The most units and bytes in a slab, so that it and its table stay in L1.
const MAX_UNITS: usize = 1024;
const MAX_BYTES: usize = 8 << 10;
/// How many slabs are located at once.
const BATCH: usize = 512;

/// Whether [`gather`] takes the layout.
pub fn takes(layout: &Layout) -> bool {
    let units = count(layout.axis);
    units <= MAX_UNITS && units * layout.unit <= MAX_BYTES
}

/// Whether it takes the layout, and the slabs are too short to pay for setting up tiles.
pub fn beats_vectors(layout: &Layout) -> bool {
    takes(layout) && count(layout.axis) < 256
}

/// # Safety
/// `buffers` is valid for the layout, which this kernel [`takes`].
pub unsafe fn gather(layout: &Layout, buffers: Buffers, settings: Settings) {
    let mut table = Table::<MAX_UNITS>::new();
    let offsets = table.fill(layout.axis, 0, count(layout.axis));
    let slabs = count(layout.slabs);
    let per_task = TASK_BYTES.div_ceil(offsets.len() * layout.unit);
    sys::share(settings.threads, slabs.div_ceil(per_task), &|task| {
        let slabs = task * per_task..slabs.min((task + 1) * per_task);
        // SAFETY: each task has its own slabs of the output.
        unsafe { with_copy!(layout.unit, C => gather_slabs::<C>(layout, offsets, slabs, buffers)) }
    });
}

/// # Safety
/// As for [`gather`], with `slabs` this thread's alone and `C` fit for the unit.
#[inline(never)]
unsafe fn gather_slabs<C: UnitCopy>(
    layout: &Layout,
    offsets: &[usize],
    slabs: Range<usize>,
    buffers: Buffers,
) {
    let unit = layout.unit;
    let mut table = Table::<BATCH>::new();
    let mut to = buffers.dst.wrapping_add(slabs.start * offsets.len() * unit);
    for first in slabs.clone().step_by(BATCH) {
        for &slab in table.fill(layout.slabs, first, BATCH.min(slabs.end - first)) {
            for &offset in offsets {
                // SAFETY: the layout's offsets are within the source, and `to` is in these slabs.
                unsafe {
                    C::copy(buffers.src.add(slab + offset), to, unit);
                    to = to.add(unit);
                }
            }
        }
    }
}
