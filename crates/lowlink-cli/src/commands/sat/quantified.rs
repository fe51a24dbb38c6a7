//! QDIMACS input, and its kind of answer.

use lowlink_io::FormulaFile;
use lowlink_report::sat::quantified::Verdict;
use lowlink_report::sat::spelling::Spelling;

use super::args::Args;
use crate::{Context, Error, Exit, Result};

pub(super) fn run(args: &Args, file: &FormulaFile, context: &Context) -> Result<Exit> {
    refuse_flags(args)?;
    context.phase("solve");
    let (formula, json) = (file.formula(), context.flags.json);
    let prefix = file.prefix();
    let evaluation = formula.evaluate(prefix);
    let wants_fault = !evaluation.is_true() && (args.explain || json && !args.no_model);
    let fault = wants_fault.then(|| formula.fault(prefix)).flatten();
    let verdict = Verdict { evaluation, fault };

    let mut out = context.output();
    let write = if json { Verdict::write_json } else { Verdict::write_text };
    write(&verdict, &mut out, &Spelling::new(file), args.wanted())?;
    out.finish()?;
    Ok(Exit::of_formula(verdict.evaluation.is_true()))
}

fn refuse_flags(args: &Args) -> Result<()> {
    let flags = [
        ("--assume", !args.assume.is_empty()),
        ("--smallest", args.smallest),
        ("--all", args.all),
        ("--count", args.count),
        ("--backbone", args.backbone),
        ("--repair", args.repair),
        ("--effort", args.effort.is_some()),
        ("--core", args.core.is_some()),
        ("--proof", args.proof.is_some()),
    ];
    flags.iter().find(|flag| flag.1).map_or(Ok(()), |(flag, _)| {
        Err(Error::new(format!("{flag} does not apply to a quantified formula"))
            .advice("leave it out; --explain shows why such a formula is false"))
    })
}
