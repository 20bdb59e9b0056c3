//! Short slabs in any radices, moved in strips. The recurrence writes their tables for each call.

use super::batches;
use super::strips::{self, Kind, Tables, Walk};
use crate::kernel::isa::{self, Isa, Job, LANE, LINE, Line};
use crate::kernel::matrix::Matrix;
use crate::kernel::recurrence::{Table, count};
use crate::kernel::registers::with_width;
use crate::kernel::work::{Buffers, Settings};
use crate::order::Layout;

/// The longest slab: what a table of 16-bit offsets can reach.
const MAX_BYTES: usize = 64 << 10;
/// The most rows or columns, which bounds the stack.
const MAX_SIDE: usize = 2048;
/// Lines this far apart share a set of L1, which can be relied on for this many.
const SET_STRIDE: usize = 4096;
const WAYS: usize = 8;
/// In loads and stores, what setting out on a slab takes. Moving one unit alone takes 3.
const COST_OF_A_SLAB: usize = 36;
/// How far ahead slabs are prefetched, as the processor sees no pattern within one.
const AHEAD: usize = 4 << 10;

/// A way to see a slab as a matrix.
#[derive(Clone, Copy)]
pub struct Split {
    /// How many digits count the rows.
    digits: usize,
    in_lines: bool,
}

impl Split {
    /// The one that takes the fewest loads and stores, if any beats moving the units one by one.
    pub fn cheapest(layout: &Layout) -> Option<Self> {
        let (unit, len) = (layout.unit, count(layout.axis));
        let bytes = len * unit;
        let crowds_a_set = bytes > WAYS * SET_STRIDE && bytes.is_multiple_of(SET_STRIDE);
        if !matches!(unit, 1 | 2 | 4 | 8 | 16) || bytes > MAX_BYTES || crowds_a_set {
            return None;
        }
        let (k, shift) = (LANE / unit, (LANE / unit).ilog2());
        // How many blocks of `lanes` cover a side. There are none if it is shorter than one.
        let blocks = |side: usize, lanes: u32| match side >> (shift + lanes.ilog2()) {
            0 => None,
            _ => Some(((side - 1) >> (shift + lanes.ilog2())) + 1),
        };
        let (mut best, mut least, mut height) = (None, (3 * len).saturating_sub(COST_OF_A_SLAB), 1);
        for digits in 1..layout.axis.len() {
            height *= layout.axis[digits - 1].radix;
            let width = layout.axis[digits - 1].stride >> unit.ilog2();
            if height.max(width) > MAX_SIDE {
                continue;
            }
            let strips = blocks(height, 4).zip(blocks(width, 2));
            let squares = blocks(height, 1).zip(blocks(width, 1));
            // A strip finds its rows once, and each run has a line at its ends to store twice.
            let (finding_rows, a_block, a_square, ends) = (6 * k, 10 * k + 2, 4 * k + 2, 4 * width);
            let as_strips =
                strips.map(|(down, across)| down * (finding_rows + across * a_block) + ends);
            let as_squares = squares.map(|(down, across)| down * across * a_square);
            for (in_lines, cost) in [(true, as_strips), (false, as_squares)] {
                if let Some(cost) = cost.filter(|&cost| cost < least) {
                    (best, least) = (Some(Self { digits, in_lines }), cost);
                }
            }
        }
        best
    }
}

/// # Safety
/// `buffers` is valid for the layout, and `split` was made for it.
#[inline(never)]
pub unsafe fn transpose(
    isa: Isa,
    split: Split,
    layout: &Layout,
    buffers: Buffers,
    settings: Settings,
) {
    let matrix = Matrix::new(layout, split.digits);
    let [rows, columns] = &mut [Table::<MAX_SIDE, u16>::new(), Table::new()];
    let rows = rows.fill(matrix.rows, 0, matrix.height);
    let columns = columns.fill(&matrix.columns, 0, matrix.width);
    batches::for_each(layout, buffers, settings, |slabs, buffers| {
        let (in_lines, prefetch) = (split.in_lines, settings.stream);
        // SAFETY: each batch has its own slabs of the output, and the split has sides long enough.
        unsafe {
            with_width!(layout.unit, WIDTH, K => {
                isa.run(Batch::<WIDTH, K> { rows, columns, slabs, buffers, in_lines, prefetch })
            })
        }
    });
}

struct Batch<'a, const WIDTH: usize, const K: usize> {
    rows: &'a [u16],
    columns: &'a [u16],
    slabs: &'a [usize],
    buffers: Buffers,
    in_lines: bool,
    prefetch: bool,
}

impl<const WIDTH: usize, const K: usize> Job for Batch<'_, WIDTH, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let Self { rows, columns, slabs, buffers: Buffers { src, mut dst }, .. } = self;
        let (tables, bytes) =
            (Tables { rows, columns, kind: Kind::Any }, rows.len() * columns.len() * WIDTH);
        // Runs of two lines or one would be all ends.
        let walk = if rows.len() * WIDTH > 2 * LINE { Walk::Shifted } else { Walk::Plain };
        let ahead = AHEAD.div_ceil(bytes);
        for (place, &slab) in slabs.iter().enumerate() {
            if let (true, Some(&later)) = (self.prefetch, slabs.get(place + ahead)) {
                for at in (0..bytes).step_by(LINE) {
                    isa::prefetch(src.wrapping_add(later + at));
                    isa::prefetch(dst.wrapping_add(ahead * bytes + at));
                }
            }
            // SAFETY: passed on from the caller.
            unsafe {
                if self.in_lines {
                    strips::in_lines::<L, WIDTH, K>(tables, src.add(slab), dst, walk);
                } else {
                    strips::in_lanes::<L::Lane, WIDTH, K>(tables, src.add(slab), dst);
                }
                dst = dst.add(bytes);
            }
        }
    }
}
