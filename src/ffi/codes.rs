//! The numbers by which C knows results and classes.

use crate::Error;
use crate::class::Class;
use std::ffi::{CStr, c_int};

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
/// The class cannot hold every result exactly.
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
/// A value is negative, not whole, or too large for the digits.
pub const DIGITREV_BAD_VALUE: digitrev_status = 11;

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

pub fn class_of(code: digitrev_class) -> Result<Class, Code> {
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

/// A result code other than `DIGITREV_OK`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Code(pub digitrev_status);

/// The library's errors, with their codes.
const ERRORS: [(Error, digitrev_status); 5] = [
    (Error::BadRadix, DIGITREV_BAD_RADIX),
    (Error::BadLength, DIGITREV_BAD_LENGTH),
    (Error::Overflow, DIGITREV_OVERFLOW),
    (Error::BadBuffer, DIGITREV_SHORT_BUFFER),
    (Error::Inexact, DIGITREV_INEXACT),
];

impl From<Error> for Code {
    fn from(error: Error) -> Self {
        Self(ERRORS.iter().find(|entry| entry.0 == error).map_or(DIGITREV_PANIC, |entry| entry.1))
    }
}

impl Code {
    pub fn message(self) -> &'static CStr {
        match self.0 {
            DIGITREV_OK => c"success",
            DIGITREV_NULL_POINTER => c"a pointer is null",
            DIGITREV_MISALIGNED => c"a pointer is not aligned for its type",
            DIGITREV_OVERLAP => c"the source and the destination overlap",
            DIGITREV_BAD_TYPE => c"the class is unknown, or the element width is 0",
            DIGITREV_BAD_VALUE => crate::values::BAD_VALUE,
            DIGITREV_PANIC => c"internal error in the digitrev library",
            code => match ERRORS.iter().find(|entry| entry.1 == code) {
                Some((error, _)) => error.message(),
                None => c"unknown result code",
            },
        }
    }
}
