//! The choice of what moves a matrix's tiles, and the tiles that suit it.

use super::matrix::Matrix;
use super::tile::{Scratch, Writes};
use crate::kernel::isa::{Isa, LANE, LINE};
use crate::kernel::tuning::{MOST_COVER, WIDE_UNIT};

/// The most blocks along either side of a tile of [`Mover::TwoPass`]. Realigned sides have 2^k + 1
/// blocks, which this divides more evenly than 8.
pub const MAX_BLOCKS: usize = 9;

/// What moves the tiles. Each is in the module of its name.
#[derive(Clone, Copy, Debug)]
pub enum Mover {
    /// For units of 8 or 16 bytes.
    OnePass(Isa),
    /// For units of 1 to 4 bytes.
    TwoPass(Isa),
    /// For units of 1, 2 or 4 bytes, in a matrix that blocks of a line do not fit.
    InSquares(Isa),
    Units,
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

impl Mover {
    /// The one with the widest blocks that fit the matrix, without too much overlap.
    pub fn of(&Matrix { unit, height, breadth, .. }: &Matrix, isa: Option<Isa>) -> Self {
        let fits = |block_bytes: usize| {
            let covered = |side: usize| side.next_multiple_of(block_bytes) as f64 / side as f64;
            height.min(breadth) * unit >= block_bytes
                && covered(height * unit) * covered(breadth * unit) <= MOST_COVER
        };
        match (isa, unit) {
            (Some(isa), WIDE_UNIT | LANE) if fits(LINE) => Self::OnePass(isa),
            (Some(isa), 1 | 2 | 4) if fits(LINE) => Self::TwoPass(isa),
            (Some(isa), 3) if fits(LINE / 4 * 3) => Self::TwoPass(isa),
            (Some(isa), 1 | 2 | 4) if fits(LANE) => Self::InSquares(isa),
            _ => Self::Units,
        }
    }

    pub fn shape(self, &Matrix { unit, height, breadth, .. }: &Matrix, writes: Writes) -> Shape {
        let (line, streams) = (LINE / unit.next_power_of_two(), writes == Writes::Streamed);
        let (block, row_blocks, column_blocks) = match (self, unit) {
            // From memory, the processor's prefetcher follows only about 32 rows at once.
            (Self::OnePass(_), _) if streams => (line, 4, 8),
            (Self::TwoPass(_), _) if streams => (line, 4, 4),
            // Other lines are fetched before they are written, which is quicker in long runs of the
            // output. But a scratch must stay near the size of L1.
            (Self::OnePass(_), _) => (line, 16, 4),
            (Self::TwoPass(_), 3 | 4) => (line, MAX_BLOCKS, 4),
            (Self::TwoPass(_), 2) => (line, MAX_BLOCKS, 2),
            (Self::TwoPass(_), _) => (line, 4, 2),
            (Self::InSquares(_), _) => (LANE / unit, 16, 16),
            (Self::Units, _) => {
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
