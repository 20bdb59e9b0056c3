//! The library on one thread, beside `memcpy`. `cargo bench -- hot` runs one group of these.

mod buffers;
#[path = "../../tests/support/oracle.rs"]
mod oracle;
#[cfg(peers)]
mod peers;

use buffers::{Buffers, Cold};
use criterion::{Criterion, measurement::WallTime};
use digitrev::{IndexType, Reversal, reverse_values};
#[cfg(peers)]
use peers::race;
use std::ffi::{c_int, c_void};
use std::time::Duration;

type Group<'a> = criterion::BenchmarkGroup<'a, WallTime>;

#[rustfmt::skip]
type Permute = unsafe extern "C" fn(
    *const c_void, usize, *mut c_void, usize, usize, usize, usize, usize, *const usize, usize,
) -> c_int;

unsafe extern "C" {
    #[rustfmt::skip]
    fn digitrev_permute(
        _: *const c_void,
        _: usize,
        _: *mut c_void,
        _: usize,
        _: usize,
        _: usize,
        _: usize,
        _: usize,
        _: *const usize,
        _: usize,
    ) -> c_int;
}

/// Times a build of the C function, which is what the short vectors' shortcut serves.
fn permute(group: &mut Group, buffers: &mut Buffers, name: &str, build: Permute, list: &[usize]) {
    let (n, build): (usize, _) = (list.iter().product(), std::hint::black_box(build));
    let (unit, frames) = (buffers.bytes / buffers.frames / n, buffers.frames);
    let given = if list.iter().all(|&radix| radix == list[0]) { &list[..1] } else { list };
    let dimensions = [oracle::Dimension::Reversed(list.into()), oracle::Dimension::Kept(frames)];
    let expected = |src: &[u8]| oracle::permute(src, unit, &dimensions);
    buffers.time(group, name, expected, |src, dst| {
        let (from, to, bytes) = (src.as_ptr().cast(), dst.as_mut_ptr().cast(), src.len());
        // SAFETY: the sizes are those of the slices.
        let status = unsafe {
            build(from, bytes, to, bytes, unit, 1, n, frames, given.as_ptr(), given.len())
        };
        assert_eq!(status, 0);
        dst
    });
}

/// Bit reversal at every `step`th power of 2. The contenders for one length follow each other.
fn lengths(criterion: &mut Criterion, name: &str, cold: Cold, bits: [usize; 2]) {
    // `make bench` draws every length.
    let step = if cfg!(peers) { 1 } else { 2 };
    for unit in [4, 8, 16] {
        let group = &mut criterion.benchmark_group(format!("{name}, {unit} bytes"));
        for bits in (bits[0]..=bits[1]).step_by(step) {
            let buffers = &mut Buffers::beside_memcpy(group, cold, unit, 1 << bits, oracle::noise);
            race(group, buffers, bits, cold);
        }
    }
}

/// Matrices with a frame in each column. Stored ones have a cold source.
fn frames(criterion: &mut Criterion, name: &str, cold: Cold) {
    const MATRIX_BYTES: usize = 256 << 10;
    for unit in [1, 4, 8, 16] {
        let group = &mut criterion.benchmark_group(format!("frames {name}, {unit} bytes"));
        for bits in [3, 6, 8, 10, 12] {
            let frames = (MATRIX_BYTES >> bits) / unit;
            let buffers =
                &mut Buffers::beside_memcpy(group, cold, unit * frames, 1 << bits, oracle::noise);
            buffers.frames = frames;
            race(group, buffers, bits, cold);
        }
    }
}

/// Without `make bench`, digitrev has no peers to race.
#[cfg(not(peers))]
fn race(group: &mut Group, buffers: &mut Buffers, bits: usize, _: Cold) {
    permute(group, buffers, "digitrev", digitrev_permute, &vec![2; bits]);
}

/// Arrays of about these sizes stay in L1, in L2 or L3, and in no cache.
const BYTES: [usize; 3] = [8 << 10, 512 << 10, 32 << 20];

