//! A checked list of radices in three words, so that it costs nothing to copy or to keep in a plan.

use crate::Error;
use arrayvec::ArrayVec;

/// Each digit at least doubles a product, so no list has more.
pub const MAX_DIGITS: usize = u64::BITS as usize;

/// One digit of a position. It counts to `radix`, and each count adds `stride`.
#[derive(Clone, Copy)]
pub struct Digit {
    pub radix: usize,
    pub stride: usize,
}

/// The digits of a position, least significant first.
pub type Digits = ArrayVec<Digit, MAX_DIGITS>;

/// Radices of at least 2, whose product is at most 2^64.
///
/// Without its leading 1, a radix has `⌊log2 radix⌋` bits. So a whole list has at most 64, and
/// they are kept side by side, the first radix lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Radices {
    fields: u64,
    /// Marks the top bit of each field.
    ends: u64,
    /// The product, less one.
    largest: u64,
}

impl Radices {
    pub const NONE: Self = Self { fields: 0, ends: 0, largest: 0 };

    /// A list whose product is a length.
    #[inline]
    pub fn listed(list: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        list.into_iter().try_fold(Self::NONE, Self::lengthened)
    }

    /// One radix, repeated until the product is `size`.
    #[inline(always)]
    pub fn repeated(radix: usize, size: usize) -> Result<Self, Error> {
        if radix == 2 {
            let ones = size.wrapping_sub(1) as u64;
            let bits = Self { fields: 0, ends: ones, largest: ones };
            return if size.is_power_of_two() { Ok(bits) } else { Err(Error::BadLength) };
        }
        if radix < 2 {
            return Err(Error::BadRadix);
        }
        let mut radices = Self::NONE;
        while radices.size() < size {
            radices = radices.lengthened(radix).map_err(|_| Error::BadLength)?;
        }
        radices.of_size(size)
    }

    /// As C gives them: one radix repeats, and a list must multiply to `size`.
    #[inline(always)]
    pub fn fitting(size: usize, list: &[usize]) -> Result<Self, Error> {
        match *list {
            [radix] => Self::repeated(radix, size),
            _ => match Self::listed(list.iter().copied()) {
                Err(Error::Overflow) => Err(Error::BadLength),
                listed => listed?.of_size(size),
            },
        }
    }

    #[inline(always)]
    pub fn of_size(self, size: usize) -> Result<Self, Error> {
        if self.size() == size { Ok(self) } else { Err(Error::BadLength) }
    }

    /// With one more radix at the end.
    #[inline(always)]
    pub fn then(self, radix: u64) -> Result<Self, Error> {
        if radix < 2 {
            return Err(Error::BadRadix);
        }
        let largest = self.largest.checked_mul(radix).and_then(|low| low.checked_add(radix - 1));
        let largest = largest.ok_or(Error::Overflow)?;
        let (used, width) = (u64::BITS - self.ends.leading_zeros(), radix.ilog2());
        let fields = self.fields | (radix - (1 << width)) << used;
        Ok(Self { fields, ends: self.ends | 1 << (used + width - 1), largest })
    }

    /// The same, if the product is still a length.
    #[inline(always)]
    pub fn lengthened(self, radix: usize) -> Result<Self, Error> {
        let longer = self.then(radix as u64)?;
        if longer.largest < usize::MAX as u64 { Ok(longer) } else { Err(Error::Overflow) }
    }

    /// The product, of radices that were made as a length.
    #[inline(always)]
    pub fn size(self) -> usize {
        self.largest as usize + 1
    }

    /// The largest value that the digits can write.
    #[inline(always)]
    pub fn largest(self) -> u64 {
        self.largest
    }

    /// Whether every radix is 2.
    #[inline(always)]
    pub fn is_binary(self) -> bool {
        self.ends == self.largest
    }

    /// Whether there are fewer than two, so that reversing them changes nothing.
    #[inline(always)]
    pub fn is_trivial(self) -> bool {
        self.ends & self.ends.wrapping_sub(1) == 0
    }

    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = u64> + Clone {
        let Self { mut fields, mut ends, .. } = self;
        std::iter::from_fn(move || {
            let width = (ends != 0).then(|| ends.trailing_zeros() + 1)?;
            let radix = 1 << width | fields & ((1 << width) - 1);
            (fields, ends) = (fields >> width, ends >> width);
            Some(radix)
        })
    }

    /// Appends the digits that add up to `stride·rev(p)`. A negative stride wraps.
    #[inline]
    pub fn append_digits(self, mut stride: usize, digits: &mut Digits) {
        let first = digits.len();
        digits.extend(self.iter().map(|radix| Digit { radix: radix as usize, stride: 0 }));
        for digit in digits[first..].iter_mut().rev() {
            digit.stride = stride;
            stride = stride.wrapping_mul(digit.radix);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_list_comes_back_as_it_went_in() {
        let mut random = fastrand::Rng::with_seed(2007);
        for _ in 0..10_000 {
            let (mut list, mut radices, mut product) = (vec![], Radices::NONE, 1u128);
            let widest = random.u32(1..=64);
            loop {
                let radix = (random.u64(..) >> (64 - random.u32(1..=widest))).max(2);
                product *= u128::from(radix);
                assert_eq!(radices.then(radix).is_ok(), product <= 1 << 64);
                let Ok(longer) = radices.then(radix) else { break };
                radices = longer;
                list.push(radix);
            }
            assert_eq!(radices.iter().collect::<Vec<_>>(), list);
            assert_eq!(radices.is_trivial(), list.len() < 2);
        }
    }
}
