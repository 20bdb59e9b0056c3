//! The function that reverses the digits of values.

use super::arguments::{self, Base};
use super::failure::{Cause, Failure, inexact};
use super::recipe::Recipe;
use super::value::{Kind, Value};
use crate::class::{Class, Number, Numeric};
use crate::kernel;
use crate::radices::Radices;
use crate::values::digits_for;
use std::{mem::MaybeUninit, ops::RangeInclusive};

const OR_THE_WORD: &str = "or 'significant' to reverse each number without leading zeros";
const WITH_A_THIRD_ARGUMENT: &str =
    " if K or 'significant' is given; for mixed radices, use digitrevint(V, R)";

pub fn plan(v: &Value, r: &Value, k: Option<&Value>) -> Result<Recipe, Failure> {
    let (Kind::Numeric(class), false) = (v.kind, v.complex) else {
        let advice = match v.kind {
            _ if v.sparse && !v.complex => "; use full(double(V))",
            Kind::Logical | Kind::Char if v.is_vector() && !v.is_row() => {
                "; to mirror a column of bits or digits, use flipud(V)"
            }
            Kind::Logical | Kind::Char => "; to mirror a row of bits or digits, use fliplr(V)",
            _ => "",
        };
        let text = format!("V is {v}, but must be a full, real, numeric array{advice}");
        return Err(Cause::BadValue.with(text));
    };
    let base = match k {
        // Without its 1s, this list would be a single radix, which needs K.
        None if arguments::radices_besides_ones(r) == Some(1) => {
            return Err(arguments::padded_with_ones(r, "digitrevint(V, R(R > 1), 1)"));
        }
        None => Base::new(r)?,
        Some(_) => Base::Repeated(Base::single(r, WITH_A_THIRD_ARGUMENT)?),
    };
    let repeats = match (base, k) {
        (Base::Repeated(radix), None) => {
            let text = format!(
                "R is the single radix {radix}, so it needs the number of digits K, {OR_THE_WORD}"
            );
            return Err(Cause::BadDigitCount.with(text));
        }
        (Base::Repeated(radix), Some(k)) if k.kind == Kind::Char => {
            if k.text().as_deref() == Some("significant") {
                return Ok(Recipe::ReversedSignificant(class, radix.to_u64()));
            }
            let text = format!("K is {k}, but must be the number of digits, {OR_THE_WORD}");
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
    let digits_in =
        |class| digits_for(class, list().flatten(), repeats).ok().filter(|_| !is_too_wide);
    digits_in(class).map(|radices| Recipe::ReversedValues(class, radices)).ok_or_else(|| {
        let subject = format!("R is {r}{}", k.map_or(String::new(), |k| format!(" and K is {k}")));
        let largest = digits_in(Class::Uint64).map(Radices::largest);
        let holds_them =
            |wider: &&Class| largest.is_some_and(|most| wider.exact_range().contains(&most.into()));
        let wider = class.wider().iter().find(holds_them);
        match largest.and_then(|largest| as_signed_words(v, class, k.is_some(), largest)) {
            Some((unsigned, call)) => inexact(&subject, class, Some(unsigned), &call),
            None => inexact(&subject, class, wider, "fewer or smaller digits"),
        }
    })
}

/// If digits that count to `largest` fill a signed word, sign and all: the unsigned class of its
/// size, and the call that goes by way of that. No wider class would take a negative word.
fn as_signed_words(
    v: &Value,
    class: Class,
    has_k: bool,
    largest: u64,
) -> Option<(&'static Class, String)> {
    let (name, digits) = (class.name(), if has_k { "R, K" } else { "R" });
    let unsigned = Class::ALL.iter().find(|other| other.name().strip_prefix('u') == Some(name))?;
    let through =
        |v| format!("typecast(digitrevint(typecast({v}, 'u{name}'), {digits}), '{name}')");
    // `typecast` takes only vectors.
    let call = match v.is_vector() {
        true => through("V"),
        false => format!("reshape({}, size(V))", through("V(:)")),
    };
    (*unsigned.exact_range().end() == largest.into()).then_some((unsigned, call))
}

/// The elements are checked as they are reversed, as a pass of its own would take as long again.
pub fn write<T: kernel::Reversible + Numeric>(
    radices: Radices,
    v: &[T],
    out: &mut [MaybeUninit<T>],
) -> Result<(), Failure> {
    if kernel::reverse_values(radices, v, kernel::Output::fresh(out)) {
        return Ok(());
    }
    let place = kernel::first_misfit(radices, v).expect("the kernel has seen one");
    let (largest, bits) = (i128::from(radices.largest()), radices.iter().count());
    if !radices.is_binary() {
        let advice = "to keep minus signs, reverse abs(V), and multiply the result by sign(V)";
        return Err(misfit(place, v, -largest..=largest, advice));
    }
    // In a word of bits the sign is one of them. Only an int64 has more than a double holds.
    let unsigned = match bits {
        ..=53 => format!("mod(double(V), 2^{bits})"),
        _ => format!("bitand(V, bitshift(intmax('int64'), {}))", bits as i32 - 63),
    };
    let advice = format!("for two's complement words, use digitrevint({unsigned}, 2, {bits})");
    Err(misfit(place, v, -(largest + 1) / 2..=largest, &advice))
}

/// The error for an element of `V` that is not a whole number from 0 to the end of `signed`. It gives
/// the `advice` if all the elements are within `signed`, so that minus signs are the only fault.
#[cold]
pub fn misfit<T: Numeric>(
    place: usize,
    v: &[T],
    signed: RangeInclusive<i128>,
    advice: &str,
) -> Failure {
    let fits = |element: &T| matches!(element.to_number(), Number::Whole(whole) if signed.contains(&whole));
    let advice = if v.iter().all(fits) { format!("; {advice}") } else { String::new() };
    let largest = signed.end();
    Cause::BadValue.with(format!(
        "V({}) is {}, but must be a whole number from 0 to {largest}{advice}",
        place + 1,
        v[place].to_number()
    ))
}
