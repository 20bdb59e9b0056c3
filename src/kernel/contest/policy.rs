//! Whose turn it is, as a pure function of the times so far.
//!
//! A shape *rests* on its winner, untimed. Then comes a *contest* of a few *rounds*, in each of which
//! every route takes a few calls in a row. The route with the least median time wins.

use crate::kernel::tuning::{
    CALLS_IN_A_ROW, FIRST_REST, LONGEST_REST, REST_PER_LOST_CALL, ROUNDS, SHORTEST_REST,
};
use std::time::Duration;

pub const MOST_ROUTES: usize = 5;
/// How many calls of each route a contest times.
pub const READINGS: usize = ROUNDS * (CALLS_IN_A_ROW - 1);

const _: () = {
    assert!(ROUNDS >= 1 && CALLS_IN_A_ROW >= 2, "a contest must time each route");
    assert!(SHORTEST_REST <= LONGEST_REST, "these are the least and the most");
};

/// All that is known about one shape. Routes are numbered from 0.
///
/// Threads may leave it a mixture of several, so every value of every field must be harmless.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standing {
    pub winner: u32,
    pub has_had_contest: bool,
    /// The calls until the next contest.
    pub rest: u32,
    /// The calls that the contest has taken so far.
    pub progress: u32,
    /// Each route's readings in the contest, the latest last.
    pub nanoseconds: [[u32; READINGS]; MOST_ROUTES],
}

/// What one call is to do.
#[derive(Clone, Copy)]
pub struct Turn {
    pub route: usize,
    pub is_timed: bool,
}

impl Standing {
    pub const NEW: Self = Self {
        winner: 0,
        has_had_contest: false,
        rest: FIRST_REST,
        progress: 0,
        nanoseconds: [[0; READINGS]; MOST_ROUTES],
    };

    /// The turn of the coming call, among so many routes.
    pub fn turn(self, routes: usize) -> Turn {
        if self.rest > 0 {
            return Turn { route: self.winner as usize % routes, is_timed: false };
        }
        let (run, place_in_run) =
            (self.progress as usize / CALLS_IN_A_ROW, self.progress as usize % CALLS_IN_A_ROW);
        Turn { route: run % routes, is_timed: place_in_run > 0 }
    }

    /// The standing after that call. Its time counts only if it was to be timed.
    pub fn after(mut self, routes: usize, time: Duration) -> Self {
        if self.rest > 0 {
            return Self { rest: self.rest - 1, ..self };
        }
        if let Turn { route, is_timed: true } = self.turn(routes) {
            self.nanoseconds[route][0] = time.as_nanos().try_into().unwrap_or(u32::MAX);
            self.nanoseconds[route].rotate_left(1);
        }
        self.progress = self.progress.saturating_add(1);
        let is_over = self.progress as usize >= ROUNDS * CALLS_IN_A_ROW * routes;
        if is_over { self.judged(routes) } else { self }
    }

    /// The standing at the end of a contest.
    fn judged(self, routes: usize) -> Self {
        let medians = &self.nanoseconds.map(median)[..routes];
        // At a tie, as when the clock stands still, the last winner stays.
        let mut winner = self.winner as usize % routes;
        for (route, &time) in medians.iter().enumerate() {
            if time < medians[winner] {
                winner = route;
            }
        }
        // What the slower routes lost, as a number of the winner's calls, sets the length of the rest.
        let lost: u64 = medians.iter().map(|time| time - medians[winner]).sum();
        let calls_of_each = (ROUNDS * CALLS_IN_A_ROW) as u64;
        let rest =
            lost.saturating_mul(calls_of_each * REST_PER_LOST_CALL).checked_div(medians[winner]);
        let rest = rest.unwrap_or(0).try_into().unwrap_or(u32::MAX);
        // A loop's first calls are often unlike its later ones, so the first result is soon checked.
        let longest = if self.has_had_contest { LONGEST_REST } else { SHORTEST_REST };
        let rest = rest.clamp(SHORTEST_REST, longest);
        Self { winner: winner as u32, has_had_contest: true, rest, ..Self::NEW }
    }
}

fn median(mut times: [u32; READINGS]) -> u64 {
    times.sort_unstable();
    u64::midpoint(times[(READINGS - 1) / 2].into(), times[READINGS / 2].into())
}
