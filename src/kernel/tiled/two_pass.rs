//! Tiles of units of 1 to 4 bytes, transposed in vector registers by way of a scratch.
//!
//! `UNIT` is the unit's size, and `K` the number of units in a lane. In registers, a unit of 3
//! bytes takes 4.

use super::cut::Cut;
use super::tile::{Scratch, Side};
use super::{mover::MAX_BLOCKS, panel::Tiles};
use crate::kernel::isa::{Job, LINE, Line};
use crate::kernel::registers::{transpose_and_store, unrolled};
use crate::kernel::work::Buffers;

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

/// Transposes the lanes of the lines at a column of four rows.
///
/// # Safety
/// The processor runs `L`, and each row has a block of units to read from that column.
#[inline(always)]
unsafe fn load_lanes<L: Line, const UNIT: usize>(rows: [*const u8; 4], column: usize) -> [L; 4] {
    let [a, b, c, d] = rows.map(|row| row.wrapping_add(column * UNIT));
    // SAFETY: a block is a line wide, or 48 bytes if its units have 3.
    unsafe {
        L::transpose_lanes(match UNIT {
            3 => [L::load_triples(a), L::load_triples(b), L::load_triples(c), L::load_triples(d)],
            _ => [L::load(a), L::load(b), L::load(c), L::load(d)],
        })
    }
}

/// Moves squares with a side of one cache line, in two passes over each tile.
///
/// The rows of a power-of-two reversal all fall in one cache set. A square in one pass would hold
/// up to 64 of them in that set; the first pass here reads 4 rows at a time, and the second writes `K`.
/// Meanwhile it prefetches the next tile.
///
/// # Conditions
/// The tiles are valid, and have units of `UNIT` bytes in blocks of `4·K`.
pub struct TwoPass<'a, const UNIT: usize, const K: usize>(pub &'a Tiles<'a>);

impl<const UNIT: usize, const K: usize> Job for TwoPass<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        self.0.for_each(
            #[inline(always)]
            |tile, next, scratch| {
                debug_assert!(tile.has_blocks(UNIT, 4 * K));
                let [row_room, column_room] = &mut [[0; MAX_BLOCKS]; 2];
                let rows = starts(tile.rows, 4 * K, row_room);
                let columns = starts(tile.columns, 4 * K, column_room);
                // The scratch holds lines in the order of column block, row block, row and lane.
                let (scratch, Buffers { src, dst }) = (scratch.as_mut_ptr(), tile.buffers);
                let pitch = rows.len() * 4 * K * LINE;
                assert!(pitch * columns.len() <= Scratch::BYTES);

                for (row_block, &row) in rows.iter().enumerate() {
                    let sources = &tile.rows.offsets[row..row + 4 * K];
                    for k in 0..K {
                        if let Some(next) = next {
                            next.prefetch_rows::<4>((row_block * K + k) * 4);
                        }
                        let four = [0, 1, 2, 3].map(|n| src.wrapping_add(sources[n * K + k]));
                        let mut to = scratch.wrapping_add((row_block * K + k) * 4 * LINE);
                        for &column in columns {
                            // SAFETY: the block lies in the valid tile, and the assertion keeps its
                            // lines within the scratch.
                            unsafe {
                                let lines = load_lanes::<L, UNIT>(four, column);
                                for (lane, line) in lines.into_iter().enumerate() {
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
                        let offsets = &tile.columns.offsets[column + lane * K..];
                        let targets = *offsets.first_chunk().expect("a block lies within its side");
                        let mut from = scratch.wrapping_add(column_block * pitch + lane * LINE);
                        for &row in rows {
                            // SAFETY: the first pass wrote these lines. The block lies in the valid tile,
                            // and `store_at` streams only what starts on lines and overlaps nothing.
                            unsafe {
                                let mut lines = [L::ZERO; K];
                                unrolled!(k in 0..K => lines[k] = L::load(from.add(k * 4 * LINE)));
                                let (to, store) = (dst.add(row * UNIT), tile.store_at(row));
                                transpose_and_store::<L, UNIT, K>(lines, to, targets, store);
                            }
                            from = from.wrapping_add(4 * K * LINE);
                        }
                    }
                }
            },
        );
    }
}
