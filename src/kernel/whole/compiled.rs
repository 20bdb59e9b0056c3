//! The commonest calls: one vector of singles, doubles or complex doubles that fits in L1, in a radix
//! or a list that FFTs use.
//!
//! Planning would take as long as moving these. So the compiler plans each, and the strips are
//! compiled with its tables as constants.

use super::slabs::one_by_one;
use super::split::{Split, Way};
use crate::kernel::copy::Exact;
use crate::kernel::isa::{Isa, Job, Line};
use crate::kernel::registers::with_unit;
use crate::kernel::strips::{self, Ahead, LikeGroups, Tables};
use crate::kernel::tuning::L1_BYTES;
use crate::kernel::work::{Buffers, LaterSlab};
use crate::radices::{Digit, Radices};
use std::mem::MaybeUninit;

/// The code for one vector.
#[derive(Clone, Copy, Debug)]
pub struct Compiled {
    isa: Isa,
    bytes: usize,
    /// It needs buffers that are valid for so many bytes.
    mover: unsafe fn(Isa, Buffers),
}

/// The mover for one vector of `UNIT`s with these radices.
macro_rules! mover_for {
    ($list:expr) => {{
        const AXIS: &[Digit] = &axis_of($list, UNIT);
        const CHEAPEST: (Split, Way) = Split::cheapest(UNIT, AXIS, false)
            .expect("the costs and limits in `tuning` must leave each compiled vector a split");
        const SPLIT: Split = CHEAPEST.0;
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
                // SAFETY: these are the vector's tables, and `Split` gives only a way that they fit.
                // Their lengths are powers of 2, and so multiples of `K`, as `LikeGroups` needs.
                unsafe {
                    if const { matches!(CHEAPEST.1, Way::Strips) } {
                        let columns = 0..SPLIT.breadth;
                        strips::in_strips::<L, UNIT, K>(tables, columns, self.0, Ahead::NOTHING);
                    } else if const { matches!(CHEAPEST.1, Way::Squares) } {
                        strips::in_squares::<L::Lane, UNIT, K>(tables, self.0, LaterSlab::NONE);
                    } else {
                        one_by_one::<Exact<UNIT>>(UNIT, rows, self.0);
                    }
                }
            }
        }
        unsafe fn mover(isa: Isa, buffers: Buffers) {
            // SAFETY: the buffers are valid for the vector.
            unsafe { isa.run(OneVector(buffers)) }
        }
        mover as unsafe fn(Isa, Buffers)
    }};
}

impl Compiled {
    /// The code for an array of so many bytes, if that is one vector of those compiled.
    #[inline(always)]
    pub fn find(isa: Option<Isa>, unit: usize, radices: Radices, bytes: usize) -> Option<Self> {
        let (Some(isa), 4 | 8 | 16, true) = (isa, unit, radices.are_powers_of_two()) else {
            return None;
        };
        if radices.size().wrapping_mul(unit) != bytes {
            return None;
        }
        // Among powers of 2, only one list has these top bits.
        macro_rules! any_of {
            ($($list:expr),*) => {
                match radices.top_bits() {
                    $(top_bits
                        if const { fits_l1(&axis_of($list, UNIT)) }
                            && top_bits == const { top_bits_of(&$list) } => mover_for!($list),)*
                    _ => return None,
                }
            };
        }
        let mover = with_unit!(unit, UNIT, K => any_of!(
            [2; 3], [2; 4], [2; 5], [2; 6], [2; 7], [2; 8], [2; 9], [2; 10], [2; 11], [2; 12],
            [2; 13],
            [4; 4], [4; 5], [4; 6], [8; 3], [8; 4], [16; 2], [16; 3],
            // The shortest orders of the hardware in `docs/fft-cores.md`.
            [4, 8, 8], [2, 4, 4, 4, 4], [4, 4, 4, 4, 2]
        ); 4, 8, 16);
        Some(Self { isa, bytes, mover })
    }

    /// Writes all of `dst`.
    #[inline(always)]
    pub fn run(self, src: &[u8], dst: &mut [MaybeUninit<u8>]) {
        // SAFETY: `Buffers::new` checks that they are valid for the vector.
        unsafe { (self.mover)(self.isa, Buffers::new(self.bytes, src, dst)) }
    }
}

const fn fits_l1(axis: &[Digit]) -> bool {
    axis[0].radix * axis[0].stride <= L1_BYTES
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
