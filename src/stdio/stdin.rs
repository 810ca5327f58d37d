//! Standard input, and how long to wait for it.

use std::io::{self, IsTerminal, Read};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// Standard input, or a replacement in a test.
pub trait Stream: Read + Send {
    fn deadline(&self) -> Deadline {
        Deadline::default()
    }

    /// Discards the rest of a pipe, for up to [`GRACE`]. Otherwise its writer would die of SIGPIPE,
    /// and `git tag | semver -q` would fail under `set -o pipefail`.
    fn drain(&mut self) {}
}

/// If nothing arrives for this long, the user probably did not mean to read stdin.
const LONG_WAIT: Duration = Duration::from_secs(5);
/// How long a writer has to finish once the answer is known.
const GRACE: Duration = Duration::from_secs(1);

/// The time after which reads end the input rather than wait. It is shared, so that it can start
/// while a decoder holds the stream.
#[derive(Clone, Default)]
pub struct Deadline(Arc<OnceLock<Instant>>);

impl Deadline {
    /// Gives the writer [`GRACE`] from the first call on.
    pub fn start(&self) {
        self.0.get_or_init(|| Instant::now() + GRACE);
    }
}

#[derive(Default)]
pub struct Stdin {
    on_long_wait: Option<fn()>,
    deadline: Deadline,
    has_ended: bool,
}

impl Stdin {
    /// True if a pipe or a file has something to read within [`GRACE`].
    pub fn has_data() -> bool {
        !io::stdin().is_terminal() && system::is_ready_within(GRACE) && system::has_unread_bytes()
    }

    /// `on_long_wait` is called if the first byte does not arrive within [`LONG_WAIT`].
    pub fn new(on_long_wait: Option<fn()>) -> Stdin {
        Stdin {
            on_long_wait,
            ..Stdin::default()
        }
    }
}

impl Stream for Stdin {
    fn deadline(&self) -> Deadline {
        self.deadline.clone()
    }

    fn drain(&mut self) {
        if !self.has_ended && system::is_pipe() {
            self.deadline.start();
            let mut buffer = vec![0; 64 << 10];
            while matches!(self.read(&mut buffer), Ok(1..)) {}
        }
    }
}

impl Read for Stdin {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // The decoder reads again after a short input, and a terminal would then wait.
        if self.has_ended {
            return Ok(0);
        }
        if let Some(deadline) = self.deadline.0.get() {
            let left = deadline.checked_duration_since(Instant::now());
            if !left.is_some_and(system::is_ready_within) {
                return Ok(0);
            }
        } else if let Some(on_long_wait) = self.on_long_wait.take() {
            if !system::is_ready_within(LONG_WAIT) {
                on_long_wait();
            }
        }
        let count = system::read(buffer)?;
        self.has_ended = count == 0;
        Ok(count)
    }
}

#[cfg(unix)]
mod system {
    use std::io;
    use std::time::Duration;

    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::fs::{FileType, fstat};
    use rustix::stdio::stdin;

    use crate::stdio::blocking::when_ready;

    /// Reads from the descriptor, because the standard library's handle adds a second buffer and
    /// reports a bad descriptor as empty.
    pub fn read(buffer: &mut [u8]) -> io::Result<usize> {
        when_ready(&stdin(), PollFlags::IN, || {
            rustix::io::read(stdin(), &mut *buffer)
        })
    }

    /// An error counts as ready, so that the next read reports it.
    pub fn is_ready_within(time: Duration) -> bool {
        let mut watched = [PollFd::from_borrowed_fd(stdin(), PollFlags::IN)];
        poll(&mut watched, Timespec::try_from(time).ok().as_ref()) != Ok(0)
    }

    /// Some shells, and node, make their pipes from sockets.
    pub fn is_pipe() -> bool {
        let kind = fstat(stdin()).map(|status| FileType::from_raw_mode(status.st_mode));
        matches!(kind, Ok(FileType::Fifo | FileType::Socket))
    }

    /// Nothing is consumed, because the bytes may belong to a `while read` loop.
    pub fn has_unread_bytes() -> bool {
        rustix::io::ioctl_fionread(stdin()).is_ok_and(|count| count > 0)
    }
}

#[cfg(not(unix))]
mod system {
    use std::io::{self, BufRead, Read};
    use std::sync::mpsc::{RecvTimeoutError, channel};
    use std::time::Duration;

    use winapi_util::{HandleRef, file};

    pub fn read(buffer: &mut [u8]) -> io::Result<usize> {
        io::stdin().read(buffer)
    }

    /// A second thread waits for the input, which stays in the handle's buffer.
    pub fn is_ready_within(time: Duration) -> bool {
        let (sender, receiver) = channel();
        let wait = move || sender.send(io::stdin().lock().fill_buf().is_ok());
        _ = std::thread::Builder::new().spawn(wait);
        receiver.recv_timeout(time) != Err(RecvTimeoutError::Timeout)
    }

    pub fn is_pipe() -> bool {
        file::typ(HandleRef::stdin()).is_ok_and(|kind| kind.is_pipe())
    }

    /// The standard library cannot peek at a pipe, so this consumes what it finds.
    pub fn has_unread_bytes() -> bool {
        io::stdin()
            .lock()
            .fill_buf()
            .is_ok_and(|bytes| !bytes.is_empty())
    }
}
