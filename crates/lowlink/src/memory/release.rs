//! Freeing an array so that the process shrinks.
#![allow(unsafe_code)]

/// Frees `items`, and gives its pages back to the system. glibc would keep those of an array of up to 32 MiB,
/// though no larger array can use them.
pub fn release<T: Copy>(mut items: Vec<T>) {
    #[cfg(all(target_os = "linux", not(miri)))]
    {
        // A multiple of every page size that Linux has.
        const STEP: usize = 256 << 10;
        let (start, bytes) = (items.as_mut_ptr().cast::<u8>(), items.capacity() * size_of::<T>());
        let lead = start.addr().wrapping_neg() % STEP;
        let whole = bytes.saturating_sub(lead) / STEP * STEP;
        if whole > 0 {
            // SAFETY: these are whole pages inside the vector's own room. Nothing reads them again, since the
            // items need no drop.
            unsafe { libc::madvise(start.add(lead).cast(), whole, libc::MADV_DONTNEED) };
        }
    }
    items.clear();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_arrays_beside_a_released_one_keep_their_items() {
        // Freeing a large array makes glibc put the smaller ones side by side.
        drop(std::hint::black_box(std::vec![1_u8; 8 << 20]));
        for len in [0, 1, 65_535, 65_536, 200_001] {
            let [before, middle, after] = [1_u32, 2, 3].map(|item| std::vec![item; len]);
            release(middle);
            assert!(before.iter().all(|&item| item == 1) && after.iter().all(|&item| item == 3));
        }
    }
}
