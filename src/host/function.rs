//! The functions, and how many arguments each takes.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq)]
pub enum Function {
    Bitrevorder,
    Digitrevorder,
    Digitrev,
    Dfp,
    Vdro,
    MkCapf,
    MkFPerm,
    Digitrevint,
}

/// Which toolbox to follow where the two disagree.
#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Octave,
    Matlab,
}

pub struct Signature {
    name: &'static str,
    pub inputs: RangeInclusive<usize>,
    pub outputs: usize,
    pub usage: &'static str,
}

impl Function {
    /// In the order of their codes in the C ABI.
    pub const ALL: [Self; 8] = {
        use Function::*;
        [Bitrevorder, Digitrevorder, Digitrev, Dfp, Vdro, MkCapf, MkFPerm, Digitrevint]
    };

    pub fn name(self) -> &'static str {
        self.signature().name
    }

    pub fn signature(self) -> Signature {
        let (name, inputs, outputs, usage) = match self {
            Self::Bitrevorder => ("bitrevorder", 1..=1, 2, "[Y, I] = bitrevorder(X)"),
            Self::Digitrevorder => ("digitrevorder", 2..=2, 2, "[Y, I] = digitrevorder(X, R)"),
            Self::Digitrev => {
                ("digitrev", 2..=3, 2, "[Y, I] = digitrev(X, R) or digitrev(X, R, DIM)")
            }
            Self::Dfp => ("dfp", 2..=2, 1, "V = dfp(B, N)"),
            Self::Vdro => ("vdro", 2..=3, 1, "V = vdro(N, R) or vdro(N, R, CLASS)"),
            Self::MkCapf => ("mkCAPF", 1..=1, 1, "C = mkCAPF(N)"),
            Self::MkFPerm => ("mkFPerm", 1..=1, 1, "V = mkFPerm(N)"),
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
        position == 0 && (self.is_drop_in() || matches!(self, Self::Digitrev | Self::Digitrevint))
    }

    pub fn is_drop_in(self) -> bool {
        matches!(self, Self::Bitrevorder | Self::Digitrevorder)
    }
}
