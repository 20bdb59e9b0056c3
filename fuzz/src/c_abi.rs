//! Feeds the C ABI any arguments whose pointers are honest. A call must be refused with nothing
//! written, or agree with the oracle.

#![no_main]

#[path = "../../tests/support/oracle.rs"]
mod oracle;

use arbitrary::Arbitrary;
use oracle::Dimension::{Kept, Reversed};
use std::ffi::{c_int, c_void};
use std::ptr::{null, null_mut};

extern crate digitrev;

#[rustfmt::skip]
unsafe extern "C" {
    fn digitrev_permute(
        src: *const c_void, src_bytes: usize, dst: *mut c_void, dst_bytes: usize, width: usize,
        inner: usize, n: usize, outer: usize, radices: *const usize, radix_count: usize,
    ) -> c_int;
    fn digitrev_indices(
        dst: *mut c_void, dst_bytes: usize, class: c_int, start: *const c_void, n: usize,
        radices: *const usize, radix_count: usize,
    ) -> c_int;
    fn digitrev_reverse_values(
        src: *const c_void, src_bytes: usize, dst: *mut c_void, dst_bytes: usize, class: c_int,
        count: usize, radices: *const usize, radix_count: usize, repeats: usize, bad: *mut usize,
    ) -> c_int;
}

const PANIC: c_int = 10;
const BAD_VALUE: c_int = 11;
const WIDTHS: [usize; 10] = [8, 4, 1, 1, 2, 2, 4, 4, 8, 8];
const ARENA: usize = 1 << 17;

/// Mostly sizes that might work, but any can occur.
#[derive(Arbitrary, Clone, Copy, Debug)]
enum Size {
    Tiny(u8),
    Small(u8),
    Power(u8),
    Any(usize),
}

impl Size {
    fn get(self) -> usize {
        match self {
            Self::Tiny(size) => usize::from(size % 6),
            Self::Small(size) => size.into(),
            Self::Power(bits) => 1 << (bits % 64),
            Self::Any(size) => size,
        }
    }
}

/// A start and a length within the arena, or a null pointer.
type Buffer = Option<(u32, u32)>;

fn place(buffer: Buffer, arena: *mut u8) -> (*mut c_void, usize, usize) {
    let Some((start, short_by)) = buffer else { return (null_mut(), 0, ARENA) };
    let start = start as usize % ARENA;
    (arena.wrapping_add(start).cast(), start, (ARENA - start).saturating_sub(short_by as usize))
}

#[derive(Arbitrary, Debug)]
enum Work {
    Permute {
        src: Buffer,
        width: Size,
        inner: Size,
        outer: Size,
    },
    Indices {
        class: i8,
        start: Option<u64>,
    },
    /// The arena is noise, which few digits would fit, so the source begins with `words`.
    Values {
        src: Buffer,
        class: i8,
        count: Size,
        repeats: Size,
        words: Vec<u64>,
    },
}

#[derive(Arbitrary, Debug)]
struct Call {
    work: Work,
    dst: Buffer,
    /// The product of the radices, unless given.
    n: Option<Size>,
    null_radices: bool,
    radices: Vec<Size>,
}

/// An element of a class as a whole number, if it is one.
fn whole(class: i8, bytes: &[u8]) -> Option<i128> {
    macro_rules! read {
        ($type:ty) => {
            <$type>::from_ne_bytes(*bytes.first_chunk().unwrap())
        };
    }
    let float = |value: f64| (value.fract() == 0.0).then_some(value as i128);
    match class {
        0 => float(read!(f64)),
        1 => float(read!(f32).into()),
        2 => Some(read!(i8).into()),
        3 => Some(read!(u8).into()),
        4 => Some(read!(i16).into()),
        5 => Some(read!(u16).into()),
        6 => Some(read!(i32).into()),
        7 => Some(read!(u32).into()),
        8 => Some(read!(i64).into()),
        _ => Some(read!(u64).into()),
    }
}

static NOISE: std::sync::LazyLock<Vec<u8>> = std::sync::LazyLock::new(|| oracle::noise(ARENA));

