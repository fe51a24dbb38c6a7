//! How a file was read.

use std::io;

use lowlink::Edge;
use lowlink_io::GraphFile;
use lowlink_io::columns::{Basis, Choice, Field};
use serde::Serialize;

use super::evidence::Evidence;
use crate::json;
use crate::printer::Printer;
use crate::text::{clipped, safe, shortened, thousands};

/// How many unused columns a person is shown.
const SHOWN_COLUMNS: usize = 12;

/// Needs a file that was read with its places.
pub struct Inspection<'a> {
    file: &'a GraphFile,
    /// In the order of the file.
    first_edges: Vec<Edge>,
}

#[derive(Serialize)]
struct Value<'a> {
    format: &'a str,
    encoding: Option<&'a str>,
    separator: Option<&'a str>,
    header_line: Option<u64>,
    columns: Option<Columns<'a>>,
    vertices: usize,
    edges: usize,
    first_edges: Vec<[String; 2]>,
    first_edge_lines: Vec<Option<u64>>,
    warnings: Vec<Said<'a>>,
}

#[derive(Serialize)]
struct Columns<'a> {
    source: Column<'a>,
    target: Column<'a>,
    weight: Option<Column<'a>>,
    unused: Vec<Column<'a>>,
    chosen_by: &'static str,
}

#[derive(Serialize)]
struct Column<'a> {
    /// From 1.
    position: usize,
    name: Option<&'a str>,
}

#[derive(Serialize)]
struct Said<'a> {
    kind: &'a str,
    line: Option<u64>,
    cause: &'a str,
    advice: Option<&'a str>,
}

impl<'a> Inspection<'a> {
    pub fn new(file: &'a GraphFile, edge_limit: usize) -> Self {
        let mut first_edges: Vec<_> = (0..file.graph().edge_count() as u32).map(Edge::new).collect();
        if edge_limit < first_edges.len() {
            first_edges.select_nth_unstable_by_key(edge_limit, |&edge| file.edge_number(edge));
            first_edges.truncate(edge_limit);
        }
        first_edges.sort_by_key(|&edge| file.edge_number(edge));
        Self { file, first_edges }
    }

    pub fn write_json(&self, out: &mut impl Printer) -> io::Result<()> {
        json::write(out, &self.value())
    }

    pub fn write_text(&self, out: &mut impl Printer) -> io::Result<()> {
        let (value, palette) = (self.value(), out.palette());
        let header = value.header_line.map_or("none".into(), |line| format!("line {line}"));
        let mut facts = vec![
            ("format", Some(value.format.to_owned())),
            ("encoding", value.encoding.map(Into::into)),
            ("separator", value.separator.map(Into::into)),
            ("header", value.separator.map(|_| header)),
        ];
        if let Some(Columns { source, target, weight, unused, chosen_by }) = &value.columns {
            facts.extend([
                ("source", Some(format!("{}, chosen by {chosen_by}", source.text()))),
                ("target", Some(target.text())),
                ("weight", weight.as_ref().map(Column::text)),
                ("unused", unused.first().map(|_| shortened(unused.iter().map(Column::text), SHOWN_COLUMNS))),
            ]);
        }
        facts
            .extend([("vertices", Some(thousands(value.vertices))), ("edges", Some(thousands(value.edges)))]);
        for (label, fact) in facts {
            fact.map_or(Ok(()), |fact| writeln!(out, "{} {fact}", palette.bold(format!("{label:9}"))))?;
        }

        if !self.first_edges.is_empty() {
            writeln!(out, "\n{}", palette.bold("First edges:"))?;
            Evidence::new(self.file, None, true).write_edges(out, palette, &self.first_edges)?;
        }
        writeln!(
            out,
            "\n{}",
            palette.bold(if value.warnings.is_empty() { "No doubts." } else { "Doubts and notes:" })
        )?;
        for Said { kind, line, cause, advice } in value.warnings {
            let level = if kind == "note" { kind.into() } else { palette.yellow("warning").to_string() };
            let place = line.map_or(String::new(), |line| format!("line {line}: "));
            writeln!(out, "  {place}{level}: {}", safe(cause))?;
            advice.map_or(Ok(()), |advice| writeln!(out, "    help: {}", safe(advice)))?;
        }
        Ok(())
    }

    fn value(&self) -> Value<'a> {
        let (file, graph, reading) = (self.file, self.file.graph(), self.file.reading());
        let ends = |&edge: &Edge| {
            [graph.source(edge), graph.target(edge)].map(|end| file.names().get(end).into_owned())
        };
        let said = |warning: &'a lowlink_io::Warning| Said {
            kind: warning.kind().name(),
            line: warning.line(),
            cause: warning.cause(),
            advice: warning.advice(),
        };
        Value {
            format: file.format().name(),
            encoding: reading.encoding,
            separator: reading.separator,
            header_line: reading.header_line,
            columns: reading
                .columns
                .as_ref()
                .map(|(fields, choice)| Columns::new(fields, choice, file.weights().is_some())),
            vertices: graph.vertex_count(),
            edges: graph.edge_count(),
            first_edges: self.first_edges.iter().map(ends).collect(),
            first_edge_lines: self.first_edges.iter().map(|&edge| file.edge_line(edge)).collect(),
            warnings: file.warnings().iter().map(said).collect(),
        }
    }
}

impl<'a> Columns<'a> {
    fn new(fields: &'a [Field], choice: &Choice, has_weights: bool) -> Self {
        let name =
            |at: usize| fields.get(at).map(|field| field.name.as_str()).filter(|name| !name.is_empty());
        let column = |at: usize| Column { position: at + 1, name: name(at) };
        let weight = choice.weight.filter(|&at| has_weights && at < fields.len());
        let is_unused = |at: &usize| ![Some(choice.source), Some(choice.target), weight].contains(&Some(*at));
        Self {
            source: column(choice.source),
            target: column(choice.target),
            weight: weight.map(column),
            unused: (0..fields.len()).filter(is_unused).map(column).collect(),
            chosen_by: match choice.basis {
                Basis::Asked => "option",
                Basis::UsualNames | Basis::PairedNames => "name",
                Basis::Position => "position",
            },
        }
    }
}

impl Column<'_> {
    fn text(&self) -> String {
        let name = self.name.map(|name| format!(" `{}`", safe(&clipped(name, 40))));
        format!("column {}{}", self.position, name.unwrap_or_default())
    }
}
