//! `digitrevint(v, r, 'significant')`: each number's digits reversed, without its leading zeros and
//! with its sign.

use super::digitrevint::misfit;
use super::failure::{Failure, inexact};
use crate::class::{Class, Number, Numeric};
use std::mem::MaybeUninit;
use std::ops::RangeInclusive;

/// No radix stands for one beyond 64 bits, in which every number is a single digit.
pub fn write<T: Numeric>(
    radix: Option<u64>,
    v: &[T],
    out: &mut [MaybeUninit<T>],
) -> Result<(), Failure> {
    let range = T::CLASS.exact_range();
    for (place, (element, slot)) in v.iter().zip(out).enumerate() {
        let result = Reversal::of(*element, radix).and_then(|reversal| reversal.within(&range));
        let Some(result) = result else { return Err(refusal(place, radix, v)) };
        slot.write(T::from_number(Number::Whole(result)));
    }
    Ok(())
}

/// A result, which may be beyond every class, and beyond `i128` too.
#[derive(Clone, Copy)]
struct Reversal {
    is_negative: bool,
    size: u128,
}

impl Reversal {
    /// There is none unless the element is among the whole numbers that its class counts exactly.
    fn of<T: Numeric>(element: T, radix: Option<u64>) -> Option<Self> {
        let Number::Whole(whole) = element.to_number() else { return None };
        T::CLASS.exact_range().contains(&whole).then(|| Self {
            is_negative: whole < 0,
            size: reversed(whole.unsigned_abs() as u64, radix),
        })
    }

    fn within(self, range: &RangeInclusive<i128>) -> Option<i128> {
        let size = i128::try_from(self.size).ok()?;
        Some(if self.is_negative { -size } else { size }).filter(|value| range.contains(value))
    }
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

/// The error for a call that stopped at `place`. A bad element comes first, wherever it is, as a change
/// of class would round it. Otherwise the error names a class that would hold every result.
#[cold]
fn refusal<T: Numeric>(place: usize, radix: Option<u64>, v: &[T]) -> Failure {
    let reversals = || v.iter().map(|&element| Reversal::of(element, radix));
    if let Some(bad) = reversals().position(|reversal| reversal.is_none()) {
        return misfit(bad, v, T::CLASS.exact_range(), "");
    }
    let holds_all = |wider: &&Class| {
        reversals().flatten().all(|reversal| reversal.within(&wider.exact_range()).is_some())
    };
    let Reversal { is_negative, size } = Reversal::of(v[place], radix).expect("none is bad");
    let (value, sign) = (v[place].to_number(), if is_negative { "-" } else { "" });
    let subject = format!("V({}) is {value}, whose reversal is {sign}{size}", place + 1);
    let wider = T::CLASS.wider().iter().find(holds_all);
    inexact(&subject, T::CLASS, wider.map(|wider| wider.name()), "values with fewer digits")
}
