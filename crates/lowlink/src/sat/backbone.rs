//! The literals that are true in every model: those whose negation *fails*, by implying a conflict.
//!
//! All of it happens on the condensation, where a *node* is a component of equivalent literals, and with
//! a model at hand. Only a false node can fail, and it fails exactly when it leads through false nodes to
//! two that one clause forbids together. Cheap changes to the model clear most suspects. The rest are
//! probed along a forest, each on top of the consequences of one that it implies (tree-based look-ahead),
//! so a chain is walked once whatever its numbering.

use super::encoding::Encoding;
use super::{Algorithm, Formula, Lit, Unsatisfiable, Var};
use crate::hitting::Budget;
use crate::interrupt::checkpoint;
use crate::{Graph, scc};

const NONE: u32 = u32::MAX;

impl Formula {
    /// The literals that are true in every model, lowest variable first.
    ///
    /// Linear on chains in any numbering, and on one at-most-one; O(variables × size) at worst.
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let [a, b, c] = formula.new_lits();
    /// formula.extend([[a, b], [a, !b], [!a, !c]]);
    /// assert_eq!(formula.backbone()?, [a, !c]);
    /// # Ok::<(), lowlink::sat::Unsatisfiable>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if there is no model.
    #[doc(alias = "forced_literals")]
    pub fn backbone(&self) -> Result<Vec<Lit>, Unsatisfiable> {
        let encoding = Encoding::new(self);
        encoding.solve(Algorithm::Auto)?;
        let vars = (0..encoding.vars().count() as u32).map(Var::new);
        let suspects = vars.flat_map(|var| [var.lit(true), var.lit(false)]);
        let failed = failed_lits(&encoding.cnf().implication_graph(), suspects);
        Ok(failed.into_iter().filter_map(|lit| encoding.vars().outer(!lit)).collect())
    }
}

/// Those of `suspects` that fail, given the implication graph of a satisfiable formula.
pub(super) fn failed_lits(graph: &Graph<'_>, suspects: impl Iterator<Item = Lit> + Clone) -> Vec<Lit> {
    failed_lits_within(graph, &scc::components(graph), suspects, &mut Budget::new(u64::MAX))
}

/// The same, given the graph's components. Once `budget` is spent, it gives those that it has found.
pub(super) fn failed_lits_within(
    graph: &Graph<'_>,
    components: &scc::Components,
    suspects: impl Iterator<Item = Lit> + Clone,
    budget: &mut Budget,
) -> Vec<Lit> {
    let node = |lit: Lit| components.of(lit.vertex()).index();
    let mut opposite = vec![0; components.count()];
    for pair in components.labels().chunks_exact(2) {
        opposite[pair[0] as usize] = pair[1];
        opposite[pair[1] as usize] = pair[0];
    }
    let is_true: Vec<bool> = (opposite.iter().zip(0..)).map(|(&other, node)| node > other).collect();
    let mut is_suspect = vec![false; components.count()];
    suspects.clone().for_each(|lit| is_suspect[node(lit)] = !is_true[node(lit)]);

    let mut nodes = Nodes { dag: components.condensation(graph), opposite, is_true, is_suspect };
    nodes.clear_suspects();
    let failed = Probes::new(&nodes, budget).run();
    suspects.filter(|&lit| failed[node(lit)]).collect()
}

/// Every edge goes to a higher node, and every suspect is false.
struct Nodes {
    dag: Graph<'static>,
    opposite: Vec<u32>,
    is_true: Vec<bool>,
    is_suspect: Vec<bool>,
}

impl Nodes {
    fn successors(&self, node: usize) -> impl Iterator<Item = usize> {
        self.dag.targets()[self.dag.row(node as u32)].iter().map(|&next| next as usize)
    }

    /// The false nodes that suspects imply, themselves included, ascending.
    fn in_reach(&self) -> Vec<u32> {
        let mut reached = self.is_suspect.clone();
        let mut nodes = Vec::new();
        for node in 0..reached.len() {
            if reached[node] && !self.is_true[node] {
                nodes.push(node as u32);
                self.successors(node).for_each(|next| reached[next] = true);
            }
        }
        nodes
    }

    /// Sweeps from the sinks up, making a node true where that breaks no clause, while it pays.
    fn clear_suspects(&mut self) {
        let mut left = self.is_suspect.iter().filter(|&&suspect| suspect).count();
        loop {
            checkpoint();
            let before = left;
            for node in self.in_reach().into_iter().rev().map(|node| node as usize) {
                let opposite = self.opposite[node] as usize;
                if self.successors(node).all(|next| self.is_true[next] && next != opposite) {
                    (self.is_true[node], self.is_true[opposite]) = (true, false);
                    left -= usize::from(std::mem::take(&mut self.is_suspect[node]));
                }
            }
            // A sweep costs the whole graph, so it must clear a good share of that to earn another.
            if left == 0 || before - left <= self.is_true.len() / 16 {
                return;
            }
        }
    }
}

