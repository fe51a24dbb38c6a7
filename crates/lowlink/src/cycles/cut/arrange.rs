//! Ordering one strongly connected network, with a bound on how good any order can be.

use super::network::{Cost, Network, Rows, positions};
use super::options::Limits;
use super::order::{greedy, restore, sift};
use super::reduce::Reduction;
use super::search::CycleOracle;
use crate::hitting::{self, Allowance, Budget, Packing};
use crate::work::Work;

pub(super) struct Arrangement {
    pub(super) position: Vec<u32>,
    /// In no order do the backward links cost less.
    pub(super) bound: Cost,
    pub(super) is_minimal: bool,
    /// Cycles of vertices; none unless a proof was asked for.
    pub(super) proof: Packing,
}

/// What holds for all the networks of one graph.
#[derive(Clone, Copy)]
pub(super) struct Arranger {
    pub(super) limits: Limits,
    /// No less than all the links that can be cut cost together. A kept link costs over twice as much, and
    /// so still more than this once opposite links are taken off.
    pub(super) cuttable: Cost,
    /// What a cost of 1 is worth as a share.
    pub(super) denominator: Cost,
    pub(super) prove: bool,
}

impl Arranger {
    /// The kept links of `network` must hold no cycle. `size` is what `allowance` knows the network by.
    pub(super) fn arrange(&self, network: &Network, allowance: &mut Allowance, size: usize) -> Arrangement {
        let steps = allowance.next(size);
        if network.links.len() <= network.vertex_count {
            return self.open_ring(network);
        }
        let reduction = Reduction::new(network, self.prove);
        let rows: Vec<Rows> = reduction.pieces.iter().map(|piece| Rows::new(&piece.network)).collect();
        let first_order =
            |rows| sift::improve(rows, greedy::order(rows, self.cuttable), &mut Work::default());
        let mut piece_positions: Vec<_> = rows.iter().map(|rows| positions(&first_order(rows))).collect();
        let mut position = reduction.expand(&piece_positions);
        let needs_restoring = |is_exact: bool| !is_exact || network.links.iter().any(|link| link.cost == 0);
        let is_small = |piece: &Network| piece.vertex_count <= self.limits.small_vertices;

        // The search starts from a minimal cut, unless it is going to find a cheapest one anyway.
        let is_restored = !reduction.pieces.iter().all(|piece| is_small(&piece.network));
        let mut is_minimal = is_restored && self.restore(network, &mut position);

        let mut shares =
            Allowance::new(steps, reduction.pieces.iter().map(|piece| piece.network.links.len()));
        let (mut bound, mut is_exact, mut is_changed, mut packings) =
            (reduction.settled, true, false, Vec::new());
        for ((piece, rows), piece_position) in reduction.pieces.iter().zip(&rows).zip(&mut piece_positions) {
            if is_restored {
                *piece_position = reduction.restrict(&position, piece);
            }
            let piece = &piece.network;
            let own_steps = match is_small(piece) {
                true => self.limits.small_steps,
                false => self.limits.search_steps_per_link.saturating_mul(piece.links.len() as u64),
            };
            let mut budget = Budget::new(shares.next(piece.links.len()).saturating_add(own_steps));
            let (costs, start): (Vec<Cost>, _) =
                (piece.links.iter().map(|link| link.cost).collect(), piece.backward(piece_position));
            let mut oracle = CycleOracle::new(piece, rows, self.cuttable, piece_position);
            let found = hitting::solve(&costs, self.denominator, start.clone(), &mut oracle, &mut budget);
            shares.deduct(budget.spent().saturating_sub(own_steps));
            allowance.deduct(budget.spent().saturating_sub(own_steps));
            if found.chosen != start {
                *piece_position = piece.components_without(|link| found.chosen[link]).into_labels();
                is_changed = true;
            }
            (bound, is_exact) = (bound + found.bound, is_exact && found.bound == found.cost);
            packings.extend(self.prove.then_some(found.packing));
        }
        // A cheapest cut can hold a needless link only if that link is free.
        if is_changed || !is_restored || (is_exact && network.backward_cost(&position) > bound) {
            position = reduction.expand(&piece_positions);
            is_minimal = !needs_restoring(is_exact) || self.restore(network, &mut position);
        }
        let proof =
            if self.prove { reduction.expand_proof(&packings, self.denominator) } else { Packing::default() };
        Arrangement { position, bound, is_minimal, proof }
    }

    fn restore(&self, network: &Network, position: &mut Vec<u32>) -> bool {
        let by_size = self.limits.restore_steps_per_link.saturating_mul(network.links.len() as u64);
        restore::needless_links(network, position, self.limits.restore_steps.saturating_add(by_size))
    }

    /// For a network that is one cycle, or one vertex: only the cheapest link points backwards.
    fn open_ring(&self, ring: &Network) -> Arrangement {
        let (mut position, mut bound, mut proof) = (vec![0; ring.vertex_count], 0, Packing::default());
        if let Some(cheapest) = ring.links.iter().min_by_key(|link| (link.cost, link.target)) {
            let mut vertex = cheapest.target as usize;
            for place in 0..ring.vertex_count as u32 {
                position[vertex] = place;
                vertex = ring.links[vertex].target as usize;
            }
            bound = cheapest.cost;
        }
        if self.prove {
            proof.push(positions(&position), bound * self.denominator);
        }
        Arrangement { position, bound, is_minimal: true, proof }
    }
}
