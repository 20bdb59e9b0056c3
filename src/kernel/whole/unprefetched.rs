//! The diagonal walk without prefetches. `walk.rs` explains the words.
//!
//! It is for a source and an output that are both in L2. No load then waits for long, so prefetches would
//! only add instructions, and the number of instructions in a step decides the speed. A step is therefore
//! shorter than in `bands.rs`. Its band is one line wide, and it loads all those lines before it stores
//! anything, as stores between the two halves of a line would slow the loads.

use crate::kernel::isa::{LANE, LINE, Line, Vector};
use crate::kernel::registers::{Store, transpose_and_store, unrolled};
use crate::kernel::strips::{Shift, Table, Tables, rows_of_strip, wrapped_start};
use crate::kernel::walk::Diagonal;
use crate::kernel::work::Buffers;

/// Four lanes of each row, which are `4·K` columns.
#[derive(Clone, Copy)]
enum Band {
    /// From this column on.
    From(usize),
    /// The last `lanes` lanes of a row (1 to 3), and then its first ones. These are left over when the
    /// other bands are put on the lines of the source, as [`Shift`] shows for the output.
    Wrapped { lanes: usize },
}

impl Band {
    /// The first column of one of its lanes.
    #[inline(always)]
    fn column<const K: usize>(self, lane: usize, breadth: usize) -> usize {
        match self {
            Self::From(column) => column + lane * K,
            Self::Wrapped { lanes } => wrapped_start::<K>(lane, lanes, breadth),
        }
    }
}

/// # Safety
/// The processor runs `L`. The tables are valid, with at least `4·K` rows and `4·K` columns.
#[inline(always)]
pub unsafe fn diagonally<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<&[u32]>,
    buffers: Buffers,
) {
    let (strips, breadth) = (tables.rows.len().div_ceil(4 * K), tables.columns.len());
    let (mut first_column, mut bands) = (0, breadth.div_ceil(4 * K));
    let lanes = buffers.src.addr() % LINE / LANE;
    if lanes > 0 && breadth.is_multiple_of(4 * K) {
        // This band goes straight down, as asking each step for its kind takes longer.
        let steps = (0..strips).map(|strip| (strip, Band::Wrapped { lanes }));
        // SAFETY: the steps take the strips in order, and `lanes` is from 1 to 3.
        unsafe { descend::<L, UNIT, K>(tables, buffers, steps) }
        (first_column, bands) = ((4 - lanes) * K, bands - 1);
    }
    // The last band is pushed back to overlap the one before, if the columns do not divide evenly.
    let band = |band: usize| Band::From((first_column + 4 * K * band).min(breadth - 4 * K));
    for first_band in 0..bands {
        let steps = Diagonal::from_band(first_band, bands, strips);
        let steps = steps.map(|step| (step.strip, band(step.band)));
        // SAFETY: the steps take the strips in order, and each band is within the columns.
        unsafe { descend::<L, UNIT, K>(tables, buffers, steps) }
    }
}

/// # Safety
/// As for [`diagonally`]. The steps take the strips in order from the top, each in a band that is within
/// the columns.
#[inline(always)]
unsafe fn descend<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<&[u32]>,
    buffers: Buffers,
    mut steps: impl Iterator<Item = (usize, Band)>,
) {
    let (height, shift) = (tables.rows.len(), Shift::of::<UNIT>(tables, buffers));
    if shift.lanes > 0
        && let Some((_, band)) = steps.next()
    {
        // SAFETY: this is the wrapped strip, with the store that is made for it.
        unsafe { step::<L, UNIT, K>(tables, 0, band, buffers, shift.wrapped_store()) }
    }
    for (strip, band) in steps {
        let row = shift.row_of::<K>(strip, height);
        // SAFETY: the strip is within the rows.
        unsafe { step::<L, UNIT, K>(tables, row, band, buffers, Store::Plain) }
    }
}

/// Moves the part in this band of the strip that starts at `row`, which is 0 for the wrapped one.
///
/// # Safety
/// The processor runs `L`. The tables are valid, and have `4·K` rows from `row` on, and the band. The
/// conditions of `store` hold for the strip's line in each column.
#[inline(always)]
unsafe fn step<L: Line, const UNIT: usize, const K: usize>(
    tables: Tables<&[u32]>,
    row: usize,
    band: Band,
    Buffers { src, dst }: Buffers,
    store: Store,
) {
    let column = |lane| band.column::<K>(lane, tables.columns.len());
    let mut lines = [[L::ZERO; K]; 4];
    // SAFETY: each load is of the band's lanes in one of the strip's rows, and only those of a wrapped
    // band do not follow each other. Each store is the strip's line in one of the band's columns.
    unsafe {
        let [a, b, c, d] = rows_of_strip::<K>(tables.rows, row, store);
        unrolled!(k in 0..K => {
            let four = |lane| {
                let from = src.add(column(lane) * UNIT);
                [from.add(a[k]), from.add(b[k]), from.add(c[k]), from.add(d[k])]
            };
            if let Band::From(_) = band {
                [lines[0][k], lines[1][k]] = L::load_lane_pairs::<UNIT>(four(0));
                [lines[2][k], lines[3][k]] = L::load_lane_pairs::<UNIT>(four(2));
            } else {
                unrolled!(lane in 0..4usize => lines[lane % 4][k] = load_lanes(four(lane)));
            }
        });
        unrolled!(lane in 0..4usize => {
            let targets = tables.columns.group(column(lane));
            // The compiler also checks the indices in the copies of this body that never run.
            transpose_and_store::<L, UNIT, K>(lines[lane % 4], dst.add(row * UNIT), targets, store);
        });
    }
}

/// A line with one lane from each address.
///
/// # Safety
/// The processor runs `L`, and each address has a lane to read.
#[inline(always)]
unsafe fn load_lanes<L: Line>([a, b, c, d]: [*const u8; 4]) -> L {
    const { assert!(size_of::<[L::Lane; 4]>() == LINE) };
    // SAFETY: the four lanes can be read, and together they are the line that is read next.
    unsafe {
        let lanes = [L::Lane::load(a), L::Lane::load(b), L::Lane::load(c), L::Lane::load(d)];
        L::load(lanes.as_ptr().cast())
    }
}
