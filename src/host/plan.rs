//! The one check of a call.

use super::call::Call;
use super::digitrevint;
use super::failure::{Cause, Failure};
use super::function::Function;
use super::indexing::Indexing;
use super::recipe::Recipe;
use super::reorder::Reorder;
use super::sequence::{self, Sequence};
use crate::sys;

/// The outputs of a call that has passed every rule.
pub struct Plan {
    pub result: Recipe,
    pub index: Recipe,
}

impl Plan {
    /// Sets `indexing` if the result is [`Recipe::Indexed`]. It is too large to return.
    #[inline(always)]
    pub fn new(call: &Call, indexing: &mut Option<Indexing>) -> Result<Self, Failure> {
        let arguments = call.arguments;
        let alone = |sequence| Self { result: Recipe::Generated(sequence), index: Recipe::Unused };
        if let Err(failure) = call.check_counts() {
            return if call.asks_about() { Ok(alone(Sequence::about())) } else { Err(failure) };
        }
        let plan = match call.function {
            Function::Dfp => alone(sequence::dfp(&arguments[0], &arguments[1])?),
            Function::Vdro => {
                alone(sequence::vdro(&arguments[0], &arguments[1], arguments.get(2))?)
            }
            Function::Mkcapf => alone(sequence::additive_constants(&arguments[0])?),
            Function::Mkfperm => alone(sequence::sums_of_constants(&arguments[0])?),
            Function::Digitrevint => {
                let result = digitrevint::plan(&arguments[0], &arguments[1], arguments.get(2))?;
                Self { result, index: Recipe::Unused }
            }
            Function::Bitrevorder | Function::Digitrevorder | Function::Digitrev => {
                let [result, index] = Reorder::plan(call, indexing)?;
                Self { result, index }
            }
        };
        plan.check_memory(call, indexing.as_ref())?;
        Ok(plan)
    }

    fn check_memory(&self, call: &Call, indexing: Option<&Indexing>) -> Result<(), Failure> {
        let x = &call.arguments[0];
        let bytes_of = |recipe: &Recipe| match recipe {
            Recipe::Permuted(_) | Recipe::ReversedValues(..) | Recipe::ReversedSignificant(..) => {
                x.count() * x.width as f64
            }
            Recipe::Generated(sequence) => sequence.len() as f64 * sequence.class.width() as f64,
            Recipe::Indexed => indexing.map_or(0.0, Indexing::bytes),
            _ => 0.0,
        };
        let bytes = bytes_of(&self.result) + bytes_of(&self.index);
        if sys::fits_in_memory(bytes as usize) {
            return Ok(());
        }
        let gib = bytes / f64::from(1 << 30);
        Err(Cause::TooLarge.with(format!(
            "the result needs {gib:.1} GiB, more than this system can provide; use a shorter length"
        )))
    }
}
