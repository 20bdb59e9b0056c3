//! A slab in L1, transposed in vector registers straight from two small tables.
//!
//! As in `tiled`, the low digits count the rows of a matrix and the high digits its columns. Here
//! the matrix is tall, so the output is a few long runs, which are written in whole lines.
//!
//! `UNIT` is the unit's size, and `K` the number of units in a lane.

use crate::kernel::isa::{LANE, LINE, Line, Vector};
use crate::kernel::registers::{transpose_in_lanes, unrolled};

/// Where each row starts in the source, or each column in the output.
pub trait Side: Copy {
    /// Whether its length may be other than a power of 2.
    const IS_RAGGED: bool;
    fn len(self) -> usize;
    /// In bytes, the entry that is `k` past the start of a group of `K`.
    ///
    /// # Safety
    /// That is within the side.
    unsafe fn offset(self, group: usize, k: usize) -> usize;

    /// The starts of blocks that cover it, and are no longer. The last may overlap another.
    #[inline(always)]
    fn blocks(self, block: usize) -> impl Iterator<Item = usize> {
        let (len, mut next) = (self.len(), 0);
        std::iter::from_fn(move || {
            let start = next;
            next += block;
            (start < len).then(|| if Self::IS_RAGGED { start.min(len - block) } else { start })
        })
    }
}

impl Side for &[u16] {
    const IS_RAGGED: bool = true;

    #[inline(always)]
    fn len(self) -> usize {
        <[u16]>::len(self)
    }

    #[inline(always)]
    unsafe fn offset(self, group: usize, k: usize) -> usize {
        // SAFETY: the caller's promise. Volatile, or the compiler reads neighbours as one vector,
        // and is slow to pull that apart.
        unsafe { self.as_ptr().add(group + k).read_volatile().into() }
    }
}

/// They are *valid* for two pointers if they describe a slab that can be read at the one and
/// written at the other.
#[derive(Clone, Copy)]
pub struct Tables<S> {
    pub rows: S,
    pub columns: S,
}

/// How a slab is cut into strips, and in what order they are moved.
#[derive(Clone, Copy, PartialEq)]
pub enum Walk {
    Plain,
    /// If every run starts the same number of lanes into a line, the strips are shifted onto the
    /// lines. The rows left over at both ends make one more strip between them.
    Shifted,
    /// The same, in the order of the source. For radix 2 alone.
    Scrambled,
}

/// Moves a slab in strips of a line's worth of rows.
///
/// # Safety
/// As for the methods of [`Vector`]. The tables are valid, with at least `4·K` rows and `2·K`
/// columns.
#[inline(always)]
pub unsafe fn in_lines<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<impl Side>,
    src: *const u8,
    dst: *mut u8,
    walk: Walk,
) {
    let (height, past_line) = (tables.rows.len(), dst.addr() % LINE);
    let can_shift = past_line.is_multiple_of(LANE) && height.is_multiple_of(4 * K);
    let groups = |row: usize| [0, 1, 2, 3].map(|n| row + n * K);
    // SAFETY: every strip lies within the tables.
    unsafe {
        if walk == Walk::Plain || !can_shift {
            for row in tables.rows.blocks(4 * K) {
                strip::<L, UNIT, K>(tables, groups(row), src, dst.add(row * UNIT), None);
            }
            return;
        }
        let (lanes, strips) = (past_line / LANE, height / (4 * K));
        if lanes > 0 {
            let ends = [0, 1, 2, 3].map(|n| if n < lanes { height } else { 0 } + n * K - lanes * K);
            strip::<L, UNIT, K>(tables, ends, src, dst, Some((height * UNIT, lanes)));
        }
        for turn in usize::from(lanes > 0)..strips {
            let index = match walk {
                Walk::Scrambled => {
                    tables.rows.offset(turn, turn % K) / (LINE * tables.columns.len())
                }
                _ => turn,
            };
            let row = index * 4 * K - lanes * K;
            strip::<L, UNIT, K>(tables, groups(row), src, dst.add(row * UNIT), None);
        }
    }
}

