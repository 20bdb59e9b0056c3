//! Which kernel moves an array. Every rule for that is here, and all of them affect speed alone: a
//! kernel checks for itself that it can take what it is given.

use super::contest::MOST_ROUTES;
use super::isa::{Isa, LANE, LINE};
use super::registers::with_unit;
use super::tiled::{Matrix, Sweep, TileMover, Tiled};
use super::tuning::{
    FEWEST_PREFETCHED_SLABS, FEWEST_UNITS_SHUFFLED, L1_BYTES, LONGEST_PREFETCHED_SLAB, MOST_COVER,
    SHORTEST_STAGED_SIDE, SQUARES_FROM, TILED_FROM, UNITS_PER_PICK, UNITS_PREFETCHED_BELOW,
    UNITS_SHARE_LINES_UP_TO, UNITS_STAGED_UP_TO, WIDE_UNIT,
};
use super::walk::{Walk, diagonal_band};
use super::whole::{Compiled, Shuffle, SlabMover, Split, Way, Whole};
use super::work::Settings;
use crate::order::{Layout, Order};
use crate::radices::Digits;
use arrayvec::ArrayVec;

/// A way to move one array, with nothing left to decide.
#[derive(Clone, Copy)]
pub enum Kernel<'a> {
    /// No unit changes its place.
    Copy,
    /// One of the commonest vectors.
    Compiled(Compiled),
    /// Very many, very short slabs.
    Shuffle(&'a Layout<'a>, Shuffle),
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

/// The ways through an array. No one of them is the fastest on every processor, or whichever array the
/// caller left in cache, so `contest` times them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    /// Whole slabs, each of which prefetches a later one.
    LaterSlab,
    /// Whole slabs. If they are cut into bands, with this walk.
    Whole(Walk),
    /// Whole slabs, diagonally through their bands without prefetching. It suits arrays that are both in L2.
    UnprefetchedDiagonal,
    /// Tiles, each moved straight down.
    Tiles,
    DiagonalTiles,
}

pub type Routes = ArrayVec<Route, MOST_ROUTES>;

/// The kernels that can move an array. What they share is planned once.
#[derive(Clone, Copy)]
pub enum Choice<'a> {
    /// Every route would take this one.
    Only(Kernel<'a>),
    Among(Options<'a>),
}

#[derive(Clone, Copy)]
pub struct Options<'a> {
    layout: &'a Layout<'a>,
    settings: Settings,
    /// How to move each slab whole, straight and without prefetching, unless only tiles will do.
    whole: Option<Whole>,
    /// If a shuffle beats both.
    shuffle: Option<Isa>,
}

/// The layout is written into `room` only if that is needed, as writing it takes as long as moving a
/// short vector.
#[inline(always)]
pub fn choose<'a>(order: &Order, settings: Settings, room: &'a mut Room<'a>) -> Choice<'a> {
    if order.axis().is_trivial() || order.bytes() == 0 {
        return Choice::Only(Kernel::Copy);
    }
    if let Some(compiled) = Compiled::find(settings.isa, order.unit(), order.axis(), order.bytes())
    {
        return Choice::Only(Kernel::Compiled(compiled));
    }
    let layout = room.layout_of(order);
    let whole = whole(layout, settings);
    let shuffle = settings.isa.filter(|_| shuffle_beats(whole, layout));
    let options = Options { layout, settings, whole, shuffle };
    match whole {
        Some(_) if layout.bytes <= L1_BYTES && shuffle.is_none() => {
            Choice::Only(options.kernel(STRAIGHT))
        }
        _ => Choice::Among(options),
    }
}

const STRAIGHT: Route = Route::Whole(Walk::Straight);

impl<'a> Options<'a> {
    /// The routes that are worth timing, of which no two take the same kernel. The first serves until a
    /// contest has ended, so it is the one that loses least where it is not the best.
    #[inline(always)]
    pub fn routes(&self) -> Routes {
        let Self { layout, settings, whole, .. } = *self;
        let (mut routes, slab_bytes) = (Routes::new(), layout.slab_bytes());
        let is_banded = is_banded(layout.unit, slab_bytes) && settings.isa.is_some();
        let mover = whole.map(|whole| whole.mover);
        if mover.is_none() && self.shuffle.is_none() {
            routes.push(Route::Tiles);
            let mover = || tiled(layout, settings, Route::Tiles).mover;
            if is_banded && !settings.is_far && matches!(mover(), TileMover::OnePass(_)) {
                routes.push(Route::DiagonalTiles);
            }
            return routes;
        }
        let has_bands = matches!(mover, Some(SlabMover::Bands(..)));
        if prefetches_later_slabs(layout) {
            routes.push(Route::LaterSlab);
        } else if has_bands {
            routes.push(Route::Whole(Walk::Prefetched));
        }
        // In far memory, nothing is hot.
        if !settings.is_far || routes.is_empty() {
            routes.push(STRAIGHT);
        }
        if has_bands && !settings.is_far {
            // In a single band, and without prefetches, a diagonal would go straight.
            let breadth = whole.map_or(0, |whole| whole.split.breadth);
            if layout.unit >= WIDE_UNIT || breadth > diagonal_band(layout.unit) {
                routes.push(Route::Whole(Walk::Diagonal));
            }
            if self.takes_unprefetched_diagonal() && settings.threads == 1 {
                routes.push(Route::UnprefetchedDiagonal);
            }
        }
        if is_banded {
            routes.push(Route::Tiles);
        }
        routes
    }

