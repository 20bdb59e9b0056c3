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
    top_bits: u64,
    /// The product, less one.
    largest: u64,
}

/// At place `k`, the top bit of each digit of a word that is all digits of `k` bits.
const TOP_BITS: [u64; MAX_DIGITS] = {
    let (mut all, mut bits) = ([0; MAX_DIGITS], 1);
    while bits < MAX_DIGITS {
        let mut end = bits;
        while end <= MAX_DIGITS {
            (all[bits], end) = (all[bits] | 1 << (end - 1), end + bits);
        }
        bits += 1;
    }
    all
};

impl Radices {
    pub const NONE: Self = Self { fields: 0, top_bits: 0, largest: 0 };

    /// A list whose product is a length.
    #[inline]
    pub fn listed(list: impl IntoIterator<Item = usize>) -> Result<Self, Error> {
        list.into_iter().try_fold(Self::NONE, Self::lengthened)
    }

    /// One radix, repeated until the product is `size`.
    #[inline(always)]
    pub fn repeated(radix: usize, size: usize) -> Result<Self, Error> {
        if radix < 2 {
            return Err(Error::BadRadix);
        }
        if radix & (radix - 1) == 0 {
            return Self::of_bits(size, &[radix]).ok_or(Error::BadLength);
        }
        let (bits, mut product) = (radix.ilog2(), 1usize);
        let (field, top_bit) = (radix as u64 - (1 << bits), 1 << (bits - 1));
        let (mut fields, mut top_bits) = (0u64, 0u64);
        while product < size {
            product = product.checked_mul(radix).ok_or(Error::BadLength)?;
            (fields, top_bits) = (fields << bits | field, top_bits << bits | top_bit);
        }
        Self { fields, top_bits, largest: product as u64 - 1 }.of_size(size)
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

    /// What [`fitting`](Self::fitting) gives for powers of 2, in a few instructions.
    #[inline(always)]
    pub fn of_bits(size: usize, list: &[usize]) -> Option<Self> {
        let (size, largest) = (size as u64, (size as u64).wrapping_sub(1));
        let top_bits = match *list {
            // Not `is_power_of_two`, which counts bits, and slowly on the oldest processors.
            _ if size == 0 || size & largest != 0 => return None,
            [2] => largest,
            [radix] if radix > 2 && radix & (radix - 1) == 0 => {
                // The top bit of a position must end a digit.
                Some(TOP_BITS[radix.trailing_zeros() as usize] & largest)
                    .filter(|&top_bits| top_bits >= size / 2)?
            }
            _ => {
                let (mut top_bits, mut product) = (0, 1u64);
                for &radix in list {
                    product = product.checked_mul(radix as u64).filter(|_| radix >= 2)?;
                    top_bits |= product / 2;
                }
                (product == size).then_some(top_bits)?
            }
        };
        Some(Self { fields: 0, top_bits, largest })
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
        let (used, bits) = (u64::BITS - self.top_bits.leading_zeros(), radix.ilog2());
        let fields = self.fields | (radix - (1 << bits)) << used;
        Ok(Self { fields, top_bits: self.top_bits | 1 << (used + bits - 1), largest })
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
        self.top_bits == self.largest
    }

    #[inline(always)]
    pub fn are_powers_of_two(self) -> bool {
        self.fields == 0
    }

    /// For powers of 2, the top bit of each digit of a position.
    #[inline(always)]
    pub fn top_bits(self) -> u64 {
        self.top_bits
    }

    /// Whether there are fewer than two, so that reversing them changes nothing.
    #[inline(always)]
    pub fn is_trivial(self) -> bool {
        self.top_bits & self.top_bits.wrapping_sub(1) == 0
    }

    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = u64> + Clone {
        let Self { mut fields, mut top_bits, .. } = self;
        std::iter::from_fn(move || {
            let bits = (top_bits != 0).then(|| top_bits.trailing_zeros() + 1)?;
            let field = top_bits ^ (top_bits - 1);
            let radix = field + 1 + (fields & field);
            (fields, top_bits) = (fields >> bits, top_bits >> bits);
            Some(radix)
        })
    }

    /// Appends the digits that add up to `stride·rev(p)`. A negative stride wraps.
    #[inline(always)]
    pub fn append_digits(self, mut stride: usize, digits: &mut Digits) {
        let first = digits.len();
        self.iter().for_each(|radix| digits.push(Digit { radix: radix as usize, stride: 0 }));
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
    fn each_shortcut_agrees_with_a_plain_list() {
        let sizes = (0..=1100).chain((11..usize::BITS).map(|bits| 1 << bits)).chain([usize::MAX]);
        for size in sizes {
            for radix in (0..=33).chain([64, 1 << 21, 1 << 32, 1 << 63, usize::MAX]) {
                let mut powers = (0..=64).map(|times| Radices::listed(vec![radix; times]));
                let expected =
                    powers.find_map(|list| list.and_then(|list| list.of_size(size)).ok());
                let expected = expected.filter(|_| radix >= 2);
                assert_eq!(Radices::repeated(radix, size).ok(), expected, "{radix}, {size}");
                for list in [&[radix][..], &[radix, 2], &[4, radix, radix], &[]] {
                    let are_bits = list.iter().all(|radix| radix.is_power_of_two());
                    let expected = Radices::fitting(size, list).ok().filter(|_| are_bits);
                    assert_eq!(Radices::of_bits(size, list), expected);
                }
            }
        }
    }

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
