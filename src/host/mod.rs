//! The MATLAB and Octave functions: every rule and every message, for both gateways.
//!
//! A gateway describes a [`Call`]. It is checked once, into a [`Plan`] that says how to make each
//! output.

mod arguments;
mod call;
pub mod digitrevint;
mod failure;
mod function;
mod indexing;
mod plan;
mod recipe;
mod reorder;
mod sequence;
pub mod significant;
mod value;

pub use arguments::MAX_LIST;
pub use call::Call;
pub use failure::{Cause, Failure, INTERNAL};
pub use function::{Dialect, Function};
pub use indexing::Indexing;
pub use plan::Plan;
pub use recipe::Recipe;
pub use value::{Kind, Range, Value};
