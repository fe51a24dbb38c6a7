//! What the search asks of a piece.

use std::cmp::Reverse;

use super::adjacency::{Adjacency, INCOMING, OUTGOING};
use super::{short, uncut};
use crate::cycles::cut::network::{Cost, Network, Rows, order_by, positions};
use crate::cycles::cut::order::acyclic::AcyclicLinks;
use crate::cycles::cut::order::{anneal, sift};
use crate::hitting::{Budget, Oracle, Random, Sets, VIOLATED_BELOW};
use crate::work::Work;

/// What a step of the heuristics is worth, in the steps of a budget.
const STEPS_PER_HEURISTIC_STEP: usize = 16;

pub(in crate::cycles::cut) struct CycleOracle<'a> {
    adjacency: Adjacency<'a>,
    rows: &'a Rows,
    /// A link that costs more is kept.
    cuttable: Cost,
    /// The last order that was made.
    position: Vec<u32>,
    random: Random,
}

impl<'a> CycleOracle<'a> {
    pub(in crate::cycles::cut) fn new(
        network: &'a Network,
        rows: &'a Rows,
        cuttable: Cost,
        position: &[u32],
    ) -> Self {
        Self {
            adjacency: Adjacency::new(network),
            rows,
            cuttable,
            position: position.to_vec(),
            random: Random::default(),
        }
    }

    /// The cut that `order` makes once it is sifted.
    fn sifted(&mut self, order: Vec<u32>, budget: &mut Budget) -> Vec<bool> {
        let mut work = Work::default();
        self.position = positions(&sift::improve(self.rows, order, &mut work));
        budget.spend(STEPS_PER_HEURISTIC_STEP * work.steps() as usize);
        self.adjacency.network.backward(&self.position)
    }
}

impl Oracle for CycleOracle<'_> {
    fn missed(&mut self, chosen: &[bool], budget: &mut Budget) -> Sets {
        uncut::cycles(&self.adjacency, chosen, budget)
    }

    fn too_short(&mut self, lengths: &[f64], budget: &mut Budget) -> Sets {
        if lengths.iter().all(|&length| length == 0.0 || length >= VIOLATED_BELOW) {
            return self.missed(&lengths.iter().map(|&length| length > 0.0).collect::<Vec<_>>(), budget);
        }
        let degree = |vertex: usize, direction| self.adjacency.links(vertex as u32, direction).len();
        let hubs_first =
            order_by(self.position.len(), |v| Reverse(degree(v, OUTGOING) * degree(v, INCOMING)));
        short::cycles(&self.adjacency, lengths, &hubs_first, budget)
    }

    /// Takes the links shortest first, each unless it closes a cycle, and sifts the order that results.
    fn complete(&mut self, guess: &[f64], budget: &mut Budget) -> Vec<bool> {
        let network = self.adjacency.network;
        let shortest_first = order_by(guess.len(), |index| {
            let link = &network.links[index];
            (
                link.cost <= self.cuttable,
                (guess[index] * 1e4).round() as u16,
                link.is_backward(&self.position),
            )
        });
        let mut acyclic = AcyclicLinks::new(&self.adjacency.graph, &self.position);
        for link in shortest_first.into_iter().map(|index| &network.links[index as usize]) {
            acyclic.try_add(link);
        }
        budget.spend(STEPS_PER_HEURISTIC_STEP * (acyclic.work().steps() as usize / 4 + 4 * guess.len()));
        self.sifted(acyclic.order(), budget)
    }

    fn improve(&mut self, best: &[bool], bound: Cost, budget: &mut Budget) -> Option<Vec<bool>> {
        let network = self.adjacency.network;
        // Among kept links a vertex has hardly anywhere to jump.
        if 2 * network.links.iter().filter(|link| link.cost > self.cuttable).count() > best.len() {
            return None;
        }
        let order = positions(network.components_without(|link| best[link]).labels());
        let cut = network.links.iter().zip(best).filter(|(_, is_cut)| **is_cut);
        let mut costs: Vec<Cost> = cut.map(|(link, _)| link.cost).collect();
        costs.sort_unstable();
        let levels = [costs.iter().sum(), bound, *costs.get(costs.len() / 2)?];
        let order = anneal::improve(self.rows, &order, levels, &mut self.random, budget)?;
        Some(self.sifted(order, budget))
    }
}
