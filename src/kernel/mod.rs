//! The kernels, behind safe functions. Their families:
//!
//! - `whole` and `tiled` move data, for [`permute`]: a slab at a time, or in tiles that threads
//!   share. Both do most of it through `strips`.
//! - `indices` writes index vectors, for [`generate`].
//! - `values` reverses the digits of values, for [`reverse_values`].
//!
//! `choice` says which kernel an array takes, and `contest` times the few that may be the fastest. The
//! other modules are what the families share.

mod choice;
mod contest;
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
use choice::{Choice, Kernel, Room, choose};
use std::mem::MaybeUninit;
use std::time::Instant;
use whole::Compiled;
use work::{Buffers, Settings};

/// Writes all of `dst`: the bytes of `src` in the given order.
pub fn permute(order: &Order, src: &[u8], Output(dst): Output<u8>) {
    let settings = Settings::for_output(dst.len());
    let room = &mut Room::default();
    // SAFETY: `choose` made each kernel.
    unsafe {
        match choose(order, settings, room) {
            Choice::Only(kernel) => run(kernel, settings.threads, src, dst),
            Choice::Among(options) => {
                let shape = contest::shape(order, settings.threads);
                let work = |route| run(options.kernel(route), settings.threads, src, dst);
                contest::run(&contest::BOARD, Instant::now, shape, &options.routes(), work);
            }
        }
    }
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
    let compiled = Compiled::find(isa::Isa::chosen_so_far(), unit, radices, src.len());
    compiled.map(|compiled| compiled.run(src, dst)).is_some()
}

/// Writes all of `dst`. It panics if the kernel's mover does not suit its layout.
///
/// # Safety
/// The kernel's layout is that of an [`Order`] with an axis, and its split is a split of that axis.
#[inline(always)]
unsafe fn run(kernel: Kernel, threads: usize, src: &[u8], dst: &mut [MaybeUninit<u8>]) {
    // SAFETY: `Buffers::new` checks that they are valid for the layout.
    unsafe {
        match kernel {
            Kernel::Copy => {
                assert_eq!(src.len(), dst.len());
                unwritten::written(dst, src.iter().copied());
            }
            Kernel::Compiled(compiled) => compiled.run(src, dst),
            Kernel::Shuffle(layout, shuffle) => {
                shuffle.run(layout, Buffers::new(layout.bytes, src, dst), threads)
            }
            Kernel::Whole(layout, whole) => {
                whole.run(layout, Buffers::new(layout.bytes, src, dst), threads)
            }
            Kernel::Tiled(layout, tiled) => {
                tiled.run(layout, Buffers::new(layout.bytes, src, dst), threads)
            }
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
