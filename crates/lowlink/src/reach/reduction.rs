//! The transitive reduction.
//!
//! The components are numbered by depth. An edge that spans one level, counted from the top or from the
//! bottom, has no way round it. The targets of the other edges are dealt out to [sweeps](super::sweep).
//! Targets along a long path share a lane, which suits deep graphs. The rest take a bit each.

use super::sweep::{LANES, Sweeper, Target};
use crate::bits::BitSet;
use crate::interrupt::checkpoint;
use crate::tuning::threshold;
use crate::{Edge, Graph, Groups, Subgraph, Vertex, parallel, scc};

/// The graph without the edges that others imply. Every vertex still reaches what it reached.
///
/// Edges inside a strongly connected component all stay. Between components none is needless, and of the
/// edges that join the same two, at most the first stays.
///
/// Memory is O(V + E) a thread. Time is near O(V + E) for graphs that are narrow or shallow, or whose edges
/// span few levels. At worst it is O(V·E / 512) steps, each on 64 bytes.
#[doc(alias = "tred", alias = "reduce", alias = "hasse_diagram", alias = "redundant_edges")]
pub fn transitive_reduction(graph: &Graph<'_>) -> Subgraph {
    let mut needless = BitSet::new(graph.edge_count());
    let dag = Levelled::new(graph, &mut needless);
    let (on_paths, scattered) = dag.targets();
    dag.sweep(&on_paths, u32::max, &mut needless);
    dag.sweep(&scattered, |a, b| a | b, &mut needless);
    graph.filter_edges(|edge, _, _| !needless.contains(edge.get()))
}

/// The condensation, numbered by depth.
struct Levelled {
    /// Its transpose. Rows are ascending and free of repeats.
    predecessors: Graph<'static>,
    /// What each edge of `predecessors` is in the input.
    originals: Vec<Edge>,
    /// For each vertex, the lowest source of an edge into it that may be needless.
    floors: Vec<Option<u32>>,
}

impl Levelled {
    /// Adds to `needless` the edges that repeat an earlier one between the same components.
    fn new(graph: &Graph<'_>, needless: &mut BitSet) -> Self {
        let components = scc::components(graph);
        let count = components.count();
        let quotient = graph.quotient(count, components.labels());
        let dag = quotient.graph();
        let (depths, heights) = levels(dag);
        let by_depth = Groups::from_labels(count, &depths);
        let mut ranks = vec![0; count];
        by_depth.vertices().iter().zip(0..).for_each(|(vertex, rank)| ranks[vertex.index()] = rank);

        let (mut floors, mut last_source) = (vec![None; count], vec![u32::MAX; count]);
        let mut reversed = Vec::with_capacity(dag.edge_count());
        for (&source, rank) in by_depth.vertices().iter().zip(0..) {
            for (edge, target) in dag.out_edges(source) {
                let (v, w, original) =
                    (source.index(), target.index(), quotient.original_edges()[edge.index()]);
                if std::mem::replace(&mut last_source[w], rank) == rank {
                    needless.insert_all(&[original.get()]);
                    continue;
                }
                if depths[w] > depths[v] + 1 && heights[v] > heights[w] + 1 {
                    floors[ranks[w] as usize].get_or_insert(rank);
                }
                reversed.push((ranks[w], rank, original));
            }
        }
        let (predecessors, originals) =
            Graph::from_weighted_edges(count, reversed).expect("no larger than the graph");
        Self { predecessors, originals, floors }
    }

    /// The targets of each sweep by paths, and of each sweep by bits.
    fn targets(&self) -> (Vec<Vec<Target>>, Vec<Vec<Target>>) {
        let (lanes, bits) = (threshold(LANES, 2), threshold(u32::BITS as usize, 2));
        let (mut paths, mut scattered) = (Vec::new(), Vec::new());
        let (mut taken, mut path) = (vec![false; self.floors.len()], Vec::new());
        for last in self.predecessors.vertices().rev() {
            let mut next = Some(last).filter(|last| !taken[last.index()]);
            while let Some(vertex) = next {
                taken[vertex.index()] = true;
                path.extend(self.floors[vertex.index()].map(|floor| (vertex, floor)));
                next = self.predecessors.successors(vertex).iter().copied().rfind(|v| !taken[v.index()]);
            }
            if path.len() > bits {
                paths.push(std::mem::take(&mut path));
            } else {
                scattered.append(&mut path);
            }
        }
        // Targets at like depths have short sweeps in common.
        scattered.sort_unstable();
        let target = |&(vertex, floor): &(Vertex, u32), lane, mark| Target { vertex, floor, lane, mark };
        let by_paths = paths.chunks(lanes).map(|paths| {
            let members = paths
                .iter()
                .enumerate()
                .flat_map(|(lane, path)| path.iter().zip(1..).map(move |(v, at)| (v, lane, at)));
            members.map(|(member, lane, from_end)| target(member, lane, from_end)).collect()
        });
        let by_bits = scattered.chunks(lanes * bits).map(|members| {
            members
                .iter()
                .enumerate()
                .map(|(at, member)| target(member, at / bits, 1 << (at % bits)))
                .collect()
        });
        (by_paths.collect(), by_bits.collect())
    }

    fn sweep(&self, sweeps: &[Vec<Target>], merge: impl Fn(u32, u32) -> u32 + Sync, needless: &mut BitSet) {
        // Only the calling thread can be interrupted, so it gets a turn now and then.
        for round in sweeps.chunks(threshold(256, 3)) {
            checkpoint();
            let (_, found) = parallel::fold(
                round.iter(),
                || (Sweeper::new(&self.predecessors), Vec::new()),
                |(sweeper, found), targets| sweeper.run(targets, &merge, found),
                |(_, found), (_, more)| found.extend(more),
            );
            found.iter().for_each(|edge| needless.insert_all(&[self.originals[edge.index()].get()]));
        }
    }
}

/// The most edges on a path to each vertex, and on one from it. Every edge of `dag` goes to a higher vertex.
fn levels(dag: &Graph<'_>) -> (Vec<u32>, Vec<u32>) {
    let (mut depths, mut heights) = (vec![0; dag.vertex_count()], vec![0; dag.vertex_count()]);
    for (source, target) in dag.edges() {
        depths[target.index()] = depths[target.index()].max(depths[source.index()] + 1);
    }
    for source in dag.vertices().rev() {
        heights[source.index()] =
            dag.successors(source).iter().map(|w| heights[w.index()] + 1).max().unwrap_or(0);
    }
    (depths, heights)
}
