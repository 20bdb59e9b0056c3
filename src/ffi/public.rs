//! The C ABI that programs may rely on.

use super::boundary::{self, guard, status};
use super::codes::*;
use crate::class::with_type;
use crate::kernel::Output;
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
    guard(|| Ok(Code(status).message())).unwrap_or_else(Code::message).as_ptr()
}

/// Reverses the middle dimension of an `inner` by `n` by `outer` array of `width`-byte elements,
/// whose first dimension is contiguous. The buffers may have any alignment.
///
/// One radix is repeated until the product is `n`. Several must have the product `n`.
///
/// # Safety
/// Each pointer is null, or valid for the size that follows it. Every byte of the source array is
/// read, an element's padding too.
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
    // SAFETY: the caller's promise, and neither way takes buffers that overlap. The radices may lie
    // in `dst`, so each way has copied them before it borrows that.
    status(guard(move || unsafe {
        // The checks for any array take twice as long as moving a short vector. So the commonest
        // calls are made at once, if a glance shows them to be sound.
        if (inner, outer) == (1, 1)
            && let Ok(Some(radices)) =
                boundary::input(radices, radix_count).map(|list| Radices::of_bits(n, list))
            && let Some((src, dst)) =
                boundary::plainly_apart(src, dst, width.wrapping_mul(n), src_bytes.min(dst_bytes))
            && kernel::try_permute_vector(width, radices, src, dst)
        {
            return Ok(());
        }
        permute_any(src, src_bytes, dst, dst_bytes, [width, inner, n, outer], radices, radix_count)
    }))
}

/// # Safety
/// As for [`digitrev_permute`].
#[inline(never)]
unsafe fn permute_any(
    src: *const c_void,
    src_bytes: usize,
    dst: *mut c_void,
    dst_bytes: usize,
    [width, inner, n, outer]: [usize; 4],
    radices: *const usize,
    radix_count: usize,
) -> Result<(), Code> {
    if width == 0 {
        return Err(Code(DIGITREV_BAD_TYPE));
    }
    // SAFETY: `radices` is null, or holds `radix_count` of them.
    let radices = Radices::fitting(n, unsafe { boundary::input(radices, radix_count) }?)?;
    let order = Order::new(width).keep(inner)?.reverse(radices)?.keep(outer)?;
    let bytes = order.bytes();
    if src_bytes < bytes {
        return Err(Error::BadBuffer.into());
    }
    // SAFETY: each buffer is null or holds its bytes, `bytes` is within the source's, and `output`
    // refuses an overlap.
    unsafe {
        let src = boundary::input(src.cast(), bytes)?;
        let dst = boundary::output(dst, dst_bytes, bytes, &[src])?;
        kernel::permute(&order, src, Output::fresh(dst));
    }
    Ok(())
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
                Ok(write_indices(radices, start, Output::fresh(boundary::output(dst, dst_bytes, n, &[])?))?)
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
            write_values(radices, src, Output::fresh(dst))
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
