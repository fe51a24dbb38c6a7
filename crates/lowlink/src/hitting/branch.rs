//! Depth-first branch and bound, which can pause and go on.

use super::budget::Budget;
use super::oracle::Cost;
use super::progress::Progress;
use super::relaxation::Relaxation;
use super::simplex::{Outcome, Program};

/// A choice is drawn from the lengths at one node in this many.
const NODES_PER_ROUNDING: u64 = 4;

struct Decision {
    element: usize,
    /// Whether the element is chosen, and leaving it out is still to be tried.
    has_alternative: bool,
}

enum Node {
    /// It holds no better choice.
    Closed,
    Split(usize),
    /// Its program has changed, or is not solved yet.
    Unfinished,
    Stuck,
}

pub(super) struct Tree {
    relaxation: Relaxation,
    path: Vec<Decision>,
    nodes: u64,
}

impl Tree {
    pub(super) fn new(relaxation: Relaxation) -> Self {
        Self { relaxation, path: Vec::new(), nodes: 0 }
    }

    /// Searches until the budget is spent or the best choice is proved. False if it cannot go on.
    pub(super) fn search(&mut self, progress: &mut Progress<'_>, budget: &mut Budget) -> bool {
        while !budget.is_spent() && !progress.is_solved() {
            match self.visit(progress, budget) {
                Node::Split(element) => self.decide(element, true, true),
                Node::Closed if !self.backtrack() => progress.best.bound = progress.best.cost,
                Node::Closed | Node::Unfinished => {}
                Node::Stuck => return false,
            }
        }
        true
    }

    fn decide(&mut self, element: usize, chosen: bool, has_alternative: bool) {
        self.relaxation.program.fix(element, Some(chosen));
        self.path.push(Decision { element, has_alternative });
    }

    /// Moves to the next open node, if there is one.
    fn backtrack(&mut self) -> bool {
        while let Some(Decision { element, has_alternative }) = self.path.pop() {
            self.relaxation.program.fix(element, None);
            if has_alternative {
                self.decide(element, false, false);
                return true;
            }
        }
        false
    }

    fn visit(&mut self, progress: &mut Progress<'_>, budget: &mut Budget) -> Node {
        let outcome = self.relaxation.reoptimize(progress, budget);
        let program = &self.relaxation.program;
        budget.spend(8 * progress.costs.len());
        let Some((room, reduced_costs)) = exact_room(program, progress) else { return Node::Closed };
        let is_forbidden = |set: &[u32]| set.iter().all(|&e| program.fixed(e as usize) == Some(false));
        match outcome {
            Outcome::OutOfBudget => return Node::Unfinished,
            Outcome::Stuck if program.sets().iter().any(is_forbidden) => return Node::Closed,
            Outcome::Stuck => return Node::Stuck,
            Outcome::Optimal if self.relaxation.add_short_sets(progress, false, budget) => {
                return Node::Unfinished;
            }
            Outcome::Optimal | Outcome::CutOff => {}
        }
        if self.nodes % NODES_PER_ROUNDING == 0 {
            self.relaxation.round(progress, budget);
        }
        self.nodes += 1;
        // To go against a reduced cost adds it to the bound.
        for (element, reduced_cost) in reduced_costs.into_iter().enumerate() {
            if reduced_cost.abs() > room && self.relaxation.program.fixed(element).is_none() {
                self.decide(element, reduced_cost < 0, false);
            }
        }
        self.split(progress, budget)
    }

    fn split(&mut self, progress: &mut Progress<'_>, budget: &mut Budget) -> Node {
        let program = &mut self.relaxation.program;
        let lengths = program.lengths();
        let free = || (0..lengths.len()).filter(|&element| program.fixed(element).is_none());
        let doubt = |&e: &usize| lengths[e] * lengths[e] * (1.0 - lengths[e]) * progress.costs[e] as f64;
        let fractional = free().filter(|&element| (1e-6..1.0 - 1e-6).contains(&lengths[element]));
        if let Some(element) = fractional.max_by(|a, b| doubt(a).total_cmp(&doubt(b))) {
            return Node::Split(element);
        }
        let chosen: Vec<bool> =
            (0..lengths.len()).map(|e| program.fixed(e).unwrap_or(lengths[e] > 0.5)).collect();
        let missed = progress.oracle.missed(&chosen, budget);
        if !missed.is_empty() {
            progress.pool.extend(&missed);
            // A set that the program has and does not meet would be missed for ever.
            let open = missed[0].iter().map(|&e| e as usize).find(|&e| program.fixed(e).is_none());
            missed.iter().for_each(|set| program.add(set, budget));
            return open.map_or(Node::Closed, Node::Split);
        }
        // Costs can be finer than floats tell apart, so only the exact bound may close the node.
        let dearest =
            free().filter(|&element| chosen[element]).max_by_key(|&element| progress.costs[element]);
        progress.offer_choice(chosen);
        dearest.filter(|_| exact_room(program, progress).is_some()).map_or(Node::Closed, Node::Split)
    }
}

/// How far the node's bound is below the cost of a better choice, and the reduced costs, all times the
/// denominator. `None` if it is above.
///
/// For any shares that are not negative, a feasible choice costs at least their sum plus the reduced costs
/// of its elements. So the shares need be neither optimal nor a packing.
fn exact_room(program: &Program, progress: &Progress<'_>) -> Option<(Cost, Vec<Cost>)> {
    let scaled = |cost: &Cost| cost * progress.denominator;
    let with_shares = |scale: f64| {
        let mut reduced_costs: Vec<Cost> = progress.costs.iter().map(scaled).collect();
        let mut room = scaled(&progress.target());
        for (set, share) in program.shares() {
            let share = ((share * scale) as Cost).max(0);
            room = room.checked_sub(share)?;
            for &element in set {
                let reduced_cost = &mut reduced_costs[element as usize];
                *reduced_cost = reduced_cost.checked_sub(share).filter(|&cost| cost != Cost::MIN)?;
            }
        }
        for (element, &reduced_cost) in reduced_costs.iter().enumerate() {
            if program.fixed(element).unwrap_or(reduced_cost < 0) {
                room = room.checked_sub(reduced_cost)?;
            }
        }
        Some((room, reduced_costs))
    };
    let found = with_shares(progress.denominator as f64).or_else(|| with_shares(0.0));
    Some(found.expect("the costs alone add up without overflow")).filter(|(room, _)| *room >= 0)
}
