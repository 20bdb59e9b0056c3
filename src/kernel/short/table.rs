//! The paper's recurrence for the tables of a short slab, which must cost next to nothing.
//!
//! It appends whole lanes, so it has no code for remainders. What it writes too much is written
//! again, or lies past the end.

use super::split::MAX_SIDE;
use crate::kernel::isa::LANE;
use std::mem::MaybeUninit;
use std::sync::atomic::{Ordering, compiler_fence};

const STEP: usize = LANE / 2;
type Offsets = [u16; STEP];

/// The offsets of the positions that the digits so far can count.
pub struct Table<'a> {
    room: &'a mut Room,
    len: usize,
}

#[repr(align(16))]
pub struct Room(MaybeUninit<[u16; MAX_SIDE + STEP]>);

impl Room {
    #[inline(always)]
    pub fn new() -> Self {
        Self(MaybeUninit::uninit())
    }
}

#[inline(always)]
fn plus(offsets: Offsets, constant: usize) -> Offsets {
    offsets.map(|offset| offset.wrapping_add(constant as u16))
}

impl<'a> Table<'a> {
    /// The table of one digit.
    #[inline(always)]
    pub fn new(room: &'a mut Room, radix: usize, stride: usize) -> Self {
        assert!(radix <= MAX_SIDE);
        let mut table = Self { room, len: radix };
        let mut offsets: Offsets = std::array::from_fn(|k| (k as u16).wrapping_mul(stride as u16));
        let mut place = 0;
        loop {
            // SAFETY: the place is within the table.
            unsafe { table.at(place).write_unaligned(offsets) };
            (offsets, place) = (plus(offsets, STEP * stride), place + STEP);
            if place >= radix {
                return table;
            }
        }
    }

    /// Adds a slower digit: the block so far again and again, each time plus `stride`.
    #[inline(always)]
    pub fn append(&mut self, radix: usize, stride: usize) {
        let (block, end) = (self.len, self.len * radix);
        assert!(end <= MAX_SIDE);
        // From here on, whole lanes repeat.
        let period = block * STEP;
        // SAFETY: every place is within the longer table, and each lane that is read is written.
        unsafe {
            // The lane that ends the block is about to be overwritten in part, so it is read once.
            let whole = (block - 1) / STEP * STEP;
            let (mut last, mut start, mut constant) = (self.at(whole).read(), block, stride);
            while start < end.min(period) {
                self.copy(whole, start, constant);
                last = plus(last, stride);
                self.at(start + whole).write_unaligned(last);
                (start, constant) = (start + block, constant + stride);
            }
            self.copy(end.saturating_sub(period), period, constant);
        }
        self.len = end;
    }

    /// Writes the lanes that begin before `end` again, `distance` further on and plus `constant`.
    ///
    /// # Safety
    /// Those lanes are written by the time they are read, and go to places below `MAX_SIDE`.
    #[inline(always)]
    unsafe fn copy(&mut self, end: usize, distance: usize, constant: usize) {
        let mut place = 0;
        while place < end {
            // SAFETY: the caller's promise.
            unsafe {
                self.at(place + distance).write_unaligned(plus(self.at(place).read(), constant))
            };
            place += STEP;
            // Or the compiler vectorises this again, at a cost to every short table.
            compiler_fence(Ordering::SeqCst);
        }
    }

    #[inline(always)]
    pub fn offsets(self) -> &'a [u16] {
        // SAFETY: that many are written.
        unsafe { std::slice::from_raw_parts(self.room.0.as_ptr().cast(), self.len) }
    }

    /// There is room for a lane at any place below `MAX_SIDE`.
    #[inline(always)]
    fn at(&mut self, place: usize) -> *mut Offsets {
        self.room.0.as_mut_ptr().cast::<u16>().wrapping_add(place).cast()
    }
}
