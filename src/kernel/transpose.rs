//! The blocked algorithm: a reversal as the transposition of a matrix with reordered rows.
//!
//! Split an axis into its low digits, which count rows, and its high digits, which count columns.
//! A row is then contiguous in the source, and a column in the output. The matrix is cut into
//! *panels*, each a task for one thread with two small offset tables, and panels into tiles.

use super::isa::{self, Isa, Job, LANE, LINE, Line};
use super::recurrence::{Table, count, offset_at};
use super::tile::{Cut, Mover, Scratch, Shape, Side, Stores, Tile};
use super::units::{self, Units, with_copy};
use super::vectors::{self, Lanes, Squares, TwoPass};
use super::{Buffers, Settings, TASK_BYTES};
use crate::order::Layout;
use crate::radices::{Digit, Digits};
use crate::sys;
use std::ops::Range;

/// The most rows and columns in a panel. Each column is on its own page of the output, and the
/// TLB must remember those pages from one row of tiles to the next.
const PANEL_ROWS: usize = 512;
const PANEL_COLUMNS: usize = 2048;
/// The limit on columns in bytes, which holds for wide units.
const PANEL_COLUMN_BYTES: usize = 16 << 10;

/// The first axis of an [`Layout`] as a matrix.
pub struct Matrix<'a> {
    unit: usize,
    /// Where each row starts in a slab of the source.
    rows: &'a [Digit],
    /// Where each column starts in a slab of the output.
    columns: Digits,
    slabs: &'a [Digit],
    height: usize,
    width: usize,
}

/// How the units of a matrix are moved.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Lines(Isa),
    Lanes(Isa),
    Units,
}

impl<'a> Matrix<'a> {
    /// The squarest matrix that the digits allow. The layout has an axis.
    #[inline(always)]
    pub fn new(layout: &Layout<'a>) -> Self {
        let (axis, unit) = (layout.axis, layout.unit);
        // A digit's stride is the size of what the later digits count.
        let (mut split, mut height) = (1, axis[0].radix);
        while split + 1 < axis.len() && height * unit < axis[split].stride {
            height *= axis[split].radix;
            split += 1;
        }
        let mut columns = Digits::new();
        let mut width = 1;
        for digit in &axis[split..] {
            columns.push(Digit { radix: digit.radix, stride: height * width * unit });
            width *= digit.radix;
        }
        columns.reverse();
        Self { unit, rows: &axis[..split], columns, slabs: layout.slabs, height, width }
    }

    /// The widest vectors whose blocks fit the matrix and cover it at most twice.
    pub fn method(&self, isa: Option<Isa>) -> Method {
        let (height, width) = (self.height * self.unit, self.width * self.unit);
        let fits = |vector: usize| {
            let covered = |side: usize| side.next_multiple_of(vector) as f64 / side as f64;
            height.min(width) >= vector && covered(height) * covered(width) <= 2.0
        };
        match (isa, self.unit) {
            (Some(isa), 1 | 2 | 4 | 8 | 16) if fits(LINE) => Method::Lines(isa),
            (Some(isa), 1 | 2 | 4) if fits(LANE) => Method::Lanes(isa),
            _ => Method::Units,
        }
    }

    /// # Safety
    /// `buffers` is valid for the layout, and `method` came from [`Self::method`].
    pub unsafe fn transpose(&self, method: Method, buffers: Buffers, settings: Settings) {
        let lines = matches!(method, Method::Lines(_));
        let row_skew = self.skew(self.height, buffers.dst.addr()).filter(|_| lines);
        let column_skew = self.skew(self.width, buffers.src.addr()).filter(|_| lines);
        let stores = match row_skew {
            None => Stores::Ragged,
            Some(_) if settings.stream => Stores::Streamed,
            Some(_) => Stores::Congruent,
        };
        let shape = match method {
            Method::Lines(_) => vectors::line_shape(self.unit, stores == Stores::Streamed),
            Method::Lanes(_) => vectors::lane_shape(self.unit),
            Method::Units => units::shape(self.unit, self.height, self.width),
        };
        let rows = Cut { len: self.height, block: shape.block, skew: row_skew.unwrap_or(0) };
        let columns = Cut { len: self.width, block: shape.block, skew: column_skew.unwrap_or(0) };

        // Low panels share the work evenly. Where there are many anyway, they fill whole pages.
        let slab_bytes = self.height * self.width * self.unit;
        let panel_rows =
            ((slab_bytes >> 16).clamp(1 << 10, 4 << 10) / self.unit).min(PANEL_ROWS) / shape.block;
        let panel_columns = (PANEL_COLUMN_BYTES / self.unit).min(PANEL_COLUMNS) / shape.block;
        // Whole tiles to a panel, which is why its table has room to spare.
        let row_panels =
            Parts::new(rows.blocks(), panel_rows.max(1).next_multiple_of(shape.row_blocks));
        let column_panels = Parts::new(columns.blocks(), panel_columns.max(shape.column_blocks));
        let slab_groups = Parts::new(count(self.slabs), (TASK_BYTES / slab_bytes).max(1));

        let panels = row_panels.count * column_panels.count;
        sys::share(settings.threads, panels * slab_groups.count, &|task| {
            let (row_blocks, column_blocks) = (
                row_panels.get(task % row_panels.count),
                column_panels.get(task % panels / row_panels.count),
            );
            let panel = Panel {
                matrix: self,
                buffers,
                shape,
                rows: rows.part(row_blocks.start, row_blocks.end),
                columns: columns.part(column_blocks.start, column_blocks.end),
                slabs: slab_groups.get(task / panels),
                prefetch: settings.prefetch,
                stores,
            };
            // SAFETY: panels lie within the buffers. They are disjoint, as only the two blocks at
            // an edge overlap, and those share a panel. The mover is the one `shape` is for.
            unsafe {
                match method {
                    Method::Lines(isa) => isa.run(InLines(&panel)),
                    Method::Lanes(isa) => isa.run(InLanes(&panel)),
                    Method::Units => with_copy!(self.unit, C => in_units::<Units<C>>(&panel)),
                }
            }
        });
    }

