//! The parts of a problem that can conflict.
//!
//! A minimal core lies within one component of the implication graph that holds its own negations. Any
//! other clause is satisfied by the values that topological order gives to the variables outside those
//! components, whatever the values inside.

use super::problem::Problem;
use crate::arrays::arrays;
use crate::sat::{Lit, Var};

/// A problem of its own, on some variables of a larger one.
#[derive(Default)]
pub(super) struct Part {
    vars: Vec<u32>,
    pub(super) problem: Problem,
}

impl Part {
    pub(super) fn copy_back(&self, own_values: &[bool], values: &mut [bool]) {
        self.vars.iter().zip(own_values).for_each(|(&var, &value)| values[var as usize] = value);
    }
}

pub(super) struct Split {
    /// Final for the variables that are in no part.
    pub(super) values: Vec<bool>,
    /// Smallest first.
    pub(super) parts: Vec<Part>,
}

impl Split {
    /// All that can conflict, in one part at most.
    pub(super) fn together(problem: Problem) -> Self {
        Self::new(problem, |problem| (1, vec![0; problem.var_count]))
    }

    /// Parts that share no variable and no owner.
    pub(super) fn apart(problem: Problem) -> Self {
        Self::new(problem, |problem| problem.connected(|_| true))
    }

    fn new(mut problem: Problem, label: impl FnOnce(&Problem) -> (usize, Vec<u32>)) -> Self {
        let components = problem.components(|_| true);
        let components = arrays::<2, _>(&components);
        let conflicts = |var: u32| components[var as usize][0] == components[var as usize][1];
        problem.clauses.retain(|clause| clause.vars().into_iter().all(conflicts));

        let (label_count, labels) = label(&problem);
        let (mut parts, mut part_of) = (Vec::<Part>::new(), vec![None; label_count]);
        let mut local = vec![0; problem.var_count];
        for var in (0..problem.var_count as u32).filter(|&var| conflicts(var)) {
            let index = *part_of[labels[var as usize] as usize].get_or_insert_with(|| {
                parts.push(Part::default());
                parts.len() as u32 - 1
            });
            let part = &mut parts[index as usize];
            local[var as usize] = part.vars.len() as u32;
            part.vars.push(var);
            part.problem.var_count += 1;
        }
        let renamed = |lit: Lit| Var::new(local[lit.var().index()]).lit(lit.is_positive());
        for clauses in problem.constraints() {
            let index =
                part_of[labels[clauses[0].vars()[0] as usize] as usize].expect("its variables conflict");
            let own_clauses = clauses.iter().map(|clause| clause.lits.map(renamed));
            parts[index as usize].problem.add(problem.weight(clauses[0].owner), own_clauses);
        }
        parts.sort_by_key(|part| part.problem.size());
        Self { values: components.iter().map(|[yes, no]| yes > no).collect(), parts }
    }
}
