//! The choice of a way to see a short slab as a matrix.

use crate::kernel::isa::{Isa, LANE};
use crate::kernel::work::Settings;
use crate::order::Layout;
use crate::radices::Digit;

/// The longest slab: what a table of 16-bit offsets can reach.
const MAX_BYTES: usize = 64 << 10;
/// The most rows or columns, which bounds the stack.
pub const MAX_SIDE: usize = 2048;
/// The most units and bytes to move one by one, so that they and their table stay in L1.
const MOST_SINGLY: (usize, usize) = (1024, 12 << 10);
/// In loads and stores, what setting out on a slab in vectors takes. One unit alone takes 3.
const COST_OF_A_SLAB: usize = 36;
/// Far memory is the limit for units this wide, and it likes the output written strictly in order.
/// Up to slabs this long, that outweighs the fewer instructions of vectors.
const WIDE_UNIT: usize = 8;
const IN_ORDER_UP_TO: usize = 512;

/// What is moved at once.
#[derive(Clone, Copy, PartialEq)]
pub enum Block {
    /// A line's worth of rows, by two lanes' worth of columns.
    Lines(Isa),
    /// A square with a side of one lane.
    Lanes(Isa),
    /// One unit of any size. The matrix is then a single column.
    Unit,
}

#[derive(Clone, Copy)]
pub struct Split {
    /// How many digits count the rows. The others count the columns.
    pub digits: usize,
    pub block: Block,
}

impl Split {
    /// The one that takes the fewest loads and stores, unless the slab is too long for any.
    #[inline(always)]
    pub fn cheapest(&Layout { unit, axis, .. }: &Layout, settings: Settings) -> Option<Self> {
        let bytes = axis[0].radix * axis[0].stride;
        let is_memory_bound = settings.stream && unit >= WIDE_UNIT && bytes <= IN_ORDER_UP_TO;
        let isa = settings.isa.filter(|_| !is_memory_bound);
        if let (Some(isa), 1 | 2 | 4 | 8 | 16, ..=MAX_BYTES) = (isa, unit, bytes) {
            let in_vectors = match unit {
                8 => Self::in_vectors::<8>(isa, axis),
                4 => Self::in_vectors::<4>(isa, axis),
                2 => Self::in_vectors::<2>(isa, axis),
                1 => Self::in_vectors::<1>(isa, axis),
                _ => Self::in_vectors::<16>(isa, axis),
            };
            if in_vectors.is_some() {
                return in_vectors;
            }
        }
        let fits = bytes <= MOST_SINGLY.1 && bytes <= MOST_SINGLY.0 * unit;
        fits.then_some(Self { digits: axis.len(), block: Block::Unit })
    }

    /// The cheapest, if any beats moving the units one by one.
    #[inline(always)]
    fn in_vectors<const UNIT: usize>(isa: Isa, axis: &[Digit]) -> Option<Self> {
        let (k, len) = (LANE / UNIT, axis[0].radix * axis[0].stride / UNIT);
        let (mut best, mut least, mut height) = (None, (3 * len).checked_sub(COST_OF_A_SLAB)?, 1);
        let blocks = |side: usize, block: usize| (side - 1) / block + 1;
        for (place, digit) in axis[..axis.len() - 1].iter().enumerate() {
            height *= digit.radix;
            let width = digit.stride / UNIT;
            if !(k..=MAX_SIDE).contains(&height) || !(k..=MAX_SIDE).contains(&width) {
                continue;
            }
            // A strip finds its rows once, and each run has a line at its ends to store twice.
            let (finding_rows, a_block, a_square, ends) = (6 * k, 10 * k + 2, 4 * k + 2, 4 * width);
            let (block, cost) = if height >= 4 * k && width >= 2 * k {
                let (down, across) = (blocks(height, 4 * k), blocks(width, 2 * k));
                (Block::Lines(isa), down * (finding_rows + across * a_block) + ends)
            } else {
                (Block::Lanes(isa), blocks(height, k) * blocks(width, k) * a_square)
            };
            if cost < least {
                (best, least) = (Some(Self { digits: place + 1, block }), cost);
            }
        }
        best
    }
}
