//! The ten numeric classes: their names, their Rust types and the whole numbers they hold.

use crate::kernel::Offset;
use std::{fmt, ops::RangeInclusive};

/// A value of any numeric class, without rounding.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    /// A whole number below 2^127 in size.
    Whole(i128),
    /// A fraction, NaN, an infinity or a larger whole number.
    Other(f64),
}

/// Every finite double of this size is whole. `fract` would tell too, but by a call that the
/// compiler may make before it knows the variant, on bytes that valgrind then reports as unwritten.
const NO_FRACTION_FROM: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

impl Number {
    pub fn from_float(value: f64) -> Self {
        // The conversion to i64 is an instruction, the one to i128 a slow call.
        let small = value as i64;
        if small as f64 == value && small != i64::MAX {
            Self::Whole(small.into())
        } else if (NO_FRACTION_FROM..i128::MAX as f64).contains(&value.abs()) {
            Self::Whole(value as i128)
        } else {
            Self::Other(value)
        }
    }

    /// The nearest double.
    pub fn to_float(self) -> f64 {
        f64::from_number(self)
    }

    pub fn is_whole(self) -> bool {
        match self {
            Self::Whole(_) => true,
            Self::Other(value) => (NO_FRACTION_FROM..f64::INFINITY).contains(&value.abs()),
        }
    }

    pub fn to_u64(self) -> Option<u64> {
        match self {
            Self::Whole(value) => value.try_into().ok(),
            Self::Other(_) => None,
        }
    }

    /// The value if it is whole and not negative. Beyond `usize` it saturates.
    pub fn to_count(self) -> Option<usize> {
        match self {
            Self::Whole(value) if value >= 0 => Some(value.try_into().unwrap_or(usize::MAX)),
            Self::Other(value) if value > 0.0 && self.is_whole() => Some(usize::MAX),
            _ => None,
        }
    }
}

/// As MATLAB and Octave spell numbers.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Whole(value) => write!(f, "{value}"),
            Self::Other(f64::INFINITY) => f.write_str("Inf"),
            Self::Other(f64::NEG_INFINITY) => f.write_str("-Inf"),
            Self::Other(value) => write!(f, "{value:?}"),
        }
    }
}

/// A type for [`Reversal::indices`](crate::Reversal::indices) and
/// [`reverse_values`](crate::reverse_values): `f32`, `f64`, `usize`, `isize` or an integer of 8 to
/// 64 bits. It cannot be implemented outside this crate.
pub trait IndexType: Numeric {}

/// The Rust type of a class. No other crate can name this trait, which seals [`IndexType`].
pub trait Numeric: Offset + bytemuck::Pod {
    const CLASS: Class;
    fn to_number(self) -> Number;
    /// Exact for any number that came from this type.
    fn from_number(number: Number) -> Self;
}

macro_rules! numeric_types {
    ($to_number:expr; $($type:ty => $class:expr),*) => {$(
        impl IndexType for $type {}
        impl Numeric for $type {
            const CLASS: Class = $class;
            fn to_number(self) -> Number {
                $to_number(self as _)
            }
            fn from_number(number: Number) -> Self {
                match number {
                    Number::Whole(value) => match i64::try_from(value) {
                        Ok(small) => small as Self,
                        Err(_) => value as Self,
                    },
                    Number::Other(value) => value as Self,
                }
            }
        }
    )*};
}
numeric_types!(Number::from_float; f64 => Class::Double, f32 => Class::Single);
numeric_types!(Number::Whole;
    i8 => Class::Int8, i16 => Class::Int16, i32 => Class::Int32, i64 => Class::Int64,
    u8 => Class::Uint8, u16 => Class::Uint16, u32 => Class::Uint32, u64 => Class::Uint64,
    isize => if isize::BITS == 64 { Class::Int64 } else { Class::Int32 },
    usize => if usize::BITS == 64 { Class::Uint64 } else { Class::Uint32 });

/// Evaluates `$body` with `$T` standing for the Rust type of `$class`.
macro_rules! with_type {
    ($class:expr, $T:ident => $body:expr) => {
        with_type!($class, $T => $body; Double f64, Single f32, Int8 i8, Uint8 u8, Int16 i16,
            Uint16 u16, Int32 i32, Uint32 u32, Int64 i64, Uint64 u64)
    };
    ($class:expr, $T:ident => $body:expr; $($name:ident $type:ty),*) => {
        match $class {
            $($crate::class::Class::$name => {
                type $T = $type;
                $body
            })*
        }
    };
}
pub(crate) use with_type;

/// A numeric class of MATLAB and Octave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(usize)]
pub enum Class {
    Double,
    Single,
    Int8,
    Uint8,
    Int16,
    Uint16,
    Int32,
    Uint32,
    Int64,
    Uint64,
}

impl Class {
    /// In the order of their codes in the C ABI.
    pub const ALL: [Self; 10] = {
        use Class::*;
        [Double, Single, Int8, Uint8, Int16, Uint16, Int32, Uint32, Int64, Uint64]
    };

    pub fn name(self) -> &'static str {
        const NAMES: [&str; 10] = [
            "double", "single", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64",
            "uint64",
        ];
        NAMES[self as usize]
    }

    pub fn width(self) -> usize {
        with_type!(self, T => size_of::<T>())
    }

    /// The classes that count further, the nearest kin first.
    pub fn wider(self) -> &'static [Self] {
        use Class::*;
        match self {
            Single => &[Double, Int64, Uint64],
            Double | Int32 => &[Int64, Uint64],
            Int8 => &[Int16, Int32, Int64, Uint64],
            Int16 => &[Int32, Int64, Uint64],
            Uint8 => &[Uint16, Uint32, Uint64],
            Uint16 => &[Uint32, Uint64],
            Uint32 | Int64 => &[Uint64],
            Uint64 => &[],
        }
    }

    /// The longest run of consecutive whole numbers in the class.
    pub fn exact_range(self) -> RangeInclusive<i128> {
        let bits = 8 * self.width();
        match self {
            Self::Double => -(1 << f64::MANTISSA_DIGITS)..=1 << f64::MANTISSA_DIGITS,
            Self::Single => -(1 << f32::MANTISSA_DIGITS)..=1 << f32::MANTISSA_DIGITS,
            Self::Int8 | Self::Int16 | Self::Int32 | Self::Int64 => {
                -(1 << (bits - 1))..=(1 << (bits - 1)) - 1
            }
            Self::Uint8 | Self::Uint16 | Self::Uint32 | Self::Uint64 => 0..=(1 << bits) - 1,
        }
    }

    /// Whether the class holds `count` whole numbers in a row from `start`, a value of the class.
    pub fn counts_exactly(self, start: Number, count: usize) -> bool {
        match start {
            _ if count == 1 => start.is_whole(),
            Number::Whole(first) => {
                let range = self.exact_range();
                range.contains(&first) && range.contains(&(first + count as i128 - 1))
            }
            Number::Other(_) => false,
        }
    }
}
