//! Tiles of 1, 2, 3, 4, 8 or 16-byte units, transposed in vector registers.
//!
//! `UNIT` is the unit's size, and `K` the number of units in a lane. In registers, a unit of 3
//! bytes takes 4.

use super::cut::Cut;
use super::tile::{Mover, Scratch, Shape, Side, Stores, Tile};
use crate::kernel::isa::{LANE, LINE, Line, Vector};
use crate::kernel::registers::{transpose_in_lanes, unrolled};
use std::marker::PhantomData;

/// The most blocks along either side of a tile.
const MAX_BLOCKS: usize = 9;

/// The tile for [`Squares`] and [`TwoPass`].
pub fn line_shape(unit: usize, streamed: bool) -> Shape {
    let (row_blocks, column_blocks) = match (unit, streamed) {
        // From memory, the prefetcher follows only about 32 rows at once.
        (8 | 16, true) => (4, 8),
        (_, true) => (4, 4),
        // In cache, long runs in the output pay, while the scratch stays near the size of L1.
        // Realigned sides have 2^k + 1 blocks, which 9 divides more evenly than 8.
        (8 | 16, false) => (9, 9),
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

/// Finishes `K` columns within their lanes, and writes each at its target past `to`.
///
/// # Safety
/// As for the methods of [`Vector`], and `stores` tells the truth about the targets.
#[inline(always)]
unsafe fn finish<L: Line, const UNIT: usize, const K: usize>(
    mut lines: [L; K],
    to: *mut u8,
    targets: &[usize; K],
    stores: Stores,
) {
    // SAFETY: passed on from the caller. Congruent targets are on a line if `to` is.
    unsafe {
        transpose_in_lanes::<L, UNIT, K>(&mut lines);
        if UNIT == 3 {
            unrolled!(k in 0..K => lines[k].store_triples(to.add(targets[k])));
        } else if stores != Stores::Ragged && !to.addr().is_multiple_of(LINE) {
            unrolled!(k in 0..K => lines[k].store_straddling(to.add(targets[k])));
        } else if stores == Stores::Streamed {
            unrolled!(k in 0..K => lines[k].stream(to.add(targets[k])));
        } else {
            unrolled!(k in 0..K => lines[k].store(to.add(targets[k])));
        }
    }
}

/// Moves squares with a side of one cache line, each in one pass through registers. For units of
/// 8 and 16 bytes, whose squares have no more rows than an L1 cache has ways.
pub struct Squares<L, const UNIT: usize, const K: usize>(PhantomData<L>);

impl<L: Line, const UNIT: usize, const K: usize> Mover for Squares<L, UNIT, K> {
    #[inline(always)]
    unsafe fn transpose(tile: &Tile, next: Option<&Tile>, _: &mut Scratch) {
        // SAFETY: passed on from the caller. Compiled apart, the loop without prefetching keeps all
        // its variables in registers.
        unsafe {
            match next {
                None => Self::in_squares(tile, None),
                next => Self::in_squares(tile, next),
            }
        }
    }
}

impl<L: Line, const UNIT: usize, const K: usize> Squares<L, UNIT, K> {
    /// # Safety
    /// As for [`Mover::transpose`].
    #[inline(always)]
    unsafe fn in_squares(tile: &Tile, next: Option<&Tile>) {
        let [row_room, column_room] = &mut [[0; MAX_BLOCKS]; 2];
        let rows = starts(tile.rows, 4 * K, row_room);
        let columns = starts(tile.columns, 4 * K, column_room);
        // Along a diagonal, successive squares use different cache sets on both sides. Only
        // streamed lines, which take no set, gain more from runs in the output.
        let Tile { src, dst, stores, .. } = *tile;
        let slant = usize::from(stores == Stores::Congruent);
        // Each square prefetches its share of the next tile's rows and columns.
        let runs = next.map_or(0, |next| next.rows.cut.len.max(next.columns.cut.len));
        let share = runs.div_ceil(rows.len() * columns.len());
        let mut done = 0;
        for mut column_block in 0..columns.len() {
            for &row in rows {
                if let Some(next) = next {
                    (done * share..(done + 1) * share).for_each(|run| {
                        next.prefetch_rows::<1>(run);
                        next.prefetch_columns::<1>(run);
                    });
                }
                let column = columns[column_block];
                let sources = &tile.rows.offsets[row..row + 4 * K];
                let (targets, _) = tile.columns.offsets[column..column + 4 * K].as_chunks::<K>();
                // SAFETY: the tile is valid, and the square lies within it.
                unsafe {
                    let mut lanes = [[L::load(src.add(sources[0])); K]; 4];
                    unrolled!(k in 0..K => {
                        let four = [0, 1, 2, 3].map(|n| src.wrapping_add(sources[n * K + k]));
                        [lanes[0][k], lanes[1][k], lanes[2][k], lanes[3][k]] =
                            load_lanes::<L, UNIT>(four, column)
                    });
                    let to = dst.add(row * UNIT);
                    for (lines, targets) in lanes.into_iter().zip(targets) {
                        finish::<L, UNIT, K>(lines, to, targets, stores);
                    }
                }
                done += 1;
                column_block += slant;
                if column_block == columns.len() {
                    column_block = 0;
                }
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
        let (scratch, Tile { dst, stores, .. }) = (scratch.as_mut_ptr(), *tile);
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
                        let mut lines = [L::load(from); K];
                        unrolled!(k in 0..K => lines[k] = L::load(from.add(k * 4 * LINE)));
                        finish::<L, UNIT, K>(lines, dst.add(row * UNIT), &targets, stores);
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
        let (rows, columns) =
            (Cut { block: K, ..tile.rows.cut }, Cut { block: K, ..tile.columns.cut });
        if let Some(next) = next {
            (0..next.rows.cut.len).for_each(|row| next.prefetch_rows::<1>(row));
            (0..next.columns.cut.len).for_each(|column| next.prefetch_columns::<1>(column));
        }
        for row_block in 0..rows.blocks() {
            let row = rows.start(row_block);
            let sources = offsets::<K>(tile.rows, row);
            for column_block in 0..columns.blocks() {
                let column = columns.start(column_block);
                let targets = offsets::<K>(tile.columns, column);
                // SAFETY: the tile is valid, and the square lies within it.
                unsafe {
                    let (from, to) = (tile.src.add(column * UNIT), tile.dst.add(row * UNIT));
                    let mut square = [L::Lane::load(from.add(sources[0])); K];
                    unrolled!(k in 0..K => square[k] = L::Lane::load(from.add(sources[k])));
                    transpose_in_lanes::<L::Lane, UNIT, K>(&mut square);
                    unrolled!(k in 0..K => square[k].store(to.add(targets[k])));
                }
            }
        }
    }
}
