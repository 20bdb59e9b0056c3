//! How to make one array. It is plain data, and following it takes no rule.

use super::sequence::Sequence;
use crate::class::Class;
use crate::order::Order;
use crate::radices::Radices;

#[derive(Clone, Copy)]
#[repr(usize)]
pub enum Recipe {
    /// Nobody will look at it.
    Unused,
    /// The data argument itself.
    Same,
    /// An array like the data argument, with its bytes in this order.
    Permuted(Order),
    /// An array like the data argument, with the digits of each value reversed.
    ReversedValues(Class, Radices),
    /// The same, with each value in as many digits as it has, in this radix or one beyond 64 bits.
    ReversedSignificant(Class, Option<u64>),
    /// A new numeric array.
    Generated(Sequence),
    /// The host's own indexing of the data argument.
    Indexed,
    /// The subscript `:`.
    Colon,
}
