//! Hard and soft clauses over densely numbered variables.

use crate::hitting::Cost;
use crate::sat::{Formula, Lit};
use crate::{Graph, scc};

/// The owner of the clauses that every model must satisfy.
pub(in crate::sat) const HARD: u32 = u32::MAX;

/// The weight of a hard clause. Sums of weights saturate here, and no model costs as much.
pub(super) const FORBIDDEN: u64 = u64::MAX;

/// A clause that is no tautology. A unit has its literal twice.
#[derive(Clone, Copy, Debug)]
pub(super) struct Owned {
    pub(super) lits: [Lit; 2],
    pub(super) owner: u32,
}

impl Owned {
    #[inline]
    pub(super) fn is_broken(&self, values: &[bool]) -> bool {
        !holds(self.lits[0], values) && !holds(self.lits[1], values)
    }

    #[inline]
    pub(super) fn vars(&self) -> [u32; 2] {
        self.lits.map(|lit| lit.var().get())
    }

    /// Its edges in the implication graph: two, or one for a unit.
    pub(super) fn implications(&self) -> impl Iterator<Item = (Lit, Lit)> + use<> {
        let [a, b] = self.lits;
        [(!a, b), (!b, a)].into_iter().take(if a == b { 1 } else { 2 })
    }
}

#[inline]
pub(super) fn holds(lit: Lit, values: &[bool]) -> bool {
    values[lit.var().index()] == lit.is_positive()
}

/// The hard clauses have a model.
#[derive(Clone, Debug, Default)]
pub(super) struct Problem {
    pub(super) var_count: usize,
    /// Those of one owner stand together, unless they are hard.
    pub(super) clauses: Vec<Owned>,
    /// By owner. Positive for each that has a clause.
    pub(super) weights: Vec<u64>,
}

impl Problem {
    pub(super) fn size(&self) -> usize {
        self.var_count + self.clauses.len()
    }

    pub(super) fn weight(&self, owner: u32) -> u64 {
        if owner == HARD { FORBIDDEN } else { self.weights[owner as usize] }
    }

    /// Adds clauses that are all hard, or that share one weight.
    pub(super) fn add(&mut self, weight: u64, clauses: impl IntoIterator<Item = [Lit; 2]>) {
        let owner = if weight == FORBIDDEN { HARD } else { self.weights.len() as u32 };
        self.weights.extend((owner != HARD).then_some(weight));
        self.clauses.extend(clauses.into_iter().map(|lits| Owned { lits, owner }));
    }

    /// Each hard clause alone, and the clauses of each owner together.
    pub(super) fn constraints(&self) -> impl Iterator<Item = &[Owned]> {
        self.clauses.chunk_by(|a, b| a.owner == b.owner && a.owner != HARD)
    }

    /// For each owner, whether `values`, which satisfy the hard clauses, break one of its own.
    pub(super) fn broken(&self, values: &[bool]) -> Vec<bool> {
        let mut broken = vec![false; self.weights.len()];
        for clause in self.clauses.iter().filter(|clause| clause.is_broken(values)) {
            broken[clause.owner as usize] = true;
        }
        broken
    }

    pub(super) fn cost(&self, values: &[bool]) -> Cost {
        let broken =
            self.constraints().filter(|clauses| clauses.iter().any(|clause| clause.is_broken(values)));
        broken.map(|clauses| Cost::from(self.weight(clauses[0].owner))).sum()
    }

    /// The formula of the clauses whose owner is `included`.
    pub(super) fn formula(&self, included: impl Fn(u32) -> bool) -> Formula {
        let mut formula: Formula =
            self.clauses.iter().filter(|clause| included(clause.owner)).map(|clause| clause.lits).collect();
        formula.ensure_vars(self.var_count);
        formula
    }

    /// The component of each literal, in topological order, among the clauses whose owner is `included`.
    pub(super) fn components(&self, included: impl Fn(u32) -> bool) -> Vec<u32> {
        scc::components(&self.formula(included).implication_graph()).into_labels()
    }

    /// The number of sets, and the set of each variable, once those that are `included` and share a
    /// constraint are joined.
    pub(super) fn connected(&self, included: impl Fn(u32) -> bool) -> (usize, Vec<u32>) {
        let mut edges = Vec::new();
        for clauses in self.constraints() {
            let mut vars = clauses.iter().flat_map(Owned::vars).filter(|&var| included(var));
            let Some(first) = vars.next() else { continue };
            edges.extend(vars.map(|var| (first, var)));
        }
        let graph =
            Graph::from_edges(self.var_count, edges).expect("a formula's limits are within a graph's");
        let sets = scc::weak_components(&graph);
        (sets.count(), sets.into_labels())
    }
}
