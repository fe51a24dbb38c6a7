//! One cyclic component at a time, with its vertices numbered from zero.

use crate::cycles::membership::Membership;
use crate::hitting::Allowance;
use crate::work::Work;
use crate::{Edge, Graph, Vertex, memory};

/// An edge after its source and its target, as positions among the members.
pub(super) type LocalEdge = (u32, u32, Edge);

pub(super) struct Component<'a> {
    pub(super) members: &'a [Vertex],
    /// Sorted.
    pub(super) edges: &'a [LocalEdge],
    /// Its place among all the cyclic components, largest first, and their number.
    place: (usize, usize),
}

impl Component<'_> {
    /// Its share of `steps`, where the first components get most, since they are the ones that people read.
    pub(super) fn share_by_rank(&self, steps: u64) -> u64 {
        let (index, count) = self.place;
        steps / (index as u64 + 1) / u64::from(count.ilog2() / 2 + 1)
    }
}

/// Solves each cyclic component, smallest first, so that the largest gets the `steps` that the others leave.
/// The answers are in the order of `find`. To `Allowance::next`, the size of a component is its members.
pub(super) fn solve_each<T>(
    graph: &Graph<'_>,
    steps: u64,
    mut solve: impl FnMut(&Component<'_>, &mut Allowance) -> T,
) -> Vec<T> {
    let Membership { members, labels } = Membership::new(graph);
    let mut allowance = Allowance::new(steps, members.iter().map(<[Vertex]>::len));
    let mut local: Vec<u32> = memory::zeroed(graph.vertex_count());
    let (mut edges, mut work) = (Vec::new(), Work::default());
    let count = members.len();
    let answers = members.iter().enumerate().rev().map(|(index, members)| {
        members.iter().zip(0..).for_each(|(vertex, number)| local[vertex.index()] = number);
        edges.clear();
        for &source in members {
            work.visit(graph.successors(source).len());
            let row_start = edges.len();
            edges.extend(
                graph
                    .out_edges(source)
                    .filter(|(_, target)| labels[target.index()] == labels[source.index()])
                    .map(|(edge, target)| (local[source.index()], local[target.index()], edge)),
            );
            edges[row_start..].sort_unstable();
        }
        solve(&Component { members, edges: &edges, place: (index, count) }, &mut allowance)
    });
    let mut answers: Vec<T> = answers.collect();
    answers.reverse();
    answers
}
