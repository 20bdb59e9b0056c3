//! Arrays that are computed, not moved: `dfp`, `vdro`, `mkCAPF`, `mkFPerm` and every index.

use super::arguments::{self, Base};
use super::failure::{Cause, Failure, inexact};
use super::value::{Kind, Value};
use crate::class::{Class, Number};
use crate::radices::Radices;
use crate::{IndexType, kernel, sys};
use std::mem::MaybeUninit;

#[derive(Clone, Copy)]
pub struct Sequence {
    pub class: Class,
    pub size: [usize; 2],
    rule: Rule,
}

#[derive(Clone, Copy)]
enum Rule {
    /// `start + step·rev(p)`.
    Progression {
        radices: Radices,
        start: Number,
        step: isize,
    },
    AdditiveConstants,
    SumsOfConstants,
    /// The characters of [`about`].
    About,
    Empty,
}

impl Sequence {
    /// A row of `start + step·rev(p)`, all of which `class` holds exactly.
    pub fn progression(class: Class, radices: Radices, start: Number, step: isize) -> Self {
        Self { class, size: [1, radices.size()], rule: Rule::Progression { radices, start, step } }
    }

    /// The 1-based index, in doubles: exact for any length that fits in memory.
    pub fn index(radices: Radices, as_row: bool) -> Self {
        let row = Self::progression(Class::Double, radices, Number::Whole(1), 1);
        if as_row { row } else { Self { size: [row.len(), 1], ..row } }
    }

    pub fn scalar(value: usize) -> Self {
        Self::progression(Class::Double, Radices::NONE, Number::Whole(value as i128), 1)
    }

    pub fn empty(size: [usize; 2]) -> Self {
        Self { class: Class::Double, size, rule: Rule::Empty }
    }

    pub fn about() -> Self {
        Self { class: Class::Uint8, size: [1, about().len()], rule: Rule::About }
    }

    pub fn len(&self) -> usize {
        self.size[0] * self.size[1]
    }

    /// Fills `out`, which has [`len`](Self::len) elements of the sequence's class.
    pub fn write<T: IndexType>(&self, out: &mut [MaybeUninit<T>]) {
        let element = |value: i64| T::from_number(Number::Whole(value.into()));
        match self.rule {
            Rule::Progression { radices, start, step } => {
                kernel::generate(radices, T::from_number(start), step, kernel::Output::fresh(out));
            }
            Rule::Empty => {}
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
            Rule::About => {
                for (slot, character) in out.iter_mut().zip(about().bytes()) {
                    slot.write(element(character.into()));
                }
            }
        }
    }
}

/// The library's version and its kernel, for the report of `digitrev_test`.
fn about() -> String {
    format!("{} {}", env!("CARGO_PKG_VERSION"), kernel::name())
}

/// The paper's `C_n(position)`. Its definition 1 puts `3 - 2^j` in the middle at level `j`, which
/// is at the odd multiples of `2^(j-1)`, and doubles it at each of the later levels.
fn additive_constant(n: usize, position: usize) -> i64 {
    let level = position.trailing_zeros() + 1;
    (3 - (1 << level)) * (n >> level) as i64
}

/// The row `start + rev(p)`. If the class cannot hold it, `culprit` begins the message, and `instead`
/// ends it.
fn counting(
    class: Class,
    radices: Radices,
    start: Number,
    culprit: impl Fn() -> String,
    instead: &str,
) -> Result<Sequence, Failure> {
    if class.counts_exactly(start, radices.size()) {
        return Ok(Sequence::progression(class, radices, start, 1));
    }
    let would_do = |wider: &&Class| {
        wider.counts_exactly(start, radices.size())
            && sys::fits_in_memory(radices.size().saturating_mul(wider.width()))
    };
    let wider = class.wider().iter().find(would_do);
    Err(inexact(&culprit(), class, wider.map(|wider| wider.name()), instead))
}

pub fn dfp(start: &Value, length: &Value) -> Result<Sequence, Failure> {
    let (Kind::Numeric(class), Some(first)) =
        (start.kind, start.number().filter(|number| number.is_whole()))
    else {
        return Err(
            Cause::BadStart.with(format!("B is {start}, but must be one real whole number"))
        );
    };
    if start.was_converted {
        return Err(Cause::BadStart.with("B is an object, but must be of a built-in numeric class"));
    }
    let radices = Base::BITS.fit_length(arguments::length(length, 1)?)?;
    let culprit = || format!("B is {start} and N is {length}");
    counting(class, radices, first, culprit, "a B and an N whose results stay in that range")
}

pub fn vdro(length: &Value, radices: &Value, class: Option<&Value>) -> Result<Sequence, Failure> {
    let len = arguments::length(length, 1)?;
    let base = Base::new(radices)?;
    let class = class.map_or(Ok(Class::Double), arguments::class)?;
    let culprit = || format!("N is {len}");
    counting(class, base.fit_length(len)?, Number::Whole(1), culprit, "a smaller N")
}

pub fn additive_constants(length: &Value) -> Result<Sequence, Failure> {
    let len = Base::BITS.fit_length(arguments::length(length, 2)?)?.size();
    Ok(Sequence { class: Class::Double, size: [1, len - 1], rule: Rule::AdditiveConstants })
}

pub fn sums_of_constants(length: &Value) -> Result<Sequence, Failure> {
    let len = Base::BITS.fit_length(arguments::length(length, 1)?)?.size();
    Ok(Sequence { class: Class::Double, size: [1, len], rule: Rule::SumsOfConstants })
}
