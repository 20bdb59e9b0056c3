//! What the library tells a gateway. Members named `opaque` hold the library's own plain data.

use crate::ffi::codes::digitrev_class;
use crate::host::{Dialect, Failure, Function, INTERNAL, Indexing, Recipe};
use std::ffi::c_char;
use std::mem::MaybeUninit;

/// How a gateway makes an array.
#[repr(C)]
pub enum digitrev_host_way {
    /// It need not.
    DIGITREV_HOST_UNUSED,
    /// It is the data argument itself.
    DIGITREV_HOST_SAME,
    /// Allocate an array like the data argument, and have it filled from that.
    DIGITREV_HOST_TRANSFORMED,
    /// Allocate a real `rows` by `columns` array of `class_code`, and have it filled.
    DIGITREV_HOST_GENERATED,
    /// Index the data argument, as the plan's `indexing` says.
    DIGITREV_HOST_INDEXED,
    /// It is the subscript `:`.
    DIGITREV_HOST_COLON,
}

/// One array to make.
#[repr(C)]
pub struct digitrev_host_recipe {
    pub way: digitrev_host_way,
    pub class_code: digitrev_class,
    pub rows: usize,
    pub columns: usize,
    opaque: [MaybeUninit<u64>; 14],
}

/// One use of the host's parentheses. There is none to make if `subscripts` is 0.
#[repr(C)]
pub struct digitrev_host_indexing {
    pub subscripts: usize,
    /// Whether to catch an error, and report that there is no result.
    pub may_fail: bool,
    /// Whether the result of the step before is still the one to keep.
    pub is_probe: bool,
    opaque: [MaybeUninit<u64>; 264],
}

/// A call that has passed every rule.
#[repr(C)]
pub struct digitrev_host_plan {
    pub result: digitrev_host_recipe,
    pub index: digitrev_host_recipe,
    /// Set only for an indexed result.
    pub indexing: MaybeUninit<digitrev_host_indexing>,
}

/// An error for the gateway to raise, once the library has returned.
#[repr(C)]
pub struct digitrev_host_error {
    pub identifier: [c_char; 64],
    pub message: [c_char; 512],
}

/// Words that hold `value`.
#[inline(always)]
fn packed<T: Copy, const N: usize>(value: T) -> [MaybeUninit<u64>; N] {
    const { assert!(size_of::<T>() <= size_of::<[u64; N]>()) };
    let mut words = [MaybeUninit::uninit(); N];
    // SAFETY: it fits, as asserted.
    unsafe { words.as_mut_ptr().cast::<T>().write_unaligned(value) };
    words
}

impl digitrev_host_recipe {
    #[inline(always)]
    pub fn new(recipe: Recipe) -> Self {
        use digitrev_host_way::*;
        let (way, class_code, [rows, columns]) = match recipe {
            Recipe::Unused => (DIGITREV_HOST_UNUSED, 0, [0, 0]),
            Recipe::Same => (DIGITREV_HOST_SAME, 0, [0, 0]),
            Recipe::Permuted(_) | Recipe::ReversedValues(..) | Recipe::ReversedSignificant(..) => {
                (DIGITREV_HOST_TRANSFORMED, 0, [0, 0])
            }
            Recipe::Generated(new) => {
                (DIGITREV_HOST_GENERATED, new.class as digitrev_class, new.size)
            }
            Recipe::Indexed => (DIGITREV_HOST_INDEXED, 0, [0, 0]),
            Recipe::Colon => (DIGITREV_HOST_COLON, 0, [0, 0]),
        };
        Self { way, class_code, rows, columns, opaque: packed(recipe) }
    }

    /// # Safety
    /// It was made by [`new`](Self::new).
    #[inline(always)]
    pub unsafe fn get(&self) -> Recipe {
        // SAFETY: the caller's promise.
        unsafe { self.opaque.as_ptr().cast::<Recipe>().read_unaligned() }
    }
}

impl digitrev_host_indexing {
    pub fn new(indexing: Indexing) -> Self {
        Self {
            subscripts: indexing.subscripts(),
            may_fail: indexing.may_fail(),
            is_probe: indexing.is_probe(),
            opaque: packed(indexing),
        }
    }

    /// # Safety
    /// It was made by [`new`](Self::new).
    pub unsafe fn get(&self) -> Indexing {
        // SAFETY: the caller's promise.
        unsafe { self.opaque.as_ptr().cast::<Indexing>().read_unaligned() }
    }
}

impl digitrev_host_error {
    /// cbindgen:ignore
    pub const WORDLESS: Self = Self {
        identifier: c_string(INTERNAL),
        message: c_string("digitrev: an error could not be put into words"),
    };

    #[cold]
    pub fn new(failure: &Failure, function: Function, dialect: Dialect) -> Self {
        Self {
            identifier: c_string(failure.identifier(function, dialect)),
            message: c_string(&failure.message(function)),
        }
    }
}

/// As much of `text` as fits with a terminator, cut between characters.
const fn c_string<const N: usize>(text: &str) -> [c_char; N] {
    let (mut end, mut bytes) = (N - 1, [0; N]);
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    while end > 0 {
        end -= 1;
        bytes[end] = text.as_bytes()[end] as c_char;
    }
    bytes
}

#[test]
fn a_text_is_cut_between_characters() {
    let kept = |text| c_string::<4>(text).iter().position(|&byte| byte == 0).unwrap();
    assert_eq!(["", "abc", "abcd", "aé", "abé"].map(kept), [0, 3, 3, 3, 2]);
}
