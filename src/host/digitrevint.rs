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
        let (wider, instead) =
            match largest.and_then(|largest| as_signed_words(v, class, k.is_some(), largest)) {
                Some((unsigned, call)) => (Some(unsigned), call),
                None => (wider, "fewer or smaller digits".into()),
            };
        let wider = wider.map(|&wider| with_its_condition(wider, class));
        inexact(&subject, class, wider.as_deref(), &instead)
    })
}

/// The name of a class to convert `V` to. The elements have not been seen yet, and the hosts round or
/// saturate in silence, so it says which would not survive.
fn with_its_condition(wider: Class, class: Class) -> String {
    let is_signed = |class: Class| *class.exact_range().start() < 0;
    let is_float = |class| matches!(class, Class::Double | Class::Single);
    let condition = match class {
        _ if is_float(class) && !is_float(wider) => " (if V has whole numbers from 0)",
        _ if is_signed(class) && !is_signed(wider) => " (if V has no negative number)",
        _ => "",
    };
    format!("{}{condition}", wider.name())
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
    let (signed, advice) = if radices.is_binary() {
        // In a word of bits the sign is one of them. Only an int64 has more than a double holds.
        let unsigned = match bits {
            ..=53 => format!("mod(double(V), 2^{bits})"),
            _ => format!("bitand(V, bitshift(intmax('int64'), {}))", bits as i32 - 63),
        };
        let advice =
            format!("; for two's complement words, use digitrevint({unsigned}, 2, {bits})");
        (-(largest + 1) / 2..=largest, advice)
    } else {
        let advice = "; to keep minus signs, reverse abs(V), and multiply the result by sign(V)";
        (-largest..=largest, advice.into())
    };
    // The advice is right only if minus signs are the only fault.
    let is_signed = |element: &T| matches!(element.to_number(), Number::Whole(whole) if signed.contains(&whole));
    Err(misfit(place, v, 0..=largest, if v.iter().all(is_signed) { &advice } else { "" }))
}

/// The error for an element of `V` that is not a whole number in the range. The `advice` ends it.
#[cold]
pub fn misfit<T: Numeric>(
    place: usize,
    v: &[T],
    range: RangeInclusive<i128>,
    advice: &str,
) -> Failure {
    let (lowest, highest) = range.into_inner();
    Cause::BadValue.with(format!(
        "V({}) is {}, but must be a whole number from {lowest} to {highest}{advice}",
        place + 1,
        v[place].to_number()
    ))
}
