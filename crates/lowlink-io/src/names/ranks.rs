//! Numbering integers that lie close together, with a bitmap small enough to stay in the cache.

use lowlink::internal::zeroed;
use rayon::prelude::*;

use super::texts::PARALLEL_ITEMS;
use crate::scan::with_bit_instructions;

/// A set of integers that knows how many of its members lie below each.
#[derive(Clone, Debug)]
pub(super) struct Ranks {
    /// A bit an integer.
    words: Vec<u64>,
    /// How many members come before each word.
    before: Vec<u32>,
    len: usize,
}

impl Ranks {
    /// The set of `values` and of the positions at which `marks` is not 0. None is above `bound`.
    pub(super) fn of(values: &[u32], marks: &[u32], bound: u32) -> Self {
        let word_count = bound as usize / 64 + 1;
        let mark = |values: &[u32]| {
            let mut bits: Vec<u64> = zeroed(word_count);
            values.iter().for_each(|&value| bits[value as usize / 64] |= 1 << (value % 64));
            bits
        };
        let mut words = if values.len() < PARALLEL_ITEMS {
            mark(values)
        } else {
            // Each piece has a bitmap of its own; together they take at most a byte a value.
            let pieces = rayon::current_num_threads().min(values.len() / (8 * word_count)).max(1);
            let bitmaps = values.par_chunks(values.len().div_ceil(pieces)).map(mark);
            let union = bitmaps.reduce_with(|mut bits, more| {
                bits.iter_mut().zip(more).for_each(|(word, more)| *word |= more);
                bits
            });
            union.unwrap_or_default()
        };
        with_bit_instructions(
            #[inline(always)]
            || {
                for (word, marks) in words.iter_mut().zip(marks.chunks(64)) {
                    *word |= marks
                        .iter()
                        .zip(0..64)
                        .fold(0, |bits, (&mark, at)| bits | u64::from(mark != 0) << at);
                }
            },
        );
        let mut len = 0;
        let mut before = zeroed(word_count);
        for (before, word) in before.iter_mut().zip(&words) {
            *before = len as u32;
            len += word.count_ones() as usize;
        }
        Self { words, before, len }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// How many members lie below `value`, which is not above the bound.
    #[inline(always)]
    pub(super) fn rank(&self, value: u32) -> u32 {
        let word = value as usize / 64;
        self.before[word] + (self.words[word] & ((1 << (value % 64)) - 1)).count_ones()
    }

    /// Replaces each value with its rank.
    pub(super) fn rank_all(&self, values: &mut [u32]) {
        for_each_piece(values, |values| {
            with_bit_instructions(
                #[inline(always)]
                || values.iter_mut().for_each(|value| *value = self.rank(*value)),
            );
        });
    }

    pub(super) fn contains(&self, value: u32) -> bool {
        self.words.get(value as usize / 64).is_some_and(|word| word >> (value % 64) & 1 == 1)
    }

    /// The lowest member, if all the others follow it without a gap.
    pub(super) fn unbroken_from(&self) -> Option<u32> {
        let first = self.members().next()?;
        let last = first + (self.len - 1) as u32;
        (self.contains(last) && self.rank(last) as usize == self.len - 1).then_some(first)
    }

    /// Ascending.
    pub(super) fn members(&self) -> impl Iterator<Item = u32> {
        self.words.iter().copied().zip(0..).flat_map(|(mut bits, word): (_, u32)| {
            (0..bits.count_ones()).map(move |_| {
                let lowest = bits.trailing_zeros();
                bits &= bits - 1;
                64 * word + lowest
            })
        })
    }
}

/// On all threads, if there are enough values.
pub(super) fn for_each_piece(values: &mut [u32], change: impl Fn(&mut [u32]) + Sync + Send) {
    if values.len() < PARALLEL_ITEMS {
        change(values);
    } else {
        values.par_chunks_mut(PARALLEL_ITEMS / 4).for_each(change);
    }
}
