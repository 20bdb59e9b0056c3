//! Reversing the digits of values, where [`Reversal`](crate::Reversal) reverses those of positions.

use crate::class::{Class, with_type};
use crate::kernel::Output;
use crate::radices::Radices;
use crate::{Error, IndexType, kernel};
use std::fmt;

/// Why [`reverse_values`] refused a call. The destination is untouched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValuesError {
    /// The radices or the slices are at fault.
    Call(Error),
    /// The first value that is negative, not whole, or too large for the digits is at this place.
    Value(usize),
}

impl From<Error> for ValuesError {
    fn from(error: Error) -> Self {
        Self::Call(error)
    }
}

pub(crate) const BAD_VALUE: &std::ffi::CStr =
    c"a value is negative, not whole, or too large for the digits";

impl fmt::Display for ValuesError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Call(error) => error.fmt(f),
            Self::Value(place) => write!(f, "at index {place}, {}", BAD_VALUE.to_string_lossy()),
        }
    }
}

impl std::error::Error for ValuesError {}

/// Sets `dst[k]` to `rev(src[k])`, for the digits of `radices` taken `repeats` times over.
///
/// ```
/// let mut reflected = [0u32];
/// digitrev::reverse_values(&[2], 32, &[0x04C1_1DB7], &mut reflected)?;
/// assert_eq!(reflected, [0xEDB8_8320]);
/// # Ok::<(), digitrev::ValuesError>(())
/// ```
///
/// # Errors
/// [`Error::BadRadix`] for a radix below 2, [`Error::Inexact`] if `T` cannot hold the largest value
/// of the digits, [`Error::BadBuffer`] for slices of different lengths, and [`ValuesError::Value`].
pub fn reverse_values<T: IndexType>(
    radices: &[usize],
    repeats: usize,
    src: &[T],
    dst: &mut [T],
) -> Result<(), ValuesError> {
    let radices = digits_for(T::CLASS, radices.iter().map(|&radix| radix as u64), repeats)?;
    with_type!(T::CLASS, U => {
        let dst = Output::over(bytemuck::cast_slice_mut(dst));
        write_values::<U>(radices, bytemuck::cast_slice(src), dst)
    })
}

/// A list `repeats` times over, if the class holds the largest value of those digits exactly.
pub(crate) fn digits_for(
    class: Class,
    mut list: impl Iterator<Item = u64> + Clone,
    repeats: usize,
) -> Result<Radices, Error> {
    if list.clone().any(|radix| radix < 2) {
        return Err(Error::BadRadix);
    }
    if repeats == 0 {
        return Ok(Radices::NONE);
    }
    // Any more would overflow too, unless the list is empty, and then they would take for ever.
    let mut turns = 0..repeats.min(crate::radices::MAX_DIGITS + 1);
    let radices = list
        .try_fold(Radices::NONE, Radices::then)
        .and_then(|once| {
            turns.try_fold(Radices::NONE, |all, _| once.iter().try_fold(all, Radices::then))
        })
        .ok();
    radices
        .filter(|radices| class.exact_range().contains(&radices.largest().into()))
        .ok_or(Error::Inexact)
}

/// The rest of [`reverse_values`], into memory that need not be initialised.
pub(crate) fn write_values<T: kernel::Reversible>(
    radices: Radices,
    src: &[T],
    dst: Output<T>,
) -> Result<(), ValuesError> {
    if src.len() != dst.len() {
        return Err(Error::BadBuffer.into());
    }
    if let Some(place) = kernel::first_misfit(radices, src) {
        return Err(ValuesError::Value(place));
    }
    kernel::reverse_values(radices, src, dst);
    Ok(())
}
