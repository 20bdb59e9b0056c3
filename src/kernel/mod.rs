//! The kernels, behind safe functions. Their families:
//!
//! - `whole` and `tiled` move data, for [`permute`]: a slab at a time, or in tiles that threads
//!   share. Both do most of it through `strips`.
//! - `indices` writes index vectors, for [`generate`].
//! - `values` reverses the digits of values, for [`reverse_values`].
//!
//! The other modules are what those share.

mod copy;
mod indices;
mod isa;
mod recurrence;
mod registers;
mod strips;
#[cfg(test)]
pub mod tests;
mod tiled;
mod tuning;
mod unwritten;
mod values;
mod walk;
mod whole;
mod work;

pub use isa::name;
pub use recurrence::Offset;
pub use unwritten::Output;
pub use values::Reversible;

use crate::order::Order;
use crate::radices::{Digits, Radices};
use std::mem::MaybeUninit;
use whole::{compiled, shuffle, slabs};
use work::{Buffers, Settings};

/// Writes all of `dst`: the bytes of `src` in the given order.
pub fn permute(order: &Order, src: &[u8], Output(dst): Output<u8>) {
    permute_with(Settings::for_output(dst.len()), order, src, dst);
}

/// What [`permute`] does for a single vector, if it is one of the commonest. Otherwise it returns
/// false, and has done nothing.
#[inline(always)]
pub fn try_permute_vector(
    unit: usize,
    radices: Radices,
    src: &[u8],
    dst: &mut [MaybeUninit<u8>],
) -> bool {
    compiled::try_permute(isa::Isa::chosen_so_far(), unit, radices, src, dst)
}

/// The choice among the kernels. Each one's module says what it takes, and why.
#[inline]
fn permute_with(settings: Settings, order: &Order, src: &[u8], dst: &mut [MaybeUninit<u8>]) {
    let (axis, isa) = (order.axis(), settings.isa);
    if axis.is_trivial() || order.bytes() == 0 {
        assert_eq!(src.len(), dst.len());
        unwritten::written(dst, src.iter().copied());
        return;
    }
    if compiled::try_permute(isa, order.unit(), axis, src, dst) {
        return;
    }
    let (buffers, mut digits) = (Buffers::new(order.bytes(), src, dst), Digits::new());
    let layout = &order.layout(&mut digits);
    let split = slabs::plan(layout, settings);
    // SAFETY: `Buffers::new` has checked that they are valid, and the layout has an axis. `shuffle` gets
    // only what `beats` takes, and `move_whole` the split that `plan` gave.
    unsafe {
        if let Some(isa) = isa
            && shuffle::beats(split, layout)
        {
            // Very many, very short slabs.
            shuffle::shuffle(isa, layout, buffers, settings);
        } else if let Some(split) = split {
            // Slabs that stay in cache.
            slabs::move_whole(split, layout, buffers, settings);
        } else {
            tiled::move_in_tiles(layout, buffers, settings);
        }
    }
}

/// Sets `out[p]` to `first + step·rev(p)`. The caller knows that every result is exact.
pub fn generate<T: Offset>(radices: Radices, first: T, step: isize, Output(out): Output<T>) {
    assert_eq!(out.len(), radices.size());
    let mut digits = Digits::new();
    radices.append_digits(step as usize, &mut digits);
    indices::generate(Settings::for_output(size_of_val(out)), &digits, first, out);
}

/// Sets `dst[k]` to `rev(src[k])`, and returns true unless there is a [`first_misfit`]. `T` holds
/// the largest value of the radices exactly.
pub fn reverse_values<T: Reversible>(radices: Radices, src: &[T], Output(dst): Output<T>) -> bool {
    assert_eq!(src.len(), dst.len());
    values::reverse(Settings::for_output(size_of_val(dst)), radices, src, dst)
}

/// The place of the first value that is negative, not whole, or too large for the radices.
pub fn first_misfit<T: Reversible>(radices: Radices, src: &[T]) -> Option<usize> {
    values::first_misfit(isa::Isa::chosen(), radices, src)
}
