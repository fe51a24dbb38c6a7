//! Stable sorts for integer keys, in linear time.
//!
//! [`sort`] and [`sort_by_key`] choose a method. Large inputs use the current rayon pool, and every
//! method needs room for a copy of the items.
//!
//! ```
//! let mut edges = [(3, 'a'), (-1, 'b'), (3, 'c'), (0, 'd')];
//! lowlink::sort::sort_by_key(&mut edges, |edge| edge.0);
//! assert_eq!(edges, [(-1, 'b'), (0, 'd'), (3, 'a'), (3, 'c')]);
//! ```

mod buckets;
pub(crate) mod counting;
mod key;
mod nearly_sorted;
mod radix;
mod scatter;
#[cfg(test)]
mod tests;

pub use key::Key;
use key::KeyRange;

use crate::tuning::threshold;

/// Sorts integers, as [`sort_by_key`] does. O(n).
pub fn sort<K: Key>(keys: &mut [K]) {
    sort_by_key(keys, |&key| key);
}

/// Sorts by whichever suits the length and the range of the keys: counting, radix or comparison sort.
/// Stable. O(n).
pub fn sort_by_key<T: Copy + Send + Sync, K: Key>(items: &mut [T], key: impl Fn(&T) -> K + Sync) {
    // Each byte of range costs the radix sort a pass over its counters, however few the items.
    let worth_a_pass = threshold(64, 2);
    if items.len() >= worth_a_pass {
        let range = KeyRange::of(items, &key);
        if range.span < items.len() as u64 / 2 {
            return counting::sort(items, range, &key);
        }
        if items.len() >= worth_a_pass * range.bits().div_ceil(8) as usize {
            return radix::sort(items, range, &key);
        }
    }
    items.sort_by_key(key);
}

/// Counting sort of integers, as [`counting_sort_by_key`] does. O(n).
pub fn counting_sort<K: Key>(keys: &mut [K]) {
    counting_sort_by_key(keys, |&key| key);
}

/// Counting sort, with a counter for each value between the least and the greatest key. Stable. O(n):
/// keys that span more than 4n + 65,536 values go to the radix sort rather than fill memory.
pub fn counting_sort_by_key<T: Copy + Send + Sync, K: Key>(items: &mut [T], key: impl Fn(&T) -> K + Sync) {
    let range = KeyRange::of(items, &key);
    if range.span < 4 * items.len() as u64 + 65_536 {
        counting::sort(items, range, &key);
    } else {
        radix::sort(items, range, &key);
    }
}

/// Radix sort of integers, as [`radix_sort_by_key`] does. O(n).
pub fn radix_sort<K: Key>(keys: &mut [K]) {
    radix_sort_by_key(keys, |&key| key);
}

/// Radix sort, least significant digit first, after splitting a large input into parts that fit the
/// cache. Stable. O(n) for each 11 bits that the keys span.
pub fn radix_sort_by_key<T: Copy + Send + Sync, K: Key>(items: &mut [T], key: impl Fn(&T) -> K + Sync) {
    radix::sort(items, KeyRange::of(items, &key), &key);
}
