//! Single short vectors: every list of radices that is near a boundary of their kernels.

use super::guarded::{Guarded, Placement};
use super::{as_output, check, every_alignment, order_of, permute_with, repeated, routes};
use crate::kernel::isa::Isa;
use crate::kernel::whole::{Split, Way};
use crate::kernel::work::Settings;
use crate::oracle::{self, Dimension::Reversed, lists_for};
use crate::radices::Digits;

/// Less than [`check`] does, so that there is time for thousands. Lists take turns with the places.
fn check_briefly(width: usize, len: usize, lists: &[Vec<usize>]) {
    let source = oracle::noise(width * len);
    let places =
        [(0, 48), (16, 16), (32, 0), (7, 32)].map(|(from, to)| [from, to].map(Placement::After));
    let mut buffers: Vec<_> = (places.into_iter().chain([[Placement::AtEnd; 2]]))
        .map(|places| places.map(|place| Guarded::new(source.len(), place)))
        .collect();
    buffers.iter_mut().for_each(|[src, _]| src.copy_from_slice(&source));
    for (list, turn) in lists.iter().zip((0..buffers.len()).cycle()) {
        let (dimensions, [src, dst]) = ([Reversed(list.clone())], &mut buffers[turn]);
        let (order, expected) =
            (order_of(width, &dimensions), oracle::permute(&source, width, &dimensions));
        for isa in Isa::supported().map(Some).chain([None]) {
            let settings = Settings { isa, ..Settings::for_output(0) };
            for route in routes(&order, settings) {
                dst.fill(0x5a);
                permute_with(settings, route, &order, src, as_output(dst));
                let is_right = **dst == *expected && dst.margins_are_intact();
                assert!(is_right, "{width}, {list:?}, {isa:?}, {route:?}");
            }
        }
    }
}

#[test]
fn the_worked_example_of_the_docs() {
    let mut digits = Digits::new();
    let layout = order_of(8, &[repeated(2, 5)]).layout(&mut digits);
    let (split, way) = Split::cheapest(layout.unit, layout.axis, false).unwrap();
    let mut room = vec![0; split.room()];
    split.write_tables(layout.unit, layout.axis, &mut room);
    assert_eq!(way, Way::Strips);
    assert_eq!(split.tables(&room).rows, [0, 128, 64, 192, 32, 160, 96, 224]);
    assert_eq!(split.tables(&room).columns, [0, 128, 64, 192]);
}

#[test]
fn every_list_of_powers_of_two() {
    let mut random = fastrand::Rng::with_seed(2007);
    for width in [4usize, 8, 16] {
        for bits in 2..=16 - width.ilog2() {
            let mut lists = lists_for(1 << bits);
            // Of the longest, all with few digits and a sample of the rest.
            lists
                .retain(|list| bits <= 10 || list.len() <= 3 || random.u32(..1 << (bits - 8)) == 0);
            check_briefly(width, 1 << bits, &lists);
        }
    }
}

#[test]
fn every_list_of_other_radices() {
    for width in [1, 2, 3, 4, 8, 16] {
        for len in (4..=150).chain([360, 625, 718, 729, 1023, 1025, 2187, 4078, 4094, 4106]) {
            check_briefly(width, len, &lists_for(len));
        }
    }
}

#[test]
fn each_way_of_moving_bits_at_every_alignment() {
    let placements = every_alignment();
    let lists: [&[usize]; 9] = [
        &[4, 8, 8],
        &[2, 4, 4, 4, 4],
        &[4, 4, 4, 4, 2],
        &[2, 8, 8, 8],
        &[4, 4, 4, 4, 4, 2],
        &[2, 512],
        &[4, 256],
        &[256, 4],
        &[16, 2, 128],
    ];
    for width in [4, 8, 16] {
        for (radix, times) in [(4, 4), (16, 2), (8, 3), (4, 5), (32, 2), (4, 6), (16, 3), (64, 2)] {
            check(width, &[repeated(radix, times)], &placements);
        }
        lists.iter().for_each(|list| check(width, &[Reversed(list.to_vec())], &placements));
    }
}
