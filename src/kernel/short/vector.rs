//! One short vector in radix 2, the commonest call. Each size is compiled apart, with its tables.

use super::strips::{self, Kind, Tables, Walk};
use crate::kernel::isa::{Isa, Job, LANE, LINE, Line};
use crate::kernel::recurrence::reverse_bits;
use crate::kernel::work::Buffers;
use std::mem::MaybeUninit;

/// The sizes in bytes. Beyond the longest, the source alone outgrows any L1.
const SHORTEST: usize = LINE;
const LONGEST: usize = 64 << 10;
/// Up to this size, stores across lines cost less than shifting the strips onto lines.
const UNSHIFTED_UP_TO: usize = 1 << 10;
/// At this size the two buffers just overflow L1, and the source is better read in order.
const SCRAMBLED_AT: usize = 32 << 10;

/// A vector that this kernel takes, on a processor that runs it.
#[derive(Clone, Copy)]
pub struct ShortVector {
    isa: Isa,
    unit: usize,
    bytes: usize,
}

impl ShortVector {
    #[inline(always)]
    pub fn new(isa: Option<Isa>, unit: usize, len: usize) -> Option<Self> {
        let bytes = (matches!(unit, 4 | 8 | 16) && len <= LONGEST).then(|| unit * len)?;
        let is_taken = (SHORTEST..=LONGEST).contains(&bytes) && bytes & (bytes - 1) == 0;
        is_taken.then_some(Self { isa: isa?, unit, bytes })
    }

    /// With the usual instruction set, once another call has chosen that.
    #[inline(always)]
    pub fn if_ready(unit: usize, len: usize) -> Option<Self> {
        Self::new(Isa::chosen_so_far(), unit, len)
    }

    #[inline(always)]
    pub fn bytes(self) -> usize {
        self.bytes
    }

    #[inline(always)]
    pub fn permute(self, src: &[MaybeUninit<u8>], dst: &mut [MaybeUninit<u8>]) {
        let buffers = Buffers::new(self.bytes, src, dst);
        macro_rules! by_size {
            ($width:literal) => {
                by_size!($width; 6 7 8 9 10 11 12 13 14 15)
            };
            ($width:literal; $($bits:literal)*) => {
                match self.bytes.trailing_zeros() {
                    $($bits => {
                        self.isa.run(OfSize::<$width, { LANE / $width }, { 1 << $bits }>(buffers))
                    })*
                    _ => self.isa.run(OfSize::<$width, { LANE / $width }, LONGEST>(buffers)),
                }
            };
        }
        // SAFETY: the buffers are valid for that size.
        unsafe {
            match self.unit {
                8 => by_size!(8),
                4 => by_size!(4),
                _ => by_size!(16),
            }
        }
    }
}

/// The beginning of `dfp(0, n)` starts at `place(n)`. Both tables of a matrix are a part of that.
static BEGINNINGS: [u16; place(LONGEST / 2)] = {
    let (mut all, mut n) = ([0; _], 4);
    while n <= LONGEST / 4 {
        reverse_bits(n, all.split_at_mut(place(2 * n)).0.split_at_mut(place(n)).1);
        n *= 2;
    }
    all
};

/// No side of a matrix has more than a quarter of its units, but for the shortest.
const fn place(n: usize) -> usize {
    if n < 64 { n } else { 48 + n / 4 }
}

struct OfSize<const WIDTH: usize, const K: usize, const BYTES: usize>(Buffers);

impl<const WIDTH: usize, const K: usize, const BYTES: usize> OfSize<WIDTH, K, BYTES> {
    const LEN: usize = BYTES / WIDTH;
    const FILLS_A_STRIP: bool = Self::LEN >= 8 * K * K;
    /// Longer rows straddle fewer lines in all, but each column has a line that is stored twice.
    const COLUMNS: usize = match BYTES {
        _ if !Self::FILLS_A_STRIP => K,
        0..=UNSHIFTED_UP_TO => Self::LEN / (4 * K),
        SCRAMBLED_AT => 8 * K,
        // Here the columns are a multiple of 4 KiB apart, and more would not fit in a cache set.
        LONGEST => 8,
        _ => 4 * K,
    };
}

impl<const WIDTH: usize, const K: usize, const BYTES: usize> Job for OfSize<WIDTH, K, BYTES> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let Buffers { src, dst } = self.0;
        let beginning = &BEGINNINGS[place(Self::LEN)..place(2 * Self::LEN)];
        let (rows, columns) =
            (&beginning[..Self::LEN / Self::COLUMNS], &beginning[..Self::COLUMNS]);
        let tables = Tables { rows, columns, kind: Kind::Binary };
        let walk = match BYTES {
            ..=UNSHIFTED_UP_TO => Walk::Plain,
            SCRAMBLED_AT => Walk::Scrambled,
            _ => Walk::Shifted,
        };
        // SAFETY: these are the tables of the vector, whose sides are long enough for each way.
        unsafe {
            if Self::FILLS_A_STRIP {
                strips::in_lines::<L, WIDTH, K>(tables, src, dst, walk);
            } else {
                strips::in_lanes::<L::Lane, WIDTH, K>(tables, src, dst);
            }
        }
    }
}
