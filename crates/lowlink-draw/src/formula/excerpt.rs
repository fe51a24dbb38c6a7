//! As many of a formula's implications as fit a limit, each with its clause.

use std::collections::{BTreeSet, HashSet};

use lowlink::sat::{Clause, Formula, Lit, Var};

use crate::limits::Limit;

const SAMPLE_PASSES: usize = 4;

#[derive(Default)]
pub(super) struct Excerpt {
    pub vars: BTreeSet<Var>,
    /// Each with the first clause that gives it.
    pub implications: Vec<(Lit, Lit, Clause)>,
    known: HashSet<(Lit, Lit)>,
}

impl Excerpt {
    pub fn whole(formula: &Formula, limit: Limit) -> Option<Self> {
        let mut excerpt = Self::default();
        clauses(formula).all(|clause| excerpt.add(formula, clause, limit)).then_some(excerpt)
    }

    /// The first clause that fits, and clauses that share variables with it or with each other.
    pub fn sample(formula: &Formula, limit: Limit) -> Self {
        let mut excerpt = Self::default();
        for pass in 1..=SAMPLE_PASSES {
            for clause in clauses(formula) {
                let is_near = formula.lits(clause).iter().any(|lit| excerpt.vars.contains(&lit.var()));
                if is_near || excerpt.vars.is_empty() || pass == SAMPLE_PASSES {
                    excerpt.add(formula, clause, limit);
                }
                if 2 * excerpt.vars.len() == limit.vertices {
                    return excerpt;
                }
            }
        }
        excerpt
    }

    /// Adds all of a clause's implications if they fit, otherwise none.
    fn add(&mut self, formula: &Formula, clause: Clause, limit: Limit) -> bool {
        let lits = formula.lits(clause);
        if lits.len() > limit.vertices {
            return false;
        }
        let mut implications: Vec<(Lit, Lit)> = if formula.is_at_most_one(clause) {
            let pairs = (0..lits.len()).flat_map(|i| (0..lits.len()).map(move |j| (i, j)));
            pairs.filter(|(i, j)| i != j).map(|(i, j)| (lits[i], !lits[j])).collect()
        } else {
            lits.iter().zip(lits.iter().rev()).map(|(&a, &b)| (!a, b)).collect()
        };
        let mut seen = HashSet::new();
        implications.retain(|pair| !self.known.contains(pair) && seen.insert(*pair));
        let vars: BTreeSet<_> = lits.iter().map(|lit| lit.var()).filter(|v| !self.vars.contains(v)).collect();
        let fits = 2 * (self.vars.len() + vars.len()) <= limit.vertices
            && self.known.len() + implications.len() <= limit.edges;
        if fits {
            self.vars.extend(vars);
            self.known.extend(&implications);
            self.implications.extend(implications.into_iter().map(|(from, to)| (from, to, clause)));
        }
        fits
    }
}

fn clauses(formula: &Formula) -> impl Iterator<Item = Clause> {
    (0..formula.clause_count() as u32).map(Clause::new)
}
