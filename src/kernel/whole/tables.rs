//! The two tables of a split, by the paper's recurrence: start with one offset, and for each digit
//! append the table so far plus a constant.
//!
//! The compiler runs this too. It cannot run `recurrence.rs`, which is generic over classes.

use super::split::Split;
use crate::kernel::strips::Tables;
use crate::radices::Digit;

/// Offsets are appended this many at a time, with no code for a remainder. So a table needs that
/// much room to spare.
pub const CHUNK: usize = 4;
type Chunk = [u32; CHUNK];

impl Split {
    /// How many offsets [`write_tables`](Self::write_tables) needs room for.
    #[inline(always)]
    pub const fn room(self) -> usize {
        self.height + self.breadth + CHUNK
    }

    /// Writes the table of rows, and after it the table of columns. The slab is under 1 GiB.
    #[inline(always)]
    pub const fn write_tables(self, unit: usize, axis: &[Digit], room: &mut [u32]) {
        let (low, high) = axis.split_at(self.row_digits);
        let (mut place, mut len) = (0, 1);
        while place < low.len() {
            len = append(room, len, low[place].radix, low[place].stride as u32);
            place += 1;
        }
        // Columns are numbered as the source has them, with the last digit the fastest. In the
        // output, a step of the last digit passes all that the other digits count, and so on down.
        let columns = room.split_at_mut(self.height).1;
        let mut stride = (self.height * self.breadth * unit) as u32;
        (columns[0], place, len) = (0, high.len(), 1);
        while place > 0 {
            place -= 1;
            stride /= high[place].radix as u32;
            len = append(columns, len, high[place].radix, stride);
        }
    }

    /// Views what [`write_tables`](Self::write_tables) wrote.
    #[inline(always)]
    pub const fn tables(self, room: &[u32]) -> Tables<&[u32]> {
        let (rows, rest) = room.split_at(self.height);
        Tables { rows, columns: rest.split_at(self.breadth).0 }
    }
}

/// Extends a table of `len` offsets by a slower digit, and returns its new length.
#[inline(always)]
const fn append(table: &mut [u32], len: usize, radix: usize, stride: u32) -> usize {
    let table = table.split_at_mut(len * radix + CHUNK - 1).0;
    if len == 1 {
        // The first digit's offsets are the multiples of its stride.
        write_repeatedly(table, [0, stride, 2 * stride, 3 * stride], CHUNK, 4 * stride);
        return radix;
    }
    // Each chunk of the table so far goes into all its new repeats. The last chunk may reach past
    // the table, and its copies then put rubbish (?) at the start of the repeat that follows. So chunks
    // go from last to first, and the first chunk's copies overwrite the rubbish. For 6 offsets in radix 3:
    //
    //     at the start     a b c d e f
    //     after "e f ? ?"  a b c d e f . . . . e f ? ? . . e f ? ?
    //     after "a b c d"  a b c d e f a b c d e f a b c d e f ? ?
    //
    // What is left past the end is in the spare room.
    let mut first = len.next_multiple_of(CHUNK);
    while first > 0 {
        first -= CHUNK;
        let rest = table.split_at_mut(first).1;
        let chunk = plus(*rest.first_chunk().unwrap(), stride);
        write_repeatedly(rest.split_at_mut(len).1, chunk, len, stride);
    }
    len * radix
}

/// Writes `chunk` at every `distance` as far as it fits, each time plus `constant`.
#[inline(always)]
const fn write_repeatedly(table: &mut [u32], mut chunk: Chunk, distance: usize, constant: u32) {
    let mut place = 0;
    while place < table.len()
        && let Some(slot) = table.split_at_mut(place).1.first_chunk_mut()
    {
        *slot = chunk;
        (chunk, place) = (plus(chunk, constant), place + distance);
    }
}

#[inline(always)]
const fn plus([a, b, c, d]: Chunk, constant: u32) -> Chunk {
    [a + constant, b + constant, c + constant, d + constant]
}
