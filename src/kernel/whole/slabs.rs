//! Any number of slabs, in any radices, with tables that are written for the call.

use super::split::{MAX_ENTRIES, Split};
use super::tables::CHUNK;
use super::{bands, bare, batches};
use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::isa::{self, Isa, Job, LINE, Line};
use crate::kernel::registers::with_unit;
use crate::kernel::strips::{self, Ahead, Tables};
use crate::kernel::tuning::SLAB_BYTES_AHEAD;
use crate::kernel::{unwritten::written, walk::Walk, work::Buffers};
use crate::order::Layout;
use std::mem::MaybeUninit;

/// How each slab is moved.
#[derive(Clone, Copy)]
pub struct Whole {
    pub split: Split,
    pub mover: SlabMover,
    /// Whether later slabs are prefetched, among those that move in vectors.
    pub prefetches: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SlabMover {
    /// For a single column of any unit.
    Units,
    /// These two are for units that divide a lane.
    Squares(Isa),
    Strips(Isa),
    /// For units of 4, 8 or 16 bytes.
    Bands(Isa, Walk),
}

impl Whole {
    /// # Safety
    /// `buffers` is valid for the layout, and the split is one of its axis.
    #[inline(always)]
    pub unsafe fn run(self, layout: &Layout, buffers: Buffers, threads: usize) {
        let (Self { split, mover, prefetches }, unit) = (self, layout.unit);
        let mut room = [MaybeUninit::uninit(); MAX_ENTRIES + CHUNK];
        let offsets = written(&mut room[..split.room()], std::iter::repeat(0));
        split.write_tables(unit, layout.axis, offsets);
        let tables = split.tables(offsets);
        batches::for_each(
            layout,
            buffers,
            threads,
            #[inline(always)]
            |slabs, buffers| {
                let batch = &Batch { tables, slabs, buffers, prefetches };
                // SAFETY: each batch has its own slabs of the output, and the tables are those of a slab.
                unsafe {
                    match mover {
                        SlabMover::Units => with_copy!(unit, C => batch.in_units::<C>(unit)),
                        SlabMover::Squares(isa) => {
                            with_unit!(unit, UNIT, K => isa.run(InSquares::<UNIT, K>(batch)))
                        }
                        SlabMover::Strips(isa) => {
                            with_unit!(unit, UNIT, K => isa.run(InStrips::<UNIT, K>(batch)))
                        }
                        SlabMover::Bands(isa, Walk::BareDiagonal)
                            if matches!(unit, 8 | 16) && split.breadth * unit >= LINE =>
                        {
                            with_unit!(unit, UNIT, K => isa.run(OnBareDiagonals::<UNIT, K>(batch)); 8, 16)
                        }
                        SlabMover::Bands(isa, walk) => {
                            with_unit!(unit, UNIT, K => isa.run(InBands::<UNIT, K>(batch, walk)); 4, 8, 16)
                        }
                    }
                }
            },
        );
    }
}

/// Moves the units at these offsets in the source to the output, one after another.
///
/// # Safety
/// The source has a unit at each offset, the output has room for them all, and `C` takes their size.
#[inline(always)]
pub unsafe fn singly<C: UnitCopy>(unit: usize, offsets: &[u32], Buffers { src, dst }: Buffers) {
    for (place, &offset) in offsets.iter().enumerate() {
        // SAFETY: these are the two places of one of those units.
        unsafe { C::copy(src.add(offset as usize), dst.add(place * unit), unit) }
    }
}

/// Slabs whose outputs follow each other. The tables are valid for each.
struct Batch<'a> {
    tables: Tables<&'a [u32]>,
    /// Where each starts in the source.
    slabs: &'a [usize],
    buffers: Buffers,
    prefetches: bool,
}

