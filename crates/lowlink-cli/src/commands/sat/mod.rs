//! `lowlink sat`.

mod answer;
mod args;
mod count;
mod quantified;

use std::io::Write;
use std::path::Path;

use lowlink::sat::{Core, Formula};
use lowlink_io::{Format, proof};
use lowlink_report::sat::answer::Answer;
use lowlink_report::sat::spelling::Spelling;

pub(crate) use self::args::Args;
use crate::literals::Vocabulary;
use crate::message::Message;
use crate::output::{Output, create_side_files};
use crate::{Context, Error, Exit, Result, input};

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let evidence = EvidenceFiles::create(args, context)?;
    let file = input::read_formula(args.file.as_deref(), context, |options| {
        options.ignore_header = args.ignore_header;
        options.places = args.explain || args.repair;
        options.comment_names =
            args.explain || args.backbone || !args.assume.is_empty() || context.flags.json;
    })?;
    if file.format() == Format::Qdimacs {
        return quantified::run(args, &file, context);
    }
    let spelling = Spelling::new(&file);
    let names = spelling.names().take_while(|_| !args.assume.is_empty());
    let assumptions =
        Vocabulary::new(file.format(), spelling.var_count(), names).parse("--assume", &args.assume)?;

    if file.preferences().is_some()
        && let Some(flag) = args.flag_about_all_models()
    {
        return Err(Error::new(format!("{flag} does not apply to a formula with soft clauses or rules"))
            .advice("leave it out for the cheapest model, or ask it of the hard ones alone"));
    }
    let is_search = args.repair || file.preferences().is_some();
    if args.effort.is_some() && !is_search {
        context.note(Message::new(
            "--effort changes nothing here: it is for --repair, and for soft clauses or rules",
        ));
    }

    if is_search {
        context.long_phase("solve")
    } else {
        context.phase("solve")
    }
    let wants_core = args.explain || evidence.are_wanted() || context.flags.json && !args.no_model;
    let (formula, mut answer) = answer::find(args, &file, &assumptions, wants_core)?;
    if let Answer::Satisfiable { count, .. } = &mut answer {
        *count = args.count.then(|| count::count(args, &formula, context)).transpose()?;
    }
    match &answer {
        Answer::Unsatisfiable { core: Some(core), .. } => evidence.write(&formula, core, &spelling)?,
        _ if evidence.are_wanted() => {
            context.note(Message::new("the formula is satisfiable, so no core or proof was written"));
        }
        _ => {}
    }

    let exit = match &answer {
        Answer::Cheapest(found) if found.is_optimal() && file.format() == Format::Wcnf => Exit::OptimumFound,
        _ => Exit::of_formula(answer.is_satisfiable()),
    };
    let mut out = context.output();
    let write = if context.flags.json { Answer::write_json } else { Answer::write_text };
    write(answer, &mut out, &spelling, args.wanted())?;
    out.finish()?;
    Ok(exit)
}

/// The files of `--core` and `--proof`.
struct EvidenceFiles {
    core: Option<Output>,
    proof: Option<Output>,
}

impl EvidenceFiles {
    fn create(args: &Args, context: &Context) -> Result<Self> {
        let standard = Path::new("-");
        let mut taken = vec![("the answer", context.flags.output.as_deref().unwrap_or(standard))];
        taken.extend(args.file.as_deref().filter(|&path| path != standard).map(|path| ("the formula", path)));
        let flags = [("--core", args.core.as_deref()), ("--proof", args.proof.as_deref())];
        let [core, proof] = create_side_files(taken, flags)?;
        Ok(Self { core, proof })
    }

    fn are_wanted(&self) -> bool {
        self.core.is_some() || self.proof.is_some()
    }

    /// Neither file replaces an old one before both are written.
    fn write(mut self, formula: &Formula, core: &Core, spelling: &Spelling<'_>) -> Result<()> {
        if let Some(out) = &mut self.core {
            spelling.write_legend(out, formula, core)?;
            proof::write_core(formula, core, out)?;
        }
        if let Some(out) = &mut self.proof {
            proof::write_drat(core.refutation(), &mut *out)?;
            out.flush()?;
        }
        [self.core, self.proof].into_iter().flatten().try_for_each(Output::finish)
    }
}
