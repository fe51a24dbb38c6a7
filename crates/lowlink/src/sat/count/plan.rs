//! The shapes of the tables that an order leads to, and what they would cost.

use crate::sat::{Clause, Cnf, Lit, Var};
use crate::work::Work;
use crate::{Groups, memory};

/// With the variable itself, a scope fills the bits of a `u64`.
pub(super) const MAX_SCOPE: usize = 63;

/// Well over what a variable can share with a scope, where no two literals are forced or equivalent.
const MAX_FIRST_CLAUSES: usize = 8 * MAX_SCOPE;

/// What a row of a table takes at least, with the next table and the list that leads to it.
const BYTES_PER_ROW: f64 = 64.0;

const NONE: u32 = u32::MAX;

/// Variables are numbered in the order in which they are summed up. Each leaves a table over its *scope*, the
/// later variables that it is then tied to. The first of those is its parent, and takes the table in.
pub(super) struct Plan {
    cnf: Cnf,
    /// The clauses of which each variable is the first.
    clauses: Groups,
    scopes: Vec<u32>,
    scope_starts: Vec<usize>,
    first_child: Vec<u32>,
    next_sibling: Vec<u32>,
    /// For each variable, an estimate of the rows that it reads.
    costs: Vec<f32>,
    steps: u64,
}

impl Plan {
    /// `None` if it is too wide, passes `max_steps`, or has a table that would not fit in `memory`.
    pub(super) fn new(part: &Cnf, order: &[u32], max_steps: u64, memory: usize) -> Option<Self> {
        let count = order.len();
        let mut positions = vec![0; count];
        order.iter().zip(0..).for_each(|(&var, position)| positions[var as usize] = position);
        let cnf = part.renamed(count, |var| Var::new(positions[var.index()]));
        let firsts = memory::collect(
            cnf.clauses().map(|lits| lits.iter().fold(NONE, |first, lit| first.min(lit.var().get()))),
        );
        let mut plan = Self {
            cnf,
            clauses: Groups::from_labels(count, &firsts),
            scopes: Vec::new(),
            scope_starts: vec![0],
            first_child: vec![NONE; count],
            next_sibling: vec![NONE; count],
            costs: memory::with_capacity(count),
            steps: 0,
        };
        // A hub that is too early would show only in its turn, after each variable before it had read its clauses.
        if plan.clauses.iter().any(|clauses| clauses.len() > MAX_FIRST_CLAUSES) {
            return None;
        }
        // For each variable, the last one that had it in its scope, or was it.
        let (mut seen_by, mut scope, mut work) = (vec![NONE; count], Vec::new(), Work::default());
        for var in 0..count as u32 {
            seen_by[var as usize] = var;
            let named = plan.clauses(var).flatten().map(|lit| lit.var().get());
            let inherited = plan.children(var).flat_map(|child| plan.scope(child)).copied();
            scope.clear();
            scope.extend(
                named
                    .chain(inherited)
                    .filter(|&other| std::mem::replace(&mut seen_by[other as usize], var) != var),
            );
            if scope.len() > MAX_SCOPE {
                return None;
            }
            // A variable that shares clauses with k others adds about 1 / (k + 1) to the rows, as in a clique.
            let growth = |&member: &u32| {
                let is_within = |lits: &&[Lit]| lits.iter().all(|lit| seen_by[lit.var().index()] == var);
                work.visit(plan.clauses[member as usize].len());
                1.0 + 1.0 / (1 + plan.clauses(member).filter(is_within).count()) as f64
            };
            let rows: f64 = scope.iter().chain([&var]).map(growth).product();
            let cost = rows * plan.children(var).count().max(1) as f64;
            plan.steps = plan.steps.saturating_add(cost as u64);
            if plan.steps > max_steps || rows * BYTES_PER_ROW > memory as f64 {
                return None;
            }
            plan.costs.push(cost as f32);
            if let Some(&parent) = scope.iter().min() {
                plan.next_sibling[var as usize] =
                    std::mem::replace(&mut plan.first_child[parent as usize], var);
            }
            memory::reserve(&mut plan.scopes, scope.len());
            plan.scopes.extend(&scope);
            plan.scope_starts.push(plan.scopes.len());
        }
        Some(plan)
    }

    pub(super) fn var_count(&self) -> usize {
        self.cnf.var_count()
    }

    /// At least 1.
    pub(super) fn steps(&self) -> u64 {
        self.steps.max(1)
    }

    /// The part of the steps that falls on `var`.
    pub(super) fn share(&self, var: u32) -> f64 {
        f64::from(self.costs[var as usize]) / self.steps() as f64
    }

    /// Those in which `var` is the first.
    pub(super) fn clauses(&self, var: u32) -> impl Iterator<Item = &[Lit]> {
        self.clauses[var as usize].iter().map(|number| self.cnf.lits(Clause::new(number.get())))
    }

    pub(super) fn scope(&self, var: u32) -> &[u32] {
        &self.scopes[self.scope_starts[var as usize]..self.scope_starts[var as usize + 1]]
    }

    pub(super) fn children(&self, var: u32) -> impl Iterator<Item = u32> {
        let known = |child: u32| Some(child).filter(|&child| child != NONE);
        std::iter::successors(known(self.first_child[var as usize]), move |&child| {
            known(self.next_sibling[child as usize])
        })
    }
}