impl Batch<'_> {
    /// The buffers of each slab.
    #[inline(always)]
    fn each(&self, slab_bytes: usize) -> impl Iterator<Item = Buffers> {
        let (buffers, places) = (self.buffers, self.slabs.iter().enumerate());
        places.map(move |(place, &slab)| buffers.at(slab, place * slab_bytes))
    }

    /// The same for a mover in vectors, which needs so many rows and columns.
    #[inline(always)]
    fn each_in_vectors(
        &self,
        unit: usize,
        [rows, columns]: [usize; 2],
    ) -> impl Iterator<Item = Buffers> {
        let (height, breadth) = (self.tables.rows.len(), self.tables.columns.len());
        assert!(height >= rows && breadth >= columns);
        let slab_bytes = height * breadth * unit;
        let ahead = self.prefetches.then(|| SLAB_BYTES_AHEAD.div_ceil(slab_bytes));
        self.each(slab_bytes).enumerate().map(move |(place, slab)| {
            if let Some(ahead) = ahead {
                self.prefetch(place + ahead, slab_bytes);
            }
            slab
        })
    }

    /// Fetches the slab at `place`, if the batch has it.
    #[inline(never)]
    fn prefetch(&self, place: usize, slab_bytes: usize) {
        let Some(&slab) = self.slabs.get(place) else { return };
        let Buffers { src, dst } = self.buffers.at(slab, place * slab_bytes);
        for at in (0..slab_bytes).step_by(LINE) {
            isa::prefetch(src.wrapping_add(at));
            isa::prefetch(dst.wrapping_add(at));
        }
    }

    /// # Safety
    /// The tables are valid for each slab, and `C` takes the unit.
    #[inline(never)]
    unsafe fn in_units<C: UnitCopy>(&self, unit: usize) {
        assert!(self.tables.columns.len() == 1);
        let (rows, unit) = (self.tables.rows, C::size(unit));
        for slab in self.each(rows.len() * unit) {
            // SAFETY: in a single column, the rows' offsets are those of all the slab's units.
            unsafe { singly::<C>(unit, rows, slab) }
        }
    }
}

/// # Conditions
/// The batch has units of `UNIT` bytes, and its tables are valid for each slab.
struct InSquares<'a, const UNIT: usize, const K: usize>(&'a Batch<'a>);
/// Its conditions are those of [`InSquares`].
struct InStrips<'a, const UNIT: usize, const K: usize>(&'a Batch<'a>);
/// Its conditions are those of [`InSquares`].
struct InBands<'a, const UNIT: usize, const K: usize>(&'a Batch<'a>, Walk);
/// Its conditions are those of [`InSquares`]. Within [`InBands`], its loop would run short of registers.
struct OnBareDiagonals<'a, const UNIT: usize, const K: usize>(&'a Batch<'a>);

impl<const UNIT: usize, const K: usize> Job for InSquares<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let tables = self.0.tables;
        for slab in self.0.each_in_vectors(UNIT, [K, K]) {
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            unsafe { strips::in_squares::<L::Lane, UNIT, K>(tables, slab) }
        }
    }
}

impl<const UNIT: usize, const K: usize> Job for InStrips<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let (tables, breadth) = (self.0.tables, self.0.tables.columns.len());
        for slab in self.0.each_in_vectors(UNIT, [4 * K, 2 * K]) {
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            unsafe { strips::in_strips::<L, UNIT, K>(tables, 0..breadth, slab, Ahead::NOTHING) }
        }
    }
}

impl<const UNIT: usize, const K: usize> Job for InBands<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let Self(batch @ &Batch { tables, .. }, walk) = self;
        for slab in batch.each_in_vectors(UNIT, [4 * K, 2 * K]) {
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            unsafe {
                match walk {
                    Walk::Straight | Walk::BareDiagonal => {
                        bands::straight::<L, UNIT, K>(tables, slab, false)
                    }
                    Walk::Prefetched => bands::straight::<L, UNIT, K>(tables, slab, true),
                    Walk::Diagonal => bands::diagonally::<L, UNIT, K>(tables, slab),
                }
            }
        }
    }
}

impl<const UNIT: usize, const K: usize> Job for OnBareDiagonals<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let tables = self.0.tables;
        for slab in self.0.each_in_vectors(UNIT, [4 * K, 4 * K]) {
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            unsafe { bare::diagonally::<L, UNIT, K>(tables, slab) }
        }
    }
}
