//! Radices that are powers of 2, whose reversal only permutes the bits of a word.
//!
//! Bytes are the slowest words for this, as vectors have no shifts of bytes. Mirroring one is a lookup.

use super::words::Word;
use crate::kernel::unwritten::written;
use crate::radices::{MAX_DIGITS, Radices};
use arrayvec::ArrayVec;
use std::mem::MaybeUninit;

/// The bits under `low` move up, those under `high` move down, and the others stay.
#[derive(Clone, Copy)]
struct Exchange {
    low: u64,
    up: u32,
    high: u64,
    down: u32,
}

/// Either the digits change places, or the whole word is mirrored and then each digit put right
/// again. Radix 2 is the case with nothing to put right.
pub struct Exchanges {
    mirrored_bits: Option<u32>,
    list: ArrayVec<Exchange, { 2 * MAX_DIGITS }>,
}

/// A word whose lowest `count` bits are set, for counts from 1 to 64.
fn ones(count: u32) -> u64 {
    u64::MAX >> (u64::BITS - count)
}

impl Exchanges {
    #[inline(always)]
    pub fn new() -> Self {
        Self { mirrored_bits: None, list: ArrayVec::new() }
    }

    /// Takes the way with fewer steps. Mirroring costs about as much as one.
    #[inline(always)]
    pub fn plan(&mut self, radices: Radices) {
        if radices.is_trivial() {
            return;
        }
        let bits = radices.largest().trailing_ones();
        if radices.is_binary() {
            self.mirrored_bits = Some(bits);
        } else {
            self.plan_either(radices, bits);
        }
    }

    fn plan_either(&mut self, radices: Radices, bits: u32) {
        let sizes: ArrayVec<_, MAX_DIGITS> = radices.iter().map(u64::trailing_zeros).collect();
        self.plan_directly(&sizes, bits);
        let direct = self.list.len();
        if direct > 2 {
            self.plan_mirrored(&sizes, bits);
            if self.list.len() - direct < direct - 1 {
                self.mirrored_bits = Some(bits);
                self.list.drain(..direct);
            } else {
                self.list.truncate(direct);
            }
        }
    }

    /// Rotates the lowest digit to the top of the others, again and again, until the digits that are
    /// left all have one size. Those are then reversed together.
    fn plan_directly(&mut self, sizes: &[u32], mut bits: u32) {
        let last = sizes[sizes.len() - 1];
        let uneven = sizes.iter().rposition(|&size| size != last).map_or(0, |place| place + 1);
        for &size in &sizes[..uneven] {
            let (low, up) = (ones(size), bits - size);
            self.list.push(Exchange { low, up, high: ones(bits) - low, down: size });
            bits -= size;
        }
        self.reverse_fields(1, (sizes.len() - uneven) as u32, last);
    }

    /// In a mirrored word the digits are in their places, but each has its bits backwards. All digits
    /// of one size are put right by the same exchanges.
    fn plan_mirrored(&mut self, sizes: &[u32], bits: u32) {
        // Bit `w` says that the digits of `w` bits are right, as those of one bit always are.
        let mut done = 1 << 1;
        for &size in sizes {
            if done >> size & 1u64 == 0 {
                let (mut starts, mut start) = (0, bits);
                for &each in sizes {
                    start -= each;
                    starts |= u64::from(each == size) << start;
                }
                self.reverse_fields(starts, size, 1);
                done |= 1 << size;
            }
        }
    }

    /// Reverses the cells of a field at each bit of `starts`: its halves swap, and then theirs.
    fn reverse_fields(&mut self, mut starts: u64, mut cells: u32, cell_bits: u32) {
        while cells > 1 {
            let (half, distance) = (cells / 2, cells.div_ceil(2) * cell_bits);
            let low = starts * ones(half * cell_bits);
            self.list.push(Exchange { low, up: distance, high: low << distance, down: distance });
            (starts, cells) = (starts | starts << distance, half);
        }
    }

    /// Writes the words with these steps taken. The first two are taken on their way in, while the
    /// loop would otherwise only wait for memory.
    #[inline(always)]
    pub fn write<'a, W: Word>(
        &self,
        words: impl Iterator<Item = W>,
        room: &'a mut [MaybeUninit<W>],
    ) -> &'a mut [W] {
        let unused = W::BITS - self.mirrored_bits.unwrap_or(W::BITS);
        let mirrored = move |word: W| word.reverse_bits() >> unused;
        let (words, later) = match (self.mirrored_bits, &self.list[..]) {
            (Some(_), [first, later @ ..]) => {
                (written(room, words.map(mirrored).map(first.on_words())), later)
            }
            (Some(_), none) => (written(room, words.map(mirrored)), none),
            (None, [first, second, later @ ..]) => {
                (written(room, words.map(first.on_words()).map(second.on_words())), later)
            }
            (None, all) => (written(room, words), all),
        };
        for exchange in later {
            let exchanged = exchange.on_words();
            words.iter_mut().for_each(|word| *word = exchanged(*word));
        }
        words
    }
}

impl Exchange {
    #[inline(always)]
    fn on_words<W: Word>(self) -> impl Fn(W) -> W {
        let Self { low, up, high, down } = self;
        let [low, high, others] = [low, high, !(low | high)].map(W::low_bits_of);
        #[inline(always)]
        move |word| word & others | (word & low) << up | (word & high) >> down
    }
}
