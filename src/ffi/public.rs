//! The C ABI that programs may rely on.

use super::boundary::{self, Code, ERRORS, guard, status};
use crate::class::{Class, with_type};
use crate::order::Order;
use crate::{Error, Reversal, kernel};
use std::ffi::{c_char, c_int, c_void};

/// A result code. After any but `DIGITREV_OK` and `DIGITREV_PANIC`, nothing has been written.
pub type digitrev_status = c_int;

/// Success.
pub const DIGITREV_OK: digitrev_status = 0;
/// A radix is less than 2.
pub const DIGITREV_BAD_RADIX: digitrev_status = 1;
/// `n` is neither a power of the one radix nor the product of several.
pub const DIGITREV_BAD_LENGTH: digitrev_status = 2;
/// A size does not fit in the address space.
pub const DIGITREV_OVERFLOW: digitrev_status = 3;
/// A buffer is smaller than the array.
pub const DIGITREV_SHORT_BUFFER: digitrev_status = 4;
/// The class cannot hold every index exactly.
pub const DIGITREV_INEXACT: digitrev_status = 5;
/// A pointer is null although it has elements to point to.
pub const DIGITREV_NULL_POINTER: digitrev_status = 6;
/// A pointer to numbers is not aligned for their type.
pub const DIGITREV_MISALIGNED: digitrev_status = 7;
/// The source and the destination overlap.
pub const DIGITREV_OVERLAP: digitrev_status = 8;
/// The class is unknown, or the element width is 0.
pub const DIGITREV_BAD_TYPE: digitrev_status = 9;
/// A fault in the library was caught. The destination holds nothing of use.
pub const DIGITREV_PANIC: digitrev_status = 10;

/// A numeric class.
pub type digitrev_class = c_int;

/// `double`
pub const DIGITREV_DOUBLE: digitrev_class = 0;
/// `float`
pub const DIGITREV_SINGLE: digitrev_class = 1;
/// `int8_t`
pub const DIGITREV_INT8: digitrev_class = 2;
/// `uint8_t`
pub const DIGITREV_UINT8: digitrev_class = 3;
/// `int16_t`
pub const DIGITREV_INT16: digitrev_class = 4;
/// `uint16_t`
pub const DIGITREV_UINT16: digitrev_class = 5;
/// `int32_t`
pub const DIGITREV_INT32: digitrev_class = 6;
/// `uint32_t`
pub const DIGITREV_UINT32: digitrev_class = 7;
/// `int64_t`
pub const DIGITREV_INT64: digitrev_class = 8;
/// `uint64_t`
pub const DIGITREV_UINT64: digitrev_class = 9;

pub(super) fn class_of(code: digitrev_class) -> Result<Class, Code> {
    Ok(match code {
        DIGITREV_DOUBLE => Class::Double,
        DIGITREV_SINGLE => Class::Single,
        DIGITREV_INT8 => Class::Int8,
        DIGITREV_UINT8 => Class::Uint8,
        DIGITREV_INT16 => Class::Int16,
        DIGITREV_UINT16 => Class::Uint16,
        DIGITREV_INT32 => Class::Int32,
        DIGITREV_UINT32 => Class::Uint32,
        DIGITREV_INT64 => Class::Int64,
        DIGITREV_UINT64 => Class::Uint64,
        _ => return Err(Code(DIGITREV_BAD_TYPE)),
    })
}

impl Code {
    pub(super) fn message(self) -> &'static std::ffi::CStr {
        match self.0 {
            DIGITREV_OK => c"success",
            DIGITREV_NULL_POINTER => c"a pointer is null",
            DIGITREV_MISALIGNED => c"a pointer is not aligned for its type",
            DIGITREV_OVERLAP => c"the source and the destination overlap",
            DIGITREV_BAD_TYPE => c"the class is unknown, or the element width is 0",
            DIGITREV_PANIC => c"internal error in the digitrev library",
            code => match ERRORS.iter().find(|entry| entry.1 == code) {
                Some((error, _)) => error.message(),
                None => c"unknown result code",
            },
        }
    }
}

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
    status(guard(|| {
        if width == 0 {
            return Err(Code(DIGITREV_BAD_TYPE));
        }
        // SAFETY: the caller's promise.
        let reversal = Reversal::fitting(n, unsafe { boundary::input(radices, radix_count) }?)?;
        let mut order = Order::new(width);
        let bytes = order.keep(inner)?.reverse(&reversal)?.keep(outer)?.bytes();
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
            let reversal = Reversal::fitting(n, boundary::input(radices, radix_count)?)?;
            with_type!(class_of(r#type)?, T => {
                let start = boundary::input(start.cast::<T>(), 1)?[0];
                Ok(reversal.write_indices(start, boundary::output(dst, dst_bytes, n, &[])?)?)
            })
        }
    }))
}
