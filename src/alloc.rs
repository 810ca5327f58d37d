//! The global allocator, which turns a failed allocation into a message and exit 2.
//!
//! Rust would abort instead. With this allocator, no other code needs to handle a failed
//! allocation.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::stdio::print_to_stderr;

#[global_allocator]
static ALLOCATOR: ExitOnFailure = ExitOnFailure;

struct ExitOnFailure;

// SAFETY: Each method passes its arguments to `System` unchanged, so the caller's guarantees are
// the ones that `System` needs, and every pointer that is returned comes from `System`. An
// allocator must not unwind, and `out_of_memory` neither panics nor returns.
unsafe impl GlobalAlloc for ExitOnFailure {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        exit_if_null(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        exit_if_null(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        exit_if_null(unsafe { System.realloc(pointer, layout, size) })
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

// SAFETY: The C library of every supported platform has `_exit` with this signature, and it takes
// any exit code.
unsafe extern "C" {
    safe fn _exit(code: c_int) -> !;
}

fn exit_if_null(pointer: *mut u8) -> *mut u8 {
    if pointer.is_null() {
        out_of_memory();
    }
    pointer
}

/// Prints the message and ends the process, without allocating.
#[cold]
fn out_of_memory() -> ! {
    static IS_EXITING: AtomicBool = AtomicBool::new(false);
    // If two threads fail together, the second waits for the first to end the process.
    while IS_EXITING.swap(true, Ordering::Relaxed) {
        std::thread::sleep(Duration::from_secs(1));
    }
    print_to_stderr("semver: error: out of memory\n");
    // `process::exit` would flush stdout, and could wait for a lock that this thread holds.
    _exit(2)
}
