//! Tiles of wide units, which go straight to the output in strips, as whole slabs do.

use super::cut::Cut;
use super::panel::Tiles;
use super::tile::{Tile, Writes};
use crate::kernel::isa::{Job, Line};
use crate::kernel::strips::{Ahead, strip};
use crate::kernel::walk::{Diagonal, diagonal_band};
use std::ops::Range;

/// Moves each tile strip by strip, while it prefetches the next.
///
/// # Conditions
/// The tiles are valid, and have units of `UNIT` bytes in blocks of `4·K`.
pub struct OnePass<'a, const UNIT: usize, const K: usize>(pub &'a Tiles<'a>);

/// The same, in diagonal descents. Its conditions are those of [`OnePass`].
pub struct OnePassDiagonally<'a, const UNIT: usize, const K: usize>(pub &'a Tiles<'a>);

impl<const UNIT: usize, const K: usize> Job for OnePass<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        self.0.for_each(
            #[inline(always)]
            // SAFETY: the tile is valid.
            |tile, next, _| unsafe { Strips::<UNIT, K>::of(tile, next).move_in_order::<L>() },
        );
    }
}

impl<const UNIT: usize, const K: usize> Job for OnePassDiagonally<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        self.0.for_each(
            #[inline(always)]
            // SAFETY: the tile is valid.
            |tile, next, _| unsafe { Strips::<UNIT, K>::of(tile, next).move_diagonally::<L>() },
        );
    }
}

/// The strips of a tile, which are the rows of its blocks.
struct Strips<'a, const UNIT: usize, const K: usize> {
    tile: &'a Tile<'a>,
    rows: Cut,
    next: Option<&'a Tile<'a>>,
    /// How many of the next tile's columns each strip prefetches.
    share: usize,
}

impl<'a, const UNIT: usize, const K: usize> Strips<'a, UNIT, K> {
    #[inline(always)]
    fn of(tile: &'a Tile, next: Option<&'a Tile>) -> Self {
        debug_assert!(tile.has_blocks(UNIT, 4 * K));
        // As a constant, the block size turns divisions into shifts.
        let rows = Cut { block: 4 * K, ..tile.rows.cut };
        let share = next.map_or(0, |next| next.columns.cut.len.div_ceil(rows.blocks()));
        Self { tile, rows, next, share }
    }

    #[inline(always)]
    fn count(&self) -> usize {
        self.rows.blocks()
    }

    /// # Safety
    /// The processor runs `L`, and the tile is valid.
    #[inline(always)]
    unsafe fn move_in_order<L: Line>(&self) {
        for index in 0..self.count() {
            self.prefetch_share(index);
            // SAFETY: a valid tile is at least a block wide. Each strip is moved once.
            unsafe { self.move_part::<L>(index, 0..self.tile.columns.cut.len) }
        }
    }

    /// # Safety
    /// As for [`move_in_order`](Self::move_in_order).
    #[inline(always)]
    unsafe fn move_diagonally<L: Line>(&self) {
        assert!(self.tile.writes != Writes::Streamed, "no plan streams a diagonal");
        // All bands are equally wide, as asking each for its width takes a tenth longer.
        let bands = Cut { len: self.tile.columns.cut.len, block: diagonal_band(UNIT), skew: 0 };
        assert!(bands.block >= 2 * K);
        if bands.len < bands.block {
            // SAFETY: the conditions are the same. Less than one band has no diagonal.
            return unsafe { self.move_in_order::<L>() };
        }
        for first_band in 0..bands.blocks() {
            for step in Diagonal::from_band(first_band, bands.blocks(), self.count()) {
                if step.band == 0 {
                    self.prefetch_share(step.strip);
                }
                let start = bands.start(step.band);
                // SAFETY: the tile is not streamed. A band is within its columns, and has at least `2·K`.
                unsafe { self.move_part::<L>(step.strip, start..start + bands.block) }
            }
        }
    }

    /// Prefetches one strip's share of the next tile.
    #[inline(always)]
    fn prefetch_share(&self, index: usize) {
        let Some(next) = self.next else { return };
        for group in 0..4 {
            next.prefetch_rows::<K>((4 * index + group) * K);
        }
        for column in 0..self.share {
            next.prefetch_columns::<1>(index * self.share + column);
        }
    }

    /// # Safety
    /// The processor runs `L`. The tile is valid, and has these columns, which are at least `2·K`. If
    /// it is streamed, no part of the strip is moved twice.
    #[inline(always)]
    unsafe fn move_part<L: Line>(&self, index: usize, columns: Range<usize>) {
        let (tile, row) = (self.tile, self.rows.start(index));
        let store = tile.store_at(row);
        // SAFETY: a valid tile has valid tables, and a row of its blocks is a strip. `store_at` streams
        // only what starts on lines and overlaps no other strip.
        unsafe {
            strip::<L, UNIT, K>(tile.tables(), row, columns, tile.buffers, store, Ahead::NOTHING)
        }
    }
}
