//! The blocked algorithm: a reversal as the transposition of a matrix with reordered rows.
//!
//! Split an axis into its low digits, which count rows, and its high digits, which count columns.
//! A row is then contiguous in the source, and a column in the output. The matrix is cut into
//! *panels*, each a task for one thread with two small offset tables; panels into *tiles*, each
//! prefetched while the one before is moved; and tiles into square *blocks*.
//!
//! `plan` does the cutting, in safe code. `panel` walks a panel's tiles, and hands each to a *mover*, in
//! `one_pass`, `in_squares`, `two_pass` or `units`.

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

pub use matrix::Matrix;
pub use mover::{Sweep, TileMover};

use super::registers::with_unit;
use super::work::Buffers;
use crate::order::Layout;
use crate::sys;
use one_pass::{OnePass, OnePassDiagonally};
use {in_squares::InSquares, plan::Plan, two_pass::TwoPass};

/// How the tiles are moved.
#[derive(Clone, Copy, Debug)]
pub struct Tiled {
    pub mover: TileMover,
    /// Whether each tile is prefetched while the one before is moved.
    pub prefetches: bool,
    /// Whether the output is written around the caches, as far as its alignment and the mover allow.
    pub streams: bool,
}

impl Tiled {
    /// # Safety
    /// `buffers` is valid for the layout, which has an axis.
    #[inline(never)]
    pub unsafe fn run(self, layout: &Layout, buffers: Buffers, threads: usize) {
        let plan = &Plan::new(layout, [buffers.src.addr(), buffers.dst.addr()], self);
        sys::share(threads, plan.panels(), &|task| {
            let (unit, panel) = (layout.unit, plan.panel(task));
            let tiles = &panel::Tiles { plan, panel, buffers, prefetch: self.prefetches };
            // SAFETY: the tiles are valid, as the plan is for these buffers, its panels are disjoint, and
            // each is run once. It cut the tiles to the shape of this mover.
            unsafe {
                match self.mover {
                    TileMover::OnePass(isa) => {
                        with_unit!(unit, UNIT, K => isa.run(OnePass::<UNIT, K>(tiles)); 8, 16)
                    }
                    TileMover::OnePassDiagonally(isa) => {
                        with_unit!(unit, UNIT, K => isa.run(OnePassDiagonally::<UNIT, K>(tiles)); 8, 16)
                    }
                    TileMover::TwoPass(isa) => {
                        with_unit!(unit, UNIT, K => isa.run(TwoPass::<UNIT, K>(tiles)); 1, 2, 3, 4)
                    }
                    TileMover::InSquares(isa) => {
                        with_unit!(unit, UNIT, K => isa.run(InSquares::<UNIT, K>(tiles)); 1, 2, 4)
                    }
                    TileMover::Units(sweep) => units::move_tiles(tiles, sweep),
                }
            }
        });
    }
}
