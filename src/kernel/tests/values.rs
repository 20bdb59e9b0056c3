//! The digits of values, for every class and each way to take a digit.

use super::guarded::{Guarded, Placement};
use super::{all_settings, as_output};
use crate::class::{Class, Number, Numeric, with_type};
use crate::kernel::Reversible;
use crate::kernel::isa::LINE;
use crate::kernel::values::{first_misfit, reverse};
use crate::oracle;
use crate::values::digits_for;
use bytemuck::{cast_slice, cast_slice_mut};

fn check<T: Reversible + Numeric>(list: &[usize], random: &mut fastrand::Rng) -> bool {
    let Ok(radices) = digits_for(T::CLASS, list.iter().map(|&radix| radix as u64), 1) else {
        return false;
    };
    let typed = |number: i128| T::from_number(Number::Whole(number));
    let largest = radices.largest();
    // A division first goes wrong beside the highest multiples of its divisor.
    let divisors = list.iter().scan(1u128, |product, &radix| {
        *product *= radix as u128;
        Some([*product, radix as u128])
    });
    let edges =
        divisors.flatten().filter_map(|divisor| u64::try_from(divisor).ok()).flat_map(|divisor| {
            let highest = largest / divisor * divisor;
            [divisor - 1, divisor, highest.saturating_sub(1), highest]
        });
    let mut numbers: Vec<_> = edges.chain([0, largest]).filter(|&edge| edge <= largest).collect();
    numbers.extend((0..random.usize(300..700)).map(|_| random.u64(..=largest)));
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
            assert_eq!(first_misfit(settings.isa, radices, src), None);

            let Some(too_large) = too_large else { continue };
            let place = random.usize(..src.len());
            src[place] = typed(too_large);
            assert!(!reverse(settings, radices, src, as_output(cast_slice_mut(&mut dst))));
            assert_eq!(first_misfit(settings.isa, radices, src), Some(place));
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

/// Random lists, whose last radix brings the product as near the end of the class as it can.
#[test]
fn lists_that_fill_each_class() {
    let mut random = fastrand::Rng::with_seed(2007);
    for class in Class::ALL {
        for turn in 0..40 {
            let (mut room, mut list) = (*class.exact_range().end() as u128 + 1, vec![]);
            let widest = random.u32(1..room.ilog2());
            loop {
                let bits = random.u32(1..=widest);
                let radix = if turn % 2 == 0 { 1 << bits } else { random.u128(2..=1 << bits) };
                if room / radix < 2 {
                    break;
                }
                list.push(radix as usize);
                room /= radix;
            }
            list.push(room as usize);
            assert!(with_type!(class, T => check::<T>(&list, &mut random)));
        }
    }
}

#[test]
fn products_one_short_of_a_word() {
    let mut random = fastrand::Rng::with_seed(2007);
    assert!(check::<u8>(&[3, 5, 17], &mut random) && check::<u16>(&[257, 3, 5, 17], &mut random));
    assert!(check::<u32>(&[3, 5, 17, 257, 65537], &mut random));
    assert!(check::<u64>(&[3, 5, 17, 257, 65537, 641, 6_700_417], &mut random));
    assert!(check::<u64>(&[256, 256, 3, 65536, 16384], &mut random));
    assert!(check::<f32>(&[97, 257, 673], &mut random));
    assert!(check::<f64>(&[3, 107, 28_059_810_762_433], &mut random));
}
