//! Bit reversal on one thread, beside `memcpy`, the fastest published Rust code and the first
//! release: `kernels OUTPUT.csv [FIRST_BITS LAST_BITS]`.
//!
//! `make bench` compiles this with `target-cpu=native` for the peers' sake. digitrev gets no such
//! help: it is loaded from the cdylib that users get.

#[path = "../tests/support/oracle.rs"]
mod oracle;

use fearless_simd::{Level, dispatch};
use phastft::algorithms::bravo::{bit_rev_bravo_f32, bit_rev_bravo_f64};
use std::ffi::{CString, c_int, c_void};
use std::fmt::Write;
use std::hint::black_box;
use std::ops::RangeInclusive;
use std::time::Instant;

/// The contenders take turns this many times, so that a noisy spell hits them all.
const ROUNDS: usize = 21;
/// Each turn moves at least this much.
const BYTES_PER_TURN: usize = 8 << 20;
/// Where the source and the destination start within a page. Both are 16 bytes past a cache line,
/// as the hosts' arrays are.
const PLACES: [usize; 2] = [16, 1040];
const PAGE: usize = 4096;

#[rustfmt::skip]
type Permute = unsafe extern "C" fn(
    *const c_void, usize, *mut c_void, usize, usize, usize, usize, usize, *const usize, usize,
) -> c_int;

#[derive(Clone, Copy)]
struct Library(Permute);

impl Library {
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
        library.reverse(&[0; 4096], &mut [0; 4096]);
        library
    }

    fn reverse<T>(self, src: &[T], dst: &mut [T]) {
        let (from, to, bytes) = (src.as_ptr().cast(), dst.as_mut_ptr().cast(), size_of_val(src));
        // SAFETY: the sizes are those of the slices.
        let status = unsafe {
            self.0(from, bytes, to, size_of_val(dst), size_of::<T>(), 1, src.len(), 1, &2, 1)
        };
        assert_eq!(status, 0);
    }
}

/// What a contender leaves in the destination.
#[derive(Clone, Copy)]
enum Effect {
    Copies,
    Reverses,
    ReversesInPlace,
}

type Contender<'a, T> = (&'static str, Effect, &'a dyn Fn(&[T], &mut [T]));

fn placed<T>(storage: &mut [T], len: usize, place: usize) -> &mut [T] {
    let start = storage.as_ptr().align_offset(PAGE) + place / size_of::<T>();
    &mut storage[start..start + len]
}

/// The best time of each contender, in seconds.
fn race<T: bytemuck::Pod + PartialEq>(
    contenders: &[Contender<T>],
    original: &[T],
    reversed: &[T],
) -> Vec<f64> {
    let [mut from, mut to] = [(); 2].map(|()| vec![T::zeroed(); original.len() + PAGE]);
    let (src, dst) =
        (placed(&mut from, original.len(), PLACES[0]), placed(&mut to, original.len(), PLACES[1]));
    src.copy_from_slice(original);
    // With the call that warms up, an odd number: two reversals in place would look like none.
    let calls = (BYTES_PER_TURN / size_of_val(original)).clamp(2, 20_000);
    let rounds = if size_of_val(original) > 4 * BYTES_PER_TURN { 3 } else { ROUNDS };
    let mut best = vec![f64::INFINITY; contenders.len()];
    for _ in 0..rounds {
        for (&(name, effect, run), best) in contenders.iter().zip(&mut best) {
            let (before, after) = match effect {
                Effect::Copies => (reversed, original),
                _ => (original, reversed),
            };
            dst.copy_from_slice(before);
            run(src, dst);
            let started = Instant::now();
            (0..calls).for_each(|_| run(black_box(src), black_box(dst)));
            *best = best.min(started.elapsed().as_secs_f64() / calls as f64);
            assert!(dst == after, "{name} is wrong for {} elements", dst.len());
        }
    }
    best
}

fn measure<T: bytemuck::Pod + PartialEq + Send + Sync>(
    [best, avx2, first, first_avx2]: [Library; 4],
    sizes: RangeInclusive<usize>,
    value: impl Fn(usize) -> T,
    phastft: impl Fn(&mut [T], usize),
) -> String {
    let contenders: [Contender<T>; 7] = [
        ("memcpy", Effect::Copies, &|src, dst| dst.copy_from_slice(src)),
        ("digitrev", Effect::Reverses, &|src, dst| best.reverse(src, dst)),
        ("digitrev, AVX2", Effect::Reverses, &|src, dst| avx2.reverse(src, dst)),
        ("PhastFT", Effect::ReversesInPlace, &|_, data| phastft(data, data.len().ilog2() as usize)),
        ("p3-util", Effect::ReversesInPlace, &|_, data| p3_util::reverse_slice_index_bits(data)),
        ("first release", Effect::Reverses, &|src, dst| first.reverse(src, dst)),
        ("first release, AVX2", Effect::Reverses, &|src, dst| first_avx2.reverse(src, dst)),
    ];
    let mut rows = String::new();
    for bits in sizes {
        let original: Vec<T> = (0..1 << bits).map(&value).collect();
        let reversed: Vec<T> = oracle::indices(&vec![2; bits]).into_iter().map(&value).collect();
        let times = race(&contenders, &original, &reversed);
        let times: Vec<_> = times.iter().map(|time| format!("{time:e}")).collect();
        writeln!(rows, "{},{bits},{}", size_of::<T>(), times.join(",")).unwrap();
    }
    rows
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let bits =
        |place: usize, usual| arguments.get(place).map_or(usual, |text| text.parse().unwrap());
    let sizes = bits(2, 4)..=bits(3, 26);
    let first = "target/bench/first";
    let libraries = [(".", "best"), (".", "avx2"), (first, "best"), (first, "avx2")]
        .map(|(checkout, kernel)| Library::load(checkout, kernel));
    let level = Level::new();
    let doubles = measure(
        libraries,
        sizes.clone(),
        |i| i as f64,
        |data, bits| {
            dispatch!(level, simd => bit_rev_bravo_f64(simd, data, bits));
        },
    );
    // Counting in the bits keeps singles distinct past 2^24.
    let singles = measure(
        libraries,
        sizes,
        |i| f32::from_bits((1 << 30) + i as u32),
        |data, bits| {
            dispatch!(level, simd => bit_rev_bravo_f32(simd, data, bits));
        },
    );
    std::fs::write(&arguments[1], doubles + &singles).unwrap();
}
