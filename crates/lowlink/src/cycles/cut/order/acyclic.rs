//! An acyclic set of links that grows, with an order in which all point forwards.

use crate::cycles::cut::network::{Link, positions};
use crate::order_keeper::{AHEAD, BEHIND, Neighbours, OrderKeeper};
use crate::work::Work;
use crate::{Graph, memory};

/// The links in one direction.
struct Side {
    /// The filled part of each vertex's row in `neighbours`. Rows have room for every link.
    rows: Vec<(u32, u32)>,
    neighbours: Vec<u32>,
}

impl Side {
    fn new(graph: &Graph<'_>) -> Self {
        let rows = graph.offsets().iter().map(|&start| (start, start)).collect();
        Self { rows, neighbours: memory::zeroed(graph.edge_count()) }
    }

    fn add(&mut self, vertex: u32, neighbour: u32) {
        let end = &mut self.rows[vertex as usize].1;
        self.neighbours[*end as usize] = neighbour;
        *end += 1;
    }
}

impl Neighbours for [Side; 2] {
    fn degree(&self, direction: usize, vertex: u32) -> usize {
        let (start, end) = self[direction].rows[vertex as usize];
        (end - start) as usize
    }

    fn of(&mut self, direction: usize, vertex: u32) -> impl Iterator<Item = u32> {
        let (start, end) = self[direction].rows[vertex as usize];
        self[direction].neighbours[start as usize..end as usize].iter().copied()
    }
}

pub(in crate::cycles::cut) struct AcyclicLinks {
    sides: [Side; 2],
    keeper: OrderKeeper,
}

impl AcyclicLinks {
    /// No links yet, and room for those of `graph`.
    pub(in crate::cycles::cut) fn new(graph: &Graph<'_>, position: &[u32]) -> Self {
        Self {
            sides: [Side::new(graph), Side::new(&graph.transpose())],
            keeper: OrderKeeper::new(position.len(), &positions(position)),
        }
    }

    /// `link` must point forwards.
    pub(in crate::cycles::cut) fn add(&mut self, link: &Link) {
        self.sides[AHEAD].add(link.source, link.target);
        self.sides[BEHIND].add(link.target, link.source);
    }

    /// Reorders so that `link` points forwards and adds it, unless it would close a cycle.
    pub(in crate::cycles::cut) fn try_add(&mut self, link: &Link) {
        if self.keeper.make_room(&mut self.sides, link.source, link.target).is_ok() {
            self.add(link);
        }
    }

    pub(in crate::cycles::cut) fn order(&self) -> Vec<u32> {
        self.keeper.sequence().iter().collect()
    }

    pub(in crate::cycles::cut) fn work(&mut self) -> &mut Work {
        self.keeper.work()
    }
}
