//! The C ABI between the library and its own gateways.

use super::boundary::{self, guard};
use super::codes::{Code, class_of, digitrev_class};
use crate::class::with_type;
use crate::host::{Call, Cause, Dialect, Failure, Function, Kind, Part, Range, Value};
use crate::{Error, kernel, sys};
use arrayvec::ArrayVec;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::mem::MaybeUninit;

/// Raise this with any change to this interface.
pub const DIGITREV_HOST_REVISION: c_int = 1;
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

/// The functions. Those up to `DIGITREV_HOST_DIGITREV` take an array X first.
#[repr(C)]
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "made by the gateways")]
pub enum digitrev_host_function {
    DIGITREV_HOST_BITREVORDER,
    DIGITREV_HOST_DIGITREVORDER,
    DIGITREV_HOST_DIGITREV,
    DIGITREV_HOST_DFP,
    DIGITREV_HOST_VDRO,
    DIGITREV_HOST_MKCAPF,
    DIGITREV_HOST_MKFPERM,
}

/// One argument. Unused fields are zero.
#[repr(C)]
pub struct digitrev_host_value {
    pub class_code: digitrev_class,
    /// For `DIGITREV_HOST_OTHER`.
    pub class_name: *const c_char,
    pub is_complex: bool,
    pub size: *const f64,
    pub ndims: usize,
    /// Bytes per element of `data`.
    pub width: usize,
    /// A real X needs its data only for `digitrev_host_fill`.
    pub data: *const c_void,
    /// The imaginary parts, if they are not in `data`.
    pub imaginary: *const c_void,
    /// The size of `data`, and of `imaginary`.
    pub bytes: usize,
    /// Whether it is a lazy row of doubles, which the next three describe.
    pub is_range: bool,
    pub first: f64,
    pub step: f64,
    pub last: f64,
}

/// One call of a function.
#[repr(C)]
pub struct digitrev_host_call {
    pub function: digitrev_host_function,
    /// Whether to follow MATLAB's toolbox, and not Octave's.
    pub as_matlab: bool,
    pub inputs: usize,
    pub outputs: usize,
    pub first_output_ignored: bool,
    pub arguments: [digitrev_host_value; DIGITREV_HOST_MAX_INPUTS],
}

/// How a gateway makes an array.
#[repr(C)]
pub enum digitrev_host_way {
    /// Any cheap value will do.
    DIGITREV_HOST_UNUSED,
    /// X itself.
    DIGITREV_HOST_SAME,
    /// Allocate an array like X, and have it filled.
    DIGITREV_HOST_PERMUTED,
    /// Allocate a real `rows` by `columns` array of `class_code`, and have it filled.
    DIGITREV_HOST_GENERATED,
    /// Index X with parts 2 to `subscripts` + 1.
    DIGITREV_HOST_INDEXED,
    /// The subscript `:`.
    DIGITREV_HOST_COLON,
}

/// One array of a result.
#[repr(C)]
pub struct digitrev_host_part {
    pub way: digitrev_host_way,
    pub class_code: digitrev_class,
    pub rows: usize,
    pub columns: usize,
    pub subscripts: usize,
}

/// An error for the gateway to raise, once the library has returned.
#[repr(C)]
pub struct digitrev_host_error {
    pub identifier: [c_char; 64],
    pub message: [c_char; 512],
}

/// The `DIGITREV_HOST_REVISION` that the library was built with.
#[unsafe(no_mangle)]
pub extern "C" fn digitrev_host_revision() -> c_int {
    DIGITREV_HOST_REVISION
}

/// Checks a call, and says how to make part `index` of its result: 0 and 1 are the outputs.
/// Returns true and sets `part`, or returns false and sets `error`.
///
/// # Safety
/// The pointers in `call` are valid for their sizes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_host_plan(
    call: &digitrev_host_call,
    index: usize,
    part: &mut MaybeUninit<digitrev_host_part>,
    error: &mut MaybeUninit<digitrev_host_error>,
) -> bool {
    let plan = |call: &Call| {
        let planned = call.part(index)?;
        if index == 0 {
            call.check_memory(&planned)?;
        }
        part.write(describe(&planned));
        Ok(())
    };
    // SAFETY: the caller's promise.
    unsafe { with_call(call, error, plan) }
}

