//! Reading a command's input, with its warnings and progress.

use std::io::{self, Cursor, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lowlink_io::{Columns, FormulaFile, GraphFile, ReadOptions, Source};

use crate::message::Message;
use crate::selection::SelectionArgs;
use crate::{Context, Result};

/// The file of a graph, and how to read it.
#[derive(Debug, clap::Args)]
pub(crate) struct GraphArgs {
    /// The graph, or a folder of Parquet files; with no file or `-`, standard input
    pub file: Option<PathBuf>,
    /// The first row is a header
    #[arg(long, overrides_with = "no_header", help_heading = HEADING)]
    header: bool,
    /// The first row is an edge
    #[arg(long, help_heading = HEADING)]
    no_header: bool,
    /// The columns that hold the edges, by name or by position from 1
    #[arg(long, value_name = "SOURCE,TARGET[,WEIGHT]", help_heading = HEADING)]
    columns: Option<Columns>,
    /// Reverse every edge
    #[arg(long, help_heading = HEADING)]
    reverse: bool,
    /// Leave out the edges that an export marks with this kind, such as dev or type-only; repeats
    #[arg(long, value_name = "KIND", value_delimiter = ',', help_heading = HEADING)]
    ignore_kind: Vec<String>,
    #[command(flatten)]
    pub selection: SelectionArgs,
}

const HEADING: &str = "Reading a graph";

impl GraphArgs {
    /// The options that the flags ask for. Labels are kept unless the output is JSON.
    pub fn options(&self, context: &Context) -> ReadOptions {
        let mut options = context.read_options();
        options.header = (self.header || self.no_header).then_some(self.header);
        options.columns = self.columns.clone();
        options.reverse = self.reverse;
        options.ignore_kinds.clone_from(&self.ignore_kind);
        options.labels = !context.flags.json;
        options
    }

    /// Reads the graph. `adjust` asks for what else the command needs, such as weights.
    pub fn read(&self, context: &Context, adjust: impl FnOnce(&mut ReadOptions)) -> Result<GraphFile> {
        let mut options = self.options(context);
        adjust(&mut options);
        let file = lowlink_io::read_graph(open(self.file.as_deref(), context)?, &options)?;
        self.accept(file, context)
    }

    /// Reads a graph that is to be written again. A third column need not be a weight, so a file that fails
    /// with weights is read again without.
    pub fn read_to_export(&self, context: &Context, with_weights: bool) -> Result<GraphFile> {
        if !with_weights {
            return self.read(context, |_| {});
        }
        let input = Rereadable::new(self.file.as_deref(), context)?;
        let mut options = self.options(context);
        options.weights = true;
        let file = match lowlink_io::read_graph(input.source()?, &options) {
            Ok(file) => file,
            Err(error) if options.columns.as_ref().is_some_and(|columns| columns.weight.is_some()) => {
                return Err(error.into());
            }
            Err(error) => {
                options.weights = false;
                let file = lowlink_io::read_graph(input.source()?, &options)?;
                context.note(
                    Message::from(&*error).advice("no weights are written; --no-weights asks for that"),
                );
                file
            }
        };
        self.accept(file, context)
    }

    /// Passes on the warnings of a graph that was just read, and gives the part that the flags choose.
    pub fn accept(&self, file: GraphFile, context: &Context) -> Result<GraphFile> {
        context.report(file.warnings())?;
        self.selection.apply(file, context)
    }

    /// For commands whose success is a verdict: an export that failed leaves an empty file, which would pass.
    pub fn warn_if_empty(&self, file: &GraphFile, context: &Context) -> Result<()> {
        if file.graph().vertex_count() > 0 {
            return Ok(());
        }
        if file.unfiltered_names().is_some() {
            return context.warn(Message::new("--include and --exclude leave no vertex"));
        }
        let path = self.file.as_ref().filter(|&path| path != Path::new("-"));
        let name = path.map_or("standard input".into(), |path| path.to_string_lossy());
        let message = Message::new(format!("{name} holds no vertex and no edge"));
        context.warn(message.advice("check that the command which wrote it succeeded"))
    }
}

/// Reads a formula. `adjust` asks for what else the command needs, such as places.
pub(crate) fn read_formula(
    path: Option<&Path>,
    context: &Context,
    adjust: impl FnOnce(&mut ReadOptions),
) -> Result<FormulaFile> {
    let mut options = context.read_options();
    adjust(&mut options);
    let file = lowlink_io::read_formula(open(path, context)?, &options)?;
    context.report(file.warnings())?;
    Ok(file)
}

/// Starts the phase of reading. No path, or `-`, is standard input.
pub(crate) fn open(path: Option<&Path>, context: &Context) -> Result<Source> {
    context.phase("read");
    match path {
        Some(path) if path != Path::new("-") => return Ok(Source::open(path)?),
        None if io::stdin().is_terminal() => {
            context.note(Message::new("no file was named, so reading what you type; end it with Ctrl-D"));
        }
        _ => {}
    }
    Ok(Source::stdin())
}

/// An input that can be read more than once. A pipe's bytes are kept in memory for that.
pub(crate) enum Rereadable<'a> {
    File(&'a Path),
    Kept { name: String, bytes: Arc<[u8]> },
}

impl<'a> Rereadable<'a> {
    pub fn new(path: Option<&'a Path>, context: &Context) -> Result<Self> {
        let source = open(path, context)?;
        Ok(match path.filter(|&path| path != Path::new("-") && (path.is_file() || path.is_dir())) {
            Some(path) => Self::File(path),
            None => Self::Kept { name: source.name().to_owned(), bytes: source.into_bytes()?.into() },
        })
    }

    pub fn source(&self) -> Result<Source> {
        Ok(match self {
            Self::File(path) => Source::open(path)?,
            Self::Kept { name, bytes } => Source::from_reader(name, Cursor::new(Arc::clone(bytes))),
        })
    }
}
