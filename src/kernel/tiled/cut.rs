//! How a side of a matrix is cut into blocks.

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

    /// The first unit of blocks `first..end`, and the stretch that they cover.
    #[inline(always)]
    pub fn part(self, first: usize, end: usize) -> (usize, Self) {
        let origin = self.start(first);
        let len = self.start(end - 1) + self.block - origin;
        let skew = if first == 0 && end > 1 { self.skew } else { 0 };
        (origin, Self { len, skew, ..self })
    }
}
