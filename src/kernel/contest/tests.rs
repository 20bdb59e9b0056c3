//! The contest on made-up times, so that no test depends on a clock.

use super::board::{Board, SHAPES};
use super::policy::{MOST_ROUTES, READINGS, Standing};
use super::{run, shape};
use crate::kernel::tests::order_of;
use crate::oracle::Dimension::{Kept, Reversed};
use std::cell::Cell;
use std::collections::BTreeSet;
use std::time::{Duration, Instant};

/// The calls within which a shape with so many routes must have settled.
const fn settling(routes: usize) -> usize {
    8 + 6 * routes
}
/// Most of these tests have four routes.
const SETTLING: usize = settling(4);
const _: () =
    assert!(settling(MOST_ROUTES) <= 40, "the manual and `test_arrays.m` count on 40 calls");

/// Makes a call in which each route would take so many nanoseconds, and returns the route.
fn call(board: &Board, shape: u64, times: &[u64]) -> usize {
    let (now, mut taken) = (Cell::new(Instant::now()), usize::MAX);
    run(
        board,
        || now.get(),
        shape,
        &Vec::from_iter(0..times.len()),
        |route| {
            now.set(now.get() + Duration::from_nanos(times[route]));
            taken = route;
        },
    );
    taken
}

fn calls(board: &Board, count: usize, times: &[u64]) -> Vec<usize> {
    (0..count).map(|_| call(board, 1, times)).collect()
}

fn keeps_to(board: &Board, route: usize, times: &[u64]) -> bool {
    calls(board, 48, times).iter().all(|&taken| taken == route)
}

fn share_of(route: usize, taken: &[usize]) -> f64 {
    taken.iter().filter(|&&one| one == route).count() as f64 / taken.len() as f64
}

/// Times in which that route is the quickest by a little.
fn won_by(winner: usize, routes: usize) -> Vec<u64> {
    (0..routes).map(|route| if route == winner { 9_800 } else { 10_000 }).collect()
}

#[test]
fn it_starts_on_the_first_route_tries_them_all_and_finds_the_winner() {
    for routes in 2..=MOST_ROUTES {
        for winner in 0..routes {
            let (board, times) = (&Board::new(), &won_by(winner, routes));
            let taken = calls(board, settling(routes), times);
            assert_eq!(taken[..4], [0; 4]);
            assert!((0..routes).all(|route| taken.contains(&route)));
            assert!(keeps_to(board, winner, times), "{winner} of {routes}");
        }
    }
}

#[test]
fn it_follows_a_change_of_winner() {
    let board = &Board::new();
    for winner in [2, 0, 3, 1] {
        let taken = calls(board, 3000, &won_by(winner, 4));
        assert!(share_of(winner, &taken[200..]) > 0.75, "{winner}");
    }
}

#[test]
fn trying_again_costs_under_2_percent() {
    for times in
        [[100, 101, 102, 103], [130, 100, 120, 110], [180, 160, 100, 190], [900, 900, 900, 100]]
    {
        let board = &Board::new();
        calls(board, SETTLING, &times);
        let taken = calls(board, 100_000, &times);
        let lost: u64 = taken.iter().map(|&route| times[route] - 100).sum();
        assert!(lost > 0 && lost < 2 * taken.len() as u64, "{times:?} lost {lost}");
    }
}

#[test]
fn it_survives_one_wild_reading_at_any_call() {
    for (wild_call, wild) in (0..SETTLING).flat_map(|call| [(call, 0), (call, u64::MAX)]) {
        let (board, times) = (&Board::new(), &won_by(2, 4));
        calls(board, wild_call, times);
        call(board, 1, &[wild; 4]);
        calls(board, SETTLING - wild_call - 1, times);
        assert!(keeps_to(board, 2, times), "{wild} at call {wild_call}");
        assert!(calls(board, 1000, times).contains(&0), "no later contest");
    }
}

