//! Values of every class as unsigned words of their own size, by steps that vectorise.

use std::ops::{BitAnd, BitOr, Shl, Shr};

pub trait Word:
    Copy
    + Ord
    + Sync
    + Into<u64>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;
    fn low_bits_of(value: u64) -> Self;
    fn reverse_bits(self) -> Self;
}

pub trait Value: Copy + Send + Sync {
    type Word: Word;
    /// The value as a word, and whether it is whole. One that is negative, or beyond the class's
    /// run of exact whole numbers, gives a word beyond that run.
    fn to_word(self) -> (Self::Word, bool);
    /// Exact within that run.
    fn from_word(word: Self::Word) -> Self;
}

macro_rules! integers {
    ($($word:ty: $($type:ty),*;)*) => {$(
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;
            #[inline(always)]
            fn low_bits_of(value: u64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn reverse_bits(self) -> Self {
                self.reverse_bits()
            }
        }
        $(impl Value for $type {
            type Word = $word;
            #[inline(always)]
            fn to_word(self) -> ($word, bool) {
                (self as $word, true)
            }
            #[inline(always)]
            fn from_word(word: $word) -> Self {
                word as Self
            }
        })*
    )*};
}
integers!(u8: u8, i8; u16: u16, i16; u32: u32, i32; u64: u64, i64;);

// `as` saturates, which takes scalar code. From `STEP` to twice that, the bits of a float count in
// ones, so smaller values are lifted into that stretch.
macro_rules! floats {
    ($($type:ty: $word:ty),*) => {$(
        impl Value for $type {
            type Word = $word;
            #[inline(always)]
            fn to_word(self) -> ($word, bool) {
                const STEP: $word = 1 << (<$type>::MANTISSA_DIGITS - 1);
                let step = STEP as Self;
                let (lift, base) = if self >= step { (0.0, STEP) } else { (step, 0) };
                let lifted = self + lift;
                let word = lifted.to_bits().wrapping_sub(step.to_bits()).wrapping_add(base);
                (word, lifted - lift == self)
            }
            #[inline(always)]
            fn from_word(word: $word) -> Self {
                const STEP: $word = 1 << (<$type>::MANTISSA_DIGITS - 1);
                let step = STEP as Self;
                let (lift, base) = if word >= STEP { (0.0, STEP) } else { (step, 0) };
                Self::from_bits((word - base).wrapping_add(step.to_bits())) - lift
            }
        }
    )*};
}
floats!(f32: u32, f64: u64);