    /// The skew that puts the blocks of runs of `len` units on lines, if one serves all the runs.
    fn skew(&self, len: usize, address: usize) -> Option<usize> {
        let (bytes, past_line) = (len * self.unit, address % LINE);
        // Realigning costs one more block, which a short side does not earn back.
        let pays = past_line == 0 || bytes >= 8 * LINE;
        let possible = bytes.is_multiple_of(LINE) && past_line.is_multiple_of(self.unit);
        (pays && possible).then(|| past_line / self.unit)
    }
}

/// `0..total` in the fewest parts of at most `limit`, whose sizes differ by at most one. From a
/// limit of 3, no part is a single item unless there is only one.
#[derive(Clone, Copy)]
struct Parts {
    count: usize,
    size: usize,
    longer: usize,
}

impl Parts {
    #[inline(always)]
    fn new(total: usize, limit: usize) -> Self {
        if total <= limit {
            return Self { count: 1, size: total, longer: 0 };
        }
        let count = total.div_ceil(limit);
        Self { count, size: total / count, longer: total % count }
    }

    #[inline(always)]
    fn get(self, index: usize) -> Range<usize> {
        let start = |index: usize| index * self.size + index.min(self.longer);
        start(index)..start(index + 1)
    }
}

/// One task: the same rectangle in each of some slabs.
struct Panel<'a> {
    matrix: &'a Matrix<'a>,
    buffers: Buffers,
    shape: Shape,
    rows: (usize, Cut),
    columns: (usize, Cut),
    slabs: Range<usize>,
    prefetch: bool,
    stores: Stores,
}

impl Panel<'_> {
    /// # Safety
    /// The panel is this thread's alone, and `M` takes its unit and shape.
    #[inline(always)]
    unsafe fn transpose<M: Mover>(&self) {
        let Matrix { unit, height, width, .. } = *self.matrix;
        let ((first_row, rows), (first_column, columns)) = (self.rows, self.columns);
        let (mut row_table, mut column_table) =
            (Table::<{ 2 * PANEL_ROWS }>::new(), Table::<PANEL_COLUMNS>::new());
        let rows =
            Side { cut: rows, offsets: row_table.fill(self.matrix.rows, first_row, rows.len) };
        let columns = Side {
            cut: columns,
            offsets: column_table.fill(&self.matrix.columns, first_column, columns.len),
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
            // A line that is both streamed and stored makes a round trip to memory each time.
            let stores = match self.stores {
                Stores::Streamed if rows.cut.overlaps() => Stores::Congruent,
                stores => stores,
            };
            Tile { src, dst, unit, rows, columns, stores }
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
        if self.stores == Stores::Streamed {
            isa::fence();
        }
    }
}

/// # Safety
/// As for [`Panel::transpose`].
#[inline(never)]
unsafe fn in_units<M: Mover>(panel: &Panel) {
    // SAFETY: passed on from the caller.
    unsafe { panel.transpose::<M>() }
}

struct InLines<'a>(&'a Panel<'a>);

impl Job for InLines<'_> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        // SAFETY: passed on from the caller; `Matrix::method` allows just these units.
        unsafe {
            match self.0.matrix.unit {
                1 => self.0.transpose::<TwoPass<L, 1, 16>>(),
                2 => self.0.transpose::<TwoPass<L, 2, 8>>(),
                4 => self.0.transpose::<TwoPass<L, 4, 4>>(),
                8 => self.0.transpose::<Squares<L, 8, 2>>(),
                _ => self.0.transpose::<Squares<L, 16, 1>>(),
            }
        }
    }
}

struct InLanes<'a>(&'a Panel<'a>);

impl Job for InLanes<'_> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        // SAFETY: passed on from the caller; `Matrix::method` allows just these units.
        unsafe {
            match self.0.matrix.unit {
                1 => self.0.transpose::<Lanes<L, 1, 16>>(),
                2 => self.0.transpose::<Lanes<L, 2, 8>>(),
                _ => self.0.transpose::<Lanes<L, 4, 4>>(),
            }
        }
    }
}
