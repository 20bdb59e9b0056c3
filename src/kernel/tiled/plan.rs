//! Fitting the tiles to the addresses of one call: where blocks start, the kind of store, and the panels.

use super::Tiled;
use super::cut::{Cut, FEWEST_APART, Parts};
use super::matrix::Matrix;
use super::mover::{LONGEST_SIDE, Shape, TileMover};
use super::tile::Writes;
use crate::kernel::isa::LINE;
use crate::kernel::recurrence::count;
use crate::kernel::tuning::{
    PANEL_COLUMN_BYTES, PANEL_COLUMN_SHARE, PANEL_ROW_BYTES, REALIGNED_FROM, TASK_BYTES,
};
use crate::order::Layout;
use std::ops::Range;

/// The most rows and columns in a panel. Each column is on its own page of the output, and the
/// TLB must remember those pages from one row of tiles to the next.
pub const MOST_ROWS: usize = ROWS + LONGEST_SIDE;
pub const MOST_COLUMNS: usize = 2048;
/// The rows that a panel aims at. Rounding up to whole tiles may add nearly a tile.
const ROWS: usize = 512;

const _: () = {
    assert!(LONGEST_SIDE <= MOST_COLUMNS, "a panel must hold a tile");
    assert!(PANEL_ROW_BYTES >= FEWEST_APART * LINE, "narrower panels could overlap");
    assert!(PANEL_COLUMN_BYTES.0 <= PANEL_COLUMN_BYTES.1, "these are the least and the most");
};

/// How to move a layout between buffers at two given addresses.
///
/// Its panels cover the output, no two share a unit, and none has more than [`MOST_ROWS`] or
/// [`MOST_COLUMNS`].
pub struct Plan<'a> {
    pub matrix: Matrix<'a>,
    pub shape: Shape,
    pub writes: Writes,
    rows: Cut,
    columns: Cut,
    row_panels: Parts,
    column_panels: Parts,
    slab_groups: Parts,
}

/// One task: the same rectangle in each of some slabs. Each side is its first unit and its cut.
pub struct Panel {
    pub rows: (usize, Cut),
    pub columns: (usize, Cut),
    pub slabs: Range<usize>,
}

impl<'a> Plan<'a> {
    pub fn new(
        layout: &Layout<'a>,
        [src, dst]: [usize; 2],
        Tiled { mover, streams, .. }: Tiled,
    ) -> Self {
        let matrix = Matrix::squarest(layout);
        let Matrix { unit, height, breadth, .. } = matrix;
        let (row_skew, column_skew) = match mover {
            // Strips read less than a line of a row at once, so they need not start on one.
            TileMover::OnePass(_) | TileMover::OnePassDiagonally(_) => {
                (skew(unit, height, dst), None)
            }
            TileMover::TwoPass(_) if unit != 3 => {
                (skew(unit, height, dst), skew(unit, breadth, src))
            }
            _ => (None, None),
        };
        let writes = match row_skew {
            None => Writes::Ragged,
            Some(_) if streams && mover.can_stream() => Writes::Streamed,
            Some(_) => Writes::Congruent,
        };
        let shape = mover.shape(&matrix, writes);
        assert!(height.min(breadth) >= shape.block);
        let rows = Cut { len: height, block: shape.block, skew: row_skew.unwrap_or(0) };
        let columns = Cut { len: breadth, block: shape.block, skew: column_skew.unwrap_or(0) };
        let slab_bytes = height * breadth * unit;
        let [row_blocks, column_blocks] = panel_blocks(unit, slab_bytes, shape);
        let (row_panels, column_panels) = (rows.apart(row_blocks), columns.apart(column_blocks));
        let slab_groups = Parts::new(count(layout.slabs), (TASK_BYTES / slab_bytes).max(1));
        Self { matrix, shape, writes, rows, columns, row_panels, column_panels, slab_groups }
    }

    pub fn panels(&self) -> usize {
        self.row_panels.count * self.column_panels.count * self.slab_groups.count
    }

    /// Panels are numbered down the matrix, then across it, and then through the slabs.
    pub fn panel(&self, index: usize) -> Panel {
        let (down, across) = (self.row_panels.count, self.column_panels.count);
        Panel {
            rows: self.rows.part(self.row_panels.get(index % down)),
            columns: self.columns.part(self.column_panels.get(index / down % across)),
            slabs: self.slab_groups.get(index / down / across),
        }
    }
}

/// The skew that puts the blocks of runs of `len` units on lines, if one serves all the runs. The
/// first run is at `address`.
fn skew(unit: usize, len: usize, address: usize) -> Option<usize> {
    let (bytes, past_line) = (len * unit, address % LINE);
    let pays = past_line == 0 || bytes >= REALIGNED_FROM;
    let possible = bytes.is_multiple_of(LINE) && past_line.is_multiple_of(unit);
    (pays && possible).then(|| past_line / unit)
}

/// The most blocks down a panel, and across it. Each is enough for a tile.
pub fn panel_blocks(unit: usize, slab_bytes: usize, shape: Shape) -> [usize; 2] {
    let column_bytes =
        (slab_bytes / PANEL_COLUMN_SHARE).clamp(PANEL_COLUMN_BYTES.0, PANEL_COLUMN_BYTES.1);
    let down = (column_bytes / unit).min(ROWS) / shape.block;
    let across = (PANEL_ROW_BYTES / unit).min(MOST_COLUMNS) / shape.block;
    [down.max(1).next_multiple_of(shape.row_blocks), across.max(shape.column_blocks)]
}
