//! The commonest calls: one vector of up to 8192 singles, doubles or complex doubles, in a radix or
//! a list that FFTs use.
//!
//! Planning would take as long as moving these. So the compiler plans each, and the strips are
//! compiled with its tables as constants.

use super::bands;
use super::slabs::singly;
use super::split::{Split, Way};
use crate::kernel::copy::Exact;
use crate::kernel::isa::{Isa, Job, Line};
use crate::kernel::registers::with_unit;
use crate::kernel::strips::{self, Ahead, LikeGroups, Tables};
use crate::kernel::walk::Walk;
use crate::kernel::work::Buffers;
use crate::radices::{Digit, Radices};
use std::mem::MaybeUninit;

/// Moves one vector of `UNIT`s with these radices, between valid buffers.
macro_rules! move_vector {
    ($isa:ident, $list:expr, $buffers:ident) => {{
        const AXIS: &[Digit] = &axis_of($list, UNIT);
        const SPLIT: Split = Split::cheapest(UNIT, AXIS, true).unwrap();
        const OFFSETS: &[u32] = &{
            let mut offsets = [0; SPLIT.room()];
            SPLIT.write_tables(UNIT, AXIS, &mut offsets);
            offsets
        };
        /// # Conditions
        /// The buffers are valid for one vector of `UNIT`s with these radices.
        struct OneVector(Buffers);
        impl Job for OneVector {
            #[inline(always)]
            unsafe fn run<L: Line>(self) {
                let Tables { rows, columns } = SPLIT.tables(OFFSETS);
                let tables = Tables { rows: LikeGroups(rows), columns: LikeGroups(columns) };
                // SAFETY: these are the vector's tables, and `Split` chose a way that they fit.
                // Their lengths are powers of 2, and so multiples of `K`, as `LikeGroups` needs.
                unsafe {
                    if const { matches!(SPLIT.way, Way::Strips) } {
                        let columns = 0..SPLIT.breadth;
                        strips::in_strips::<L, UNIT, K>(tables, columns, self.0, Ahead::NOTHING);
                    } else if const { matches!(SPLIT.way, Way::Bands(Walk::Straight)) } {
                        bands::straight::<L, UNIT, K>(SPLIT.tables(OFFSETS), self.0);
                    } else if const { matches!(SPLIT.way, Way::Bands(Walk::Diagonal)) } {
                        bands::diagonally::<L, UNIT, K>(SPLIT.tables(OFFSETS), self.0);
                    } else if const { matches!(SPLIT.way, Way::Squares) } {
                        strips::in_squares::<L::Lane, UNIT, K>(tables, self.0);
                    } else {
                        singly::<Exact<UNIT>>(UNIT, rows, self.0);
                    }
                }
            }
        }
        $isa.run(OneVector($buffers))
    }};
}

/// If `src` is one vector of those compiled, writes all of `dst` and returns true.
#[inline(always)]
pub fn try_permute(
    isa: Option<Isa>,
    unit: usize,
    radices: Radices,
    src: &[u8],
    dst: &mut [MaybeUninit<u8>],
) -> bool {
    let (Some(isa), 4 | 8 | 16, true) = (isa, unit, radices.are_powers_of_two()) else {
        return false;
    };
    if radices.size().wrapping_mul(unit) != src.len() {
        return false;
    }
    let buffers = Buffers::new(src.len(), src, dst);
    macro_rules! any_of {
        ($($list:expr),*) => {
            match radices.top_bits() {
                $(top_bits if top_bits == const { top_bits_of(&$list) } => {
                    move_vector!(isa, $list, buffers)
                })*
                _ => return false,
            }
        };
    }
    // SAFETY: the buffers have been checked for the length of the radices, and among powers of 2 only
    // one list has these top bits. So they are valid for the vector that is moved.
    unsafe {
        with_unit!(unit, UNIT, K => any_of!(
            [2; 3], [2; 4], [2; 5], [2; 6], [2; 7], [2; 8], [2; 9], [2; 10], [2; 11], [2; 12],
            [2; 13],
            [4; 4], [4; 5], [4; 6], [8; 3], [8; 4], [16; 2], [16; 3],
            // The shortest orders of the hardware in `docs/fft-cores.md`.
            [4, 8, 8], [2, 4, 4, 4, 4], [4, 4, 4, 4, 2]
        ); 4, 8, 16);
    }
    true
}

/// [`Radices::top_bits`], for the compiler.
const fn top_bits_of(list: &[usize]) -> u64 {
    match list {
        [] => 0,
        [first, later @ ..] => *first as u64 / 2 + *first as u64 * top_bits_of(later),
    }
}

/// [`Radices::append_digits`], for the compiler.
const fn axis_of<const N: usize>(list: [usize; N], mut stride: usize) -> [Digit; N] {
    let (mut axis, mut place) = ([Digit { radix: 0, stride: 0 }; N], N);
    while place > 0 {
        place -= 1;
        axis[place] = Digit { radix: list[place], stride };
        stride *= list[place];
    }
    axis
}
