//! How a side of a matrix is cut into blocks, and those are grouped.

use std::ops::Range;

/// From this limit of [`Cut::apart`], no part is a single block unless there is only one.
pub const FEWEST_APART: usize = 3;

/// One side of a rectangle, covered by blocks of `block` units.
///
/// Blocks start `skew` units before each multiple of `block`, which puts them on cache lines.
/// The first and last are pushed inside and overlap their neighbour, so edges need no other code.
#[derive(Clone, Copy)]
pub struct Cut {
    pub len: usize,
    pub block: usize,
    pub skew: usize,
}

impl Cut {
    #[inline(always)]
    pub fn blocks(self) -> usize {
        (self.len + self.skew).div_ceil(self.block)
    }

    /// Whether an edge block overlaps its neighbour.
    #[inline(always)]
    pub fn overlaps(self) -> bool {
        self.blocks() * self.block > self.len
    }

    /// The first unit of a block.
    #[inline(always)]
    pub fn start(self, index: usize) -> usize {
        (index * self.block).saturating_sub(self.skew).min(self.len - self.block)
    }

    /// The first unit of these blocks, and the stretch that they cover.
    #[inline(always)]
    pub fn part(self, Range { start, end }: Range<usize>) -> (usize, Self) {
        debug_assert!(start < end && end <= self.blocks() && self.skew < self.block);
        let origin = self.start(start);
        let len = self.start(end - 1) + self.block - origin;
        let skew = if start == 0 && end > 1 { self.skew } else { 0 };
        (origin, Self { len, skew, ..self })
    }

    /// The blocks in parts of at most `limit`, of which no two share a unit.
    ///
    /// Only an edge block overlaps another, so it must be in the same part as its neighbour.
    #[inline(always)]
    pub fn apart(self, limit: usize) -> Parts {
        assert!(limit >= FEWEST_APART || !self.overlaps());
        Parts::new(self.blocks(), limit)
    }
}

/// `0..total` in the fewest parts of at most `limit`, whose sizes differ by at most one.
#[derive(Clone, Copy)]
pub struct Parts {
    pub count: usize,
    size: usize,
    /// How many parts, at the start, have one item more.
    longer: usize,
}

impl Parts {
    #[inline(always)]
    pub fn new(total: usize, limit: usize) -> Self {
        let count = total.div_ceil(limit);
        Self { count, size: total / count, longer: total % count }
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Range<usize> {
        debug_assert!(index < self.count);
        let start = |index: usize| index * self.size + index.min(self.longer);
        start(index)..start(index + 1)
    }
}
