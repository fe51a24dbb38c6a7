//! `lowlink condense`.

use lowlink::scc;
use lowlink_io::Format;
use lowlink_io::write::GraphView;
use lowlink_report::graph::names::VertexNames;

use crate::export::{self, ExportArgs};
use crate::input::GraphArgs;
use crate::{Context, Exit, Result, text};

const LABELLED_MEMBERS: usize = 4;

/// Write the condensation: the DAG of the components, numbered as by `scc --labels`
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink condense edges.txt -o components.csv
  lowlink condense imports.json --to dot | dot -Tsvg -o overview.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    #[command(flatten)]
    export: ExportArgs,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let plan = args.export.plan(context)?;
    let file = args.input.read(context, |_| {})?;
    context.phase("components");
    let components = scc::components(file.graph());
    context.phase("condense");
    let condensation = components.condensation(file.graph());
    let format = plan.format(file.format());
    let members =
        matches!(format, Format::Dot | Format::Graphml | Format::Mermaid).then(|| components.members());
    let view = GraphView::numbered(&condensation).with_labels(|component| {
        let names = members.as_ref()?[component.index()].iter().map(|&vertex| file.show(vertex));
        Some(text::shortened(names, LABELLED_MEMBERS))
    });
    export::write(&view, format, context)?;
    Ok(Exit::Answered)
}