struct Probes<'a> {
    nodes: &'a Nodes,
    failed: Vec<bool>,
    /// The false nodes that the current probe implies, each with the place of the one that implied it.
    trail: Vec<(u32, u32)>,
    /// Each node's place in `trail`, or `NONE`.
    places: Vec<u32>,
    budget: &'a mut Budget,
}

impl<'a> Probes<'a> {
    fn new(nodes: &'a Nodes, budget: &'a mut Budget) -> Self {
        let count = nodes.is_true.len();
        Self { nodes, failed: vec![false; count], trail: Vec::new(), places: vec![NONE; count], budget }
    }

    /// Hangs each node below its heaviest false successor, which has the most consequences to share.
    /// Gives the first child and the next sibling of each node; the roots are children of an extra one.
    fn forest(&self) -> (Vec<u32>, Vec<u32>) {
        let (nodes, count) = (self.nodes, self.places.len());
        let in_reach = nodes.in_reach();
        let mut weights = vec![0u32; count];
        let heaviest = |node: usize, weights: &[u32]| {
            nodes.successors(node).filter(|&next| !nodes.is_true[next]).max_by_key(|&next| weights[next])
        };
        for &node in in_reach.iter().rev() {
            let below = heaviest(node as usize, &weights).map_or(0, |next| weights[next]);
            weights[node as usize] = below + nodes.dag.row(node).len() as u32;
        }
        let (mut first_child, mut next_sibling) = (vec![NONE; count + 1], vec![NONE; count]);
        for node in in_reach.into_iter().map(|node| node as usize) {
            if nodes.is_suspect[node] || first_child[node] != NONE {
                let parent = heaviest(node, &weights).unwrap_or(count);
                next_sibling[node] = std::mem::replace(&mut first_child[parent], node as u32);
            }
        }
        (first_child, next_sibling)
    }

    /// Whether each node fails. That is exact for the suspects; others may fail unnoticed.
    fn run(mut self) -> Vec<bool> {
        let (first_child, next_sibling) = self.forest();
        let mut todo = vec![(first_child[self.places.len()], 0)];
        while let Some((node, shared)) = todo.pop().filter(|_| !self.budget.is_spent()) {
            if node == NONE {
                continue;
            }
            todo.push((next_sibling[node as usize], shared));
            if self.failed[node as usize] {
                continue;
            }
            self.trail.drain(shared..).for_each(|(node, _)| self.places[node as usize] = NONE);
            match self.probe(node) {
                Ok(()) => todo.push((first_child[node as usize], self.trail.len())),
                Err(culprit) => self.fail(culprit),
            }
        }
        self.failed
    }

    /// Adds the consequences of `root` to the trail, or gives the last node on the way that fails.
    fn probe(&mut self, root: u32) -> Result<(), u32> {
        let (nodes, start) = (self.nodes, self.trail.len() as u32);
        self.push(root, start);
        let mut place = start;
        while let Some(&(node, _)) = self.trail.get(place as usize) {
            for next in nodes.successors(node as usize) {
                if nodes.is_true[next] {
                    let other = self.places[nodes.opposite[next] as usize];
                    if other != NONE {
                        return Err(self.fork(place, other.max(start)));
                    }
                } else if self.places[next] == NONE {
                    self.push(next as u32, place);
                }
            }
            place += 1;
        }
        Ok(())
    }

    fn push(&mut self, node: u32, reason: u32) {
        self.budget.spend(self.nodes.dag.row(node).len());
        self.places[node as usize] = self.trail.len() as u32;
        self.trail.push((node, reason));
    }

    /// The last node that led to both places.
    fn fork(&self, mut a: u32, mut b: u32) -> u32 {
        while a != b {
            (a, b) = (a.min(b), self.trail[a.max(b) as usize].1);
        }
        self.trail[a as usize].0
    }

    /// Records that `node` fails, and with it all that imply it: the opposites of what its opposite implies.
    fn fail(&mut self, node: u32) {
        let nodes = self.nodes;
        let mut todo = vec![node];
        while let Some(node) = todo.pop() {
            if !std::mem::replace(&mut self.failed[node as usize], true) {
                let implied = nodes.successors(nodes.opposite[node as usize] as usize);
                todo.extend(implied.map(|next| nodes.opposite[next]));
            }
        }
    }
}
