//! Tiles of 1, 2, 3, 4, 8 or 16-byte units, transposed in vector registers.
//!
//! `UNIT` is the unit's size, and `K` the number of units in a lane. In registers, a unit of 3
//! bytes takes 4.

use super::cut::Cut;
use super::tile::{Mover, Scratch, Shape, Side, Tile};
use crate::kernel::isa::{LANE, LINE, Line};
use crate::kernel::registers::{transpose_and_store, unrolled};
use crate::kernel::strips;
use std::marker::PhantomData;

/// The most blocks along either side of a tile.
const MAX_BLOCKS: usize = 9;

/// The tile for [`Squares`] and [`TwoPass`].
pub fn line_shape(unit: usize, streamed: bool) -> Shape {
    let (row_blocks, column_blocks) = match (unit, streamed) {
        // From memory, the prefetcher follows only about 32 rows at once.
        (8 | 16, true) => (4, 8),
        (_, true) => (4, 4),
        // Lines that are not streamed must be fetched before they are written, which long runs in
        // the output make quicker. For narrow units the scratch must stay near the size of L1 too.
        (8 | 16, false) => (16, 4),
        // Realigned sides have 2^k + 1 blocks, which 9 divides more evenly than 8.
        (3 | 4, false) => (9, 4),
        (2, false) => (9, 2),
        (_, false) => (4, 2),
    };
    Shape { block: LINE / unit.next_power_of_two(), row_blocks, column_blocks }
}

/// The tile for [`Lanes`]: four lines each way.
pub fn lane_shape(unit: usize) -> Shape {
    Shape { block: LANE / unit, row_blocks: 16, column_blocks: 16 }
}

/// The first unit of each block of a side, worked out once so that the inner loops stay short.
#[inline(always)]
fn starts<'a>(side: Side, block: usize, room: &'a mut [usize; MAX_BLOCKS]) -> &'a [usize] {
    // As a constant, the block size turns the division into a shift.
    let cut = Cut { block, ..side.cut };
    for (index, start) in room.iter_mut().enumerate() {
        *start = cut.start(index);
    }
    &room[..cut.blocks()]
}

/// The `K` offsets of a side from `first` on.
#[inline(always)]
fn offsets<const K: usize>(side: Side, first: usize) -> [usize; K] {
    *side.offsets[first..].first_chunk().expect("a block lies within its side")
}

/// Transposes the lanes of the lines at a column of four rows.
///
/// # Safety
/// As for the methods of [`Vector`].
#[inline(always)]
unsafe fn load_lanes<L: Line, const UNIT: usize>(rows: [*const u8; 4], column: usize) -> [L; 4] {
    let [a, b, c, d] = rows.map(|row| row.wrapping_add(column * UNIT));
    // SAFETY: passed on from the caller.
    unsafe {
        L::transpose_lanes(match UNIT {
            3 => [L::load_triples(a), L::load_triples(b), L::load_triples(c), L::load_triples(d)],
            _ => [L::load(a), L::load(b), L::load(c), L::load(d)],
        })
    }
}

/// Moves a tile in strips, straight from the source.
pub struct Strips<L, const UNIT: usize, const K: usize>(PhantomData<L>);

impl<L: Line, const UNIT: usize, const K: usize> Mover for Strips<L, UNIT, K> {
    #[inline(always)]
    unsafe fn transpose(tile: &Tile, next: Option<&Tile>, _: &mut Scratch) {
        let (rows, width) = (Cut { block: 4 * K, ..tile.rows.cut }, tile.columns.cut.len);
        // Each strip prefetches its share of the next tile.
        let share = next.map_or(0, |next| next.columns.cut.len.div_ceil(rows.blocks()));
        for index in 0..rows.blocks() {
            if let Some(next) = next {
                (4 * index..4 * index + 4).for_each(|group| next.prefetch_rows::<K>(group * K));
                (index * share..(index + 1) * share)
                    .for_each(|column| next.prefetch_columns::<1>(column));
            }
            let row = rows.start(index);
            // SAFETY: the tile is valid, and the strip lies within it.
            unsafe {
                strips::strip::<L, UNIT, K>(
                    tile.tables(),
                    row,
                    0..width,
                    tile.buffers(),
                    tile.store_at(row),
                )
            }
        }
    }
}

