//! Sets of vertices or literals at one bit each, which stay in cache where an array of numbers would not.

use crate::memory;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BitSet {
    words: Vec<u64>,
}

impl BitSet {
    /// The empty set, with room for `0..len`.
    pub(crate) fn new(len: usize) -> Self {
        Self { words: memory::zeroed(len.div_ceil(64)) }
    }

    pub(crate) fn from_words(words: Vec<u64>) -> Self {
        Self { words }
    }

    pub(crate) fn from_members(len: usize, members: &[u32]) -> Self {
        let mut set = Self::new(len);
        set.insert_all(members);
        set
    }

    #[inline]
    pub(crate) fn words(&self) -> &[u64] {
        &self.words
    }

    #[inline]
    pub(crate) fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }

    #[inline]
    pub(crate) fn contains(&self, member: u32) -> bool {
        self.words[member as usize / 64] >> (member % 64) & 1 == 1
    }

    #[inline]
    pub(crate) fn insert_all(&mut self, members: &[u32]) {
        let words = &mut self.words[..];
        for &member in members {
            words[member as usize / 64] |= 1 << (member % 64);
        }
    }

    pub(crate) fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub(crate) fn add(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(word, other)| *word |= other);
    }

    pub(crate) fn subtract(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(word, other)| *word &= !other);
    }

    /// The lowest member of both sets.
    pub(crate) fn first_shared(&self, other: &Self) -> Option<u32> {
        let mut shared = self.words.iter().zip(&other.words).map(|(a, b)| a & b).enumerate();
        shared.find(|&(_, word)| word != 0).map(|(index, word)| index as u32 * 64 + word.trailing_zeros())
    }

    /// The rest of `0..len`.
    pub(crate) fn complement(mut self, len: usize) -> Self {
        self.words.iter_mut().for_each(|word| *word = !*word);
        if len % 64 != 0 {
            self.words[len / 64] &= (1 << (len % 64)) - 1;
        }
        self
    }

    pub(crate) fn members(&self) -> Vec<u32> {
        members(0, self.words.iter().copied())
    }
}

/// The positions of the ones in `words`, the first of which is word `first_word` of its set.
pub(crate) fn members(first_word: usize, words: impl Iterator<Item = u64> + Clone) -> Vec<u32> {
    let mut members = Vec::with_capacity(words.clone().map(|word| word.count_ones() as usize).sum());
    for (index, mut word) in (first_word..).zip(words) {
        while word != 0 {
            members.push(index as u32 * 64 + word.trailing_zeros());
            word &= word - 1;
        }
    }
    members
}

/// Numbers the members of a set from 0, keeping their order.
#[derive(Debug)]
pub(crate) struct Ranks {
    /// Thirty-two bits of the set beside the count before them, so that a look-up is one load.
    entries: Vec<[u32; 2]>,
    count: u32,
}

impl Ranks {
    pub(crate) fn new(set: &BitSet) -> Self {
        let mut entries = memory::with_capacity(2 * set.words.len());
        let mut count = 0;
        for bits in set.words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]) {
            entries.push([bits, count]);
            count += bits.count_ones();
        }
        Self { entries, count }
    }

    pub(crate) fn count(&self) -> usize {
        self.count as usize
    }

    /// The number of a member, or [`count`](Self::count) for anything else.
    #[inline]
    pub(crate) fn of(&self, member: u32) -> u32 {
        let [bits, before] = self.entries[member as usize / 32];
        let rank = before + (bits & ((1 << (member % 32)) - 1)).count_ones();
        // Without a branch, which could not be predicted.
        (rank | (bits >> (member % 32) & 1).wrapping_sub(1)).min(self.count)
    }
}
