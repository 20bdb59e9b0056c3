//! Bit reversal on one thread, beside `memcpy` and the fastest published Rust code.
//!
//! `make bench` compiles this with `target-cpu=native` for the peers' sake. digitrev gets no such
//! help: it is loaded from the cdylib that users get. The best times go to `kernels.csv`.

#[path = "../tests/support/oracle.rs"]
mod oracle;

use criterion::{Criterion, SamplingMode};
use fearless_simd::{Level, dispatch};
use phastft::algorithms::bravo::{bit_rev_bravo_f32, bit_rev_bravo_f64};
use std::ffi::{CString, c_int, c_void};
use std::fmt::Write;
use std::hint::black_box;
use std::time::{Duration, Instant};

const FOLDER: &str = "target/bench";
/// The contenders take turns this many times, so that a noisy spell hits them all.
const ROUNDS: usize = 3;

#[rustfmt::skip]
type Permute = unsafe extern "C" fn(
    *const c_void, usize, *mut c_void, usize, usize, usize, usize, usize, *const usize, usize,
) -> c_int;

#[derive(Clone, Copy)]
struct Library(Permute);

impl Library {
    /// A copy of the cdylib of its own, held to one kernel.
    fn load(kernel: &str) -> Self {
        let built = format!("target/release/libdigitrev{}", std::env::consts::DLL_SUFFIX);
        let copy = format!("{FOLDER}/{kernel}.so");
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
        // The first call reads the variable.
        library.reverse(&[0; 4], &mut [0; 4]);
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

/// A part of `storage` that starts `offset` bytes past a cache line.
fn placed<T>(storage: &mut [T], len: usize, offset: usize) -> &mut [T] {
    let start = storage.as_ptr().align_offset(64) + offset / size_of::<T>();
    &mut storage[start..start + len]
}

/// The best time of each contender, in seconds.
fn race<T: bytemuck::Pod + PartialEq>(
    criterion: &mut Criterion,
    title: &str,
    contenders: &[Contender<T>],
    (original, reversed): (&[T], &[T]),
    offset: usize,
) -> Vec<f64> {
    let [mut from, mut to] = [(); 2].map(|()| vec![T::zeroed(); original.len() + 64]);
    let (src, dst) =
        (placed(&mut from, original.len(), offset), placed(&mut to, original.len(), offset));
    src.copy_from_slice(original);
    let mut best = vec![f64::INFINITY; contenders.len()];
    let mut group = criterion.benchmark_group(title);
    group.sampling_mode(SamplingMode::Flat);
    for round in 0..ROUNDS {
        for (&(name, effect, run), best) in contenders.iter().zip(&mut best) {
            dst.copy_from_slice(if let Effect::Copies = effect { reversed } else { original });
            let mut total = 0;
            group.bench_function(format!("{name}/{round}"), |bencher| {
                bencher.iter_custom(|calls| {
                    let started = Instant::now();
                    (0..calls).for_each(|_| run(black_box(src), black_box(dst)));
                    let elapsed = started.elapsed();
                    *best = best.min(elapsed.as_secs_f64() / calls as f64);
                    total += calls;
                    elapsed
                })
            });
            // An even number of reversals in place would look the same as none.
            if total % 2 == 0 {
                run(src, dst);
            }
            let expected = if let Effect::Copies = effect { original } else { reversed };
            assert!(dst == expected, "{name} is wrong for {title}");
        }
    }
    best
}

fn measure<T: bytemuck::Pod + PartialEq + Send + Sync>(
    criterion: &mut Criterion,
    [best, avx2]: [Library; 2],
    value: impl Fn(usize) -> T,
    phastft: impl Fn(&mut [T], usize),
) -> String {
    let contenders: [Contender<T>; 5] = [
        ("memcpy", Effect::Copies, &|src, dst| dst.copy_from_slice(src)),
        ("digitrev", Effect::Reverses, &|src, dst| best.reverse(src, dst)),
        ("digitrev-avx2", Effect::Reverses, &|src, dst| avx2.reverse(src, dst)),
        ("phastft", Effect::ReversesInPlace, &|_, data| phastft(data, data.len().ilog2() as usize)),
        ("p3-util", Effect::ReversesInPlace, &|_, data| p3_util::reverse_slice_index_bits(data)),
    ];
    let (mut rows, width) = (String::new(), size_of::<T>());
    for bits in 14..=26 {
        let original: Vec<T> = (0..1 << bits).map(&value).collect();
        let reversed: Vec<T> = oracle::indices(&vec![2; bits]).into_iter().map(&value).collect();
        for offset in [0, 16] {
            let title = format!("f{}/2^{bits}/offset {offset}", 8 * width);
            eprintln!("kernel: {title}");
            let times = race(criterion, &title, &contenders, (&original, &reversed), offset);
            let times: Vec<_> = times.iter().map(|time| format!("{time:e}")).collect();
            writeln!(rows, "{width},{bits},{offset},{}", times.join(",")).unwrap();
        }
    }
    rows
}

fn main() {
    std::fs::create_dir_all(FOLDER).unwrap();
    let libraries = ["best", "avx2"].map(Library::load);
    let mut criterion = Criterion::default()
        .sample_size(10)
        .nresamples(1001)
        .warm_up_time(Duration::from_millis(10))
        .measurement_time(Duration::from_millis(60))
        .output_directory(&std::path::Path::new(FOLDER).join("criterion"))
        .configure_from_args();
    let level = Level::new();
    let doubles = measure(
        &mut criterion,
        libraries,
        |i| i as f64,
        |data, bits| {
            dispatch!(level, simd => bit_rev_bravo_f64(simd, data, bits));
        },
    );
    // Counting in the bits keeps singles distinct past 2^24.
    let singles = measure(
        &mut criterion,
        libraries,
        |i| f32::from_bits((1 << 30) + i as u32),
        |data, bits| {
            dispatch!(level, simd => bit_rev_bravo_f32(simd, data, bits));
        },
    );
    std::fs::write(format!("{FOLDER}/kernels.csv"), doubles + &singles).unwrap();
}
