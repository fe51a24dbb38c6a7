//! Radix sort: one split by the top bits, then least significant digit first inside each bucket.

use rayon::prelude::*;

use super::buckets::{self, Buckets, copy};
use super::key::{Key, KeyRange};
use super::scatter::scatter;
use crate::interrupt::checkpoint;
use crate::parallel;
use crate::tuning::threshold;

/// Each level takes at least a bit off the range, so the recursion is bounded by the key's width.
pub(super) fn sort<T: Copy + Send + Sync, K: Key>(
    items: &mut [T],
    range: KeyRange,
    key: &(impl Fn(&T) -> K + Sync),
) {
    let offset = move |item: &T| range.offset(key(item));
    if range.span == 0 {
        return;
    }
    if buckets::fits_cache(items.len()) {
        return by_digits(items, &mut Vec::new(), range.bits(), offset);
    }
    let shift = buckets::low_bits(range.bits(), items.len(), 1 << 14);
    let mut spare = copy(items);
    let count = (range.span >> shift) as usize + 1;
    let buckets = Buckets::new(
        [&mut spare[..]].into_iter(),
        count,
        |_, _| (),
        move |item| (offset(item) >> shift) as usize,
    );
    checkpoint();
    let crowded = threshold(1 << 19, 6);
    let mut parts = parallel::split(items, buckets.lengths());
    parts.par_iter_mut().enumerate().for_each_init(Vec::new, |scratch, (bucket, part)| {
        let mut filled = 0;
        for segment in buckets.segments(bucket) {
            part[filled..][..segment.len()].copy_from_slice(segment);
            filled += segment.len();
        }
        if part.len() <= crowded {
            by_digits(part, scratch, shift, offset);
        }
    });
    drop(spare);
    for part in parts.into_iter().filter(|part| part.len() > crowded) {
        sort(part, KeyRange::of(part, key), key);
    }
}

/// Sorts by the low `bits` bits of the key.
fn by_digits<T: Copy>(items: &mut [T], scratch: &mut Vec<T>, bits: u32, key: impl Fn(&T) -> u64 + Copy) {
    if items.len() < 2 || bits == 0 {
        return;
    }
    let passes = bits.div_ceil(if items.len() < 4096 { 8 } else { 11 });
    let width = bits.div_ceil(passes);
    let mut ends = vec![0; 1 << width];
    scratch.clear();
    scratch.extend_from_slice(items);
    // Both hold the input, so start from whichever makes the last pass end in `items`.
    let (mut from, mut to) =
        if passes % 2 == 1 { (&mut scratch[..], items) } else { (items, &mut scratch[..]) };
    for pass in 0..passes {
        let (shift, mask) = (pass * width, ends.len() - 1);
        ends.fill(0);
        scatter(
            [&*from].into_iter(),
            move |item| (key(item) >> shift) as usize & mask,
            |&item| item,
            &mut ends,
            to,
        );
        (from, to) = (to, from);
    }
}
