//! Tiles of narrow units that go straight to the output, in squares with a side of one lane.

use super::panel::Tiles;
use crate::kernel::isa::{Job, Line};
use crate::kernel::strips;
use crate::kernel::work::LaterSlab;

/// Moves each tile, once it has prefetched the next.
///
/// # Conditions
/// The tiles are valid, and have units of `UNIT` bytes in blocks of `K`.
pub struct InSquares<'a, const UNIT: usize, const K: usize>(pub &'a Tiles<'a>);

impl<const UNIT: usize, const K: usize> Job for InSquares<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        self.0.for_each(
            #[inline(always)]
            |tile, next, _| {
                debug_assert!(tile.has_blocks(UNIT, K));
                if let Some(next) = next {
                    (0..next.rows.cut.len).for_each(|row| next.prefetch_rows::<1>(row));
                    (0..next.columns.cut.len).for_each(|column| next.prefetch_columns::<1>(column));
                }
                // SAFETY: a valid tile has valid tables, with at least a block of `K` on each side.
                unsafe {
                    strips::in_squares::<L::Lane, UNIT, K>(
                        tile.tables(),
                        tile.buffers,
                        LaterSlab::NONE,
                    )
                }
            },
        );
    }
}
