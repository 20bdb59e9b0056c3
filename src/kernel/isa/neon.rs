//! NEON: a cache line is four registers.

use super::{Job, LANE, Line, PACK, SPREAD, Vector, store_wrapped_lanes};
use std::arch::{aarch64::*, asm};

#[derive(Clone, Copy)]
struct Neon([uint8x16_t; 4]);

/// # Safety
/// The processor has NEON, and the conditions on the job's type hold.
#[target_feature(enable = "neon")]
pub unsafe fn run<J: Job>(job: J) {
    // SAFETY: this function is compiled for, and run on, the instructions that the type uses.
    unsafe { job.run::<Neon>() }
}

impl Vector for uint8x16_t {
    const ZERO: Self = bytemuck::must_cast([0u8; LANE]);

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: `from` has the vector's size to read.
        unsafe { vld1q_u8(from) }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: `to` has the vector's size to write.
        unsafe { vst1q_u8(to, self) }
    }

    #[inline(always)]
    unsafe fn zip<const UNIT: usize>(a: Self, b: Self) -> [Self; 2] {
        macro_rules! zip_as {
            ($widen:ident, $low:ident, $high:ident, $narrow:ident) => {
                [$narrow($low($widen(a), $widen(b))), $narrow($high($widen(a), $widen(b)))]
            };
        }
        // SAFETY: the processor has these instructions, which touch no memory.
        unsafe {
            match UNIT {
                1 => [vzip1q_u8(a, b), vzip2q_u8(a, b)],
                2 => zip_as!(vreinterpretq_u16_u8, vzip1q_u16, vzip2q_u16, vreinterpretq_u8_u16),
                3 | 4 => {
                    zip_as!(vreinterpretq_u32_u8, vzip1q_u32, vzip2q_u32, vreinterpretq_u8_u32)
                }
                _ => zip_as!(vreinterpretq_u64_u8, vzip1q_u64, vzip2q_u64, vreinterpretq_u8_u64),
            }
        }
    }
}

impl Vector for Neon {
    const ZERO: Self = Self([uint8x16_t::ZERO; 4]);

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: `from` has the vector's size to read.
        let lanes = unsafe { vld1q_u8_x4(from) };
        Self([lanes.0, lanes.1, lanes.2, lanes.3])
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        for (k, lane) in self.0.into_iter().enumerate() {
            // SAFETY: `to` has the vector's size to write.
            unsafe { lane.store(to.add(k * LANE)) }
        }
    }

    #[inline(always)]
    unsafe fn zip<const UNIT: usize>(mut a: Self, mut b: Self) -> [Self; 2] {
        for k in 0..4 {
            // SAFETY: the processor has these instructions, which touch no memory.
            [a.0[k], b.0[k]] = unsafe { Vector::zip::<UNIT>(a.0[k], b.0[k]) };
        }
        [a, b]
    }
}

impl Line for Neon {
    type Lane = uint8x16_t;

    /// NEON has no intrinsic for a non-temporal store.
    #[inline(always)]
    unsafe fn stream(self, to: *mut u8) {
        // SAFETY: `to` is a whole, aligned line to write.
        unsafe { self.store(to) }
    }

    #[inline(always)]
    unsafe fn transpose_lanes([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        [0, 1, 2, 3].map(|k| Self([a.0[k], b.0[k], c.0[k], d.0[k]]))
    }

    #[inline(always)]
    unsafe fn load_lane_pairs<const UNIT: usize>(from: [*const u8; 4]) -> [Self; 2] {
        // SAFETY: each address has the 32 bytes that are read.
        [0, LANE].map(|at| Self(from.map(|row| unsafe { vld1q_u8(row.add(at)) })))
    }

    #[inline(always)]
    unsafe fn store_wrapped(self, start: *mut u8, end: *mut u8, lanes: usize) {
        // SAFETY: only the lanes before `end` and from `start` are written.
        unsafe { store_wrapped_lanes(self.0, start, end, lanes) }
    }

    #[inline(always)]
    unsafe fn load_triples(from: *const u8) -> Self {
        // SAFETY: only the 48 bytes at `from` are read.
        unsafe {
            let (bytes, spread) = (vld1q_u8_x3(from), vld1q_u8(SPREAD.as_ptr()));
            Self(
                [0, 12, 24, 36].map(|first| vqtbl3q_u8(bytes, vaddq_u8(spread, vdupq_n_u8(first)))),
            )
        }
    }

    #[inline(always)]
    unsafe fn store_triples(self, to: *mut u8) {
        let picks: [u8; 48] = std::array::from_fn(|at| (at / 12 * LANE) as u8 + PACK[at % 12]);
        let [a, b, c, d] = self.0;
        for at in [0, LANE, 2 * LANE] {
            // SAFETY: only the 48 bytes at `to` are written.
            unsafe {
                vqtbl4q_u8(uint8x16x4_t(a, b, c, d), vld1q_u8(picks.as_ptr().add(at)))
                    .store(to.add(at));
            }
        }
    }

    #[inline(always)]
    unsafe fn or_picked(mut self, from: *const u8, picks: Self) -> Self {
        for k in 0..4 {
            // SAFETY: `from` has the 16 bytes that are read.
            self.0[k] = unsafe { vorrq_u8(self.0[k], vqtbl1q_u8(vld1q_u8(from), picks.0[k])) };
        }
        self
    }
}

/// Brings a line as far as L2. Stable Rust has no intrinsic for this.
#[inline(always)]
pub fn prefetch(address: *const u8) {
    // SAFETY: a prefetch never faults, and changes no register.
    unsafe {
        asm!("prfm pldl2keep, [{}]", in(reg) address, options(nostack, preserves_flags, readonly))
    }
}

/// Brings a line into L1.
#[inline(always)]
pub fn prefetch_near(address: *const u8) {
    // SAFETY: a prefetch never faults, and changes no register.
    unsafe {
        asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, preserves_flags, readonly))
    }
}
