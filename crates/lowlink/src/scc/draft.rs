//! Searching from some roots ahead of their turn.
//!
//! Call a vertex *old* if an earlier root reaches it. No edge leads from an old vertex to a new one, so a
//! search completes the new components in the same order whichever old vertices it passes over. What it
//! makes of the old ones may be wrong, and is dropped: they have their labels by the time of its turn.

use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::search::{Marks, Search, UNSEEN};
use super::steps::Unobserved;
use super::tarjan::Tarjan;
use crate::{Graph, memory};

const COMPLETE: u16 = u16::MAX;
/// The most vertices that one draft can enter, so that heights fit the marks.
pub(super) const MAX_STEPS: usize = COMPLETE as usize - 1;

/// What a search ahead found.
pub(super) struct Draft {
    /// Vertices as they completed, each with whether it is the root, and so the last, of its component.
    completed: Vec<(u32, bool)>,
    /// The roots that it did not finish.
    rest: Range<u32>,
}

impl Draft {
    /// The draft that has all its roots still to search.
    pub(super) fn empty(roots: Range<u32>) -> Self {
        Self { completed: Vec::new(), rest: roots }
    }

    pub(super) fn len(&self) -> usize {
        self.completed.len()
    }

    pub(super) fn is_finished(&self) -> bool {
        self.rest.is_empty()
    }

    /// Leaves `tarjan` as a search from the draft's roots would. It must have had all earlier roots.
    pub(super) fn commit(self, tarjan: &mut Tarjan<'_>) {
        let mut labels = tarjan.labels;
        for (vertex, is_root) in self.completed {
            if labels.get(vertex) == UNSEEN {
                labels.complete(vertex, is_root);
            }
        }
        tarjan.labels = labels;
        tarjan.search_from(self.rest, &mut Unobserved);
    }
}

/// Makes drafts, for ever later roots.
pub(super) struct Drafter<'a> {
    search: Search<'a>,
    own: Vec<u16>,
    /// The marks of the search whose turn it is. Whatever it has seen is old.
    shared: &'a [AtomicU32],
    /// Room for the longest draft.
    completed: Vec<(u32, bool)>,
}

impl<'a> Drafter<'a> {
    pub(super) fn new(graph: &'a Graph<'a>, shared: &'a [AtomicU32], max_steps: usize) -> Self {
        Self {
            search: Search::new(graph, 0),
            own: memory::zeroed(shared.len()),
            shared,
            completed: vec![(0, false); max_steps],
        }
    }

    /// A search that runs long is probably in a giant component, and is left for its turn.
    pub(super) fn draft(&mut self, roots: Range<u32>) -> Draft {
        let mut steps = self.completed.len();
        let marks =
            DraftMarks { own: &mut self.own, shared: self.shared, completed: &mut self.completed, len: 0 };
        let len = self.search.run(&mut roots.clone(), marks, &mut Unobserved, &mut steps).len;
        let rest = self.search.unfinished_root().unwrap_or(roots.end)..roots.end;
        // These are old for all later roots.
        self.search.abandon(|members| members.iter().for_each(|&v| self.own[v as usize] = COMPLETE));
        Draft { completed: self.completed[..len].to_vec(), rest }
    }
}

struct DraftMarks<'a> {
    own: &'a mut [u16],
    shared: &'a [AtomicU32],
    completed: &'a mut [(u32, bool)],
    len: usize,
}

impl Marks for DraftMarks<'_> {
    #[inline(always)]
    fn vertex_count(&self) -> usize {
        assert!(self.own.len() == self.shared.len());
        self.own.len()
    }

    #[inline(always)]
    fn get(&mut self, vertex: u32) -> u32 {
        let mark = &mut self.own[vertex as usize];
        if *mark == 0 && self.shared[vertex as usize].load(Relaxed) != UNSEEN {
            *mark = COMPLETE;
        }
        u32::from(*mark)
    }

    #[inline(always)]
    fn enter(&mut self, vertex: u32, height: u32) {
        self.own[vertex as usize] = height as u16;
    }

    #[inline(always)]
    fn complete(&mut self, vertex: u32, is_root: bool) {
        self.own[vertex as usize] = COMPLETE;
        self.completed[self.len] = (vertex, is_root);
        self.len += 1;
    }

    #[inline(always)]
    fn prefetch(&self, vertex: usize) {
        memory::prefetch(self.own, vertex);
    }
}
