//! Which kernel each shape takes. Every kernel gives right results, so nothing else would notice.

use super::guarded::{Guarded, Placement};
use super::{as_output, kernel_for, order_of, permute_with, record, repeated, routes};
use crate::kernel::choice::{Kernel, Room, Route};
use crate::kernel::isa::{Isa, LINE};
use crate::kernel::tiled::{TileMover, Tiled};
use crate::kernel::tuning::{FAR_FROM, LONGEST_PREFETCHED_SLAB};
use crate::kernel::whole::{SlabMover, Whole};
use crate::kernel::{run, try_permute_vector, walk::Walk, work::Settings};
use crate::oracle::{self, Dimension, Dimension::Kept, Dimension::Reversed};
use crate::radices::Radices;
use std::collections::BTreeSet;
use std::panic::catch_unwind;

/// The kernel in words, without its instruction set.
pub fn described(kernel: Kernel) -> String {
    let word = |word, is_so: bool| if is_so { word } else { "" };
    let text = match kernel {
        Kernel::Copy => "copy".into(),
        Kernel::Compiled(_) => "compiled".into(),
        Kernel::Shuffle(_, shuffle) => {
            format!("shuffle{}", word(" prefetches", shuffle.prefetches))
        }
        Kernel::Whole(_, whole) => {
            format!("whole {:?}{}", whole.mover, word(" prefetches", whole.prefetches))
        }
        Kernel::Tiled(_, tiled) => {
            let words = [word(" prefetches", tiled.prefetches), word(" streams", tiled.streams)];
            format!("tiled {:?}{}", tiled.mover, words.concat())
        }
    };
    let isa = format!("{:?}", Isa::supported().next().unwrap());
    text.replace(&format!("({isa})"), "").replace(&format!("{isa}, "), "")
}

/// The kernel of each route, on so many threads.
fn kernels_for(threads: usize, width: usize, dimensions: &[Dimension]) -> String {
    let (order, isa) = (order_of(width, dimensions), Isa::supported().next());
    let settings = Settings { isa, threads, ..Settings::for_output(order.bytes()) };
    let kernel = |&route| described(kernel_for(&order, settings, route, &mut Room::default()));
    routes(&order, settings).iter().map(kernel).collect::<Vec<_>>().join(", ")
}

#[test]
fn each_shape_takes_its_kernel() {
    for (width, dimensions, expected) in [
        (8, vec![Reversed(vec![5]), Kept(3)], "copy"),
        (8, vec![repeated(2, 4)], "compiled"),
        (4, vec![repeated(2, 13)], "compiled"),
        (8, vec![Reversed(vec![4, 4, 4, 4, 2])], "compiled"),
        (8, vec![repeated(2, 10), Kept(2)], "whole Strips"),
        (2, vec![repeated(2, 14)], "whole Strips"),
        (8, vec![repeated(3, 7)], "whole Strips"),
        (1, vec![repeated(2, 8)], "whole Squares"),
        (8, vec![Reversed(vec![2, 3])], "whole Units"),
        (16, vec![repeated(2, 20)], "tiled OnePass prefetches streams"),
        (2, vec![repeated(2, 15)], "tiled TwoPass"),
        (1, vec![Kept(3), repeated(2, 16)], "tiled TwoPass"),
        (1, vec![Reversed(vec![20, 5003])], "tiled InSquares"),
        (8, vec![Kept(3), repeated(2, 12)], "tiled Units(ThroughScratch)"),
        (8, vec![Kept(4), repeated(2, 12)], "tiled Units(ByRows)"),
        (8, vec![Kept(5), repeated(2, 12)], "tiled Units(ByColumns)"),
        (12, vec![Reversed(vec![7, 5003])], "tiled Units(ByRows)"),
        (12, vec![Reversed(vec![5003, 7])], "tiled Units(ByColumns)"),
    ] {
        assert_eq!(kernels_for(1, width, &dimensions), expected, "{width}, {dimensions:?}");
    }
}

