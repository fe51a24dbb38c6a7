//! A greedy order in which to eliminate the variables.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::hitting::Budget;

/// Which variable goes next. Its neighbours all become neighbours of each other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rule {
    FewestNeighbours,
    /// Slower, and the tables are smaller as a rule.
    FewestNewEdges,
}

type Score = (u32, u32);

/// From so many neighbours on, shifting a sorted list would make a star quadratic.
const FEWEST_FOR_HUB: usize = 4096;

enum Neighbours {
    /// Ascending.
    Few(Vec<u32>),
    Hub(BTreeSet<u32>),
}

impl Neighbours {
    fn new(mut list: Vec<u32>) -> Self {
        list.sort_unstable();
        list.dedup();
        if list.len() < FEWEST_FOR_HUB { Self::Few(list) } else { Self::Hub(list.into_iter().collect()) }
    }

    fn len(&self) -> usize {
        match self {
            Self::Few(list) => list.len(),
            Self::Hub(set) => set.len(),
        }
    }

    /// Empty for a hub.
    fn listed(&self) -> &[u32] {
        match self {
            Self::Few(list) => list,
            Self::Hub(_) => &[],
        }
    }

    fn take(&mut self) -> Vec<u32> {
        match self {
            Self::Few(list) => std::mem::take(list),
            Self::Hub(set) => std::mem::take(set).into_iter().collect(),
        }
    }

    fn replace(&mut self, gone: u32, new: impl Iterator<Item = u32>) {
        match self {
            Self::Few(list) => {
                if let Ok(place) = list.binary_search(&gone) {
                    list.remove(place);
                }
                for other in new {
                    if let Err(place) = list.binary_search(&other) {
                        list.insert(place, other);
                    }
                }
            }
            Self::Hub(set) => {
                set.remove(&gone);
                set.extend(new);
                if set.len() < FEWEST_FOR_HUB / 2 {
                    *self = Self::Few(self.take());
                }
            }
        }
    }
}

pub(super) struct Order {
    rule: Rule,
    /// A variable with more neighbours goes without joining them. It is far below `FEWEST_FOR_HUB`.
    max_scope: usize,
    neighbours: Vec<Neighbours>,
    /// `None` once a variable is gone.
    scores: Vec<Option<Score>>,
    queue: BinaryHeap<Reverse<(Score, u32)>>,
    is_marked: Vec<bool>,
}

impl Order {
    /// Each list of `neighbours` may have repeats.
    pub(super) fn new(neighbours: Vec<Vec<u32>>, rule: Rule, max_scope: usize, budget: &mut Budget) -> Self {
        let lists = neighbours.into_iter().inspect(|list| budget.spend(8 * list.len()));
        let neighbours: Vec<Neighbours> = lists.map(Neighbours::new).collect();
        let count = neighbours.len();
        let (scores, is_marked) = (vec![None; count], vec![false; count]);
        let mut order = Self { rule, max_scope, neighbours, scores, queue: BinaryHeap::new(), is_marked };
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
        let scope = self.neighbours[var as usize].take();
        if scope.len() > self.max_scope {
            return Some((var, scope));
        }
        for &neighbour in &scope {
            let list = &mut self.neighbours[neighbour as usize];
            budget.spend(8 * scope.len() + list.len() / 64);
            list.replace(var, scope.iter().copied().filter(|&other| other != neighbour));
        }
        scope.iter().for_each(|&neighbour| self.score(neighbour, budget));
        Some((var, scope))
    }

    fn score(&mut self, var: u32, budget: &mut Budget) {
        let own = &self.neighbours[var as usize];
        let new_edges = match self.rule {
            Rule::FewestNeighbours => 0,
            Rule::FewestNewEdges if own.len() > self.max_scope => u32::MAX,
            Rule::FewestNewEdges => {
                let own = own.listed();
                own.iter().for_each(|&neighbour| self.is_marked[neighbour as usize] = true);
                // A hub is in many scopes whatever the order, so its list is not worth reading.
                let lists = own.iter().map(|&neighbour| &self.neighbours[neighbour as usize]);
                let missing = lists.filter(|list| list.len() <= 4 * self.max_scope).map(|list| {
                    budget.spend(list.len() / 2);
                    own.len()
                        - 1
                        - list.listed().iter().filter(|&&other| self.is_marked[other as usize]).count()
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
