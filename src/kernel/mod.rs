//! The kernels, behind two safe functions: [`permute`] and [`generate`].

mod copy;
mod cut;
mod indices;
mod isa;
mod matrix;
mod recurrence;
mod registers;
mod short;
#[cfg(test)]
mod tests;
mod tiled;
mod work;

pub use recurrence::Offset;
pub use short::vector::ShortVector;

use crate::order::Order;
use crate::radices::{Digits, Radices};
use short::{gather, shuffle, slabs};
use std::mem::MaybeUninit;
use work::{Buffers, Settings};

/// Writes all of `dst`: the bytes of `src` in the given order.
#[inline]
pub fn permute(order: &Order, src: &[MaybeUninit<u8>], dst: &mut [MaybeUninit<u8>]) {
    permute_with(Settings::for_output(dst.len()), order, src, dst);
}

/// The choice among the kernels. Each one's module says what it takes, and why.
#[inline]
fn permute_with(
    settings: Settings,
    order: &Order,
    src: &[MaybeUninit<u8>],
    dst: &mut [MaybeUninit<u8>],
) {
    let (axis, isa) = (order.axis(), settings.isa);
    if axis.is_trivial() || order.bytes() == 0 {
        return dst.copy_from_slice(src);
    }
    if axis.is_binary()
        && let Some(vector) = ShortVector::new(isa, order.unit(), axis.size())
        && vector.bytes() == order.bytes()
    {
        return vector.permute(src, dst);
    }
    let (buffers, mut room) = (Buffers::new(order.bytes(), src, dst), Digits::new());
    let layout = &order.layout(&mut room);
    // SAFETY: the buffers are valid, and each kernel's condition is tested on its way in.
    unsafe {
        if let Some(isa) = isa.filter(|_| shuffle::suits(layout)) {
            shuffle::shuffle(isa, layout, buffers, settings);
        } else if let Some((isa, split)) = isa.zip(slabs::Split::cheapest(layout)) {
            slabs::transpose(isa, split, layout, buffers, settings);
        } else if gather::takes(layout) {
            gather::gather(layout, buffers, settings);
        } else {
            tiled::transpose(layout, buffers, settings);
        }
    }
}

/// Sets `out[p]` to `first + step·rev(p)`. The caller knows that every result is exact.
pub fn generate<T: Offset>(radices: Radices, first: T, step: isize, out: &mut [MaybeUninit<T>]) {
    assert_eq!(out.len(), radices.size());
    let mut digits = Digits::new();
    radices.append_digits(step as usize, &mut digits);
    indices::generate(Settings::for_output(size_of_val(out)), &digits, first, out);
}

/// Views initialised bytes as a source.
pub fn as_input(bytes: &[u8]) -> &[MaybeUninit<u8>] {
    // SAFETY: the two types have one layout, and the view is read-only.
    unsafe { std::slice::from_raw_parts(bytes.as_ptr().cast(), bytes.len()) }
}

/// Views initialised elements as an output, for [`generate`], or [`permute`] from [`as_input`].
pub fn as_output<T: Copy>(elements: &mut [T]) -> &mut [MaybeUninit<T>] {
    // SAFETY: the two types have one layout, and those two uses write only initialised values.
    unsafe { std::slice::from_raw_parts_mut(elements.as_mut_ptr().cast(), elements.len()) }
}
