//! Waits for a stream that another process has made non-blocking, as a parent in node can.

use std::io::{self, Write};

/// A writer that blocks, whatever the mode of its stream.
pub struct Blocking<S>(pub S);

#[cfg(unix)]
impl<S: std::os::fd::AsFd> Write for Blocking<S> {
    /// Writes to the descriptor, because the standard library's handles add a second buffer and
    /// report success on a bad descriptor.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        when_ready(&self.0, rustix::event::PollFlags::OUT, || {
            rustix::io::write(&self.0, bytes)
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Windows needs the standard library's handles, which convert text for the console.
#[cfg(not(unix))]
impl<S: Write + io::IsTerminal> Write for Blocking<S> {
    /// A console refuses bytes that are not UTF-8, so it gets U+FFFD in their place.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.0.is_terminal() {
            return self.0.write(bytes);
        }
        self.0
            .write_all(String::from_utf8_lossy(bytes).as_bytes())?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Repeats `transfer` until the stream is ready. Making the stream blocking would be simpler, but
/// other processes share that setting.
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
