//! Counting sort. Graph rows and component members are made here.

use rayon::prelude::*;

use super::buckets::{self, Buckets, copy};
use super::key::{Key, KeyRange};
pub(crate) use super::scatter::into_starts;
use super::scatter::scatter;
use crate::interrupt::checkpoint;
use crate::{memory, parallel};

/// [`scatter`] for any size: bucket by bucket on all threads once the counters outgrow the cache.
///
/// The blocks are reordered. `prepare` may first rewrite each piece of them, given its position in the
/// whole, which saves the caller a pass over memory.
pub(crate) fn group<T: Copy + Send + Sync, U: Send>(
    blocks: &mut [&mut [T]],
    prepare: impl Fn(usize, &mut [T]) + Sync,
    key: impl Fn(&T) -> usize + Sync + Copy,
    value: impl Fn(&T) -> U + Sync + Copy,
    ends: &mut [u32],
    sorted: &mut [U],
) {
    if buckets::fits_cache(sorted.len()) {
        let mut start = 0;
        for block in blocks.iter_mut() {
            prepare(start, block);
            start += block.len();
        }
        return scatter(blocks.iter().map(|block| &**block), key, value, ends, sorted);
    }
    let key_bits = ends.len().next_power_of_two().ilog2();
    let shift = buckets::low_bits(key_bits, sorted.len() + ends.len(), 1 << 16);
    let blocks = blocks.iter_mut().map(|block| &mut **block);
    let buckets =
        Buckets::new(blocks, ends.len().div_ceil(1 << shift), prepare, move |item| key(item) >> shift);
    checkpoint();
    let lengths = buckets.lengths();
    let starts = parallel::starts(&lengths);
    let parts = ends.par_chunks_mut(1 << shift).zip(parallel::split(sorted, lengths));
    parts.enumerate().for_each(|(bucket, (ends, sorted))| {
        let first_key = bucket << shift;
        // Writing first spares fresh pages a second fault.
        ends.fill(0);
        scatter(buckets.segments(bucket), move |item| key(item) - first_key, value, ends, sorted);
        let start = starts[bucket] as u32;
        ends.iter_mut().for_each(|end| *end += start);
    });
}

/// [`group`] for the `[key, value]` pairs that `write` produces from a given position, any number of times.
pub(crate) fn group_pairs(
    write: &(dyn Fn(usize, &mut [[u32; 2]]) + Sync),
    ends: &mut [u32],
    sorted: &mut [u32],
) {
    if !super::nearly_sorted::group(write, |pair| pair[0] as usize, |pair| pair[1], ends, sorted) {
        group_stored_pairs(&mut [&mut memory::zeroed(sorted.len())], write, ends, sorted);
    }
}

/// [`group`] for `[key, value]` pairs, compiled once for all its callers.
pub(crate) fn group_stored_pairs(
    blocks: &mut [&mut [[u32; 2]]],
    prepare: &(dyn Fn(usize, &mut [[u32; 2]]) + Sync),
    ends: &mut [u32],
    sorted: &mut [u32],
) {
    group(blocks, prepare, |pair| pair[0] as usize, |pair| pair[1], ends, sorted);
}

pub(super) fn sort<T: Copy + Send + Sync, K: Key>(
    items: &mut [T],
    range: KeyRange,
    key: &(impl Fn(&T) -> K + Sync),
) {
    if u32::try_from(items.len()).is_err() {
        return super::radix::sort(items, range, key);
    }
    let mut ends = memory::zeroed(range.span as usize + 1);
    let offset = move |item: &T| range.offset(key(item)) as usize;
    group(&mut [&mut copy(items)], |_, _| (), offset, |&item| item, &mut ends, items);
}
