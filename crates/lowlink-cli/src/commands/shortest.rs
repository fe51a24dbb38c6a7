//! `lowlink shortest`.

use lowlink::paths::{self, PathError, Weight};
use lowlink::{Graph, Vertex};
use lowlink_io::WeightUnits;
use lowlink_report::graph::evidence::Evidence;
use lowlink_report::graph::paths::{Shortest, weights};

use crate::input::GraphArgs;
use crate::{Context, Error, Exit, Result, names};

/// Find shortest paths, with negative weights too (Bellman-Ford); exit 1 if a negative cycle is in the way
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  lowlink shortest --from 1 roads.gr                 each name in reach, a tab, and its distance
  lowlink shortest --from home --to lake trip.csv    one path, with the line of each edge")]
pub(crate) struct Args {
    #[command(flatten)]
    input: GraphArgs,
    /// Where the paths start
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    from: String,
    /// Show one path, to this vertex; only a negative cycle that reaches it is in the way
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    to: Option<String>,
    /// How to search; all give the same distances
    #[arg(long, value_enum, value_name = "NAME", default_value_t)]
    algorithm: Algorithm,
}

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Algorithm {
    #[default]
    Auto,
    BellmanFord,
    Spfa,
}

impl From<Algorithm> for paths::Algorithm {
    fn from(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Auto => Self::Auto,
            Algorithm::BellmanFord => Self::BellmanFord,
            Algorithm::Spfa => Self::Spfa,
        }
    }
}

struct Question {
    source: Vertex,
    target: Option<Vertex>,
    algorithm: paths::Algorithm,
}

impl Question {
    fn ask<W: Weight + Into<i128>>(
        &self,
        graph: &Graph<'_>,
        units: &[W],
    ) -> std::result::Result<Shortest, PathError> {
        let Some(target) = self.target else {
            let found = paths::shortest_paths_with(graph, units, self.source, self.algorithm)?;
            return Ok(Shortest::Distances(
                found.distances().map(|(vertex, sum)| (vertex, sum.into())).collect(),
            ));
        };
        let found = paths::shortest_path_with(graph, units, self.source, target, self.algorithm)?;
        Ok(found.map_or(Shortest::OutOfReach(target), |path| Shortest::Path {
            vertices: path.vertices().to_vec(),
            edges: path.edges().to_vec(),
            distance: path.weight().into(),
        }))
    }
}

pub(crate) fn run(args: &Args, context: &Context) -> Result<Exit> {
    let file = args.input.read(context, |options| (options.weights, options.places) = (true, true))?;
    let graph = file.graph();
    let source = names::find(&file, "--from", &args.from)?;
    let target = args.to.as_deref().map(|name| names::find(&file, "--to", name)).transpose()?;
    let question = Question { source, target, algorithm: args.algorithm.into() };
    context.phase("search");
    let answer = match weights(&file).units() {
        WeightUnits::I64(units) => match question.ask(graph, units) {
            // The limit on distances should not depend on how the reader chose to store the weights.
            Err(PathError::Overflow { .. }) => {
                question.ask(graph, &units.iter().map(|&unit| i128::from(unit)).collect::<Vec<_>>())
            }
            answer => answer,
        },
        WeightUnits::I128(units) => question.ask(graph, units),
    };
    let answer = match answer {
        Ok(answer) => answer,
        Err(PathError::NegativeCycle(cycle)) => Shortest::NegativeCycle { cycle, target },
        Err(PathError::Overflow { vertex, .. }) => {
            let name = file.names().get(vertex);
            return Err(Error::new(format!(
                "the distance to `{name}` overflows: it has more than 38 digits"
            ))
            .advice("round the weights to fewer decimals, or use a larger unit"));
        }
        Err(error) => return Err(Error::new(error.to_string())),
    };

    let mut out = context.output();
    if context.flags.json {
        answer.write_json(&mut out, &file)?;
    } else {
        answer.write_text(&mut out, &Evidence::new(&file, args.input.file.as_deref(), true), source)?;
    }
    out.finish()?;
    Ok(if matches!(answer, Shortest::NegativeCycle { .. }) { Exit::CycleFound } else { Exit::Answered })
}
