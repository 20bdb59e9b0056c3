//! Which kernel moves an array. Every rule for that is here, and all of them affect speed alone: a
//! kernel checks for itself that it can take what it is given.

use super::isa::{Isa, LANE, LINE};
use super::registers::with_unit;
use super::tiled::{Matrix, Sweep, TileMover, Tiled};
use super::tuning::{
    FEWEST_UNITS_SHUFFLED, IN_ORDER_UP_TO, L1_BYTES, MOST_COVER, SHORTEST_STAGED_SIDE,
    SQUARES_FROM, TILED_FROM, UNITS_PER_PICK, UNITS_PREFETCHED_BELOW, UNITS_SHARE_LINES_UP_TO,
    UNITS_STAGED_UP_TO, WIDE_UNIT,
};
use super::walk::Walk;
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
    Shuffle(&'a Layout<'a>, Isa),
    /// A slab at a time.
    Whole(&'a Layout<'a>, Whole),
    /// In tiles, which threads can share.
    Tiled(&'a Layout<'a>, Tiled),
}

/// Where a kernel's layout is kept. Copying that with the kernel would slow short calls by a fifth.
#[derive(Default)]
pub struct Room<'a> {
    digits: Digits,
    layout: Option<Layout<'a>>,
}

impl<'a> Room<'a> {
    #[inline(always)]
    pub fn layout_of(&'a mut self, order: &Order) -> &'a Layout<'a> {
        self.layout.insert(order.layout(&mut self.digits))
    }
}

/// The ways through slabs that outgrow L1. No one of them is the fastest on every processor, or
/// whichever array the caller left in cache, so `contest` times them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    /// Whole slabs, with this walk. Where only tiles will do, they go diagonally if this does.
    Bands(Walk),
    /// Tiles, each moved straight down.
    Tiles,
}

/// The routes that are worth timing for an order. The first serves until a contest has ended, as it is the
/// safest that we know on Zen 3. It is not always near the best.
#[inline(always)]
pub fn routes(order: &Order, settings: Settings) -> &'static [Route] {
    use {Route::*, Walk::*};
    let is_banded = is_banded(order.unit(), order.unit() * order.axis().size());
    if !is_banded || order.axis().is_trivial() || settings.isa.is_none() || settings.is_far {
        return &[Bands(Straight)];
    }
    match (settings.threads, order.unit()) {
        (1, WIDE_UNIT..) => {
            &[Bands(Prefetched), Bands(Straight), Bands(Diagonal), Bands(BareDiagonal), Tiles]
        }
        // The diagonal of singles never prefetches.
        (1, _) => &[Bands(Prefetched), Bands(Straight), Bands(Diagonal), Tiles],
        // Threads vary too much to be timed against one thread, so only their walk is contested.
        (_, WIDE_UNIT..) => &[Bands(Straight), Bands(Diagonal)],
        // Tiles of singles have only one walk.
        _ => &[Bands(Straight)],
    }
}

/// Whether a slab that is moved whole is cut into bands. Singles just beyond L1 are quicker without,
/// as a band reads so little of each of their 16 rows.
#[inline(always)]
fn is_banded(unit: usize, slab_bytes: usize) -> bool {
    slab_bytes > L1_BYTES && (matches!(unit, 8 | 16) || unit == 4 && slab_bytes >= TILED_FROM)
}

/// The kernel for an order, on one of its [`routes`]. Its layout is written into `room` only if that
/// is needed, as writing it takes as long as moving a short vector.
#[inline(always)]
pub fn choose<'a>(
    order: &Order,
    settings: Settings,
    route: Route,
    room: &'a mut Room<'a>,
) -> Kernel<'a> {
    if order.axis().is_trivial() || order.bytes() == 0 {
        return Kernel::Copy;
    }
    if let Some(compiled) = Compiled::find(settings.isa, order.unit(), order.axis(), order.bytes())
    {
        return Kernel::Compiled(compiled);
    }
    let layout = room.layout_of(order);
    match (settings.isa, whole(layout, settings, route)) {
        (Some(isa), whole) if shuffle_beats(whole, layout) => Kernel::Shuffle(layout, isa),
        (_, Some(whole)) => Kernel::Whole(layout, whole),
        (_, None) => Kernel::Tiled(layout, tiled(layout, settings, route)),
    }
}

