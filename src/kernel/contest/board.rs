//! The standings of the latest shapes, in a few kilobytes that all threads share.
//!
//! There is no lock, which a `fork` could leave taken, and no thread-local storage, whose destructor
//! could outlive the library. Each word is atomic by itself. So calls at the same moment may lose each
//! other's times or mix their standings, which at worst picks a slower route until the next contest.

use super::policy::{MOST_ROUTES, READINGS, Standing, Turn};
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

/// A program that takes turns among more shapes than this keeps to the first route.
pub const SHAPES: usize = 32;

pub struct Board {
    shapes: [AtomicU64; SHAPES],
    standings: [SharedStanding; SHAPES],
    /// Counts the shapes that have come. Each takes the place of the oldest.
    arrivals: AtomicUsize,
}

impl Board {
    pub const fn new() -> Self {
        Self {
            shapes: [const { AtomicU64::new(0) }; SHAPES],
            standings: [const { SharedStanding::blank() }; SHAPES],
            arrivals: AtomicUsize::new(0),
        }
    }

    /// Gives `call` the shape's next turn among so many routes, and notes the time that it returns.
    #[inline(always)]
    pub fn take_turn(&self, shape: u64, routes: usize, call: impl FnOnce(Turn) -> Duration) {
        let place = self.place_of(shape);
        let standing = self.standings[place].load();
        let time = call(standing.turn(routes));
        // Another thread may have given the place away meanwhile.
        if self.shapes[place].load(Relaxed) == shape {
            self.standings[place].store(standing.after(routes, time));
        }
    }

    fn place_of(&self, shape: u64) -> usize {
        self.shapes.iter().position(|known| known.load(Relaxed) == shape).unwrap_or_else(|| {
            let place = self.arrivals.fetch_add(1, Relaxed) % SHAPES;
            self.standings[place].store(Standing::NEW);
            self.shapes[place].store(shape, Relaxed);
            place
        })
    }
}

/// The fields of a [`Standing`].
struct SharedStanding {
    winner: AtomicU32,
    has_had_contest: AtomicBool,
    rest: AtomicU32,
    progress: AtomicU32,
    nanoseconds: [[AtomicU32; READINGS]; MOST_ROUTES],
}

impl SharedStanding {
    const fn blank() -> Self {
        Self {
            winner: AtomicU32::new(0),
            has_had_contest: AtomicBool::new(false),
            rest: AtomicU32::new(0),
            progress: AtomicU32::new(0),
            nanoseconds: [const { [const { AtomicU32::new(0) }; READINGS] }; MOST_ROUTES],
        }
    }

    fn load(&self) -> Standing {
        let readings =
            |times: &[AtomicU32; READINGS]| times.each_ref().map(|time| time.load(Relaxed));
        Standing {
            winner: self.winner.load(Relaxed),
            has_had_contest: self.has_had_contest.load(Relaxed),
            rest: self.rest.load(Relaxed),
            progress: self.progress.load(Relaxed),
            nanoseconds: self.nanoseconds.each_ref().map(readings),
        }
    }

    fn store(&self, standing: Standing) {
        self.winner.store(standing.winner, Relaxed);
        self.has_had_contest.store(standing.has_had_contest, Relaxed);
        self.rest.store(standing.rest, Relaxed);
        self.progress.store(standing.progress, Relaxed);
        let times = standing.nanoseconds.as_flattened();
        for (shared, &time) in self.nanoseconds.as_flattened().iter().zip(times) {
            shared.store(time, Relaxed);
        }
    }
}
