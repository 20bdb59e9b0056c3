//! What can move a matrix's tiles, and the tiles that suit each.

use super::matrix::Matrix;
use super::tile::{Scratch, Writes};
use crate::kernel::isa::{Isa, LANE, LINE};

/// The most blocks along either side of a tile of [`TileMover::TwoPass`]. Realigned sides have 2^k + 1
/// blocks, which this divides more evenly than 8.
pub const MAX_BLOCKS: usize = 9;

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
    /// A diagonal cannot, as its last band may overlap another, and a streamed line is written once.
    pub fn can_stream(self) -> bool {
        matches!(self, Self::OnePass(_) | Self::TwoPass(_))
    }

    pub fn shape(self, &Matrix { unit, height, breadth, .. }: &Matrix, writes: Writes) -> Shape {
        let (line, streams) = (LINE / unit.next_power_of_two(), writes == Writes::Streamed);
        let (block, row_blocks, column_blocks) = match (self, unit) {
            // From memory, the processor's prefetcher follows only about 32 rows at once.
            (Self::OnePass(_), _) if streams => (line, 4, 8),
            (Self::TwoPass(_), _) if streams => (line, 4, 4),
            // Other lines are fetched before they are written, which is quicker in long runs of the
            // output. But a scratch must stay near the size of L1.
            (Self::OnePass(_) | Self::OnePassDiagonally(_), _) => (line, 16, 4),
            (Self::TwoPass(_), 3 | 4) => (line, MAX_BLOCKS, 4),
            (Self::TwoPass(_), 2) => (line, MAX_BLOCKS, 2),
            (Self::TwoPass(_), _) => (line, 4, 2),
            (Self::InSquares(_), _) => (LANE / unit, 16, 16),
            (Self::Units(_), _) => {
                // Runs of four lines or eight units, unless that outgrows half the scratch.
                let side = (4 * LINE / unit).max(8).min((Scratch::BYTES / 2 / unit).isqrt());
                let side = side.clamp(1, 128);
                // Where the matrix is narrower than that, the tile is longer.
                let along = |across: usize| (side * side / across.min(side)).min(512);
                (1, along(breadth), along(height))
            }
        };
        Shape { block, row_blocks, column_blocks }
    }
}
