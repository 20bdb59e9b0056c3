//! An argument as a gateway sees it, and how messages show it.

use crate::class::{Class, Number, Numeric, with_type};
use std::{ffi::CStr, fmt};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind<'a> {
    Numeric(Class),
    Logical,
    Char,
    /// Anything that is not a dense array, with the name of its class.
    Other(&'a CStr),
}

/// A row of doubles that the host has not written out.
#[derive(Clone, Copy)]
pub struct Range {
    pub first: f64,
    pub step: f64,
    pub last: f64,
}

pub struct Value<'a> {
    pub kind: Kind<'a>,
    /// Whether this is the value of an object, such as a `fi`.
    pub was_converted: bool,
    pub complex: bool,
    pub sparse: bool,
    /// What the host's `size` returned, which for an object may be nonsense.
    pub size: &'a [f64],
    /// What `numel` returned, for an object alone.
    pub numel: Option<f64>,
    /// Whether `size` is a column of that length, as the class overloads only `numel`.
    pub is_sized_by_numel: bool,
    /// Bytes per element of `data`.
    pub width: usize,
    /// Empty if the gateway has not fetched it.
    pub data: &'a [u8],
    pub range: Option<Range>,
}

/// Messages spell out this many elements at most.
const SHOWN: usize = 16;

#[inline(always)]
fn read_number(class: Class, bytes: &[u8]) -> Number {
    with_type!(class, T => bytemuck::pod_read_unaligned::<T>(bytes).to_number())
}

impl Value<'_> {
    /// Whether `size` sees one object where `numel` sees its elements, and signal goes by those.
    pub fn numel_outranks(numel: Option<f64>, size: &[f64]) -> bool {
        numel.is_some_and(|numel| numel != 1.0 && size == [1.0, 1.0])
    }

    /// Whether its class may overload `size`, `numel` and the parentheses.
    pub fn is_object(&self) -> bool {
        self.numel.is_some()
    }

    pub fn count(&self) -> f64 {
        self.size.iter().product()
    }

    /// The size along a dimension, counted from 0.
    pub fn len(&self, dimension: usize) -> usize {
        self.size.get(dimension).map_or(1, |&len| len as usize)
    }

    pub fn is_empty(&self) -> bool {
        self.count() == 0.0
    }

    pub fn is_row(&self) -> bool {
        matches!(self.size, [1.0, _])
    }

    /// Whether it is a row or a column, with at least one element.
    pub fn is_vector(&self) -> bool {
        matches!(self.size, [1.0, len] | [len, 1.0] if *len >= 1.0)
    }

    /// Whether it is a vector whose data is at hand, in elements of `width` bytes.
    fn is_list_of(&self, width: usize) -> bool {
        self.is_vector() && self.count() * width as f64 == self.data.len() as f64
    }

    /// The elements of a real numeric vector.
    pub fn numbers(&self) -> Option<impl ExactSizeIterator<Item = Number> + Clone> {
        match self.kind {
            Kind::Numeric(class) if !self.complex && self.is_list_of(class.width()) => {
                Some(self.data.chunks(class.width()).map(move |bytes| read_number(class, bytes)))
            }
            _ => None,
        }
    }

    /// The value of a real numeric scalar.
    #[inline(always)]
    pub fn number(&self) -> Option<Number> {
        let Kind::Numeric(class) = self.kind else { return None };
        let is_scalar =
            !self.complex && self.size == [1.0, 1.0] && self.data.len() == class.width();
        is_scalar.then(|| read_number(class, self.data))
    }

    /// The characters of a row of text: bytes in Octave, UTF-16 in MATLAB.
    pub fn text(&self) -> Option<String> {
        let units = self.data.as_chunks().0.iter().map(|&unit| u16::from_ne_bytes(unit));
        match self.width {
            _ if self.kind != Kind::Char || !self.is_row() || !self.is_list_of(self.width) => None,
            1 => Some(String::from_utf8_lossy(self.data).into()),
            _ => Some(String::from_utf16_lossy(&units.collect::<Vec<_>>())),
        }
    }

    /// Whether it is complex in name only. It stops at the first imaginary part that is not zero.
    pub fn has_zero_imaginary_parts(&self) -> bool {
        let Kind::Numeric(class) = self.kind else { return false };
        let is_zero = |bytes| read_number(class, bytes) == Number::Whole(0);
        self.complex && self.data.chunks_exact(class.width()).skip(1).step_by(2).all(is_zero)
    }
}

fn join(numbers: impl Iterator<Item = Number>, separator: &str) -> String {
    numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(separator)
}

/// The value itself if it is short, and otherwise its size and class.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.sparse { ("sparse(", ")") } else { ("", "") };
        if let Some(number) = self.number() {
            return write!(f, "{open}{number}{close}");
        }
        if self.count() <= SHOWN as f64 {
            if let Some(numbers) = self.numbers() {
                return write!(f, "{open}[{}]{close}", join(numbers, " "));
            }
            if let Some(text) = self.text() {
                return write!(f, "the text '{}'", text.escape_debug());
            }
        }
        let size = join(self.size.iter().take(SHOWN).copied().map(Number::from_float), "x");
        let sparse = if self.sparse { "sparse " } else { "" };
        let complex = if self.complex { "complex " } else { "" };
        let class = match self.kind {
            Kind::Numeric(class) => class.name().into(),
            Kind::Logical => "logical".into(),
            Kind::Char => "char".into(),
            Kind::Other(name) => name.to_string_lossy(),
        };
        write!(f, "a {size} {sparse}{complex}{class}")
    }
}
