//! The ways to see a slab as a matrix, and what each costs.
//!
//! The compiler runs this too, which is why it has `while` loops and no iterators.

use crate::kernel::isa::LANE;
use crate::kernel::tuning::{
    MOST_BYTES_ONE_BY_ONE, MOST_UNITS_ONE_BY_ONE, SHARED_LINE_COST, SLAB_COST, UNIT_COST,
};
use crate::radices::Digit;

/// The most rows and columns together, which bounds the stack that their tables take.
pub const MAX_ENTRIES: usize = 2080;

const _: () = {
    assert!(
        MOST_UNITS_ONE_BY_ONE < MAX_ENTRIES,
        "the tables must hold an entry for each unit, and one for the column"
    );
    assert!(MOST_BYTES_ONE_BY_ONE < 1 << 30, "the tables' entries have 32 bits");
};

/// What is moved at once.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    /// A line's worth of rows, by two lanes' worth of columns.
    Strips,
    /// A square with a side of one lane.
    Squares,
    /// One unit of any size. The matrix is then a single column. Lists such as `[2 512]` come to this
    /// too, if every split leaves a side shorter than a lane.
    Units,
}

/// A slab as a matrix: its low digits count the rows, and its high digits the columns.
#[derive(Clone, Copy, Debug)]
pub struct Split {
    pub row_digits: usize,
    pub height: usize,
    pub breadth: usize,
}

impl Split {
    /// The one that costs least, unless the slab is too long for any. The unit divides a lane.
    #[inline(always)]
    pub const fn cheapest(unit: usize, axis: &[Digit], is_banded: bool) -> Option<(Self, Way)> {
        debug_assert!(LANE.is_multiple_of(unit));
        let (k, len) = (LANE / unit, axis[0].radix * axis[0].stride / unit);
        let (mut best, mut least) = (None, (len * UNIT_COST).saturating_sub(SLAB_COST));
        let (mut row_digits, mut height) = (0, 1);
        while row_digits + 1 < axis.len() {
            // A digit's stride spans all that the later digits count, which is one row.
            let (breadth, radix) = (axis[row_digits].stride / unit, axis[row_digits].radix);
            (row_digits, height) = (row_digits + 1, height * radix);
            if height >= k && breadth >= k && height + breadth <= MAX_ENTRIES {
                let (way, cost) = way_and_cost(k, height, breadth, is_banded);
                if cost < least {
                    (best, least) = (Some((Self { row_digits, height, breadth }, way)), cost);
                }
            }
        }
        match (best, Self::single_column(unit, axis)) {
            (None, Some(column)) => Some((column, Way::Units)),
            _ => best,
        }
    }

    /// The one for units of any size, unless the slab is too long to move them one by one.
    #[inline(always)]
    pub const fn single_column(unit: usize, axis: &[Digit]) -> Option<Self> {
        let bytes = axis[0].radix * axis[0].stride;
        if bytes > MOST_BYTES_ONE_BY_ONE || bytes > MOST_UNITS_ONE_BY_ONE * unit {
            return None;
        }
        Some(Self { row_digits: axis.len(), height: bytes / unit, breadth: 1 })
    }
}

/// The way with the largest blocks that fit the matrix, and what moving the matrix then costs. A lane holds `k`
/// units, and each side has at least as many.
#[inline(always)]
const fn way_and_cost(k: usize, height: usize, breadth: usize, is_banded: bool) -> (Way, usize) {
    const fn blocks(side: usize, block: usize) -> usize {
        (side - 1) / block + 1
    }
    if height < 4 * k || breadth < 2 * k {
        // A square has `k` each of row offsets, loads, column offsets and stores, and its loop.
        return (Way::Squares, blocks(height, k) * blocks(breadth, k) * (4 * k + 2));
    }
    // A strip finds its `4·k` rows once. More than 16 do not fit in registers, and go by way of the
    // stack. Beyond L1, their shared lines are fetched twice over.
    let per_row = match is_banded {
        false if k > 4 => 2,
        false => 1,
        true => 1 + SHARED_LINE_COST,
    };
    // A block has `4·k` loads, `2·k` column offsets, `4·k` stores, and its loop.
    let strip = 6 * k * per_row + blocks(breadth, 2 * k) * (10 * k + 2);
    // Columns of whole lines are shifted, and then store their shared lines in twice the pieces.
    let column = SHARED_LINE_COST * if height.is_multiple_of(4 * k) { 2 } else { 1 };
    (Way::Strips, blocks(height, 4 * k) * strip + breadth * column)
}