/// Writes all of a permuted or generated part into fresh memory. `imaginary` is for an X that has
/// such parts apart. Returns true, or returns false and sets `error`.
///
/// # Safety
/// The pointers in `call` are valid for their sizes, and the outputs for `bytes` each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_host_fill(
    call: &digitrev_host_call,
    index: usize,
    data: *mut c_void,
    imaginary: *mut c_void,
    bytes: usize,
    error: &mut MaybeUninit<digitrev_host_error>,
) -> bool {
    let fill = |call: &Call| match call.part(index)? {
        Part::Generated(sequence) => with_type!(sequence.class, T => {
            // SAFETY: the caller's promise.
            let out = unsafe { boundary::output::<T>(data, bytes, sequence.len(), &[]) }?;
            sys::prepare_fresh(out);
            sequence.write(out);
            Ok(())
        }),
        Part::Permuted => {
            let (order, x) = (call.order()?, &call.arguments[0]);
            let planes = [(x.data, data), (x.imaginary, imaginary)];
            for &(src, dst) in &planes[..if x.imaginary.is_empty() { 1 } else { 2 }] {
                let src = kernel::as_input(src);
                // SAFETY: the caller's promise.
                let dst = unsafe { boundary::output(dst, bytes, order.bytes(), &[src]) }?;
                sys::prepare_fresh(dst);
                kernel::permute(&order, src, dst);
            }
            Ok(())
        }
        _ => Err(Code::from(Error::BadBuffer).into()),
    };
    // SAFETY: the caller's promise.
    unsafe { with_call(call, error, fill) }
}

impl From<Code> for Failure {
    fn from(code: Code) -> Self {
        Cause::Internal.with(code.message().to_string_lossy())
    }
}

fn describe(part: &Part) -> digitrev_host_part {
    use digitrev_host_way::*;
    let plain = |way| digitrev_host_part { way, class_code: 0, rows: 0, columns: 0, subscripts: 0 };
    match part {
        Part::Unused => plain(DIGITREV_HOST_UNUSED),
        Part::Same => plain(DIGITREV_HOST_SAME),
        Part::Permuted => plain(DIGITREV_HOST_PERMUTED),
        Part::Colon => plain(DIGITREV_HOST_COLON),
        &Part::Indexed(subscripts) => {
            digitrev_host_part { subscripts, ..plain(DIGITREV_HOST_INDEXED) }
        }
        Part::Generated(sequence) => digitrev_host_part {
            class_code: sequence.class as digitrev_class,
            rows: sequence.size[0],
            columns: sequence.size[1],
            ..plain(DIGITREV_HOST_GENERATED)
        },
    }
}

/// Runs `body` on the call, and turns its failure or panic into `error`.
///
/// # Safety
/// The pointers in `call` are valid for their sizes.
unsafe fn with_call(
    call: &digitrev_host_call,
    error: &mut MaybeUninit<digitrev_host_error>,
    body: impl FnOnce(&Call) -> Result<(), Failure>,
) -> bool {
    let &digitrev_host_call { inputs, outputs, first_output_ignored, .. } = call;
    let function = Function::ALL[call.function as usize];
    let dialect = if call.as_matlab { Dialect::Matlab } else { Dialect::Octave };
    let outcome = guard(|| {
        let mut arguments = ArrayVec::<_, DIGITREV_HOST_MAX_INPUTS>::new();
        for argument in call.arguments.iter().take(inputs) {
            // SAFETY: passed on from the caller.
            arguments.push(unsafe { value_of(argument) }?);
        }
        body(&Call {
            function,
            dialect,
            arguments: &arguments,
            inputs,
            outputs,
            first_output_ignored,
        })
    });
    if let Err(failure) = &outcome {
        error.write(digitrev_host_error {
            identifier: c_string(failure.identifier(function, dialect)),
            message: c_string(&failure.message(function)),
        });
    }
    outcome.is_ok()
}

/// # Safety
/// The pointers in `value` are valid for their sizes.
unsafe fn value_of(value: &digitrev_host_value) -> Result<Value<'_>, Code> {
    let &digitrev_host_value { width, bytes, first, step, last, .. } = value;
    let imaginary_bytes = if value.imaginary.is_null() { 0 } else { bytes };
    // SAFETY: the caller's promise.
    unsafe {
        Ok(Value {
            kind: match value.class_code {
                DIGITREV_HOST_LOGICAL => Kind::Logical,
                DIGITREV_HOST_CHAR => Kind::Char,
                DIGITREV_HOST_OTHER if !value.class_name.is_null() => {
                    Kind::Other(CStr::from_ptr(value.class_name))
                }
                code => Kind::Numeric(class_of(code)?),
            },
            complex: value.is_complex,
            size: boundary::input(value.size, value.ndims)?,
            width,
            data: boundary::input(value.data.cast(), bytes)?,
            imaginary: boundary::input(value.imaginary.cast(), imaginary_bytes)?,
            range: value.is_range.then_some(Range { first, step, last }),
        })
    }
}

/// As much of `text` as fits with a terminator, cut between characters.
fn c_string<const N: usize>(text: &str) -> [c_char; N] {
    let end = (0..N).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    std::array::from_fn(|at| if at < end { text.as_bytes()[at] as c_char } else { 0 })
}
