//! The memory that one length's contenders share, and how criterion is to time them on it.

use crate::Group;
use criterion::{BenchmarkId, SamplingMode, Throughput};
use std::hint::black_box;
use std::time::Instant;

/// Where the source and the destination start within a page. Each sample is shared among these, as
/// the speed depends on them, and a host's arrays may start at any multiple of 16 bytes.
const PLACES: [[usize; 2]; 4] = [[0, 1024], [16, 2064], [32, 3120], [48, 544]];
const PAGE: usize = 4096;
/// No cache holds an array that was last used this many bytes ago.
const COLD_BYTES: usize = 512 << 20;

/// Which array is the next of very many at each call. The other is always the same, and so hot.
#[derive(Clone, Copy, PartialEq)]
pub enum Cold {
    Neither,
    Source,
    Output,
}

pub struct Buffers<'a> {
    pub bytes: usize,
    /// How many vectors of `len` units share those bytes.
    pub frames: usize,
    len: usize,
    /// The source and the output are each one of so many stretches.
    stretches: [usize; 2],
    /// Makes so many bytes of source. It waits for a benchmark that passes the filter.
    content: Box<dyn Fn(usize) -> Vec<u8> + 'a>,
    memory: Option<[Vec<u8>; 2]>,
}

impl<'a> Buffers<'a> {
    /// Room for `len` units, on which `memcpy` is timed first.
    pub fn beside_memcpy(
        group: &mut Group,
        cold: Cold,
        unit: usize,
        len: usize,
        content: impl Fn(usize) -> Vec<u8> + 'a,
    ) -> Self {
        let (bytes, content) = (unit * len, Box::new(content));
        let many = COLD_BYTES / bytes.next_multiple_of(PAGE);
        let stretches =
            [Cold::Source, Cold::Output].map(|array| if cold == array { many } else { 1 });
        let mut buffers = Self { bytes, frames: 1, len, stretches, content, memory: None };
        group.throughput(Throughput::Bytes(bytes as u64)).sampling_mode(SamplingMode::Flat);
        buffers.time(group, "memcpy", <[u8]>::to_vec, |src, dst| {
            dst.copy_from_slice(src);
            dst
        });
        buffers
    }

    /// `run` returns the buffer that has its result, which for one that works in place is the source.
    /// That is checked once, against what `expected` makes of the source.
    pub fn time(
        &mut self,
        group: &mut Group,
        name: &str,
        expected: impl Fn(&[u8]) -> Vec<u8>,
        run: impl for<'b> Fn(&'b mut [u8], &'b mut [u8]) -> &'b [u8],
    ) {
        let Self { bytes, len, stretches, ref content, ref mut memory, .. } = *self;
        let pitch = bytes.next_multiple_of(PAGE);
        let (mut is_checked, mut turn, mut stretch) = (false, 0, [0; 2]);
        group.bench_function(BenchmarkId::new(name, len), |bencher| {
            let [from_bytes, to_bytes] = stretches.map(|count| count * pitch + 2 * PAGE);
            // Zeros would leave the pages to be mapped while they are timed.
            let make = || [content(from_bytes), vec![1; to_bytes]];
            let [from, to] = memory.get_or_insert_with(make).each_mut().map(|memory| {
                let start = memory.as_ptr().align_offset(PAGE);
                &mut memory[start..]
            });
            if !std::mem::replace(&mut is_checked, true) {
                to[..bytes].fill(0x5a);
                let wanted = expected(&from[..bytes]);
                assert!(run(&mut from[..bytes], &mut to[..bytes]) == wanted, "{name} is wrong");
            }
            bencher.iter_custom(|calls| {
                // The turns go on from sample to sample, which may have fewer calls than places.
                turn += 1;
                let started = Instant::now();
                for share in 0..PLACES.len() {
                    let [src, dst] = PLACES[(turn + share) % PLACES.len()];
                    for _ in 0..(calls as usize + share) / PLACES.len() {
                        for (stretch, count) in stretch.iter_mut().zip(stretches) {
                            *stretch = if *stretch + 1 == count { 0 } else { *stretch + 1 };
                        }
                        let src = &mut from[stretch[0] * pitch + src..][..bytes];
                        let dst = &mut to[stretch[1] * pitch + dst..][..bytes];
                        black_box(run(black_box(src), dst));
                    }
                }
                started.elapsed()
            });
        });
    }
}
