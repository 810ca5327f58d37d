//! Runs functions in parallel once the input has turned out to be large.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::sync::{Condvar, Mutex};
use std::thread::available_parallelism;

use rayon_core::{ThreadPool, ThreadPoolBuilder};

/// Below this much input, starting threads costs more than it saves.
const FEWEST_BYTES: usize = 192 << 10;
/// Reading and merging are sequential, so more threads would mostly wait.
const MOST_THREADS: usize = 8;
/// glibc maps up to 128 MiB of address space for each thread's heap. A thread that cannot get it
/// makes a system call for every allocation, which is far slower than having no threads.
#[cfg(unix)]
const ADDRESS_SPACE_PER_THREAD: u64 = 256 << 20;
/// Allocating and freeing this much once raises glibc's mmap and trim thresholds. It then reuses
/// a job's buffers for the next job, instead of unmapping them and taking page faults again.
const ROOM_FOR_A_JOB: usize = 512 << 10;

/// A thread pool. Until it starts, all work runs on the calling thread, with the same results.
#[derive(Default)]
pub struct Threads {
    pool: Option<ThreadPool>,
    has_tried: bool,
}

impl Threads {
    pub fn exactly(count: usize) -> Threads {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(
            ROOM_FOR_A_JOB,
        )));
        let build = || ThreadPoolBuilder::new().num_threads(count).build().ok();
        Threads {
            pool: if count > 1 { build() } else { None },
            has_tried: true,
        }
    }

    /// Starts the threads if this much input is worth it, and returns whether any are running.
    pub fn start_for(&mut self, bytes: usize) -> bool {
        if !self.has_tried && bytes >= FEWEST_BYTES {
            let count = available_parallelism().map_or(1, NonZero::get);
            *self = Threads::exactly(count.min(MOST_THREADS).min(threads_within_memory_limit()));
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

    /// Runs `work` on the jobs in parallel, and delivers the results in the order of the jobs, up
    /// to the first error. Only a few results wait at a time, so memory stays constant.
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
        let queue = Mutex::new(Queue {
            next: 0,
            waiting: BTreeMap::new(),
            deliver,
            outcome: Ok(()),
        });
        let (has_moved, most_ahead) = (Condvar::new(), self.count());
        pool.broadcast(|_| {
            while let Some((number, job)) = take() {
                let done = work(job);
                let locked = queue.lock().expect(UNPOISONED);
                let mut queue = has_moved
                    .wait_while(locked, |queue| number > queue.next + most_ahead)
                    .expect(UNPOISONED);
                queue.hand_in(number, done);
                has_moved.notify_all();
                if queue.outcome.is_err() {
                    break;
                }
            }
        });
        queue.into_inner().expect(UNPOISONED).outcome
    }
}

/// Returns how many threads fit under `ulimit -v` and `ulimit -d`.
#[cfg(unix)]
fn threads_within_memory_limit() -> usize {
    use rustix::process::{Resource, getrlimit};
    let resources = [
        // OpenBSD has no limit on the address space.
        #[cfg(not(target_os = "openbsd"))]
        Resource::As,
        Resource::Data,
    ];
    let limits = resources.map(|resource| getrlimit(resource).current);
    let lowest = limits.into_iter().flatten().min();
    lowest.map_or(usize::MAX, |bytes| {
        (bytes / ADDRESS_SPACE_PER_THREAD) as usize
    })
}

#[cfg(not(unix))]
fn threads_within_memory_limit() -> usize {
    usize::MAX
}

/// Puts the results of jobs back in the order of the jobs.
struct Queue<Done, Error, Deliver> {
    /// The number of the job whose result is delivered next.
    next: usize,
    /// Results of later jobs, by their numbers.
    waiting: BTreeMap<usize, Result<Done, Error>>,
    deliver: Deliver,
    /// After the first error, results are dropped.
    outcome: Result<(), Error>,
}

impl<Done, Error, Deliver: FnMut(Done) -> Result<(), Error>> Queue<Done, Error, Deliver> {
    /// Adds the result of a job, and delivers all whose turn has come.
    fn hand_in(&mut self, number: usize, done: Result<Done, Error>) {
        self.waiting.insert(number, done);
        while let Some(done) = self.waiting.remove(&self.next) {
            if self.outcome.is_ok() {
                self.outcome = done.and_then(&mut self.deliver);
            }
            self.next += 1;
        }
    }
}
