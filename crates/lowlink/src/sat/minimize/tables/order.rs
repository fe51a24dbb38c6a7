//! A greedy order in which to eliminate the variables.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::layout::MAX_SCOPE;
use crate::hitting::Budget;

/// Which variable goes next. Its neighbours all become neighbours of each other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sat::minimize) enum Rule {
    FewestNeighbours,
    /// Slower, and the tables are smaller as a rule.
    FewestNewEdges,
}

type Score = (u32, u32);

pub(super) struct Order {
    rule: Rule,
    /// Ascending.
    neighbours: Vec<Vec<u32>>,
    /// `None` once a variable is gone.
    scores: Vec<Option<Score>>,
    queue: BinaryHeap<Reverse<(Score, u32)>>,
    is_marked: Vec<bool>,
}

impl Order {
    /// Each list of `neighbours` may have repeats.
    pub(super) fn new(mut neighbours: Vec<Vec<u32>>, rule: Rule, budget: &mut Budget) -> Self {
        for list in &mut neighbours {
            budget.spend(8 * list.len());
            list.sort_unstable();
            list.dedup();
        }
        let count = neighbours.len();
        let (scores, is_marked) = (vec![None; count], vec![false; count]);
        let mut order = Self { rule, neighbours, scores, queue: BinaryHeap::new(), is_marked };
        (0..count as u32).for_each(|var| order.score(var, budget));
        order
    }

    /// The next variable, and its neighbours.
    pub(super) fn next(&mut self, budget: &mut Budget) -> Option<(u32, Vec<u32>)> {
        let var = loop {
            let Reverse((score, var)) = self.queue.pop()?;
            if self.scores[var as usize].take_if(|current| *current == score).is_some() {
                break var;
            }
        };
        let scope = std::mem::take(&mut self.neighbours[var as usize]);
        if scope.len() > MAX_SCOPE {
            return Some((var, scope));
        }
        for &neighbour in &scope {
            let list = &mut self.neighbours[neighbour as usize];
            budget.spend(8 * scope.len() + list.len() / 64);
            if let Ok(place) = list.binary_search(&var) {
                list.remove(place);
            }
            for &other in scope.iter().filter(|&&other| other != neighbour) {
                if let Err(place) = list.binary_search(&other) {
                    list.insert(place, other);
                }
            }
        }
        scope.iter().for_each(|&neighbour| self.score(neighbour, budget));
        Some((var, scope))
    }

    fn score(&mut self, var: u32, budget: &mut Budget) {
        let own = &self.neighbours[var as usize];
        let new_edges = match self.rule {
            Rule::FewestNeighbours => 0,
            Rule::FewestNewEdges if own.len() > MAX_SCOPE => u32::MAX,
            Rule::FewestNewEdges => {
                own.iter().for_each(|&neighbour| self.is_marked[neighbour as usize] = true);
                // A hub is in many scopes whatever the order, so its list is not worth reading.
                let lists = own.iter().map(|&neighbour| &self.neighbours[neighbour as usize]);
                let missing = lists.filter(|list| list.len() <= 4 * MAX_SCOPE).map(|list| {
                    budget.spend(list.len() / 2);
                    own.len() - 1 - list.iter().filter(|&&other| self.is_marked[other as usize]).count()
                });
                let missing = missing.sum::<usize>() as u32;
                own.iter().for_each(|&neighbour| self.is_marked[neighbour as usize] = false);
                missing
            }
        };
        let score = (new_edges, own.len() as u32);
        budget.spend(32);
        if self.scores[var as usize].replace(score) != Some(score) {
            self.queue.push(Reverse((score, var)));
        }
    }
}