    /// It needs a matrix that is at least a line wide. Units of 4 bytes do not need it, as their
    /// ordinary diagonal does not prefetch.
    #[inline(always)]
    fn takes_unprefetched_diagonal(&self) -> bool {
        let (unit, whole) = (self.layout.unit, self.whole);
        matches!(unit, 8 | 16)
            && unit >= WIDE_UNIT
            && whole.is_some_and(|whole| whole.split.breadth * unit >= LINE)
    }

    /// The kernel of any route. One that does not apply gives that of another.
    #[inline(always)]
    pub fn kernel(&self, route: Route) -> Kernel<'a> {
        let (Self { layout, settings, .. }, prefetches) = (*self, route == Route::LaterSlab);
        if let Some(isa) = self.shuffle {
            return Kernel::Shuffle(layout, Shuffle { isa, prefetches });
        }
        let is_tiled = matches!(route, Route::Tiles | Route::DiagonalTiles);
        let Some(whole) = self.whole.filter(|_| !is_tiled) else {
            return Kernel::Tiled(layout, tiled(layout, settings, route));
        };
        let mover = match (whole.mover, route) {
            (SlabMover::Bands(isa, _), Route::Whole(walk)) => SlabMover::Bands(isa, walk),
            (SlabMover::Bands(isa, _), Route::UnprefetchedDiagonal)
                if self.takes_unprefetched_diagonal() =>
            {
                SlabMover::UnprefetchedDiagonal(isa)
            }
            (mover, _) => mover,
        };
        Kernel::Whole(layout, Whole { mover, prefetches, ..whole })
    }
}

/// Whether a slab that is moved whole is cut into bands. Singles just beyond L1 are quicker without,
/// as a band reads so little of each of their 16 rows.
#[inline(always)]
fn is_banded(unit: usize, slab_bytes: usize) -> bool {
    slab_bytes > L1_BYTES && (matches!(unit, 8 | 16) || unit == 4 && slab_bytes >= TILED_FROM)
}

/// Whether the slabs are many and short enough for each to prefetch a later one.
#[inline(always)]
fn prefetches_later_slabs(layout: &Layout) -> bool {
    let slab_bytes = layout.slab_bytes();
    slab_bytes <= LONGEST_PREFETCHED_SLAB && layout.bytes >= FEWEST_PREFETCHED_SLABS * slab_bytes
}

/// How to move each slab whole, unless it is better cut into tiles. Even a short slab is, if its
/// tables would be too long, as for `[2 2053]` doubles.
#[inline(always)]
fn whole(layout: &Layout, settings: Settings) -> Option<Whole> {
    let (&Layout { unit, axis, .. }, slab_bytes) = (layout, layout.slab_bytes());
    let is_banded = is_banded(unit, slab_bytes);
    // A long slab needs tiles to be shared among threads, and to be streamed.
    let needs_tiles = (settings.threads > 1 || settings.is_far) && !prefetches_later_slabs(layout);
    if slab_bytes >= TILED_FROM && (!is_banded || needs_tiles) {
        return None;
    }
    let isa = settings.isa.filter(|_| matches!(unit, 1 | 2 | 4 | 8 | 16));
    let (split, way) = match isa {
        // With a constant unit, the planner divides by shifting.
        Some(_) => with_unit!(unit, UNIT, _K => Split::cheapest(UNIT, axis, is_banded))?,
        None => (Split::single_column(unit, axis)?, Way::Units),
    };
    let mover = match (isa, way) {
        (Some(isa), Way::Strips) if is_banded => SlabMover::Bands(isa, Walk::Straight),
        (Some(isa), Way::Strips) => SlabMover::Strips(isa),
        (Some(isa), Way::Squares) => SlabMover::Squares(isa),
        _ => SlabMover::Units,
    };
    Some(Whole { split, mover, prefetches: false })
}

/// Whether a shuffle takes the layout, and beats moving its slabs whole in that way.
#[inline(always)]
fn shuffle_beats(whole: Option<Whole>, layout: &Layout) -> bool {
    let (unit, slab_bytes) = (layout.unit, layout.slab_bytes());
    let lanes_per_line = slab_bytes.max(LINE) / LANE;
    let is_in_vectors = whole.is_some_and(|whole| whole.mover != SlabMover::Units);
    Shuffle::takes(layout)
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
    let is_diagonal = route == Route::DiagonalTiles;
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
