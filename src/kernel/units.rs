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

/// The tile for [`Units`].
pub fn shape(unit: usize) -> Shape {
    // Runs of four lines or eight units, unless that outgrows half the scratch.
    let side = (4 * LINE / unit).max(8).min((Scratch::BYTES / 2 / unit).isqrt()).clamp(1, 128);
    Shape { block: 1, row_blocks: side, column_blocks: side }
}

impl<C: UnitCopy> Mover for Units<C> {
    #[inline(always)]
    unsafe fn transpose(tile: &Tile, next: Option<&Tile>, scratch: &mut Scratch) {
        let Tile { unit, rows, columns, .. } = *tile;
        let next = next.filter(|_| unit < PREFETCHED_BELOW);
        let staged = unit <= STAGED_UP_TO;
        let pitch = columns.cut.len * unit;
        let copy = scratch.as_mut_ptr();
        for (row, &offset) in rows.offsets.iter().enumerate() {
            if let Some(next) = next {
                next.prefetch_rows::<1>(row);
            }
            if staged {
                // SAFETY: the tile is valid, and within `shape` it fits the scratch.
                unsafe { copy_nonoverlapping(tile.src.add(offset), copy.add(row * pitch), pitch) }
            }
        }
        for (column, &offset) in columns.offsets.iter().enumerate() {
            if let Some(next) = next {
                next.prefetch_columns::<1>(column);
            }
            // SAFETY: the tile is valid, and if `staged` the scratch holds its rows.
            unsafe {
                let to = tile.dst.add(offset);
                if staged {
                    for row in 0..rows.cut.len {
                        C::copy(copy.add(row * pitch + column * unit), to.add(row * unit), unit);
                    }
                } else {
                    for (row, &offset) in rows.offsets.iter().enumerate() {
                        C::copy(tile.src.add(offset + column * unit), to.add(row * unit), unit);
                    }
                }
            }
        }
    }
}
