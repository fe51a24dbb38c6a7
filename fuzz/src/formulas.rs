//! `simplify` against a general solver, and counting against enumeration.

use batsat::{BasicSolver, SolverInterface, lbool};
use lowlink::sat::{Cnf, CountOptions, Formula, Lit, SimplifyOptions, Var};

/// The first byte gives the number of variables. Then a byte gives each clause's length, mostly 2, and one
/// each of its literals.
fn clauses(data: &[u8], most_vars: u8) -> Option<Cnf> {
    let (&first, mut rest) = data.split_first()?;
    let (var_count, mut cnf) = (first % most_vars + 1, Cnf::new());
    cnf.ensure_vars(var_count.into());
    while let Some((&kind, after)) = rest.split_first() {
        let len = [2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 7, 1][usize::from(kind % 16)];
        let Some((lits, after)) = after.split_at_checked(len) else { break };
        let lit = |byte: &u8| Var::new((byte / 2 % var_count).into()).lit(byte.is_multiple_of(2));
        cnf.add_clause(&lits.iter().map(lit).collect::<Vec<_>>());
        rest = after;
    }
    Some(cnf)
}

struct General(BasicSolver);

impl General {
    fn new(cnf: &Cnf) -> Self {
        let mut general = Self(BasicSolver::default());
        for lits in cnf.clauses() {
            let mut lits = general.lits(lits.iter().copied());
            general.0.add_clause_reuse(&mut lits);
        }
        general
    }

    fn lits(&mut self, lits: impl Iterator<Item = Lit>) -> Vec<batsat::Lit> {
        lits.map(|lit| batsat::Lit::new(self.0.var_of_int(lit.var().get()), lit.is_positive())).collect()
    }

    fn implies(&mut self, clause: &[Lit]) -> bool {
        let assumptions = self.lits(clause.iter().map(|&lit| !lit));
        self.0.solve_limited(&assumptions) == lbool::FALSE
    }
}

pub fn simplify(data: &[u8]) {
    let Some(mut cnf) = clauses(data, 48) else { return };
    let mut options = SimplifyOptions::default();
    options.assumptions.extend((0..data.len() as u32 % 3).map(|var| Var::new(var).lit(var == 0)));
    let simplified = cnf.simplify_with(&options);
    cnf.extend(options.assumptions.chunks(1));

    let output = simplified.to_cnf();
    let (mut before, mut after) = (General::new(&cnf), General::new(&output));
    assert!(output.clauses().chain(simplified.lemmas().clauses()).all(|lits| before.implies(lits)));
    assert!(cnf.clauses().all(|lits| after.implies(lits)));
    assert!(simplified.satisfiable().is_none_or(|is_satisfiable| is_satisfiable != before.implies(&[])));
    assert_eq!(simplified.refutation().is_some(), simplified.satisfiable() == Some(false));
    assert!(simplified.forced().iter().all(|&lit| simplified.why(lit).is_some_and(|why| !why.is_empty())));
    if let Some(model) = simplified.model() {
        assert!(cnf.clauses().all(|lits| lits.iter().any(|&lit| model[lit])));
        assert!(model.lits().filter(|&lit| before.implies(&[lit])).eq(simplified.forced().iter().copied()));
    }
}

/// A long clause stands for an at-most-one.
pub fn count(data: &[u8]) {
    let Some(cnf) = clauses(data, 16) else { return };
    let mut formula = Formula::new();
    formula.ensure_vars(cnf.var_count());
    for lits in cnf.clauses() {
        match *lits {
            [a] => _ = formula.add_unit(a),
            [a, b] => _ = formula.add_clause(a, b),
            _ => _ = formula.add_at_most_one(lits.iter().copied()),
        }
    }
    let (wanted, mut options) = (formula.models().count() as u128, CountOptions::default());
    for memory in [1 << 30, 1 << 11, 0] {
        options.memory = memory;
        assert_eq!(formula.count_models_with(&options, |_| {}).to_u128(), Some(wanted));
    }
}
