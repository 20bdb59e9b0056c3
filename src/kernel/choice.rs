//! Which kernel moves an array. Every rule for that is here, and all of them affect speed alone: a
//! kernel checks for itself that it can take what it is given.

use super::isa::{self, Isa, LANE, LINE};
use super::registers::with_unit;
use super::tiled::{Matrix, Sweep, TileMover, Tiled};
use super::tuning::{
    CROWDED_UP_TO, FEWEST_UNITS_SHUFFLED, IN_ORDER_UP_TO, L1_BYTES, MOST_COVER,
    SHORTEST_STAGED_SIDE, SQUARES_FROM, TILED_FROM, UNITS_PER_PICK, UNITS_PREFETCHED_BELOW,
    UNITS_STAGED_UP_TO, WIDE_UNIT, WIDE_UNITS_UP_TO,
};
use super::walk::{Walk, is_crowded};
use super::whole::{Compiled, SlabMover, Split, Way, Whole, shuffle};
use super::work::Settings;
use crate::order::{Layout, Order};
use crate::radices::Digits;

/// A way to move one array, with nothing left to decide.
#[derive(Clone, Copy)]
pub enum Kernel<'a> {
    /// No unit changes its place.
    Copy,
    /// One of the commonest vectors.
    Compiled(Compiled),
    /// Very many, very short slabs.
    Shuffle(Layout<'a>, Isa),
    /// A slab at a time.
    Whole(Layout<'a>, Whole),
    /// In tiles, which threads can share.
    Tiled(Layout<'a>, Tiled),
}

/// The kernel for an order. Its layout is written into `room` only if that is needed, as writing it
/// takes as long as moving a short vector.
#[inline(always)]
pub fn choose<'a>(order: &Order, settings: Settings, room: &'a mut Digits) -> Kernel<'a> {
    if order.axis().is_trivial() || order.bytes() == 0 {
        return Kernel::Copy;
    }
    if let Some(compiled) = Compiled::find(settings.isa, order.unit(), order.axis(), order.bytes())
    {
        return Kernel::Compiled(compiled);
    }
    let layout = order.layout(room);
    match (settings.isa, whole(&layout, settings)) {
        (Some(isa), whole) if shuffle_beats(whole, &layout) => Kernel::Shuffle(layout, isa),
        (_, Some(whole)) => Kernel::Whole(layout, whole),
        (_, None) => Kernel::Tiled(layout, tiled(&layout, settings)),
    }
}

/// How to move each slab whole, unless it is better cut into tiles. Even a short slab is, if its
/// tables would be too long, as for `[2 2053]` doubles.
#[inline(always)]
fn whole(layout: &Layout, settings: Settings) -> Option<Whole> {
    let (&Layout { unit, axis, .. }, slab_bytes) = (layout, layout.slab_bytes());
    let most = if is_crowded(slab_bytes) { CROWDED_UP_TO } else { WIDE_UNITS_UP_TO };
    let is_in_cache = layout.bytes <= most && settings.threads == 1 && !settings.is_far;
    let is_the_exception = axis.len() == 14 && settings.isa.map(Isa::name) == Some("avx512");
    let suits_singles = !is_crowded(slab_bytes) || slab_bytes == TILED_FROM && is_the_exception;
    let suits_bands = unit >= WIDE_UNIT || unit == 4 && isa::CAN_PREFETCH && suits_singles;
    if slab_bytes >= TILED_FROM && !(suits_bands && is_in_cache) {
        return None;
    }
    let is_banded = unit >= WIDE_UNIT && slab_bytes > L1_BYTES || slab_bytes >= TILED_FROM;
    let is_memory_bound = settings.is_far && unit >= WIDE_UNIT && slab_bytes <= IN_ORDER_UP_TO;
    let isa = settings.isa.filter(|_| !is_memory_bound && matches!(unit, 1 | 2 | 4 | 8 | 16));
    let (split, way) = match isa {
        // With a constant unit, the planner divides by shifting.
        Some(_) => with_unit!(unit, UNIT, _K => Split::cheapest(UNIT, axis, is_banded))?,
        None => (Split::single_column(unit, axis)?, Way::Units),
    };
    let mover = match (isa, way) {
        (Some(isa), Way::Strips) if is_banded => {
            let is_diagonal = is_crowded(axis[0].stride) && has_crowded_columns(layout);
            SlabMover::Bands(isa, if is_diagonal { Walk::Diagonal } else { Walk::Straight })
        }
        (Some(isa), Way::Strips) => SlabMover::Strips(isa),
        (Some(isa), Way::Squares) => SlabMover::Squares(isa),
        _ => SlabMover::Units,
    };
    Some(Whole { split, mover, prefetches: settings.is_far })
}

fn has_crowded_columns(layout: &Layout) -> bool {
    is_crowded(layout.slab_bytes() / layout.axis[layout.axis.len() - 1].radix)
}

/// Whether a shuffle takes the layout, and beats moving its slabs whole in that way.
#[inline(always)]
fn shuffle_beats(whole: Option<Whole>, layout: &Layout) -> bool {
    let (unit, slab_bytes) = (layout.unit, layout.slab_bytes());
    let lanes_per_line = slab_bytes.max(LINE) / LANE;
    let is_in_vectors = whole.is_some_and(|whole| whole.mover != SlabMover::Units);
    shuffle::takes(layout)
        && (slab_bytes < SQUARES_FROM || !is_in_vectors)
        && lanes_per_line * UNITS_PER_PICK * unit <= LINE
        && layout.bytes >= FEWEST_UNITS_SHUFFLED * unit
}

/// How to move any layout in tiles: in the widest blocks that fit its matrix, without too much overlap.
#[inline(never)]
pub fn tiled(layout: &Layout, settings: Settings) -> Tiled {
    let Matrix { unit, height, breadth, .. } = Matrix::squarest(layout);
    let fits = |block_bytes: usize| {
        let covered = |side: usize| side.next_multiple_of(block_bytes) as f64 / side as f64;
        height.min(breadth) * unit >= block_bytes
            && covered(height * unit) * covered(breadth * unit) <= MOST_COVER
    };
    let is_diagonal = has_crowded_columns(layout) && !settings.is_far;
    let mover = match (settings.isa, unit) {
        (Some(isa), 8 | 16) if fits(LINE) && is_diagonal => TileMover::OnePassDiagonally(isa),
        (Some(isa), 8 | 16) if fits(LINE) => TileMover::OnePass(isa),
        (Some(isa), 1 | 2 | 4) if fits(LINE) => TileMover::TwoPass(isa),
        (Some(isa), 3) if fits(LINE / 4 * 3) => TileMover::TwoPass(isa),
        (Some(isa), 1 | 2 | 4) if fits(LANE) => TileMover::InSquares(isa),
        _ if unit > UNITS_STAGED_UP_TO => TileMover::Units(Sweep::ByColumns),
        _ if height < SHORTEST_STAGED_SIDE => TileMover::Units(Sweep::ByRows),
        _ if breadth < SHORTEST_STAGED_SIDE => TileMover::Units(Sweep::ByColumns),
        _ => TileMover::Units(Sweep::ThroughScratch),
    };
    let prefetches = settings.prefetch_tiles && unit < UNITS_PREFETCHED_BELOW;
    Tiled { mover, prefetches, streams: settings.is_far }
}
