//! What a caller can ask of a reader.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::diagnostic::DiagnosticKind;
use crate::{Error, Format};

/// How to read, and what to keep. The default detects everything and keeps only the graph or formula.
///
/// ```
/// let mut options = lowlink_io::ReadOptions::default();
/// options.columns = Some("importer,imported".parse()?);
/// options.places = true;
/// # Ok::<(), lowlink_io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, in place of detection.
    pub format: Option<Format>,
    /// Whether a table's first row is a header, in place of detection.
    pub header: Option<bool>,
    /// The columns of a table that hold the edges.
    pub columns: Option<Columns>,
    /// Turn every edge round.
    pub reverse: bool,
    /// The text encoding, such as `windows-1252`, in place of detection.
    pub encoding: Option<String>,
    /// Keep the weights.
    pub weights: bool,
    /// Keep the number, line and kinds of each edge, or the line of each clause.
    pub places: bool,
    /// Keep the [line in the source code](crate::GraphFile::source_line) of each edge, from the column or the
    /// JSON key `line`.
    pub source_lines: bool,
    /// Keep the labels of vertices, in formats that have them.
    pub labels: bool,
    /// Number the vertices in the [natural order](crate::natural_order) of their names.
    pub sort_by_name: bool,
    /// Read a formula whatever counts its header declares.
    pub ignore_header: bool,
    /// Keep the [names that comments give](crate::FormulaFile::comment_name) to the variables of DIMACS.
    pub comment_names: bool,
    /// Leave out the edges that the file marks with one of these kinds, such as `dev` or `type-only`. Their
    /// ends stay. A kind that no edge has earns a warning.
    pub ignore_kinds: Vec<String>,
    /// Told how far reading has come.
    pub progress: Option<Progress>,
}

/// A function that is told, from any thread, how many bytes of the file are read and how many it has.
#[derive(Clone)]
pub struct Progress(Arc<dyn Fn(u64, Option<u64>) + Send + Sync>);

impl Progress {
    /// Wraps `report`, which is called once a block and so should be cheap.
    pub fn new(report: impl Fn(u64, Option<u64>) + Send + Sync + 'static) -> Self {
        Self(Arc::new(report))
    }

    pub(crate) fn report(&self, done: u64, total: Option<u64>) {
        (self.0)(done, total);
    }
}

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Progress").finish_non_exhaustive()
    }
}

/// A column of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// By its header, in any case.
    Name(String),
    /// By its position, from 1.
    Position(usize),
}

/// The columns that hold the edges. Parses from `SOURCE,TARGET[,WEIGHT]`, where a number is a position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Columns {
    /// Where an edge starts.
    pub source: Column,
    /// Where it ends.
    pub target: Column,
    /// What it weighs.
    pub weight: Option<Column>,
}

impl Columns {
    /// These columns.
    pub fn new(source: Column, target: Column, weight: Option<Column>) -> Self {
        Self { source, target, weight }
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Column> {
        [&self.source, &self.target].into_iter().chain(&self.weight)
    }

    /// Whether any goes by its name, so that there must be a header.
    pub(crate) fn has_name(&self) -> bool {
        self.all().any(|column| matches!(column, Column::Name(_)))
    }
}

impl FromStr for Columns {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refuse = |cause: &str| Error::new(cause).with_kind(DiagnosticKind::Options).in_file(text);
        let column = |word: &str| match (word.trim(), word.trim().parse()) {
            ("", _) => Err(refuse("a column needs a name or a position")),
            (_, Ok(0)) => Err(refuse("positions count from 1")),
            (_, Ok(position)) => Ok(Column::Position(position)),
            (name, Err(_)) => Ok(Column::Name(name.to_owned())),
        };
        match text.split(',').collect::<Vec<_>>()[..] {
            [source, target] => Ok(Self::new(column(source)?, column(target)?, None)),
            [source, target, weight] => {
                Ok(Self::new(column(source)?, column(target)?, Some(column(weight)?)))
            }
            _ => Err(refuse("expected SOURCE,TARGET or SOURCE,TARGET,WEIGHT")),
        }
    }
}
