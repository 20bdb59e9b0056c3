//! Timing contenders side by side, and checking what each leaves.

use std::hint::black_box;
use std::time::Instant;

/// Where the source and the destination start within a page. Both are 16 bytes past a cache line,
/// as the hosts' arrays are.
const PLACES: [usize; 2] = [16, 1040];
const PAGE: usize = 4096;

/// One that works in place finds the source's elements in the destination.
type Run<'a, T> = &'a dyn Fn(&[T], &mut [T]);

pub struct Contender<'a, T> {
    name: &'a str,
    /// What the destination holds after an odd number of calls.
    result: &'a [T],
    run: Run<'a, T>,
}

pub fn entry<'a, T>(name: &'a str, result: &'a [T], run: Run<'a, T>) -> Contender<'a, T> {
    Contender { name, result, run }
}

fn placed<T: bytemuck::Pod>(storage: &mut [u8], len: usize, place: usize) -> &mut [T] {
    let start = storage.as_ptr().align_offset(PAGE) + place;
    bytemuck::cast_slice_mut(&mut storage[start..start + len * size_of::<T>()])
}

/// The seconds of each contender, in each round.
pub struct Rounds<const N: usize>(Vec<[f64; N]>);

impl<const N: usize> Rounds<N> {
    pub fn best(&self) -> [f64; N] {
        std::array::from_fn(|k| self.0.iter().map(|round| round[k]).fold(f64::INFINITY, f64::min))
    }

    /// The first one's time over another's: the median of the rounds.
    pub fn first_over(&self, other: usize) -> f64 {
        let mut ratios: Vec<_> = self.0.iter().map(|round| round[0] / round[other]).collect();
        ratios.sort_by(f64::total_cmp);
        ratios[ratios.len() / 2]
    }
}

/// The contenders take turns of about `bytes_per_turn`, so that a noisy spell hits them all.
pub fn race<T: bytemuck::Pod + PartialEq, const N: usize>(
    contenders: [Contender<T>; N],
    original: &[T],
    (rounds, bytes_per_turn): (usize, usize),
) -> Rounds<N> {
    let (len, bytes) = (original.len(), size_of_val(original));
    let [mut from, mut to] = [(); 2].map(|()| vec![0; bytes + 2 * PAGE]);
    let (src, dst) = (placed(&mut from, len, PLACES[0]), placed(&mut to, len, PLACES[1]));
    src.copy_from_slice(original);
    // With the call that warms up, an odd number: two reversals in place would look like none.
    let calls = (bytes_per_turn / bytes.max(400)).max(2) / 2 * 2;
    let mut times = vec![[0.0; N]; if bytes > 4 * bytes_per_turn { 3 } else { rounds }];
    for round in &mut times {
        for (Contender { name, result, run }, time) in contenders.iter().zip(round) {
            dst.copy_from_slice(original);
            if *result == original {
                dst.reverse();
            }
            run(src, dst);
            let started = Instant::now();
            (0..calls).for_each(|_| run(black_box(src), black_box(dst)));
            *time = started.elapsed().as_secs_f64() / calls as f64;
            assert!(dst == *result, "{name} is wrong for {len} elements");
        }
    }
    Rounds(times)
}
