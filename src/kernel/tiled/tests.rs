//! What a plan promises, even for layouts too large to move here, and the limits that it sets.

use super::cut::Cut;
use super::plan::{MOST_COLUMNS, MOST_ROWS, Plan, panel_blocks};
use crate::kernel::choice::{self, Route};
use crate::kernel::isa::{Isa, LINE};
use crate::kernel::tests::{self, EDGES, all_settings, order_of};
use crate::kernel::work::Settings;
use crate::oracle::Dimension::Reversed;
use crate::order::Order;
use crate::radices::{Digits, Radices};
use std::collections::BTreeSet;
use std::ops::Range;

/// How many distinct ranges these are, if those follow each other from 0 to `len`.
fn count_if_partition(ranges: impl Iterator<Item = Range<usize>>, len: usize) -> Option<usize> {
    let distinct: BTreeSet<_> = ranges.map(|range| (range.start, range.end)).collect();
    let end = distinct.iter().try_fold(0, |at, &(start, end)| (start == at).then_some(end));
    (end == Some(len)).then_some(distinct.len())
}

fn check(plan: &Plan, slabs: usize) -> Option<()> {
    let units = |(first, cut): (usize, Cut)| first..first + cut.len;
    let boxes: Vec<_> = (0..plan.panels())
        .map(|index| plan.panel(index))
        .map(|panel| [units(panel.rows), units(panel.columns), panel.slabs])
        .collect();
    let along = |axis: usize, len| count_if_partition(boxes.iter().map(|b| b[axis].clone()), len);
    // Each axis is cut without overlap, and each combination of the cuts is one panel.
    let cells = along(0, plan.matrix.height)? * along(1, plan.matrix.breadth)? * along(2, slabs)?;
    let corners: BTreeSet<_> = boxes.iter().map(|b| b.clone().map(|range| range.start)).collect();
    let fit = boxes.iter().all(|b| b[0].len() <= MOST_ROWS && b[1].len() <= MOST_COLUMNS);
    (cells == boxes.len() && corners.len() == cells && fit).then_some(())
}

#[test]
fn panels_are_disjoint_cover_the_output_and_fit_their_tables() {
    let mut random = fastrand::Rng::with_seed(2007);
    let isas: Vec<_> = Isa::supported().map(Some).chain([None]).collect();
    for _ in 0..4000 {
        let any_unit = random.usize(1..300);
        let unit = random.choice([1, 2, 3, 4, 8, 16, any_unit]).unwrap();
        // Sides of whole lines, which are skewed, and sides just beside those.
        let sides = [(); 2].map(|()| {
            let near = random.usize(1..12) << random.usize(0..11);
            (near + random.choice([1, 1, 0, 2]).unwrap() - 1).max(2)
        });
        let slabs = random.choice([1, 1, 2, 37]).filter(|_| sides[0] * sides[1] < 1 << 20);
        let radices = Radices::listed(sides).unwrap();
        let order = Order::new(unit).reverse(radices).unwrap().keep(slabs.unwrap_or(1)).unwrap();
        let addresses = [(); 2].map(|()| random.usize(..LINE) & !random.choice([0, 15]).unwrap());
        let isa = *random.choice(&isas).unwrap();
        let settings = Settings { isa, is_far: random.bool(), ..Settings::for_output(0) };
        let mut digits = Digits::new();
        let layout = order.layout(&mut digits);
        let plan = Plan::new(&layout, addresses, choice::tiled(&layout, settings, Route::Tiles));
        let verdict = check(&plan, slabs.unwrap_or(1));
        assert!(verdict.is_some(), "{unit}, {sides:?}, {slabs:?}, {addresses:?}, {settings:?}");
    }
}

/// The most rows and the most columns that a tile or a panel has, where the other side has `other`.
fn limits(unit: usize, other: usize) -> [BTreeSet<usize>; 2] {
    let long = 1 << 12;
    let mut found = [BTreeSet::new(), BTreeSet::new()];
    for settings in all_settings() {
        for (side, list) in [[long, other], [other, long]].into_iter().enumerate() {
            let (order, mut digits) = (order_of(unit, &[Reversed(list.to_vec())]), Digits::new());
            let layout = order.layout(&mut digits);
            let plan = Plan::new(&layout, [0, 0], choice::tiled(&layout, settings, Route::Tiles));
            let blocks = [plan.shape.row_blocks, plan.shape.column_blocks][side];
            // Panels are lowest in a short slab, which is what the tests can move.
            let in_panel = panel_blocks(unit, 0, plan.shape)[side];
            found[side].extend([blocks, in_panel].map(|blocks| blocks * plan.shape.block));
        }
    }
    found
}

/// The tiles size the scratch, and the panels the tables.
#[test]
fn each_side_of_the_largest_tile_and_panel() {
    let mut longest = [0, 0];
    for unit in [1, 2, 3, 4, 5, 8, 16, 32, 33] {
        // Either side of the fewest that go through the scratch, the highest panels, and a full scratch.
        for other in BTreeSet::from([7, 8, 33, (256 / unit).max(8)]) {
            for (side, lengths) in limits(unit, other).into_iter().enumerate() {
                for len in lengths.into_iter().flat_map(|len| [len, len + 1]) {
                    let list = [[len, other], [other, len]][side].to_vec();
                    tests::check(unit, &[Reversed(list)], &EDGES[1..]);
                    longest[side] = longest[side].max(len);
                }
            }
        }
    }
    assert!(longest[0] > MOST_ROWS * 9 / 10 && longest[1] == MOST_COLUMNS + 1, "{longest:?}");
}
