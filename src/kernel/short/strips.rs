//! A slab in L1, transposed in vector registers straight from two small tables.
//!
//! As in `tiled`, the low digits count the rows of a matrix and the high digits its columns. Here
//! the matrix is tall, so the output is a few long runs, which are written in whole lines.
//!
//! `WIDTH` is the unit's size, and `K` the number of units in a lane.

use crate::kernel::isa::{LANE, LINE, Line, Vector};
use crate::kernel::registers::{transpose_in_lanes, unrolled};

/// Where each row starts in the source, and where each column starts in the output.
///
/// They are *valid* for two pointers if they describe a slab that can be read at the one and
/// written at the other.
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub rows: &'a [u16],
    pub columns: &'a [u16],
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub enum Kind {
    /// In bytes.
    Any,
    /// Constants in radix 2, in units. Each group of `K` entries is the first plus a constant.
    Binary,
}

impl Tables<'_> {
    /// In bytes, the entry that is `k` past the start of a group.
    ///
    /// # Safety
    /// That is within `table`.
    #[inline(always)]
    unsafe fn entry<const WIDTH: usize>(self, table: &[u16], group: usize, k: usize) -> usize {
        // SAFETY: the caller's promise.
        unsafe {
            let at = |place| usize::from(*table.get_unchecked(place));
            match self.kind {
                // Or the compiler reads neighbours as one vector, and is slow to pull that apart.
                Kind::Any => table.as_ptr().add(group + k).read_volatile().into(),
                Kind::Binary => (at(group) + at(k)) * WIDTH,
            }
        }
    }
}

/// How a slab is cut into strips, and in what order they are moved.
#[derive(Clone, Copy, PartialEq)]
pub enum Walk {
    Plain,
    /// If every run starts the same number of lanes into a line, the strips are shifted onto the
    /// lines. The rows left over at both ends make one more strip between them.
    Shifted,
    /// The same, in the order of the source. For [`Kind::Binary`] alone.
    Scrambled,
}

/// The starts of blocks that cover `0..len`, which is not shorter. The last may overlap another.
#[inline(always)]
fn blocks(len: usize, block: usize) -> impl Iterator<Item = usize> {
    let (last, mut next) = (len - block, 0);
    std::iter::from_fn(move || {
        let start = next;
        next += block;
        (start < len).then(|| start.min(last))
    })
}

/// Moves a slab in strips of a line's worth of rows.
///
/// # Safety
/// As for the methods of [`Vector`]. The tables are valid, with at least `4·K` rows and `2·K`
/// columns.
#[inline(always)]
pub unsafe fn in_lines<L: Line, const WIDTH: usize, const K: usize>(
    tables: Tables,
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
            for row in blocks(height, 4 * K) {
                strip::<L, WIDTH, K>(tables, groups(row), src, dst.add(row * WIDTH), None);
            }
            return;
        }
        let (lanes, strips) = (past_line / LANE, height / (4 * K));
        if lanes > 0 {
            let ends = [0, 1, 2, 3].map(|n| if n < lanes { height } else { 0 } + n * K - lanes * K);
            strip::<L, WIDTH, K>(tables, ends, src, dst, Some((height * WIDTH, lanes)));
        }
        for turn in usize::from(lanes > 0)..strips {
            let index = match walk {
                Walk::Scrambled => usize::from(tables.rows[turn]) / (4 * K * tables.columns.len()),
                _ => turn,
            };
            let row = index * 4 * K - lanes * K;
            strip::<L, WIDTH, K>(tables, groups(row), src, dst.add(row * WIDTH), None);
        }
    }
}

/// Moves four groups of `K` rows, each to a lane of every column's line at `dst`. If `wrapped`
/// gives the length of a run and a number of lanes, that many go to the run's end instead.
///
/// # Safety
/// As for [`in_lines`], and the groups are in its table of rows.
#[inline(always)]
unsafe fn strip<L: Line, const WIDTH: usize, const K: usize>(
    tables: Tables,
    groups: [usize; 4],
    src: *const u8,
    dst: *mut u8,
    wrapped: Option<(usize, usize)>,
) {
    // SAFETY: passed on from the caller.
    unsafe {
        let sources = &mut [[0; K]; 4];
        unrolled!(k in 0..K => for (source, group) in sources.iter_mut().zip(groups) {
            source[k] = tables.entry::<WIDTH>(tables.rows, group, k);
        });
        for column in blocks(tables.columns.len(), 2 * K) {
            let from = src.add(column * WIDTH);
            let row = |n: usize, k: usize| from.add(sources[n][k]);
            let [mut left, mut right] = [[L::load(src); K]; 2];
            unrolled!(k in 0..K => {
                let four = [row(0, k), row(1, k), row(2, k), row(3, k)];
                [left[k], right[k]] = L::load_lane_pairs(four);
            });
            finish::<L, WIDTH, K>(left, tables, column, dst, wrapped);
            finish::<L, WIDTH, K>(right, tables, column + K, dst, wrapped);
        }
    }
}

/// Finishes `K` columns within their lanes, and stores them.
///
/// # Safety
/// As for [`strip`], and the columns are in its table.
#[inline(always)]
unsafe fn finish<L: Line, const WIDTH: usize, const K: usize>(
    mut lines: [L; K],
    tables: Tables,
    column: usize,
    dst: *mut u8,
    wrapped: Option<(usize, usize)>,
) {
    // SAFETY: passed on from the caller.
    unsafe {
        transpose_in_lanes::<L, WIDTH, K>(&mut lines);
        unrolled!(k in 0..K => {
            let to = dst.add(tables.entry::<WIDTH>(tables.columns, column, k));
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
pub unsafe fn in_lanes<V: Vector, const WIDTH: usize, const K: usize>(
    tables: Tables,
    src: *const u8,
    dst: *mut u8,
) {
    for column in blocks(tables.columns.len(), K) {
        // SAFETY: every square lies within the tables.
        unsafe {
            for row in blocks(tables.rows.len(), K) {
                let from = |k| src.add(tables.entry::<WIDTH>(tables.rows, row, k) + column * WIDTH);
                let mut square = [V::load(src); K];
                unrolled!(k in 0..K => square[k] = V::load(from(k)));
                transpose_in_lanes::<V, WIDTH, K>(&mut square);
                let to =
                    |k| dst.add(tables.entry::<WIDTH>(tables.columns, column, k) + row * WIDTH);
                unrolled!(k in 0..K => square[k].store(to(k)));
            }
        }
    }
}
