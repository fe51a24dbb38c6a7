//! Everything that must be known of a table before its rows can be parsed apart from each other.

use super::marks::Marks;
use super::row::Dialect;
use super::sample::Sample;
use crate::columns::{Choice, Field, is_source_line, named_kind};
use crate::reading::Reading;
use crate::{Format, Warning};

/// A first line that turns off all detection, so that any names read back as they were written.
pub(crate) const OWN_EDGES_MARK: &str = "# lowlink edges";

/// What a row stands for.
#[allow(clippy::large_enum_variant, reason = "there is one for a whole file")]
pub(super) enum Shape {
    /// An edge.
    Edges(Layout),
    /// A vertex, with an entry for every vertex.
    Matrix(Matrix),
    /// A source, a relation and its targets.
    Sif { has_tabs: bool },
}

/// How a table of edges is laid out.
#[derive(Debug)]
pub(super) struct Layout {
    pub(super) dialect: Dialect,
    /// Without a header, their names are empty.
    pub(super) fields: Vec<Field>,
    pub(super) columns: Choice,
    /// How many cells a row is expected to fill.
    pub(super) width: usize,
    pub(super) marks: Marks,
    pub(super) header_line: Option<u64>,
    /// What the header calls the source and the target.
    pub(super) header: Option<[String; 2]>,
    /// Whether the first row was read as an edge without anybody's saying that it is one.
    pub(super) first_row_is_guess: bool,
    /// Whether the caller or the file said how to read it.
    pub(super) is_believed: bool,
    /// The position of the first line after the header.
    pub(super) body_start: usize,
    /// The first rows after the header.
    pub(super) sample: Sample,
    pub(super) warnings: Vec<Warning>,
}

impl Layout {
    pub(super) fn format(&self) -> Format {
        if matches!(self.dialect, Dialect::Separator(_)) { Format::Csv } else { Format::Edges }
    }

    pub(super) fn source_line_column(&self) -> Option<usize> {
        let mut others =
            (0..self.fields.len()).filter(|at| ![self.columns.source, self.columns.target].contains(at));
        others.find(|&at| is_source_line(&self.fields[at].name))
    }

    /// By its name, or else the middle of a triple.
    pub(super) fn kind_column(&self) -> Option<usize> {
        let ends = [self.columns.source, self.columns.target];
        let names: Vec<_> = self.fields.iter().map(|field| &field.name).collect();
        named_kind(&names, ends).or((self.header_line.is_none() && ends == [0, 2]).then_some(1))
    }

    pub(super) fn reading(&self) -> Reading {
        Reading {
            separator: Some(self.dialect.name()),
            header_line: self.header_line,
            columns: Some((self.fields.clone(), self.columns)),
            ..Reading::default()
        }
    }
}

/// How an adjacency matrix is laid out.
#[derive(Debug)]
pub(super) struct Matrix {
    pub(super) dialect: Dialect,
    /// The vertex of each column.
    pub(super) names: Vec<String>,
    pub(super) header_line: Option<u64>,
    /// Whether each row starts with its vertex. Otherwise the rows are in the order of the columns.
    pub(super) has_row_names: bool,
    pub(super) marks: Marks,
    pub(super) body_start: usize,
    pub(super) warnings: Vec<Warning>,
}

/// What a cell of an adjacency matrix says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Entry {
    NoEdge,
    /// An edge with no weight.
    Tick,
    /// An edge with this cell for its weight.
    Number,
}

impl Entry {
    pub(super) fn of(cell: &[u8]) -> Option<Self> {
        const ABSENT: [&str; 12] =
            ["", "0", "false", "no", "n", "f", "-", ".", "na", "nan", "inf", "infinity"];
        // dependency-cruiser writes the severity of the rule that an import breaks.
        const TICKS: [&str; 11] = ["true", "yes", "y", "t", "x", "✓", "✔", "error", "warn", "info", "ignore"];
        let is_among = |words: &[&str]| words.iter().any(|word| word.as_bytes().eq_ignore_ascii_case(cell));
        if is_among(&ABSENT) {
            Some(Self::NoEdge)
        } else if let Ok(number) = crate::Decimal::parse(cell, true) {
            Some(if number.to_f64() == 0.0 { Self::NoEdge } else { Self::Number })
        } else {
            is_among(&TICKS).then_some(Self::Tick)
        }
    }
}
