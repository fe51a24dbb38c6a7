//! Deciding a formula.

mod auto;
mod implications;
mod propagate;
mod pure;
mod small;
#[cfg(test)]
mod tests;

use super::encoding::is_sparse;
use super::{Formula, Lit, Model, Var};
use crate::bits::BitSet;
use crate::tuning::threshold;
use crate::{Graph, scc};

/// Clauses as the steps see them: each literal is its [index](Lit::index).
type Pairs = [[u32; 2]];

/// The true literals, where a variable with neither is false; or a variable that contradicts itself.
type Outcome = Result<BitSet, u32>;

/// How to solve a formula. Both take O(variables + clauses) time at worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Shortcuts that suit the formula, on the current rayon pool, then components of the rest.
    /// The model does not depend on the number of threads, and a small formula starts none.
    #[default]
    Auto,
    /// The method of Aspvall, Plass and Tarjan alone: Tarjan's algorithm on the implication graph.
    Plain,
}

/// The formula has no model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the formula is unsatisfiable")]
pub struct Unsatisfiable {
    pub(super) var: Option<Var>,
}

impl Unsatisfiable {
    /// A variable that implies its negation and is implied by it; `None` if a clause is empty. O(1).
    pub fn var(&self) -> Option<Var> {
        self.var
    }
}

impl Formula {
    /// Finds a model. O(variables + clauses).
    ///
    /// ```
    /// use lowlink::sat::Formula;
    ///
    /// let mut formula = Formula::new();
    /// let [a, b] = formula.new_lits();
    /// formula.extend([[a, b], [!a, b]]);
    /// assert!(formula.solve().is_ok_and(|model| model[b]));
    /// formula.add_clause(!b, !b);
    /// assert!(formula.solve().is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if there is none.
    pub fn solve(&self) -> Result<Model, Unsatisfiable> {
        self.solve_with(Algorithm::Auto)
    }

    /// Finds a model by a chosen algorithm. O(variables + clauses).
    ///
    /// # Errors
    ///
    /// [`Unsatisfiable`] if there is none.
    pub fn solve_with(&self, algorithm: Algorithm) -> Result<Model, Unsatisfiable> {
        if self.has_at_most_ones() || (self.var_count() > threshold(1024, 0) && is_sparse(self)) {
            return self.solve_encoded(algorithm);
        }
        if self.first_empty_clause().is_some() {
            return Err(Unsatisfiable { var: None });
        }
        let (clauses, var_count) = (bytemuck::must_cast_slice(self.pairs()), self.var_count());
        let model = |truths: &[u64]| model_of(truths, var_count);
        let outcome = match algorithm {
            Algorithm::Auto if var_count <= threshold(small::MAX_VARS, 0) => {
                small::solve(clauses, var_count).map(|truths| model(&[truths]))
            }
            Algorithm::Auto => auto::solve(clauses, var_count).map(|truths| model(truths.words())),
            Algorithm::Plain => {
                implications::solve(&implications::graph(clauses, var_count), scc::Algorithm::Tarjan)
                    .map(|truths| model(truths.words()))
            }
        };
        outcome.map_err(|var| Unsatisfiable { var: Some(Var::new(var)) })
    }

    /// The graph with a [vertex](Lit::vertex) for each literal, and the edges `!a → b` and `!b → a`
    /// for each clause "`a` or `b`". A unit clause gives one edge and an empty clause none.
    /// O(variables + clauses), but an at-most-one gives edges for each pair of its members; the graph of
    /// [`to_cnf`](Self::to_cnf) stays linear.
    ///
    /// # Panics
    ///
    /// If those pairs would pass [`Formula::MAX_CLAUSES`].
    pub fn implication_graph(&self) -> Graph<'static> {
        if self.has_at_most_ones() {
            return self.pairwise().implication_graph();
        }
        let edge = |from: Lit, to: Lit| ((!from).vertex().get(), to.vertex().get());
        let edges =
            self.clauses().flat_map(|lits| lits.iter().zip(lits.iter().rev()).map(|(&a, &b)| edge(a, b)));
        Graph::from_edges(2 * self.var_count(), edges).expect("a formula's limits are within a graph's")
    }
}

/// In a word of literals, the positive ones.
const POSITIVE: u64 = 0x5555_5555_5555_5555;

/// A word of literals, each negated.
fn negated(lits: u64) -> u64 {
    (lits & POSITIVE) << 1 | lits >> 1 & POSITIVE
}

fn model_of(truths: &[u64], var_count: usize) -> Model {
    // Closes the gaps between the positive literals' bits, doubling the stretch that is whole.
    let vars = |lits: u64| {
        let stretches = [
            0x3333_3333_3333_3333,
            0x0F0F_0F0F_0F0F_0F0F,
            0x00FF_00FF_00FF_00FF,
            0x0000_FFFF_0000_FFFF,
            0xFFFF_FFFF,
        ];
        (0..).zip(stretches).fold(lits & POSITIVE, |bits, (i, mask)| (bits | bits >> (1 << i)) & mask)
    };
    let words = truths
        .chunks(2)
        .take(var_count.div_ceil(64))
        .map(|halves| halves.iter().rev().fold(0, |word, &lits| word << 32 | vars(lits)));
    Model::from_words(words.collect(), var_count)
}
