//! The one model of every permutation here: the digits of an output position, each with the
//! distance that it moves in the source.

use crate::Error;
use crate::radices::{Digit, Digits, Radices};

/// Where each byte of a column-major array comes from. Built one dimension at a time.
///
/// The kernels rely on that being a permutation, which the private fields guarantee.
#[derive(Clone, Copy)]
pub struct Order {
    unit: usize,
    bytes: usize,
    axis: Radices,
    /// The digits of the dimensions after the axis, up to the last reversed one. A dimension that
    /// keeps its order is one digit.
    later: Radices,
    /// Bit `k` says that digit `k` of those is the last of its dimension.
    last_digits: u64,
    /// The product of the dimensions after the last reversed one.
    outer: usize,
}

/// An [`Order`] written out. Output unit number `p` starts at the source byte that `p`'s digits
/// add up to.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub unit: usize,
    pub bytes: usize,
    /// Where each unit of a slab starts within the slab.
    pub axis: &'a [Digit],
    /// Where each slab starts.
    pub slabs: &'a [Digit],
}

impl Layout<'_> {
    /// The size of one slab. There is an axis.
    #[inline(always)]
    pub fn slab_bytes(&self) -> usize {
        self.axis[0].radix * self.axis[0].stride
    }
}

impl Order {
    /// One element of `width` bytes.
    #[inline(always)]
    pub fn new(width: usize) -> Self {
        let (axis, later) = (Radices::NONE, Radices::NONE);
        Self { unit: width, bytes: width, axis, later, last_digits: 0, outer: 1 }
    }

    /// Adds a dimension that keeps its order.
    #[inline(always)]
    pub fn keep(self, len: usize) -> Result<Self, Error> {
        let bytes = byte_size(self.bytes, len)?;
        Ok(if self.axis.is_trivial() {
            Self { bytes, unit: bytes, ..self }
        } else {
            Self { bytes, outer: self.outer * len, ..self }
        })
    }

    /// Adds a dimension in digit-reversed order.
    #[inline(always)]
    pub fn reverse(self, radices: Radices) -> Result<Self, Error> {
        if radices.is_trivial() || self.bytes == 0 {
            return self.keep(radices.size());
        }
        let grown = Self { bytes: byte_size(self.bytes, radices.size())?, outer: 1, ..self };
        if self.axis.is_trivial() {
            return Ok(Self { axis: radices, ..grown });
        }
        grown
            .with_later(Radices::listed(Some(self.outer).filter(|&len| len > 1))?)?
            .with_later(radices)
    }

    fn with_later(self, dimension: Radices) -> Result<Self, Error> {
        let later = dimension.iter().try_fold(self.later, Radices::then)?;
        Ok(Self { later, last_digits: self.last_digits | (1 << later.iter().count()) >> 1, ..self })
    }

    /// The size of the whole array.
    #[inline(always)]
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// The bytes that move as one piece: an element times the dimensions before the axis.
    #[inline(always)]
    pub fn unit(&self) -> usize {
        self.unit
    }

    /// The first reversed dimension: no digits, or at least two. It fills a *slab*, a stretch of
    /// bytes that is contiguous in both source and output.
    #[inline(always)]
    pub fn axis(&self) -> Radices {
        self.axis
    }

    /// Writes the digits of an array that is not empty into `room`.
    #[inline(always)]
    pub fn layout<'a>(&self, room: &'a mut Digits) -> Layout<'a> {
        self.axis.append_digits(self.unit, room);
        let axis_digits = room.len();
        let (mut dimension, mut stride) = (Radices::NONE, self.unit * self.axis.size());
        for (place, radix) in self.later.iter().enumerate() {
            dimension = dimension.then(radix).expect("a part of a list is a list");
            if self.last_digits >> place & 1 == 1 {
                dimension.append_digits(stride, room);
                (dimension, stride) = (Radices::NONE, stride * dimension.size());
            }
        }
        if self.outer > 1 {
            room.push(Digit { radix: self.outer, stride });
        }
        let (axis, slabs) = room.split_at(axis_digits);
        Layout { unit: self.unit, bytes: self.bytes, axis, slabs }
    }
}

/// The bytes in `len` pieces of `width` bytes, if an allocation can be that large.
#[inline(always)]
pub fn byte_size(width: usize, len: usize) -> Result<usize, Error> {
    width.checked_mul(len).filter(|&bytes| bytes <= isize::MAX as usize).ok_or(Error::Overflow)
}
