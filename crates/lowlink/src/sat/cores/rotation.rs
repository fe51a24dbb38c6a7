//! Model rotation (Marques-Silva and Lynce, 2011): many needed groups for the price of one solve.
//!
//! An assignment that breaks one group alone proves that the core needs that group. Flipping a variable of
//! the broken clause often breaks just one other group, and so on along a whole chain.

use crate::sat::{Clause, Formula, Lit, Model, Var};
use crate::{Graph, Vertex};

/// A refutation can pass a clause once in each direction, so the walk may too.
const VISITS: u8 = 2;

pub(super) struct Rotation<'a> {
    formula: &'a Formula,
    groups: &'a [u32],
    /// The clauses that hold each literal.
    occurrences: Graph<'static>,
    /// The clauses of each group.
    members: Graph<'static>,
    /// How many literals of each clause are true.
    true_counts: Vec<u32>,
    /// How many clauses of each group are broken.
    broken_counts: Vec<u32>,
    /// The number of broken groups, and their numbers xor-ed: the group itself if there is one.
    broken: (usize, u32),
}

enum Task {
    Try(Var),
    Undo(Var),
}

impl<'a> Rotation<'a> {
    pub(super) fn new(formula: &'a Formula, groups: &'a [u32], group_count: usize) -> Self {
        let rows = (2 * formula.var_count()).max(formula.clause_count());
        let occurrences = (formula.clauses().zip(0..))
            .flat_map(|(lits, clause)| lits.iter().map(move |lit| (lit.vertex().get(), clause)));
        let in_range = "there are rows for all literals and clauses";
        Self {
            formula,
            groups,
            occurrences: Graph::from_edges(rows, occurrences).expect(in_range),
            members: Graph::from_edges(rows, groups.iter().copied().zip(0..)).expect(in_range),
            true_counts: vec![0; formula.clause_count()],
            broken_counts: vec![0; group_count],
            broken: (0, 0),
        }
    }

    /// `model` breaks exactly one of the `kept` groups. Marks that one, and all that rotation finds.
    pub(super) fn mark_needed(&mut self, mut model: Model, kept: &[bool], needed: &mut [bool]) {
        self.broken_counts.fill(0);
        self.broken = (0, 0);
        for clause in self.formula.clause_numbers() {
            let count = self.formula.lits(clause).iter().filter(|&&lit| model[lit]).count();
            self.true_counts[clause.index()] = count as u32;
            self.tally(clause, kept, 1);
        }
        let mut visits = vec![0; kept.len()];
        let mut tasks = Vec::new();
        let mut flipped = None;
        loop {
            let (broken_count, group) = self.broken;
            if broken_count == 1 && visits[group as usize] < VISITS {
                visits[group as usize] += 1;
                needed[group as usize] = true;
                tasks.extend(self.culprits(group, &model).filter(|&var| Some(var) != flipped).map(Task::Try));
            }
            loop {
                match tasks.pop() {
                    None => return,
                    Some(Task::Undo(var)) => self.flip(var, &mut model, kept),
                    Some(Task::Try(var)) => {
                        self.flip(var, &mut model, kept);
                        tasks.push(Task::Undo(var));
                        flipped = Some(var);
                        break;
                    }
                }
            }
        }
    }

    /// The variables whose flip could mend the first broken clause of `group`.
    fn culprits(&self, group: u32, model: &Model) -> impl Iterator<Item = Var> {
        let clauses = self.members.successors(Vertex::new(group)).iter().map(|c| Clause::new(c.get()));
        (clauses.filter(|&clause| self.is_broken(clause)).take(1))
            .flat_map(move |clause| {
                let at_fault = self.formula.is_at_most_one(clause);
                self.formula.lits(clause).iter().filter(move |&&lit| model[lit] == at_fault)
            })
            .take(2)
            .map(|lit| lit.var())
    }

    fn is_broken(&self, clause: Clause) -> bool {
        let count = self.true_counts[clause.index()];
        if self.formula.is_at_most_one(clause) { count > 1 } else { count == 0 }
    }

    /// Counts a clause in (`sign` is 1) or out (−1), if it is broken and its group is kept.
    fn tally(&mut self, clause: Clause, kept: &[bool], sign: i32) {
        let group = self.groups[clause.index()];
        if kept[group as usize] && self.is_broken(clause) {
            let before = self.broken_counts[group as usize];
            let after = before.wrapping_add_signed(sign);
            self.broken_counts[group as usize] = after;
            if before == 0 || after == 0 {
                self.broken = (self.broken.0.wrapping_add_signed(sign as isize), self.broken.1 ^ group);
            }
        }
    }

    fn flip(&mut self, var: Var, model: &mut Model, kept: &[bool]) {
        let now_true: Lit = var.lit(!model[var]);
        model.make_true(now_true);
        for (lit, change) in [(now_true, 1), (!now_true, -1)] {
            for edge in self.occurrences.row(lit.vertex().get()) {
                let clause = Clause::new(self.occurrences.targets()[edge]);
                self.tally(clause, kept, -1);
                let count = &mut self.true_counts[clause.index()];
                *count = count.wrapping_add_signed(change);
                self.tally(clause, kept, 1);
            }
        }
    }
}
