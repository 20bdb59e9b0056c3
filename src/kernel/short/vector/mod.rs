//! One short vector whose radices are powers of 2, the commonest call.
//!
//! One function moves them all. It is also compiled apart for some lists, with their tables.

mod bits;
mod plan;

use crate::kernel::isa::{Isa, LANE, LINE};
use crate::kernel::work::Buffers;
use crate::radices::Radices;
use bits::STEP;
use plan::{AnyList, Compiled};
use std::mem::MaybeUninit;

/// The sizes in bytes. Beyond the longest, the source alone outgrows any L1.
const SHORTEST: usize = LINE;
const LONGEST: usize = 64 << 10;
/// Up to this size, tables that the compiler knows save a good part of the time.
const COMPILED_UP_TO: usize = 16 << 10;

/// A vector that this kernel takes, on a processor that runs it.
#[derive(Clone, Copy)]
pub struct ShortVector {
    isa: Isa,
    unit: usize,
    bytes: usize,
    radices: Radices,
}

impl ShortVector {
    #[inline(always)]
    pub fn new(isa: Option<Isa>, unit: usize, radices: Radices) -> Option<Self> {
        let len = radices.size();
        let bytes = (matches!(unit, 4 | 8 | 16) && len <= LONGEST).then(|| unit * len)?;
        // Some digit must end where both sides of the matrix are a lane long.
        let splits = || radices.ends() as usize & if unit == 4 { len / 4 - 2 } else { len / 2 - 1 };
        let is_taken = (SHORTEST..=LONGEST).contains(&bytes)
            && radices.are_powers_of_two()
            && (radices.is_binary() || splits() != 0);
        is_taken.then_some(Self { isa: isa?, unit, bytes, radices })
    }

    /// With the usual instruction set, once another call has chosen that.
    #[inline(always)]
    pub fn if_ready(unit: usize, radices: Radices) -> Option<Self> {
        Self::new(Isa::chosen_so_far(), unit, radices)
    }

    #[inline(always)]
    pub fn bytes(self) -> usize {
        self.bytes
    }

    #[inline(always)]
    pub fn permute(self, src: &[MaybeUninit<u8>], dst: &mut [MaybeUninit<u8>]) {
        let (isa, ends) = (self.isa, self.radices.ends() as usize);
        let buffers = Buffers::new(self.bytes, src, dst);
        macro_rules! compiled {
            ($width:literal, $ends:expr) => {{
                const ROOM: usize =
                    (usize::next_power_of_two($ends) * $width / LINE).div_ceil(STEP);
                isa.run(Compiled::<$width, { LANE / $width }, { $ends }, ROOM>(buffers))
            }};
        }
        // Radix 2 at each size; then the other radices and the shortest of the hardware's lists.
        macro_rules! by_list {
            ($width:literal) => {
                by_list!($width; 6 7 8 9 10 11 12 13 14 15;
                    [4, 4, 4, 4] [16, 16] [8, 8, 8] [4, 4, 4, 4, 4] [32, 32]
                    [4, 4, 4, 4, 4, 4] [8, 8, 8, 8] [16, 16, 16]
                    [4, 8, 8] [2, 4, 4, 4, 4] [4, 4, 4, 4, 2])
            };
            ($width:literal; $($size:literal)*; $($list:tt)*) => {
                match (self.radices.is_binary(), self.bytes.trailing_zeros()) {
                    $((true, $size) => compiled!($width, (1 << $size) / $width - 1),)*
                    (true, _) => compiled!($width, LONGEST / $width - 1),
                    $(_ if const { ends_of(&$list) * $width < COMPILED_UP_TO }
                        && ends == const { ends_of(&$list) } => {
                        compiled!($width, ends_of(&$list))
                    })*
                    _ => isa.run(AnyList::<$width, { LANE / $width }>(buffers, ends)),
                }
            };
        }
        // SAFETY: the buffers are valid for that size.
        unsafe {
            match self.unit {
                8 => by_list!(8),
                4 => by_list!(4),
                _ => by_list!(16),
            }
        }
    }
}

/// [`Radices::ends`], for the compiler.
const fn ends_of(list: &[usize]) -> usize {
    match list {
        [] => 0,
        [first, later @ ..] => *first / 2 + *first * ends_of(later),
    }
}
