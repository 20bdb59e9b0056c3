//! The constants that affect speed alone. Code that needs one of them within bounds asserts that beside
//! itself, so a value gives right results or does not compile. A limit that sizes a buffer stands beside
//! that buffer.

use super::isa::LINE;

// ---- Threads, and the size of the whole array

/// About how much a thread takes on at a time: enough to hide the set-up, little enough to keep
/// all threads busy to the end.
pub const TASK_BYTES: usize = 512 << 10;
/// Starting and joining a thread costs more than it saves unless each has this much to write.
pub const BYTES_PER_THREAD: usize = 3 << 20;
/// With its source and the result that it replaces, a smaller output stays in a core's share of L3,
/// and prefetching tiles only costs instructions. Beyond that, each miss would wait alone.
pub const TILES_PREFETCHED_FROM: usize = 3 << 20;
/// Smaller outputs may stay in L3 with their source, where the caller's next step finds them.
pub const FAR_FROM: usize = 12 << 20;

// ---- The contest, whose words `contest/policy.rs` explains

/// The calls before a shape's first contest. They would mislead it, as they often touch new pages.
pub const FIRST_REST: u32 = 4;
/// The calls that a route takes in each round. The first is not timed, as it finds the caches as
/// another route left them. The other two are, as a loop's results often alternate between two buffers.
pub const CALLS_IN_A_ROW: usize = 3;
/// Two rounds give each route four readings, whose median survives one wild reading. With five
/// routes, the first contest ends at call 34.
pub const ROUNDS: usize = 2;
/// A contest wastes time on the slower routes. For each call's worth that it wasted, the next rest has
/// so many calls. Contests then waste 1/64 of the time, or 1.6%.
pub const REST_PER_LOST_CALL: u64 = 64;
/// The calls of a rest after a tie. Fewer would read the clock too often. More would let the tie stand,
/// though it often means only that page faults hid the differences.
pub const SHORTEST_REST: u32 = 64;
/// The most calls of a rest. If the system interrupted a contest, much time seems wasted, and a wrong
/// winner would otherwise stay for ever.
pub const LONGEST_REST: u32 = 16 << 10;

// ---- Whole slabs

/// The smallest L1 in common use. A slab of more bytes is taken not to fit.
pub const L1_BYTES: usize = 32 << 10;
/// From this size a slab outgrows the L1 of any x86-64, though not Apple silicon's 128 KiB. In radix 2 the
/// rows of a strip are then 4 KiB apart, so the 16 or more of narrow units share one set of L1, and evict
/// each other before they are used up.
pub const TILED_FROM: usize = 64 << 10;
/// From units of this size, a strip has no more rows than a set of L1 has ways.
pub const WIDE_UNIT: usize = 8;
/// The most units and bytes to move one by one, so that they and their table stay in L1.
pub const MOST_UNITS_ONE_BY_ONE: usize = 1024;
pub const MOST_BYTES_ONE_BY_ONE: usize = 12 << 10;
/// How far ahead a later slab is prefetched, at the least. The processor sees no pattern within a slab.
pub const SLAB_BYTES_AHEAD: usize = 4 << 10;
/// Units that move one by one ask for so many bytes of it at a time. More would fill the queue of misses.
pub const PREFETCHED_AT_ONCE: usize = 8 * LINE;
/// A longer slab would leave the caches again before its turn came.
pub const LONGEST_PREFETCHED_SLAB: usize = 1 << 20;
/// Nothing prefetches the first slab. Of fewer, that is too large a share.
pub const FEWEST_PREFETCHED_SLABS: usize = 3;

// ---- What a split of a slab costs, counted roughly in loads and stores

/// Moving a unit alone: its offset, a load and a store.
pub const UNIT_COST: usize = 3;
/// Setting out on a slab in vectors.
pub const SLAB_COST: usize = 24;
/// A line that a row or a column shares with its neighbour, and that is therefore visited twice.
pub const SHARED_LINE_COST: usize = 4;

// ---- Strips and bands

/// Up to this many bytes, stores that straddle two lines cost less than avoiding them.
pub const UNSHIFTED_UP_TO: usize = 1 << 10;
/// The wrapped strip is slower, as its lines are stored in pieces, so a column must have a few others.
pub const SHIFTED_COLUMN_BYTES: usize = 3 * LINE;
/// Starting on a line costs a side one more block, which fewer bytes do not earn back.
pub const REALIGNED_FROM: usize = 8 * LINE;
/// Going straight down, a step reads two lines of each row, as the processor fetches them in pairs.
/// More would make more columns than it can follow.
pub const STRAIGHT_BAND_BYTES: usize = 2 * LINE;
/// The columns in a band on a diagonal, but for the unprefetched one, whose bands are a line wide. A step stores a
/// line in each, and any set of L1 holds 8.
pub const DIAGONAL_BAND_COLUMNS: usize = 8;
/// The bands among which a diagonal stays. Two still crowd L1, and five are slower with a cold source.
pub const BANDS_ABREAST: usize = 4;
/// How many strips ahead a diagonal prefetches the output. It is in the same band again there.
pub const STRIPS_AHEAD: usize = 2 * BANDS_ABREAST;

// ---- Shuffles

/// From slabs of this many bytes, squares take fewer shuffles than picking each line together.
pub const SQUARES_FROM: usize = 192;
/// Picking from a lane takes about as long as moving this many units.
pub const UNITS_PER_PICK: usize = 2;
/// Working out the pattern takes a few microseconds, which fewer units do not earn back.
pub const FEWEST_UNITS_SHUFFLED: usize = 16 << 10;

// ---- Tiles

/// Overlapping blocks may move a matrix this many times over, before narrower ones are quicker.
pub const MOST_COVER: f64 = 2.0;
/// The most bytes that a panel takes of each row, so that the TLB remembers the pages of its columns.
pub const PANEL_ROW_BYTES: usize = 16 << 10;
/// A panel takes this share of a slab's bytes from each column, within these bounds. Low panels
/// are many, and so keep all threads busy; a huge slab has many anyway, and is quicker if each
/// panel writes whole pages.
pub const PANEL_COLUMN_SHARE: usize = 1 << 16;
pub const PANEL_COLUMN_BYTES: (usize, usize) = (1 << 10, 4 << 10);
/// Up to this size, units share cache lines that would be evicted between their uses, as the rows
/// compete for one cache set. So their rows are copied to the scratch first.
pub const UNITS_SHARE_LINES_UP_TO: usize = 32;
/// Tiles of wider units have at most 8 columns, which fit in one set. They need no copy, if they go by rows.
pub const UNITS_STAGED_UP_TO: usize = 28;
/// Fewer rows than this fit in one cache set, and fewer rows or columns make too short an inner loop.
pub const SHORTEST_STAGED_SIDE: usize = 8;
/// From this size the processor's own prefetcher follows each unit.
pub const UNITS_PREFETCHED_BELOW: usize = 4096;

// ---- Indices and values

/// The recurrence reads back the first half of a portion of indices, which must still be in L1.
pub const INDEX_PORTION_BYTES: usize = L1_BYTES;
/// Exchanges need no scratch, and their loops are so quick that they want long portions.
pub const EXCHANGED_BYTES: usize = 4 << 10;
/// Fewer values do not earn back the reciprocals of their radices.
pub const RECIPROCALS_FROM: usize = 4;
