//! The safe Rust API.

#[path = "support/oracle.rs"]
mod oracle;

use digitrev::{Error, IndexType, Reversal, ValuesError, reverse_values};
use oracle::Dimension::{Kept, Reversed};

#[test]
fn published_orders() {
    let order = |radices: &[usize]| {
        let reversal = Reversal::new(radices).unwrap();
        let mut order = vec![0usize; reversal.size()];
        reversal.indices(0, &mut order).unwrap();
        order
    };
    assert_eq!(order(&[2, 2, 2]), [0, 4, 2, 6, 1, 5, 3, 7]);
    assert_eq!(order(&[3, 3]), [0, 3, 6, 1, 4, 7, 2, 5, 8]);
    assert_eq!(order(&[2, 4, 4])[..5], [0, 16, 4, 20, 8]);
    assert_eq!(order(&[4, 4, 4, 4, 2])[260], 33);
    assert_eq!(order(&[]), [0]);
}

#[test]
fn powers_are_decided_in_integers() {
    for radix in 2usize..200 {
        for digits in 0..=usize::MAX.ilog(radix) {
            let size = radix.pow(digits);
            assert_eq!(
                Reversal::with_radix(size, radix).unwrap().radices(),
                vec![radix; digits as usize]
            );
            if size > 2 {
                assert_eq!(Reversal::with_radix(size - 1, radix), Err(Error::BadLength));
                assert_eq!(Reversal::with_radix(size + 1, radix), Err(Error::BadLength));
            }
        }
    }
    assert_eq!(Reversal::with_radix(0, 2), Err(Error::BadLength));
    assert_eq!(Reversal::with_radix(usize::MAX, 2), Err(Error::BadLength));
    assert_eq!(Reversal::with_radix(1, 1), Err(Error::BadRadix));
    assert_eq!(Reversal::new(&[2, 0]), Err(Error::BadRadix));
    assert_eq!(Reversal::new(&[2; 100]), Err(Error::Overflow));
}

#[test]
fn indices_reach_the_end_of_each_type_and_no_further() {
    fn check<T: IndexType + Into<i128> + TryFrom<i128>>(highest: T) {
        let below = |by: i128| T::try_from(highest.into() - by).ok().unwrap();
        let (reversal, mut out) = (Reversal::new(&[2, 3]).unwrap(), [highest; 6]);
        assert_eq!(reversal.indices(below(4), &mut out), Err(Error::Inexact));
        assert_eq!(out.map(Into::into), [highest.into(); 6]);
        reversal.indices(below(5), &mut out).unwrap();
        assert_eq!(out.map(|value| highest.into() - value.into()), [5, 2, 4, 1, 3, 0]);
    }
    check(i8::MAX);
    check(u8::MAX);
    check(i16::MAX);
    check(u16::MAX);
    check(i32::MAX);
    check(u32::MAX);
    check(i64::MAX);
    check(u64::MAX);
    for start in [0.5, f64::NAN, f64::INFINITY, 2f64.powi(53), 1e300] {
        assert_eq!(Reversal::new(&[2]).unwrap().indices(start, &mut [0.0; 2]), Err(Error::Inexact));
    }
}

#[test]
fn singles_stay_exact_across_their_whole_range() {
    // The steps between these values are too large for f32, though the values are not.
    let radices = [3, 11_184_811];
    let mut out = vec![0f32; (1 << 25) + 1];
    Reversal::new(&radices).unwrap().indices(-16_777_216.0, &mut out).unwrap();
    for (position, value) in out.into_iter().enumerate() {
        assert_eq!(value as i64, oracle::rev(position, &radices) as i64 - (1 << 24));
    }
}

