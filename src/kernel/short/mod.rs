//! Slabs that fit in L1 whole, and so need no panels and no large tables.

mod batches;
pub mod gather;
pub mod shuffle;
pub mod slabs;
mod strips;
pub mod vector;
