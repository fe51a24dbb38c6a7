//! Splitting a large input into buckets that each fit the cache.
//!
//! Every chunk is ordered by bucket where it lies, and a bucket is then one segment of each chunk. So
//! threads never write near each other, and no second array is needed.

use rayon::prelude::*;

use super::scatter::scatter;
use crate::memory;
use crate::tuning::threshold;

/// More buckets would make the segments too short to stream.
const MAX_BUCKET_BITS: u32 = 10;

/// Whether so few items are best sorted in one piece, on the calling thread.
#[inline]
pub(super) fn fits_cache(len: usize) -> bool {
    len <= threshold(1 << 17, 6)
}

/// Even, so that items which are generated in twos are not separated.
pub(super) fn chunk_len() -> usize {
    threshold(1 << 17, 4)
}

/// How many low bits of a key are left to sort inside a bucket, for about `bucket_len` items a bucket.
pub(super) fn low_bits(key_bits: u32, len: usize, bucket_len: usize) -> u32 {
    let bucket_bits = (len / threshold(bucket_len, 2)).max(2).ilog2().min(MAX_BUCKET_BITS);
    key_bits.saturating_sub(bucket_bits)
}

pub(super) struct Buckets<'a, T> {
    /// Each chunk, with the offsets of its segments.
    chunks: Vec<(&'a [T], Vec<u32>)>,
    count: usize,
}

impl<'a, T: Copy + Send + Sync> Buckets<'a, T> {
    /// `prepare` sees each chunk first, with its position in the whole, and may rewrite it.
    pub(super) fn new(
        blocks: impl Iterator<Item = &'a mut [T]>,
        count: usize,
        prepare: impl Fn(usize, &mut [T]) + Sync,
        bucket: impl Fn(&T) -> usize + Sync + Copy,
    ) -> Self {
        let mut end = 0;
        let chunks: Vec<_> = blocks
            .flat_map(|block| block.chunks_mut(chunk_len()))
            .map(|chunk| {
                end += chunk.len();
                (end - chunk.len(), chunk)
            })
            .collect();
        let order = |scratch: &mut Vec<T>, (start, chunk): (usize, &'a mut [T])| {
            prepare(start, chunk);
            let mut offsets = vec![0; count + 1];
            if chunk.is_sorted_by_key(bucket) {
                for (b, offset) in offsets.iter_mut().enumerate() {
                    *offset = chunk.partition_point(|item| bucket(item) < b) as u32;
                }
            } else {
                scratch.clear();
                scratch.extend_from_slice(chunk);
                scatter([&scratch[..]].into_iter(), bucket, |&item| item, &mut offsets[1..], chunk);
            }
            (&*chunk, offsets)
        };
        Self { chunks: chunks.into_par_iter().map_init(Vec::new, order).collect(), count }
    }

    /// The items of one bucket, in their original order.
    pub(super) fn segments(&self, bucket: usize) -> impl Iterator<Item = &'a [T]> + Clone {
        self.chunks
            .iter()
            .map(move |(chunk, offsets)| &chunk[offsets[bucket] as usize..offsets[bucket + 1] as usize])
    }

    pub(super) fn lengths(&self) -> Vec<usize> {
        let mut lengths = vec![0; self.count];
        for (_, offsets) in &self.chunks {
            lengths
                .iter_mut()
                .zip(offsets.windows(2))
                .for_each(|(len, ends)| *len += (ends[1] - ends[0]) as usize);
        }
        lengths
    }
}

pub(super) fn copy<T: Copy + Send + Sync>(items: &[T]) -> Vec<T> {
    let mut copy = memory::with_capacity(items.len());
    if fits_cache(items.len()) {
        copy.extend_from_slice(items);
    } else {
        copy.par_extend(items.par_iter().copied());
    }
    copy
}
