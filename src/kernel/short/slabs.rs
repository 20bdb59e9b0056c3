//! Short slabs in any radices. The recurrence writes their tables for each call.

use super::batches;
use super::split::{Block, Split};
use super::strips::{self, Tables, Walk};
use super::table::{Room, Table};
use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::isa::{self, Job, LINE, Line};
use crate::kernel::registers::with_unit;
use crate::kernel::work::{Buffers, Settings};
use crate::order::Layout;
use crate::radices::Digit;

/// How far ahead slabs are prefetched, as the processor sees no pattern within one.
const AHEAD: usize = 4 << 10;

/// # Safety
/// `buffers` is valid for the layout, and `split` was made for it.
#[inline(always)]
pub unsafe fn transpose(split: Split, layout: &Layout, buffers: Buffers, settings: Settings) {
    let room = &mut [Room::new(), Room::new()];
    let (unit, (rows, columns)) = (layout.unit, tables(layout.axis, split, layout.unit, room));
    let tables = Tables { rows, columns };
    batches::for_each(
        layout,
        buffers,
        settings,
        #[inline(always)]
        |slabs, buffers| {
            let (prefetch, in_lines) = (settings.stream, matches!(split.block, Block::Lines(_)));
            // SAFETY: each batch has its own slabs of the output, and the split's sides suit its
            // block.
            unsafe {
                match split.block {
                    Block::Unit => with_copy!(unit, C => singly::<C>(unit, rows, slabs, buffers)),
                    Block::Lines(isa) | Block::Lanes(isa) => with_unit!(unit, UNIT, K => {
                        isa.run(Batch::<UNIT, K> { tables, slabs, buffers, in_lines, prefetch })
                    }),
                }
            }
        },
    );
}

/// Where each row starts in the source, and each column in the output.
#[inline(always)]
fn tables<'a>(
    axis: &[Digit],
    split: Split,
    unit: usize,
    [for_rows, for_columns]: &'a mut [Room; 2],
) -> (&'a [u16], &'a [u16]) {
    let (low, high) = axis.split_at(split.digits);
    let mut rows = Table::new(for_rows, low[0].radix, low[0].stride);
    low[1..].iter().for_each(|digit| rows.append(digit.radix, digit.stride));
    let rows = rows.offsets();
    let Some((last, others)) = high.split_last() else { return (rows, &[0]) };

    // In the source the last digit is the fastest, and in the output it has the longest stride.
    let (mut strides, mut stride) = ([0; 16], rows.len() * unit);
    for (digit, slot) in others.iter().zip(&mut strides) {
        (*slot, stride) = (stride as u16, stride * digit.radix);
    }
    let mut columns = Table::new(for_columns, last.radix, stride);
    for (digit, &stride) in others.iter().zip(&strides).rev() {
        columns.append(digit.radix, stride.into());
    }
    (rows, columns.offsets())
}

/// # Safety
/// The buffers hold these slabs, and `C` is fit for the unit.
#[inline(never)]
unsafe fn singly<C: UnitCopy>(unit: usize, offsets: &[u16], slabs: &[usize], buffers: Buffers) {
    let Buffers { src, mut dst } = buffers;
    for &slab in slabs {
        for &offset in offsets {
            // SAFETY: the caller's promise.
            unsafe {
                C::copy(src.add(slab + usize::from(offset)), dst, unit);
                dst = dst.add(unit);
            }
        }
    }
}

struct Batch<'a, const UNIT: usize, const K: usize> {
    tables: Tables<&'a [u16]>,
    slabs: &'a [usize],
    buffers: Buffers,
    in_lines: bool,
    prefetch: bool,
}

impl<const UNIT: usize, const K: usize> Job for Batch<'_, UNIT, K> {
    #[inline(always)]
    unsafe fn run<L: Line>(self) {
        let Self { tables, slabs, buffers: Buffers { src, mut dst }, .. } = self;
        let run = tables.rows.len() * UNIT;
        let bytes = run * tables.columns.len();
        // Runs of two lines or one would be all ends.
        let walk = if run > 2 * LINE { Walk::Shifted } else { Walk::Plain };
        let ahead = if self.prefetch { AHEAD.div_ceil(bytes) } else { 0 };
        for (place, &slab) in slabs.iter().enumerate() {
            if let (true, Some(&later)) = (self.prefetch, slabs.get(place + ahead)) {
                for at in (0..bytes).step_by(LINE) {
                    isa::prefetch(src.wrapping_add(later + at));
                    isa::prefetch(dst.wrapping_add(ahead * bytes + at));
                }
            }
            // SAFETY: passed on from the caller.
            unsafe {
                if self.in_lines {
                    strips::in_lines::<L, UNIT, K>(tables, src.add(slab), dst, walk);
                } else {
                    strips::in_lanes::<L::Lane, UNIT, K>(tables, src.add(slab), dst);
                }
                dst = dst.add(bytes);
            }
        }
    }
}
