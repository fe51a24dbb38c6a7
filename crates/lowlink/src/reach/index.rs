//! An index for many questions of reachability.
//!
//! Each component gets a label of one cache line. Two labels settle most questions: "yes" by a spanning forest
//! or a landmark between the two, "no" by their levels or by the sets of what each reaches. The rest take a
//! search, which the labels prune. The sets are those of Su, Zhu, Wei and Yu's Bloom filter labelling.

use std::cmp::Reverse;
use std::collections::HashSet;

use crate::cycles::membership::on_cycle;
use crate::scc::{self, Components};
use crate::tuning::threshold;
use crate::work::Work;
use crate::{Graph, Vertex};

/// Tells whether one vertex leads to another, for many pairs in one graph.
///
/// It takes O(V + E) time to build, and keeps 70 bytes a vertex and 4 an edge at most.
///
/// ```
/// use lowlink::{Graph, Vertex, reach};
///
/// let index = reach::Index::new(&Graph::from_edges(3, [(0, 1), (1, 2)])?);
/// assert!(index.reaches(Vertex::new(0), Vertex::new(2)));
/// assert!(!index.reaches(Vertex::new(2), Vertex::new(0)));
/// # Ok::<(), lowlink::GraphError>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias = "transitive_closure", alias = "reachability", alias = "has_path")]
pub struct Index {
    components: Components,
    condensation: Graph<'static>,
    labels: Vec<Label>,
    is_cyclic: Vec<bool>,
}

/// A set of components. The first word is exact, with a bit for each landmark. In the others, a bit stands for
/// a stretch of the forest.
type Set = [u64; 3];

#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
struct Label {
    /// What it reaches and what reaches it, itself included.
    below: Set,
    above: Set,
    /// Its subtree in the spanning forest takes the `size` places from `place` on.
    place: u32,
    size: u32,
    /// The most edges on a path to it, and on one from it.
    depth: u32,
    height: u32,
}

impl Label {
    /// Whether this component reaches that other one, if the labels tell.
    #[inline]
    fn reaches(&self, other: &Self) -> Option<bool> {
        let exceeds = |a: &Set, b: &Set| a.iter().zip(b).any(|(a, b)| a & !b != 0);
        if other.place.wrapping_sub(self.place) < self.size || self.below[0] & other.above[0] != 0 {
            return Some(true);
        }
        let is_ruled_out = self.depth >= other.depth
            || self.height <= other.height
            || exceeds(&other.below, &self.below)
            || exceeds(&self.above, &other.above);
        is_ruled_out.then_some(false)
    }
}

impl Index {
    /// Builds the index, which does not borrow the graph. O(V + E).
    pub fn new(graph: &Graph<'_>) -> Self {
        let components = scc::components(graph);
        let condensation = components.condensation(graph);
        let mut labels = vec![Label::default(); components.count()];
        plant_forest(&condensation, &mut labels);
        fill_sets(&condensation, &mut labels);
        Self { is_cyclic: on_cycle(graph, &components), components, condensation, labels }
    }

    /// Whether one or more edges lead from `source` to `target`. So a vertex reaches itself only if it lies on
    /// a cycle. O(1) for most pairs, and O(V + E) at worst.
    ///
    /// # Panics
    ///
    /// If the graph had no such vertices.
    pub fn reaches(&self, source: Vertex, target: Vertex) -> bool {
        let [from, to] = [source, target].map(|vertex| Vertex::new(self.components.of(vertex).get()));
        if from >= to {
            return from == to && self.is_cyclic[source.index()];
        }
        self.labels[from.index()].reaches(&self.labels[to.index()]).unwrap_or_else(|| self.search(from, to))
    }

    fn search(&self, from: Vertex, to: Vertex) -> bool {
        let (mut pending, mut seen, mut work) = (vec![from], HashSet::new(), Work::default());
        while let Some(component) = pending.pop() {
            let successors = self.condensation.successors(component);
            work.visit(successors.len());
            for &next in successors.iter().take_while(|&&next| next <= to) {
                match self.labels[next.index()].reaches(&self.labels[to.index()]) {
                    Some(true) => return true,
                    None if seen.insert(next) => pending.push(next),
                    _ => {}
                }
            }
        }
        false
    }
}

/// Hangs each vertex under its deepest predecessor. Every edge of `dag` goes to a higher vertex.
fn plant_forest(dag: &Graph<'_>, labels: &mut [Label]) {
    let mut parents = vec![None; labels.len()];
    for (source, target) in dag.edges() {
        if labels[source.index()].depth >= labels[target.index()].depth {
            labels[target.index()].depth = labels[source.index()].depth + 1;
            parents[target.index()] = Some(source);
        }
    }
    for (vertex, parent) in parents.iter().enumerate().rev() {
        labels[vertex].size += 1;
        if let Some(parent) = parent {
            labels[parent.index()].size += labels[vertex].size;
        }
    }
    // The next free place in each subtree, and for a root.
    let (mut free, mut free_for_root) = (vec![0; labels.len()], 0);
    for (vertex, (label, parent)) in labels.iter_mut().zip(parents).enumerate() {
        let slot = parent.map_or(&mut free_for_root, |parent| &mut free[parent.index()]);
        label.place = *slot;
        *slot += label.size;
        free[vertex] = label.place + 1;
    }
}

fn fill_sets(dag: &Graph<'_>, labels: &mut [Label]) {
    let stretches = threshold(128, 2) as u64;
    let count = labels.len() as u64;
    for label in labels.iter_mut() {
        let stretch = u64::from(label.place) * stretches / count;
        label.below[1 + stretch as usize / 64] = 1 << (stretch % 64);
    }
    landmarks(dag).iter().enumerate().for_each(|(bit, vertex)| labels[vertex.index()].below[0] = 1 << bit);
    labels.iter_mut().for_each(|label| label.above = label.below);

    let add = |set: &mut Set, more: Set| set.iter_mut().zip(more).for_each(|(word, more)| *word |= more);
    let mut work = Work::default();
    for (source, target) in dag.edges() {
        let above = labels[source.index()].above;
        add(&mut labels[target.index()].above, above);
    }
    for source in dag.vertices().rev() {
        work.visit(dag.successors(source).len());
        for target in dag.successors(source) {
            let Label { below, height, .. } = labels[target.index()];
            let label = &mut labels[source.index()];
            add(&mut label.below, below);
            label.height = label.height.max(height + 1);
        }
    }
}

/// Half are the vertices that most paths of two edges pass. The others are spread along the order, which
/// suits deep graphs.
fn landmarks(dag: &Graph<'_>) -> Vec<Vertex> {
    let half = threshold(32, 1);
    let mut in_degrees = vec![0_u64; dag.vertex_count()];
    dag.targets().iter().for_each(|&target| in_degrees[target as usize] += 1);
    let rank = |&v: &Vertex| (Reverse(in_degrees[v.index()] * dag.successors(v).len() as u64), v);
    let mut others: Vec<_> = dag.vertices().collect();
    if others.len() <= 2 * half {
        return others;
    }
    let (best, &mut first_other, _) = others.select_nth_unstable_by_key(half, rank);
    let mut chosen = best.to_vec();
    let others: Vec<_> = dag.vertices().filter(|vertex| rank(vertex) >= rank(&first_other)).collect();
    let stretches = others.chunks(others.len().div_ceil(half));
    chosen.extend(stretches.filter_map(|stretch| stretch.iter().copied().min_by_key(rank)));
    chosen
}
