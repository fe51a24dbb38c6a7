//! `lowlink simplify`.

use std::io::Write;
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use lowlink::sat::{Lit, Simplified, SimplifyOptions};
use lowlink_io::{CnfFile, Format, proof};
use lowlink_report::sat::simplified::Report;

use crate::literals::Vocabulary;
use crate::output::{Output, create_side_files};
use crate::{Context, Error, Exit, Result, input};

/// Find the forced and the equivalent literals of a formula with clauses of any length
///
/// Reads DIMACS, pairs and rules. With -o it writes a simpler formula that has the same models, and the report
/// still goes to standard output. Exits with 20 if a conflict appears, with 10 if only clauses of two literals
/// are left and have a model, and otherwise with 0.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink simplify model.dimacs
  lowlink simplify -o smaller.cnf --proof steps.drat formula.cnf.xz
  lowlink simplify --assume='Camera,!Basic' model.dimacs
  lowlink simplify --assume=Camera --why HighResolution model.dimacs")]
pub(crate) struct Args {
    /// The formula; with no file or `-`, standard input
    file: Option<PathBuf>,
    /// Take these literals as true, such as `-3,7` or `tls,!sqlite`, and show what they force
    #[arg(long, value_name = "LITERALS", allow_hyphen_values = true)]
    assume: Vec<String>,
    /// Show what forces this literal, with clauses and lines, in place of the lists; repeats
    #[arg(long, value_name = "LITERAL", allow_hyphen_values = true)]
    why: Vec<String>,
    /// If a conflict appears, show how
    #[arg(long)]
    explain: bool,
    /// Write a DRAT proof of all that was found to this file
    #[arg(long, value_name = "FILE")]
    proof: Option<PathBuf>,
    /// Print no model where one is found
    #[arg(long)]
    no_model: bool,
    /// Multiply the budget by N
    #[arg(long, value_name = "N", default_value = "1", value_parser = crate::args::parse_effort)]
    effort: NonZeroU32,
    /// Read the clauses whatever counts the header declares
    #[arg(long)]
    ignore_header: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let standard = Path::new("-");
    let formula_path = context.flags.output.as_deref();
    if formula_path == Some(standard) && (context.flags.json || args.explain || !args.why.is_empty()) {
        return Err(Error::new("`-o -` writes the formula in place of the report")
            .advice("give -o a file, to have both"));
    }
    let mut taken = vec![("the answer", standard)];
    taken.extend(formula_path.map(|path| ("the simplified formula", path)));
    taken.extend(args.file.as_deref().map(|path| ("the formula", path)));
    let [proof_file] = create_side_files(taken, [("--proof", args.proof.as_deref())])?;

    let file = read(args, context)?;
    let vocabulary = Vocabulary::new(file.format(), file.cnf().var_count(), file.names());
    let mut options = SimplifyOptions::default();
    (options.assumptions, options.effort) = (vocabulary.parse("--assume", &args.assume)?, args.effort);
    let asked = vocabulary.parse("--why", &args.why)?;

    context.long_phase("simplify");
    let simplified = file.cnf().simplify_with(&options);
    let report = (formula_path != Some(standard)).then(|| report(args, &file, &simplified, &options, &asked));
    let smaller = (formula_path.is_some() || proof_file.is_some()).then(|| simplified.to_cnf());

    // Neither file replaces an old one before both are written.
    let mut files = Vec::new();
    if let (Some(mut out), Some(smaller)) = (proof_file, &smaller) {
        proof::write_lemmas(simplified.lemmas().clauses().chain(smaller.clauses()), &mut out)?;
        out.flush()?;
        files.push(out);
    }
    let mut out = context.output();
    if let Some(smaller) = smaller.filter(|_| formula_path.is_some()) {
        lowlink_io::write_dimacs(&smaller, file.names(), &mut out)?;
        files.push(std::mem::replace(&mut out, context.standard_output()));
    }
    files.into_iter().try_for_each(Output::finish)?;
    if let Some(report) = report {
        if context.flags.json { report.write_json(&mut out) } else { report.write_text(&mut out) }?;
    }
    out.finish()?;
    Ok(simplified.satisfiable().map_or(Exit::Answered, Exit::of_formula))
}

fn read(args: &Args, context: &Context) -> Result<CnfFile> {
    let mut options = context.read_options();
    options.ignore_header = args.ignore_header;
    options.places = args.explain || !args.why.is_empty();
    options.comment_names = true;
    let file = lowlink_io::read_cnf(input::open(args.file.as_deref(), context)?, &options)?;
    context.report(file.warnings())?;
    if args.proof.is_some() && file.format() == Format::Rules {
        return Err(Error::new("--proof does not apply to rules, since a checker reads only DIMACS")
            .advice("--why and --explain show the reasons"));
    }
    Ok(file)
}

fn report<'a>(
    args: &Args,
    file: &'a CnfFile,
    simplified: &'a Simplified,
    options: &'a SimplifyOptions,
    asked: &[Lit],
) -> Report<'a> {
    let (assumptions, explains) = (&options.assumptions[..], args.explain || !asked.is_empty());
    let chosen = (!assumptions.is_empty() && simplified.satisfiable() != Some(false)).then(|| {
        let mut plain = options.clone();
        plain.assumptions.clear();
        let before = file.cnf().simplify_with(&plain);
        simplified
            .forced()
            .iter()
            .copied()
            .filter(|lit| before.forced().binary_search(lit).is_err())
            .collect()
    });
    Report {
        file,
        simplified,
        assumptions,
        chosen,
        why: asked.iter().map(|&lit| (lit, simplified.why(lit))).collect(),
        refutation: (explains || !assumptions.is_empty()).then(|| simplified.refutation()).flatten(),
        explains,
        shows_model: !args.no_model,
    }
}
