//! Runs plain functions on the threads that there are, once the input has proved large.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::sync::{Condvar, Mutex};
use std::thread::available_parallelism;

use rayon_core::{ThreadPool, ThreadPoolBuilder};

use crate::memory::has_room;

/// Below this much input, starting threads costs more than it saves.
const FEWEST_BYTES: usize = 192 << 10;
/// Reading and joining take turns, so more threads would mostly wait.
const MOST_THREADS: usize = 8;
/// A thread that gets its stack but nothing more aborts or hangs the program. This much is also
/// past the size that the allocator would keep for itself after the test.
const ROOM_FOR_THREADS: usize = 64 << 20;
/// Having had this much back once, glibc keeps what a job frees for the next one, instead of
/// returning it to the system and faulting it in again.
const ROOM_FOR_A_JOB: usize = 512 << 10;

/// Without threads, everything here runs on the caller's, with the same results.
#[derive(Default)]
pub struct Threads {
    pool: Option<ThreadPool>,
    has_tried: bool,
}

impl Threads {
    pub fn exactly(count: usize) -> Threads {
        let build = || ThreadPoolBuilder::new().num_threads(count).build().ok();
        Threads {
            pool: (count > 1 && has_room(ROOM_FOR_THREADS) && has_room(ROOM_FOR_A_JOB))
                .then(build)
                .flatten(),
            has_tried: true,
        }
    }

    /// Starts the threads if this much input is worth them, and says whether there are any.
    pub fn start_for(&mut self, bytes: usize) -> bool {
        if !self.has_tried && bytes >= FEWEST_BYTES {
            let count = available_parallelism().map_or(1, NonZero::get);
            *self = Threads::exactly(count.min(MOST_THREADS));
        }
        self.pool.is_some()
    }

    pub fn count(&self) -> usize {
        self.pool
            .as_ref()
            .map_or(1, ThreadPool::current_num_threads)
    }

    pub fn join(&self, first: impl FnOnce() + Send, second: impl FnOnce() + Send) {
        match &self.pool {
            Some(pool) => pool.join(first, second),
            None => (first(), second()),
        };
    }

    /// Does `work` on the jobs side by side, and delivers the results in the order of the jobs, up
    /// to the first error. Only a few results wait for their turn, so memory stays constant.
    pub fn in_order<Job, Done: Send, Error: Send>(
        &self,
        mut jobs: impl Iterator<Item = Job> + Send,
        work: impl Fn(Job) -> Result<Done, Error> + Sync,
        mut deliver: impl FnMut(Done) -> Result<(), Error> + Send,
    ) -> Result<(), Error> {
        let Some(pool) = &self.pool else {
            return jobs.try_for_each(|job| deliver(work(job)?));
        };
        const UNPOISONED: &str = "a panic ends the program";
        let jobs = Mutex::new(jobs.fuse().enumerate());
        let take = || jobs.lock().expect(UNPOISONED).next();
        let queue = Mutex::new((0, BTreeMap::new(), deliver, Ok(())));
        let (has_moved, most_ahead) = (Condvar::new(), self.count());
        pool.broadcast(|_| {
            while let Some((number, job)) = take() {
                let done = work(job);
                let locked = queue.lock().expect(UNPOISONED);
                let near = has_moved.wait_while(locked, |(turn, ..)| number > *turn + most_ahead);
                let (turn, waiting, deliver, outcome) = &mut *near.expect(UNPOISONED);
                waiting.insert(number, done);
                while let Some(done) = waiting.remove(turn) {
                    if outcome.is_ok() {
                        *outcome = done.and_then(&mut *deliver);
                    }
                    *turn += 1;
                }
                has_moved.notify_all();
                if outcome.is_err() {
                    break;
                }
            }
        });
        queue.into_inner().expect(UNPOISONED).3
    }
}
