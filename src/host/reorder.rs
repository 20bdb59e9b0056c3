//! The functions that reorder an array: `bitrevorder`, `digitrevorder` and `digitrev`.

use super::arguments::{Axis, Base, Dimensions};
use super::call::Call;
use super::failure::{Cause, Failure};
use super::function::{Dialect, Function};
use super::indexing::Indexing;
use super::recipe::Recipe;
use super::sequence::Sequence;
use super::value::{Kind, Range, Value};
use crate::class::{Class, Number};
use crate::order::Order;
use crate::radices::{MAX_DIGITS, Radices};
use arrayvec::ArrayVec;

const FOR_MIXED_RADICES: &str =
    "; for an FFT with mixed radices, list them in R and use digitrev(X, R)";

/// A call whose arguments have passed every rule.
pub struct Reorder<'a> {
    call: &'a Call<'a>,
    x: &'a Value<'a>,
    /// The dimensions that are reversed and longer than 1, in their order.
    axes: &'a [Axis],
}

impl Reorder<'_> {
    /// Checks the call, and returns the recipes for its two outputs.
    #[inline(always)]
    pub fn plan(call: &Call, indexing: &mut Option<Indexing>) -> Result<[Recipe; 2], Failure> {
        let x = &call.arguments[0];
        let base = match call.arguments.get(1) {
            Some(radices) if call.function == Function::Digitrev => Base::new(radices)?,
            Some(radix) => {
                Base::Repeated(Base::single(radix, "; for mixed radices, use digitrev(X, R)")?)
            }
            None => Base::BITS,
        };
        let dimensions = match call.arguments.get(2) {
            Some(dimensions) => Dimensions::new(dimensions)?,
            None => Dimensions::One(x.size.iter().position(|&len| len != 1.0).unwrap_or(0)),
        };
        check_array(x)?;
        if x.is_sized_by_numel && call.inputs > 2 {
            let text = "X has no dimensions to choose from, as its size is 1x1; leave out DIM";
            return Err(Cause::BadDimension.with(text));
        }
        if let (Dimensions::Several(list), 2) = (dimensions, call.outputs) {
            let text = format!("DIM is {list}, but the output I needs a single dimension");
            return Err(Cause::NoSingleIndex.with(text));
        }

        let mut axes = ArrayVec::new();
        if !x.is_empty() {
            find_axes(x, base, dimensions, &mut axes)?;
        } else if call.function.is_drop_in() && call.dialect == Dialect::Octave {
            let text = format!("X is {x}, but must have at least one element");
            return Err(Cause::EmptyInput.with(text));
        } else if let (true, Dimensions::One(dimension)) = (call.function.is_drop_in(), dimensions)
        {
            // MATLAB's toolbox has an index for `zeros(4, 0)`. A length that has none is no error.
            axes.extend(base.radices(x.len(dimension)).map(|radices| Axis { dimension, radices }));
        }
        let reorder = Reorder { call, x, axes: &axes };
        Ok([reorder.result(indexing)?, reorder.index()])
    }

    #[inline(always)]
    fn result(&self, indexing: &mut Option<Indexing>) -> Result<Recipe, Failure> {
        let Self { call, x, axes } = *self;
        // In `[~, b] = f(x){:}`, Octave shows `f` the `~` that is meant for the first of the list.
        let may_be_a_list = [c"cell", c"struct"].map(Kind::Other).contains(&x.kind);
        if call.first_output_ignored && call.outputs == 2 && !may_be_a_list {
            return Ok(Recipe::Unused);
        }
        if x.is_empty() {
            return Ok(Recipe::Same);
        }
        // Indexing makes such an array real. Octave does so to every result, but MATLAB does not.
        let narrows = call.dialect == Dialect::Matlab && x.has_zero_imaginary_parts();
        if narrows || matches!(x.kind, Kind::Other(_)) {
            *indexing = Some(Indexing::new(x, axes));
            return Ok(Recipe::Indexed);
        }
        if let (Some(range), &[Axis { radices, .. }]) = (x.range, axes)
            && let Some((start, step)) = whole_steps(range, radices.size())
        {
            let sequence = Sequence::progression(Class::Double, radices, start, step);
            return Ok(Recipe::Generated(sequence));
        }
        self.order().map(Recipe::Permuted).ok_or_else(|| too_large(x))
    }

    #[inline(always)]
    fn order(&self) -> Option<Order> {
        let (mut order, mut axes) = (Order::new(self.x.width), self.axes.iter().peekable());
        for (dimension, &len) in self.x.size.iter().enumerate() {
            order = match axes.next_if(|axis| axis.dimension == dimension) {
                Some(axis) => order.reverse(axis.radices).ok()?,
                None => order.keep(len as usize).ok()?,
            };
        }
        Some(order)
    }

    #[inline(always)]
    fn index(&self) -> Recipe {
        let Self { call, x, axes } = *self;
        if call.outputs < 2 {
            return Recipe::Unused;
        }
        let drop_in = call.function.is_drop_in();
        Recipe::Generated(match axes.first() {
            None if x.is_empty() => Sequence::empty(if drop_in { [0, 0] } else { [1, 0] }),
            axis => {
                let as_row = !drop_in || call.dialect == Dialect::Octave && x.is_row();
                Sequence::index(axis.map_or(Radices::NONE, |axis| axis.radices), as_row)
            }
        })
    }
}

/// Checks each of the dimensions against the radices, and collects those longer than 1.
#[inline(always)]
fn find_axes(
    x: &Value,
    base: Base,
    dimensions: Dimensions,
    axes: &mut ArrayVec<Axis, MAX_DIGITS>,
) -> Result<(), Failure> {
    let mut add = |dimension: usize| {
        let len = x.len(dimension);
        let radices = base.radices(len).ok_or_else(|| {
            let place = match dimensions {
                Dimensions::One(_) if x.is_vector() && len as f64 == x.count() => String::new(),
                _ => format!(" along dimension {}", dimension + 1),
            };
            let advice = match base {
                Base::Repeated(_) => FOR_MIXED_RADICES,
                Base::Listed(_) => "",
            };
            Cause::LengthMismatch
                .with(format!("X has length {len}{place}, {}{advice}", base.misfit(len)))
        })?;
        match len {
            1 => Ok(()),
            _ => axes.try_push(Axis { dimension, radices }).map_err(|_| too_large(x)),
        }
    };
    match dimensions {
        Dimensions::One(dimension) => add(dimension),
        Dimensions::Several(list) => {
            Dimensions::listed(list).try_for_each(add)?;
            axes.sort_unstable_by_key(|axis| axis.dimension);
            Ok(())
        }
    }
}

fn too_large(x: &Value) -> Failure {
    Cause::TooLarge.with(format!("X is {x}, more than any memory holds; use a shorter length"))
}

fn check_array(x: &Value) -> Result<(), Failure> {
    let is_length = |&len: &f64| len as usize as f64 == len;
    // Parentheses would call the first, and look up a key in the others.
    if [c"function_handle", c"containers.Map", c"dictionary"].map(Kind::Other).contains(&x.kind) {
        Err(Cause::NotArray.with(format!("X is {x}, but must be an array")))
    } else if x.size.len() < 2 || !x.size.iter().all(is_length) {
        Err(Cause::NotArray
            .with("size(X) must return two or more whole numbers, and numel(X) one, none negative"))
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
