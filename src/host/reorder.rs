//! The functions that reorder an array: `bitrevorder`, `digitrevorder` and `digitrev`.

use super::arguments::{Base, Dimensions};
use super::{Call, Cause, Dialect, Failure, Function, Kind, Part, Range, Sequence, Value};
use crate::class::{Class, Number};
use crate::order::Order;
use crate::radices::Radices;

/// A call whose arguments have passed every rule.
pub struct Reorder<'a> {
    call: &'a Call<'a>,
    x: &'a Value<'a>,
    radices: Base<'a>,
    dimensions: Dimensions<'a>,
}

impl<'a> Reorder<'a> {
    pub fn new(call: &'a Call) -> Result<Self, Failure> {
        let x = &call.arguments[0];
        let radices = match call.arguments.get(1) {
            Some(radices) => Base::new(radices, call.function == Function::Digitrev)?,
            None => Base::BITS,
        };
        let dimensions = match call.arguments.get(2) {
            Some(dimensions) => Dimensions::new(dimensions)?,
            None => Dimensions::One(x.size.iter().position(|&len| len != 1.0).unwrap_or(0)),
        };
        check_array(x)?;
        if let (Dimensions::Several(list), 2) = (dimensions, call.outputs) {
            let text = format!("DIM is {list}, but the output I needs a single dimension");
            return Err(Cause::NoSingleIndex.with(text));
        }

        let reorder = Self { call, x, radices, dimensions };
        if !reorder.is_empty() {
            dimensions.iter().try_for_each(|dimension| reorder.fit(dimension).map(drop))?;
        } else if call.function.is_drop_in() && call.dialect == Dialect::Octave {
            return Err(
                Cause::EmptyInput.with(format!("X is {x}, but must have at least one element"))
            );
        }
        Ok(reorder)
    }

    pub fn part(&self, index: usize) -> Result<Part, Failure> {
        match index {
            0 => self.result(),
            1 => self.index().map(Part::Generated),
            _ => self.subscript(index - 2),
        }
    }

    pub fn order(&self) -> Result<Order, Failure> {
        let mut order = Order::new(self.x.width);
        for dimension in 0..self.x.size.len() {
            let grown = if self.reverses(dimension) {
                order.reverse(self.fit(dimension)?)
            } else {
                order.keep(self.len(dimension))
            };
            order = grown.map_err(|error| Cause::Internal.with(error.to_string()))?;
        }
        Ok(order)
    }

    fn result(&self) -> Result<Part, Failure> {
        let x = self.x;
        // With uniform outputs, `[~, i] = cellfun(…)` still wants a scalar from each call.
        if self.call.first_output_ignored && self.call.outputs == 2 && x.count() > 1.0 {
            return Ok(Part::Unused);
        }
        if self.is_empty() {
            return Ok(Part::Same);
        }
        // Indexing makes such an array real. Octave does so to every result, but MATLAB does not.
        let narrows = self.call.dialect == Dialect::Matlab && x.has_zero_imaginary_parts();
        if narrows || matches!(x.kind, Kind::Other(_)) {
            return Ok(Part::Indexed(if self.is_reversed_vector() { 1 } else { x.size.len() }));
        }
        let steps =
            x.range.filter(|_| self.reverses(1)).and_then(|range| whole_steps(range, self.len(1)));
        Ok(match steps {
            Some((start, step)) => {
                Part::Generated(Sequence::progression(Class::Double, self.fit(1)?, start, step))
            }
            None => Part::Permuted,
        })
    }

    fn index(&self) -> Result<Sequence, Failure> {
        let drop_in = self.call.function.is_drop_in();
        if self.is_empty() {
            return Ok(Sequence::empty(if drop_in { [0, 0] } else { [1, 0] }));
        }
        let as_row = !drop_in || self.call.dialect == Dialect::Octave && self.is_row();
        Ok(Sequence::index(self.first_fit()?, as_row))
    }

    fn subscript(&self, dimension: usize) -> Result<Part, Failure> {
        // A vector gets `x(i)`, as from the toolboxes: some classes take one subscript only.
        Ok(if self.is_reversed_vector() {
            Part::Generated(Sequence::index(self.first_fit()?, self.is_row()))
        } else if self.reverses(dimension) {
            Part::Generated(Sequence::index(self.fit(dimension)?, true))
        } else {
            Part::Colon
        })
    }

    fn fit(&self, dimension: usize) -> Result<Radices, Failure> {
        let len = self.len(dimension);
        self.radices.fit(len, || {
            if self.is_reversed_vector() {
                format!("X has length {len}")
            } else {
                format!("X has length {len} along dimension {}", dimension + 1)
            }
        })
    }

    fn first_fit(&self) -> Result<Radices, Failure> {
        self.fit(self.dimensions.iter().next().unwrap_or(0))
    }

    fn reverses(&self, dimension: usize) -> bool {
        self.dimensions.iter().any(|reversed| reversed == dimension)
    }

    fn len(&self, dimension: usize) -> usize {
        self.x.size.get(dimension).map_or(1, |&len| len as usize)
    }

    fn is_empty(&self) -> bool {
        self.x.size.contains(&0.0)
    }

    fn is_row(&self) -> bool {
        matches!(self.x.size, [1.0, _])
    }

    /// Whether `x` is a row or a column, and just its length is reversed.
    fn is_reversed_vector(&self) -> bool {
        let along_length = |dimension| self.len(dimension) as f64 == self.x.count();
        self.x.is_vector() && matches!(self.dimensions, Dimensions::One(one) if along_length(one))
    }
}

fn check_array(x: &Value) -> Result<(), Failure> {
    let is_length = |&len: &f64| len as usize as f64 == len;
    // Parentheses would call the one, and look up a key in the other.
    if [c"function_handle", c"containers.Map"].map(Kind::Other).contains(&x.kind) {
        Err(Cause::NotArray.with(format!("X is {x}, but must be an array")))
    } else if x.size.len() < 2 || !x.size.iter().all(is_length) {
        Err(Cause::NotArray.with("size(X) must return two or more whole numbers, none negative"))
    } else {
        Ok(())
    }
}

/// The start and step of a range that the recurrence reproduces bit for bit.
fn whole_steps(Range { first, step, last }: Range, len: usize) -> Option<(Number, isize)> {
    // Within this bound the host's own products and sums are exact too. -0 is not reproduced.
    let whole = |value: f64| {
        let same = (value as isize as f64).to_bits() == value.to_bits();
        (same && value.abs() <= 2f64.powi(52)).then_some(value as isize)
    };
    let (first, step, last) = (whole(first)? as i128, whole(step)?, whole(last)? as i128);
    (first + (len as i128 - 1) * step as i128 == last).then_some((Number::Whole(first), step))
}