fn units(criterion: &mut Criterion) {
    for unit in [1, 2, 3, 12, 64] {
        let group = &mut criterion.benchmark_group(format!("units, {unit} bytes"));
        for bits in BYTES.map(|bytes| (bytes / unit).ilog2() as usize) {
            let buffers =
                &mut Buffers::beside_memcpy(group, Cold::Neither, unit, 1 << bits, oracle::noise);
            permute(group, buffers, "digitrev", digitrev_permute, &vec![2; bits]);
        }
    }
}

fn radices(criterion: &mut Criterion) {
    let powers =
        |radix: usize| BYTES.map(|bytes| vec![radix; (bytes / 8).ilog(radix).max(2) as usize]);
    let mixed: [&[usize]; 6] =
        [&[2, 3], &[4, 2, 3, 3, 5], &[4, 4, 4, 4, 2], &[2, 8, 8, 8], &[2, 2039], &[40, 50_021]];
    for list in [3, 4, 10, 16, 37].into_iter().flat_map(powers).chain(mixed.map(Vec::from)) {
        let group = &mut criterion.benchmark_group(format!("radices {list:?}"));
        let buffers = &mut Buffers::beside_memcpy(
            group,
            Cold::Neither,
            8,
            list.iter().product(),
            oracle::noise,
        );
        permute(group, buffers, "digitrev", digitrev_permute, &list);
    }
}

fn indices(criterion: &mut Criterion) {
    for radix in [2, 3] {
        let group = &mut criterion.benchmark_group(format!("indices, radix {radix}"));
        for list in BYTES.map(|bytes| vec![radix; (bytes / 8).ilog(radix) as usize]) {
            let reversal = Reversal::new(&list).unwrap();
            let buffers = &mut Buffers::beside_memcpy(
                group,
                Cold::Neither,
                8,
                reversal.size(),
                oracle::noise,
            );
            let doubles = || oracle::indices(&list).into_iter().map(|index| index as f64);
            let expected = |_: &[u8]| doubles().flat_map(f64::to_ne_bytes).collect();
            buffers.time(group, "digitrev", expected, |_, dst| {
                reversal.indices(0f64, bytemuck::cast_slice_mut(dst)).unwrap();
                dst
            });
        }
    }
}

fn values<T: IndexType + bytemuck::Pod>(
    criterion: &mut Criterion,
    list: &[usize],
    typed: fn(usize) -> T,
) {
    let name = format!("values, {} in radix {}", std::any::type_name::<T>(), list[0]);
    let (group, unit) = (&mut criterion.benchmark_group(name), size_of::<T>());
    // Every stretch of the source then begins alike, wherever the buffers start.
    let numbers = |bytes: usize| (0..bytes / unit).map(|k| k % (16 / unit) * 11 + 5);
    let as_bytes = |numbers: Vec<T>| bytemuck::cast_slice(&numbers).to_vec();
    for bytes in BYTES {
        let content = |bytes| as_bytes(numbers(bytes).map(typed).collect());
        let buffers =
            &mut Buffers::beside_memcpy(group, Cold::Neither, unit, bytes / unit, content);
        let expected =
            |_: &[u8]| as_bytes(numbers(bytes).map(|k| typed(oracle::rev(k, list))).collect());
        buffers.time(group, "digitrev", expected, |src, dst| {
            let (from, to) = (bytemuck::cast_slice::<_, T>(src), bytemuck::cast_slice_mut(dst));
            reverse_values(&list[..1], list.len(), from, to).unwrap();
            dst
        });
    }
}

fn main() {
    // SAFETY: this is the only thread.
    unsafe { std::env::set_var("DIGITREV_NUM_THREADS", "1") };
    let criterion = &mut Criterion::default()
        .sample_size(20)
        .nresamples(10_000)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500))
        .configure_from_args();
    lengths(criterion, "hot", Cold::Neither, [4, 24]);
    lengths(criterion, "cold source", Cold::Source, [8, 22]);
    lengths(criterion, "cold output", Cold::Output, [8, 22]);
    frames(criterion, "hot", Cold::Neither);
    frames(criterion, "stored", Cold::Source);
    units(criterion);
    radices(criterion);
    indices(criterion);
    values(criterion, &[2; 8], |number| number as u8);
    values(criterion, &[2; 32], |number| number as u32);
    values(criterion, &[10; 9], |number| number as u32);
    values(criterion, &[3; 33], |number| number as f64);
    criterion.final_summary();
}
