//! What every x86-64 has: one-lane vectors, prefetching and the store fence.

use super::{LANE, Vector};
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Sse2(__m128i);

impl Vector for Sse2 {
    const ZERO: Self = Self(bytemuck::must_cast([0u8; LANE]));

    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        // SAFETY: `from` has the vector's size to read.
        Self(unsafe { _mm_loadu_si128(from.cast()) })
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: `to` has the vector's size to write.
        unsafe { _mm_storeu_si128(to.cast(), self.0) }
    }

    #[inline(always)]
    unsafe fn zip<const UNIT: usize>(Self(a): Self, Self(b): Self) -> [Self; 2] {
        // SAFETY: the processor has these instructions, which touch no memory.
        let (low, high) = unsafe {
            match UNIT {
                1 => (_mm_unpacklo_epi8(a, b), _mm_unpackhi_epi8(a, b)),
                2 => (_mm_unpacklo_epi16(a, b), _mm_unpackhi_epi16(a, b)),
                3 | 4 => (_mm_unpacklo_epi32(a, b), _mm_unpackhi_epi32(a, b)),
                _ => (_mm_unpacklo_epi64(a, b), _mm_unpackhi_epi64(a, b)),
            }
        };
        [Self(low), Self(high)]
    }
}

/// Brings a line as far as L2.
#[inline(always)]
pub fn prefetch(address: *const u8) {
    // SAFETY: a prefetch never faults.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
}

/// Brings a line into L1.
#[inline(always)]
pub fn prefetch_near(address: *const u8) {
    // SAFETY: a prefetch never faults.
    unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
}

#[inline(always)]
pub fn fence() {
    // SAFETY: SSE is part of x86-64.
    unsafe { _mm_sfence() }
}
