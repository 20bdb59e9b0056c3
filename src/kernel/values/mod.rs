//! Reversing the digits of each value. The class holds the largest value of the radices exactly.
//!
//! A portion of values becomes words, in the output's own memory, and each step is then a short loop
//! over those, which the compiler vectorises.

mod divisions;
mod exchanges;
mod words;

pub use words::Reversible;

use super::isa::{self, Isa, LINE};
use super::tuning::{EXCHANGED_BYTES, RECIPROCALS_FROM, TASK_BYTES};
use super::work::Settings;
use crate::radices::Radices;
use crate::sys;
use divisions::Divisions;
use exchanges::Exchanges;
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use words::Word;

/// How many values take each step together: enough for long loops, all within L1.
const PORTION_LEN: usize = 512;

const _: () = assert!(EXCHANGED_BYTES >= LINE, "the first portion must reach the start of a line");

/// The word, and whether the value is whole and from 0 to `largest`.
#[inline(always)]
fn checked<T: Reversible>(value: T, largest: T::Word) -> (T::Word, bool) {
    let (word, is_whole) = value.to_word();
    (word, is_whole & (word <= largest))
}

/// The place of the first value that is not whole and within the radices.
pub fn first_misfit<T: Reversible>(isa: Option<Isa>, radices: Radices, src: &[T]) -> Option<usize> {
    let (largest, mut found) = (Word::low_bits_of(radices.largest()), None);
    isa::widened(
        isa,
        #[inline(always)]
        || {
            for (index, portion) in src.chunks(PORTION_LEN).enumerate() {
                // A loop that cannot end early is one that vectorises.
                if !portion.iter().fold(true, |all, &value| all & checked(value, largest).1) {
                    let place = portion.iter().position(|&value| !checked(value, largest).1);
                    found = place.map(|place| index * PORTION_LEN + place);
                    return;
                }
            }
        },
    );
    found
}

/// Sets `dst[k]` to `rev(src[k])`. If any is a misfit it returns false, and `dst` is of no use.
pub fn reverse<T: Reversible>(
    settings: Settings,
    radices: Radices,
    src: &[T],
    dst: &mut [MaybeUninit<T>],
) -> bool {
    let (isa, largest) = (settings.isa, Word::low_bits_of(radices.largest()));
    let (mut exchanges, mut divisions) = (Exchanges::new(), Divisions::new());
    let portion = if radices.are_powers_of_two() {
        exchanges.plan(radices);
        EXCHANGED_BYTES / size_of::<T>()
    } else if src.len() < RECIPROCALS_FROM {
        return one_by_one(radices, src, dst);
    } else {
        divisions.plan::<T::Word>(radices);
        PORTION_LEN
    };
    let steps = Steps { isa, largest, exchanges: &exchanges, divisions: &divisions };
    let all_fit = AtomicBool::new(true);
    sys::share_pieces(settings.threads, dst, TASK_BYTES / size_of::<T>(), |start, dst| {
        isa::widened(
            isa,
            #[inline(always)]
            || {
                // All portions but the first start on a line.
                let (mut done, mut end) =
                    (0, portion - dst.as_ptr().addr() % LINE / size_of::<T>());
                while done < dst.len() {
                    let places = done..end.min(dst.len());
                    if !steps.take(&src[start..][places.clone()], &mut dst[places]) {
                        return all_fit.store(false, Relaxed);
                    }
                    (done, end) = (end, end + portion);
                }
            },
        );
    });
    all_fit.into_inner()
}

/// By true divisions, which need no planning.
fn one_by_one<T: Reversible>(radices: Radices, src: &[T], dst: &mut [MaybeUninit<T>]) -> bool {
    src.iter().zip(T::as_words(dst)).all(|(&value, out)| {
        let (word, fits) = checked(value, Word::low_bits_of(radices.largest()));
        let step = |(rest, so_far), radix| (rest / radix, so_far * radix + rest % radix);
        let (_, reversed) = radices.iter().fold((word.into(), 0), step);
        out.write(T::bits_for(Word::low_bits_of(reversed)));
        fits
    })
}

/// What is done to each portion. Powers of 2 have no divisions, and other radices no exchanges.
struct Steps<'a, W> {
    isa: Option<Isa>,
    largest: W,
    exchanges: &'a Exchanges,
    divisions: &'a Divisions,
}

impl<W: Word> Steps<'_, W> {
    /// Reverses one portion, and returns whether all of it fits.
    #[inline(always)]
    fn take<T: Reversible<Word = W>>(&self, src: &[T], dst: &mut [MaybeUninit<T>]) -> bool {
        let (largest, mut fit) = (self.largest, true);
        let words = src.iter().map(|&value| {
            let (word, fits) = checked(value, largest);
            fit &= fits;
            word
        });
        let words = self.exchanges.write(words, T::as_words(dst));
        self.divisions.apply(self.isa, words);
        words.iter_mut().for_each(|word| *word = T::bits_for(*word));
        fit
    }
}