/// Moves four groups of `K` rows, each to a lane of every column's line at `dst`. If `wrapped`
/// gives the length of a run and a number of lanes, that many go to the run's end instead.
///
/// # Safety
/// As for [`in_lines`], and the groups are in its table of rows.
#[inline(always)]
unsafe fn strip<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<impl Side>,
    groups: [usize; 4],
    src: *const u8,
    dst: *mut u8,
    wrapped: Option<(usize, usize)>,
) {
    // SAFETY: passed on from the caller.
    unsafe {
        let sources = &mut [[0; K]; 4];
        unrolled!(k in 0..K => for (source, group) in sources.iter_mut().zip(groups) {
            source[k] = tables.rows.offset(group, k);
        });
        for column in tables.columns.blocks(2 * K) {
            let from = src.add(column * UNIT);
            let row = |n: usize, k: usize| from.add(sources[n][k]);
            let [mut left, mut right] = [[L::load(src); K]; 2];
            unrolled!(k in 0..K => {
                let four = [row(0, k), row(1, k), row(2, k), row(3, k)];
                [left[k], right[k]] = L::load_lane_pairs(four);
            });
            finish::<L, UNIT, K>(left, tables, column, dst, wrapped);
            finish::<L, UNIT, K>(right, tables, column + K, dst, wrapped);
        }
    }
}

/// Finishes `K` columns within their lanes, and stores them.
///
/// # Safety
/// As for [`strip`], and the columns are in its table.
#[inline(always)]
unsafe fn finish<L: Line, const UNIT: usize, const K: usize>(
    mut lines: [L; K],
    tables: Tables<impl Side>,
    column: usize,
    dst: *mut u8,
    wrapped: Option<(usize, usize)>,
) {
    // SAFETY: passed on from the caller.
    unsafe {
        transpose_in_lanes::<L, UNIT, K>(&mut lines);
        unrolled!(k in 0..K => {
            let to = dst.add(tables.columns.offset(column, k));
            match wrapped {
                Some((run, lanes)) => lines[k].store_wrapped(to, to.add(run), lanes),
                None => lines[k].store(to),
            }
        });
    }
}

/// Moves a slab in squares with a side of one lane.
///
/// # Safety
/// As for the methods of [`Vector`]. The tables are valid, with `K` rows and columns at least.
#[inline(always)]
pub unsafe fn in_lanes<V: Vector, const UNIT: usize, const K: usize>(
    tables: Tables<impl Side>,
    src: *const u8,
    dst: *mut u8,
) {
    let Tables { rows, columns } = tables;
    // SAFETY: every square lies within the tables.
    unsafe {
        // The inner loop is the longer.
        if rows.len() >= columns.len() {
            for column in columns.blocks(K) {
                for row in rows.blocks(K) {
                    square::<V, UNIT, K>(tables, row, column, src, dst);
                }
            }
        } else {
            for row in rows.blocks(K) {
                for column in columns.blocks(K) {
                    square::<V, UNIT, K>(tables, row, column, src, dst);
                }
            }
        }
    }
}

/// # Safety
/// As for [`in_lanes`], and the square is in its tables.
#[inline(always)]
unsafe fn square<V: Vector, const UNIT: usize, const K: usize>(
    Tables { rows, columns }: Tables<impl Side>,
    row: usize,
    column: usize,
    src: *const u8,
    dst: *mut u8,
) {
    // SAFETY: passed on from the caller.
    unsafe {
        let (from, to) = (src.add(column * UNIT), dst.add(row * UNIT));
        let mut square = [V::load(src); K];
        unrolled!(k in 0..K => square[k] = V::load(from.add(rows.offset(row, k))));
        transpose_in_lanes::<V, UNIT, K>(&mut square);
        unrolled!(k in 0..K => square[k].store(to.add(columns.offset(column, k))));
    }
}
