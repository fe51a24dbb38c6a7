//! From the ids that reading gave out to the vertices of the graph.

use std::sync::OnceLock;

use lowlink::internal::{graph_from_blocks, with_capacity, zeroed};
use lowlink::{Graph, GraphError};

use super::ranks::{Ranks, for_each_piece};
use super::sort::{natural_ids, sort_distinct};
use super::texts::Texts;
use super::{Names, Store};

/// The names of the vertices, and which vertex each id is.
pub(crate) struct Numbering {
    pub(crate) names: Names,
    rule: Rule,
}

enum Rule {
    Minus(u32),
    /// By the ranks that the names hold.
    Rank,
    Table(Vec<u32>),
}

impl Numbering {
    /// The ids from 0, named from 1.
    pub(crate) fn from_one(count: usize) -> Self {
        Self { names: Names(Store::Range { first: 1, count }), rule: Rule::Minus(0) }
    }

    /// The ids are the members of the set.
    pub(super) fn dense(ranks: Ranks) -> Self {
        match ranks.unbroken_from() {
            Some(first) => {
                Self { names: Names(Store::Range { first, count: ranks.len() }), rule: Rule::Minus(first) }
            }
            None => Self { names: Names(Store::Dense { ranks, members: OnceLock::new() }), rule: Rule::Rank },
        }
    }

    /// The ids are positions in `names`.
    pub(super) fn sparse(mut names: Vec<u64>) -> Self {
        let mut sorted = with_capacity(names.len());
        sorted.extend(names.iter().zip(0_u32..).map(|(&name, id)| u128::from(name) << 32 | u128::from(id)));
        sort_distinct(&mut sorted);
        names.iter_mut().zip(&sorted).for_each(|(name, entry)| *name = (entry >> 32) as u64);
        Self { names: Names(Store::Sparse(names)), rule: inverse(sorted.iter().map(|&entry| entry as u32)) }
    }

    /// The ids are positions in `texts`.
    pub(crate) fn texts(texts: Texts, sorted: bool) -> Self {
        if !sorted {
            return Self { names: Names(Store::Text { texts, sorted }), rule: Rule::Minus(0) };
        }
        let order = natural_ids(&texts);
        let names = Names(Store::Text { texts: texts.arranged(&order), sorted });
        Self { names, rule: inverse(order.into_iter()) }
    }

    /// Replaces each id with its vertex.
    pub(crate) fn apply(&self, ids: &mut [u32]) {
        match (&self.rule, &self.names.0) {
            (Rule::Minus(0), _) => {}
            (Rule::Minus(first), _) => for_each_piece(ids, |ids| ids.iter_mut().for_each(|id| *id -= first)),
            (Rule::Table(vertices), _) => {
                for_each_piece(ids, |ids| ids.iter_mut().for_each(|id| *id = vertices[*id as usize]));
            }
            (Rule::Rank, Store::Dense { ranks, .. }) => ranks.rank_all(ids),
            (Rule::Rank, _) => unreachable!("only dense names go by rank"),
        }
    }

    /// The graph of these edges between ids, which serve as scratch space.
    pub(crate) fn graph(&self, edges: &mut [[u32; 2]]) -> Result<Graph<'static>, GraphError> {
        // A subtraction rides along with the build for nothing; a look-up is faster in a loop of its own.
        let first = if let Rule::Minus(first) = self.rule {
            first
        } else {
            self.apply(edges.as_flattened_mut());
            0
        };
        graph_from_blocks(self.names.len(), &mut [edges], |id| id - first)
    }
}

fn inverse(ids: impl ExactSizeIterator<Item = u32>) -> Rule {
    let mut vertices = zeroed(ids.len());
    ids.zip(0..).for_each(|(id, vertex)| vertices[id as usize] = vertex);
    Rule::Table(vertices)
}
