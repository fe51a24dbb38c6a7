//! `lowlink reach`.

mod starts;

use std::path::{Path, PathBuf};

use lowlink::reach;
use lowlink_io::select::Pattern;
use lowlink_report::graph::listing;
use lowlink_report::json::Document;

use crate::input::GraphArgs;
use crate::{Context, Error, Exit, Result, names};

/// List what some vertices lead to; with --reverse, what depends on them
///
/// Prints, by name, all that one or more edges reach. A start is among them only if a start leads to it.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink reach --from app/main.py imports.json              what does this need?
  lowlink reach --reverse --from 'app/db/**' imports.json    what does a change here affect?
  git diff --name-only main | lowlink reach --reverse --from-file - imports.json")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Where to start; repeats
    #[arg(
        long,
        value_name = "PATTERN",
        allow_negative_numbers = true,
        required_unless_present = "from_file"
    )]
    from: Vec<Pattern>,
    /// Start from the names in FILE, one a line, and pass over those that the graph lacks; `-` is standard
    /// input
    #[arg(long, value_name = "FILE")]
    from_file: Option<PathBuf>,
    /// The folder that the graph's names start from, such as src, which is taken off the names in that file
    #[arg(long, value_name = "DIR", requires = "from_file")]
    root: Option<String>,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let stdin = Path::new("-");
    if args.from_file.as_deref() == Some(stdin) && args.input.file.as_deref().is_none_or(|file| file == stdin)
    {
        return Err(Error::new("the starts and the graph cannot both come from standard input")
            .advice("name the graph's file"));
    }
    let listed = args.from_file.as_deref().map(starts::read).transpose()?;
    let file = args.input.read(context, |options| options.sort_by_name = true)?;
    let mut starts = names::find_all(&file, "--from", &args.from)?;
    if let Some(listed) = listed {
        starts.extend(starts::find(&file, &listed, args.root.as_deref().unwrap_or_default(), context)?);
    }
    context.phase("reach");
    let reached = reach::descendants(file.graph(), starts);

    let mut out = context.output();
    if context.flags.json {
        Document::new(&mut out).names("reached", &file, &reached)?.finish()?;
    } else {
        listing::write_names(&mut out, &file, &reached)?;
    }
    out.finish()?;
    Ok(Exit::Answered)
}