/// How to move each slab whole, unless it is better cut into tiles. Even a short slab is, if its
/// tables would be too long, as for `[2 2053]` doubles.
#[inline(always)]
fn whole(layout: &Layout, settings: Settings, route: Route) -> Option<Whole> {
    let (&Layout { unit, axis, .. }, slab_bytes) = (layout, layout.slab_bytes());
    let Route::Bands(walk) = route else { return None };
    let is_banded = is_banded(unit, slab_bytes);
    // A long slab needs tiles to be shared among threads, and to be streamed.
    if slab_bytes >= TILED_FROM && (!is_banded || settings.threads > 1 || settings.is_far) {
        return None;
    }
    let is_memory_bound = settings.is_far && unit >= WIDE_UNIT && slab_bytes <= IN_ORDER_UP_TO;
    let isa = settings.isa.filter(|_| !is_memory_bound && matches!(unit, 1 | 2 | 4 | 8 | 16));
    let (split, way) = match isa {
        // With a constant unit, the planner divides by shifting.
        Some(_) => with_unit!(unit, UNIT, _K => Split::cheapest(UNIT, axis, is_banded))?,
        None => (Split::single_column(unit, axis)?, Way::Units),
    };
    let mover = match (isa, way) {
        (Some(isa), Way::Strips) if is_banded => SlabMover::Bands(isa, walk),
        (Some(isa), Way::Strips) => SlabMover::Strips(isa),
        (Some(isa), Way::Squares) => SlabMover::Squares(isa),
        _ => SlabMover::Units,
    };
    Some(Whole { split, mover, prefetches: settings.is_far })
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
pub fn tiled(layout: &Layout, settings: Settings, route: Route) -> Tiled {
    let Matrix { unit, height, breadth, .. } = Matrix::squarest(layout);
    let fits = |block_bytes: usize| {
        let covered = |side: usize| side.next_multiple_of(block_bytes) as f64 / side as f64;
        height.min(breadth) * unit >= block_bytes
            && covered(height * unit) * covered(breadth * unit) <= MOST_COVER
    };
    let is_diagonal = matches!(route, Route::Bands(Walk::Diagonal | Walk::BareDiagonal));
    let mover = match (settings.isa, unit) {
        (Some(isa), 8 | 16) if fits(LINE) && is_diagonal => TileMover::OnePassDiagonally(isa),
        (Some(isa), 8 | 16) if fits(LINE) => TileMover::OnePass(isa),
        (Some(isa), 1 | 2 | 4) if fits(LINE) => TileMover::TwoPass(isa),
        (Some(isa), 3) if fits(LINE / 4 * 3) => TileMover::TwoPass(isa),
        (Some(isa), 1 | 2 | 4) if fits(LANE) => TileMover::InSquares(isa),
        _ if unit > UNITS_SHARE_LINES_UP_TO => TileMover::Units(Sweep::ByColumns),
        _ if height < SHORTEST_STAGED_SIDE => TileMover::Units(Sweep::ByRows),
        _ if breadth < SHORTEST_STAGED_SIDE => TileMover::Units(Sweep::ByColumns),
        _ if unit > UNITS_STAGED_UP_TO => TileMover::Units(Sweep::ByRows),
        _ => TileMover::Units(Sweep::ThroughScratch),
    };
    let prefetches = settings.prefetch_tiles && unit < UNITS_PREFETCHED_BELOW;
    Tiled { mover, prefetches, streams: settings.is_far }
}
