//! The paper's recurrence: append the sequence so far, plus a constant.
//!
//! It writes the index vectors that users ask for, and any stretch of a table of offsets, such as a
//! tile needs.

use crate::radices::Digit;
use std::mem::MaybeUninit;

/// A number that the recurrence can count in.
pub trait Offset: Copy + Send + Sync {
    /// `self + offset`, where `offset` is in two's complement. Exact whenever the sum is.
    fn plus(self, offset: usize) -> Self;
}

macro_rules! integer_offsets {
    ($($type:ty),*) => {$(
        impl Offset for $type {
            #[inline(always)]
            fn plus(self, offset: usize) -> Self {
                self.wrapping_add(offset as isize as Self)
            }
        }
    )*};
}
integer_offsets!(i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);

impl Offset for f64 {
    #[inline(always)]
    fn plus(self, offset: usize) -> Self {
        self + offset as isize as f64
    }
}

impl Offset for f32 {
    #[inline(always)]
    fn plus(self, offset: usize) -> Self {
        // From a negative start, the offset may be too large for f32 although the sum is not.
        f64::from(self).plus(offset) as f32
    }
}

/// How many positions the digits can count.
#[inline(always)]
pub fn count(digits: &[Digit]) -> usize {
    digits.iter().map(|digit| digit.radix).product()
}

/// What the digits of `position` add up to.
#[inline(always)]
pub fn offset_at(digits: &[Digit], mut position: usize) -> usize {
    let mut sum = 0usize;
    for digit in digits {
        if position < digit.radix {
            return sum.wrapping_add(position.wrapping_mul(digit.stride));
        }
        sum = sum.wrapping_add((position % digit.radix).wrapping_mul(digit.stride));
        position /= digit.radix;
    }
    sum
}

/// Sets `out[k]` to `first + offset_at(start + k)`.
#[inline(always)]
pub fn write_offsets<'a, T: Offset>(
    digits: &[Digit],
    first: T,
    start: usize,
    out: &'a mut [MaybeUninit<T>],
) -> &'a [T] {
    assert!(start + out.len() <= count(digits));
    let mut done = 0;
    while done < out.len() {
        let position = start + done;
        let run = until_carry(digits, position).min(out.len() - done);
        recur(digits, first.plus(offset_at(digits, position)), &mut out[done..done + run]);
        done += run;
    }
    // SAFETY: the runs cover `out`, and `recur` writes all of each.
    unsafe { assume_written(out) }
}

/// How many positions pass before the lowest non-zero digit of `position` carries. That long,
/// the sequence repeats its own beginning, plus a constant.
#[inline(always)]
fn until_carry(digits: &[Digit], mut position: usize) -> usize {
    let mut span = 1;
    for digit in digits {
        if position == 0 {
            break;
        }
        match position % digit.radix {
            0 => (span, position) = (span * digit.radix, position / digit.radix),
            value => return span * (digit.radix - value),
        }
    }
    usize::MAX
}

/// Writes the beginning of the sequence, counted from `first`.
#[inline(always)]
fn recur<T: Offset>(digits: &[Digit], first: T, out: &mut [MaybeUninit<T>]) {
    out[0].write(first);
    let mut len = 1;
    for digit in digits {
        if len == out.len() {
            return;
        }
        let end = out.len().min(len * digit.radix);
        // Doubling takes log2(radix) long steps where the paper takes radix - 1 short ones.
        let mut constant = digit.stride;
        while len < end {
            let (so_far, rest) = out[..end].split_at_mut(len);
            // SAFETY: the first `len` elements are written.
            len += append(unsafe { assume_written(so_far) }, constant, rest);
            constant = constant.wrapping_mul(2);
        }
    }
}

#[inline(always)]
fn append<T: Offset>(so_far: &[T], constant: usize, rest: &mut [MaybeUninit<T>]) -> usize {
    for (next, earlier) in rest.iter_mut().zip(so_far) {
        next.write(earlier.plus(constant));
    }
    so_far.len().min(rest.len())
}

/// # Safety
/// Every element has been written.
#[inline(always)]
unsafe fn assume_written<T>(slice: &[MaybeUninit<T>]) -> &[T] {
    // SAFETY: the two types have one layout, and the caller vouches for the contents.
    unsafe { std::slice::from_raw_parts(slice.as_ptr().cast(), slice.len()) }
}

/// Room on the stack for up to `N` offsets.
pub struct OffsetRoom<const N: usize>([MaybeUninit<usize>; N]);

impl<const N: usize> OffsetRoom<N> {
    #[inline(always)]
    pub fn new() -> Self {
        // Not in a `const` block, whose copies MemorySanitizer takes for written.
        Self([MaybeUninit::uninit(); N])
    }

    /// The offsets of `len` positions from `start`.
    #[inline(always)]
    pub fn table(&mut self, digits: &[Digit], start: usize, len: usize) -> &[usize] {
        write_offsets(digits, 0, start, &mut self.0[..len])
    }
}
