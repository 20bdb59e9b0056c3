//! Transposing in vector registers.
//!
//! `UNIT` is a unit's size, and `K` the number of units in a lane.

use super::isa::{Line, Vector};

/// `for $k in 0..$count`, written out for a constant count up to 16. Left to itself the compiler
/// keeps the longer loops rolled, and so their vectors in memory.
macro_rules! unrolled {
    ($k:ident in 0..$count:expr => $body:expr) => {
        unrolled!($k, $count, $body; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($k:ident, $count:expr, $body:expr; $($index:literal)*) => {{$(
        if const { $count > $index } {
            let $k: usize = $index;
            $body
        }
    )*}};
}
pub(crate) use unrolled;

/// Evaluates `$body` with `$UNIT` and `$K` as constants. It panics unless `$unit` is one of the sizes,
/// which by default are all that divide a lane.
macro_rules! with_unit {
    ($unit:expr, $UNIT:ident, $K:ident => $body:expr) => {
        with_unit!($unit, $UNIT, $K => $body; 1, 2, 4, 8, 16)
    };
    ($unit:expr, $UNIT:ident, $K:ident => $body:expr; $($size:literal),*) => {
        match $unit {
            $($size => {
                const $UNIT: usize = $size;
                const $K: usize = $crate::kernel::isa::LANE / $UNIT.next_power_of_two();
                $body
            })*
            _ => unreachable!("this kernel takes no such unit"),
        }
    };
}
pub(crate) use with_unit;

/// Transposes the `K × K` square in each lane. Each round interleaves the first half of the rows with
/// the second, as a riffle does with cards. That turns the bits of a unit's place in the square round
/// by one, so after `log2(K)` rounds the bits of its row and of its column have changed places.
///
/// # Safety
/// The processor runs `V`.
#[inline(always)]
pub unsafe fn transpose_in_lanes<V: Vector, const UNIT: usize, const K: usize>(rows: &mut [V; K]) {
    unrolled!(_round in 0..K.ilog2() => {
        let before = *rows;
        unrolled!(i in 0..K / 2 => {
            let (a, b) = (before[i], before[i + K / 2]);
            // SAFETY: the processor runs `V`, and no memory is touched.
            [rows[2 * i], rows[2 * i + 1]] = unsafe { V::zip::<UNIT>(a, b) }
        })
    });
}

/// How finished lines are written. Its *conditions* for a place are those of the method that it uses.
#[derive(Clone, Copy)]
pub enum Store {
    /// By [`Vector::store`].
    Plain,
    /// By [`Line::store_straddling`].
    Straddling,
    /// By [`Line::stream`].
    Streamed,
    /// By [`Line::store_wrapped`]: the first `lanes` lanes end a column of `column_bytes`, and the others
    /// begin it.
    Wrapped { column_bytes: usize, lanes: usize },
}

/// Takes lines whose lanes each hold `K` units of one row. Transposing within the lanes makes each
/// a line of one column, which is written at its target past `to`.
///
/// # Safety
/// The processor runs `L`, and the conditions of `store` hold at each target. Units of 3 bytes need
/// 48 bytes to write there, whatever `store` is.
#[inline(always)]
pub unsafe fn transpose_and_store<L: Line, const UNIT: usize, const K: usize>(
    mut lines: [L; K],
    to: *mut u8,
    targets: [usize; K],
    store: Store,
) {
    // SAFETY: each line is written once, at its target, by the method whose conditions hold there.
    unsafe {
        transpose_in_lanes::<L, UNIT, K>(&mut lines);
        if const { UNIT == 3 } {
            return unrolled!(k in 0..K => lines[k].store_triples(to.add(targets[k])));
        }
        match store {
            Store::Plain => unrolled!(k in 0..K => lines[k].store(to.add(targets[k]))),
            Store::Straddling => {
                unrolled!(k in 0..K => lines[k].store_straddling(to.add(targets[k])))
            }
            Store::Streamed => unrolled!(k in 0..K => lines[k].stream(to.add(targets[k]))),
            Store::Wrapped { column_bytes, lanes } => unrolled!(k in 0..K => {
                let start = to.add(targets[k]);
                lines[k].store_wrapped(start, start.add(column_bytes), lanes);
            }),
        }
    }
}
