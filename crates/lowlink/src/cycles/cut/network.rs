//! The form in which a component is cut: simple, sorted and weighted.

pub(super) use crate::hitting::Cost;
use crate::scc::{self, Algorithm, Components};
use crate::{Graph, Vertex};

/// All the edges from one vertex to another.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) source: u32,
    pub(super) target: u32,
    pub(super) cost: Cost,
}

impl Link {
    pub(super) fn ends(&self) -> (u32, u32) {
        (self.source, self.target)
    }

    pub(super) fn is_backward(&self, position: &[u32]) -> bool {
        position[self.source as usize] > position[self.target as usize]
    }
}

#[derive(Clone)]
pub(super) struct Network {
    pub(super) vertex_count: usize,
    /// Strictly ascending by their ends, which makes all that follows independent of the input's order.
    pub(super) links: Vec<Link>,
}

impl Network {
    /// Merges parallel links, and drops self-loops, which cost the same in every order.
    pub(super) fn new(vertex_count: usize, mut links: Vec<Link>) -> Self {
        links.retain(|link| link.source != link.target);
        links.sort_by_key(Link::ends);
        links.dedup_by(|next, first| {
            let parallel = next.ends() == first.ends();
            if parallel {
                first.cost += next.cost;
            }
            parallel
        });
        Self { vertex_count, links }
    }

    /// The graph whose edge `i` is link `i`.
    pub(super) fn graph(&self) -> Graph<'static> {
        Graph::from_edges(self.vertex_count, self.links.iter().map(Link::ends))
            .expect("no larger than the graph")
    }

    pub(super) fn components(&self) -> Components {
        scc::components_with(&self.graph(), Algorithm::Tarjan)
    }

    pub(super) fn backward_cost(&self, position: &[u32]) -> Cost {
        self.links.iter().filter(|link| link.is_backward(position)).map(|link| link.cost).sum()
    }

    /// For each link, whether it points backwards.
    pub(super) fn backward(&self, position: &[u32]) -> Vec<bool> {
        self.links.iter().map(|link| link.is_backward(position)).collect()
    }

    /// The components that are left without the links in `cut`, numbered in topological order.
    pub(super) fn components_without(&self, is_cut: impl Fn(usize) -> bool) -> Components {
        let rest = self.links.iter().enumerate().filter(|&(index, _)| !is_cut(index));
        Self { vertex_count: self.vertex_count, links: rest.map(|(_, &link)| link).collect() }.components()
    }
}

/// The links at each vertex, of both directions.
pub(super) struct Rows {
    neighbours: Graph<'static>,
    /// Parallel to the edges of `neighbours`: a link's cost where it leaves, and minus that where it enters.
    costs: Vec<Cost>,
}

impl Rows {
    /// Every cost must be positive, so that its sign can give its direction.
    pub(super) fn new(network: &Network) -> Self {
        let both_ways =
            |link: &Link| [(link.source, link.target, link.cost), (link.target, link.source, -link.cost)];
        let (neighbours, costs) =
            Graph::from_weighted_edges(network.vertex_count, network.links.iter().flat_map(both_ways))
                .expect("a component to cut has fewer than 2³¹ links");
        Self { neighbours, costs }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.neighbours.vertex_count()
    }

    /// Each neighbour, with a cost that is positive if the link leads to it.
    pub(super) fn of(&self, vertex: u32) -> impl ExactSizeIterator<Item = (usize, Cost)> {
        let neighbours = self.neighbours.successors(Vertex::new(vertex)).iter().map(|next| next.index());
        neighbours.zip(self.costs[self.neighbours.row(vertex)].iter().copied())
    }
}

/// Where each vertex stands in `order`. Given positions, it gives their order.
pub(super) fn positions(order: &[u32]) -> Vec<u32> {
    let mut position = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&vertex, place)| position[vertex as usize] = place);
    position
}

/// The vertices by ascending key.
pub(super) fn order_by<K: Ord>(count: usize, key: impl Fn(usize) -> K) -> Vec<u32> {
    let mut order: Vec<u32> = (0..count as u32).collect();
    order.sort_by_cached_key(|&vertex| key(vertex as usize));
    order
}