#[test]
fn slabs_between_l1_and_far_memory_are_contested() {
    let bands = "whole Bands(Prefetched), whole Bands(Straight), whole Bands(Diagonal)";
    let one_pass = format!("{bands}, whole UnprefetchedDiagonal, tiled OnePass");
    let two_pass = format!("{bands}, tiled TwoPass");
    let many = |bytes: usize| vec![repeated(2, 18), Kept(bytes >> 21)];
    for (threads, width, dimensions, expected) in [
        (1, 4, vec![Reversed(vec![127, 129])], "whole Strips"),
        (1, 4, vec![Reversed(vec![128, 128])], &two_pass),
        (1, 8, vec![repeated(2, 12)], "compiled"),
        (1, 8, vec![repeated(2, 13)], &one_pass),
        (1, 16, vec![repeated(2, 11)], "compiled"),
        (1, 16, vec![repeated(4, 6)], &one_pass),
        (1, 8, vec![repeated(3, 8)], &one_pass),
        (1, 8, many(FAR_FROM - 1), &format!("{one_pass} prefetches")),
        (1, 8, many(FAR_FROM), "tiled OnePass prefetches streams"),
        (
            2,
            8,
            vec![repeated(2, 20)],
            "tiled OnePass prefetches, tiled OnePassDiagonally prefetches",
        ),
        (2, 4, vec![repeated(2, 21)], "tiled TwoPass prefetches"),
        // No walk is timed under two names: without tables, without strips, or under a line wide.
        (1, 8, vec![Reversed(vec![8, 2503])], "tiled OnePass, tiled OnePassDiagonally"),
        (1, 8, vec![Reversed(vec![6, 1000])], "whole Squares, tiled Units(ByRows)"),
        (1, 4, vec![Reversed(vec![1024, 17])], &two_pass),
        (1, 4, vec![Reversed(vec![1024, 16])], &two_pass.replace(" whole Bands(Diagonal),", "")),
        (1, 8, vec![Reversed(vec![1024, 8])], &one_pass),
        (1, 8, vec![Reversed(vec![1024, 7])], &format!("{bands}, tiled Units(ByColumns)")),
    ] {
        assert_eq!(kernels_for(threads, width, &dimensions), expected, "{width}, {dimensions:?}");
    }
}

#[test]
fn frames_beyond_l1_are_contested_and_start_with_prefetches() {
    let (strips, walks) = ("whole Strips", "whole Bands(Straight), whole Bands(Diagonal)");
    let both = |mover| format!("{mover} prefetches, {mover}");
    let later = "whole Bands(Straight) prefetches";
    let bands = format!("{later}, {walks}, whole UnprefetchedDiagonal, tiled OnePass");
    let as_one = bands.replace(later, "whole Bands(Prefetched)");
    let longest = LONGEST_PREFETCHED_SLAB.ilog2() as usize - 3;
    for (threads, width, bits, frames, expected) in [
        (1, 8, 10, 4, strips),
        (1, 8, 10, 5, &both(strips)),
        (2, 8, 10, 1000, &both(strips)),
        (1, 1, 8, 200, &both("whole Squares")),
        (1, 24, 6, 100, &both("whole Units")),
        (1, 1, 3, 10_000, &both("shuffle")),
        (1, 8, 12, 2, strips),
        (1, 8, 12, 3, &both(strips)),
        (1, 8, 13, 2, &as_one),
        (1, 8, 13, 3, &bands),
        (2, 8, 13, 100, &format!("{later}, {walks}, tiled OnePass prefetches")),
        (1, 8, longest, 3, &format!("{bands} prefetches")),
        (1, 8, longest + 1, 3, &format!("{as_one} prefetches")),
        (1, 8, 10, (FAR_FROM >> 13) - 1, &both(strips)),
        (1, 8, 10, FAR_FROM >> 13, "whole Strips prefetches"),
        (1, 8, 13, FAR_FROM >> 16, &format!("{later}, tiled OnePass prefetches streams")),
    ] {
        let dimensions = [repeated(2, bits), Kept(frames)];
        assert_eq!(kernels_for(threads, width, &dimensions), expected, "{width}, {dimensions:?}");
    }
}

/// The first column of each of the first five steps, in a matrix of 128 by 128 doubles.
fn first_columns(threads: usize, route: Route) -> Vec<usize> {
    let (order, column_bytes) = (order_of(8, &[repeated(2, 14)]), 128 * 8);
    let [src, mut dst] = [(); 2].map(|()| Guarded::new(order.bytes(), Placement::After(0)));
    let settings = Settings { isa: Isa::supported().next(), threads, ..Settings::for_output(0) };
    let stores = record::order_of_stores(record::addresses_of(&dst), || {
        permute_with(settings, route, &order, &src, as_output(&mut dst))
    });
    let steps = stores.chunk_by(|a, b| a % column_bytes == b % column_bytes);
    steps.take(5).map(|step| oracle::rev(step[0] / column_bytes, &[2; 7])).collect()
}

