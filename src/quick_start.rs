//! Starts the program faster on Linux with glibc.
//!
//! Two steps of a usual start each take about a tenth of a small call. One loads `libgcc_s.so`. In
//! the other, the Rust runtime finds the end of the stack, only to print a message if it overflows.
//! This file skips both, as no recursion in the program goes deeper than a version is long.

#![allow(unsafe_code)]

use std::ffi::c_int;
use std::fs::File;

// SAFETY: the block declares nothing. It links the unwinder from its static library.
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
unsafe extern "C" {}

/// Does the other work of the Rust runtime. glibc passes the arguments to `std::env` by itself.
// SAFETY: under `no_main` there is no other `main`, and C allows one without parameters.
#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    // SAFETY: ignoring a signal installs no handler, and there is no other thread yet.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_IGN) };
    for stream in 0..3 {
        // SAFETY: `F_GETFD` touches no memory, and takes any number.
        if unsafe { libc::fcntl(stream, libc::F_GETFD) } == -1 {
            // A new file gets the lowest free number, which is that of the closed stream.
            std::mem::forget(File::options().read(true).write(true).open("/dev/null"));
        }
    }
    crate::exit_code().into()
}
