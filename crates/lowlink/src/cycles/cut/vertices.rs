//! Feedback vertex sets.
//!
//! Each vertex becomes an entrance and an exit with a link between them, and only those links can be cut.

use super::amount::Amount;
use super::arrange::Arranger;
use super::component::solve_each;
use super::network::{Cost, Link, Network};
use super::options::{CutOptions, Limits};
use super::proof::Proof;
use crate::hitting::{Packing, share_decimals};
use crate::{Graph, Groups, Vertex};

/// Finds the fewest vertices whose removal leaves no cycle, or as few as a fixed budget of work allows.
///
/// Of the options, `effort` and `prove` apply; the others are about edges. Costs as [`cut`](super::cut).
///
/// ```
/// use lowlink::cycles::{self, CutOptions};
/// use lowlink::{Graph, Vertex};
///
/// // Two cycles meet at vertex 2, and share no edge.
/// let graph = Graph::from_edges(5, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)])?;
/// let cut = cycles::cut_vertices(&graph, &CutOptions::default());
/// assert_eq!((cut.vertices(), cut.is_exact()), (&[Vertex::new(2)][..], true));
/// # Ok::<(), lowlink::GraphError>(())
/// ```
///
/// # Panics
///
/// If the vertices and distinct edges of one component number 2³¹ or more.
pub fn cut_vertices(graph: &Graph<'_>, options: &CutOptions<'_>) -> VertexCut {
    cut_vertices_within(graph, options.prove, Limits::new(graph.edge_count(), options.effort))
}

pub(super) fn cut_vertices_within(graph: &Graph<'_>, prove: bool, limits: Limits) -> VertexCut {
    let cuttable = graph.vertex_count() as Cost;
    let kept_cost = 2 * cuttable + 1;
    let decimals = share_decimals(cuttable + kept_cost * graph.edge_count() as Cost);
    // A small piece can have two vertices for each that it stands for.
    let limits = Limits { small_vertices: 2 * limits.small_vertices, ..limits };
    let arranger = Arranger { limits, cuttable, denominator: Cost::pow(10, decimals), prove };
    let parts = solve_each(graph, limits.search_steps, |component, allowance| {
        let count = component.members.len();
        let through = (0..count as u32).map(|v| Link { source: 2 * v, target: 2 * v + 1, cost: 1 });
        let between = component.edges.iter().map(|&(v, w, _)| Link {
            source: 2 * v + 1,
            target: 2 * w,
            cost: kept_cost,
        });
        let mut links: Vec<Link> = through.chain(between).collect();
        links.dedup_by_key(|link| link.ends());
        let found = arranger.arrange(&Network::new(2 * count, links), allowance, count);

        let cut =
            component.members.iter().zip(found.position.chunks(2)).filter(|(_, ends)| ends[0] > ends[1]);
        let proof = prove.then(|| {
            let mut cycles = Packing::default();
            for (cycle, share) in found.proof.iter() {
                cycles.push(cycle.iter().filter(|&end| end % 2 == 0).map(|entrance| entrance / 2), share);
            }
            let share = |share| Amount::new(share, 0).over_power_of_ten(decimals);
            Box::new(Proof::new(&cycles, component.members, share))
        });
        let findings = Findings { bound: found.bound as usize, is_minimal: found.is_minimal, proof };
        (cut.map(|(&vertex, _)| vertex).collect::<Vec<_>>(), findings)
    });
    let (mut starts, mut vertices, mut findings) = (vec![0], Vec::new(), Vec::new());
    for (cut, found) in parts {
        vertices.extend(cut);
        starts.push(vertices.len() as u32);
        findings.push(found);
    }
    VertexCut { vertices: Groups::new(starts, vertices), findings }
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Findings {
    bound: usize,
    is_minimal: bool,
    proof: Option<Box<Proof>>,
}

/// Vertices whose removal leaves a graph without cycles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VertexCut {
    vertices: Groups,
    findings: Vec<Findings>,
}

impl VertexCut {
    /// Every vertex to remove, component after component. O(1).
    pub fn vertices(&self) -> &[Vertex] {
        self.vertices.vertices()
    }

    /// No cut has fewer vertices. O(cyclic components).
    pub fn bound(&self) -> usize {
        self.findings.iter().map(|findings| findings.bound).sum()
    }

    /// Whether the cut meets the bound, so that none is smaller. O(cyclic components).
    pub fn is_exact(&self) -> bool {
        self.bound() == self.vertices().len()
    }

    /// Whether [`ComponentVertexCut::is_minimal`] holds everywhere. O(cyclic components).
    pub fn is_minimal(&self) -> bool {
        self.findings.iter().all(|findings| findings.is_minimal)
    }

    /// Each cyclic component's share, in the order of [`find`](crate::cycles::find). O(1) each.
    pub fn components(
        &self,
    ) -> impl DoubleEndedIterator<Item = ComponentVertexCut<'_>> + ExactSizeIterator + Clone {
        self.vertices
            .iter()
            .zip(&self.findings)
            .map(|(vertices, findings)| ComponentVertexCut { vertices, findings })
    }
}

/// The part of a [`VertexCut`] that lies in one cyclic component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ComponentVertexCut<'a> {
    vertices: &'a [Vertex],
    findings: &'a Findings,
}

impl<'a> ComponentVertexCut<'a> {
    /// The vertices to remove, ascending. O(1).
    pub fn vertices(&self) -> &'a [Vertex] {
        self.vertices
    }

    /// No cut of this component has fewer vertices. O(1).
    pub fn bound(&self) -> usize {
        self.findings.bound
    }

    /// Whether the cut meets the bound, so that none is smaller. O(1).
    pub fn is_exact(&self) -> bool {
        self.bound() == self.vertices.len()
    }

    /// Whether it is proved that putting back any one vertex closes a cycle. This is false only where the
    /// check ran out of its work budget. O(1).
    pub fn is_minimal(&self) -> bool {
        self.findings.is_minimal
    }

    /// The evidence for the bound, if [`prove`](CutOptions::prove) was set. O(1).
    pub fn proof(&self) -> Option<&'a Proof> {
        self.findings.proof.as_deref()
    }
}
