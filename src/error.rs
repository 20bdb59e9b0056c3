//! What can go wrong in a call to the library.

use std::{ffi::CStr, fmt};

/// Why a call was refused. The destination is untouched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
// A word, as a `Result` with a single byte in it is slow to copy.
#[repr(usize)]
pub enum Error {
    /// A radix is less than 2.
    BadRadix,
    /// The length is not a power of the radix, or not the product of the radices.
    BadLength,
    /// A size does not fit in the address space.
    Overflow,
    /// A buffer's size does not fit the array's shape.
    BadBuffer,
    /// The element type cannot hold every index exactly.
    Inexact,
}

impl Error {
    pub(crate) fn message(self) -> &'static CStr {
        match self {
            Self::BadRadix => c"a radix is less than 2",
            Self::BadLength => {
                c"the length is neither a power of the radix nor the product of the radices"
            }
            Self::Overflow => c"a size does not fit in the address space",
            Self::BadBuffer => c"a buffer's size does not fit the array's shape",
            Self::Inexact => c"the element type cannot hold every index exactly",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message().to_string_lossy())
    }
}

impl std::error::Error for Error {}
