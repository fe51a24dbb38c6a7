//! `lowlink order`.

use std::io;

use lowlink::Graph;
use lowlink::dag::{self, CycleError};
use lowlink_report::graph::evidence::{self, Evidence};
use lowlink_report::graph::order::{self, Order};

use crate::input::GraphArgs;
use crate::text::Palette;
use crate::{Context, Exit, Result};

/// Topological sort: put each vertex before those that it leads to
///
/// An edge `a b` puts a before b. Of all such orders, this is the smallest by name. Exits 1 with a cycle
/// if there is none.
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink order tasks.txt                           one name a line
  lowlink order --layers tasks.txt                  what can run side by side
  lowlink order --reverse --allow-cycles deps.json  dependencies first, each cycle as one step")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Print on each line, with tabs between them, the names that need only earlier lines
    #[arg(long)]
    layers: bool,
    /// Take each strongly connected component as one step, and print it on one line
    #[arg(long)]
    allow_cycles: bool,
    /// Do not shorten a long cycle
    #[arg(long)]
    all: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let file = args.input.read(context, evidence::prepare)?;
    context.phase("order");
    let answer = solve(args, file.graph());
    let mut out = context.output();
    match &answer {
        _ if context.flags.json => order::write_json(&mut out, &file, &answer)?,
        Ok(order) => order.write_text(&mut out, &file)?,
        Err(error) => {
            // What reads the names must not take the explanation for them, and an old file stays.
            let evidence = Evidence::new(&file, args.input.file.as_deref(), args.all);
            let _ = order::write_cycle(
                &mut io::BufWriter::new(io::stderr()),
                Palette::stderr(),
                &evidence,
                error,
            );
            return Ok(Exit::CycleFound);
        }
    }
    out.finish()?;
    Ok(if answer.is_ok() { Exit::Answered } else { Exit::CycleFound })
}

fn solve(args: &Args, graph: &Graph<'_>) -> std::result::Result<Order, CycleError> {
    Ok(match (args.layers, args.allow_cycles) {
        (false, false) => Order::Vertices(dag::smallest_order(graph)?),
        (false, true) => Order::Components(dag::component_order(graph)),
        (true, false) => Order::Layers(dag::layers(graph)?),
        (true, true) => Order::Layers(dag::component_layers(graph)),
    })
}
