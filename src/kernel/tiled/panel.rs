//! One thread's share of a matrix, walked tile by tile.

use super::cut::Cut;
use super::in_strips::InStrips;
use super::matrix::Matrix;
use super::tile::{Mover, Scratch, Shape, Side, Tile, Writes};
use super::two_pass::TwoPass;
use crate::kernel::isa::{self, Job, Line};
use crate::kernel::recurrence::{OffsetRoom, offset_at};
use crate::kernel::strips::WIDE_UNIT;
use crate::kernel::work::Buffers;
use std::ops::Range;

/// The most rows and columns in a panel. Each column is on its own page of the output, and the
/// TLB must remember those pages from one row of tiles to the next.
pub const PANEL_ROWS: usize = 512;
pub const PANEL_COLUMNS: usize = 2048;

/// `0..total` in the fewest parts of at most `limit`, whose sizes differ by at most one. From a
/// limit of 3, no part is a single item unless there is only one.
#[derive(Clone, Copy)]
pub struct Parts {
    pub count: usize,
    size: usize,
    longer: usize,
}

impl Parts {
    #[inline(always)]
    pub fn new(total: usize, limit: usize) -> Self {
        if total <= limit {
            return Self { count: 1, size: total, longer: 0 };
        }
        let count = total.div_ceil(limit);
        Self { count, size: total / count, longer: total % count }
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Range<usize> {
        let start = |index: usize| index * self.size + index.min(self.longer);
        start(index)..start(index + 1)
    }
}

/// One task: the same rectangle in each of some slabs.
pub struct Panel<'a> {
    pub matrix: &'a Matrix<'a>,
    pub buffers: Buffers,
    pub shape: Shape,
    pub rows: (usize, Cut),
    pub columns: (usize, Cut),
    pub slabs: Range<usize>,
    pub prefetch: bool,
    pub writes: Writes,
}

impl Panel<'_> {
    /// # Safety
    /// The panel is this thread's alone, and `M` takes its unit and shape.
    #[inline(always)]
    unsafe fn transpose<M: Mover>(&self) {
        let Matrix { unit, height, width, .. } = *self.matrix;
        let ((first_row, rows), (first_column, columns)) = (self.rows, self.columns);
        let (mut row_room, mut column_room) =
            (OffsetRoom::<{ 2 * PANEL_ROWS }>::new(), OffsetRoom::<PANEL_COLUMNS>::new());
        let rows =
            Side { cut: rows, offsets: row_room.table(self.matrix.rows, first_row, rows.len) };
        let columns = Side {
            cut: columns,
            offsets: column_room.table(&self.matrix.columns, first_column, columns.len),
        };
        let row_tiles = Parts::new(rows.cut.blocks(), self.shape.row_blocks);
        let column_tiles = Parts::new(columns.cut.blocks(), self.shape.column_blocks);
        let tile_at = |slab: usize, row_tile: usize, column_tile: usize| {
            let (down, across) = (row_tiles.get(row_tile), column_tiles.get(column_tile));
            let (row, rows) = rows.part(down.start, down.end);
            let (column, columns) = columns.part(across.start, across.end);
            let from = offset_at(self.matrix.slabs, slab) + (first_column + column) * unit;
            let to = (slab * height * width + first_row + row) * unit;
            let (src, dst) =
                (self.buffers.src.wrapping_add(from), self.buffers.dst.wrapping_add(to));
            // Blocks that overlap write some lines twice, and a line that has been streamed may not
            // be touched again before a fence.
            let writes = match self.writes {
                Writes::Streamed if rows.cut.overlaps() || columns.cut.overlaps() => {
                    Writes::Congruent
                }
                writes => writes,
            };
            Tile { src, dst, unit, rows, columns, writes }
        };

        let mut scratch = Scratch::new();
        let (mut slab, mut row_tile, mut column_tile) = (self.slabs.start, 0, 0);
        let mut next = Some(tile_at(slab, 0, 0));
        while let Some(tile) = next {
            column_tile += 1;
            if column_tile == column_tiles.count {
                (row_tile, column_tile) = (row_tile + 1, 0);
            }
            if row_tile == row_tiles.count {
                (slab, row_tile) = (slab + 1, 0);
            }
            next = (slab < self.slabs.end).then(|| tile_at(slab, row_tile, column_tile));
            let ahead = next.as_ref().filter(|_| self.prefetch);
            // SAFETY: the tile lies in the panel, and is cut to the mover's shape.
            unsafe { M::transpose(&tile, ahead, &mut scratch) }
        }
        if self.writes == Writes::Streamed {
            isa::fence();
        }
    }
}

/// # Safety
/// As for [`Panel::transpose`].
#[inline(never)]
pub unsafe fn in_units<M: Mover>(panel: &Panel) {
    // SAFETY: passed on from the caller.
    unsafe { panel.transpose::<M>() }
}

/// A panel whose blocks have a side of one line.
pub struct InLines<'a, const UNIT: usize, const K: usize>(pub &'a Panel<'a>);

impl<const UNIT: usize, const K: usize> Job for InLines<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        // SAFETY: passed on from the caller.
        unsafe {
            if const { UNIT < WIDE_UNIT } {
                self.0.transpose::<TwoPass<L, UNIT, K>>();
            } else {
                self.0.transpose::<InStrips<L, UNIT, K>>();
            }
        }
    }
}

/// A panel of narrow units, whose blocks have a side of one lane.
pub struct InLanes<'a, const UNIT: usize, const K: usize>(pub &'a Panel<'a>);

impl<const UNIT: usize, const K: usize> Job for InLanes<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        // SAFETY: passed on from the caller.
        unsafe { self.0.transpose::<InStrips<L, UNIT, K>>() }
    }
}
