//! What the library asks of the operating system: threads and memory.

mod memory;
mod threads;

pub use memory::{fits_in_memory, prepare_fresh};
pub use threads::{share, share_pieces, threads_for};
