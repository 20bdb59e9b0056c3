//! A validated list of radices, and the safe Rust API on it.

use crate::kernel;
use crate::kernel::Output;
use crate::order::Order;
use crate::radices::{MAX_DIGITS, Radices};
use crate::{Error, IndexType};
use arrayvec::ArrayVec;
use bytemuck::Pod;
use std::fmt;

/// A digit-reversal permutation. It is cheap to make, and holds no table.
#[derive(Clone, PartialEq, Eq)]
pub struct Reversal {
    radices: Radices,
    /// The same, for [`Self::radices`] to lend.
    list: ArrayVec<usize, MAX_DIGITS>,
}

impl fmt::Debug for Reversal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reversal").field("radices", &self.list).field("size", &self.size()).finish()
    }
}

impl Reversal {
    /// The reversal for these radices. The same list backwards gives its inverse.
    ///
    /// # Errors
    /// [`Error::BadRadix`] for a radix below 2, and [`Error::Overflow`] if their product overflows.
    pub fn new(radices: &[usize]) -> Result<Self, Error> {
        Radices::listed(radices.iter().copied()).map(Self::of)
    }

    /// The reversal of `size` positions in one radix. Radix 2 is bit reversal.
    ///
    /// # Errors
    /// [`Error::BadRadix`] for a radix below 2, and [`Error::BadLength`] unless `size` is a power
    /// of it.
    #[inline]
    pub fn with_radix(size: usize, radix: usize) -> Result<Self, Error> {
        Radices::repeated(radix, size).map(Self::of)
    }

    fn of(radices: Radices) -> Self {
        Self { radices, list: radices.iter().map(|radix| radix as usize).collect() }
    }

    /// The number of positions: the product of the radices.
    pub fn size(&self) -> usize {
        self.radices.size()
    }

    /// The radices, from the least significant digit of an output position.
    pub fn radices(&self) -> &[usize] {
        &self.list
    }

    /// Sets `dst[p]` to `start + rev(p)`.
    ///
    /// # Errors
    /// [`Error::BadBuffer`] unless `dst` has [`size`](Self::size) elements, and [`Error::Inexact`]
    /// if `start` is not whole or `T` cannot hold every result.
    pub fn indices<T: IndexType>(&self, start: T, dst: &mut [T]) -> Result<(), Error> {
        write_indices(self.radices, start, Output::over(dst))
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
        let slab = Order::new(size_of::<T>()).keep(inner)?.reverse(self.radices)?;
        let order = slab.keep(size_of_val(src).checked_div(slab.bytes()).unwrap_or(0))?;
        if order.bytes() != size_of_val(src) || src.len() != dst.len() {
            return Err(Error::BadBuffer);
        }
        if order.bytes() > 0 {
            let dst = Output::over(bytemuck::cast_slice_mut(dst));
            kernel::permute(&order, bytemuck::cast_slice(src), dst);
        }
        Ok(())
    }
}

/// [`Reversal::indices`], into memory that need not be initialised.
pub(crate) fn write_indices<T: IndexType>(
    radices: Radices,
    start: T,
    dst: Output<T>,
) -> Result<(), Error> {
    if dst.len() != radices.size() {
        return Err(Error::BadBuffer);
    }
    if !T::CLASS.counts_exactly(start.to_number(), dst.len()) {
        return Err(Error::Inexact);
    }
    kernel::generate(radices, start, 1, dst);
    Ok(())
}
