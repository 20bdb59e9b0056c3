//! Slabs that one thread moves whole, from one pair of tables.
//!
//! `split` chooses a slab's matrix, and `tables` writes where its rows and columns are. `slabs` has
//! that done at each call, and `compiled` has the compiler do it for the commonest vectors.
//! `shuffle` takes slabs that are too short to be worth a matrix.

mod bands;
mod batches;
pub mod compiled;
pub mod shuffle;
pub mod slabs;
mod split;
mod tables;
#[cfg(test)]
mod tests;
