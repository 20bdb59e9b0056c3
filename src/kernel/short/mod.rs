//! Slabs that fit in L1 whole, and so need no panels and no large tables.

mod batches;
pub mod shuffle;
pub mod slabs;
mod split;
mod strips;
mod table;
pub mod vector;

pub use split::Split;
