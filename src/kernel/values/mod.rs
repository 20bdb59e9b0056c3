//! Reversing the digits of each value. The class holds the largest value of the radices exactly.

mod words;

pub use words::Value;

use super::isa;
use super::work::{Settings, TASK_BYTES};
use crate::radices::{MAX_DIGITS, Radices};
use crate::sys;
use arrayvec::ArrayVec;
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use strength_reduce::{StrengthReducedU32, StrengthReducedU64};
use words::Word;

/// How many values take each digit's step together: enough for long loops, all within L1.
const BLOCK: usize = 256;

/// The word, and whether the value is whole and from 0 to `largest`.
#[inline(always)]
fn checked<T: Value>(value: T, largest: T::Word) -> (T::Word, bool) {
    let (word, is_whole) = value.to_word();
    (word, is_whole & (word <= largest))
}

/// The place of the first value that is not whole and within the radices.
pub fn first_misfit<T: Value>(settings: Settings, radices: Radices, values: &[T]) -> Option<usize> {
    let (largest, mut found) = (Word::low_bits_of(radices.largest()), None);
    isa::widened(
        settings.isa,
        #[inline(always)]
        || {
            for (index, block) in values.chunks(BLOCK).enumerate() {
                // A loop that cannot end early is one that vectorises.
                if !block.iter().fold(true, |all, &value| all & checked(value, largest).1) {
                    let place = block.iter().position(|&value| !checked(value, largest).1);
                    found = place.map(|place| index * BLOCK + place);
                    return;
                }
            }
        },
    );
    found
}

/// Sets `dst[k]` to `rev(src[k])`. If any is a misfit it returns false, and `dst` is of no use.
pub fn reverse<T: Value>(
    settings: Settings,
    radices: Radices,
    src: &[T],
    dst: &mut [MaybeUninit<T>],
) -> bool {
    let (largest, all_fit) = (Word::low_bits_of(radices.largest()), AtomicBool::new(true));
    sys::share_pieces(settings.threads, dst, TASK_BYTES / size_of::<T>(), |start, dst| {
        let (src, mut fit) = (&src[start..][..dst.len()], true);
        isa::widened(
            settings.isa,
            #[inline(always)]
            || {
                fit = if radices.is_binary() && radices.largest() > 0 {
                    by_bits(largest, src, dst)
                } else {
                    by_digits(radices, largest, src, dst)
                };
            },
        );
        all_fit.fetch_and(fit, Relaxed);
    });
    all_fit.into_inner()
}

#[inline(always)]
fn by_bits<T: Value>(largest: T::Word, src: &[T], dst: &mut [MaybeUninit<T>]) -> bool {
    let unused = T::Word::BITS - largest.into().count_ones();
    let mut all_fit = true;
    for (&value, out) in src.iter().zip(dst) {
        let (word, fits) = checked(value, largest);
        all_fit &= fits;
        out.write(T::from_word(word.reverse_bits() >> unused));
    }
    all_fit
}

/// How one digit is taken off the end of a word.
#[derive(Clone, Copy)]
enum Step {
    Shift(u32),
    Divide32(StrengthReducedU32),
    Divide64(StrengthReducedU64),
}

#[inline(always)]
fn by_digits<T: Value>(
    radices: Radices,
    largest: T::Word,
    src: &[T],
    dst: &mut [MaybeUninit<T>],
) -> bool {
    let steps = radices.iter().filter(|_| !radices.is_trivial()).map(|radix| match radix {
        _ if radix.is_power_of_two() => Step::Shift(radix.ilog2()),
        _ if radices.largest() <= u32::MAX.into() => {
            Step::Divide32(StrengthReducedU32::new(radix as u32))
        }
        _ => Step::Divide64(StrengthReducedU64::new(radix)),
    });
    let steps: ArrayVec<_, MAX_DIGITS> = steps.collect();
    let (zero, mut all_fit) = (T::Word::low_bits_of(0), true);
    for (src, dst) in src.chunks(BLOCK).zip(dst.chunks_mut(BLOCK)) {
        let [rest, reversed] = &mut [[zero; BLOCK]; 2];
        let (rest, reversed) = (&mut rest[..src.len()], &mut reversed[..src.len()]);
        for (&value, rest) in src.iter().zip(&mut *rest) {
            let (word, fits) = checked(value, largest);
            all_fit &= fits;
            *rest = word;
        }
        for &step in &steps {
            step.take(rest, reversed);
        }
        // One digit or none is its own reversal, and may be too wide to shift by.
        for (out, &word) in dst.iter_mut().zip(if steps.is_empty() { &*rest } else { &*reversed }) {
            out.write(T::from_word(word));
        }
    }
    all_fit
}

impl Step {
    /// Moves the last digit of each of `rest` to the end of each of `reversed`.
    #[inline(always)]
    fn take<W: Word>(self, rest: &mut [W], reversed: &mut [W]) {
        let pairs = rest.iter_mut().zip(reversed);
        let append =
            |so_far: W, radix: u64, digit: u64| W::low_bits_of(so_far.into() * radix + digit);
        match self {
            Self::Shift(bits) => {
                let mask = W::low_bits_of((1 << bits) - 1);
                for (rest, reversed) in pairs {
                    (*rest, *reversed) = (*rest >> bits, *reversed << bits | *rest & mask);
                }
            }
            Self::Divide32(radix) => {
                for (rest, reversed) in pairs {
                    let (high, digit) = StrengthReducedU32::div_rem((*rest).into() as u32, radix);
                    *rest = W::low_bits_of(high.into());
                    *reversed = append(*reversed, radix.get().into(), digit.into());
                }
            }
            Self::Divide64(radix) => {
                for (rest, reversed) in pairs {
                    let (high, digit) = StrengthReducedU64::div_rem((*rest).into(), radix);
                    (*rest, *reversed) =
                        (W::low_bits_of(high), append(*reversed, radix.get(), digit));
                }
            }
        }
    }
}
