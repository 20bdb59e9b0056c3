//! The fewest cases that reach every mover, table and thread, for `make test-sanitizers`, whose
//! builds are very slow.
//!
//! The buffers here come from the allocator, which a sanitizer watches to the byte, and each output
//! starts unwritten.

use super::{Runs, all_settings, kernel_for, order_of, permute_with, repeated, routes};
use crate::class::{Class, Number, Numeric, with_type};
use crate::kernel::choice::Room;
use crate::kernel::work::Settings;
use crate::kernel::{Output, indices, permute, unwritten, values};
use crate::oracle::{self, Dimension, Dimension::Kept, Dimension::Reversed};
use crate::radices::{Digits, Radices};
use std::mem::MaybeUninit;

/// How far past a cache line the source and the output start.
const SKEWS: [[usize; 2]; 3] = [[0, 0], [16, 48], [7, 9]];

/// Runs `work` on a fresh allocation that ends with the buffer, and returns what it wrote there.
fn written<T: Copy>(len: usize, skew: usize, work: impl FnOnce(&mut [MaybeUninit<T>])) -> Vec<T> {
    let layout = std::alloc::Layout::array::<T>(skew + len).unwrap().align_to(64).unwrap();
    // SAFETY: no case is empty. That `work` writes every element is for MemorySanitizer to check.
    unsafe {
        let start = std::alloc::alloc(layout);
        assert!(!start.is_null());
        let buffer = start.cast::<T>().add(skew);
        work(std::slice::from_raw_parts_mut(buffer.cast(), len));
        let elements = std::slice::from_raw_parts(buffer, len).to_vec();
        std::alloc::dealloc(start, layout);
        elements
    }
}

fn check_with(all: &[Settings], skews: &[[usize; 2]], width: usize, dimensions: &[Dimension]) {
    let order = order_of(width, dimensions);
    let source = oracle::noise(order.bytes());
    let expected = oracle::permute(&source, width, dimensions);
    for &[from, to] in skews {
        written::<u8>(source.len(), from, |src| {
            let src = &*unwritten::written(src, source.iter().copied());
            let with_routes = |&settings| {
                routes(&order, settings).into_iter().map(move |route| (settings, route))
            };
            let mut runs = Runs::default();
            let is_new = |&(settings, route): &(Settings, _)| {
                let room = &mut Room::default();
                runs.is_new(kernel_for(&order, settings, route, room), settings.threads)
            };
            for (settings, route) in all.iter().flat_map(with_routes).filter(is_new) {
                let result = written(source.len(), to, |dst| {
                    if settings.is_far {
                        // Streamed stores are inline assembly, which no sanitizer sees.
                        unwritten::written(dst, source.iter().copied());
                    }
                    permute_with(settings, route, &order, src, dst);
                });
                assert!(
                    result == expected,
                    "width {width}, {dimensions:?}, {settings:?}, {route:?}"
                );
            }
        });
    }
}

fn settings_where(is_wanted: impl Fn(&Settings) -> bool) -> Vec<Settings> {
    all_settings().into_iter().filter(is_wanted).collect()
}

fn check(width: usize, dimensions: &[Dimension]) {
    check_with(&settings_where(|settings| settings.threads == 1), &SKEWS, width, dimensions);
}

#[test]
fn single_vectors() {
    for width in [1, 2, 3, 4, 8, 16] {
        for (radix, most) in [(2, 12), (3, 6), (4, 5), (5, 4), (8, 3), (16, 3)] {
            (2..=most).for_each(|times| check(width, &[repeated(radix, times)]));
        }
        for list in [&[4, 8, 8][..], &[2, 8, 8], &[7, 5, 3, 3, 2], &[2, 359], &[359, 2], &[48, 9]] {
            check(width, &[Reversed(list.to_vec())]);
        }
    }
}

#[test]
fn many_slabs() {
    for width in [1, 4, 8, 16, 24] {
        check(width, &[repeated(2, 6), Kept(5), Reversed(vec![3, 2])]);
        check(width, &[repeated(3, 3), Kept(610)]);
        check(width, &[repeated(2, 8), Kept(130 / width + 1)]);
    }
    check(16, &[Reversed(vec![48, 48]), Kept(3)]);
}

