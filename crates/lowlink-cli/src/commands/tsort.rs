//! `lowlink tsort`.

use std::borrow::Cow;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use lowlink::{Graph, Groups, Vertex, dag};
use lowlink_io::raw_pairs::{self, Pairs};
use lowlink_report::json::{Document, List};
use lowlink_report::printer::Printer;

use crate::message::Message;
use crate::text::safe;
use crate::{Context, Exit, Result, input};

/// Shells give a meaning of their own to the exit codes from 125 up.
const MAX_COUNTED_LOOPS: usize = 124;

/// Sort pairs topologically, as GNU and POSIX tsort do
///
/// Without loops, the output is that of GNU tsort, byte for byte. Loops are reported on standard error,
/// every name is still printed, and the exit code is 1. The input is taken as bytes; with --format or
/// --encoding it is decompressed and decoded as for the other commands.
#[derive(Debug, clap::Args)]
#[command(
    args_override_self = true,
    after_help = "\
Examples:
  lowlink tsort pairs.txt
  ln -s \"$(command -v lowlink)\" ~/.local/bin/tsort  stand in for tsort"
)]
pub(crate) struct Args {
    /// Pairs of names; with no file or `-`, standard input
    file: Option<PathBuf>,
    /// Exit with the number of loops found, up to 124
    #[arg(short = 'w')]
    count_loops: bool,
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let path = args.file.as_deref().unwrap_or(Path::new("-"));
    let shown = path.to_string_lossy();
    let loop_count = if context.flags.format.is_some() || context.flags.encoding.is_some() {
        let mut options = context.read_options();
        options.format.get_or_insert(lowlink_io::Format::Tsort);
        let file = lowlink_io::read_graph(input::open(Some(path), context)?, &options)?;
        context.report(file.warnings())?;
        let names: Vec<Cow<'_, str>> = file.names().iter().collect();
        sort(context, &shown, file.graph(), |vertex| names[vertex.index()].as_bytes())?
    } else {
        context.phase("read");
        let bytes = read_bytes(path).map_err(|error| lowlink_io::Error::from(error).in_file(&shown))?;
        if let Some(oddity) = raw_pairs::oddity(&bytes) {
            let message = Message::new(format!("{shown} {oddity}"));
            context.warn(
                message.advice("--format tsort decompresses and decodes it, and takes any line ends"),
            )?;
        }
        let pairs = Pairs::parse(&bytes).map_err(|error| error.in_file(&shown))?;
        sort(context, &shown, pairs.graph(), |vertex| pairs.name(vertex))?
    };
    Ok(Exit::Code(loop_count.min(if args.count_loops { MAX_COUNTED_LOOPS } else { 1 }) as u8))
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    if path != Path::new("-") {
        return std::fs::read(path);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes).map(|_| bytes)
}

/// Prints the answer, and gives the number of loops.
fn sort<'a>(
    context: &Context,
    file: &str,
    graph: &Graph<'_>,
    name: impl Fn(Vertex) -> &'a [u8] + Sync,
) -> Result<usize> {
    context.phase("order");
    let sorted = dag::tsort(graph, &name);
    let (order, loops) = (sorted.order(), sorted.loops());
    let mut out = context.output();
    // If standard error fails, the exit code still tells of the loops.
    let _ = report_loops(file, loops, &name);
    if context.flags.json {
        let text = |&vertex: &Vertex| String::from_utf8_lossy(name(vertex));
        Document::new(&mut out)
            .list("order", order.len(), |index| text(&order[index]))?
            .list("loops", loops.len(), |index| List(loops[index].iter().map(text)))?
            .finish()?;
    } else {
        out.write_each(order.len(), |index, buffer| {
            buffer.extend_from_slice(name(order[index]));
            buffer.push(b'\n');
        })?;
    }
    out.finish()?;
    Ok(loops.len())
}

fn report_loops<'a>(file: &str, loops: &Groups, name: impl Fn(Vertex) -> &'a [u8]) -> io::Result<()> {
    let mut stderr = io::BufWriter::new(io::stderr());
    for members in loops.iter() {
        writeln!(stderr, "tsort: {}: input contains a loop:", safe(file))?;
        for &vertex in members {
            writeln!(stderr, "tsort: {}", safe(&String::from_utf8_lossy(name(vertex))))?;
        }
    }
    stderr.flush()
}
