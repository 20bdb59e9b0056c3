//! Moving a slab that does not fit in L1, band by band. `walk.rs` explains the words.

use crate::kernel::isa::{LANE, LINE, Line};
use crate::kernel::registers::Store;
use crate::kernel::strips::{Ahead, Shift, Tables, in_strips, strip};
use crate::kernel::tuning::{REALIGNED_FROM, STRAIGHT_BAND_BYTES, STRIPS_AHEAD, WIDE_UNIT};
use crate::kernel::walk::{Bands, Diagonal, Step, diagonal_band};
use crate::kernel::work::{Buffers, LaterSlab};

const _: () =
    assert!(STRAIGHT_BAND_BYTES >= LINE, "a skew of up to a line must stay within a band");

/// Bands of `full` columns, of which none has fewer than a strip needs. If all rows start equally
/// far into a line, no two bands share a line of the source.
#[inline(always)]
fn cut<const UNIT: usize, const K: usize>(breadth: usize, full: usize, src: *const u8) -> Bands {
    let row_bytes = breadth * UNIT;
    let is_realigned = row_bytes.is_multiple_of(LINE) && row_bytes >= REALIGNED_FROM;
    let lanes_past_line = if is_realigned { src.addr() % LINE / LANE } else { 0 };
    Bands::new(breadth, full, 2 * K, lanes_past_line * K)
}

/// Moves one band after another, each from top to bottom. It may prefetch the next band of the source, or
/// a later slab.
///
/// # Safety
/// The processor runs `L`. The tables are valid, with at least `4·K` rows.
#[inline(always)]
pub unsafe fn straight<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<&[u32]>,
    buffers: Buffers,
    prefetches_next_band: bool,
    later: LaterSlab,
) {
    let bands = cut::<UNIT, K>(tables.columns.len(), STRAIGHT_BAND_BYTES / UNIT, buffers.src);
    for band in 0..bands.count() {
        let column = prefetches_next_band.then_some(bands.start(band + 1));
        let slab = later.after(bands.start(band) * tables.rows.len() * UNIT);
        let ahead = Ahead { column, row: None, slab };
        // SAFETY: a band is within the columns, and has at least `2·K`.
        unsafe {
            match bands.columns_if_full(band) {
                Some(full) => in_strips::<L, UNIT, K>(tables, full, buffers, ahead),
                None => in_strips::<L, UNIT, K>(tables, bands.columns(band), buffers, ahead),
            }
        }
    }
}

/// Moves the matrix in diagonal descents. For wide units it prefetches both arrays.
///
/// # Safety
/// As for [`straight`].
#[inline(always)]
pub unsafe fn diagonally<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<&[u32]>,
    buffers: Buffers,
) {
    let bands = cut::<UNIT, K>(tables.columns.len(), diagonal_band(UNIT), buffers.src);
    let (height, shift) = (tables.rows.len(), Shift::of::<UNIT>(tables, buffers));
    let strips = height.div_ceil(4 * K);
    // The 16 lines that a step of singles would prefetch overflow a set of L1.
    let ahead_of = |step| match UNIT >= WIDE_UNIT {
        true => ahead_of::<K>(step, bands, strips),
        false => Ahead::NOTHING,
    };
    for first_band in 0..bands.count() {
        let mut steps = Diagonal::from_band(first_band, bands.count(), strips);
        if shift.lanes > 0
            && let Some(top) = steps.next()
        {
            let (columns, ahead) = (bands.columns(top.band), ahead_of(top));
            // SAFETY: this is the wrapped strip. A band is within the columns, and has at least `2·K`.
            unsafe {
                strip::<L, UNIT, K>(tables, 0, columns, buffers, shift.wrapped_store(), ahead)
            }
        }
        for step in steps {
            let (row, ahead) = (shift.row_of::<K>(step.strip, height), ahead_of(step));
            // SAFETY: the strip is within the rows. A band is within the columns, and has at least `2·K`.
            unsafe {
                if let Some(full) = bands.columns_if_full(step.band) {
                    strip::<L, UNIT, K>(tables, row, full, buffers, Store::Plain, ahead);
                } else {
                    let edge = bands.columns(step.band);
                    strip::<L, UNIT, K>(tables, row, edge, buffers, Store::Plain, ahead);
                }
            }
        }
    }
}

/// What a step prefetches: the source that the next descent reads in its strip, and the output that is
/// written [`STRIPS_AHEAD`] steps later, when the diagonal is in the same band again.
#[inline(always)]
fn ahead_of<const K: usize>(step: Step, bands: Bands, strips: usize) -> Ahead {
    let later = step.strip + STRIPS_AHEAD;
    // Past the bottom it is the next descent, which reaches each band one strip sooner.
    let later = if later > strips { later - strips - 1 } else { later };
    Ahead { column: Some(bands.start(step.next_band)), row: Some(4 * K * later), ..Ahead::NOTHING }
}
