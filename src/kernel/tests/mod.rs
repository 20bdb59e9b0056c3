//! Every kernel that this processor has, forced in turn, against a naive oracle.

use super::choice::{Choice, Kernel, Room, Route, Routes, choose, tiled};
use super::isa::{Isa, LANE, LINE};
use super::tiled::TileMover;
use super::tuning::TASK_BYTES;
use super::walk::Walk;
use super::whole::SlabMover;
use super::work::Settings;
use super::{Output, indices, run};
use crate::oracle;
use crate::order::{Layout, Order};
use crate::radices::{Digits, Radices};
use std::collections::HashSet;
use std::mem::MaybeUninit;

mod brief;
mod choice;
#[path = "../../../tests/support/guarded.rs"]
mod guarded;
pub mod record;
mod short;
mod values;

use guarded::{Guarded, Placement};
use oracle::Dimension::{self, Kept, Reversed};

/// Each instruction set with one thread and with several, in cache and as for far memory.
pub fn all_settings() -> Vec<Settings> {
    let modes = [(1, false, false), (1, true, true), (3, true, false), (3, true, true)];
    let isas = Isa::supported().map(Some).chain([None]);
    isas.flat_map(|isa| {
        modes.map(|(threads, prefetch_tiles, is_far)| Settings {
            isa,
            threads,
            prefetch_tiles,
            is_far,
        })
    })
    .collect()
}

/// An emulator and the model are slow, and are there for one instruction set. The others, and the
/// movers that use none, are swept on this machine's own processor.
fn is_swept(settings: Settings, kernel: Kernel) -> bool {
    let is_portable = match kernel {
        Kernel::Whole(_, whole) => matches!(whole.mover, SlabMover::Units),
        Kernel::Tiled(_, tiled) => matches!(tiled.mover, TileMover::Units(..)),
        _ => false,
    };
    !cfg!(any(avx512_model, cross_build)) || settings.isa == Isa::supported().next() && !is_portable
}

fn as_output<T: Copy>(elements: &mut [T]) -> &mut [MaybeUninit<T>] {
    Output::over(elements).0
}

pub fn order_of(width: usize, dimensions: &[Dimension]) -> Order {
    let grow = |order: Order, dimension: &Dimension| match dimension {
        Kept(len) => order.keep(*len),
        Reversed(radices) => order.reverse(Radices::listed(radices.clone())?),
    };
    dimensions.iter().try_fold(Order::new(width), grow).unwrap()
}

/// The routes that the contest would time.
pub fn routes(order: &Order, settings: Settings) -> Routes {
    match choose(order, settings, &mut Room::default()) {
        Choice::Only(_) => Routes::from_iter([Route::Whole(Walk::Straight)]),
        Choice::Among(options) => options.routes(),
    }
}

pub fn kernel_for<'a>(
    order: &Order,
    settings: Settings,
    route: Route,
    room: &'a mut Room<'a>,
) -> Kernel<'a> {
    match choose(order, settings, room) {
        Choice::Only(kernel) => kernel,
        Choice::Among(options) => options.kernel(route),
    }
}

fn permute_with(
    settings: Settings,
    route: Route,
    order: &Order,
    src: &[u8],
    dst: &mut [MaybeUninit<u8>],
) {
    let room = &mut Room::default();
    // SAFETY: `choose` made the kernel.
    unsafe { run(kernel_for(order, settings, route, room), settings.threads, src, dst) }
}

/// The runs so far on one pair of buffers. Many settings and routes come to the same one.
#[derive(Default)]
struct Runs(HashSet<String>);

impl Runs {
    fn is_new(&mut self, kernel: Kernel, threads: usize) -> bool {
        let sharing = |layout: &Layout| if layout.bytes > TASK_BYTES { threads } else { 1 };
        self.0.insert(match kernel {
            Kernel::Copy => "copy".into(),
            Kernel::Compiled(compiled) => format!("{compiled:?}"),
            Kernel::Shuffle(layout, shuffle) => format!("{shuffle:?} {}", sharing(layout)),
            Kernel::Whole(layout, whole) => format!("{whole:?} {}", sharing(layout)),
            Kernel::Tiled(_, tiled) => format!("{tiled:?} {threads}"),
        })
    }
}

/// Calls `visit` with the kernel of each route. For a short slab also with the tiles, as those take any
/// slab, and the short ones have the most edges for their size.
fn for_each_kernel(
    order: &Order,
    settings: Settings,
    routes: &[Route],
    mut visit: impl FnMut(Kernel),
) {
    for &route in routes {
        visit(kernel_for(order, settings, route, &mut Room::default()));
    }
    if !order.axis().is_trivial() && order.unit() * order.axis().size() <= 64 << 10 {
        let is_diagonal = settings.threads > 1 && !settings.is_far;
        let route = if is_diagonal { Route::DiagonalTiles } else { Route::Tiles };
        let room = &mut Room::default();
        let layout = room.layout_of(order);
        visit(Kernel::Tiled(layout, tiled(layout, settings, route)));
    }
}

