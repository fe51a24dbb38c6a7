//! Sets of elements, stored flat.

use std::collections::HashSet;
use std::ops::Index;

use super::random::mix;

/// Each set keeps the order in which its elements were given, so a cycle can be read back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sets {
    ends: Vec<usize>,
    elements: Vec<u32>,
}

impl Sets {
    /// No element may repeat.
    pub(crate) fn push(&mut self, set: impl IntoIterator<Item = u32>) {
        self.elements.extend(set);
        self.ends.push(self.elements.len());
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The sizes of all sets, added up.
    pub(crate) fn size(&self) -> usize {
        self.elements.len()
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (0..self.len()).map(|index| &self[index])
    }
}

impl Index<usize> for Sets {
    type Output = [u32];

    #[inline]
    fn index(&self, index: usize) -> &[u32] {
        &self.elements[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }
}

/// Every set found so far, once.
#[derive(Default)]
pub(super) struct Pool {
    pub(super) sets: Sets,
    /// A collision loses a set, which can weaken a bound but never make it wrong.
    fingerprints: HashSet<u64>,
}

impl Pool {
    pub(super) fn extend(&mut self, found: &Sets) {
        for set in found.iter() {
            let print = set.iter().fold(0u64, |sum, &element| sum.wrapping_add(mix(u64::from(element) + 1)));
            if self.fingerprints.insert(print) {
                self.sets.push(set.iter().copied());
            }
        }
    }
}
