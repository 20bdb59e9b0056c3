//! Units of any size, moved one by one in portable code.

use super::isa::LINE;
use super::tile::{Mover, Scratch, Shape, Tile};
use std::marker::PhantomData;
use std::ptr::copy_nonoverlapping;

/// A way to copy one unit, with as few instructions as its size allows.
pub trait UnitCopy {
    /// # Safety
    /// `unit` is a size that [`with_copy`] chooses this type for, and both places hold that much.
    unsafe fn copy(from: *const u8, to: *mut u8, unit: usize);

    /// The same, but it may also copy up to a unit more, if that is quicker.
    ///
    /// # Safety
    /// As for [`copy`](Self::copy), with room for two units in both places.
    #[inline(always)]
    unsafe fn copy_loosely(from: *const u8, to: *mut u8, unit: usize) {
        // SAFETY: passed on from the caller.
        unsafe { Self::copy(from, to, unit) }
    }
}

/// Units of exactly `N` bytes.
pub struct Exact<const N: usize>;
/// Units of `N` to `2·N` bytes, as two moves that overlap.
pub struct Twice<const N: usize>;
/// Units long enough to pay for a call to `memcpy`.
pub struct Long;

impl<const N: usize> UnitCopy for Exact<N> {
    #[inline(always)]
    unsafe fn copy(from: *const u8, to: *mut u8, _: usize) {
        // SAFETY: the unit is `N` bytes.
        unsafe { copy_nonoverlapping(from, to, N) }
    }
}

impl<const N: usize> UnitCopy for Twice<N> {
    #[inline(always)]
    unsafe fn copy(from: *const u8, to: *mut u8, unit: usize) {
        // SAFETY: the unit is at least `N` bytes.
        unsafe {
            copy_nonoverlapping(from, to, N);
            copy_nonoverlapping(from.add(unit - N), to.add(unit - N), N);
        }
    }

    #[inline(always)]
    unsafe fn copy_loosely(from: *const u8, to: *mut u8, _: usize) {
        // SAFETY: two units are at least `2·N` bytes.
        unsafe { copy_nonoverlapping(from, to, 2 * N) }
    }
}

impl UnitCopy for Long {
    #[inline(always)]
    unsafe fn copy(from: *const u8, to: *mut u8, unit: usize) {
        // SAFETY: the trait's contract.
        unsafe { copy_nonoverlapping(from, to, unit) }
    }
}

/// Evaluates `$body` with `$C` standing for the [`UnitCopy`] that suits `$unit`.
macro_rules! with_copy {
    ($unit:expr, $C:ident => $body:expr) => {{
        use $crate::kernel::units::{Exact, Long, Twice};
        with_copy!($unit, $C => $body; 1 => Exact<1>, 2 => Exact<2>, 4 => Exact<4>, 8 => Exact<8>,
            16 => Exact<16>, 3 => Twice<2>, 5..=7 => Twice<4>, 9..=15 => Twice<8>,
            17..=32 => Twice<16>, 33..=64 => Twice<32>, 65..=128 => Twice<64>, _ => Long)
    }};
    ($unit:expr, $C:ident => $body:expr; $($sizes:pat => $copy:ty),*) => {
        match $unit {
            $($sizes => {
                type $C = $copy;
                $body
            })*
        }
    };
}
pub(crate) use with_copy;

/// Moves a tile unit by unit, writing the output in runs.
pub struct Units<C>(PhantomData<C>);

/// Up to this size, units share cache lines that would be evicted between their uses, as the rows
/// compete for one cache set. So their rows are copied to the scratch first.
const STAGED_UP_TO: usize = 32;
/// From this size the processor's own prefetcher follows each unit.
const PREFETCHED_BELOW: usize = 4096;
/// This many rows fit in one cache set, and make too short an inner loop.
const FEW: usize = 8;

/// The tile for [`Units`], in a matrix of that height and width.
pub fn shape(unit: usize, height: usize, width: usize) -> Shape {
    // Runs of four lines or eight units, unless that outgrows half the scratch.
    let side = (4 * LINE / unit).max(8).min((Scratch::BYTES / 2 / unit).isqrt()).clamp(1, 128);
    // Where the matrix is narrower than that, the tile is longer.
    let along = |across: usize| (side * side / across.min(side)).min(512);
    Shape { block: 1, row_blocks: along(width), column_blocks: along(height) }
}

impl<C: UnitCopy> Mover for Units<C> {
    #[inline(always)]
    unsafe fn transpose(tile: &Tile, next: Option<&Tile>, scratch: &mut Scratch) {
        let Tile { src, dst, unit, rows, columns, .. } = *tile;
        let next = next.filter(|_| unit < PREFETCHED_BELOW);
        let few_rows = rows.cut.len < FEW && unit <= STAGED_UP_TO;
        let staged = rows.cut.len.min(columns.cut.len) >= FEW && unit <= STAGED_UP_TO;
        let (copy, pitch) = (scratch.as_mut_ptr(), columns.cut.len * unit);
        for (row, &source) in rows.offsets.iter().enumerate() {
            if let Some(next) = next {
                next.prefetch_rows::<1>(row);
            }
            // SAFETY: the tile is valid, and within its shape it fills half the scratch at most.
            unsafe {
                if staged {
                    copy_nonoverlapping(src.add(source), copy.add(row * pitch), pitch);
                } else if few_rows {
                    for (column, &target) in columns.offsets.iter().enumerate() {
                        C::copy(
                            src.add(source + column * unit),
                            dst.add(target + row * unit),
                            unit,
                        );
                    }
                }
            }
        }
        if few_rows {
            return;
        }
        for (column, &target) in columns.offsets.iter().enumerate() {
            if let Some(next) = next {
                next.prefetch_columns::<1>(column);
            }
            // SAFETY: the tile is valid, and if `staged` the scratch holds its rows. What a loose
            // copy writes too much is the place of the next one.
            unsafe {
                let (to, last) = (dst.add(target), rows.cut.len - 1);
                if staged {
                    let from = copy.add(column * unit);
                    for row in 0..last {
                        C::copy_loosely(from.add(row * pitch), to.add(row * unit), unit);
                    }
                    C::copy(from.add(last * pitch), to.add(last * unit), unit);
                } else {
                    for (row, &source) in rows.offsets.iter().enumerate() {
                        C::copy(src.add(source + column * unit), to.add(row * unit), unit);
                    }
                }
            }
        }
    }
}
