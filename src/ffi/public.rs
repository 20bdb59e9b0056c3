//! The C ABI that programs may rely on.

use super::boundary::{self, guard, status};
use super::codes::*;
use crate::class::with_type;
use crate::kernel::ShortVector;
use crate::order::{Order, byte_size};
use crate::radices::Radices;
use crate::reversal::write_indices;
use crate::values::{digits_for, write_values};
use crate::{Error, ValuesError, kernel};
use std::ffi::{c_char, c_void};

/// The library's version, such as "1.2.3", in static storage.
#[unsafe(no_mangle)]
pub extern "C" fn digitrev_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// What a result code means, in static storage. Never null.
#[unsafe(no_mangle)]
pub extern "C" fn digitrev_message(status: digitrev_status) -> *const c_char {
    Code(status).message().as_ptr()
}

/// Reverses the middle dimension of an `inner` by `n` by `outer` array of `width`-byte elements,
/// whose first dimension is contiguous. The buffers may have any alignment.
///
/// One radix is repeated until the product is `n`. Several must have the product `n`.
///
/// # Safety
/// Each pointer is null, or valid for the size that follows it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_permute(
    src: *const c_void,
    src_bytes: usize,
    dst: *mut c_void,
    dst_bytes: usize,
    width: usize,
    inner: usize,
    n: usize,
    outer: usize,
    radices: *const usize,
    radix_count: usize,
) -> digitrev_status {
    // The commonest calls take less time than the checks for all calls, so they have a way round
    // them. Radix 2 goes first, where the compiler can work its list out.
    // SAFETY: the caller's promise.
    unsafe {
        if (inner, outer, radix_count) == (1, 1, 1)
            && let Ok([2]) = boundary::input(radices, 1)
            && permute_short(src, dst, src_bytes.min(dst_bytes), width, n, &[2])
        {
            return DIGITREV_OK;
        }
        permute_any(src, src_bytes, dst, dst_bytes, width, inner, n, outer, radices, radix_count)
    }
}

/// Returns false, and does nothing, unless a glance shows a sound call for a [`ShortVector`].
///
/// # Safety
/// Each pointer is null, or valid for `room` bytes.
#[inline(always)]
unsafe fn permute_short(
    src: *const c_void,
    dst: *mut c_void,
    room: usize,
    width: usize,
    n: usize,
    list: &[usize],
) -> bool {
    let vector =
        Radices::of_bits(n, list).and_then(|radices| ShortVector::if_ready(width, radices));
    let Some(vector) = vector.filter(|vector| vector.bytes() <= room) else { return false };
    // SAFETY: the caller's promise.
    let buffers = unsafe { boundary::plainly_apart(src, dst, vector.bytes()) };
    let Some((src, dst)) = buffers else { return false };
    vector.permute(src, dst);
    true
}

/// In C's convention, so that reaching it is a jump.
///
/// # Safety
/// As for [`digitrev_permute`].
#[inline(never)]
unsafe extern "C" fn permute_any(
    src: *const c_void,
    src_bytes: usize,
    dst: *mut c_void,
    dst_bytes: usize,
    width: usize,
    inner: usize,
    n: usize,
    outer: usize,
    radices: *const usize,
    radix_count: usize,
) -> digitrev_status {
    status(guard(|| {
        if width == 0 {
            return Err(Code(DIGITREV_BAD_TYPE));
        }
        // SAFETY: the caller's promise.
        let list = unsafe { boundary::input(radices, radix_count) }?;
        let room = src_bytes.min(dst_bytes);
        // SAFETY: the caller's promise.
        if (inner, outer) == (1, 1) && unsafe { permute_short(src, dst, room, width, n, list) } {
            return Ok(());
        }
        let radices = Radices::fitting(n, list)?;
        let order = Order::new(width).keep(inner)?.reverse(radices)?.keep(outer)?;
        let bytes = order.bytes();
        if src_bytes < bytes {
            return Err(Error::BadBuffer.into());
        }
        // SAFETY: the caller's promise, and `output` refuses an overlap.
        unsafe {
            let src = boundary::input(src.cast(), bytes)?;
            kernel::permute(&order, src, boundary::output(dst, dst_bytes, bytes, &[src])?);
        }
        Ok(())
    }))
}

/// Writes `*start + rev(p)` for each `p` below `n`. `start` points to one value of the class
/// `type`, and `dst` is aligned for it. The radices are as for `digitrev_permute`.
///
/// # Safety
/// Each pointer is null, or valid for its size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_indices(
    dst: *mut c_void,
    dst_bytes: usize,
    r#type: digitrev_class,
    start: *const c_void,
    n: usize,
    radices: *const usize,
    radix_count: usize,
) -> digitrev_status {
    status(guard(|| {
        // SAFETY: the caller's promise. Both inputs are copied before `dst` is borrowed.
        unsafe {
            let radices = Radices::fitting(n, boundary::input(radices, radix_count)?)?;
            with_type!(class_of(r#type)?, T => {
                let start = boundary::input(start.cast::<T>(), 1)?[0];
                Ok(write_indices(radices, start, boundary::output(dst, dst_bytes, n, &[])?)?)
            })
        }
    }))
}

/// Sets `dst[k]` to `rev(src[k])` for `count` values of the class `type`, for which both buffers
/// are aligned. The digits are those of the radices, taken `repeats` times over.
///
/// After `DIGITREV_BAD_VALUE`, `*bad_index` is the index of the first such value, unless that
/// pointer is null.
///
/// # Safety
/// Each pointer is null, or valid for its size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_reverse_values(
    src: *const c_void,
    src_bytes: usize,
    dst: *mut c_void,
    dst_bytes: usize,
    r#type: digitrev_class,
    count: usize,
    radices: *const usize,
    radix_count: usize,
    repeats: usize,
    bad_index: *mut usize,
) -> digitrev_status {
    // SAFETY: the caller's promise, and `output` refuses an overlap. The radices are copied before
    // `dst` is borrowed, and `bad_index` is written last.
    status(guard(|| unsafe {
        let (class, list) = (class_of(r#type)?, boundary::input(radices, radix_count)?);
        let radices = digits_for(class, list.iter().map(|&radix| radix as u64), repeats)?;
        if src_bytes < byte_size(class.width(), count)? {
            return Err(Error::BadBuffer.into());
        }
        let written = with_type!(class, T => {
            let (src, dst) = boundary::input_and_output::<T>(src, dst, dst_bytes, count)?;
            write_values(radices, src, dst)
        });
        written.map_err(|error| match error {
            ValuesError::Call(error) => error.into(),
            ValuesError::Value(place) => {
                if !bad_index.is_null() {
                    bad_index.write_unaligned(place);
                }
                Code(DIGITREV_BAD_VALUE)
            }
        })
    }))
}
