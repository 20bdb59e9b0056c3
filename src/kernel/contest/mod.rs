//! Which route is fastest on this processor, for this program's arrays: found by timing its own calls.
//!
//! `policy` says whose turn it is, and `board` remembers that between calls.

mod board;
mod policy;
#[cfg(test)]
mod tests;

pub use policy::MOST_ROUTES;

use crate::order::Order;
use board::Board;
use std::time::Instant;

/// The library's memory of its calls.
pub static BOARD: Board = Board::new();

/// Calls `work` once, with one of the routes. Calls of one `shape` must offer the same routes, of
/// which the first is taken until another has won.
#[inline(never)]
pub fn run<R: Copy>(
    board: &Board,
    clock: impl Fn() -> Instant,
    shape: u64,
    routes: &[R],
    work: impl FnOnce(R),
) {
    if let &[only] = routes {
        return work(only);
    }
    board.take_turn(shape, routes.len(), |turn| {
        let started = turn.is_timed.then(&clock);
        work(routes[turn.route]);
        started.map(|started| clock().saturating_duration_since(started)).unwrap_or_default()
    });
}

/// One number for the facts that make calls alike. If two shapes share one, they share a winner too.
pub fn shape(order: &Order, threads: usize) -> u64 {
    let (bytes, unit, axis) = (order.bytes() as u64, order.unit() as u64, order.axis());
    let facts = [bytes, unit, axis.largest(), axis.top_bits(), threads as u64];
    // Any odd factor with well-mixed bits would do. This is 2^64 over the golden ratio.
    facts.iter().fold(0, |hash: u64, fact| {
        (hash.rotate_left(23) ^ fact).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    })
}
