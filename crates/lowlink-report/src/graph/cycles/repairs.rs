//! What to remove, as both the text and the JSON take it.

use lowlink::Edge;
use lowlink::cycles::{Amount, ComponentCut, ComponentVertexCut, Cut, RankedEdge, VertexCut};
use lowlink_io::GraphFile;

#[derive(Debug, Default)]
pub struct Repairs {
    pub edges: Option<Cut>,
    pub vertices: Option<VertexCut>,
    /// Whether any edges were asked to be kept.
    pub keeps_edges: bool,
}

/// The share of one cyclic component.
pub(super) type Part<'a> = (Option<ComponentCut<'a>>, Option<ComponentVertexCut<'a>>);

impl Repairs {
    pub fn is_empty(&self) -> bool {
        self.edges.is_none() && self.vertices.is_none()
    }

    /// The edges to cut, those of each component best first.
    pub fn ranked_edges(&self) -> Vec<Edge> {
        let ranked = |part: ComponentCut<'_>| match part.ranking() {
            Some(ranking) => ranking.iter().map(RankedEdge::edge).collect(),
            None => part.edges().to_vec(),
        };
        self.edges.iter().flat_map(Cut::components).flat_map(ranked).collect()
    }

    /// One for each cyclic component, and then empty ones without end.
    pub(super) fn parts(&self) -> impl Iterator<Item = Part<'_>> {
        let mut edges = self.edges.iter().flat_map(Cut::components);
        let mut vertices = self.vertices.iter().flat_map(VertexCut::components);
        std::iter::repeat_with(move || (edges.next(), vertices.next()))
    }
}

/// A bound or a share of a cut of edges, which counts the units of the weights, as the file would write it.
pub(super) fn as_written(file: &GraphFile, amount: Amount) -> Amount {
    amount.over_power_of_ten(file.weights().map_or(0, |weights| weights.scale()))
}
