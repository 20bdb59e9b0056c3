//! Reversing the digits of each value. The class holds the largest value of the radices exactly.
//!
//! A block of values becomes words, in the output's own memory, and each step is then a short loop
//! over those, which the compiler vectorises.

mod divisions;
mod exchanges;
mod words;

pub use words::Value;

use super::isa::{self, Isa};
use super::work::{Settings, TASK_BYTES};
use crate::radices::Radices;
use crate::sys;
use divisions::Divisions;
use exchanges::Exchanges;
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use words::{Word, written};

/// How many values take each step together: enough for long loops, all within L1.
const BLOCK: usize = 512;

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
    let (isa, largest) = (settings.isa, Word::low_bits_of(radices.largest()));
    let (mut exchanges, mut divisions) = (Exchanges::new(), Divisions::new());
    if !radices.are_powers_of_two() {
        divisions.plan::<T::Word>(radices);
    } else {
        exchanges.plan(radices);
    }
    let steps = Steps { isa, largest, exchanges: &exchanges, divisions: &divisions };
    let all_fit = AtomicBool::new(true);
    sys::share_pieces(settings.threads, dst, TASK_BYTES / size_of::<T>(), |start, dst| {
        isa::widened(
            isa,
            #[inline(always)]
            || {
                let mut fit = true;
                for (src, dst) in src[start..].chunks(BLOCK).zip(dst.chunks_mut(BLOCK)) {
                    fit &= steps.take(&src[..dst.len()], dst);
                }
                if !fit {
                    all_fit.store(false, Relaxed);
                }
            },
        );
    });
    all_fit.into_inner()
}

/// One of the two lists of steps is empty.
struct Steps<'a, W> {
    isa: Option<Isa>,
    largest: W,
    exchanges: &'a Exchanges,
    divisions: &'a Divisions,
}

impl<W: Word> Steps<'_, W> {
    /// Reverses one block, and returns whether all of it fits.
    #[inline(always)]
    fn take<T: Value<Word = W>>(&self, src: &[T], dst: &mut [MaybeUninit<T>]) -> bool {
        let (largest, mut fit) = (self.largest, true);
        let words = src.iter().map(|&value| {
            let (word, fits) = checked(value, largest);
            fit &= fits;
            word
        });
        let words = match self.exchanges.mirrored_bits() {
            Some(bits) => {
                let unused = W::BITS - bits;
                written(T::as_words(dst), words.map(|word| word.reverse_bits() >> unused))
            }
            None => written(T::as_words(dst), words),
        };
        self.exchanges.apply(words);
        self.divisions.apply(self.isa, words);
        words.iter_mut().for_each(|word| *word = T::bits_for(*word));
        fit
    }
}
