//! `digitrevint(v, r, 'significant')`: each number's digits reversed, without its leading zeros.

use super::digitrevint::misfit;
use super::failure::{Failure, inexact};
use crate::class::{Number, Numeric};
use std::mem::MaybeUninit;

/// No radix stands for one beyond 64 bits, in which every number is a single digit.
pub fn write<T: Numeric>(
    radix: Option<u64>,
    v: &[T],
    out: &mut [MaybeUninit<T>],
) -> Result<(), Failure> {
    let largest = *T::CLASS.exact_range().end();
    for (place, (element, slot)) in v.iter().zip(out).enumerate() {
        let Some(whole) =
            element.to_number().to_u64().filter(|&whole| i128::from(whole) <= largest)
        else {
            let advice =
                "to keep minus signs, use sign(V) .* digitrevint(abs(V), R, 'significant')";
            return Err(misfit(place, v, -largest..=largest, advice));
        };
        let result = reversed(whole, radix);
        if result > largest as u128 {
            return Err(too_large(place, radix, v));
        }
        slot.write(T::from_number(Number::Whole(result as i128)));
    }
    Ok(())
}

/// The result has no more digits than `rest`, so it is less than `rest · radix`.
fn reversed(mut rest: u64, radix: Option<u64>) -> u128 {
    let Some(radix) = radix else { return rest.into() };
    let mut so_far = 0;
    while rest > 0 {
        (rest, so_far) = (rest / radix, so_far * u128::from(radix) + u128::from(rest % radix));
    }
    so_far
}

/// The error for the element at `place`, with a class that would hold every element's result.
#[cold]
fn too_large<T: Numeric>(place: usize, radix: Option<u64>, v: &[T]) -> Failure {
    let result_of =
        |element: &T| element.to_number().to_u64().map_or(0, |whole| reversed(whole, radix));
    let most = v.iter().map(result_of).max().unwrap_or(0);
    let wider = T::CLASS.wider().iter().find(|wider| most <= *wider.exact_range().end() as u128);
    let (value, result) = (v[place].to_number(), result_of(&v[place]));
    let subject = format!("V({}) is {value}, whose reversal is {result}", place + 1);
    inexact(&subject, T::CLASS, wider, "values with fewer digits")
}
