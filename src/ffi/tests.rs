//! The public exports called from Rust, so that a sanitizer sees both sides of each call.

use super::codes::*;
use super::public::*;
use crate::oracle;
use std::ptr::null_mut;

/// Where each element of a permutation comes from, by each export that can say so.
#[test]
fn each_export_fills_unwritten_memory() {
    for list in [vec![2; 5], vec![4, 8, 8], vec![3; 3], vec![3; 5], vec![2, 3]] {
        let (expected, class) = (oracle::indices(&list), DIGITREV_UINT64);
        let (n, bytes, count) = (expected.len(), size_of_val(&expected[..]), list.len());
        let places: Vec<_> = (0..n).collect();
        let (src, radices) = (places.as_ptr().cast(), list.as_ptr());
        for export in 0..3 {
            let mut out = Vec::<usize>::with_capacity(n);
            let dst = out.as_mut_ptr().cast();
            // SAFETY: the sizes are those of the buffers, and a call that succeeds writes them all.
            unsafe {
                let status = match export {
                    0 => digitrev_permute(src, bytes, dst, bytes, 8, 1, n, 1, radices, count),
                    1 => digitrev_indices(dst, bytes, class, src, n, radices, count),
                    _ => {
                        let bad = null_mut();
                        digitrev_reverse_values(
                            src, bytes, dst, bytes, class, n, radices, count, 1, bad,
                        )
                    }
                };
                assert_eq!(status, DIGITREV_OK);
                out.set_len(n);
            }
            assert_eq!(out, expected, "export {export}, {list:?}");
        }
    }
}

#[test]
fn the_radices_may_lie_in_the_destination() {
    for list in [vec![2; 5], vec![4, 8, 8], vec![3; 3]] {
        let expected = oracle::indices(&list);
        let (n, bytes) = (expected.len(), size_of_val(&expected[..]));
        let places: Vec<_> = (0..n).collect();
        let mut out: Vec<_> = list.iter().copied().cycle().take(n).collect();
        let (src, dst) = (places.as_ptr().cast(), out.as_mut_ptr());
        // SAFETY: the sizes are those of the buffers.
        let status =
            unsafe { digitrev_permute(src, bytes, dst.cast(), bytes, 8, 1, n, 1, dst, list.len()) };
        assert_eq!((status, out), (DIGITREV_OK, expected));
    }
}
