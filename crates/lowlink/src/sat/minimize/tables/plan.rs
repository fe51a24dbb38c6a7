//! The tables of a whole problem: their shapes first, and then their entries.

use std::ops::Range;

use super::fill::{self, Bucket};
use super::layout::{Exclusions, Layout, MAX_SCOPE};
use crate::hitting::Budget;
use crate::sat::elimination::{Order, Rule};
use crate::sat::minimize::problem::{Owned, Problem};

/// Keeps the tables that are held at one time within 256 MB.
const MAX_ENTRIES: usize = 1 << 25;

/// For an entry, and more for each table that it is added up from.
const STEPS_PER_ENTRY: u64 = 4;
const STEPS_PER_INPUT: u64 = 1;

enum Source {
    /// The clauses of an owner that has several.
    Owner(Range<usize>),
    /// A variable, with the single clauses and the earlier tables that it is the first to leave.
    Var { var: u32, clauses: Vec<usize>, inputs: Vec<usize> },
}

pub(in crate::sat::minimize) struct Plan {
    tables: Vec<(Layout, Source)>,
    exclusions: Exclusions,
    steps: u64,
}

impl Plan {
    /// `None` if it would take more than `max_steps` to run, or if `budget` runs out.
    pub(in crate::sat::minimize) fn new(
        problem: &Problem,
        rule: Rule,
        max_steps: u64,
        budget: &mut Budget,
    ) -> Option<Self> {
        let mut plan = Self { tables: Vec::new(), exclusions: Exclusions::new(problem), steps: 0 };
        let mut neighbours = vec![Vec::new(); problem.var_count];
        // For each variable, the clauses and the tables that name it.
        let (mut clauses_of, mut tables_of) =
            (vec![Vec::new(); problem.var_count], vec![Vec::new(); problem.var_count]);
        let (mut start, mut held, mut scope) = (0, 0, Vec::new());
        for clauses in problem.constraints() {
            scope.clear();
            scope.extend(clauses.iter().flat_map(Owned::vars));
            scope.sort_unstable();
            scope.dedup();
            if clauses.len() == 1 {
                scope.iter().for_each(|&var| clauses_of[var as usize].push(start));
            } else {
                let layout = Layout::new(scope.clone(), &plan.exclusions, MAX_ENTRIES - held)?;
                held += layout.size;
                plan.steps += layout.size as u64 * (8 * scope.len() + clauses.len()) as u64;
                scope.iter().for_each(|&var| tables_of[var as usize].push(plan.tables.len()));
                plan.tables.push((layout, Source::Owner(start..start + clauses.len())));
            }
            for &var in &scope {
                neighbours[var as usize].extend(scope.iter().copied().filter(|&other| other != var));
            }
            budget.spend(8 * scope.len() * scope.len());
            start += clauses.len();
        }

        let mut order = Order::new(neighbours, rule, MAX_SCOPE, budget);
        let (mut is_clause_taken, mut is_table_taken) =
            (vec![false; problem.clauses.len()], vec![false; plan.tables.len() + problem.var_count]);
        while let Some((var, scope)) = order.next(budget) {
            let mut clauses = std::mem::take(&mut clauses_of[var as usize]);
            clauses.retain(|&clause| !std::mem::replace(&mut is_clause_taken[clause], true));
            let mut inputs = std::mem::take(&mut tables_of[var as usize]);
            inputs.retain(|&table| !std::mem::replace(&mut is_table_taken[table], true));
            budget.spend(plan.exclusions.steps(&scope));
            let layout = Layout::new(scope, &plan.exclusions, MAX_ENTRIES - held)?;
            held = held + layout.size - inputs.iter().map(|&table| plan.tables[table].0.size).sum::<usize>();
            plan.steps += layout.size as u64 * (STEPS_PER_ENTRY + STEPS_PER_INPUT * inputs.len() as u64);
            if plan.steps > max_steps || budget.is_spent() {
                return None;
            }
            layout.scope.iter().for_each(|&other| tables_of[other as usize].push(plan.tables.len()));
            plan.tables.push((layout, Source::Var { var, clauses, inputs }));
        }
        Some(plan)
    }

    pub(in crate::sat::minimize) fn steps(&self) -> u64 {
        self.steps
    }

    /// The cheapest values.
    pub(in crate::sat::minimize) fn run(&self, problem: &Problem, budget: &mut Budget) -> Vec<bool> {
        let mut values = vec![false; problem.var_count];
        let (mut entries, mut choices) = (Vec::<Vec<u64>>::new(), Vec::new());
        for (layout, source) in &self.tables {
            let filled = match source {
                Source::Owner(range) => {
                    let clauses = &problem.clauses[range.clone()];
                    let cost = |index| {
                        layout.decode(index, &mut values);
                        let is_broken = clauses.iter().any(|clause| clause.is_broken(&values));
                        if is_broken { problem.weight(clauses[0].owner) } else { 0 }
                    };
                    (0..layout.size).map(cost).collect()
                }
                Source::Var { var, clauses, inputs } => {
                    let bucket = Bucket {
                        var: *var,
                        clauses: clauses.iter().map(|&clause| problem.clauses[clause]).collect(),
                        inputs: inputs
                            .iter()
                            .map(|&table| (&self.tables[table].0, std::mem::take(&mut entries[table])))
                            .collect(),
                    };
                    let (filled, is_true) = fill::fill(problem, &bucket, layout, &self.exclusions);
                    choices.push((*var, layout, is_true));
                    filled
                }
            };
            crate::interrupt::checkpoint();
            entries.push(filled);
        }
        budget.spend(usize::try_from(self.steps).unwrap_or(usize::MAX / 2));
        for (var, layout, is_true) in choices.into_iter().rev() {
            values[var as usize] = is_true.contains(layout.index(&values) as u32);
        }
        values
    }
}
