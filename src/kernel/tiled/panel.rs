//! One thread's share of a matrix, walked tile by tile.

use super::cut::{Cut, Parts};
use super::matrix::Matrix;
use super::plan::{MOST_COLUMNS, MOST_ROWS, Panel, Plan};
use super::tile::{Scratch, Side, Tile, Writes};
use crate::kernel::isa;
use crate::kernel::recurrence::{OffsetRoom, offset_at};
use crate::kernel::work::Buffers;

/// The tiles of a panel. They are *valid*, each as a [`Tile`], when the plan was made for these
/// buffers, those are valid for its layout, and no other thread moves the panel.
pub struct Tiles<'a> {
    pub plan: &'a Plan<'a>,
    pub panel: Panel,
    pub buffers: Buffers,
    pub prefetch: bool,
}

impl Tiles<'_> {
    /// Calls `mover` with each tile, the tile to prefetch meanwhile, and a scratch. Then it fences.
    /// It is inlined into each mover: a call for each tile would cost thin tiles a quarter more.
    #[inline(always)]
    pub fn for_each(&self, mover: impl Fn(&Tile, Option<&Tile>, &mut Scratch)) {
        let &Self { plan, panel: Panel { rows, columns, ref slabs }, buffers, prefetch } = self;
        let ((first_row, rows), (first_column, columns)) = (rows, columns);
        let matrix @ &Matrix { unit, height, breadth, .. } = &plan.matrix;
        // A streamed line may not be touched again before the fence, so no two tiles may overlap.
        let streams = plan.writes == Writes::Streamed;
        let tiles =
            |cut: Cut, most| if streams { cut.apart(most) } else { Parts::new(cut.blocks(), most) };
        let row_tiles = tiles(rows, plan.shape.row_blocks);
        let column_tiles = tiles(columns, plan.shape.column_blocks);
        let (mut row_room, mut column_room) =
            (OffsetRoom::<MOST_ROWS>::new(), OffsetRoom::<MOST_COLUMNS>::new());
        let rows = Side { cut: rows, offsets: row_room.table(matrix.rows, first_row, rows.len) };
        let offsets = column_room.table(&matrix.columns, first_column, columns.len);
        let columns = Side { cut: columns, offsets };
        let tile_at = |slab: usize, row_tile: usize, column_tile: usize| {
            let (row, rows) = rows.part(row_tiles.get(row_tile));
            let (column, columns) = columns.part(column_tiles.get(column_tile));
            let from = offset_at(matrix.slabs, slab) + (first_column + column) * unit;
            let to = (slab * height * breadth + first_row + row) * unit;
            // Nor may two blocks of a streamed tile.
            let overlaps = rows.cut.overlaps() || columns.cut.overlaps();
            let writes = if streams && overlaps { Writes::Congruent } else { plan.writes };
            Tile { buffers: buffers.at(from, to), unit, rows, columns, writes }
        };

        let mut scratch = Scratch::new();
        let (mut slab, mut row_tile, mut column_tile) = (slabs.start, 0, 0);
        let mut next = Some(tile_at(slab, 0, 0));
        while let Some(tile) = next {
            column_tile += 1;
            if column_tile == column_tiles.count {
                (row_tile, column_tile) = (row_tile + 1, 0);
            }
            if row_tile == row_tiles.count {
                (slab, row_tile) = (slab + 1, 0);
            }
            next = (slab < slabs.end).then(|| tile_at(slab, row_tile, column_tile));
            mover(&tile, next.as_ref().filter(|_| prefetch), &mut scratch);
        }
        if streams {
            isa::fence();
        }
    }
}
