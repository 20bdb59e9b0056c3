//! Errors as the hosts raise them: an identifier and a message.

use super::function::{Dialect, Function};
use crate::class::Class;

pub const INTERNAL: &str = "digitrev:internal";

#[derive(Clone, Copy)]
pub enum Cause {
    TooFewInputs,
    TooManyInputs,
    TooManyOutputs,
    BadClass,
    BadDigitCount,
    BadDimension,
    BadLength,
    BadRadix,
    BadStart,
    BadValue,
    EmptyInput,
    Inexact,
    LengthMismatch,
    NoSingleIndex,
    NotArray,
    TooLarge,
    /// A fault in the library or a gateway.
    Internal,
}

/// Boxed, so that a `Result` of it is no slower to return than its value.
pub struct Failure(Box<(Cause, String)>);

impl Cause {
    #[cold]
    pub fn with(self, text: impl Into<String>) -> Failure {
        Failure(Box::new((self, text.into())))
    }
}

/// The error for `subject`, which needs numbers that `class` does not hold. It advises the `wider`
/// class, if one would do, and what to use `instead` if the class is kept.
#[cold]
pub fn inexact(subject: &str, class: Class, wider: Option<&str>, instead: &str) -> Failure {
    let (name, (lowest, highest)) = (class.name(), class.exact_range().into_inner());
    let change = |wider| format!("use the class {wider} or, to keep {name}, ");
    Cause::Inexact.with(format!(
        "{subject}, but {name} holds every whole number only from {lowest} to {highest}; {}use {instead}",
        wider.map_or(String::new(), change)
    ))
}

impl Failure {
    pub fn message(&self, function: Function) -> String {
        format!("{}: {}", function.signature().name, self.0.1)
    }

    pub fn identifier(&self, function: Function, dialect: Dialect) -> &'static str {
        use Cause::*;
        match self.0.0 {
            TooFewInputs | TooManyInputs | TooManyOutputs if dialect == Dialect::Octave => {
                "Octave:invalid-fun-call"
            }
            TooFewInputs => "MATLAB:minrhs",
            TooManyInputs => "MATLAB:TooManyInputs",
            TooManyOutputs => "MATLAB:TooManyOutputs",
            BadRadix if function.is_drop_in() => "signal:digitrevorder:MustBePosInteger",
            LengthMismatch if function.is_drop_in() => "signal:digitrevorder:MustBeInteger",
            BadClass => "digitrev:badClass",
            BadDigitCount => "digitrev:badDigitCount",
            BadDimension => "digitrev:badDimension",
            BadLength => "digitrev:badLength",
            BadRadix => "digitrev:badRadix",
            BadStart => "digitrev:badStart",
            BadValue => "digitrev:badValue",
            EmptyInput => "digitrev:emptyInput",
            Inexact => "digitrev:inexact",
            LengthMismatch => "digitrev:lengthMismatch",
            NoSingleIndex => "digitrev:noSingleIndex",
            NotArray => "digitrev:notArray",
            TooLarge => "digitrev:tooLarge",
            Internal => INTERNAL,
        }
    }
}
