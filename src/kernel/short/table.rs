//! The paper's recurrence for the tables of a short slab.

use super::split::MAX_SIDE;
use arrayvec::ArrayVec;

pub type Room = ArrayVec<u16, MAX_SIDE>;

/// The offsets of the positions that the digits so far can count.
pub struct Table<'a>(&'a mut Room);

impl<'a> Table<'a> {
    /// The table of one digit.
    #[inline(always)]
    pub fn new(room: &'a mut Room, radix: usize, stride: usize) -> Self {
        room.extend((0..radix).map(|count| (count * stride) as u16));
        Self(room)
    }

    /// Adds a slower digit: the block so far again and again, each time plus `stride`.
    #[inline(always)]
    pub fn append(&mut self, radix: usize, stride: usize) {
        for earlier in 0..self.0.len() * (radix - 1) {
            self.0.push(self.0[earlier] + stride as u16);
        }
    }

    #[inline(always)]
    pub fn offsets(self) -> &'a [u16] {
        self.0
    }
}
