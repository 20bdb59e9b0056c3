//! Slabs that fit in L1 whole, and so need no panels and no large tables.

mod batches;
mod bits;
pub mod shuffle;
pub mod slabs;
mod split;
mod strips;
mod table;
pub mod vector;

pub use split::{Block, Split};