pub fn check(width: usize, dimensions: &[Dimension], placements: &[(Placement, Placement)]) {
    check_on(|order, settings| routes(order, settings).to_vec(), width, dimensions, placements);
}

fn check_on(
    routes: fn(&Order, Settings) -> Vec<Route>,
    width: usize,
    dimensions: &[Dimension],
    placements: &[(Placement, Placement)],
) {
    let order = order_of(width, dimensions);
    let source = oracle::noise(order.bytes());
    let expected = oracle::permute(&source, width, dimensions);
    for (turn, &(from, to)) in placements.iter().enumerate() {
        let mut src = Guarded::new(source.len(), from);
        src.copy_from_slice(&source);
        let mut dst = Guarded::new(source.len(), to);
        let mut runs = Runs::default();
        for settings in all_settings() {
            for_each_kernel(&order, settings, &routes(&order, settings), |kernel| {
                if !is_swept(settings, kernel) || !runs.is_new(kernel, settings.threads) {
                    return;
                }
                dst.fill(0x5a);
                let addresses = record::addresses_of(&dst);
                // SAFETY: the kernel's layout is the order's, and any split is of its choosing.
                let mut run =
                    || unsafe { run(kernel, settings.threads, &src, as_output(&mut dst)) };
                // Recording is slow. The portable code stores alike at every alignment, and the
                // movers store on another platform as they do on this one.
                let is_repeated = turn > 0 && (settings.isa.is_none() || cfg!(cross_build));
                let promises = if order.axis().is_trivial() || is_repeated {
                    run();
                    Ok(())
                } else {
                    record::check_promises(addresses, run)
                };
                assert!(
                    *dst == *expected && dst.margins_are_intact() && promises.is_ok(),
                    "{}: width {width}, {dimensions:?}, {from:?} to {to:?}, {settings:?}, \
                     {promises:?}",
                    choice::described(kernel)
                );
            });
        }
        assert!(*src == *source);
    }
}

fn repeated(radix: usize, times: usize) -> Dimension {
    Reversed(vec![radix; times])
}

/// Against each guard page, and where hosts put their arrays.
pub const EDGES: [(Placement, Placement); 3] = [
    (Placement::After(0), Placement::AtEnd),
    (Placement::AtEnd, Placement::After(0)),
    (Placement::After(16), Placement::After(16)),
];

/// Every pair of lanes in a line, which is all that hosts give and all that shifts a strip or a band.
/// Then offsets that are multiples of each smaller unit or of none, in either array and in both.
pub fn every_alignment() -> Vec<(Placement, Placement)> {
    let lanes = (0..LINE).step_by(LANE);
    let pairs = lanes.clone().flat_map(|from| lanes.clone().map(move |to| (from, to)));
    let odd = [(8, 0), (32, 8), (56, 24), (4, 60), (44, 16), (2, 34), (62, 1), (7, 63)];
    let after = |(from, to)| (Placement::After(from), Placement::After(to));
    pairs.chain(odd).map(after).chain([EDGES[0], EDGES[1]]).collect()
}

#[test]
fn short_arrays_at_every_alignment() {
    let placements = every_alignment();
    for width in [1usize, 2, 4, 8, 16] {
        for bits in 2..=16 - width.ilog2() as usize {
            check(width, &[repeated(2, bits)], &placements);
        }
        let lane = 16 / width;
        // Enough bytes to shift, in too few strips.
        for rows in [4 * lane, 8 * lane] {
            check(width, &[Reversed(vec![rows, 33])], &placements);
        }
        // One strip, shifted strips, a ragged last strip, and squares of lanes.
        for rows in [4 * lane, 12 * lane, 9 * lane + 1, lane + 1] {
            for columns in [lane + 1, 2 * lane, 5 * lane + 1] {
                check(width, &[Reversed(vec![rows, columns]), repeated(2, 2)], &placements);
            }
        }
    }
}

#[test]
fn every_kernel_at_every_alignment() {
    let placements = every_alignment();
    for width in [1, 2, 4, 8, 16] {
        // Sides of eight lines are realigned; those of 21 or 81 units are ragged or take lanes.
        let side = 8 * LINE / width;
        check(width, &[Reversed(vec![side / 2, 2, side])], &placements);
        check(width, &[Reversed(vec![3, 7, 29]), Kept(2)], &placements);
        check(width, &[repeated(5, 6)], &placements);
        check(width, &[repeated(2, 2), Kept(4099)], &placements);
        check(width, &[repeated(3, 4), Kept(3)], &placements);
    }
    check(3, &[repeated(2, 15)], &placements);
    for width in [3, 6, 12, 24, 40, 100, 200] {
        check(width, &[repeated(3, 7)], &placements);
    }
}

#[test]
fn bands_at_every_alignment() {
    let placements = every_alignment();
    for width in [4, 8, 16] {
        let line = LINE / width;
        // Bands that start on lines or do not, and a last band of each width down to one column.
        for columns in [line / 2, 2 * line + 1, 3 * line - 1, 8 * line, 9 * line] {
            let rows =
                (if width == 4 { 70 << 10 } else { 40 << 10 }) / width / columns / line * line;
            check(width, &[Reversed(vec![rows, columns])], &placements);
            check(width, &[Reversed(vec![rows + 1, columns]), Kept(3)], &placements);
        }
    }
}

