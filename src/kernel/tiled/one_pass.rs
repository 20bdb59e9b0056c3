//! Tiles of wide units, which go straight to the output in strips, as whole slabs do.

use super::cut::Cut;
use super::panel::Tiles;
use super::tile::{Tile, Writes};
use crate::kernel::isa::{Job, Line};
use crate::kernel::{strips::strip, walk};

/// Moves each tile while it prefetches the next.
///
/// # Conditions
/// The tiles are valid, and have units of `UNIT` bytes in blocks of `4·K`.
pub struct OnePass<'a, const UNIT: usize, const K: usize>(pub &'a Tiles<'a>);

impl<const UNIT: usize, const K: usize> Job for OnePass<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        self.0.for_each(
            #[inline(always)]
            |tile, next, _| {
                debug_assert!(tile.has_blocks(UNIT, 4 * K));
                let (band, columns) = (walk::band(UNIT, true), tile.columns.offsets);
                let is_crowded = walk::is_crowded(columns[1].wrapping_sub(columns[0]));
                // SAFETY: the tile is valid, and at least a band wide. Streamed stores meet no set of L1,
                // and may not overlap, so their tile is a single band.
                unsafe {
                    if is_crowded && tile.writes != Writes::Streamed && band <= columns.len() {
                        Self::move_tile::<L>(tile, next, band);
                    } else {
                        Self::move_tile::<L>(tile, next, columns.len());
                    }
                }
            },
        );
    }
}

impl<const UNIT: usize, const K: usize> OnePass<'_, UNIT, K> {
    /// # Safety
    /// The processor runs `L`. The tile meets the conditions, and `band` is from `2·K` to its breadth.
    #[inline(always)]
    unsafe fn move_tile<L: Line>(tile: &Tile, next: Option<&Tile>, band: usize) {
        // As a constant, the block size turns divisions into shifts.
        let rows = Cut { block: 4 * K, ..tile.rows.cut };
        let (strips, bands) = (rows.blocks(), Cut { block: band, ..tile.columns.cut });
        // Each strip prefetches its share of the next tile.
        let share = next.map_or(0, |next| next.columns.cut.len.div_ceil(strips));
        for first in 0..bands.blocks() {
            for [down, across, _] in (0..strips).map(walk::descent(first, bands.blocks(), true)) {
                if let (Some(next), 0) = (next, across) {
                    (0..4).for_each(|group| next.prefetch_rows::<K>((4 * down + group) * K));
                    (0..share).for_each(|k| next.prefetch_columns::<1>(down * share + k));
                }
                let (row, start) = (rows.start(down), bands.start(across));
                let (part, store) = (start..start + band, tile.store_at(row));
                // SAFETY: a valid tile has valid tables, and a row of its blocks is a strip. `store_at` streams
                // only what starts on lines and overlaps nothing.
                unsafe { strip::<L, UNIT, K>(tile.tables(), row, part, tile.buffers, store, None) }
            }
        }
    }
}
