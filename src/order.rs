//! The one model of every permutation here: the digits of an output position, each with the
//! distance that it moves in the source.

use crate::{Error, Reversal};
use arrayvec::ArrayVec;

/// Each digit at least doubles a length, so no array has more.
pub const MAX_DIGITS: usize = usize::BITS as usize;

/// One digit of a position. It counts to `radix`, and each count adds `stride`.
#[derive(Clone, Copy)]
pub struct Digit {
    pub radix: usize,
    pub stride: usize,
}

/// The digits of a position, least significant first.
pub type Digits = ArrayVec<Digit, MAX_DIGITS>;

/// Where each byte of a column-major array comes from. Built one dimension at a time.
///
/// Output unit number `p` starts at the source byte that `p`'s digits add up to. The kernels
/// rely on that being a permutation, which the private fields guarantee.
pub struct Order {
    unit: usize,
    bytes: usize,
    digits: Digits,
    /// How many digits belong to the first reversed dimension.
    axis_digits: usize,
}

impl Order {
    /// One element of `width` bytes.
    pub fn new(width: usize) -> Self {
        Self { unit: width, bytes: width, digits: Digits::new(), axis_digits: 0 }
    }

    /// Adds a dimension that keeps its order.
    pub fn keep(&mut self, len: usize) -> Result<&mut Self, Error> {
        let stride = self.grow(len)?;
        if self.digits.is_empty() {
            self.unit = self.bytes;
        } else if len > 1 && self.bytes > 0 {
            let after_axis = &mut self.digits[self.axis_digits..];
            match after_axis.last_mut() {
                Some(last) if last.radix * last.stride == stride => last.radix *= len,
                _ => self.digits.push(Digit { radix: len, stride }),
            }
        }
        Ok(self)
    }

    /// Adds a dimension in digit-reversed order.
    pub fn reverse(&mut self, reversal: &Reversal) -> Result<&mut Self, Error> {
        if reversal.radices().len() < 2 || self.bytes == 0 {
            return self.keep(reversal.size());
        }
        let stride = self.grow(reversal.size())?;
        reversal.append_digits(stride, &mut self.digits);
        if self.axis_digits == 0 {
            self.axis_digits = self.digits.len();
        }
        Ok(self)
    }

    /// Returns the size before growing, which is the new dimension's stride.
    fn grow(&mut self, len: usize) -> Result<usize, Error> {
        let grown = byte_size(self.bytes, len)?;
        Ok(std::mem::replace(&mut self.bytes, grown))
    }

    /// The size of the whole array.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// The bytes that move as one piece: an element times the dimensions before the axis.
    pub fn unit(&self) -> usize {
        self.unit
    }

    /// The first reversed dimension: no digits, or at least two. It fills a *slab*, a stretch of
    /// bytes that is contiguous in both source and output.
    pub fn axis(&self) -> &[Digit] {
        &self.digits[..self.axis_digits]
    }

    /// Where each slab of the output starts in the source.
    pub fn slabs(&self) -> &[Digit] {
        &self.digits[self.axis_digits..]
    }
}

/// The bytes in `len` pieces of `width` bytes, if an allocation can be that large.
pub fn byte_size(width: usize, len: usize) -> Result<usize, Error> {
    width.checked_mul(len).filter(|&bytes| bytes <= isize::MAX as usize).ok_or(Error::Overflow)
}
