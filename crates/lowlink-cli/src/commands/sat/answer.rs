//! Asking the library just what the flags call for.

use std::borrow::Cow;

use lowlink::sat::{Clause, Formula, Lit, Repair, Solver};
use lowlink_io::{Format, FormulaFile};
use lowlink_report::sat::answer::Answer;

use super::args::Args;
use crate::{Error, Result};

/// Also gives the formula that the answer is about: the file's, then a unit clause for each assumption
/// or, where they fail, for each one to blame.
pub(super) fn find<'a>(
    args: &Args,
    file: &'a FormulaFile,
    assumptions: &[Lit],
    wants_core: bool,
) -> Result<(Cow<'a, Formula>, Answer)> {
    let formula = with_units(file.formula(), assumptions);
    let solved = match file.preferences() {
        Some(preferences) => {
            formula.cheapest_model_with(preferences, &args.search_options()).map(Answer::Cheapest)
        }
        None => if args.smallest { formula.smallest_model() } else { formula.solve() }.map(|model| {
            Answer::Satisfiable {
                model: (!args.all && !args.no_model && (args.smallest || !args.count)).then_some(model),
                count: None,
                models: args.all.then(|| Box::new(formula.models())),
                backbone: args.backbone.then(|| formula.backbone().ok()).flatten(),
            }
        }),
    };
    if let Ok(answer) = solved {
        return Ok((formula, answer));
    }
    let repair = args.repair.then(|| repair(args, file, &formula)).transpose()?;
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
    Ok((formula, Answer::Unsatisfiable { failed, core, repair }))
}

/// The clauses of `formula` that are not the file's are assumptions, and stay.
fn repair(args: &Args, file: &FormulaFile, formula: &Formula) -> Result<Repair> {
    let (options, own_count) = (args.search_options(), file.formula().clause_count());
    let repair = match file.format() {
        Format::Rules => formula.repair_by_key(|clause| file.clause_line(clause), &options),
        _ if formula.clause_count() == own_count => Ok(formula.repair_with(&options)),
        _ => formula.repair_by_key(|clause: Clause| (clause.index() < own_count).then_some(clause), &options),
    };
    repair.map_err(|_| {
        Error::new("--assume has a literal and its negation, so no repair can help")
            .advice("leave one of them out")
    })
}

fn with_units<'a>(formula: &'a Formula, lits: &[Lit]) -> Cow<'a, Formula> {
    let mut formula = Cow::Borrowed(formula);
    for &lit in lits {
        formula.to_mut().add_unit(lit);
    }
    formula
}
