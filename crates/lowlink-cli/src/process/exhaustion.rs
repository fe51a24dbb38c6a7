//! A plain message, in place of an abort or a panic, when memory or threads run out.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{Cursor, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fmt, panic, thread};

use super::cleanup::remove_temporary_files;
use crate::error::FAILURE_CODE;

pub(crate) const THREAD_ADVICE: &str = "raise the limit on memory or processes, or try --threads 1";
const MEMORY_ADVICE: &str = "raise the memory limit (see `ulimit -v`), or use a machine with more memory";

/// How rayon and the standard library word a thread that the system refused them.
const THREAD_PANICS: [&str; 3] = ["ThreadPoolBuildError", "failed to spawn thread", "alternative stack"];

static OWNS_THE_PROCESS: AtomicBool = AtomicBool::new(false);

/// The system's allocator. Only after [`own_the_process`] does a refusal end it, with a message and exit code 2.
#[derive(Clone, Copy, Debug)]
pub struct Allocator;

// SAFETY: every call goes to `System` unchanged, and `granted` returns its result or never returns.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.alloc(layout) }, layout.size())
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract, and `block` came from `System`.
        granted(unsafe { System.realloc(block, layout, size) }, size)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract, and `block` came from `System`.
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn granted(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() && OWNS_THE_PROCESS.load(Ordering::Relaxed) {
        let megabytes = size.div_ceil(1_000_000);
        give_up(format_args!("out of memory: the system refused {megabytes} MB more"), MEMORY_ADVICE);
    }
    block
}

/// For a process that does nothing but run the command. Turns a refused allocation, and the panic for a thread
/// that cannot start, into a message and exit code 2. Keeps quiet about a panic that the Parquet reader reports.
pub fn own_the_process() {
    OWNS_THE_PROCESS.store(true, Ordering::Relaxed);
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let formatted = info.payload().downcast_ref::<String>().map(String::as_str);
        if formatted.or(info.payload().downcast_ref().copied()).is_some_and(is_thread_refusal) {
            give_up(format_args!("cannot start a thread: out of memory or processes"), THREAD_ADVICE);
        }
        if !lowlink_io::panic_is_expected() {
            usual(info);
        }
    }));
}

/// Whether this is the message of a panic for a thread that cannot start.
pub fn is_thread_refusal(message: &str) -> bool {
    THREAD_PANICS.iter().any(|words| message.contains(words))
}

/// Takes no lock and no memory.
#[cold]
fn give_up(cause: fmt::Arguments<'_>, advice: &str) -> ! {
    static LEAVING: AtomicBool = AtomicBool::new(false);
    while LEAVING.swap(true, Ordering::SeqCst) {
        // Another thread has the same news, and is about to end the process.
        thread::yield_now();
    }
    remove_temporary_files();
    let mut message = Cursor::new([0; 256]);
    let _ = write!(message, "error: {cause}\n  help: {advice}\n");
    // SAFETY: the cursor's position is within its array. `_exit` runs no destructor that could allocate.
    unsafe {
        libc::write(2, message.get_ref().as_ptr().cast(), message.position() as _);
        libc::_exit(FAILURE_CODE.into())
    }
}