#[test]
fn only_a_diagonal_moves_sideways() {
    use {Route::*, Walk::*};
    // Two threads take tiles, of which these make a single task.
    for (threads, route) in [(1, Whole(Diagonal)), (1, UnprefetchedDiagonal), (2, DiagonalTiles)] {
        assert_eq!(first_columns(threads, route), [0, 8, 16, 24, 0], "{route:?}");
    }
    for (threads, route) in [(1, Whole(Straight)), (1, Whole(Prefetched)), (2, Tiles)] {
        assert_eq!(first_columns(threads, route), [0; 5], "{route:?}");
    }
}

#[test]
fn an_unprefetched_diagonal_wraps_the_edges_of_the_source_into_its_first_band() {
    let (order, column_bytes) = (order_of(8, &[repeated(2, 14)]), 128 * 8);
    let settings = Settings { isa: Isa::supported().next(), ..Settings::for_output(0) };
    for (past_line, first_column) in [(0, 0), (16, 126), (32, 124), (48, 122)] {
        let src = Guarded::new(order.bytes(), Placement::After(past_line));
        let mut dst = Guarded::new(order.bytes(), Placement::After(0));
        let route = Route::UnprefetchedDiagonal;
        let stores = record::order_of_stores(record::addresses_of(&dst), || {
            permute_with(settings, route, &order, &src, as_output(&mut dst))
        });
        assert_eq!(oracle::rev(stores[0] / column_bytes, &[2; 7]), first_column);
        assert_eq!(stores.len(), order.bytes() / LINE, "each line is stored once");
    }
}

/// Whether most of the source is prefetched, and most of the output. It panics at a small part of either.
fn prefetched(
    width: usize,
    dimensions: &[Dimension],
    settings: Settings,
    route: Route,
) -> [bool; 2] {
    let order = order_of(width, dimensions);
    let [src, mut dst] = [(); 2].map(|()| Guarded::new(order.bytes(), Placement::After(0)));
    let addresses =
        record::prefetches_of(|| permute_with(settings, route, &order, &src, as_output(&mut dst)));
    [&src, &dst].map(|buffer| record::addresses_of(buffer)).map(|buffer| {
        let within = addresses.iter().flatten().filter(|address| buffer.contains(address));
        let bytes = BTreeSet::from_iter(within.map(|address| address / LINE)).len() * LINE;
        assert!(bytes == 0 || bytes > buffer.len() / 4 * 3, "{route:?}: {bytes} bytes");
        bytes > 0
    })
}

#[test]
fn each_route_prefetches_what_it_should() {
    use {Route::*, Walk::*};
    let (nothing, source, both) = ([false; 2], [true, false], [true; 2]);
    let near = Settings { isa: Isa::supported().next(), ..Settings::for_output(0) };
    let beyond_l3 = Settings { prefetch_tiles: true, ..near };
    let far = Settings { is_far: true, ..beyond_l3 };
    for (settings, route, of_singles, of_wider) in [
        (near, Whole(Prefetched), source, source),
        (near, Whole(Straight), nothing, nothing),
        (near, Whole(Diagonal), nothing, both),
        (near, UnprefetchedDiagonal, nothing, nothing),
        (near, Tiles, nothing, nothing),
        (beyond_l3, Tiles, both, both),
        // A streamed output is not fetched at all.
        (far, Tiles, source, source),
    ] {
        for (width, expected) in [(4, of_singles), (8, of_wider), (16, of_wider)] {
            let found = prefetched(width, &[repeated(2, 16)], settings, route);
            assert_eq!(found, expected, "{width}, {route:?}, {settings:?}");
        }
    }
}