libfuzzer_sys::fuzz_target!(|call: Call| {
    let mut radices: Vec<usize> = call.radices.iter().map(|radix| radix.get()).collect();
    let product = radices.iter().fold(1usize, |product, &radix| product.wrapping_mul(radix));
    let n = call.n.map_or(product, Size::get);
    let (list, count) = (if call.null_radices { null() } else { radices.as_ptr() }, radices.len());
    let mut arena = NOISE.clone();
    if let Work::Values { src, words, .. } = &call.work {
        let start = place(*src, null_mut()).1;
        let bytes = words.iter().flat_map(|word| word.to_ne_bytes());
        arena[start..].iter_mut().zip(bytes).for_each(|(place, byte)| *place = byte);
    }
    let (mut expected, mut bad) = (arena.clone(), 0);
    let base = arena.as_mut_ptr();
    let (dst, to, dst_bytes) = place(call.dst, base);

    // SAFETY: each pointer is null or valid for the size passed with it.
    let status = unsafe {
        match &call.work {
            &Work::Permute { src, width, inner, outer } => {
                let (src, _, src_bytes) = place(src, base);
                let (width, inner, outer) = (width.get(), inner.get(), outer.get());
                digitrev_permute(
                    src, src_bytes, dst, dst_bytes, width, inner, n, outer, list, count,
                )
            }
            Work::Indices { class, start } => {
                let start = start.as_ref().map_or(null(), std::ptr::from_ref).cast();
                digitrev_indices(dst, dst_bytes, (*class).into(), start, n, list, count)
            }
            &Work::Values { src, class, count: values, repeats, .. } => {
                let (src, _, src_bytes) = place(src, base);
                let (class, values, repeats) = (class.into(), values.get(), repeats.get());
                digitrev_reverse_values(
                    src, src_bytes, dst, dst_bytes, class, values, list, count, repeats, &mut bad,
                )
            }
        }
    };
    assert_ne!(status, PANIC);

    if let (&Work::Values { src, class, count, repeats, .. }, 0 | BAD_VALUE) = (&call.work, status)
    {
        let (radices, width) = (radices.repeat(repeats.get().min(64)), WIDTHS[class as usize]);
        let size: i128 = radices.iter().map(|&radix| radix as i128).product();
        let source = expected[place(src, base).1..][..count.get() * width].chunks(width);
        let values: Vec<_> = source
            .map(|bytes| whole(class, bytes).filter(|value| (0..size).contains(value)))
            .collect();
        assert_eq!(values.iter().position(Option::is_none), (status != 0).then_some(bad));
        if status == 0 {
            let written = &arena[to..][..dst_bytes][..count.get() * width];
            for (element, value) in written.chunks(width).zip(values.into_iter().flatten()) {
                assert_eq!(
                    whole(class, element),
                    Some(oracle::rev(value as usize, &radices) as i128)
                );
            }
            expected[to..][..written.len()].copy_from_slice(written);
        }
    } else if status == 0 {
        if let [radix] = radices[..] {
            radices = vec![radix; n.ilog(radix) as usize];
        }
        assert_eq!(radices.iter().product::<usize>(), n);
        match call.work {
            Work::Values { .. } => unreachable!(),
            Work::Permute { inner, outer, .. } if inner.get() == 0 || outer.get() == 0 => {}
            Work::Permute { src, width, inner, outer } => {
                let bytes = width.get() * inner.get() * n * outer.get();
                let shape = [Kept(inner.get()), Reversed(radices), Kept(outer.get())];
                let source = &NOISE[place(src, base).1..][..bytes];
                assert!(bytes <= dst_bytes);
                expected[to..][..bytes].copy_from_slice(&oracle::permute(
                    source,
                    width.get(),
                    &shape,
                ));
            }
            Work::Indices { class, start } => {
                let width = WIDTHS[class as usize];
                let first = whole(class, &start.unwrap().to_ne_bytes()).unwrap();
                let written = &arena[to..][..dst_bytes][..n * width];
                for (element, index) in written.chunks(width).zip(oracle::indices(&radices)) {
                    assert_eq!(whole(class, element), Some(first + index as i128));
                }
                expected[to..][..written.len()].copy_from_slice(written);
            }
        }
    }
    assert!(arena == expected);
});
