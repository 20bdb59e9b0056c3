//! A case on each side of every limit that sizes a table.

use super::batches::{BATCH, MOST_AHEAD};
use super::shuffle::{ABREAST, MAX_PERIOD, MAX_SLAB};
use super::split::MAX_ENTRIES;
use super::{SlabMover, Whole};
use crate::kernel::choice::{Kernel, Room, Route};
use crate::kernel::isa::{Isa, LINE};
use crate::kernel::tests::{EDGES, check, every_alignment, kernel_for, order_of};
use crate::kernel::tuning::{
    FEWEST_UNITS_SHUFFLED, MOST_BYTES_ONE_BY_ONE, MOST_UNITS_ONE_BY_ONE, TASK_BYTES,
};
use crate::kernel::{walk::Walk, work::Settings};
use crate::oracle::Dimension::{Kept, Reversed};

const DIAGONAL: Route = Route::Whole(Walk::Diagonal);

/// How a vector is moved whole, if it is.
fn whole(unit: usize, list: &[usize], isa: Option<Isa>) -> Option<Whole> {
    let (order, room) = (order_of(unit, &[Reversed(list.to_vec())]), &mut Room::default());
    match kernel_for(&order, Settings { isa, ..Settings::for_output(0) }, DIAGONAL, room) {
        Kernel::Whole(_, whole) => Some(whole),
        _ => None,
    }
}

/// Checks a vector, and returns how many entries its tables have if it is moved whole.
fn entries(unit: usize, list: [usize; 2], isa: Option<Isa>) -> Option<usize> {
    check(unit, &[Reversed(list.to_vec())], &EDGES);
    whole(unit, &list, isa).map(|whole| whole.split.height + whole.split.breadth)
}

/// Checks so many slabs, and returns whether they are shuffled.
fn is_shuffled(unit: usize, list: [usize; 2], slabs: usize) -> bool {
    let (dimensions, room) = ([Reversed(list.to_vec()), Kept(slabs)], &mut Room::default());
    check(unit, &dimensions, &EDGES);
    let settings = Settings { isa: Isa::supported().next(), ..Settings::for_output(0) };
    matches!(
        kernel_for(&order_of(unit, &dimensions), settings, DIAGONAL, room),
        Kernel::Shuffle(..)
    )
}

#[test]
fn the_longest_tables() {
    let isa = Some(Isa::supported().next().expect("only vectors have such tables"));
    for (unit, short) in [(1, 16), (1, 31), (2, 8), (4, 4), (8, 16), (16, 16)] {
        for (long, expected) in
            [(MAX_ENTRIES - short, Some(MAX_ENTRIES)), (MAX_ENTRIES + 1 - short, None)]
        {
            assert_eq!(entries(unit, [short, long], isa), expected);
            assert_eq!(entries(unit, [long, short], isa), expected);
        }
    }
}

#[test]
fn diagonals_at_every_alignment() {
    let isa = Isa::supported().next().unwrap();
    let diagonal = |unit, list: &[usize], breadth| {
        check(unit, &[Reversed(list.to_vec())], &every_alignment());
        let Whole { split, mover, .. } = whole(unit, list, Some(isa)).unwrap();
        assert_eq!((mover, split.breadth), (SlabMover::Bands(isa, Walk::Diagonal), breadth));
    };
    check(4, &[Reversed(vec![2; 14])], &every_alignment());
    diagonal(8, &[2, 1024, 3, 2], 6);
    for unit in [8, 16] {
        // One or two strips, one band or less, and from one to three bands after the last four.
        diagonal(unit, &[2, 4, 512 * unit / 8, 2], 128 * unit);
        diagonal(unit, &[2, 1024, 4, 2], 8);
        [3, 5, 6, 7]
            .into_iter()
            .for_each(|bands| diagonal(unit, &[2, 128, 4 * bands, 2], 8 * bands));
    }
}

#[test]
fn the_narrowest_matrix_on_an_unprefetched_diagonal() {
    let isa = Isa::supported().next();
    for breadth in LINE / 8 - 1..=LINE / 8 + 1 {
        let list = [1024, breadth];
        assert_eq!(whole(8, &list, isa).unwrap().split.breadth, breadth);
        check(8, &[Reversed(list.to_vec())], &every_alignment());
    }
}

#[test]
fn the_most_units_that_move_one_by_one() {
    for (unit, most) in [(3, MOST_UNITS_ONE_BY_ONE), (24, MOST_BYTES_ONE_BY_ONE / 24)] {
        assert_eq!(entries(unit, [2, most / 2], None), Some(most + 1));
        assert_eq!(entries(unit, [2, most / 2 + 1], None), None);
    }
}

#[test]
fn a_full_batch_of_slabs() {
    for slabs in [BATCH - 1, BATCH, BATCH + 1] {
        assert!(!is_shuffled(8, [8, 5], slabs));
    }
    // These are so short that they would look further ahead than there is room for.
    for slabs in [3 * BATCH + MOST_AHEAD - 1, 3 * BATCH + MOST_AHEAD, 3 * BATCH + MOST_AHEAD + 1] {
        assert!(!is_shuffled(6, [2, 2], slabs));
    }
}

#[test]
fn the_longest_and_the_fewest_slabs_that_are_shuffled() {
    // Squares would take a slab that is a lane or more each way.
    for rows in [2, 8, MAX_SLAB / 2] {
        assert!(is_shuffled(1, [rows, MAX_SLAB / rows], FEWEST_UNITS_SHUFFLED / MAX_SLAB));
        assert!(!is_shuffled(1, [rows, MAX_SLAB / rows], FEWEST_UNITS_SHUFFLED / MAX_SLAB - 1));
        assert!(!is_shuffled(1, [rows, MAX_SLAB / rows + 1], 100));
    }
    // Each line then draws on two slabs.
    assert!(is_shuffled(1, [15, 17], 100));
}

#[test]
fn less_than_a_batch_after_the_last_full_task() {
    for (list, slab) in [([2, 4], 8), ([3, 9], 27)] {
        let batch = ABREAST * (MAX_PERIOD / slab);
        let task = TASK_BYTES / slab / batch * batch;
        for slabs in [task + 1, 2 * task - 1, 2 * task, 2 * task + 1, 2 * task + batch - 1] {
            assert!(is_shuffled(1, list, slabs));
        }
    }
}
