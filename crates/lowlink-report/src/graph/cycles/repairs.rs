//! What to remove, as both the text and the JSON take it.

use lowlink::cycles::{Amount, ComponentCut, ComponentVertexCut, Cut, VertexCut};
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
