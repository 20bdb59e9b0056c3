//! Short slabs of any unit, moved one unit at a time through one table of offsets.

use super::batches;
use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::recurrence::{Table, count};
use crate::kernel::work::{Buffers, Settings};
use crate::order::Layout;

/// The most units and bytes in a slab, so that it and its table stay in L1.
const MAX_UNITS: usize = 1024;
const MAX_BYTES: usize = 8 << 10;

/// Whether [`gather`] takes the layout.
pub fn takes(layout: &Layout) -> bool {
    let units = count(layout.axis);
    units <= MAX_UNITS && units * layout.unit <= MAX_BYTES
}

/// # Safety
/// `buffers` is valid for the layout, which this kernel [`takes`].
#[inline(never)]
pub unsafe fn gather(layout: &Layout, buffers: Buffers, settings: Settings) {
    let (unit, mut table) = (layout.unit, Table::<MAX_UNITS>::new());
    let offsets = table.fill(layout.axis, 0, count(layout.axis));
    batches::for_each(layout, buffers, settings, |slabs, buffers| {
        // SAFETY: each batch has its own slabs of the output.
        unsafe { with_copy!(unit, C => gather_batch::<C>(unit, offsets, slabs, buffers)) }
    });
}

/// # Safety
/// The buffers hold these slabs, and `C` is fit for the unit.
#[inline(never)]
unsafe fn gather_batch<C: UnitCopy>(
    unit: usize,
    offsets: &[usize],
    slabs: &[usize],
    buffers: Buffers,
) {
    let Buffers { src, mut dst } = buffers;
    for &slab in slabs {
        for &offset in offsets {
            // SAFETY: the caller's promise.
            unsafe {
                C::copy(src.add(slab + offset), dst, unit);
                dst = dst.add(unit);
            }
        }
    }
}
