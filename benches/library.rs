//! `digitrev_permute`, from the cdylib that users get.

use std::ffi::{CString, c_int, c_void};

#[rustfmt::skip]
type Permute = unsafe extern "C" fn(
    *const c_void, usize, *mut c_void, usize, usize, usize, usize, usize, *const usize, usize,
) -> c_int;

#[derive(Clone, Copy)]
pub struct Library(Permute);

impl Library {
    /// Today's and that of the release to compare with, both held to one kernel.
    pub fn pair(kernel: &str) -> [Self; 2] {
        [".", "target/bench/released"].map(|checkout| Self::load(checkout, kernel))
    }

    /// A copy of its own of the cdylib in a checkout, held to one kernel.
    fn load(checkout: &str, kernel: &str) -> Self {
        let built =
            format!("{checkout}/target/release/libdigitrev{}", std::env::consts::DLL_SUFFIX);
        let copy = format!("{built}.{kernel}");
        std::fs::copy(built, &copy).expect("run `make bench`");
        let copy = CString::new(copy).unwrap();
        // SAFETY: this is the only thread, and the symbol has the header's signature.
        let library = unsafe {
            std::env::set_var("DIGITREV_NUM_THREADS", "1");
            std::env::set_var("DIGITREV_KERNEL", kernel);
            let handle = libc::dlopen(copy.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL);
            assert!(!handle.is_null());
            let symbol = libc::dlsym(handle, c"digitrev_permute".as_ptr());
            Self(std::mem::transmute::<*mut c_void, Option<Permute>>(symbol).unwrap())
        };
        // The first such call reads the variable.
        library.reverse(&[2], &[0; 4096], &mut [0; 4096]);
        library
    }

    pub fn reverse<T>(self, radices: &[usize], src: &[T], dst: &mut [T]) {
        let (from, to, bytes) = (src.as_ptr().cast(), dst.as_mut_ptr().cast(), size_of_val(src));
        let (list, count) = (radices.as_ptr(), radices.len());
        // SAFETY: the sizes are those of the slices.
        let status = unsafe {
            self.0(from, bytes, to, size_of_val(dst), size_of::<T>(), 1, src.len(), 1, list, count)
        };
        assert_eq!(status, 0);
    }
}
