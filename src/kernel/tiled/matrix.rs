//! A slab as the matrix that a reversal transposes.

use crate::order::Layout;
use crate::radices::{Digit, Digits};

/// The first axis of a [`Layout`] as a matrix.
pub struct Matrix<'a> {
    pub unit: usize,
    /// Where each row starts in a slab of the source.
    pub rows: &'a [Digit],
    /// Where each column starts in a slab of the output.
    pub columns: Digits,
    pub slabs: &'a [Digit],
    pub height: usize,
    pub breadth: usize,
}

impl<'a> Matrix<'a> {
    /// The squarest matrix that the digits allow. The layout has an axis.
    #[inline(always)]
    pub fn squarest(layout: &Layout<'a>) -> Self {
        let (axis, unit) = (layout.axis, layout.unit);
        // A digit's stride is how long a row would be if that digit counted rows too. It does so
        // while the columns are no longer than that: at a tie, long runs in the output are quicker.
        let (mut split, mut height) = (1, axis[0].radix);
        while split + 1 < axis.len() && height * unit <= axis[split].stride {
            height *= axis[split].radix;
            split += 1;
        }
        let (mut columns, mut breadth) = (Digits::new(), 1);
        for digit in &axis[split..] {
            columns.push(Digit { radix: digit.radix, stride: height * breadth * unit });
            breadth *= digit.radix;
        }
        columns.reverse();
        Self { unit, rows: &axis[..split], columns, slabs: layout.slabs, height, breadth }
    }
}
