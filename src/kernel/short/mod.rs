//! Slabs that fit in L1 whole.

pub mod gather;
pub mod shuffle;
