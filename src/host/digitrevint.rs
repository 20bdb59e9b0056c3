//! The function that reverses the digits of values.

use super::arguments::{self, Base};
use super::failure::{Cause, Failure};
use super::recipe::Recipe;
use super::value::{Kind, Value};
use crate::class::{Class, Number, Numeric};
use crate::kernel;
use crate::radices::Radices;
use crate::values::digits_for;
use std::mem::MaybeUninit;

pub fn plan(v: &Value, r: &Value, k: Option<&Value>) -> Result<Recipe, Failure> {
    let (Kind::Numeric(class), false) = (v.kind, v.complex) else {
        return Err(
            Cause::BadValue.with(format!("V is {v}, but must be a full, real, numeric array"))
        );
    };
    let repeats = match (Base::new(r, k.is_none())?, k) {
        (Base::Repeated(radix), None) => {
            let text = format!("R is the single radix {radix}, so it needs the number of digits K");
            return Err(Cause::BadDigitCount.with(text));
        }
        (_, k) => k.map_or(Ok(1), arguments::digit_count)?,
    };
    // The one radix that a class can hold every digit of, but not the radix itself.
    if (class, r.number(), repeats) == (Class::Uint64, Some(Number::Whole(1 << 64)), 1) {
        return Ok(Recipe::Same);
    }
    let list = || arguments::elements(r).map(Number::to_u64);
    let is_too_wide = repeats > 0 && list().any(|radix| radix.is_none());
    match digits_for(class, list().flatten(), repeats) {
        Ok(radices) if !is_too_wide => Ok(Recipe::ReversedValues(class, radices)),
        _ => Err(Cause::Inexact.with(format!(
            "R is {r}{}, but {} counts exactly only up to {}; use a wider class or fewer digits",
            k.map_or(String::new(), |k| format!(" and K is {k}")),
            class.name(),
            class.exact_range().end(),
        ))),
    }
}

/// The elements are checked as they are reversed, as a pass of its own would take as long again.
pub fn write<T: kernel::Value + Numeric>(
    radices: Radices,
    v: &[T],
    out: &mut [MaybeUninit<T>],
) -> Result<(), Failure> {
    if kernel::reverse_values(radices, v, out) {
        return Ok(());
    }
    let place = kernel::first_misfit(radices, v).expect("the kernel has seen one");
    let (value, largest) = (v[place].to_number(), radices.largest());
    let text =
        format!("V({}) is {value}, but must be a whole number from 0 to {largest}", place + 1);
    Err(Cause::BadValue.with(text))
}
