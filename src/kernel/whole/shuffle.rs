//! Many very short slabs in a row: each output line is picked together from a few source lanes.
//!
//! All slabs are permuted alike, so the picks are worked out once, as a [`Pattern`] for a few slabs,
//! and then repeated along the array.

use crate::kernel::isa::{Isa, Job, LANE, LINE, Line};
use crate::kernel::recurrence::{OffsetRoom, count};
use crate::kernel::tuning::{SLAB_BYTES_AHEAD, TASK_BYTES};
use crate::kernel::work::{Buffers, LaterSlab};
use crate::order::Layout;
use crate::radices::Digit;
use crate::sys;
use arrayvec::ArrayVec;
use std::ops::Range;

/// The longest slab in bytes. Beyond it a line needs too many lanes.
pub const MAX_SLAB: usize = 256;
/// Slabs are handled in *periods* of up to this many bytes, which share one pattern.
pub const MAX_PERIOD: usize = 512;
/// A line draws on two slabs at most, or on short ones that span less.
const MAX_DRAWS: usize = MAX_PERIOD / LINE * (2 * MAX_SLAB / LANE + 1);
/// How many periods share each load of the picks.
pub const ABREAST: usize = 4;
/// A pick that takes no byte.
const NOTHING: u8 = 128;

const _: () = assert!(TASK_BYTES >= ABREAST * MAX_PERIOD, "a task must hold a batch");

/// The bytes that one output line takes from one source lane.
struct Draw {
    picks: [u8; LINE],
    lane: usize,
}

/// How to put one period together.
pub struct Pattern {
    period: usize,
    draws: ArrayVec<Draw, MAX_DRAWS>,
    /// Where each line goes, and its draws. The last line may overlap the one before.
    lines: ArrayVec<(usize, Range<usize>), { MAX_PERIOD / LINE }>,
}

impl Pattern {
    fn work_out(&mut self, layout: &Layout) {
        let (unit, mut room) = (layout.unit, OffsetRoom::<MAX_SLAB>::new());
        let offsets = room.table(layout.axis, 0, count(layout.axis));
        let slab = offsets.len() * unit;
        self.period = MAX_PERIOD / slab * slab;
        let mut sources = ArrayVec::<usize, MAX_PERIOD>::new();
        for start in (0..self.period).step_by(slab) {
            offsets.iter().for_each(|offset| sources.extend(start + offset..start + offset + unit));
        }
        for start in (0..self.period).step_by(LINE) {
            let (start, first_draw) = (start.min(self.period - LINE), self.draws.len());
            let mut draw_of_lane = [None; MAX_PERIOD / LANE];
            for (place, &source) in sources[start..start + LINE].iter().enumerate() {
                let index = *draw_of_lane[source / LANE].get_or_insert_with(|| {
                    let lane = (source / LANE * LANE).min(self.period - LANE);
                    self.draws.push(Draw { picks: [NOTHING; LINE], lane });
                    self.draws.len() - 1
                });
                let draw = &mut self.draws[index];
                draw.picks[place] = (source - draw.lane) as u8;
            }
            self.lines.push((start, first_draw..self.draws.len()));
        }
    }
}

/// How the slabs are shuffled.
#[derive(Clone, Copy, Debug)]
pub struct Shuffle {
    pub isa: Isa,
    /// Whether each batch prefetches a later one.
    pub prefetches: bool,
}

impl Shuffle {
    /// Whether the layout is short slabs that keep their order, and enough of them for a batch.
    #[inline(always)]
    pub fn takes(layout: &Layout) -> bool {
        let [Digit { stride, .. }] = *layout.slabs else { return false };
        stride <= MAX_SLAB && stride == layout.slab_bytes() && layout.bytes >= ABREAST * MAX_PERIOD
    }

    /// # Safety
    /// `buffers` is valid for the layout.
    #[inline(never)]
    pub unsafe fn run(self, layout: &Layout, buffers: Buffers, threads: usize) {
        let Self { isa, prefetches } = self;
        assert!(Self::takes(layout));
        let mut pattern = Pattern { period: 0, draws: ArrayVec::new(), lines: ArrayVec::new() };
        pattern.work_out(layout);
        let batch = ABREAST * pattern.period;
        let task_bytes = TASK_BYTES / batch * batch;
        let tasks = (layout.bytes / task_bytes).max(1);
        sys::share(threads, tasks, &|task| {
            let end = if task + 1 == tasks { layout.bytes } else { (task + 1) * task_bytes };
            // SAFETY: each task has its own whole slabs. The last takes the remainder too, so none has
            // less than a batch: `takes` sees to it that the layout has that much.
            unsafe {
                isa.run(Stretch {
                    pattern: &pattern,
                    buffers,
                    bytes: task * task_bytes..end,
                    prefetches,
                })
            }
        });
    }
}

/// # Conditions
/// These bytes of the buffers are whole slabs of the pattern's layout, which no other thread writes.
/// They are at least a *batch*: [`ABREAST`] periods.
struct Stretch<'a> {
    pattern: &'a Pattern,
    buffers: Buffers,
    bytes: Range<usize>,
    prefetches: bool,
}

impl Job for Stretch<'_> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let Pattern { period, draws, lines } = self.pattern;
        let batch = ABREAST * period;
        assert!(self.bytes.len() >= batch);
        for start in self.bytes.clone().step_by(batch) {
            // The last batch is pushed back to end with the stretch, again at the start of a slab.
            let start = start.min(self.bytes.end - batch);
            let later = match self.prefetches {
                true => LaterSlab::at(self.buffers).after(start + SLAB_BYTES_AHEAD),
                false => LaterSlab::NONE,
            };
            for (place, line_draws) in lines {
                later.after(ABREAST * place).prefetch(ABREAST * LINE);
                // SAFETY: the pattern stays within a period, and the batch within the stretch.
                unsafe {
                    let mut built = [L::ZERO; ABREAST];
                    for draw in &draws[line_draws.clone()] {
                        let picks = L::load(draw.picks.as_ptr());
                        let from = self.buffers.src.add(start + draw.lane);
                        for (k, line) in built.iter_mut().enumerate() {
                            *line = line.or_picked(from.add(k * period), picks);
                        }
                    }
                    for (k, line) in built.into_iter().enumerate() {
                        let at = start + k * period + place;
                        line.store(self.buffers.dst.add(at));
                    }
                }
            }
        }
    }
}
