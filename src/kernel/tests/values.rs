//! The digits of values, for every class and each way to take a digit.

use super::guarded::{Guarded, Placement};
use super::{all_settings, oracle};
use crate::class::{Class, Number, Numeric, with_type};
use crate::kernel::isa::LINE;
use crate::kernel::values::{first_misfit, reverse};
use crate::kernel::{Value, as_output};
use crate::values::digits_for;
use bytemuck::{cast_slice, cast_slice_mut};

fn check<T: Value + Numeric>(list: &[usize], random: &mut fastrand::Rng) -> bool {
    let Ok(radices) = digits_for(T::CLASS, list.iter().map(|&radix| radix as u64), 1) else {
        return false;
    };
    let typed = |number: i128| T::from_number(Number::Whole(number));
    let largest = radices.largest();
    let numbers: Vec<_> =
        (0..random.usize(300..600)).map(|_| random.u64(..=largest)).chain([largest]).collect();
    let values: Vec<T> = numbers.iter().map(|&number| typed(number.into())).collect();
    let expected: Vec<T> =
        numbers.iter().map(|&n| typed(oracle::rev(n as usize, list) as i128)).collect();
    let too_large =
        Some(i128::from(largest) + 1).filter(|next| T::CLASS.exact_range().contains(next));

    let shifted = Placement::After(random.usize(..LINE) / size_of::<T>() * size_of::<T>());
    for placements in [[Placement::AtEnd, shifted], [shifted, Placement::AtEnd]] {
        let [mut src, mut dst] = placements.map(|at| Guarded::new(size_of_val(&values[..]), at));
        let src: &mut [T] = cast_slice_mut(&mut src);
        for settings in all_settings() {
            src.copy_from_slice(&values);
            dst.fill(0x5a);
            assert!(reverse(settings, radices, src, as_output(cast_slice_mut(&mut dst))));
            let is_right = *dst == *cast_slice::<_, u8>(&expected) && dst.margins_are_intact();
            assert!(is_right, "{:?}, {list:?}, {settings:?}", T::CLASS);
            assert_eq!(first_misfit(settings, radices, src), None);

            let Some(too_large) = too_large else { continue };
            let place = random.usize(..src.len());
            src[place] = typed(too_large);
            assert!(!reverse(settings, radices, src, as_output(cast_slice_mut(&mut dst))));
            assert_eq!(first_misfit(settings, radices, src), Some(place));
        }
    }
    true
}

#[test]
fn every_number_of_digits_that_a_class_holds() {
    let mut random = fastrand::Rng::with_seed(2007);
    for class in Class::ALL {
        for pattern in [&[2][..], &[4], &[8], &[2, 16, 4], &[3], &[10, 2, 7], &[128], &[256]] {
            let list = |digits| pattern.iter().copied().cycle().take(digits).collect::<Vec<_>>();
            let held = (0..).take_while(
                |&digits| with_type!(class, T => check::<T>(&list(digits), &mut random)),
            );
            let size = |digits| list(digits).iter().map(|&radix| radix as i128).product::<i128>();
            assert!(size(held.count()) - 1 > *class.exact_range().end());
        }
    }
}