/// Moves squares with a side of one cache line, in two passes over the tile. For smaller units.
///
/// The rows of a power-of-two reversal all fall in one cache set. A square in one pass would hold
/// up to 64 of them open; the first pass here reads 4 rows at a time, and the second writes `K`.
pub struct TwoPass<L, const UNIT: usize, const K: usize>(PhantomData<L>);

impl<L: Line, const UNIT: usize, const K: usize> Mover for TwoPass<L, UNIT, K> {
    #[inline(always)]
    unsafe fn transpose(tile: &Tile, next: Option<&Tile>, scratch: &mut Scratch) {
        let [row_room, column_room] = &mut [[0; MAX_BLOCKS]; 2];
        let rows = starts(tile.rows, 4 * K, row_room);
        let columns = starts(tile.columns, 4 * K, column_room);
        // The scratch holds lines in the order of column block, row block, row and lane.
        let (scratch, Tile { dst, .. }) = (scratch.as_mut_ptr(), *tile);
        let pitch = rows.len() * 4 * K * LINE;
        assert!(pitch * columns.len() <= Scratch::BYTES);

        for (row_block, &row) in rows.iter().enumerate() {
            let sources = &tile.rows.offsets[row..row + 4 * K];
            for k in 0..K {
                if let Some(next) = next {
                    next.prefetch_rows::<4>((row_block * K + k) * 4);
                }
                let four = [0, 1, 2, 3].map(|n| tile.src.wrapping_add(sources[n * K + k]));
                let mut to = scratch.wrapping_add((row_block * K + k) * 4 * LINE);
                for &column in columns {
                    // SAFETY: the tile is valid, and fits the scratch.
                    unsafe {
                        for (lane, line) in
                            load_lanes::<L, UNIT>(four, column).into_iter().enumerate()
                        {
                            line.store(to.add(lane * LINE));
                        }
                    }
                    to = to.wrapping_add(pitch);
                }
            }
        }

        for (column_block, &column) in columns.iter().enumerate() {
            for lane in 0..4 {
                if let Some(next) = next {
                    next.prefetch_columns::<K>((column_block * 4 + lane) * K);
                }
                let targets = offsets::<K>(tile.columns, column + lane * K);
                let mut from = scratch.wrapping_add(column_block * pitch + lane * LINE);
                for &row in rows {
                    // SAFETY: the tile is valid, and the first pass wrote these lines.
                    unsafe {
                        let mut lines = [L::ZERO; K];
                        unrolled!(k in 0..K => lines[k] = L::load(from.add(k * 4 * LINE)));
                        transpose_and_store::<L, UNIT, K>(
                            lines,
                            dst.add(row * UNIT),
                            targets,
                            tile.store_at(row),
                        );
                    }
                    from = from.wrapping_add(4 * K * LINE);
                }
            }
        }
    }
}

/// Moves squares with a side of one lane, for matrices with a side shorter than a line.
pub struct Lanes<L, const UNIT: usize, const K: usize>(PhantomData<L>);

impl<L: Line, const UNIT: usize, const K: usize> Mover for Lanes<L, UNIT, K> {
    #[inline(always)]
    unsafe fn transpose(tile: &Tile, next: Option<&Tile>, _: &mut Scratch) {
        if let Some(next) = next {
            (0..next.rows.cut.len).for_each(|row| next.prefetch_rows::<1>(row));
            (0..next.columns.cut.len).for_each(|column| next.prefetch_columns::<1>(column));
        }
        // SAFETY: the tile is valid.
        unsafe { strips::in_lanes::<L::Lane, UNIT, K>(tile.tables(), tile.buffers()) }
    }
}
