//! Big arrays on 2 MiB pages: 512 times fewer page faults, and random reads that hit the TLB.
#![allow(unsafe_code)]

use bytemuck::Zeroable;

use super::shortage::{check_room, check_spare_room};

const HUGE_PAGE: usize = 2 << 20;

/// `len` zeros, on huge pages if there are enough of them. Pages cost memory only once written.
pub fn zeroed<T: Zeroable>(len: usize) -> Vec<T> {
    check_room::<T>(len);
    let items = bytemuck::try_zeroed_vec(len).unwrap_or_else(|()| {
        std::alloc::handle_alloc_error(std::alloc::Layout::array::<T>(len).expect("capacity overflow"))
    });
    advise_huge_pages(&items);
    items
}

/// An empty vector whose capacity is on huge pages if it is large enough.
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    check_room::<T>(capacity);
    let items = Vec::with_capacity(capacity);
    advise_huge_pages(&items);
    items
}

/// Collects onto huge pages, as far as the iterator knows its length.
pub fn collect<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut collected = with_capacity(items.size_hint().0);
    collected.extend(items);
    collected
}

/// Asks Linux to back the untouched part of a vector's capacity with huge pages, and checks that there is
/// still room beside it.
#[inline]
pub fn advise_huge_pages<T>(items: &Vec<T>) {
    let bytes = items.capacity() * size_of::<T>();
    check_spare_room(bytes);
    if bytes >= HUGE_PAGE {
        advise(items.as_ptr().cast(), bytes);
    }
}

#[cfg(all(target_os = "linux", not(miri)))]
fn advise(start: *const u8, bytes: usize) {
    // Covering the first and last page too keeps the mapping in one piece, so that it can still grow.
    let lead = start.addr() % 4096;
    // SAFETY: MADV_HUGEPAGE changes how pages are backed, never their contents or whether they are
    // mapped, so it is harmless on any range. A refusal only costs speed.
    unsafe { libc::madvise(start.wrapping_sub(lead).cast_mut().cast(), bytes + lead, libc::MADV_HUGEPAGE) };
}

#[cfg(not(all(target_os = "linux", not(miri))))]
fn advise(_start: *const u8, _bytes: usize) {}
