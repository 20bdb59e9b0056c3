//! Arrays that are computed, not moved: `dfp`, `vdro`, `mkCAPF`, `mkFPerm` and every index.

use super::arguments::{self, Fit, Radices};
use super::{Cause, Failure, Kind, Value};
use crate::IndexType;
use crate::class::{Class, Number};
use std::mem::MaybeUninit;

pub struct Sequence<'a> {
    pub class: Class,
    pub size: [usize; 2],
    rule: Rule<'a>,
}

enum Rule<'a> {
    /// `start + step·rev(p)`.
    Progression {
        fit: Fit<'a>,
        start: Number,
        step: isize,
    },
    AdditiveConstants,
    SumsOfConstants,
}

impl<'a> Sequence<'a> {
    /// A row of `start + step·rev(p)`, all of which `class` holds exactly.
    pub fn progression(class: Class, fit: Fit<'a>, start: Number, step: isize) -> Self {
        Self { class, size: [1, fit.len()], rule: Rule::Progression { fit, start, step } }
    }

    /// The 1-based index, in doubles: exact for any length that fits in memory.
    pub fn index(fit: Fit<'a>, as_row: bool) -> Self {
        let row = Self::progression(Class::Double, fit, Number::Whole(1), 1);
        if as_row { row } else { Self { size: [row.len(), 1], ..row } }
    }

    pub fn empty(size: [usize; 2]) -> Self {
        Self { class: Class::Double, size, rule: Rule::SumsOfConstants }
    }

    pub fn len(&self) -> usize {
        self.size[0] * self.size[1]
    }

    /// Fills `out`, which has [`len`](Self::len) elements of the sequence's class.
    pub fn write<T: IndexType>(&self, out: &mut [MaybeUninit<T>]) {
        let element = |value: i64| T::from_number(Number::Whole(value.into()));
        match &self.rule {
            Rule::Progression { fit, start, step } => {
                fit.reversal().write_progression(T::from_number(*start), *step, out);
            }
            Rule::AdditiveConstants => {
                for (slot, position) in out.iter_mut().zip(1..) {
                    slot.write(element(additive_constant(self.len() + 1, position)));
                }
            }
            Rule::SumsOfConstants => {
                let mut sum = 1;
                for (slot, position) in out.iter_mut().zip(1..) {
                    slot.write(element(sum));
                    sum += additive_constant(self.len(), position);
                }
            }
        }
    }
}

/// The paper's `C_n(position)`. Its definition 1 puts `3 - 2^j` in the middle at level `j`, which
/// is at the odd multiples of `2^(j-1)`, and doubles it at each of the later levels.
fn additive_constant(n: usize, position: usize) -> i64 {
    let level = position.trailing_zeros() + 1;
    (3 - (1 << level)) * (n >> level) as i64
}

/// The row `start + rev(p)`. `culprit` begins the message if the class cannot hold it.
fn counting<'a>(
    class: Class,
    fit: Fit<'a>,
    start: Number,
    culprit: impl Fn() -> String,
) -> Result<Sequence<'a>, Failure> {
    if class.counts_exactly(start, fit.len()) {
        return Ok(Sequence::progression(class, fit, start, 1));
    }
    let (lowest, highest) = class.exact_range().into_inner();
    Err(Cause::Inexact.with(format!(
        "{}, but {} counts exactly only from {lowest} to {highest}; use a wider class or smaller values",
        culprit(),
        class.name(),
    )))
}

pub fn dfp(start: &Value, length: &Value) -> Result<Sequence<'static>, Failure> {
    let (Kind::Numeric(class), Some(first)) =
        (start.kind, start.number().filter(|number| number.is_whole()))
    else {
        return Err(Cause::BadStart.with(format!("B is {start}, but must be a real whole number")));
    };
    let fit = Radices::BITS.fit_length(arguments::length(length, 1)?)?;
    counting(class, fit, first, || format!("B is {start} and N is {length}"))
}

pub fn vdro<'a>(
    length: &Value,
    radices: &'a Value,
    class: Option<&Value>,
) -> Result<Sequence<'a>, Failure> {
    let len = arguments::length(length, 1)?;
    let radices = Radices::new(radices, true)?;
    let class = class.map_or(Ok(Class::Double), arguments::class)?;
    counting(class, radices.fit_length(len)?, Number::Whole(1), || format!("N is {len}"))
}

pub fn additive_constants(length: &Value) -> Result<Sequence<'static>, Failure> {
    let len = Radices::BITS.fit_length(arguments::length(length, 2)?)?.len();
    Ok(Sequence { class: Class::Double, size: [1, len - 1], rule: Rule::AdditiveConstants })
}

pub fn sums_of_constants(length: &Value) -> Result<Sequence<'static>, Failure> {
    let len = Radices::BITS.fit_length(arguments::length(length, 1)?)?.len();
    Ok(Sequence { class: Class::Double, size: [1, len], rule: Rule::SumsOfConstants })
}
