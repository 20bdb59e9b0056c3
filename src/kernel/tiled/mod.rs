//! The blocked algorithm: a reversal as the transposition of a matrix with reordered rows.
//!
//! Split an axis into its low digits, which count rows, and its high digits, which count columns.
//! A row is then contiguous in the source, and a column in the output. The matrix is cut into
//! *panels*, each a task for one thread with two small offset tables; panels into *tiles*, each
//! prefetched while the one before is moved; and tiles into square *blocks*.
//!
//! `mover` and `plan` make every choice, in safe code. `panel` walks a panel's tiles, and hands each to one of
//! four *movers*: `one_pass`, `in_squares`, `two_pass` or `units`.

mod cut;
mod in_squares;
mod matrix;
mod mover;
mod one_pass;
mod panel;
mod plan;
#[cfg(test)]
mod tests;
mod tile;
mod two_pass;
mod units;

use super::copy::with_copy;
use super::registers::with_unit;
use super::work::{Buffers, Settings};
use crate::order::Layout;
use crate::sys;
use one_pass::{OnePass, OnePassDiagonally};
use {in_squares::InSquares, mover::Mover, plan::Plan, two_pass::TwoPass};

/// # Safety
/// `buffers` is valid for the layout, which has an axis.
#[inline(never)]
pub unsafe fn move_in_tiles(layout: &Layout, buffers: Buffers, settings: Settings) {
    let plan = &Plan::new(layout, [buffers.src.addr(), buffers.dst.addr()], settings);
    let between_columns = plan.matrix.columns.first().map_or(1, |digit| digit.stride);
    let is_diagonal = super::walk::is_crowded(between_columns) && !settings.is_far;
    sys::share(settings.threads, plan.panels(), &|task| {
        let (unit, panel, prefetch) = (layout.unit, plan.panel(task), settings.prefetch_tiles);
        let tiles = &panel::Tiles { plan, panel, buffers, prefetch };
        // SAFETY: the tiles are valid, as the plan is for these buffers, its panels are disjoint, and
        // each is run once. It chose the mover for this unit, and cut the tiles to that one's shape.
        unsafe {
            match plan.mover {
                Mover::OnePass(isa) if is_diagonal => {
                    with_unit!(unit, UNIT, K => isa.run(OnePassDiagonally::<UNIT, K>(tiles)); 8, 16)
                }
                Mover::OnePass(isa) => {
                    with_unit!(unit, UNIT, K => isa.run(OnePass::<UNIT, K>(tiles)); 8, 16)
                }
                Mover::TwoPass(isa) => {
                    with_unit!(unit, UNIT, K => isa.run(TwoPass::<UNIT, K>(tiles)); 1, 2, 3, 4)
                }
                Mover::InSquares(isa) => {
                    with_unit!(unit, UNIT, K => isa.run(InSquares::<UNIT, K>(tiles)); 1, 2, 4)
                }
                Mover::Units => with_copy!(unit, C => units::move_tiles::<C>(tiles)),
            }
        }
    });
}
