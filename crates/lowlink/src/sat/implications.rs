//! Chains of implications, each step with its clause: the evidence behind every "no".

use super::encoding::Encoding;
use super::{Clause, Lit};
use crate::interrupt::checkpoint;
use crate::{Graph, memory};

/// One implication in a chain: if [`source`](Self::source) is true, so is [`target`](Self::target).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    source: Lit,
    target: Lit,
    clause: Clause,
}

impl Step {
    /// The literal supposed true. O(1).
    pub fn source(&self) -> Lit {
        self.source
    }

    /// The literal that follows. O(1).
    pub fn target(&self) -> Lit {
        self.target
    }

    /// The clause that says so: "`!source` or `target`", or an at-most-one of `source` and `!target`.
    /// A step from a literal to its negation comes from a unit clause. O(1).
    pub fn clause(&self) -> Clause {
        self.clause
    }

    pub(super) fn new(source: Lit, target: Lit, clause: Clause) -> Self {
        Self { source, target, clause }
    }

    fn contrapositive(self) -> Self {
        Self::new(!self.target, !self.source, self.clause)
    }
}

/// The implication graph of an encoding, with the inner clause of each edge.
pub(super) struct Implications<'a> {
    encoding: &'a Encoding<'a>,
    graph: Graph<'static>,
    clauses: Vec<Clause>,
}

/// The literals that a search has reached, in order, each with the step that reached it first.
pub(super) struct Tree {
    /// The root comes first, with a step from itself.
    steps: Vec<Step>,
    /// For each literal, its position in `steps` plus one, or zero.
    places: Vec<u32>,
}

/// A search that came to the negation of a literal it had reached.
pub(super) struct Conflict {
    tree: Tree,
    last: Step,
}

impl<'a> Implications<'a> {
    /// The encoding must have no empty clause.
    pub(super) fn new(encoding: &'a Encoding<'a>) -> Self {
        let cnf = encoding.cnf();
        let edge = |a: Lit, b: Lit, clause| ((!a).vertex().get(), b.vertex().get(), clause);
        let edges = (cnf.pairs().iter().zip(cnf.clause_numbers()))
            .flat_map(|(&[a, b], clause)| [edge(a, b, clause), edge(b, a, clause)]);
        let (graph, clauses) = Graph::from_weighted_edges(2 * cnf.var_count(), edges)
            .expect("a formula's limits are within a graph's");
        Self { encoding, graph, clauses }
    }

    fn steps_from(&self, from: Lit) -> impl Iterator<Item = Step> {
        (self.graph.out_edges(from.vertex()))
            .map(move |(edge, to)| Step::new(from, Lit::from_vertex(to), self.clauses[edge.index()]))
    }

    /// A shortest chain between two distinct literals, the first of which must imply the second.
    pub(super) fn chain(&self, from: Lit, to: Lit) -> Vec<Step> {
        let mut tree = Tree::new(self.graph.vertex_count(), from);
        let mut next = 0;
        while !tree.has(to) {
            self.steps_from(tree.visit(&mut next)).for_each(|step| tree.add(step));
        }
        tree.chain(from, to)
    }

    /// Follows `root`, which must imply its negation, breadth first to the first conflict. Steps by a
    /// `preferred` clause are taken before all others.
    pub(super) fn conflict(&self, root: Lit, preferred: Option<&[bool]>) -> Conflict {
        let mut tree = Tree::new(self.graph.vertex_count(), root);
        let (mut next, mut next_preferred) = (0, 0);
        let mut take_preferred = |tree: &mut Tree| {
            while let Some(preferred) = preferred.filter(|_| next_preferred < tree.steps.len()) {
                (self.steps_from(tree.visit(&mut next_preferred)))
                    .filter(|step| preferred[step.clause.index()])
                    .try_for_each(|step| tree.add_consistent(step))?;
            }
            Ok(())
        };
        loop {
            let outcome = self.steps_from(tree.visit(&mut next)).try_for_each(|step| {
                take_preferred(&mut tree)?;
                tree.add_consistent(step)
            });
            if let Err(last) = outcome {
                return Conflict { tree, last };
            }
        }
    }

    pub(super) fn is_visible(&self, lit: Lit) -> bool {
        self.encoding.vars().outer(lit).is_some()
    }

    /// A literal that is no helper, in the component that `lit` shares with its negation.
    pub(super) fn visible_on_conflict(&self, lit: Lit) -> Lit {
        if self.is_visible(lit) {
            return lit;
        }
        let mut lits = self.chain(lit, !lit).into_iter().map(|step| step.target);
        lits.find(|&lit| self.is_visible(lit)).expect("helpers alone cannot conflict")
    }

    /// A chain between visible literals in the user's terms: a run of helpers becomes one step.
    pub(super) fn outer_chain(&self, chain: &[Step]) -> Vec<Step> {
        let outer = |lit| self.encoding.vars().outer(lit);
        let mut reached = chain.first().and_then(|step| outer(step.source));
        let outer_step = |step: &Step| {
            let to = outer(step.target)?;
            Some(Step::new(reached.replace(to)?, to, self.encoding.outer_clause(step.clause)))
        };
        chain.iter().filter_map(outer_step).collect()
    }
}

impl Tree {
    fn new(lit_count: usize, root: Lit) -> Self {
        let mut tree = Self { steps: Vec::new(), places: memory::zeroed(lit_count) };
        tree.add(Step::new(root, root, Clause::default()));
        tree
    }

    fn has(&self, lit: Lit) -> bool {
        self.places[lit.index()] != 0
    }

    fn visit(&self, next: &mut usize) -> Lit {
        *next += 1;
        if *next % (1 << 16) == 0 {
            checkpoint();
        }
        self.steps[*next - 1].target
    }

    fn add(&mut self, step: Step) {
        if !self.has(step.target) {
            self.steps.push(step);
            self.places[step.target.index()] = self.steps.len() as u32;
        }
    }

    /// Gives the step back if it contradicts the tree.
    fn add_consistent(&mut self, step: Step) -> Result<(), Step> {
        if self.has(!step.target) {
            return Err(step);
        }
        self.add(step);
        Ok(())
    }

    fn step_to(&self, lit: Lit) -> Step {
        self.steps[self.places[lit.index()] as usize - 1]
    }

    fn chain(&self, ancestor: Lit, mut lit: Lit) -> Vec<Step> {
        let mut chain = Vec::new();
        while lit != ancestor {
            let step = self.step_to(lit);
            chain.push(step);
            lit = step.source;
        }
        chain.reverse();
        chain
    }
}

impl Conflict {
    /// The last `eligible` literal that leads to both sides of the conflict. The root must be eligible.
    pub(super) fn fork(&self, eligible: impl Fn(Lit) -> bool) -> Lit {
        let (mut a, mut b) = (self.last.source, !self.last.target);
        while a != b || !eligible(a) {
            let later =
                if self.tree.places[a.index()] > self.tree.places[b.index()] { &mut a } else { &mut b };
            *later = self.tree.step_to(*later).source;
        }
        a
    }

    /// The chain from `lit`, which is the root or a fork, to its negation.
    pub(super) fn chain_from(&self, lit: Lit) -> Vec<Step> {
        let mut chain = self.tree.chain(lit, self.last.source);
        chain.push(self.last);
        chain.extend(self.tree.chain(lit, !self.last.target).into_iter().rev().map(Step::contrapositive));
        chain
    }
}
