//! The part of the remaining graph that one process holds.
//!
//! A vertex stays on its process for the whole run. Steps settle vertices, and now and then the shard is
//! rebuilt without them, so that each step costs in proportion to what is left.

use std::mem;

use crate::ledger::Ledger;
use crate::net::Network;
use crate::progress::Size;
use crate::store::{Layout, Rows, Spool};

const GONE: u32 = u32::MAX;

pub(crate) struct Shard {
    pub layout: Layout,
    pub forward: Rows,
    pub backward: Rows,
    /// Whether each vertex still needs a label. Between steps, those that do not make up whole
    /// components, so a step may count their edges or ignore them.
    pub is_open: Vec<bool>,
    /// The index that each vertex had when the graph was loaded, by which the ledger knows it.
    pub origins: Vec<u32>,
    pub ledger: Ledger,
}

impl Shard {
    /// From `[target index, source address]` pairs without self-loops.
    pub fn new(net: &mut Network, layout: Layout, vertex_count: usize, incoming: Spool) -> Self {
        let backward = Rows::from_pairs(net, layout, vertex_count, incoming);
        Self {
            layout,
            forward: backward.transpose(net, layout),
            backward,
            is_open: vec![true; vertex_count],
            origins: (0..vertex_count as u32).collect(),
            ledger: Ledger::new(layout, vertex_count),
        }
    }

    pub fn vertex_count(&self) -> usize {
        self.is_open.len()
    }

    pub fn open_vertices(&self) -> impl Iterator<Item = usize> {
        (0..self.vertex_count()).filter(|&vertex| self.is_open[vertex])
    }

    /// The address that a vertex had when the graph was loaded. Labels are such addresses.
    #[inline]
    pub fn home(&self, vertex: usize) -> u64 {
        self.ledger.layout.address(self.origins[vertex] as usize)
    }

    /// Puts a vertex in the component of the one whose home is `label`.
    #[inline]
    pub fn settle(&mut self, vertex: usize, label: u64) {
        self.is_open[vertex] = false;
        self.ledger.labels.set(self.origins[vertex] as usize, label);
    }

    /// Over all processes: the open vertices with the edges that leave them, and all that is held.
    pub fn sizes(&self, net: &mut Network) -> (Size, Size) {
        let (mut vertices, mut edges) = (0, 0);
        for (vertex, &is_open) in self.is_open.iter().enumerate() {
            vertices += u64::from(is_open);
            edges += u64::from(is_open) * self.forward.degree(vertex);
        }
        let [vertices, edges, held_vertices, held_edges] =
            net.sum([vertices, edges, self.vertex_count() as u64, self.forward.edge_count() as u64]);
        (Size { vertices, edges }, Size { vertices: held_vertices, edges: held_edges })
    }

    /// Renumbers the open vertices and drops the others, with their edges.
    pub fn compact(&mut self, net: &mut Network) {
        self.rebuild(net, &[], Spool::default());
    }

    /// Compacts, after two kinds of change. Each `[member, leader]` of `merges` hands the edges of a
    /// closed vertex to an open one. Each `[source index, target address]` of `added` is a new edge.
    pub fn rebuild(&mut self, net: &mut Network, merges: &[[u32; 2]], added: Spool) {
        self.backward = Rows::empty(0);
        let mut indices = vec![GONE; self.vertex_count()];
        let mut origins = Vec::new();
        for vertex in self.open_vertices() {
            indices[vertex] = origins.len() as u32;
            origins.push(self.origins[vertex]);
        }
        for &[member, leader] in merges {
            indices[member as usize] = indices[leader as usize];
        }
        let vertex_count = origins.len();
        self.origins = origins;
        self.is_open = vec![true; vertex_count];

        // Only its owner knows a vertex's new index, so an edge is renumbered at one end and then the other.
        let (old, new) = (self.layout, Layout::agree(net, vertex_count));
        let forward = mem::replace(&mut self.forward, Rows::empty(0));
        let mut incoming = Spool::default();
        net.exchange(
            |post| {
                let mut send = |source: u32, target: u64| {
                    let (process, target) = old.split(target);
                    post.send(process, [target, new.address(source as usize)]);
                };
                for (vertex, &source) in indices.iter().enumerate().filter(|&(_, &index)| index != GONE) {
                    forward.row(vertex).for_each(|target| send(source, target));
                }
                added.drain(|[vertex, target]| match indices[vertex as usize] {
                    GONE => {}
                    source => send(source, target),
                });
            },
            |[vertex, source]| {
                let target = indices[vertex as usize];
                if target != GONE && new.address(target as usize) != source {
                    incoming.push([target.into(), source]);
                }
            },
        );
        drop((forward, indices));
        self.layout = new;
        self.backward = Rows::from_pairs(net, new, vertex_count, incoming);
        self.forward = self.backward.transpose(net, new);
    }
}
