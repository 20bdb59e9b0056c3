//! From a list of powers of 2 to its strips: the same code at each call, or in the compiler.

use super::LONGEST;
use super::bits::{self, Entries, Groups, STEP, Strides};
use crate::kernel::isa::{Job, LANE, LINE, Line};
use crate::kernel::short::strips::{self, Tables, Walk};
use crate::kernel::work::Buffers;
use std::mem::MaybeUninit;

/// Up to this size, stores across lines cost less than shifting the strips onto lines.
const UNSHIFTED_UP_TO: usize = 1 << 10;
/// At this size the two buffers just overflow L1, and the source is better read in order.
const SCRAMBLED_AT: usize = 32 << 10;
/// At the longest, the columns are a multiple of 4 KiB apart. A set of L1 holds this many.
const WAYS: usize = 8;

/// The sides of a vector's matrix, and how to move it.
struct Shape {
    height: usize,
    width: usize,
    /// How many columns are written at a time.
    abreast: usize,
    /// None if a side is too short for strips.
    walk: Option<Walk>,
}

impl Shape {
    #[inline(always)]
    const fn new(ends: usize, unit: usize) -> Self {
        let (k, len) = (LANE / unit, 2 << ends.ilog2());
        let bytes = len * unit;
        // Longer rows straddle fewer lines in all, but each column has a line that is stored twice.
        let best_width = match bytes {
            0..=UNSHIFTED_UP_TO => len / (4 * k),
            SCRAMBLED_AT => 8 * k,
            LONGEST => WAYS,
            _ => 4 * k,
        };
        // Each bit of these is a height that the digits allow.
        let heights = ends << 1;
        let for_strips = heights & !(4 * k - 1) & (len / k - 1);
        let allowed = if for_strips != 0 {
            for_strips
        } else {
            heights & !(k - 1) & (2 * len / k - 1) & !len
        };
        let best_height = len >> (best_width | 1).ilog2();
        let height = match allowed & (2 * best_height - 1) {
            0 => allowed & allowed.wrapping_neg(),
            not_higher => 1 << not_higher.ilog2(),
        };
        let walk = match bytes {
            _ if for_strips == 0 => None,
            // Runs of two lines or one would be all ends.
            _ if bytes <= UNSHIFTED_UP_TO || height * unit <= 2 * LINE => Some(Walk::Plain),
            SCRAMBLED_AT if ends == len - 1 => Some(Walk::Scrambled),
            _ => Some(Walk::Shifted),
        };
        let width = len >> height.trailing_zeros();
        let abreast = if bytes == LONGEST && width == 2 * WAYS { WAYS } else { width };
        Self { height, width, abreast, walk }
    }
}

/// The tables of a list of radices, with room for `ROOM` steps in each.
struct Plan<const ROOM: usize> {
    strides: Strides,
    rows: [MaybeUninit<Entries>; ROOM],
    columns: [MaybeUninit<Entries>; ROOM],
}

impl<const ROOM: usize> Plan<ROOM> {
    #[inline(always)]
    const fn new() -> Self {
        let unwritten = [const { MaybeUninit::uninit() }; _];
        Self { strides: Strides::NONE, rows: unwritten, columns: unwritten }
    }

    /// In place, as a copy would have to wait for these stores.
    #[inline(always)]
    const fn fill(&mut self, ends: usize, unit: usize) -> Shape {
        let shape = Shape::new(ends, unit);
        self.strides.fill(ends, unit);
        bits::fill(&mut self.rows, self.strides.of_rows(), LANE / unit, shape.height);
        bits::fill(&mut self.columns, self.strides.of_columns(), LANE / unit, shape.width);
        shape
    }

    /// # Safety
    /// Filling it gave this shape, and the buffers are valid for its list.
    #[inline(always)]
    unsafe fn run<L: Line, const UNIT: usize, const K: usize>(
        &self,
        shape: &Shape,
        Buffers { src, dst }: Buffers,
    ) {
        // SAFETY: these are the tables of the vector, whose sides are long enough for each way.
        unsafe {
            let rows = Groups::<K>::new(&self.rows, self.strides.of_rows(), shape.height);
            let columns = Groups::new(&self.columns, self.strides.of_columns(), shape.width);
            let tables = Tables { rows, columns };
            match shape.walk {
                None => strips::in_lanes::<L::Lane, UNIT, K>(tables, src, dst),
                Some(Walk::Plain) => strips::in_lines::<L, UNIT, K>(tables, src, dst, Walk::Plain),
                Some(walk) => {
                    let mut first = 0;
                    while first < shape.width {
                        let tables = Tables { rows, columns: columns.part(first, shape.abreast) };
                        strips::in_lines::<L, UNIT, K>(tables, src.add(first * UNIT), dst, walk);
                        first += shape.abreast;
                    }
                }
            }
        }
    }
}

/// With the ends of its digits.
pub struct AnyList<const UNIT: usize, const K: usize>(pub Buffers, pub usize);

impl<const UNIT: usize, const K: usize> Job for AnyList<UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let mut plan = Plan::<{ LONGEST / LANE / 2 / STEP }>::new();
        let shape = plan.fill(self.1, UNIT);
        // SAFETY: passed on from the caller.
        unsafe { plan.run::<L, UNIT, K>(&shape, self.0) }
    }
}

pub struct Compiled<const UNIT: usize, const K: usize, const ENDS: usize, const ROOM: usize>(
    pub Buffers,
);

impl<const UNIT: usize, const K: usize, const ENDS: usize, const ROOM: usize> Job
    for Compiled<UNIT, K, ENDS, ROOM>
{
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let (shape, plan) = const {
            &{
                let mut plan = Plan::<ROOM>::new();
                (plan.fill(ENDS, UNIT), plan)
            }
        };
        // SAFETY: passed on from the caller.
        unsafe { plan.run::<L, UNIT, K>(shape, self.0) }
    }
}
