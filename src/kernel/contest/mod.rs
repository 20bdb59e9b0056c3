//! Which route is fastest on this processor, for this program's arrays: found by timing its own calls.
//!
//! `policy` says whose turn it is, and `board` remembers that between calls. Only this file reads a clock.

mod board;
mod policy;
#[cfg(test)]
mod tests;

use board::Board;
use std::time::Instant;

/// The library's memory of its calls.
static BOARD: Board = Board::new();

/// Calls `work` once, with one of the routes. Calls of one `shape` must offer the same routes, of
/// which the first is taken until another has won.
#[inline(never)]
pub fn run<R: Copy>(shape: u64, routes: &[R], work: impl FnOnce(R)) {
    BOARD.take_turn(shape, routes.len(), |turn| {
        let started = turn.is_timed.then(Instant::now);
        work(routes[turn.route]);
        started.map(|started| started.elapsed()).unwrap_or_default()
    });
}

/// One number for the facts that make calls alike. If two shapes share one, they share a winner too.
pub fn shape(facts: &[u64]) -> u64 {
    // Any odd factor with well-mixed bits would do. This is 2^64 over the golden ratio.
    facts.iter().fold(0, |hash: u64, fact| {
        (hash.rotate_left(23) ^ fact).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    })
}
