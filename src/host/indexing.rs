//! Reordering by the host's own parentheses.

use super::arguments::Axis;
use super::recipe::Recipe;
use super::sequence::Sequence;
use super::value::Value;
use crate::radices::{MAX_DIGITS, Radices};

#[derive(Clone, Copy)]
pub struct Indexing {
    axes: [Axis; MAX_DIGITS],
    axis_count: usize,
    ndims: usize,
    is_vector: bool,
}

impl Indexing {
    pub fn new(x: &Value, axes: &[Axis]) -> Self {
        let mut room = [Axis { dimension: 0, radices: Radices::NONE }; MAX_DIGITS];
        room[..axes.len()].copy_from_slice(axes);
        let is_vector = x.is_vector() && axes.len() == 1;
        Self { axes: room, axis_count: axes.len(), ndims: x.size.len(), is_vector }
    }

    fn axes(&self) -> &[Axis] {
        &self.axes[..self.axis_count]
    }

    pub fn subscripts(&self) -> usize {
        if self.is_vector { 1 } else { self.ndims }
    }

    pub fn subscript(&self, place: usize) -> Recipe {
        match self.axes().iter().find(|axis| self.is_vector || axis.dimension == place) {
            Some(axis) => Recipe::Generated(Sequence::index(axis.radices, axis.dimension > 0)),
            None => Recipe::Colon,
        }
    }

    /// What the subscripts take.
    pub fn bytes(&self) -> f64 {
        self.axes().iter().map(|axis| axis.radices.size() as f64 * size_of::<f64>() as f64).sum()
    }
}