#[test]
fn long_slabs() {
    for width in [1usize, 2, 3, 4, 8, 16] {
        check(width, &[repeated(2, 17 - width.ilog2() as usize)]);
        check(width, &[Reversed(vec![83, 900 / width])]);
        check(width, &[Reversed(vec![20 / width + 1, 5003])]);
    }
    for width in [6, 12, 24, 40, 100, 200] {
        check(width, &[Reversed(vec![61, 43])]);
        check(width, &[Reversed(vec![3, 701])]);
        check(width, &[Reversed(vec![701, 3])]);
    }
}

/// Each case has several tasks, which are about 512 KiB each.
#[test]
fn arrays_on_several_threads() {
    let threaded = settings_where(|settings| settings.threads > 1);
    for (width, dimensions) in [
        (16, vec![repeated(2, 17)]),
        (8, vec![repeated(2, 16)]),
        (8, vec![Reversed(vec![301, 299])]),
        (4, vec![Reversed(vec![528, 160])]),
        (2, vec![Reversed(vec![5003, 9])]),
        (40, vec![Reversed(vec![101, 99])]),
        (16, vec![repeated(2, 8), Kept(300)]),
        (4, vec![repeated(2, 3), Kept(36_001)]),
    ] {
        check_with(&threaded, &SKEWS[1..2], width, &dimensions);
    }
}

#[test]
fn callers_on_several_threads_share_the_contest() {
    let caller = |list: [usize; 2]| {
        let dimensions = [Reversed(list.to_vec())];
        let (order, source) = (order_of(16, &dimensions), oracle::noise(16 * list[0] * list[1]));
        let expected = oracle::permute(&source, 16, &dimensions);
        for _ in 0..40 {
            let result =
                written(source.len(), 16, |dst| permute(&order, &source, Output::fresh(dst)));
            assert!(result == expected);
        }
    };
    std::thread::scope(|scope| {
        for list in [[48, 48], [48, 48], [45, 47]] {
            scope.spawn(move || caller(list));
        }
    });
}

#[test]
fn index_vectors() {
    for list in [vec![], vec![2; 7], vec![3; 5], vec![2, 4999, 2], vec![300, 301]] {
        let mut digits = Digits::new();
        Radices::listed(list.clone()).unwrap().append_digits(1, &mut digits);
        let expected = oracle::indices(&list);
        for settings in settings_where(|settings| !settings.is_far) {
            let generate = |out: &mut _| indices::generate(settings, &digits, 0usize, out);
            assert!(written(expected.len(), 1, generate) == expected, "{list:?}, {settings:?}");
        }
    }
}

fn check_values<T: values::Reversible + Numeric + PartialEq>(list: &[usize], count: usize) {
    let radices = Radices::listed(list.to_vec()).unwrap();
    let typed = |number: usize| T::from_number(Number::Whole(number as i128));
    let numbers = (0..count).map(|k| k * 7919 % radices.size());
    let src: Vec<_> = numbers.clone().map(typed).collect();
    let expected: Vec<_> = numbers.map(|number| typed(oracle::rev(number, list))).collect();
    for settings in settings_where(|settings| !settings.is_far) {
        let reverse = |dst: &mut _| assert!(values::reverse(settings, radices, &src, dst));
        assert!(written(count, 1, reverse) == expected, "{:?}, {list:?}", T::CLASS);
        assert_eq!(values::first_misfit(settings.isa, radices, &src), None);
    }
}

#[test]
fn digits_of_values() {
    for class in Class::ALL {
        let bits = class.exact_range().end().ilog2().min(62) as usize;
        for list in [vec![2; bits], vec![4; bits / 2], vec![2, 8, 4], vec![3; bits * 5 / 8]] {
            for count in [1, 600] {
                with_type!(class, T => check_values::<T>(&list, count));
            }
        }
    }
    // Long enough for two tasks.
    check_values::<u64>(&[10, 10, 10], 70_000);
}
