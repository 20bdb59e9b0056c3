//! Slabs that one thread moves whole, from one pair of tables.
//!
//! `split` finds a slab's cheapest matrix, and `tables` writes where its rows and columns are. `slabs`
//! has that done at each call, and `compiled` has the compiler do it for the commonest vectors.
//! `bands` and `unprefetched` walk a slab that outgrows L1, and `shuffle` takes slabs that are too short to be
//! worth a matrix.

mod bands;
mod batches;
mod compiled;
mod shuffle;
mod slabs;
mod split;
mod tables;
#[cfg(test)]
mod tests;
mod unprefetched;

pub use compiled::Compiled;
pub use shuffle::Shuffle;
pub use slabs::{SlabMover, Whole};
pub use split::{Split, Way};
