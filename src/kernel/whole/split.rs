//! The choice of a way to see a slab as a matrix.
//!
//! The compiler runs this too, which is why it has `while` loops and no iterators.

use crate::kernel::tuning::{
    L1_BYTES, MOST_BYTES_SINGLY, MOST_UNITS_SINGLY, SHARED_LINE_COST, SLAB_COST, TILED_FROM,
    UNIT_COST, WIDE_UNIT,
};
use crate::kernel::{isa::LANE, walk::Walk, walk::is_crowded};
use crate::radices::Digit;

/// The most rows and columns together, which bounds the stack that their tables take.
pub const MAX_ENTRIES: usize = 2080;

/// How a matrix is moved, and so what a block of it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    /// A line's worth of rows, by two lanes' worth of columns.
    Strips,
    /// The same, in a matrix that is first cut into bands of columns.
    Bands(Walk),
    /// A square with a side of one lane.
    Squares,
    /// One unit of any size. The matrix is then a single column. Lists such as `[2 512]` come to this
    /// too, if every split leaves a side shorter than a lane.
    Unit,
}

/// A slab as a matrix: its low digits count the rows, and its high digits the columns.
#[derive(Clone, Copy)]
pub struct Split {
    pub row_digits: usize,
    pub height: usize,
    pub breadth: usize,
    pub way: Way,
}

impl Split {
    /// The one that costs least, unless the slab is too long for any. Vectors may be used only if
    /// the unit divides a lane.
    #[inline(always)]
    pub const fn cheapest(unit: usize, axis: &[Digit], may_use_vectors: bool) -> Option<Self> {
        debug_assert!(!may_use_vectors || LANE.is_multiple_of(unit));
        let (k, len) = (LANE / unit, axis[0].radix * axis[0].stride / unit);
        let (mut best, mut least) = (None, (len * UNIT_COST).saturating_sub(SLAB_COST));
        let (bytes, [first, last]) = (len * unit, [axis[0], axis[axis.len() - 1]]);
        let strips = match unit >= WIDE_UNIT && bytes > L1_BYTES || bytes >= TILED_FROM {
            // These are the distances between neighbouring rows, and between neighbouring columns.
            true if is_crowded(first.stride) && is_crowded(bytes / last.radix) => {
                Way::Bands(Walk::Diagonal)
            }
            true => Way::Bands(Walk::Straight),
            false => Way::Strips,
        };
        let (mut row_digits, mut height) = (0, 1);
        while may_use_vectors && row_digits + 1 < axis.len() {
            // A digit's stride spans all that the later digits count, which is one row.
            let (breadth, radix) = (axis[row_digits].stride / unit, axis[row_digits].radix);
            (row_digits, height) = (row_digits + 1, height * radix);
            if height >= k && breadth >= k && height + breadth <= MAX_ENTRIES {
                let (way, cost) = way_and_cost(k, height, breadth, strips);
                if cost < least {
                    (best, least) = (Some(Self { row_digits, height, breadth, way }), cost);
                }
            }
        }
        if best.is_none() && len <= MOST_UNITS_SINGLY && len * unit <= MOST_BYTES_SINGLY {
            best = Some(Self { row_digits: axis.len(), height: len, breadth: 1, way: Way::Unit });
        }
        best
    }
}

/// The way with the largest blocks that fit the matrix, and what moving the matrix then costs. A lane holds `k`
/// units, and each side has at least as many. `strips` is the way if strips fit.
#[inline(always)]
const fn way_and_cost(k: usize, height: usize, breadth: usize, strips: Way) -> (Way, usize) {
    const fn blocks(side: usize, block: usize) -> usize {
        (side - 1) / block + 1
    }
    if height < 4 * k || breadth < 2 * k {
        // A square has `k` each of row offsets, loads, column offsets and stores, and its loop.
        return (Way::Squares, blocks(height, k) * blocks(breadth, k) * (4 * k + 2));
    }
    // A strip finds its `4·k` rows once. More than 16 do not fit in registers, and go by way of the
    // stack. Beyond L1, their shared lines are fetched twice over.
    let per_row = match strips {
        Way::Strips if k > 4 => 2,
        Way::Strips => 1,
        _ => 1 + SHARED_LINE_COST,
    };
    // A block has `4·k` loads, `2·k` column offsets, `4·k` stores, and its loop.
    let strip = 6 * k * per_row + blocks(breadth, 2 * k) * (10 * k + 2);
    // Columns of whole lines are shifted, and then store their shared lines in twice the pieces.
    let column = SHARED_LINE_COST * if height.is_multiple_of(4 * k) { 2 } else { 1 };
    (strips, blocks(height, 4 * k) * strip + breadth * column)
}