#[test]
fn permutes_any_plain_type_along_an_axis() {
    let radices = vec![4, 3, 5, 7];
    let source = oracle::noise(6 * 5 * 420 * 3);
    let src: &[[u8; 6]] = bytemuck::cast_slice(&source);
    let mut dst = vec![[0; 6]; src.len()];
    Reversal::new(&radices).unwrap().permute_axis(5, src, &mut dst).unwrap();
    assert!(
        dst.as_flattened() == oracle::permute(&source, 6, &[Kept(5), Reversed(radices), Kept(3)])
    );
}

#[test]
fn an_array_large_enough_for_the_tallest_panels() {
    let radices = [2; 26];
    let src: Vec<u32> = (0..1 << 26).collect();
    let mut dst = vec![0; src.len()];
    Reversal::new(&radices).unwrap().permute(&src, &mut dst).unwrap();
    assert!(dst.iter().zip(src).all(|(&got, position)| got == position.reverse_bits() >> 6));
}

#[test]
fn values_are_reversed_or_left_alone() {
    let mut out = [7; 3];
    assert_eq!(reverse_values(&[10], 3, &[123, 1000, -1], &mut out), Err(ValuesError::Value(1)));
    assert_eq!(reverse_values(&[2, 1], 0, &[0; 3], &mut out), Err(Error::BadRadix.into()));
    assert_eq!(reverse_values(&[2], 32, &[0; 3], &mut out), Err(Error::Inexact.into()));
    assert_eq!(reverse_values(&[2], usize::MAX, &[0; 3], &mut out), Err(Error::Inexact.into()));
    assert_eq!(reverse_values(&[2], 3, &[0; 2], &mut out), Err(Error::BadBuffer.into()));
    assert_eq!(out, [7; 3]);
    reverse_values(&[2, 3], 2, &[1, 2, 35], &mut out).unwrap();
    assert_eq!(out, [18, 6, 35]);
    reverse_values(&[], usize::MAX, &[0; 3], &mut out).unwrap();
    assert_eq!(out, [0; 3]);

    let mut word = [0usize];
    reverse_values(&[2], usize::BITS as usize, &[6], &mut word).unwrap();
    assert_eq!(word, [6usize.reverse_bits()]);
}

#[test]
fn slices_must_fit() {
    let reversal = Reversal::new(&[2, 2]).unwrap();
    assert_eq!(reversal.permute(&[0; 4], &mut [0; 8]), Err(Error::BadBuffer));
    assert_eq!(reversal.permute(&[0; 6], &mut [0; 6]), Err(Error::BadBuffer));
    assert_eq!(reversal.permute_axis(0, &[0; 4], &mut [0; 4]), Err(Error::BadBuffer));
    assert_eq!(reversal.permute_axis(usize::MAX, &[0; 4], &mut [0; 4]), Err(Error::Overflow));
    assert_eq!(reversal.indices(0, &mut [0; 5]), Err(Error::BadBuffer));
    assert_eq!(reversal.permute::<f64>(&[], &mut []), Ok(()));
    assert_eq!(reversal.permute(&[(); 4], &mut [(); 4]), Ok(()));
}

#[test]
#[ignore = "needs 13 GiB: cargo test --release --test api -- --ignored"]
fn more_than_2_to_the_32_elements() {
    // Every bit of a position affects its value, so a truncated offset would show.
    let value = |position: usize| (position.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as u8;
    for radices in [[vec![2; 31], vec![3]].concat(), vec![5; 14]] {
        let reversal = Reversal::new(&radices).unwrap();
        assert!(reversal.size() > 1 << 32);
        let src: Vec<u8> = (0..reversal.size()).map(value).collect();
        let mut dst = vec![0; src.len()];
        reversal.permute(&src, &mut dst).unwrap();

        let (low, high) = radices.split_at(7);
        let (low, scale) = (oracle::indices(low), high.iter().product::<usize>());
        for (index, run) in dst.chunks(low.len()).enumerate() {
            let base = oracle::rev(index, high);
            assert!(run.iter().zip(&low).all(|(&got, low)| got == value(low * scale + base)));
        }
    }
}
