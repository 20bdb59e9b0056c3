//! Any number of slabs, in any radices, with tables that are written for the call.

use super::batches::{self, Slabs};
use super::split::{MAX_ENTRIES, Split};
use super::tables::CHUNK;
use super::{bands, unprefetched};
use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::isa::{Isa, Job, Line};
use crate::kernel::registers::with_unit;
use crate::kernel::strips::{self, Ahead, Tables};
use crate::kernel::tuning::PREFETCHED_AT_ONCE;
use crate::kernel::{
    unwritten::written,
    walk::Walk,
    work::{Buffers, LaterSlab},
};
use crate::order::Layout;
use std::mem::MaybeUninit;

/// How each slab is moved.
#[derive(Clone, Copy, Debug)]
pub struct Whole {
    pub split: Split,
    pub mover: SlabMover,
    /// Whether each slab prefetches a later one. Among the walks through bands, only the straight one can.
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
    /// For units of 8 or 16 bytes, in a matrix that is at least a line wide.
    UnprefetchedDiagonal(Isa),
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
            |slabs| {
                let later_sources = if prefetches { slabs.later_sources } else { &[] };
                let batch = &Batch { tables, slabs: Slabs { later_sources, ..slabs } };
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
                        SlabMover::UnprefetchedDiagonal(isa) => {
                            with_unit!(unit, UNIT, K => isa.run(OnUnprefetchedDiagonals::<UNIT, K>(batch)); 8, 16)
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
pub unsafe fn one_by_one<C: UnitCopy>(unit: usize, offsets: &[u32], Buffers { src, dst }: Buffers) {
    for (place, &offset) in offsets.iter().enumerate() {
        // SAFETY: these are the two places of one of those units.
        unsafe { C::copy(src.add(offset as usize), dst.add(place * unit), unit) }
    }
}

const _: () = assert!(PREFETCHED_AT_ONCE >= 1, "each turn must move a unit");

/// Slabs, and tables that are valid for each.
struct Batch<'a> {
    tables: Tables<&'a [u32]>,
    slabs: Slabs<'a>,
}

impl Batch<'_> {
    /// Calls `mover` with the buffers of each slab, and what it is to prefetch. The mover needs so many rows
    /// and columns. It is compiled into both loops, so that hot slabs pay nothing for the prefetches.
    #[inline(always)]
    fn for_each(
        &self,
        unit: usize,
        [rows, columns]: [usize; 2],
        mover: impl Fn(Buffers, LaterSlab),
    ) {
        let (height, breadth) = (self.tables.rows.len(), self.tables.columns.len());
        assert!(height >= rows && breadth >= columns);
        let Slabs { sources, later_sources, ahead, buffers } = self.slabs;
        let slab_bytes = height * breadth * unit;
        let slab_at = |source, place| buffers.at(source, place * slab_bytes);
        for (place, (&source, &later)) in sources.iter().zip(later_sources).enumerate() {
            mover(slab_at(source, place), LaterSlab::at(slab_at(later, place + ahead)));
        }
        for (place, &source) in (later_sources.len()..).zip(&sources[later_sources.len()..]) {
            mover(slab_at(source, place), LaterSlab::NONE);
        }
    }

    /// # Safety
    /// The tables are valid for each slab, and `C` takes the unit.
    #[inline(never)]
    unsafe fn in_units<C: UnitCopy>(&self, unit: usize) {
        assert!(self.tables.columns.len() == 1);
        let (rows, unit) = (self.tables.rows, C::size(unit));
        let at_once = PREFETCHED_AT_ONCE.div_ceil(unit);
        self.for_each(
            unit,
            [1, 1],
            // SAFETY: in a single column, the rows' offsets are those of the slab's units, in the order
            // of the output.
            #[inline(always)]
            |slab, later| unsafe {
                if !later.is_some() {
                    return one_by_one::<C>(unit, rows, slab);
                }
                for (turn, rows) in rows.chunks(at_once).enumerate() {
                    let moved = turn * at_once * unit;
                    later.after(moved).prefetch(rows.len() * unit);
                    one_by_one::<C>(unit, rows, slab.at(0, moved));
                }
            },
        );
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
struct OnUnprefetchedDiagonals<'a, const UNIT: usize, const K: usize>(&'a Batch<'a>);

impl<const UNIT: usize, const K: usize> Job for InSquares<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let tables = self.0.tables;
        self.0.for_each(
            UNIT,
            [K, K],
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            #[inline(always)]
            |slab, later| unsafe { strips::in_squares::<L::Lane, UNIT, K>(tables, slab, later) },
        );
    }
}

impl<const UNIT: usize, const K: usize> Job for InStrips<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let (tables, breadth) = (self.0.tables, self.0.tables.columns.len());
        self.0.for_each(
            UNIT,
            [4 * K, 2 * K],
            #[inline(always)]
            |slab, later| {
                let ahead = Ahead { slab: later, ..Ahead::NOTHING };
                // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
                unsafe { strips::in_strips::<L, UNIT, K>(tables, 0..breadth, slab, ahead) }
            },
        );
    }
}

impl<const UNIT: usize, const K: usize> Job for InBands<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let Self(batch @ &Batch { tables, .. }, walk) = self;
        batch.for_each(
            UNIT,
            [4 * K, 2 * K],
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            #[inline(always)]
            |slab, later| unsafe {
                match walk {
                    Walk::Straight => bands::straight::<L, UNIT, K>(tables, slab, false, later),
                    Walk::Prefetched => {
                        bands::straight::<L, UNIT, K>(tables, slab, true, LaterSlab::NONE)
                    }
                    Walk::Diagonal => bands::diagonally::<L, UNIT, K>(tables, slab),
                }
            },
        );
    }
}

impl<const UNIT: usize, const K: usize> Job for OnUnprefetchedDiagonals<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let tables = self.0.tables;
        self.0.for_each(
            UNIT,
            [4 * K, 4 * K],
            // SAFETY: the tables are valid for this slab, and have the rows and columns asked for.
            #[inline(always)]
            |slab, _| unsafe { unprefetched::diagonally::<L, UNIT, K>(tables, slab) },
        );
    }
}
