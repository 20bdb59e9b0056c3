//! Sharing many slabs among threads.

use crate::kernel::recurrence::{OffsetRoom, count};
use crate::kernel::tuning::TASK_BYTES;
use crate::kernel::work::Buffers;
use crate::order::Layout;
use crate::sys;

/// How many slabs are located at once.
pub const BATCH: usize = 512;

/// Calls `run` on every slab once, in batches: with where each starts in the source, and buffers
/// whose output is that of the first. The outputs of a batch follow each other.
#[inline(always)]
pub fn for_each(
    layout: &Layout,
    buffers: Buffers,
    threads: usize,
    run: impl Fn(&[usize], Buffers) + Sync,
) {
    if layout.slabs.is_empty() {
        return run(&[0], buffers);
    }
    in_batches(layout, buffers, threads, &run);
}

/// Apart, so that a single slab does not pay for this stack.
#[inline(never)]
fn in_batches(
    layout: &Layout,
    buffers: Buffers,
    threads: usize,
    run: &(dyn Fn(&[usize], Buffers) + Sync),
) {
    let (slabs, slab_bytes) = (count(layout.slabs), layout.slab_bytes());
    let per_task = TASK_BYTES.div_ceil(slab_bytes);
    sys::share(threads, slabs.div_ceil(per_task), &|task| {
        let (mut room, end) = (OffsetRoom::<BATCH>::new(), slabs.min((task + 1) * per_task));
        for first in (task * per_task..end).step_by(BATCH) {
            let sources = room.table(layout.slabs, first, BATCH.min(end - first));
            run(sources, buffers.at(0, first * slab_bytes));
        }
    });
}
