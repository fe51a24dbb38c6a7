//! Lists of vertices, stored flat.

use std::iter::FusedIterator;
use std::ops::{Index, Range};

use crate::sort::counting::group_pairs;
use crate::{Vertex, memory};

/// A sequence of lists of vertices in two flat arrays, such as the members of each component.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    starts: Vec<u32>,
    vertices: Vec<Vertex>,
}

impl Groups {
    /// `starts` rises from 0 to `vertices.len()`, and is one longer than the number of groups.
    pub(crate) fn new(starts: Vec<u32>, vertices: Vec<Vertex>) -> Self {
        debug_assert_eq!(starts.last().map(|&end| end as usize), Some(vertices.len()));
        Self { starts, vertices }
    }

    /// Puts vertex `v` in group `labels[v]`, which is below `count`. Each group is ascending.
    pub(crate) fn from_labels(count: usize, labels: &[u32]) -> Self {
        let (mut starts, mut vertices) = (memory::zeroed(count + 1), memory::zeroed(labels.len()));
        let write = |first: usize, pairs: &mut [[u32; 2]]| {
            (first..).zip(pairs).for_each(|(v, pair)| *pair = [labels[v], v as u32]);
        };
        group_pairs(&write, &mut starts[1..], bytemuck::must_cast_slice_mut(&mut vertices));
        Self::new(starts, vertices)
    }

    /// The number of groups. O(1).
    #[inline]
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether there is no group. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The group at `index`, if there is one. O(1).
    #[inline]
    pub fn get(&self, index: usize) -> Option<&[Vertex]> {
        (index < self.len()).then(|| &self[index])
    }

    /// Every group, in order. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[Vertex]> + ExactSizeIterator + Clone {
        self.into_iter()
    }

    /// The vertices of all groups, one group after another. O(1).
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }
}

impl Index<usize> for Groups {
    type Output = [Vertex];

    #[inline]
    fn index(&self, index: usize) -> &[Vertex] {
        &self.vertices[self.starts[index] as usize..self.starts[index + 1] as usize]
    }
}

impl<'a> IntoIterator for &'a Groups {
    type Item = &'a [Vertex];
    type IntoIter = GroupsIter<'a>;

    fn into_iter(self) -> GroupsIter<'a> {
        GroupsIter { groups: self, indices: 0..self.len() }
    }
}

/// Every group of a [`Groups`], in order. O(1) each.
#[derive(Clone, Debug)]
pub struct GroupsIter<'a> {
    groups: &'a Groups,
    indices: Range<usize>,
}

impl<'a> Iterator for GroupsIter<'a> {
    type Item = &'a [Vertex];

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.indices.next().map(|index| &self.groups[index])
    }

    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        self.indices.nth(skipped).map(|index| &self.groups[index])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl DoubleEndedIterator for GroupsIter<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.indices.next_back().map(|index| &self.groups[index])
    }
}

impl ExactSizeIterator for GroupsIter<'_> {}

impl FusedIterator for GroupsIter<'_> {}
