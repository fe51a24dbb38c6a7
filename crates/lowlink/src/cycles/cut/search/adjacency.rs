//! The links at each vertex, by direction.

use crate::Graph;
use crate::cycles::cut::network::Network;

pub(super) const OUTGOING: usize = 0;
pub(super) const INCOMING: usize = 1;

pub(super) struct Adjacency<'a> {
    pub(super) network: &'a Network,
    /// Its edge `i` is link `i`.
    pub(super) graph: Graph<'static>,
    transposed: Graph<'static>,
    /// The link behind each edge of `transposed`.
    incoming: Vec<u32>,
}

impl<'a> Adjacency<'a> {
    pub(super) fn new(network: &'a Network) -> Self {
        let turned = network.links.iter().zip(0..).map(|(link, index)| (link.target, link.source, index));
        let (transposed, incoming) =
            Graph::from_weighted_edges(network.vertex_count, turned).expect("no larger than the graph");
        Self { network, graph: network.graph(), transposed, incoming }
    }

    /// Each link in that direction, with its other end.
    #[inline]
    pub(super) fn links(&self, vertex: u32, direction: usize) -> impl ExactSizeIterator<Item = (u32, u32)> {
        let graph = if direction == OUTGOING { &self.graph } else { &self.transposed };
        let link = move |edge: usize| if direction == OUTGOING { edge as u32 } else { self.incoming[edge] };
        let row = graph.row(vertex);
        row.clone().zip(&graph.targets()[row]).map(move |(edge, &next)| (link(edge), next))
    }

    /// Appends the links by which a search in `direction` came to `vertex` from `start`, the last first.
    pub(super) fn trace(
        &self,
        came_by: &[u32],
        mut vertex: u32,
        start: u32,
        direction: usize,
        path: &mut Vec<u32>,
    ) {
        while vertex != start {
            path.push(came_by[vertex as usize]);
            let link = &self.network.links[came_by[vertex as usize] as usize];
            vertex = if direction == OUTGOING { link.source } else { link.target };
        }
    }
}
