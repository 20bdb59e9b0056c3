//! The rules for lengths, radices, dimensions and class names.

use super::failure::{Cause, Failure};
use super::value::Value;
use crate::class::{Class, Number};
use crate::radices::Radices;

/// The most radices or dimensions in a list, so that a gateway never writes out a huge range.
pub const MAX_LIST: usize = 4096;

fn at_least(minimum: usize, number: Number) -> Option<usize> {
    number.to_count().filter(|&count| count >= minimum)
}

/// The value of a scalar, or `None` for a vector. Either holds whole numbers from `minimum`.
#[inline(always)]
fn whole_numbers(
    name: &str,
    cause: Cause,
    value: &Value,
    minimum: usize,
    list: bool,
) -> Result<Option<Number>, Failure> {
    let is_allowed = |number: Number| at_least(minimum, number).is_some();
    match value.number() {
        Some(number) if is_allowed(number) => Ok(Some(number)),
        None if list && value.numbers().is_some_and(|mut all| all.all(is_allowed)) => Ok(None),
        _ => Err(cause.with(complaint(name, value, minimum, list))),
    }
}

#[cold]
fn complaint(name: &str, value: &Value, minimum: usize, list: bool) -> String {
    let or_list = match list {
        true if value.count() > MAX_LIST as f64 => ", or a short vector of them",
        true => ", or a vector of them",
        false => "",
    };
    let article = if list { "a" } else { "one" };
    let rule = format!("must be {article} real whole number of at least {minimum}{or_list}");
    match elements(value).find(|&number| at_least(minimum, number).is_none()) {
        Some(number) if list && value.count() > 1.0 => {
            format!("{name} contains {number}, but {rule}")
        }
        _ => format!("{name} is {value}, but {rule}"),
    }
}

/// Those of a real numeric vector, and none of anything else.
pub fn elements<'a>(value: &'a Value) -> impl Iterator<Item = Number> + Clone + 'a {
    value.numbers().into_iter().flatten()
}

/// The argument `N`.
pub fn length(value: &Value, minimum: usize) -> Result<usize, Failure> {
    let number = whole_numbers("N", Cause::BadLength, value, minimum, false)?;
    let length = number.and_then(Number::to_count).filter(|&length| length < usize::MAX);
    length.ok_or_else(|| {
        Cause::TooLarge
            .with(format!("N is {value}, more than any memory holds; use a shorter length"))
    })
}

/// The argument `K`.
pub fn digit_count(value: &Value) -> Result<usize, Failure> {
    let count = whole_numbers("K", Cause::BadDigitCount, value, 0, false)?;
    Ok(count.and_then(Number::to_count).expect("it is a whole scalar"))
}

/// The argument `CLASS`.
pub fn class(value: &Value) -> Result<Class, Failure> {
    let name = value.text();
    Class::ALL.into_iter().find(|class| Some(class.name()) == name.as_deref()).ok_or_else(|| {
        let names = Class::ALL.map(Class::name).join("', '");
        Cause::BadClass.with(format!("CLASS is {value}, but must be one of '{names}'"))
    })
}

/// How many radices a list has, if it is padded with 1s and has no other fault.
pub fn radices_besides_ones(list: &Value) -> Option<usize> {
    let radices = elements(list).filter(|&number| at_least(2, number).is_some()).count();
    let ones = elements(list).filter(|&number| number == Number::Whole(1)).count();
    (radices > 0 && ones > 0 && radices + ones == elements(list).count()).then_some(radices)
}

/// The error for such a list, which advises to use `instead`.
#[cold]
pub fn padded_with_ones(list: &Value, instead: &str) -> Failure {
    let rule = "but each radix must be at least 2";
    Cause::BadRadix.with(format!("R is {list}, {rule}; to leave out the 1s, use {instead}"))
}

/// The argument `R`.
#[derive(Clone, Copy)]
pub enum Base<'a> {
    Repeated(Number),
    Listed(&'a Value<'a>),
}

impl<'a> Base<'a> {
    pub const BITS: Self = Self::Repeated(Number::Whole(2));

    /// One radix, or a list of them.
    #[inline(always)]
    pub fn new(value: &'a Value) -> Result<Self, Failure> {
        match whole_numbers("R", Cause::BadRadix, value, 2, true) {
            Ok(radix) => Ok(radix.map_or(Self::Listed(value), Self::Repeated)),
            Err(failure) if radices_besides_ones(value).is_none() => Err(failure),
            Err(_) => Err(padded_with_ones(value, "R(R > 1)")),
        }
    }

    /// One radix. `for_a_list` ends the message if it is a list.
    #[inline(always)]
    pub fn single(value: &Value, for_a_list: &str) -> Result<Number, Failure> {
        let list = || format!("R is {value}, but must be one radix{for_a_list}");
        match whole_numbers("R", Cause::BadRadix, value, 2, false) {
            Ok(radix) => Ok(radix.expect("it is a scalar")),
            Err(failure) if elements(value).count() < 2 => Err(failure),
            Err(_) => Err(Cause::BadRadix.with(list())),
        }
    }

    /// The radices of a length, if it has any.
    #[inline(always)]
    pub fn radices(self, len: usize) -> Option<Radices> {
        match self {
            Self::Repeated(radix) => Radices::repeated(radix.to_count()?, len),
            Self::Listed(list) => {
                Radices::listed(elements(list).flat_map(Number::to_count)).ok()?.of_size(len)
            }
        }
        .ok()
    }

    /// The same for the argument `N`, or an error.
    pub fn fit_length(self, len: usize) -> Result<Radices, Failure> {
        let misfit = || Cause::LengthMismatch.with(format!("N is {len}, {}", self.misfit(len)));
        self.radices(len).ok_or_else(misfit)
    }

    /// Why a length has no radices, to follow such words as "X has length 80,".
    #[cold]
    pub fn misfit(self, len: usize) -> String {
        match self {
            Self::Repeated(radix) => {
                let base = radix.to_count().unwrap_or(usize::MAX);
                let below = base.pow(len.max(1).ilog(base));
                let above = match below {
                    1 => radix,
                    _ => Number::Whole(below as i128 * base as i128),
                };
                format!("which is not a power of {radix} (nearest: {below} and {above})")
            }
            Self::Listed(list) => {
                let product = elements(list).map(Number::to_float).product();
                format!("but R is {list}, whose product is {}", Number::from_float(product))
            }
        }
    }
}

/// A dimension, counted from 0, and the radices that its length has.
#[derive(Clone, Copy)]
pub struct Axis {
    pub dimension: usize,
    pub radices: Radices,
}

/// The argument `DIM`, counted from 0.
#[derive(Clone, Copy)]
pub enum Dimensions<'a> {
    One(usize),
    Several(&'a Value<'a>),
}

impl<'a> Dimensions<'a> {
    pub fn new(value: &'a Value) -> Result<Self, Failure> {
        let one = whole_numbers("DIM", Cause::BadDimension, value, 1, true)?;
        if let Some(dimension) = one.and_then(Number::to_count) {
            return Ok(Self::One(dimension - 1));
        }
        let mut rest = elements(value);
        while let Some(dimension) = rest.next() {
            if rest.clone().any(|later| later == dimension) {
                let text =
                    format!("DIM contains {dimension} twice, but must name each dimension once");
                return Err(Cause::BadDimension.with(text));
            }
        }
        Ok(Self::Several(value))
    }

    /// Those of [`Self::Several`].
    pub fn listed(list: &Value) -> impl Iterator<Item = usize> {
        elements(list).flat_map(Number::to_count).map(|dimension| dimension - 1)
    }
}
