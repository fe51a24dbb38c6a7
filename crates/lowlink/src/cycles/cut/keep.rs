//! Links that may not be cut.
//!
//! Vertices on a common cycle of kept links merge into one class. A cut then leaves no link that can be cut
//! on any cycle, just when it leaves the network of classes without cycles.

use super::network::{Cost, Link, Network};
use super::routes::Routes;
use crate::cycles::membership::on_cycle;
use crate::cycles::search::Search;
use crate::hitting::Packing;
use crate::scc::{self, Algorithm};
use crate::{Graph, Vertex};

pub(super) struct Classes {
    kept: Graph<'static>,
    /// For each vertex, its class.
    labels: Vec<u32>,
    count: usize,
    /// The lowest vertex on a cycle of kept links.
    first_on_cycle: Option<Vertex>,
}

impl Classes {
    /// `None` if no link costs more than `cuttable`.
    pub(super) fn new(vertex_count: usize, links: &[Link], cuttable: Cost) -> Option<Self> {
        let mut kept = links.iter().filter(|link| link.cost > cuttable).map(Link::ends).peekable();
        kept.peek()?;
        let kept = Graph::from_edges(vertex_count, kept).expect("no larger than the graph");
        let components = scc::components_with(&kept, Algorithm::Tarjan);
        let first_on_cycle = on_cycle(&kept, &components).iter().position(|&cyclic| cyclic);
        let first_on_cycle = first_on_cycle.map(|vertex| Vertex::new(vertex as u32));
        Some(Self { kept, count: components.count(), labels: components.into_labels(), first_on_cycle })
    }

    pub(super) fn of(&self, vertex: u32) -> u32 {
        self.labels[vertex as usize]
    }

    pub(super) fn network(&self, links: &[Link]) -> Network {
        Network::new(self.count, links.iter().map(|link| self.between(link)).collect())
    }

    fn between(&self, link: &Link) -> Link {
        Link { source: self.of(link.source), target: self.of(link.target), cost: link.cost }
    }

    /// The vertices of a shortest cycle of kept links through the lowest vertex that is on one.
    pub(super) fn kept_cycle(&self) -> Option<Vec<u32>> {
        let edges = Search::new(&self.kept).cycle(self.first_on_cycle?, &self.labels);
        Some(edges.into_iter().map(|edge| self.kept.source(edge).get()).collect())
    }

    /// Cycles of vertices, from cycles of classes, and one for each link that must go from within a class.
    pub(super) fn expand_proof(
        &self,
        links: &[Link],
        cuttable: Cost,
        cycles: &Packing,
        denominator: Cost,
    ) -> Packing {
        let mut routes = Routes::default();
        for (link, index) in links.iter().zip(0..) {
            if link.cost <= cuttable || self.of(link.source) != self.of(link.target) {
                routes.push(self.between(link), [index]);
            }
        }
        let (mut search, mut expanded, mut vertices) =
            (Search::new(&self.kept), Packing::default(), Vec::new());
        for (cycle, share) in routes.follow(cycles, denominator).iter() {
            for (&link, &next) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                let (entry, exit) = (links[link as usize].target, links[next as usize].source);
                vertices.push(entry);
                if entry != exit {
                    let within = |vertex: Vertex| self.of(vertex.get()) == self.of(entry);
                    let walk = search.walk(Vertex::new(entry), within, |vertex| vertex.get() == exit);
                    let walk = walk.expect("a class is strongly connected");
                    vertices.extend(walk.into_iter().map(|edge| self.kept.target(edge).get()));
                }
            }
            expanded.push(vertices.drain(..), share);
        }
        expanded
    }
}