#[test]
fn contests_that_were_wild_throughout_are_put_right() {
    // The first contest alone, and the second too.
    for (wild_calls, put_right_within) in [(SETTLING, 100), (200, 20_000)] {
        let (board, times) = (&Board::new(), &won_by(2, 4));
        calls(board, wild_calls, &[1, u64::MAX, u64::MAX, u64::MAX]);
        calls(board, put_right_within, times);
        assert!(share_of(2, &calls(board, 1000, times)) > 0.75, "{wild_calls}");
    }
}

#[test]
fn a_clock_that_stands_still_changes_nothing() {
    for winner in [0, 3] {
        let board = &Board::new();
        calls(board, SETTLING, &won_by(winner, 4));
        let taken = calls(board, 10_000, &[0; 4]);
        assert!(share_of(winner, &taken) > 0.75);
    }
    let board = &Board::new();
    calls(board, SETTLING, &[0; 4]);
    assert!(keeps_to(board, 0, &[0; 4]));
}

#[test]
fn quick_and_slow_calls_in_alternation_both_count() {
    // Route 0 wins the quick calls, but loses more in the slow ones.
    let (board, times) = (&Board::new(), [[100, 110], [500, 400]]);
    let taken: Vec<_> = (0..80).map(|turn| call(board, 1, &times[turn % 2])).collect();
    assert!(taken[SETTLING..].iter().all(|&route| route == 1));
}

#[test]
fn shapes_in_alternation_each_find_their_own_winner() {
    for shapes in [2, SHAPES, SHAPES + 1] {
        let board = &Board::new();
        for turn in 0..90 {
            for shape in 1..=shapes {
                let route = call(board, shape as u64, &won_by(shape % 4, 4));
                // One too many, and each is forgotten before it comes again.
                let expected = if shapes > SHAPES { 0 } else { shape % 4 };
                assert!(turn < SETTLING || route == expected, "{shape} of {shapes}");
            }
        }
    }
}

#[test]
fn only_the_calls_of_a_contest_read_the_clock() {
    let (board, start, reads) = (&Board::new(), Instant::now(), Cell::new(0));
    let clock = || {
        reads.set(reads.get() + 1);
        start
    };
    let reads_in_a_call = |_| {
        run(board, clock, 1, &[(); 2], drop);
        reads.take()
    };
    let expected = [&[0; 4][..], &[0, 2, 2].repeat(4), &[0; 64]].concat();
    assert_eq!(Vec::from_iter((0..80).map(reads_in_a_call)), expected);
}

#[test]
fn calls_that_differ_have_different_shapes() {
    let cases = [
        (8, vec![64, 128], 2, 1),
        (8, vec![64, 128], 2, 2),
        (8, vec![64, 128], 4, 1),
        (8, vec![128, 64], 2, 1),
        (8, vec![64, 256], 1, 1),
        (16, vec![64, 128], 1, 1),
    ];
    let shape_of = |(unit, list, slabs, threads)| {
        shape(&order_of(unit, &[Reversed(list), Kept(slabs)]), threads)
    };
    let shapes = cases.clone().map(shape_of);
    assert_eq!(BTreeSet::from(shapes).len(), shapes.len());
    assert_eq!(cases.map(shape_of), shapes);
}

#[test]
fn any_mixture_of_standings_is_harmless() {
    let mut random = fastrand::Rng::with_seed(2007);
    for _ in 0..10_000 {
        let routes = random.usize(1..=MOST_ROUTES);
        let mut word = || [0, u32::MAX, random.u32(..30), random.u32(..)][random.usize(..4)];
        let nanoseconds = [(); MOST_ROUTES].map(|()| [(); READINGS].map(|()| word()));
        let mut standing = Standing {
            winner: word(),
            has_had_contest: word() == 0,
            rest: word(),
            progress: word(),
            nanoseconds,
        };
        for _ in 0..SETTLING {
            assert!(standing.turn(routes).route < routes);
            standing = standing.after(routes, Duration::from_nanos(word().into()));
        }
    }
}
