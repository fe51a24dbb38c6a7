//! `lowlink scc` across machines.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use lowlink_cluster::{Event, Options, Process};
use lowlink_report::graph::summary::Summary;

use super::{Args, children};
use crate::{Context, Error, Exit, Result};

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Across machines, on a trusted network")]
#[command(group = clap::ArgGroup::new("cluster").conflicts_with_all(["members", "min_size", "algorithm"]))]
pub(super) struct ClusterArgs {
    /// With --hosts or --processes, further parts of the edge list
    #[arg(value_name = "PART", requires = "cluster", help_heading = None)]
    parts: Vec<PathBuf>,
    /// Run as one of the processes in FILE, which has one host:port a line. Then --labels -o DIR writes a
    /// part for each, and labels a component by its smallest name
    #[arg(long, value_name = "FILE", group = "cluster", requires = "process")]
    hosts: Option<PathBuf>,
    /// Which of those processes this is, from 0
    #[arg(long, value_name = "I", requires = "hosts", conflicts_with = "processes")]
    process: Option<usize>,
    /// Start N processes on this machine, to try it
    #[arg(long, value_name = "N", group = "cluster", value_parser = clap::value_parser!(u8).range(1..=32))]
    processes: Option<u8>,
    /// Finish on process 0 once what is left fits SIZE bytes, or K, M or G of them [default: 64M]
    #[arg(long, value_name = "SIZE", requires = "cluster", value_parser = parse_size)]
    gather_budget: Option<u64>,
    /// Give up on a process that has not started, or is silent, for this long [default: 30]
    #[arg(long, value_name = "SECONDS", requires = "cluster")]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    timeout: Option<u32>,
    /// Print each step, with the rounds and bytes so far, on standard error
    #[arg(long, requires = "cluster")]
    verbose: bool,
}

impl ClusterArgs {
    pub fn is_requested(&self) -> bool {
        self.hosts.is_some() || self.processes.is_some()
    }
}

fn parse_size(text: &str) -> std::result::Result<u64, &'static str> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit = ["", "k", "m", "g"].iter().position(|unit| unit.eq_ignore_ascii_case(&text[digits.len()..]));
    let size =
        digits.parse::<u64>().ok().zip(unit).and_then(|(size, unit)| size.checked_mul(1 << (10 * unit)));
    size.ok_or("expected a whole number of bytes, such as 0, 500K, 64M or 2G")
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit> {
    args.input.selection.refuse_for("several processes")?;
    let inputs: Vec<_> = args.input.file.iter().chain(&args.cluster.parts).cloned().collect();
    if inputs.is_empty() || inputs.iter().any(|input| input == Path::new("-")) {
        return Err(Error::new("several processes cannot share standard input").advice("name the files"));
    }
    let options = options(args, context)?;
    let (process, index, children) = match (&args.cluster.hosts, args.cluster.process) {
        (Some(hosts), Some(index)) => (Process::from_hosts_file(hosts, index)?, index, None),
        _ => {
            let (process, index, children) = children::start(args.cluster.processes.unwrap_or(1).into())?;
            (process, index, Some(children))
        }
    };

    context.phase("components");
    let outcome = lowlink_cluster::components(process, &inputs, &options, |event| match event {
        // Under --strict a warning has already ended the run, so this cannot fail.
        Event::Warning(warning) => drop(context.report(&[warning])),
        Event::Step(step) if args.cluster.verbose && index == 0 => drop(writeln!(io::stderr(), "{step}")),
        _ => {}
    });
    if let Some(children) = children {
        children.finish(outcome.as_ref().err());
    }
    let summary = summary(&outcome?);
    if index == 0 {
        let mut out = context.output();
        if context.flags.json {
            summary.totals().document(&mut out)?.finish()?;
        } else {
            summary.write(&mut out)?;
        }
        out.finish()?;
    }
    Ok(Exit::Answered)
}

fn options(args: &Args, context: &Context) -> Result<Options> {
    if args.labels != context.flags.output.is_some() {
        return Err(Error::new("with several processes, --labels and -o go together")
            .advice("--labels -o DIR writes a part for each process; the summary goes to standard output"));
    }
    let mut options = Options::default();
    options.read = args.input.options(context);
    options.strict = context.flags.strict;
    options.labels = context.flags.output.clone();
    options.gather_budget = args.cluster.gather_budget.unwrap_or(options.gather_budget);
    options.timeout = args.cluster.timeout.map_or(options.timeout, |limit| Duration::from_secs(limit.into()));
    Ok(options)
}

fn summary(found: &lowlink_cluster::Summary) -> Summary {
    Summary {
        vertex_count: found.vertex_count() as usize,
        edge_count: found.edge_count() as usize,
        tally: found.size_counts().iter().map(|&(size, count)| (size as usize, count as usize)).collect(),
        first_of_largest: found.first_of_largest().iter().map(u64::to_string).collect(),
    }
}

impl From<lowlink_cluster::Error> for Error {
    fn from(error: lowlink_cluster::Error) -> Self {
        use lowlink_cluster::Error::{Input, Listen, Lost, Peer};
        let advice = match error {
            Input(error) => return error.into(),
            Listen { .. } => "--process must pick a line of the hosts file with this machine and a free port",
            Lost { .. } | Peer { .. } => {
                "start every process again, each with the same hosts, inputs and options"
            }
            _ => return Self::new(error.to_string()),
        };
        Self::new(error.to_string()).advice(advice)
    }
}
