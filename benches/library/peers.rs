//! The fastest published Rust code, for `make bench`.
//!
//! That compiles everything with `target-cpu=native` for the peers' sake. digitrev gets no such help:
//! it is loaded from the cdylib that users get.

use crate::buffers::{Buffers, Cold};
use crate::oracle::{self, Dimension::Kept, Dimension::Reversed};
use crate::{Group, Permute, permute};
use bytemuck::cast_slice_mut;
use fearless_simd::{Level, dispatch};
use p3_util::reverse_slice_index_bits;
use phastft::algorithms::bravo::{bit_rev_bravo_f32, bit_rev_bravo_f64};
use std::ffi::{CString, c_void};
use std::sync::LazyLock;

static BUILDS: LazyLock<[Permute; 2]> = LazyLock::new(|| ["best", "avx2"].map(load));

/// A copy of its own of the cdylib, held to one kernel.
fn load(kernel: &str) -> Permute {
    let copy = format!("target/bench/{kernel}.library");
    let built = format!("target/release/libdigitrev{}", std::env::consts::DLL_SUFFIX);
    std::fs::copy(built, &copy).expect("run `make bench`");
    // SAFETY: no other thread reads the environment, and the symbol has the header's signature. The
    // first call, which makes the library read the variable, is on arrays of the sizes given.
    unsafe {
        std::env::set_var("DIGITREV_KERNEL", kernel);
        let handle = libc::dlopen(CString::new(copy).unwrap().as_ptr(), libc::RTLD_NOW);
        assert!(!handle.is_null());
        let symbol = libc::dlsym(handle, c"digitrev_permute".as_ptr());
        let build = std::mem::transmute::<*mut c_void, Option<Permute>>(symbol).unwrap();
        build([0u8; 4].as_ptr().cast(), 4, [0u8; 4].as_mut_ptr().cast(), 4, 1, 1, 4, 1, &2, 1);
        std::env::remove_var("DIGITREV_KERNEL");
        build
    }
}

pub fn race(group: &mut Group, buffers: &mut Buffers, bits: usize, cold: Cold) {
    let (list, frames, level) = (vec![2; bits], buffers.frames, Level::new());
    let unit = (buffers.bytes >> bits) / frames;
    permute(group, buffers, "digitrev", BUILDS[0], &list);
    permute(group, buffers, "digitrev, AVX2", BUILDS[1], &list);
    if cold == Cold::Output {
        // The peers work in place, and so have no output.
        return;
    }

    // They take one frame at a time. PhastFT has only floating point, and keeps the two parts of complex
    // data apart, so it has as many bytes to move.
    let by_parts = [Reversed(list.clone()), Kept(unit.div_ceil(8) * frames)];
    let expected = |src: &[u8]| oracle::permute(src, unit.min(8), &by_parts);
    if unit >= 4 {
        buffers.time(group, "PhastFT", expected, |data, _| {
            for part in data.chunks_mut(unit.min(8) << bits) {
                match unit {
                    4 => dispatch!(level, simd => bit_rev_bravo_f32(simd, cast_slice_mut(part), bits)),
                    _ => dispatch!(level, simd => bit_rev_bravo_f64(simd, cast_slice_mut(part), bits)),
                }
            }
            data
        });
    }

    let expected = |src: &[u8]| oracle::permute(src, unit, &[Reversed(list.clone()), Kept(frames)]);
    buffers.time(group, "p3-util", expected, |data, _| {
        for frame in data.chunks_mut(unit << bits) {
            match unit {
                1 => reverse_slice_index_bits(frame),
                4 => reverse_slice_index_bits::<f32>(cast_slice_mut(frame)),
                8 => reverse_slice_index_bits::<f64>(cast_slice_mut(frame)),
                _ => reverse_slice_index_bits::<[f64; 2]>(cast_slice_mut(frame)),
            }
        }
        data
    });
}
