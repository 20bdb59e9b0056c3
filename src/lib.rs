//! Bit and digit reversal at the speed of a copy.
//!
//! A [`Reversal`] is a list of radices `r1 … rm` with product `N`. Output position
//! `p = d1 + r1·(d2 + r2·(d3 + …))` takes its element from position
//! `rev(p) = d1·N/r1 + d2·N/(r1·r2) + … + dm`.
//!
//! ```
//! use digitrev::Reversal;
//!
//! let bits = Reversal::with_radix(8, 2)?;
//! let mut letters = [0; 8];
//! bits.permute(b"abcdefgh", &mut letters)?;
//! assert_eq!(&letters, b"aecgbfdh");
//!
//! let mut order = [0u32; 6];
//! Reversal::new(&[2, 3])?.indices(0, &mut order)?;
//! assert_eq!(order, [0, 3, 1, 4, 2, 5]);
//! # Ok::<(), digitrev::Error>(())
//! ```
//!
//! [`reverse_values`] applies `rev` to values, as when reflecting a CRC.
//!
//! The vector instructions are chosen at run time. Large calls use threads, which end before the
//! call returns; `DIGITREV_NUM_THREADS` caps them.

#![deny(unsafe_code)]

mod class;
mod error;
#[allow(unsafe_code)]
mod ffi;
mod host;
#[allow(unsafe_code)]
mod kernel;
#[cfg(test)]
#[path = "../tests/support/oracle.rs"]
mod oracle;
mod order;
mod radices;
mod reversal;
#[allow(unsafe_code)]
mod sys;
mod values;

pub use class::IndexType;
pub use error::Error;
pub use reversal::Reversal;
pub use values::{ValuesError, reverse_values};
