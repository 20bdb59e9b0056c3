//! The functions, and how many arguments each takes.

use std::ops::RangeInclusive;

/// The functions. The gateways know each by this name, in capitals.
/// cbindgen:rename-all=QualifiedScreamingSnakeCase
#[derive(Clone, Copy, PartialEq)]
#[repr(C)]
#[allow(dead_code, reason = "made by the gateways")]
pub enum Function {
    Bitrevorder,
    Digitrevorder,
    Digitrev,
    Dfp,
    Vdro,
    Mkcapf,
    Mkfperm,
    Digitrevint,
}

/// Which toolbox to follow where the two disagree.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Octave,
    Matlab,
}

pub struct Signature {
    pub name: &'static str,
    pub inputs: RangeInclusive<usize>,
    pub outputs: usize,
    pub usage: &'static str,
}

impl Function {
    pub fn signature(self) -> Signature {
        let (name, inputs, outputs, usage) = match self {
            Self::Bitrevorder => ("bitrevorder", 1..=1, 2, "[Y, I] = bitrevorder(X)"),
            Self::Digitrevorder => ("digitrevorder", 2..=2, 2, "[Y, I] = digitrevorder(X, R)"),
            Self::Digitrev => {
                ("digitrev", 2..=3, 2, "[Y, I] = digitrev(X, R) or digitrev(X, R, DIM)")
            }
            Self::Dfp => ("dfp", 2..=2, 1, "V = dfp(B, N)"),
            Self::Vdro => ("vdro", 2..=3, 1, "V = vdro(N, R) or vdro(N, R, CLASS)"),
            Self::Mkcapf => ("mkCAPF", 1..=1, 1, "C = mkCAPF(N)"),
            Self::Mkfperm => ("mkFPerm", 1..=1, 1, "V = mkFPerm(N)"),
            Self::Digitrevint => (
                "digitrevint",
                2..=3,
                1,
                "Y = digitrevint(V, R, K) or digitrevint(V, R) or digitrevint(V, R, 'significant')",
            ),
        };
        Signature { name, inputs, outputs, usage }
    }

    /// Whether that argument is an array to work on. The others are short parameters.
    pub fn is_data(self, position: usize) -> bool {
        match self {
            Self::Bitrevorder | Self::Digitrevorder | Self::Digitrev | Self::Digitrevint => {
                position == 0
            }
            Self::Dfp | Self::Vdro | Self::Mkcapf | Self::Mkfperm => false,
        }
    }

    pub fn is_drop_in(self) -> bool {
        matches!(self, Self::Bitrevorder | Self::Digitrevorder)
    }
}
