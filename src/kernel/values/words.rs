//! Values of every class as unsigned words of their own size, by steps that vectorise.

use std::mem::MaybeUninit;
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
    /// The word for a part of its digits. None is narrower than 16 bits, as vectors do not multiply
    /// bytes.
    type Piece: Word;
    fn low_bits_of(value: u64) -> Self;
    fn reverse_bits(self) -> Self;
    /// The upper word of the product.
    fn high_product(self, other: Self) -> Self;

    // These three wrap.
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self::low_bits_of(self.into().wrapping_add(other.into()))
    }
    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        Self::low_bits_of(self.into().wrapping_sub(other.into()))
    }
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self::low_bits_of(self.into().wrapping_mul(other.into()))
    }
}

pub trait Reversible: Copy + Send + Sync {
    type Word: Word;
    /// The value as a word, and whether it is whole. One that is negative, or beyond the class's
    /// run of exact whole numbers, gives a word beyond that run.
    fn to_word(self) -> (Self::Word, bool);
    /// The bits of the value that a word stands for. Exact within that run.
    fn bits_for(word: Self::Word) -> Self::Word;

    #[inline(always)]
    fn as_words(values: &mut [MaybeUninit<Self>]) -> &mut [MaybeUninit<Self::Word>] {
        const { assert!(size_of::<Self>() == size_of::<Self::Word>()) };
        const { assert!(align_of::<Self>() >= align_of::<Self::Word>()) };
        // SAFETY: the layouts agree, and any bits are a value of each class.
        unsafe { std::slice::from_raw_parts_mut(values.as_mut_ptr().cast(), values.len()) }
    }
}

macro_rules! integers {
    ($($word:ty, $piece:ty, $double:ty: $($type:ty),*;)*) => {$(
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;
            type Piece = $piece;
            #[inline(always)]
            fn low_bits_of(value: u64) -> Self {
                value as Self
            }
            #[inline(always)]
            fn reverse_bits(self) -> Self {
                self.reverse_bits()
            }
            #[inline(always)]
            fn high_product(self, other: Self) -> Self {
                ((<$double>::from(self) * <$double>::from(other)) >> Self::BITS) as Self
            }
        }
        $(impl Reversible for $type {
            type Word = $word;
            #[inline(always)]
            fn to_word(self) -> ($word, bool) {
                (self as $word, true)
            }
            #[inline(always)]
            fn bits_for(word: $word) -> $word {
                word
            }
        })*
    )*};
}
integers! {
    u8, u16, u16: u8, i8;
    u16, u16, u32: u16, i16;
    u32, u16, u64: u32, i32;
    u64, u32, u128: u64, i64;
}

// A cast between floats and integers saturates, which takes scalar code. But from `BY_ONES` to twice
// that, floats are exactly 1 apart, so their bits count as an integer's do. A smaller value is lifted
// into that stretch by adding `BY_ONES`, which rounds it unless it was whole.
macro_rules! floats {
    ($($type:ty: $word:ty),*) => {$(
        impl Reversible for $type {
            type Word = $word;
            #[inline(always)]
            fn to_word(self) -> ($word, bool) {
                const BY_ONES: $word = 1 << (<$type>::MANTISSA_DIGITS - 1);
                let by_ones = BY_ONES as Self;
                let (lift, base) = if self >= by_ones { (0.0, BY_ONES) } else { (by_ones, 0) };
                let lifted = self + lift;
                let word = lifted.to_bits().wrapping_sub(by_ones.to_bits()).wrapping_add(base);
                (word, lifted - lift == self)
            }
            #[inline(always)]
            fn bits_for(word: $word) -> $word {
                const BY_ONES: $word = 1 << (<$type>::MANTISSA_DIGITS - 1);
                let by_ones = BY_ONES as Self;
                let (lift, base) = if word >= BY_ONES { (0.0, BY_ONES) } else { (by_ones, 0) };
                (Self::from_bits((word - base).wrapping_add(by_ones.to_bits())) - lift).to_bits()
            }
        }
    )*};
}
floats!(f32: u32, f64: u64);
