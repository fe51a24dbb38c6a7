//! Running out of memory without ending the process, for a host that asks for that.
//!
//! Rust aborts when an allocation fails, and an allocator may not unwind. So each large array asks first
//! whether it would fit, and unwinds if not. It also asks for as much address space again, which is left
//! for the lists that grow beside it unchecked.
#![allow(unsafe_code)]

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Smaller arrays are not worth a system call.
const LARGE_BYTES: usize = 256 << 10;

static UNWINDS: AtomicBool = AtomicBool::new(false);

/// What the stack unwinds with, after [`unwind_when_out_of_memory`].
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("out of memory: no room for an array of {} MB", .0.div_ceil(1_000_000))]
pub struct OutOfMemory(usize);

/// Sets, for the whole process, whether a large array that does not fit unwinds with [`OutOfMemory`].
pub fn unwind_when_out_of_memory(unwinds: bool) {
    UNWINDS.store(unwinds, Relaxed);
}

/// Call this before allocating `len` items.
#[inline]
pub fn check_room<T>(len: usize) {
    let bytes = len.saturating_mul(size_of::<T>());
    check(bytes, bytes);
}

/// Call this once an array of `bytes` has been allocated in some other way.
#[inline]
pub(super) fn check_spare_room(bytes: usize) {
    check(0, bytes);
}

/// [`Vec::reserve`], checked.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) {
    if more > items.capacity() - items.len() {
        check_room::<T>(more.max(items.capacity()));
        items.reserve(more);
    }
}

/// [`Vec::resize`], checked.
#[inline]
pub(crate) fn resize<T: Clone>(items: &mut Vec<T>, len: usize, item: T) {
    reserve(items, len.saturating_sub(items.len()));
    items.resize(len, item);
}

/// Stands in for the standard macro throughout this crate, so that no `vec![item; len]` goes unchecked.
macro_rules! vec {
    ($item:expr; $len:expr) => { $crate::memory::filled($item, $len) };
    ($($items:tt)*) => { std::vec![$($items)*] };
}

#[inline]
pub(crate) fn filled<T: Clone>(item: T, len: usize) -> Vec<T> {
    check_room::<T>(len);
    std::vec![item; len]
}

#[inline]
fn check(needed: usize, spare: usize) {
    if spare >= LARGE_BYTES && UNWINDS.load(Relaxed) && !fits(needed, spare) {
        resume_unwind(Box::new(OutOfMemory(spare)));
    }
}

#[cfg(all(target_os = "linux", not(miri)))]
fn fits(needed: usize, spare: usize) -> bool {
    /// For small lists and the stacks of threads.
    const MARGIN_BYTES: usize = 16 << 20;

    let can_map = |bytes: usize, access| {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: the mapping is new, at an address that the system chooses, and is removed unused.
        unsafe {
            let start = libc::mmap(std::ptr::null_mut(), bytes, access, flags, -1, 0);
            start != libc::MAP_FAILED && libc::munmap(start, bytes) == 0
        }
    };
    // Pages without access count against `ulimit -v` alone, so only that limit is asked for the spare.
    can_map(needed.saturating_add(spare).saturating_add(MARGIN_BYTES), libc::PROT_NONE)
        && (needed == 0 || can_map(needed, libc::PROT_READ | libc::PROT_WRITE))
}

#[cfg(not(all(target_os = "linux", not(miri))))]
fn fits(needed: usize, _spare: usize) -> bool {
    std::hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(needed).is_ok()
}