/// So `routes` affects speed alone.
#[test]
fn every_route_even_where_it_is_not_listed() {
    use Route::*;
    let all = |_: &Order, _| {
        let walks = [Walk::Straight, Walk::Prefetched, Walk::Diagonal].map(Whole);
        [&walks[..], &[LaterSlab, UnprefetchedDiagonal, Tiles, DiagonalTiles]].concat()
    };
    for width in [1, 2, 3, 4, 8, 16, 24] {
        for list in [vec![2, 3], vec![2; 9], vec![2; 15], vec![128, 131], vec![3; 9]] {
            check_on(all, width, &[Reversed(list)], &EDGES);
        }
        check_on(all, width, &[Reversed(vec![72, 65]), Kept(3)], &EDGES[2..]);
    }
}

#[test]
fn every_power_of_each_radix() {
    for width in [1, 2, 4, 8, 16] {
        for radix in [2usize, 3, 4, 5, 7, 10, 37, 1000] {
            for times in 0..=((1usize << 20) / width).ilog(radix) {
                check(width, &[repeated(radix, times as usize)], &EDGES);
            }
        }
    }
}

#[test]
fn every_unit_size() {
    for unit in (1..=130).chain([1000, 4096, 40_000]) {
        check(1, &[Kept(unit), Reversed(vec![2, 3]), Kept(5)], &EDGES);
        check(1, &[Kept(unit), Reversed(vec![if unit < 200 { 35 } else { 2 }, 31])], &EDGES);
    }
}

#[test]
fn every_short_column() {
    for rows in 2..=16 {
        for columns in 2..=16 {
            for unit in [1, 2, 3, 4, 8] {
                let count = 20_000 / (rows * columns);
                check(unit, &[Reversed(vec![rows, columns]), Kept(count)], &EDGES[..2]);
            }
        }
    }
}

#[test]
fn work_that_spans_many_tasks() {
    let cases = [
        (8, vec![repeated(2, 19)]),
        (1, vec![repeated(2, 23)]),
        (3, vec![repeated(2, 21)]),
        (4, vec![repeated(3, 13)]),
        (16, vec![Reversed(vec![64, 1100, 2])]),
        (2, vec![Reversed(vec![2, 500_009])]),
        (4, vec![Reversed(vec![300_007, 5])]),
        (8, vec![Reversed(vec![2, 50_021, 2])]),
        (1, vec![repeated(3, 3), Kept(70_001)]),
        (8, vec![repeated(2, 5), Kept(9001)]),
        (4, vec![repeated(2, 10), Kept(500)]),
        (2, vec![repeated(2, 10), Kept(3), repeated(3, 5)]),
        (8, vec![repeated(2, 2), repeated(2, 16)]),
    ];
    for (width, dimensions) in cases {
        check(width, &dimensions, &EDGES);
    }
}

#[test]
fn random_shapes() {
    let mut random = fastrand::Rng::with_seed(2007);
    for _ in 0..600 {
        let width = 1 << random.usize(0..5);
        let mut room = (1 << random.usize(8..19)) / width;
        let mut take = |random: &mut fastrand::Rng| {
            let largest = [2, 4, 9, 70][random.usize(..4)];
            let len = random.usize(2..=largest);
            (len <= room).then(|| {
                room /= len;
                len
            })
        };
        let dimensions: Vec<_> = (0..random.usize(1..5))
            .map(|_| match random.usize(0..12) {
                0..4 => Kept(take(&mut random).unwrap_or(1)),
                digits => Reversed((2..digits).filter_map(|_| take(&mut random)).collect()),
            })
            .collect();
        let skewed =
            (Placement::After(random.usize(..LINE)), Placement::After(random.usize(..LINE)));
        check(width, &dimensions, &[skewed, (Placement::AtEnd, Placement::AtEnd)]);
    }
}

#[test]
fn indices_from_every_kernel() {
    let cases = [vec![], vec![2; 19], vec![3; 11], vec![1000; 2], vec![300_007], vec![2, 9973, 11]];
    for radices in cases {
        let mut digits = Digits::new();
        Radices::listed(radices.clone()).unwrap().append_digits(1, &mut digits);
        let expected: Vec<_> = oracle::indices(&radices).iter().map(|&i| i as f64 - 7.0).collect();
        for placement in [Placement::AtEnd, Placement::After(0), Placement::After(24)] {
            let mut out = Guarded::new(8 * expected.len(), placement);
            for settings in all_settings() {
                out.fill(0x5a);
                indices::generate(
                    settings,
                    &digits,
                    -7.0,
                    as_output(bytemuck::cast_slice_mut(&mut out)),
                );
                assert!(
                    bytemuck::cast_slice::<_, f64>(&out) == expected,
                    "{radices:?} {settings:?}"
                );
                assert!(out.margins_are_intact());
            }
        }
    }
}
