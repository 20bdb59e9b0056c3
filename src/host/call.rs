//! A call as a gateway describes it.

use super::failure::{Cause, Failure};
use super::function::{Dialect, Function, Signature};
use super::value::Value;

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

impl Call<'_> {
    /// Whether it is `vdro('-about')`, which is private to `digitrev_test`.
    #[cold]
    pub fn asks_about(&self) -> bool {
        (self.function, self.inputs) == (Function::Vdro, 1)
            && self.outputs <= 1
            && self.arguments[0].text().as_deref() == Some("-about")
    }

    #[inline(always)]
    pub fn check_counts(&self) -> Result<(), Failure> {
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