#[test]
fn each_mover_prefetches_later_slabs_in_order_and_at_its_pace() {
    let settings = Settings { isa: Isa::supported().next(), ..Settings::for_output(0) };
    // Strips, squares, units, a shuffle and bands. Then more slabs than a batch, and slabs out of order.
    for (width, dimensions) in [
        (8, vec![repeated(2, 10), Kept(20)]),
        (1, vec![repeated(2, 12), Kept(20)]),
        (1, vec![repeated(2, 10), Kept(80)]),
        (32, vec![repeated(2, 8), Kept(20)]),
        (1, vec![repeated(2, 3), Kept(20 << 10)]),
        (16, vec![repeated(2, 12), Kept(8)]),
        (8, vec![repeated(2, 6), Kept(1500)]),
        (8, vec![repeated(2, 9), repeated(2, 5)]),
    ] {
        let order = order_of(width, &dimensions);
        let [src, mut dst] = [(); 2].map(|()| Guarded::new(order.bytes(), Placement::After(0)));
        let [in_source, in_output] = [&src, &dst].map(|buffer| record::addresses_of(buffer));
        let mut prefetches_of = |route| {
            record::prefetches_of(|| {
                permute_with(settings, route, &order, &src, as_output(&mut dst))
            })
        };
        assert_eq!(prefetches_of(Route::Whole(Walk::Straight)), [[]], "{dimensions:?}");

        // Every line of the output from a slab or 4 KiB on, once, and where the same slab is in the source.
        let slab_bytes = width * order.axis().size();
        let slabs = Vec::from_iter((0..order.bytes() / slab_bytes).flat_map(usize::to_ne_bytes));
        let sources = oracle::permute(&slabs, 8, &dimensions[1..]);
        let source_of = |slab: usize| usize::from_ne_bytes(sources.as_chunks().0[slab]);
        let expected = (slab_bytes.max(4 << 10)..order.bytes()).step_by(LINE).flat_map(|at| {
            let from = source_of(at / slab_bytes) * slab_bytes + at % slab_bytes;
            [in_source.start + from, in_output.start + at]
        });
        let bursts = prefetches_of(Route::LaterSlab);
        // A shuffle goes on past the ends.
        let found = bursts.iter().flatten().copied().take(expected.clone().count());
        assert!(found.eq(expected), "{width}, {dimensions:?}");
        // A turn of a strip of bytes moves the most lines, in each array.
        assert!(bursts.iter().all(|burst| burst.len() <= 2 * 32), "{width}, {dimensions:?}");
    }
}

/// Runs the kernel that is chosen for one order, after `spoil` has changed it.
fn run_spoiled(width: usize, list: &[usize], spoil: impl FnOnce(Kernel, Isa) -> Kernel) {
    let (order, room) = (order_of(width, &[Reversed(list.to_vec())]), &mut Room::default());
    let isa = Isa::supported().next().unwrap();
    let settings = Settings { isa: Some(isa), ..Settings::for_output(0) };
    let kernel = spoil(kernel_for(&order, settings, Route::Whole(Walk::Straight), room), isa);
    let [src, mut dst] = [(); 2].map(|()| Guarded::new(order.bytes(), Placement::AtEnd));
    // SAFETY: no case spoils the layout or the split.
    unsafe { run(kernel, 1, &src, as_output(&mut dst)) }
}

#[test]
fn a_mover_refuses_what_no_rule_should_give_it() {
    let refuses = |width,
                   list: &[usize],
                   slab_mover: fn(Isa) -> SlabMover,
                   tile_mover: fn(Isa) -> TileMover| {
        let in_slabs = || {
            run_spoiled(width, list, |kernel, isa| match kernel {
                Kernel::Whole(layout, whole) => {
                    Kernel::Whole(layout, Whole { mover: slab_mover(isa), ..whole })
                }
                _ => kernel,
            })
        };
        let in_tiles = || {
            run_spoiled(width, list, |kernel, isa| match kernel {
                Kernel::Whole(layout, _) => Kernel::Tiled(
                    layout,
                    Tiled { mover: tile_mover(isa), prefetches: false, streams: false },
                ),
                _ => kernel,
            })
        };
        [catch_unwind(in_slabs).is_err(), catch_unwind(in_tiles).is_err()]
    };
    let bands = |isa| SlabMover::Bands(isa, Walk::Straight);
    assert_eq!(refuses(8, &[40, 40], bands, TileMover::OnePass), [false; 2]);
    assert_eq!(
        refuses(8, &[40, 8], SlabMover::UnprefetchedDiagonal, TileMover::OnePass),
        [false; 2]
    );
    // Another unit, and too few rows or columns.
    assert_eq!(
        refuses(8, &[40, 7], SlabMover::UnprefetchedDiagonal, TileMover::OnePass),
        [true; 2]
    );
    assert_eq!(refuses(2, &[64, 64], bands, TileMover::OnePass), [true; 2]);
    assert_eq!(refuses(8, &[7, 100], bands, TileMover::OnePass), [true; 2]);
    assert_eq!(refuses(4, &[15, 100], SlabMover::Strips, TileMover::TwoPass), [true; 2]);
    assert_eq!(refuses(4, &[3, 100], SlabMover::Squares, TileMover::InSquares), [true; 2]);
}

#[test]
fn a_short_vector_takes_the_shortcut() {
    let (radices, dst) = (Radices::repeated(2, 8).unwrap(), &mut [0; 64]);
    assert_eq!(Isa::chosen().is_some(), try_permute_vector(8, radices, &[0; 64], as_output(dst)));
}
