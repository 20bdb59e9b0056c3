//! Any number of slabs, in any radices, with tables that are written for the call.

use super::split::{MAX_ENTRIES, Split, Way};
use super::tables::CHUNK;
use super::{bands, batches};
use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::isa::{self, Isa, Job, LINE, Line};
use crate::kernel::registers::with_unit;
use crate::kernel::strips::{self, Ahead, Tables};
use crate::kernel::tuning::{
    CROWDED_UP_TO, IN_ORDER_UP_TO, SLAB_BYTES_AHEAD, TILED_FROM, WIDE_UNIT, WIDE_UNITS_UP_TO,
};
use crate::kernel::work::{Buffers, Settings};
use crate::kernel::{unwritten::written, walk::Walk, walk::is_crowded};
use crate::order::Layout;
use std::mem::MaybeUninit;

/// How [`move_whole`] would move the layout's slabs, unless they are better cut into tiles.
/// Even a short slab is, if [`Split::cheapest`] finds no way, as for `[2 2053]` doubles.
#[inline(always)]
pub fn plan(&Layout { unit, bytes, axis, .. }: &Layout, settings: Settings) -> Option<Split> {
    let slab_bytes = axis[0].radix * axis[0].stride;
    let most = if is_crowded(slab_bytes) { CROWDED_UP_TO } else { WIDE_UNITS_UP_TO };
    let is_in_cache = bytes <= most && settings.threads == 1 && !settings.is_far;
    // Singles gain from bands too. But where their 16 rows share a set, only 2^14 in radix 2 does, and
    // only if a register holds a line.
    let is_the_exception = axis.len() == 14 && settings.isa.map(Isa::name) == Some("avx512");
    let suits_singles = !is_crowded(slab_bytes) || slab_bytes == TILED_FROM && is_the_exception;
    let suits_bands = unit >= WIDE_UNIT || unit == 4 && isa::CAN_PREFETCH && suits_singles;
    if slab_bytes >= TILED_FROM && !(suits_bands && is_in_cache) {
        return None;
    }
    let is_memory_bound = settings.is_far && unit >= WIDE_UNIT && slab_bytes <= IN_ORDER_UP_TO;
    if settings.isa.is_some() && !is_memory_bound && matches!(unit, 1 | 2 | 4 | 8 | 16) {
        // With a constant unit, the planner divides by shifting.
        with_unit!(unit, UNIT, _K => Split::cheapest(UNIT, axis, true))
    } else {
        Split::cheapest(unit, axis, false)
    }
}

/// # Safety
/// `buffers` is valid for the layout, and [`plan`] gave `split` for it and these settings.
#[inline(always)]
pub unsafe fn move_whole(split: Split, layout: &Layout, buffers: Buffers, settings: Settings) {
    let mut room = [MaybeUninit::uninit(); MAX_ENTRIES + CHUNK];
    let offsets = written(&mut room[..split.room()], std::iter::repeat(0));
    split.write_tables(layout.unit, layout.axis, offsets);
    let (unit, way, tables) = (layout.unit, split.way, split.tables(offsets));
    batches::for_each(
        layout,
        buffers,
        settings,
        #[inline(always)]
        |slabs, buffers| {
            let batch = &Batch { tables, slabs, buffers, way, prefetch: settings.is_far };
            // SAFETY: each batch has its own slabs of the output, and the tables are those of a slab.
            // `Split` chose a way that they fit, and vectors only for a unit that divides a lane.
            unsafe {
                match settings.isa.filter(|_| way != Way::Unit) {
                    Some(isa) if matches!(way, Way::Bands(_)) => {
                        with_unit!(unit, U, K => isa.run(InVectors::<U, K, true>(batch));
                            4, 8, 16)
                    }
                    Some(isa) => with_unit!(unit, U, K => isa.run(InVectors::<U, K, false>(batch))),
                    None => with_copy!(unit, C => batch.in_units::<C>(unit)),
                }
            }
        },
    );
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
    way: Way,
    prefetch: bool,
}

impl Batch<'_> {
    /// The buffers of each slab.
    #[inline(always)]
    fn each(&self, slab_bytes: usize) -> impl Iterator<Item = Buffers> {
        let (buffers, places) = (self.buffers, self.slabs.iter().enumerate());
        places.map(move |(place, &slab)| buffers.at(slab, place * slab_bytes))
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
    /// The matrix is a single column, its table is valid for each slab, and `C` takes the unit.
    #[inline(never)]
    unsafe fn in_units<C: UnitCopy>(&self, unit: usize) {
        debug_assert_eq!(self.tables.columns.len(), 1);
        let (rows, unit) = (self.tables.rows, C::size(unit));
        for slab in self.each(rows.len() * unit) {
            // SAFETY: in a single column, the rows' offsets are those of all the slab's units.
            unsafe { singly::<C>(unit, rows, slab) }
        }
    }
}

/// # Conditions
/// The batch has units of `UNIT` bytes, and its tables are valid for each slab. They have at least
/// `K` rows and columns for squares, and `4·K` rows and `2·K` columns for the other ways.
///
/// Bands are compiled apart, as their code would slow short slabs.
struct InVectors<'a, const UNIT: usize, const K: usize, const BANDED: bool>(&'a Batch<'a>);

impl<const UNIT: usize, const K: usize, const BANDED: bool> Job for InVectors<'_, UNIT, K, BANDED> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let &Batch { tables, way, prefetch, .. } = self.0;
        let slab_bytes = tables.rows.len() * tables.columns.len() * UNIT;
        let ahead = prefetch.then(|| SLAB_BYTES_AHEAD.div_ceil(slab_bytes));
        for (place, slab) in self.0.each(slab_bytes).enumerate() {
            if let Some(ahead) = ahead {
                self.0.prefetch(place + ahead, slab_bytes);
            }
            // SAFETY: the tables are valid for this slab, and large enough for its way.
            unsafe {
                match way {
                    Way::Bands(Walk::Straight) if BANDED => {
                        bands::straight::<L, UNIT, K>(tables, slab)
                    }
                    _ if BANDED => bands::diagonally::<L, UNIT, K>(tables, slab),
                    Way::Strips => strips::in_strips::<L, UNIT, K>(
                        tables,
                        0..tables.columns.len(),
                        slab,
                        Ahead::NOTHING,
                    ),
                    _ => strips::in_squares::<L::Lane, UNIT, K>(tables, slab),
                }
            }
        }
    }
}
