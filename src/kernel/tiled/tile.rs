//! A rectangle of the matrix that a reversal transposes.

use super::cut::Cut;
use crate::kernel::isa::{self, LINE};
use crate::kernel::registers::Store;
use crate::kernel::strips::Tables;
use crate::kernel::work::Buffers;
use std::ops::Range;

/// A side of a tile: how it is cut, and the byte offset of each of its rows or columns.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub cut: Cut,
    pub offsets: &'a [usize],
}

impl Side<'_> {
    /// As [`Cut::part`].
    #[inline(always)]
    pub fn part(self, blocks: Range<usize>) -> (usize, Self) {
        let (origin, cut) = self.cut.part(blocks);
        (origin, Self { cut, offsets: &self.offsets[origin..origin + cut.len] })
    }
}

/// The unit in row `r` and column `c` moves from `src + rows.offsets[r] + c·unit` to
/// `dst + columns.offsets[c] + r·unit`.
///
/// A tile is *valid* when all those units can be read and written, by this thread alone for the
/// writing, each side has one offset per unit and at least one block, and `writes` tells the truth.
#[derive(Clone, Copy)]
pub struct Tile<'a> {
    pub buffers: Buffers,
    pub unit: usize,
    pub rows: Side<'a>,
    pub columns: Side<'a>,
    pub writes: Writes,
}

impl Tile<'_> {
    #[inline(always)]
    pub fn tables(&self) -> Tables<&[usize]> {
        Tables { rows: self.rows.offsets, columns: self.columns.offsets }
    }

    /// Whether it has units of that size, and each side is cut into one or more blocks of so many.
    pub fn has_blocks(&self, unit: usize, block: usize) -> bool {
        let is_cut = |Side { cut, offsets }| cut.block == block && offsets.len() == cut.len;
        let shortest = self.rows.cut.len.min(self.columns.cut.len);
        self.unit == unit && is_cut(self.rows) && is_cut(self.columns) && shortest >= block
    }

    /// How to write the lines of the block that starts at `row`.
    #[inline(always)]
    pub fn store_at(&self, row: usize) -> Store {
        let is_on_lines = (self.buffers.dst.addr() + row * self.unit).is_multiple_of(LINE);
        match self.writes {
            Writes::Ragged => Store::Plain,
            _ if !is_on_lines => Store::Straddling,
            Writes::Congruent => Store::Plain,
            Writes::Streamed => Store::Streamed,
        }
    }

    /// Prefetches `N` source rows from `first` on, if the tile has them.
    #[inline(always)]
    pub fn prefetch_rows<const N: usize>(&self, first: usize) {
        prefetch_runs::<N>(self.buffers.src, self.rows, first, self.columns.cut.len * self.unit);
    }

    /// Prefetches the places of `N` columns in the output, if the tile has them and caches them.
    #[inline(always)]
    pub fn prefetch_columns<const N: usize>(&self, first: usize) {
        if self.writes != Writes::Streamed {
            let bytes = self.rows.cut.len * self.unit;
            prefetch_runs::<N>(self.buffers.dst, self.columns, first, bytes);
        }
    }
}

#[inline(always)]
fn prefetch_runs<const N: usize>(base: *const u8, side: Side, first: usize, bytes: usize) {
    let Some(offsets) = side.offsets.get(first..first + N) else { return };
    // Lines are counted back from the run's last byte. That may leave out its first line, which it
    // then shares with the tile before, and which is therefore in cache.
    let mut at = (bytes - 1) % LINE;
    while at < bytes {
        for &offset in offsets {
            isa::prefetch(base.wrapping_add(at).wrapping_add(offset));
        }
        at += LINE;
    }
}

/// Room for one tile between its reading and its writing.
#[repr(align(64))]
pub struct Scratch(std::mem::MaybeUninit<[u8; Self::BYTES]>);

impl Scratch {
    /// The largest tile: 4 by 4 squares of single bytes.
    pub const BYTES: usize = 64 << 10;

    #[inline(always)]
    pub fn new() -> Self {
        Self(std::mem::MaybeUninit::uninit())
    }

    #[inline(always)]
    pub fn as_mut_ptr(&mut self) -> *mut u8 {
        self.0.as_mut_ptr().cast()
    }
}

/// What is known about the places of a tile's columns in the output.
#[derive(Clone, Copy, PartialEq)]
pub enum Writes {
    /// They may start anywhere in a line.
    Ragged,
    /// They are whole lines apart, so all start equally far into a line.
    Congruent,
    /// They are congruent, and may be written around the caches, as [`isa::fence`] will follow
    /// before anything else touches their lines.
    Streamed,
}
