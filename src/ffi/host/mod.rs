//! The C ABI between the library and its own gateways. The library calls nothing back.

mod call;
mod plan;

use super::boundary::{self, guard};
use super::codes::Code;
use crate::class::with_type;
use crate::host::{Call, Cause, Failure, Function, Plan, Recipe, digitrevint, significant};
use crate::{Error, kernel, sys};
use arrayvec::ArrayVec;
use call::*;
use plan::*;
use std::ffi::c_int;
use std::mem::MaybeUninit;

/// Raise this with any change to this interface.
pub const DIGITREV_HOST_REVISION: c_int = 8;

/// The `DIGITREV_HOST_REVISION` that the library was built with.
#[unsafe(no_mangle)]
pub extern "C" fn digitrev_host_revision() -> c_int {
    DIGITREV_HOST_REVISION
}

/// Whether that argument is the array to work on, and not a short parameter.
#[unsafe(no_mangle)]
pub extern "C" fn digitrev_host_is_data(function: Function, position: usize) -> bool {
    guard(|| Ok::<_, Code>(function.is_data(position))).unwrap_or(false)
}

/// Checks a call. Returns true and sets `plan`, or returns false and sets `error`.
///
/// # Safety
/// The pointers in `call` are valid for their sizes, and `plan` is writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_host_check(
    call: &digitrev_host_call,
    plan: *mut digitrev_host_plan,
    error: &mut MaybeUninit<digitrev_host_error>,
) -> bool {
    reporting(call, error, || {
        let &digitrev_host_call { inputs, outputs, first_output_ignored, .. } = call;
        let (function, dialect) = (call.function, call.dialect());
        let mut arguments = ArrayVec::<_, DIGITREV_HOST_MAX_INPUTS>::new();
        for argument in call.arguments.iter().take(inputs) {
            // SAFETY: the caller's promise.
            arguments.push(unsafe { argument.get() }?);
        }
        let call = Call {
            function,
            dialect,
            arguments: &arguments,
            inputs,
            outputs,
            first_output_ignored,
        };
        let mut indexing = None;
        let Plan { result, index } = Plan::new(&call, &mut indexing)?;
        // SAFETY: the caller's promise. Member by member, as the last is large and seldom needed.
        unsafe {
            (&raw mut (*plan).result).write(digitrev_host_recipe::new(result));
            (&raw mut (*plan).index).write(digitrev_host_recipe::new(index));
            if let Some(indexing) = indexing {
                (*plan).indexing.write(digitrev_host_indexing::new(indexing));
            }
        }
        Ok(())
    })
}

/// Writes all of a transformed or generated array into the fresh memory `to`. Only a transformed
/// one needs `from`. Returns true, or returns false and sets `error`.
///
/// # Safety
/// The library made `recipe`, and the pointers in `from` and `to` are valid for their sizes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_host_fill(
    call: &digitrev_host_call,
    recipe: &digitrev_host_recipe,
    from: Option<&digitrev_host_elements>,
    to: &digitrev_host_elements,
    error: &mut MaybeUninit<digitrev_host_error>,
) -> bool {
    // SAFETY: the caller's promise.
    reporting(call, error, || unsafe {
        match (recipe.get(), from) {
            (Recipe::Generated(sequence), _) => with_type!(sequence.class, T => {
                let out = boundary::output::<T>(to.data, to.bytes, sequence.len(), &[])?;
                sys::prepare_fresh(out);
                sequence.write(out);
            }),
            (Recipe::Permuted(order), Some(from)) => {
                let src = from.get()?;
                let dst = boundary::output(to.data, to.bytes, order.bytes(), &[src])?;
                sys::prepare_fresh(dst);
                kernel::permute(&order, src, kernel::Output::fresh(dst));
            }
            (Recipe::ReversedValues(class, radices), Some(from)) => with_type!(class, T => {
                let (v, out) = values_and_output::<T>(from, to)?;
                digitrevint::write(radices, v, out)?;
            }),
            (Recipe::ReversedSignificant(class, radix), Some(from)) => with_type!(class, T => {
                let (v, out) = values_and_output::<T>(from, to)?;
                significant::write(radix, v, out)?;
            }),
            _ => return Err(Code::from(Error::BadBuffer).into()),
        }
        Ok(())
    })
}

/// The real numbers in `from`, and as many places in the fresh memory `to`.
///
/// # Safety
/// The pointers in both are valid for their sizes during `'a`.
unsafe fn values_and_output<'a, T>(
    from: &digitrev_host_elements,
    to: &digitrev_host_elements,
) -> Result<(&'a [T], &'a mut [MaybeUninit<T>]), Code> {
    let count = from.bytes / size_of::<T>();
    // SAFETY: `from` holds `count` elements, and `to` its bytes.
    let (values, out) = unsafe { boundary::input_and_output(from.data, to.data, to.bytes, count) }?;
    sys::prepare_fresh(out);
    Ok((values, out))
}

/// Sets `recipe` to that of the subscript at a place below `indexing->subscripts`. Returns true, or
/// returns false and sets `error`.
///
/// # Safety
/// The library made `indexing`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_host_subscript(
    call: &digitrev_host_call,
    indexing: &digitrev_host_indexing,
    place: usize,
    recipe: &mut MaybeUninit<digitrev_host_recipe>,
    error: &mut MaybeUninit<digitrev_host_error>,
) -> bool {
    reporting(call, error, || {
        // SAFETY: the caller's promise.
        recipe.write(digitrev_host_recipe::new(unsafe { indexing.get() }.subscript(place)));
        Ok(())
    })
}

/// Takes what indexing `x` gave, or null, and sets `indexing` to the next step. Returns true, or
/// returns false and sets `error`.
///
/// # Safety
/// The library made `indexing`, and the pointers in `x` and `result` are valid for their sizes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn digitrev_host_review(
    call: &digitrev_host_call,
    indexing: &mut digitrev_host_indexing,
    x: &digitrev_host_value,
    result: Option<&digitrev_host_value>,
    error: &mut MaybeUninit<digitrev_host_error>,
) -> bool {
    reporting(call, error, || {
        // SAFETY: the caller's promise.
        let (mut step, x, result) =
            unsafe { (indexing.get(), x.get()?, result.map(|result| result.get()).transpose()?) };
        if step.review(&x, result.as_ref())? {
            *indexing = digitrev_host_indexing::new(step);
        } else {
            indexing.subscripts = 0;
        }
        Ok(())
    })
}

/// Runs `body`, and turns its failure or panic into `error`.
#[inline(always)]
fn reporting(
    call: &digitrev_host_call,
    error: &mut MaybeUninit<digitrev_host_error>,
    body: impl FnOnce() -> Result<(), Failure>,
) -> bool {
    // Putting a failure into words may panic too.
    let outcome = guard(|| {
        let Err(failure) = guard(body) else { return Ok(true) };
        error.write(digitrev_host_error::new(&failure, call.function, call.dialect()));
        Ok::<_, Code>(false)
    });
    outcome.unwrap_or_else(|_| {
        error.write(digitrev_host_error::WORDLESS);
        false
    })
}

impl From<Code> for Failure {
    fn from(code: Code) -> Self {
        Cause::Internal.with(code.message().to_string_lossy())
    }
}

#[test]
fn a_panic_becomes_an_internal_error() {
    let failure = guard::<(), Failure>(|| panic!("a planted fault")).unwrap_err();
    let identifier = failure.identifier(Function::Vdro, crate::host::Dialect::Octave);
    assert_eq!(identifier, "digitrev:internal");
}
