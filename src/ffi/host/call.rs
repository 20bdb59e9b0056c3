//! What a gateway tells the library.

use crate::ffi::boundary;
use crate::ffi::codes::{Code, class_of, digitrev_class};
use crate::host::{Dialect, Function, Kind, Range, Value};
use std::ffi::{CStr, c_char, c_void};

/// No function takes more inputs.
pub const DIGITREV_HOST_MAX_INPUTS: usize = 3;
/// A longer argument, other than X, is refused. Its data is not worth fetching.
pub const DIGITREV_HOST_MAX_LIST: usize = 4096;
const _: () = assert!(DIGITREV_HOST_MAX_LIST == crate::host::MAX_LIST);

/// A class: dense logical.
pub const DIGITREV_HOST_LOGICAL: digitrev_class = 100;
/// A class: dense char.
pub const DIGITREV_HOST_CHAR: digitrev_class = 101;
/// A class: whatever only the host can index.
pub const DIGITREV_HOST_OTHER: digitrev_class = 102;

/// The elements of a dense array. A complex one has its two parts side by side.
#[repr(C)]
pub struct digitrev_host_elements {
    pub data: *mut c_void,
    pub bytes: usize,
}

/// One argument. Unused fields are zero.
#[repr(C)]
pub struct digitrev_host_value {
    pub class_code: digitrev_class,
    /// For `DIGITREV_HOST_OTHER`, and for an object that the gateway has turned into its value.
    pub class_name: *const c_char,
    pub is_complex: bool,
    /// Also if the gateway has written its elements out.
    pub is_sparse: bool,
    pub size: *const f64,
    pub ndims: usize,
    /// Whether its class may overload `size`, `numel` and the parentheses.
    pub is_object: bool,
    /// For an object: what `numel` returned (1 if it failed), then 1. That is a size too.
    pub numel_by_one: [f64; 2],
    /// Bytes per element of `elements.data`.
    pub width: usize,
    /// Those of real data may be left out, as they are not needed for a plan.
    pub elements: digitrev_host_elements,
    /// Whether it is a lazy row of doubles, which the next three describe.
    pub is_range: bool,
    pub first: f64,
    pub step: f64,
    pub last: f64,
}

/// One call of a function.
#[repr(C)]
pub struct digitrev_host_call {
    pub function: Function,
    /// Whether to follow MATLAB's toolbox, and not Octave's.
    pub as_matlab: bool,
    pub inputs: usize,
    pub outputs: usize,
    pub first_output_ignored: bool,
    pub arguments: [digitrev_host_value; DIGITREV_HOST_MAX_INPUTS],
}

impl digitrev_host_call {
    pub fn dialect(&self) -> Dialect {
        if self.as_matlab { Dialect::Matlab } else { Dialect::Octave }
    }
}

impl digitrev_host_elements {
    /// # Safety
    /// The pointer is valid for `bytes`.
    #[inline(always)]
    pub unsafe fn get(&self) -> Result<&[u8], Code> {
        // SAFETY: the caller's promise.
        unsafe { boundary::input(self.data.cast(), self.bytes) }
    }
}

impl digitrev_host_value {
    /// # Safety
    /// The pointers are valid for their sizes.
    #[inline(always)]
    pub unsafe fn get(&self) -> Result<Value<'_>, Code> {
        let &Self { width, first, step, last, .. } = self;
        // SAFETY: the caller's promise.
        unsafe {
            let data = self.elements.get()?;
            let size = boundary::input(self.size, self.ndims)?;
            let numel = self.is_object.then_some(self.numel_by_one[0]);
            let is_sized_by_numel = Value::numel_outranks(numel, size);
            Ok(Value {
                kind: match self.class_code {
                    DIGITREV_HOST_LOGICAL => Kind::Logical,
                    DIGITREV_HOST_CHAR => Kind::Char,
                    DIGITREV_HOST_OTHER if !self.class_name.is_null() => {
                        Kind::Other(CStr::from_ptr(self.class_name))
                    }
                    code => Kind::Numeric(class_of(code)?),
                },
                was_converted: self.class_code != DIGITREV_HOST_OTHER && !self.class_name.is_null(),
                complex: self.is_complex,
                sparse: self.is_sparse,
                size: if is_sized_by_numel { &self.numel_by_one } else { size },
                numel,
                is_sized_by_numel,
                width,
                data,
                range: self.is_range.then_some(Range { first, step, last }),
            })
        }
    }
}
