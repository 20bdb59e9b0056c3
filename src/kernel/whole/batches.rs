//! Sharing many slabs among threads.

use crate::kernel::recurrence::{OffsetRoom, count};
use crate::kernel::tuning::{SLAB_BYTES_AHEAD, TASK_BYTES};
use crate::kernel::work::Buffers;
use crate::order::Layout;
use crate::sys;

/// How many slabs are located at once.
pub const BATCH: usize = 512;
/// And how many more, for the last of those to prefetch.
pub const MOST_AHEAD: usize = 128;

/// Some slabs whose outputs follow each other.
#[derive(Clone, Copy)]
pub struct Slabs<'a> {
    /// Where each starts in the source.
    pub sources: &'a [usize],
    /// The same for the slab that each may prefetch, which is `ahead` slabs later. The last have none.
    pub later_sources: &'a [usize],
    pub ahead: usize,
    /// Their output is that of the first slab.
    pub buffers: Buffers,
}

/// Calls `run` on every slab once, in batches.
#[inline(always)]
pub fn for_each(layout: &Layout, buffers: Buffers, threads: usize, run: impl Fn(Slabs) + Sync) {
    if layout.slabs.is_empty() {
        return run(Slabs { sources: &[0], later_sources: &[], ahead: 0, buffers });
    }
    in_batches(layout, buffers, threads, &run);
}

/// Apart, so that a single slab does not pay for this stack.
#[inline(never)]
fn in_batches(layout: &Layout, buffers: Buffers, threads: usize, run: &(dyn Fn(Slabs) + Sync)) {
    let (slabs, slab_bytes) = (count(layout.slabs), layout.slab_bytes());
    let ahead = SLAB_BYTES_AHEAD.div_ceil(slab_bytes).min(MOST_AHEAD);
    // No task prefetches another's slabs, so one thread takes them all as one.
    let per_task = if threads > 1 { TASK_BYTES.div_ceil(slab_bytes) } else { slabs };
    sys::share(threads, slabs.div_ceil(per_task), &|task| {
        let mut room = OffsetRoom::<{ BATCH + MOST_AHEAD }>::new();
        let end = slabs.min((task + 1) * per_task);
        for first in (task * per_task..end).step_by(BATCH) {
            let table = room.table(layout.slabs, first, (BATCH + ahead).min(end - first));
            run(Slabs {
                sources: &table[..BATCH.min(table.len())],
                later_sources: table.get(ahead..).unwrap_or_default(),
                ahead,
                buffers: buffers.at(0, first * slab_bytes),
            });
        }
    });
}
