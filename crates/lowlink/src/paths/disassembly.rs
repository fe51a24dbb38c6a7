//! SPFA with subtree disassembly (Tarjan, "Shortest paths", 1981).
//!
//! When the label of a vertex falls, the labels of all its descendants in the tree of parents are stale.
//! They leave the tree, and are not scanned until the improvement reaches them. If the vertex being
//! scanned is among them, the edge just tried closes a negative cycle, which is thus found the moment it
//! forms. Taking a vertex out is paid for by the step that put it in, so the bound stays O(V · E).
//! Rounds that take in much of a component are left to [`sweeps`], once, and a new tree finishes.

use bytemuck::{Pod, Zeroable};

use super::length::Length;
use super::parents;
use super::search::Search;
use super::sweeps::{self, Sweeps};
use crate::cycles::Cycle;
use crate::{Vertex, memory};

/// A place in the tree, which is kept as a circular list in preorder: the descendants of a vertex are the
/// deeper vertices that follow it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Node {
    previous: u32,
    next: u32,
    depth: u32,
    flags: u32,
}

/// In the component being settled, or in an earlier one, which no edge from here enters.
const INSIDE: u32 = 1;
const IN_TREE: u32 = 2;
const QUEUED: u32 = 4;

/// Working memory, shared by all components so that each costs only its own size.
pub(super) struct Disassembly {
    /// One for each vertex, then the root, whose depth is zero.
    nodes: Vec<Node>,
    round: Vec<Vertex>,
    next_round: Vec<Vertex>,
    sweeps: Sweeps,
}

impl Disassembly {
    pub fn new(vertex_count: usize) -> Self {
        Self {
            nodes: memory::zeroed(vertex_count + 1),
            round: Vec::new(),
            next_round: Vec::new(),
            sweeps: Sweeps::new(vertex_count),
        }
    }

    /// Settles the component of these `members`, and tries the edges that leave it.
    pub fn settle<L: Length>(&mut self, search: &mut Search<'_, L>, members: &[Vertex]) -> Result<(), Cycle> {
        self.round.clear();
        self.round.extend(members.iter().filter(|&&vertex| search.is_reached(vertex)));
        self.plant(members);
        let mut may_sweep = true;
        while !self.next_round.is_empty() {
            std::mem::swap(&mut self.round, &mut self.next_round);
            self.next_round.clear();
            if may_sweep && sweeps::are_worthwhile(self.round.len(), members.len()) {
                may_sweep = false;
                self.sweeps.run(search, members, &mut self.round)?;
                self.plant(members);
                continue;
            }
            if !may_sweep {
                // The new tree does not know the parents that the sweeps set.
                sweeps::look_for_cycle(search, self.round.iter().copied(), self.round.len())?;
            }
            for at in 0..self.round.len() {
                self.prefetch(search, &self.round[at..]);
                let vertex = self.round[at];
                let flags = &mut self.nodes[vertex.index()].flags;
                *flags &= !QUEUED;
                if *flags & IN_TREE != 0 {
                    self.scan(search, vertex)?;
                }
            }
        }
        Ok(())
    }

    /// Starts a new tree, in which the vertices of `round` are the children of the root.
    fn plant(&mut self, members: &[Vertex]) {
        let root = self.nodes.len() as u32 - 1;
        self.nodes[root as usize] = Node { previous: root, next: root, depth: 0, flags: 0 };
        for &vertex in members {
            self.nodes[vertex.index()].flags = INSIDE;
        }
        for at in 0..self.round.len() {
            self.attach(self.round[at], root);
        }
    }

    #[inline]
    fn prefetch<L: Length>(&self, search: &Search<'_, L>, upcoming: &[Vertex]) {
        search.prefetch(upcoming);
        if let Some(far) = upcoming.get(16) {
            memory::prefetch(&self.nodes, far.index());
            let near = self.nodes[upcoming[3].index()];
            if near.flags & IN_TREE != 0 {
                memory::prefetch(&self.nodes, near.next as usize);
                for target in search.graph.successors(upcoming[3]).iter().take(16) {
                    memory::prefetch(&search.labels, target.index());
                    memory::prefetch(&self.nodes, target.index());
                }
            }
        }
    }

    #[inline]
    fn scan<L: Length>(&mut self, search: &mut Search<'_, L>, vertex: Vertex) -> Result<(), Cycle> {
        let label = search.labels[vertex.index()];
        let row = search.graph.row(vertex.get());
        search.work.visit(row.len());
        for ((edge, target), &step) in search.graph.out_edges(vertex).zip(&search.steps[row]) {
            let candidate = label.plus(step);
            if candidate < search.labels[target.index()] {
                search.labels[target.index()] = candidate;
                search.parents[target.index()] = edge.get();
                let flags = self.nodes[target.index()].flags;
                if flags & IN_TREE != 0 {
                    self.detach_subtree(target);
                    if self.nodes[vertex.index()].flags & IN_TREE == 0 {
                        return Err(parents::trace(search.graph, &search.parents, edge));
                    }
                }
                if flags & INSIDE != 0 {
                    self.attach(target, vertex.get());
                }
            }
        }
        Ok(())
    }

    #[inline]
    fn detach_subtree(&mut self, top: Vertex) {
        let Node { previous, mut next, depth, .. } = self.nodes[top.index()];
        self.nodes[top.index()].flags &= !IN_TREE;
        while self.nodes[next as usize].depth > depth {
            self.nodes[next as usize].flags &= !IN_TREE;
            next = self.nodes[next as usize].next;
        }
        self.nodes[previous as usize].next = next;
        self.nodes[next as usize].previous = previous;
    }

    /// Makes `vertex` the first child of `parent`, and queues it.
    #[inline]
    fn attach(&mut self, vertex: Vertex, parent: u32) {
        if self.nodes[vertex.index()].flags & QUEUED == 0 {
            self.next_round.push(vertex);
        }
        let Node { next, depth, .. } = self.nodes[parent as usize];
        self.nodes[vertex.index()] =
            Node { previous: parent, next, depth: depth + 1, flags: INSIDE | IN_TREE | QUEUED };
        self.nodes[parent as usize].next = vertex.get();
        self.nodes[next as usize].previous = vertex.get();
    }
}
