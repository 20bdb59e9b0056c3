//! The kernels, behind two safe functions: [`permute`] and [`generate`].

mod copy;
mod cut;
mod indices;
mod isa;
mod recurrence;
mod registers;
mod short;
#[cfg(test)]
mod tests;
mod tiled;
mod work;

pub use recurrence::Offset;

use crate::order::Order;
use crate::radices::{Digits, Radices};
use short::{gather, shuffle};
use std::mem::MaybeUninit;
use tiled::{Matrix, Method};
use work::{Buffers, Settings};

/// Writes all of `dst`: the bytes of `src` in the given order.
pub fn permute(order: &Order, src: &[MaybeUninit<u8>], dst: &mut [MaybeUninit<u8>]) {
    permute_with(Settings::for_output(dst.len()), order, src, dst);
}

fn permute_with(
    settings: Settings,
    order: &Order,
    src: &[MaybeUninit<u8>],
    dst: &mut [MaybeUninit<u8>],
) {
    assert!(src.len() == order.bytes() && dst.len() == order.bytes());
    if order.axis().is_trivial() || dst.is_empty() {
        return dst.copy_from_slice(src);
    }
    let buffers = Buffers { src: src.as_ptr().cast(), dst: dst.as_mut_ptr().cast() };
    let mut room = Digits::new();
    let layout = &order.layout(&mut room);
    // SAFETY: the borrows and the assertion make the buffers valid, and each kernel's condition
    // is tested on its way in.
    unsafe {
        if let Some(isa) = settings.isa.filter(|_| shuffle::suits(layout)) {
            return shuffle::shuffle(isa, layout, buffers, settings);
        }
        if gather::beats_vectors(layout) {
            return gather::gather(layout, buffers, settings);
        }
        let matrix = Matrix::new(layout);
        match matrix.method(settings.isa) {
            Method::Units if gather::takes(layout) => gather::gather(layout, buffers, settings),
            method => matrix.transpose(method, buffers, settings),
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
