//! A validated list of radices, and the safe Rust API on it.

use crate::kernel;
use crate::order::{Digit, Digits, MAX_DIGITS, Order};
use crate::{Error, IndexType};
use arrayvec::ArrayVec;
use bytemuck::Pod;
use std::mem::MaybeUninit;

/// A digit-reversal permutation. It is cheap to make, and holds no table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reversal {
    radices: ArrayVec<usize, MAX_DIGITS>,
    size: usize,
}

impl Reversal {
    /// The reversal for these radices. The same list backwards gives its inverse.
    ///
    /// # Errors
    /// [`Error::BadRadix`] for a radix below 2, and [`Error::Overflow`] if their product overflows.
    pub fn new(radices: &[usize]) -> Result<Self, Error> {
        let mut reversal = Self { radices: ArrayVec::new(), size: 1 };
        for &radix in radices {
            if radix < 2 {
                return Err(Error::BadRadix);
            }
            reversal.size = reversal.size.checked_mul(radix).ok_or(Error::Overflow)?;
            reversal.radices.push(radix);
        }
        Ok(reversal)
    }

    /// The reversal of `size` positions in one radix. Radix 2 is bit reversal.
    ///
    /// # Errors
    /// [`Error::BadRadix`] for a radix below 2, and [`Error::BadLength`] unless `size` is a power
    /// of it.
    #[inline]
    pub fn with_radix(size: usize, radix: usize) -> Result<Self, Error> {
        if radix < 2 {
            return Err(Error::BadRadix);
        }
        let mut reversal = Self { radices: ArrayVec::new(), size: 1 };
        while reversal.size < size {
            reversal.size = reversal.size.checked_mul(radix).ok_or(Error::BadLength)?;
            reversal.radices.push(radix);
        }
        if reversal.size == size { Ok(reversal) } else { Err(Error::BadLength) }
    }

    /// As C and the hosts give it: one radix repeats, and a list must multiply to `size`.
    pub(crate) fn fitting(size: usize, radices: &[usize]) -> Result<Self, Error> {
        if let [radix] = radices {
            return Self::with_radix(size, *radix);
        }
        match Self::new(radices) {
            Ok(reversal) if reversal.size == size => Ok(reversal),
            Err(Error::BadRadix) => Err(Error::BadRadix),
            _ => Err(Error::BadLength),
        }
    }

    /// The number of positions: the product of the radices.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The radices, from the least significant digit of an output position.
    pub fn radices(&self) -> &[usize] {
        &self.radices
    }

    /// Sets `dst[p]` to `start + rev(p)`.
    ///
    /// # Errors
    /// [`Error::BadBuffer`] unless `dst` has [`size`](Self::size) elements, and [`Error::Inexact`]
    /// if `start` is not whole or `T` cannot hold every result.
    pub fn indices<T: IndexType>(&self, start: T, dst: &mut [T]) -> Result<(), Error> {
        self.write_indices(start, kernel::as_output(dst))
    }

    /// Sets `dst[p]` to `src[rev(p)]`, in each run of [`size`](Self::size) elements.
    ///
    /// # Errors
    /// [`Error::BadBuffer`] unless both slices hold the same whole number of runs.
    pub fn permute<T: Pod>(&self, src: &[T], dst: &mut [T]) -> Result<(), Error> {
        self.permute_axis(1, src, dst)
    }

    /// Reverses the middle dimension of an `inner × size × outer` array whose first dimension is
    /// contiguous. `outer` follows from the slices' length.
    ///
    /// ```
    /// let pairs = [0, 0, 1, 1, 2, 2, 3, 3];
    /// let mut reversed = [0u16; 8];
    /// digitrev::Reversal::with_radix(4, 2)?.permute_axis(2, &pairs, &mut reversed)?;
    /// assert_eq!(reversed, [0, 0, 2, 2, 1, 1, 3, 3]);
    /// # Ok::<(), digitrev::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::BadBuffer`] unless both slices hold the same whole number of `inner × size`
    /// elements, and [`Error::Overflow`] if no slice could hold that many.
    pub fn permute_axis<T: Pod>(
        &self,
        inner: usize,
        src: &[T],
        dst: &mut [T],
    ) -> Result<(), Error> {
        let mut order = Order::new(size_of::<T>());
        let slab = order.keep(inner)?.reverse(self)?.bytes();
        order.keep(size_of_val(src).checked_div(slab).unwrap_or(0))?;
        if order.bytes() != size_of_val(src) || src.len() != dst.len() {
            return Err(Error::BadBuffer);
        }
        if order.bytes() > 0 {
            let dst = kernel::as_output(bytemuck::cast_slice_mut(dst));
            kernel::permute(&order, kernel::as_input(bytemuck::cast_slice(src)), dst);
        }
        Ok(())
    }

    /// [`indices`](Self::indices), into memory that need not be initialised.
    pub(crate) fn write_indices<T: IndexType>(
        &self,
        start: T,
        dst: &mut [MaybeUninit<T>],
    ) -> Result<(), Error> {
        if dst.len() != self.size {
            return Err(Error::BadBuffer);
        }
        if !T::CLASS.counts_exactly(start.to_number(), self.size) {
            return Err(Error::Inexact);
        }
        self.write_progression(start, 1, dst);
        Ok(())
    }

    /// Sets `dst[p]` to `start + step·rev(p)`. The caller knows that every result is exact.
    pub(crate) fn write_progression<T: IndexType>(
        &self,
        start: T,
        step: isize,
        dst: &mut [MaybeUninit<T>],
    ) {
        let mut digits = Digits::new();
        self.append_digits(step as usize, &mut digits);
        kernel::generate(&digits, start, dst);
    }

    /// Appends the digits that add up to `stride·rev(p)`. A negative stride wraps.
    pub(crate) fn append_digits(&self, mut stride: usize, digits: &mut Digits) {
        let first = digits.len();
        digits.extend(self.radices.iter().map(|&radix| Digit { radix, stride: 0 }));
        for digit in digits[first..].iter_mut().rev() {
            digit.stride = stride;
            stride = stride.wrapping_mul(digit.radix);
        }
    }
}
