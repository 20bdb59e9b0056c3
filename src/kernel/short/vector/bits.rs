//! The tables of a slab whose radices are powers of 2, from the bits that end its digits.
//!
//! Such a reversal only permutes the bits of a position, so each bit has a stride of its own, and
//! the paper's recurrence runs as in radix 2. The compiler can run all of this too.

use crate::kernel::short::strips::Side;
use std::mem::MaybeUninit;

/// A position has no more bits than an offset.
const BITS: usize = u16::BITS as usize;
/// This many entries of a table are worked on at once.
pub const STEP: usize = 16;
/// Four to a word, which takes fewer instructions to set out than a vector.
pub type Entries = [u64; STEP / 4];

/// Words whose entries have a 1 wherever that bit of their place is set, and everywhere.
const BIT_0: u64 = word_of([0, 1, 0, 1]);
const BIT_1: u64 = word_of([0, 0, 1, 1]);
const EVERY: u64 = word_of([1; 4]);

const fn word_of(entries: [u16; 4]) -> u64 {
    // SAFETY: the sizes agree, and any bits are a number.
    unsafe { std::mem::transmute(entries) }
}

/// Power `k` is at place `BITS + k`.
static POWERS: [u16; 3 * BITS] = {
    let (mut all, mut k) = ([0; _], 0);
    while k < BITS {
        (all[BITS + k], k) = (1 << k, k + 1);
    }
    all
};

/// How far each bit of a position moves on the other side, in bytes.
pub struct Strides {
    in_source: [u16; 2 * BITS],
    /// From place `BITS`.
    in_output: [u16; 2 * BITS],
}

impl Strides {
    pub const NONE: Self = Self { in_source: [0; _], in_output: [0; _] };

    /// A digit's strides are a run of powers. Each run is written too long, towards the next.
    #[inline(always)]
    pub const fn fill(&mut self, mut ends: usize, unit: usize) {
        const fn copy(to: &mut [u16; 2 * BITS], place: usize, from: usize) {
            let powers = POWERS.split_at(from % (2 * BITS)).1.first_chunk::<BITS>().unwrap();
            *to.split_at_mut(place % BITS).1.first_chunk_mut().unwrap() = *powers;
        }
        let (bits, scale) = (ends.ilog2() as usize + 1, unit.ilog2() as usize);
        let mut start = 0;
        while ends != 0 {
            let end = ends.trailing_zeros() as usize + 1;
            copy(&mut self.in_source, start, BITS + scale + bits - end);
            copy(&mut self.in_output, bits - start, scale + end);
            (ends, start) = (ends & (ends - 1), end);
        }
    }

    /// Those of the bits that count rows, lowest first.
    #[inline(always)]
    pub const fn of_rows(&self) -> &[u16; BITS] {
        self.in_source.first_chunk().unwrap()
    }

    #[inline(always)]
    pub const fn of_columns(&self) -> &[u16; BITS] {
        self.in_output.last_chunk().unwrap()
    }
}

/// A side whose table has only the first of each `K` entries. The others are that plus a constant.
#[derive(Clone, Copy)]
pub struct Groups<'a, const K: usize> {
    firsts: &'a [u16],
    constants: [usize; K],
}

/// Writes the first entry of each group of `k`, for a side of `len`.
#[inline(always)]
pub const fn fill(room: &mut [MaybeUninit<Entries>], strides: &[u16; BITS], k: usize, len: usize) {
    let strides = strides.split_at(k.ilog2() as usize).1;
    let four = (strides[0] as u64 * BIT_0) | (strides[1] as u64 * BIT_1);
    let (third, fourth) = (strides[2] as u64 * EVERY, strides[3] as u64 * EVERY);
    room[0].write([four, four | third, four | fourth, four | third | fourth]);
    let (mut done, mut bit) = (1, STEP.ilog2() as usize);
    while done * STEP * k < len {
        let (so_far, rest) = room.split_at_mut(done);
        let (rest, constant) = (rest.split_at_mut(done).0, strides[bit] as u64 * EVERY);
        let mut place = 0;
        while place < done {
            // SAFETY: the first `done` are written.
            let [a, b, c, d] = unsafe { so_far[place].assume_init() };
            rest[place].write([a | constant, b | constant, c | constant, d | constant]);
            place += 1;
        }
        (done, bit) = (2 * done, bit + 1);
    }
}

impl<'a, const K: usize> Groups<'a, K> {
    /// # Safety
    /// [`fill`] has written `room` for these.
    #[inline(always)]
    pub unsafe fn new(room: &'a [MaybeUninit<Entries>], strides: &[u16; BITS], len: usize) -> Self {
        // SAFETY: the caller's promise.
        let firsts = unsafe { std::slice::from_raw_parts(room.as_ptr().cast(), len / K) };
        let [first, second] = [strides[0], strides[1]].map(usize::from);
        let constants = *[0, first, second, first + second].first_chunk().expect("K is at most 4");
        Self { firsts, constants }
    }

    /// # Safety
    /// These entries are whole groups of the side.
    #[inline(always)]
    pub unsafe fn part(self, first: usize, len: usize) -> Self {
        // SAFETY: the caller's promise.
        Self { firsts: unsafe { self.firsts.get_unchecked(first / K..(first + len) / K) }, ..self }
    }
}

impl<const K: usize> Side for Groups<'_, K> {
    const IS_RAGGED: bool = false;

    #[inline(always)]
    fn len(self) -> usize {
        self.firsts.len() * K
    }

    #[inline(always)]
    unsafe fn offset(self, group: usize, k: usize) -> usize {
        // SAFETY: the caller's promise.
        usize::from(unsafe { *self.firsts.get_unchecked(group / K) }) + self.constants[k]
    }
}
