//! What can move a matrix's tiles, and the tiles that suit each.

use super::cut::FEWEST_APART;
use super::matrix::Matrix;
use super::tile::{Scratch, Writes};
use crate::kernel::isa::{Isa, LANE, LINE};
use crate::kernel::tuning::UNITS_STAGED_UP_TO;

/// The most blocks along either side of a tile of [`TileMover::TwoPass`]. Realigned sides have 2^k + 1
/// blocks, which this divides more evenly than 8.
pub const MAX_BLOCKS: usize = 9;
/// The most units along either side of any tile.
pub const LONGEST_SIDE: usize = 512;

/// What moves the tiles.
#[derive(Clone, Copy, Debug)]
pub enum TileMover {
    /// For units of 8 or 16 bytes.
    OnePass(Isa),
    OnePassDiagonally(Isa),
    /// For units of 1 to 4 bytes.
    TwoPass(Isa),
    /// For units of 1, 2 or 4 bytes, in a matrix that blocks of a line do not fit.
    InSquares(Isa),
    /// For any unit.
    Units(Sweep),
}

/// The order in which a tile's units are moved.
#[derive(Clone, Copy, Debug)]
pub enum Sweep {
    ByRows,
    ByColumns,
    /// By columns, from a copy of the rows.
    ThroughScratch,
}

/// The sizes that suit a mover.
#[derive(Clone, Copy)]
pub struct Shape {
    /// The side of the square that it moves at once, in units.
    pub block: usize,
    /// The most blocks down one tile.
    pub row_blocks: usize,
    /// The most blocks across one tile.
    pub column_blocks: usize,
}

impl TileMover {
    /// Whether it can write the output around the caches. Each line must then be written only once. A
    /// diagonal's last band may overlap its neighbour, and so write some lines twice.
    pub fn can_stream(self) -> bool {
        matches!(self, Self::OnePass(_) | Self::TwoPass(_))
    }

    pub fn shape(self, matrix: &Matrix, writes: Writes) -> Shape {
        let (unit, streams) = (matrix.unit, writes == Writes::Streamed);
        let (block, [row_blocks, column_blocks]) = match self {
            Self::OnePass(_) if streams => (units_in_line(unit), STREAMED_ONE_PASS_BLOCKS),
            Self::OnePass(_) | Self::OnePassDiagonally(_) => (units_in_line(unit), ONE_PASS_BLOCKS),
            Self::TwoPass(_) if streams => (units_in_line(unit), STREAMED_TWO_PASS_BLOCKS),
            Self::TwoPass(_) => (units_in_line(unit), two_pass_blocks(unit)),
            Self::InSquares(_) => (LANE / unit, IN_SQUARES_BLOCKS),
            Self::Units(_) => (1, sides_in_units(matrix)),
        };
        Shape { block, row_blocks, column_blocks }
    }
}

/// In registers, a unit of 3 bytes takes 4.
const fn units_in_line(unit: usize) -> usize {
    LINE / unit.next_power_of_two()
}

// The most blocks down a tile, and across it. From memory, the processor's prefetcher follows only
// about 32 rows at once.
const STREAMED_ONE_PASS_BLOCKS: [usize; 2] = [4, 8];
const STREAMED_TWO_PASS_BLOCKS: [usize; 2] = [4, 4];
// Lines that are not streamed are fetched before they are written, which is quicker in long runs of the output.
const ONE_PASS_BLOCKS: [usize; 2] = [16, 4];
const IN_SQUARES_BLOCKS: [usize; 2] = [16, 16];

/// The same, but what a tile takes of the scratch must stay near the size of L1.
const fn two_pass_blocks(unit: usize) -> [usize; 2] {
    match unit {
        1 => [4, 2],
        2 => [MAX_BLOCKS, 2],
        _ => [MAX_BLOCKS, 4],
    }
}

/// A tile whose units are moved one by one aims at runs of so many bytes, and within so many units.
const RUN_BYTES: usize = 4 * LINE;
const RUN_UNITS: [usize; 2] = [8, 128];
/// Such a tile has no more bytes than this, unless it is one unit.
const UNIT_TILE_BYTES: usize = Scratch::BYTES / 2;

/// The most rows and columns in a tile whose units are moved one by one.
fn sides_in_units(&Matrix { unit, height, breadth, .. }: &Matrix) -> [usize; 2] {
    let run = (RUN_BYTES / unit).clamp(RUN_UNITS[0], RUN_UNITS[1]);
    let side = run.min((UNIT_TILE_BYTES / unit).isqrt()).max(1);
    // Where the matrix is narrower than that, the tile is longer.
    [breadth, height].map(|across| (side * side / across.min(side)).min(LONGEST_SIDE))
}

const _: () = {
    const fn check_sides([down, across]: [usize; 2], block: usize, is_streamed: bool) {
        assert!(
            down * block <= LONGEST_SIDE && across * block <= LONGEST_SIDE,
            "a panel must hold a tile"
        );
        assert!(down >= FEWEST_APART, "panels are one or more tiles high, and must not overlap");
        assert!(
            across >= if is_streamed { FEWEST_APART } else { 1 },
            "streamed tiles must not overlap"
        );
    }
    const fn check_two_pass(blocks @ [down, across]: [usize; 2], unit: usize, is_streamed: bool) {
        check_sides(blocks, units_in_line(unit), is_streamed);
        assert!(
            down <= MAX_BLOCKS && across <= MAX_BLOCKS,
            "two passes keep the start of each block"
        );
        assert!(
            down * across * units_in_line(unit) * LINE <= Scratch::BYTES,
            "the scratch must hold a tile"
        );
    }
    check_sides(STREAMED_ONE_PASS_BLOCKS, units_in_line(8), true);
    check_sides(ONE_PASS_BLOCKS, units_in_line(8), false);
    check_sides(IN_SQUARES_BLOCKS, LANE, false);
    let mut unit = 1;
    while unit <= 4 {
        check_two_pass(STREAMED_TWO_PASS_BLOCKS, unit, true);
        check_two_pass(two_pass_blocks(unit), unit, false);
        unit += 1;
    }
    assert!(UNIT_TILE_BYTES <= Scratch::BYTES, "the scratch must hold a tile");
    assert!(UNITS_STAGED_UP_TO <= UNIT_TILE_BYTES, "the scratch must hold a unit");
    assert!(RUN_UNITS[0] <= RUN_UNITS[1], "these are the least and the most");
};
