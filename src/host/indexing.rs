//! Reordering by the host's own parentheses.
//!
//! A class may give them any meaning: `x(i)` evaluates a transfer function, and a table wants two
//! subscripts. So an object is indexed in steps, and each result is reviewed before it is believed.

use super::arguments::Axis;
use super::failure::{Cause, Failure};
use super::recipe::Recipe;
use super::sequence::Sequence;
use super::value::Value;
use crate::radices::{MAX_DIGITS, Radices};

#[derive(Clone, Copy, PartialEq)]
enum Form {
    /// `x(i, :)` for a column, and `x(1, i)` for a row. A class that ignored the second subscript
    /// of `x(:, i)` would seem to succeed.
    Pair,
    /// `x(i)`.
    Linear,
    /// One subscript for each of this many dimensions.
    Each(usize),
}

/// A subscript just out of range, which real indexing refuses and a function call does not.
#[derive(Clone, Copy)]
struct Probe {
    place: usize,
    beyond: usize,
}

/// The next use of the parentheses.
#[derive(Clone, Copy)]
pub struct Indexing {
    axes: [Axis; MAX_DIGITS],
    axis_count: usize,
    form: Form,
    probe: Option<Probe>,
}

const SCALAR: Axis = Axis { dimension: 1, radices: Radices::NONE };

impl Indexing {
    pub fn new(x: &Value, reversed: &[Axis]) -> Self {
        let mut axes = [SCALAR; MAX_DIGITS];
        axes[..reversed.len()].copy_from_slice(reversed);
        let (form, axis_count) = if !x.is_vector() || reversed.is_empty() && x.count() > 1.0 {
            (Form::Each(x.size.len()), reversed.len())
        } else if x.is_object() && !x.is_sized_by_numel {
            (Form::Pair, 1)
        } else {
            (Form::Linear, 1)
        };
        Self { axes, axis_count, form, probe: None }
    }

    fn axes(&self) -> &[Axis] {
        &self.axes[..self.axis_count]
    }

    pub fn subscripts(&self) -> usize {
        match self.form {
            Form::Pair => 2,
            Form::Linear => 1,
            Form::Each(ndims) => ndims,
        }
    }

    pub fn subscript(&self, place: usize) -> Recipe {
        let is_here = |axis: &&Axis| self.form == Form::Linear || axis.dimension == place;
        Recipe::Generated(match (self.probe, self.axes().iter().find(is_here)) {
            (Some(probe), _) => {
                Sequence::scalar(if probe.place == place { probe.beyond } else { 1 })
            }
            (None, Some(axis)) => Sequence::index(axis.radices, axis.dimension > 0),
            (None, None) if self.form == Form::Pair && place == 0 => Sequence::scalar(1),
            (None, None) => return Recipe::Colon,
        })
    }

    /// What the subscripts take.
    pub fn bytes(&self) -> f64 {
        self.axes().iter().map(|axis| axis.radices.size() as f64 * size_of::<f64>() as f64).sum()
    }

    /// Whether an error is to be caught. In the last form it is the user's to see.
    pub fn may_fail(&self) -> bool {
        self.is_probe() || self.form == Form::Pair
    }

    /// Whether the result of this step is of no use in itself.
    pub fn is_probe(&self) -> bool {
        self.probe.is_some()
    }

    /// Takes what this step gave, if anything, and says whether there is another.
    pub fn review(&mut self, x: &Value, result: Option<&Value>) -> Result<bool, Failure> {
        // The host's own arrays index as they should.
        if !x.is_object() {
            return Ok(false);
        }
        let next_place = match (self.probe.take(), result) {
            (None, Some(y)) if is_reordering(x, y) => {
                // These could be a function's values, or a part of more than `size` admits to.
                let in_doubt = y.kind != x.kind || x.count() == 1.0;
                if in_doubt || self.form == Form::Pair && x.is_row() {
                    0
                } else {
                    return Ok(false);
                }
            }
            (Some(probe), None) => probe.place + 1,
            _ if self.form == Form::Pair => {
                self.form = Form::Linear;
                return Ok(true);
            }
            _ => {
                let text = format!("X is {x}, but its indexing does not agree with that size");
                return Err(Cause::NotArray.with(text));
            }
        };
        let len = if self.form == Form::Linear { x.count() as usize } else { x.len(next_place) };
        self.probe =
            (next_place < self.subscripts()).then(|| Probe { place: next_place, beyond: len + 1 });
        Ok(self.is_probe())
    }
}

/// Whether `y` has as many elements as `x`, in the same shape but for the direction of a vector.
fn is_reordering(x: &Value, y: &Value) -> bool {
    let mut dimensions = 0..x.size.len().max(y.size.len());
    let same_shape = x.is_vector() && y.is_vector() || dimensions.all(|k| x.len(k) == y.len(k));
    same_shape && x.count() == y.count() && (y.kind != x.kind || y.numel == x.numel)
}
