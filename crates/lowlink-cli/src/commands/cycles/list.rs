//! `--list`.

use lowlink::cycles;
use lowlink_report::graph::cycles::list::{write_json, write_text};

use crate::input::GraphArgs;
use crate::message::Message;
use crate::{Context, Exit, Result};

const HEADING: &str = "Listing every cycle";

#[derive(Debug, clap::Args)]
pub(super) struct ListArgs {
    /// List each simple cycle once, by name; there can be exponentially many
    #[arg(long, help_heading = HEADING)]
    #[arg(conflicts_with_all = ["CutArgs", "baseline", "write_baseline", "report"])]
    pub list: bool,
    /// Only cycles of at most K edges
    #[arg(long, value_name = "K", requires = "list", help_heading = HEADING)]
    max_length: Option<usize>,
    /// Stop after N cycles
    #[arg(long, value_name = "N", requires = "list", help_heading = HEADING)]
    limit: Option<u64>,
}

pub(super) fn run(args: &ListArgs, input: &GraphArgs, context: &Context) -> Result<Exit> {
    let file = input.read(context, |options| options.sort_by_name = true)?;
    input.warn_if_empty(&file, context)?;
    context.phase("cycles");
    let cycles = cycles::simple_cycles(file.graph(), args.max_length);

    let mut out = context.output();
    let write = if context.flags.json { write_json } else { write_text };
    let listed = write(&mut out, &file, cycles, args.limit)?;
    out.finish()?;
    if listed.is_cut_short && !context.flags.json {
        context.note(Message::new("there are more cycles than --limit lets through"));
    }
    Ok(if listed.count > 0 || listed.is_cut_short { Exit::CycleFound } else { Exit::Answered })
}
