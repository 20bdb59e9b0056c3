//! The MATLAB and Octave functions: every rule and every message, for both gateways.
//!
//! A gateway describes a [`Call`], and asks how to make each [`Part`] of the result.

mod arguments;
mod failure;
mod reorder;
mod sequence;
mod value;

pub use arguments::MAX_LIST;
pub use failure::{Cause, Failure};
pub use sequence::Sequence;
pub use value::{Kind, Range, Value};

use crate::order::Order;
use crate::sys;
use reorder::Reorder;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    Bitrevorder,
    Digitrevorder,
    Digitrev,
    Dfp,
    Vdro,
    MkCapf,
    MkFPerm,
}

/// Which toolbox to follow where the two disagree.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Octave,
    Matlab,
}

struct Signature {
    name: &'static str,
    inputs: RangeInclusive<usize>,
    outputs: usize,
    usage: &'static str,
}

impl Function {
    /// In the order of their codes in the C ABI.
    pub const ALL: [Self; 7] = {
        use Function::*;
        [Bitrevorder, Digitrevorder, Digitrev, Dfp, Vdro, MkCapf, MkFPerm]
    };

    pub fn name(self) -> &'static str {
        self.signature().name
    }

    fn signature(self) -> Signature {
        let (name, inputs, outputs, usage) = match self {
            Self::Bitrevorder => ("bitrevorder", 1..=1, 2, "[Y, I] = bitrevorder(X)"),
            Self::Digitrevorder => ("digitrevorder", 2..=2, 2, "[Y, I] = digitrevorder(X, R)"),
            Self::Digitrev => {
                ("digitrev", 2..=3, 2, "[Y, I] = digitrev(X, R) or digitrev(X, R, DIM)")
            }
            Self::Dfp => ("dfp", 2..=2, 1, "V = dfp(B, N)"),
            Self::Vdro => ("vdro", 2..=3, 1, "V = vdro(N, R) or vdro(N, R, CLASS)"),
            Self::MkCapf => ("mkCAPF", 1..=1, 1, "C = mkCAPF(N)"),
            Self::MkFPerm => ("mkFPerm", 1..=1, 1, "V = mkFPerm(N)"),
        };
        Signature { name, inputs, outputs, usage }
    }

    fn is_drop_in(self) -> bool {
        matches!(self, Self::Bitrevorder | Self::Digitrevorder)
    }
}

pub struct Call<'a> {
    pub function: Function,
    pub dialect: Dialect,
    /// The first few inputs: all of them, if there are not too many.
    pub arguments: &'a [Value<'a>],
    pub inputs: usize,
    pub outputs: usize,
    /// As in `[~, i] = …`.
    pub first_output_ignored: bool,
}

/// How to make one array. Parts 0 and 1 are the outputs, and the subscripts of an indexed first
/// output follow.
pub enum Part {
    /// Nobody will look at it.
    Unused,
    /// The first input itself.
    Same,
    /// An array like the first input, filled in the order that [`Call::order`] gives.
    Permuted,
    /// A new numeric array.
    Generated(Sequence),
    /// The host's own indexing of the first input, with this many subscripts.
    Indexed(usize),
    /// The subscript `:`.
    Colon,
}

impl Call<'_> {
    pub fn part(&self, index: usize) -> Result<Part, Failure> {
        self.check_counts()?;
        let arguments = self.arguments;
        Ok(Part::Generated(match self.function {
            Function::Dfp => sequence::dfp(&arguments[0], &arguments[1])?,
            Function::Vdro => sequence::vdro(&arguments[0], &arguments[1], arguments.get(2))?,
            Function::MkCapf => sequence::additive_constants(&arguments[0])?,
            Function::MkFPerm => sequence::sums_of_constants(&arguments[0])?,
            _ => return Reorder::new(self)?.part(index),
        }))
    }

    /// Where each byte of a [`Part::Permuted`] comes from.
    pub fn order(&self) -> Result<Order, Failure> {
        self.check_counts()?;
        Reorder::new(self)?.order()
    }

    /// Refuses a call whose parts, of which `first` is the first, would not fit in memory together.
    pub fn check_memory(&self, first: &Part) -> Result<(), Failure> {
        let subscripts = if let Part::Indexed(count) = first { *count } else { 0 };
        let mut bytes = self.bytes_of(first);
        for index in (1..self.outputs).chain(2..2 + subscripts) {
            bytes += self.bytes_of(&self.part(index)?);
        }
        if sys::fits_in_memory(bytes as usize) {
            return Ok(());
        }
        let gib = bytes / f64::from(1 << 30);
        Err(Cause::TooLarge.with(format!(
            "the result needs {gib:.1} GiB, which is more than the free memory; use a shorter length"
        )))
    }

    fn bytes_of(&self, part: &Part) -> f64 {
        match part {
            Part::Permuted => self.arguments[0].count() * self.arguments[0].element_bytes() as f64,
            Part::Generated(sequence) => sequence.len() as f64 * sequence.class.width() as f64,
            _ => 0.0,
        }
    }

    fn check_counts(&self) -> Result<(), Failure> {
        let Signature { inputs, outputs, usage, .. } = self.function.signature();
        let (cause, count, noun) = if self.inputs < *inputs.start() {
            (Cause::TooFewInputs, self.inputs, "too few inputs")
        } else if self.inputs > *inputs.end() {
            (Cause::TooManyInputs, self.inputs, "too many inputs")
        } else if self.outputs > outputs {
            (Cause::TooManyOutputs, self.outputs, "too many outputs")
        } else {
            return Ok(());
        };
        Err(cause.with(format!("called with {noun} ({count}); use {usage}")))
    }
}
