//! The order in which to move a matrix that does not fit in L1.
//!
//! Its columns are cut into *bands*, so that few are written at once. A *step* moves the part of one
//! strip in one band, and a *descent* takes one step in each strip, from top to bottom.
//!
//! In powers of 2, all the lines that a step reads fall in one set of L1, and so do all that it writes.
//! So the walk is then *diagonal*: each step takes the next strip *and* the next band, and thus other
//! sets in both arrays. With three bands abreast, the steps would come in this order:
//!
//! ```text
//! strip 0    0  4  8   12 16 20
//! strip 1    9  1  5   21 13 17
//! strip 2    6 10  2   18 22 14
//! strip 3    3  7 11   15 19 23
//! ```

use super::isa::{CAN_PREFETCH, LINE};

/// Whether addresses that are so far apart share a set of L1, in a way that calls for diagonals. Those
/// are slower for other strides, and for cold arrays if nothing prefetches them.
pub const fn is_crowded(stride: usize) -> bool {
    CAN_PREFETCH && stride.is_multiple_of(4 << 10)
}

/// The columns in a band. On a diagonal, a step stores 8 lines, which any set of L1 holds, but it
/// reads whole lines too. Going straight down, it reads two lines of each row, as the processor fetches
/// them in pairs; more would make more columns than it can follow.
pub const fn band(unit: usize, is_diagonal: bool) -> usize {
    if is_diagonal && unit <= 8 { LINE / unit } else { 2 * LINE / unit }
}

/// Maps the strips, in order, to the steps of the descent that starts in the band `first`. A step is its
/// strip, its band, and the band that the next descent takes in that strip. Each band starts one descent.
#[inline(always)]
pub fn descent(first: usize, bands: usize, is_diagonal: bool) -> impl FnMut(usize) -> [usize; 3] {
    let abreast = if is_diagonal { 4 } else { 1 };
    let left = first - first % abreast;
    let (right, mut band) = (bands.min(left + abreast), first);
    let onward = if first + 1 == right { right - left } else { 0 };
    move |strip| {
        let next = if !is_diagonal || band + 1 == right { left } else { band + 1 };
        [strip, std::mem::replace(&mut band, next), next + onward]
    }
}
