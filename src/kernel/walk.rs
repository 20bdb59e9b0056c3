//! The order in which to move a matrix that does not fit in L1. All of it is safe arithmetic.
//!
//! The columns are cut into *bands*, so that few are written at once. A *step* moves the part of one
//! strip in one band, and a *descent* takes one step in each strip, from top to bottom.
//!
//! A straight descent stays in its band. But in powers of 2, all the lines that it reads then fall in
//! a few sets of L1. On a *diagonal*, each step takes the next strip *and* the next band, and thus other
//! sets. It stays among a few bands *abreast*. With three, the steps would come in this order:
//!
//! ```text
//! strip 0    0  4  8   12 16 20
//! strip 1    9  1  5   21 13 17
//! strip 2    6 10  2   18 22 14
//! strip 3    3  7 11   15 19 23
//! ```

use super::isa::LINE;
use super::tuning::{BANDS_ABREAST, DIAGONAL_BAND_COLUMNS};
use std::ops::Range;

/// How the descents of a whole slab go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Walk {
    /// Down one band at a time, which the processor's own prefetcher may follow.
    Straight,
    /// The same, while it prefetches the next band of the source.
    Prefetched,
    /// The processor cannot foresee a diagonal, so this prefetches both arrays.
    Diagonal,
}

/// The columns of a matrix, cut into bands.
///
/// The cuts may be moved back by a *skew*, to put them on the lines of the source. Here the rows start
/// one lane into a line, and a full band has two lines:
///
/// ```text
/// lines   |       |       |       |       |       |       |
/// bands     a a a a a a a b b b b b b b b c c c c c c c c d
/// ```
#[derive(Clone, Copy)]
pub struct Bands {
    /// The columns in the matrix.
    breadth: usize,
    /// The columns in a full band.
    full: usize,
    /// A band at either edge is widened to this many columns, and then overlaps its neighbour.
    fewest: usize,
    skew: usize,
}

impl Bands {
    #[inline(always)]
    pub fn new(breadth: usize, full: usize, fewest: usize, skew: usize) -> Self {
        assert!(fewest <= breadth && fewest <= full && skew < full);
        Self { breadth, full, fewest, skew }
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        (self.breadth + self.skew).div_ceil(self.full)
    }

    /// Where a band starts, before any widening. It may be past the last one.
    #[inline(always)]
    pub fn start(self, band: usize) -> usize {
        (band * self.full).saturating_sub(self.skew)
    }

    /// The columns of any band. They are within the matrix, and no fewer than the fewest.
    #[inline(always)]
    pub fn columns(self, band: usize) -> Range<usize> {
        let end = self.start(band + 1).max(self.fewest).min(self.breadth);
        self.start(band).min(end - self.fewest)..end
    }

    /// The same if the band is full. The compiler sees how many these are, and unrolls a loop over them.
    #[inline(always)]
    pub fn columns_if_full(self, band: usize) -> Option<Range<usize>> {
        let full_bands = self.skew.div_ceil(self.full)..(self.breadth + self.skew) / self.full;
        if !full_bands.contains(&band) {
            return None;
        }
        let start = band * self.full - self.skew;
        Some(start..start + self.full)
    }
}

const _: () = assert!(BANDS_ABREAST >= 1, "a diagonal needs a band");

/// The columns in a band on a diagonal. They fill at least a line of each row.
pub const fn diagonal_band(unit: usize) -> usize {
    if LINE / unit > DIAGONAL_BAND_COLUMNS { LINE / unit } else { DIAGONAL_BAND_COLUMNS }
}

/// One step of a diagonal.
#[derive(Clone, Copy)]
pub struct Step {
    pub strip: usize,
    pub band: usize,
    /// The band that the next descent takes in this strip. It is only for prefetching: near the last
    /// band it may be wrong, or past the edge.
    pub next_band: usize,
}

/// The steps of one diagonal descent. Each band starts one, and together those take every step once.
pub struct Diagonal {
    strips: Range<usize>,
    /// The band of the coming step.
    band: usize,
    abreast: Range<usize>,
    /// How far to the right of these the next descent's bands abreast are.
    onward: usize,
}

impl Diagonal {
    #[inline(always)]
    pub fn from_band(band: usize, bands: usize, strips: usize) -> Self {
        let leftmost = band - band % BANDS_ABREAST;
        let abreast = leftmost..bands.min(leftmost + BANDS_ABREAST);
        let onward = if band + 1 == abreast.end { abreast.len() } else { 0 };
        Self { strips: 0..strips, band, abreast, onward }
    }
}

impl Iterator for Diagonal {
    type Item = Step;

    #[inline(always)]
    fn next(&mut self) -> Option<Step> {
        let (strip, band) = (self.strips.next()?, self.band);
        self.band = if band + 1 == self.abreast.end { self.abreast.start } else { band + 1 };
        // The next descent runs one band to the right of this one.
        Some(Step { strip, band, next_band: self.band + self.onward })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bands_cover_the_columns_and_stay_within_them() {
        for (full, fewest) in [(8, 2), (8, 4), (16, 8), (32, 8)] {
            for (breadth, skew) in (fewest..100).flat_map(|n| (0..full).map(move |skew| (n, skew)))
            {
                let (bands, mut covered) = (Bands::new(breadth, full, fewest, skew), 0);
                for band in 0..bands.count() {
                    let columns = bands.columns(band);
                    assert!(columns.start <= covered && columns.len() >= fewest);
                    let if_full = Some(columns.clone()).filter(|columns| columns.len() == full);
                    assert_eq!(bands.columns_if_full(band), if_full);
                    covered = columns.end;
                }
                assert_eq!(covered, breadth);
            }
        }
    }

    #[test]
    fn diagonals_take_each_step_once_and_foresee_the_next_descent() {
        for (bands, strips) in (1..14).flat_map(|bands| [(bands, 5), (bands, 8)]) {
            let descent = |band| Diagonal::from_band(band, bands, strips).collect::<Vec<_>>();
            let descents: Vec<_> = (0..bands).map(descent).collect();
            // The last bands abreast may be fewer, and so take their turns in another order.
            let regular = &descents[..bands - bands % BANDS_ABREAST];
            for strip in 0..strips {
                assert!(
                    regular.windows(2).all(|two| two[0][strip].next_band == two[1][strip].band)
                );
                let mut taken: Vec<_> = descents.iter().map(|steps| steps[strip].band).collect();
                assert_eq!(taken[0], strip % bands.min(BANDS_ABREAST));
                taken.sort();
                assert!(taken.into_iter().eq(0..bands));
            }
        }
    }
}
