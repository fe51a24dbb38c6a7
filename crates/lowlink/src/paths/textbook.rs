//! Bellman-Ford with early exit, and SPFA.
//!
//! Neither waits for round V to notice a negative cycle. Any cycle of parent edges is negative, and if the
//! search reaches a negative cycle, the parents hold one from round V on, usually much sooner. So both
//! look at the parents now and then (Cherkassky and Goldberg, "Negative-cycle detection algorithms", 1999).

use std::collections::VecDeque;

use super::length::Length;
use super::parents;
use super::search::{LONGEST_WALK_PER_VERTEX, NO_EDGE, Search};
use crate::cycles::Cycle;
use crate::{Edge, Vertex};

/// The edges and vertices visited between two looks, for each vertex of the graph.
const WORK_PER_LOOK: u64 = 8;
const _: () = assert!(WORK_PER_LOOK < LONGEST_WALK_PER_VERTEX);

pub(super) fn bellman_ford<L: Length>(search: &mut Search<'_, L>) -> Result<(), Cycle> {
    let mut watch = CycleWatch::new(search);
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for vertex in search.graph.vertices() {
            if search.is_reached(vertex) {
                search.scan(vertex, |target, _| {
                    watch.sources[target.index()] = vertex;
                    changed = true;
                });
            }
            watch.after_visit(search, vertex)?;
        }
    }
    Ok(())
}

pub(super) fn spfa<L: Length>(search: &mut Search<'_, L>) -> Result<(), Cycle> {
    let mut watch = CycleWatch::new(search);
    let mut queued: Vec<bool> = search.graph.vertices().map(|vertex| search.is_reached(vertex)).collect();
    let mut queue: VecDeque<Vertex> =
        search.graph.vertices().filter(|vertex| queued[vertex.index()]).collect();
    while let Some(vertex) = queue.pop_front() {
        queued[vertex.index()] = false;
        search.prefetch(queue.as_slices().0);
        search.scan(vertex, |target, _| {
            watch.sources[target.index()] = vertex;
            if !std::mem::replace(&mut queued[target.index()], true) {
                queue.push_back(target);
            }
        });
        watch.after_visit(search, vertex)?;
    }
    Ok(())
}

/// Looks for a cycle of parents each time the search has done a few times the work that a look takes.
struct CycleWatch {
    /// The source of each vertex's parent edge.
    sources: Vec<Vertex>,
    work: u64,
}

impl CycleWatch {
    fn new<L: Length>(search: &Search<'_, L>) -> Self {
        Self { sources: search.graph.vertices().collect(), work: 0 }
    }

    #[inline]
    fn after_visit<L: Length>(&mut self, search: &mut Search<'_, L>, vertex: Vertex) -> Result<(), Cycle> {
        // While the parents hold no cycle, no label is below the length of a path. Each visit from then
        // on can add one edge to that.
        self.work += 1 + search.graph.row(vertex.get()).len() as u64;
        if self.work < WORK_PER_LOOK * self.sources.len() as u64 {
            return Ok(());
        }
        self.work = 0;
        self.look(search)
    }

    fn look<L: Length>(&self, search: &mut Search<'_, L>) -> Result<(), Cycle> {
        const NOBODY: u32 = u32::MAX;
        search.work.visit(self.sources.len());
        let mut visitors = vec![NOBODY; self.sources.len()];
        for start in search.graph.vertices() {
            let mut at = start.index();
            while visitors[at] == NOBODY && search.parents[at] != NO_EDGE {
                visitors[at] = start.get();
                at = self.sources[at].index();
            }
            if visitors[at] == start.get() {
                return Err(parents::trace(search.graph, &search.parents, Edge::new(search.parents[at])));
            }
        }
        Ok(())
    }
}
