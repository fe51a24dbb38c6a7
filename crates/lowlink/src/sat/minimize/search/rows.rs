//! The implication graph of a problem, with the clause of each edge.

use std::ops::Range;

use crate::Graph;
use crate::sat::Lit;
use crate::sat::minimize::problem::{HARD, Problem};

#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub(super) target: Lit,
    pub(super) clause: u32,
    pub(super) owner: u32,
}

pub(super) struct Rows {
    graph: Graph<'static>,
    arcs: Vec<Arc>,
    clauses_of: Vec<Range<usize>>,
}

impl Rows {
    pub(super) fn new(problem: &Problem) -> Self {
        let edges = (0..).zip(&problem.clauses).flat_map(|(clause, owned)| {
            let arc = move |target| Arc { target, clause, owner: owned.owner };
            owned.implications().map(move |(from, to)| (from.vertex().get(), to.vertex().get(), arc(to)))
        });
        let (graph, arcs) = Graph::from_weighted_edges(2 * problem.var_count, edges)
            .expect("a formula's limits are within a graph's");
        let (mut clauses_of, mut start) = (vec![0..0; problem.weights.len()], 0);
        for clauses in problem.constraints() {
            if clauses[0].owner != HARD {
                clauses_of[clauses[0].owner as usize] = start..start + clauses.len();
            }
            start += clauses.len();
        }
        Self { graph, arcs, clauses_of }
    }

    #[inline]
    pub(super) fn out_of(&self, lit: Lit) -> &[Arc] {
        let offsets = self.graph.offsets();
        &self.arcs[offsets[lit.index()] as usize..offsets[lit.index() + 1] as usize]
    }

    pub(super) fn clauses_of(&self, owner: u32) -> Range<usize> {
        self.clauses_of[owner as usize].clone()
    }
}
