//! A second thread, for large sorts only.

use std::thread;

use crate::memory::has_room;

/// Below this, starting a thread costs more than it saves.
pub const FEWEST_ITEMS: usize = 30_000;
/// A thread that gets its stack but nothing more aborts or hangs the program. This much is also
/// past the size that the allocator would keep for itself after the test.
const ROOM_FOR_A_THREAD: usize = 64 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Threads {
    One,
    Two,
}

impl Threads {
    pub fn for_count(items: usize) -> Threads {
        if items < FEWEST_ITEMS || !has_room(ROOM_FOR_A_THREAD) {
            Threads::One
        } else {
            Threads::Two
        }
    }

    /// Does both jobs; one after the other if there is no second thread to be had.
    pub fn join(self, first: impl FnOnce(), mut second: impl FnMut() + Send) {
        let is_done = thread::scope(|scope| {
            let is_started = self == Threads::Two
                && thread::Builder::new()
                    .spawn_scoped(scope, &mut second)
                    .is_ok();
            first();
            is_started
        });
        if !is_done {
            second();
        }
    }
}
