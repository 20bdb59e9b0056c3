//! Any other radices, by exact division in the narrowest words that will do.
//!
//! A word is cut into *pieces* of as many digits as half a word holds, and those again. So most
//! digits are taken off 16-bit words, of which a vector holds and multiplies the most.

use super::PORTION_LEN;
use super::words::Word;
use crate::kernel::isa::{self, Isa};
use crate::kernel::unwritten::written;
use crate::radices::{MAX_DIGITS, Radices};
use arrayvec::ArrayVec;
use std::hint::black_box;
use std::mem::MaybeUninit;

/// A division by multiplying, as in Robison's "N-bit unsigned division via N-bit multiply-add"
/// (2005). It is exact for every word but the largest, which is a value only in powers of 2.
#[derive(Clone, Copy)]
struct Divisor {
    value: u64,
    /// `2^(BITS + shift) / value`, as a whole number. It is rounded down if that loses at most
    /// `2^shift / value`, and otherwise rounding up gains less than that. Either error is too small
    /// to change a quotient.
    reciprocal: u64,
    shift: u32,
    /// If so, the word is raised by 1 before it is multiplied, to make up for the loss.
    is_rounded_down: bool,
}

impl Divisor {
    fn new<W: Word>(value: u64) -> Self {
        let shift = value.ilog2();
        let one = 1u128 << (W::BITS + shift);
        let below = ((one - 1) / u128::from(value)) as u64;
        let is_rounded_down = one - u128::from(below) * u128::from(value) <= 1 << shift;
        Self { value, reciprocal: below + u64::from(!is_rounded_down), shift, is_rounded_down }
    }

    #[inline(always)]
    fn quotient<W: Word>(self) -> impl Fn(W) -> W {
        let [raise, reciprocal] =
            [self.is_rounded_down.into(), self.reciprocal].map(W::low_bits_of);
        // If the factor is the same for every word, the compiler widens it to 32 bits ahead of the
        // loop, and so misses the vectors' 16-bit multiplication. Mixing in `word & zero`, with a
        // zero that it cannot see through, makes the factor seem to vary.
        let zero = W::low_bits_of(if W::BITS == 16 { black_box(0) } else { 0 });
        move |word| word.plus(raise).high_product(reciprocal | word & zero) >> self.shift
    }
}

/// Takes one digit, or one piece, off the low end of a word.
#[derive(Clone, Copy)]
struct Step {
    divisor: Divisor,
    /// How many of the next steps reverse the piece. A digit needs none.
    inner: usize,
}

/// There is a step for each digit, and for each piece of two or more.
pub struct Divisions(ArrayVec<Step, { 2 * MAX_DIGITS }>);

impl Divisions {
    #[inline(always)]
    pub fn new() -> Self {
        Self(ArrayVec::new())
    }

    pub fn plan<W: Word>(&mut self, radices: Radices) {
        if !radices.is_trivial() {
            self.add::<W>(&radices.iter().collect::<ArrayVec<_, MAX_DIGITS>>());
        }
    }

    fn add<W: Word>(&mut self, mut radices: &[u64]) {
        let most = if W::BITS == W::Piece::BITS { 0 } else { (1 << W::Piece::BITS) - 1 };
        let mut latest: Option<Divisor> = None;
        while let [first, later @ ..] = radices {
            let (mut count, mut product) = (1, *first);
            for &radix in later {
                let Some(more) = product.checked_mul(radix).filter(|&more| more <= most) else {
                    break;
                };
                (count, product) = (count + 1, more);
            }
            // Working out a reciprocal takes a true division, so a repeated radix shares one.
            let same = latest.filter(|divisor| divisor.value == product);
            let divisor = *latest.insert(same.unwrap_or_else(|| Divisor::new::<W>(product)));
            self.0.push(Step { divisor, inner: 0 });
            let start = self.0.len();
            if count > 1 {
                self.add::<W::Piece>(&radices[..count]);
                self.0[start - 1].inner = self.0.len() - start;
            }
            radices = &radices[count..];
        }
    }

