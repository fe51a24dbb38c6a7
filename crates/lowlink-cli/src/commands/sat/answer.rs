//! Asking the library just what the flags call for.

use std::borrow::Cow;

use lowlink::sat::{Formula, Lit, Solver};
use lowlink_io::{Format, FormulaFile};
use lowlink_report::sat::answer::Answer;

use super::args::Args;

/// Also gives the formula that the answer is about: the file's, then a unit clause for each assumption
/// or, where they fail, for each one to blame.
pub(super) fn find<'a>(
    args: &Args,
    file: &'a FormulaFile,
    assumptions: &[Lit],
    wants_core: bool,
) -> (Cow<'a, Formula>, Answer) {
    let formula = with_units(file.formula(), assumptions);
    let solved = if args.smallest { formula.smallest_model() } else { formula.solve() };
    if let Ok(model) = solved {
        let answer = Answer::Satisfiable {
            model: (!args.all && !args.no_model).then_some(model),
            models: args.all.then(|| Box::new(formula.models())),
            backbone: args.backbone.then(|| formula.backbone().ok()).flatten(),
        };
        return (formula, answer);
    }
    drop(formula);
    let failed = (!args.assume.is_empty()).then(|| {
        let failed = Solver::from(file.formula().clone()).solve_assuming(assumptions).err();
        failed.map(|failed| failed.lits().to_vec()).unwrap_or_default()
    });
    let formula = with_units(file.formula(), failed.as_deref().unwrap_or_default());
    let core = match file.format() {
        _ if !wants_core => None,
        Format::Rules => formula.core_by_key(|clause| file.clause_line(clause).ok_or(clause)),
        _ => formula.core(),
    };
    (formula, Answer::Unsatisfiable { failed, core })
}

fn with_units<'a>(formula: &'a Formula, lits: &[Lit]) -> Cow<'a, Formula> {
    let mut formula = Cow::Borrowed(formula);
    for &lit in lits {
        formula.to_mut().add_unit(lit);
    }
    formula
}
