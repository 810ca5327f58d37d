//! Waits for a stream that someone else has made non-blocking, as a node parent can.

use std::io::{self, Write};

/// A writer that blocks, whatever the mode of its stream.
pub struct Blocking<S>(pub S);

#[cfg(unix)]
impl<S: std::os::fd::AsFd> Write for Blocking<S> {
    /// The standard library's handles buffer a second time, and pass off a bad descriptor as success.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        when_ready(&self.0, rustix::event::PollFlags::OUT, || {
            rustix::io::write(&self.0, bytes)
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Here the standard library's handles are needed: they convert text for the console.
#[cfg(not(unix))]
impl<S: Write> Write for Blocking<S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// The mode is left as it is, since other processes share it.
#[cfg(unix)]
pub fn when_ready(
    stream: &impl std::os::fd::AsFd,
    event: rustix::event::PollFlags,
    mut transfer: impl FnMut() -> rustix::io::Result<usize>,
) -> io::Result<usize> {
    use rustix::event::{PollFd, poll};
    loop {
        match transfer() {
            Err(rustix::io::Errno::AGAIN) => poll(&mut [PollFd::new(stream, event)], None)?,
            result => return Ok(result?),
        };
    }
}