    /// Reverses up to a [`PORTION_LEN`] of the words that it was planned for.
    #[inline(always)]
    pub fn apply<W: Word>(&self, isa: Option<Isa>, words: &mut [W]) {
        if !self.0.is_empty() {
            reverse(isa, &self.0, words);
        }
    }
}

/// Room for a portion of words, on cache lines.
#[repr(align(64))]
struct AlignedWords<W>([MaybeUninit<W>; PORTION_LEN]);

/// Reverses the words in `rest`. Each step divides a digit or a piece off the low end of `rest`, and
/// appends it to the low end of `so_far`, a piece after it has been reversed in turn. The last step
/// needs no division, and leaves the result in `rest`. Sums may wrap on the way to that.
#[inline(never)]
fn reverse<W: Word>(isa: Option<Isa>, mut steps: &[Step], rest: &mut [W]) {
    isa::widened(
        isa,
        #[inline(always)]
        || {
            let mut room = AlignedWords([MaybeUninit::uninit(); PORTION_LEN]);
            let so_far = written(&mut room.0, rest.iter().map(|_| W::low_bits_of(0)));
            let mut room = AlignedWords([MaybeUninit::uninit(); PORTION_LEN]);
            while let [Step { divisor, inner }, later @ ..] = steps {
                let (inner, later) = later.split_at(*inner);
                let (radix, quotient) = (W::low_bits_of(divisor.value), divisor.quotient());
                let as_piece = |word: W| W::Piece::low_bits_of(word.into());
                let appended =
                    |word: W, piece: W::Piece| word.times(radix).plus(W::low_bits_of(piece.into()));
                match (inner, later) {
                    ([], []) => {
                        for (rest, so_far) in rest.iter_mut().zip(&*so_far) {
                            *rest = so_far.times(radix).plus(*rest);
                        }
                    }
                    ([], _) => {
                        for (rest, so_far) in rest.iter_mut().zip(&mut *so_far) {
                            let higher = quotient(*rest);
                            (*so_far, *rest) =
                                (so_far.minus(higher).times(radix).plus(*rest), higher);
                        }
                    }
                    (_, []) => {
                        let pieces = written(&mut room.0, rest.iter().map(|&word| as_piece(word)));
                        reverse(isa, inner, pieces);
                        for ((rest, &so_far), &piece) in rest.iter_mut().zip(&*so_far).zip(&*pieces)
                        {
                            *rest = appended(so_far, piece);
                        }
                    }
                    _ => {
                        let taken = rest.iter_mut().map(|rest| {
                            let higher = quotient(*rest);
                            as_piece(std::mem::replace(rest, higher).minus(higher.times(radix)))
                        });
                        let pieces = written(&mut room.0, taken);
                        reverse(isa, inner, pieces);
                        for (so_far, &piece) in so_far.iter_mut().zip(&*pieces) {
                            *so_far = appended(*so_far, piece);
                        }
                    }
                }
                steps = later;
            }
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error grows with the word, so it shows first on either side of the highest multiple.
    fn check<W: Word>(value: u64) {
        let (quotient, top) =
            (Divisor::new::<W>(value).quotient::<W>(), (u64::MAX >> (64 - W::BITS)) - 1);
        let highest = top / value * value;
        for word in [0, value - 1, value.min(top), highest.saturating_sub(1), highest, top] {
            assert_eq!(quotient(W::low_bits_of(word)).into(), word / value, "{word} / {value}");
        }
    }

    #[test]
    fn quotients_are_exact_to_the_end_of_each_word() {
        (2..1 << 8).for_each(check::<u8>);
        (2..1 << 16).for_each(check::<u16>);
        let mut random = fastrand::Rng::with_seed(2007);
        for _ in 0..100_000 {
            check::<u32>((random.u32(..) >> random.u32(..32)).max(2).into());
            check::<u64>((random.u64(..) >> random.u32(..64)).max(2));
        }
    }
}
