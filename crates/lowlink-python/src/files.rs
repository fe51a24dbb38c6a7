//! Graphs and formulas from files.

use std::io;
use std::path::PathBuf;

use lowlink::sat::{Clause, Quantifier, Var};
use lowlink_io::{
    Column, Columns, Diagnostic, Error, Format, Names, ReadOptions, Source, Term, Warning, WeightUnits,
};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::arrays::Array;
use crate::graph::Rows;
use crate::maxsat::Preferences;
use crate::run::{run, value_error};
use crate::sat::Solver;
use crate::simplify::Cnf;

/// What Python calls an option or an operation.
fn spell(term: &Term) -> String {
    match term {
        Term::Header => "header=True".into(),
        Term::NoHeader => "header=False".into(),
        Term::IgnoreHeader => "ignore_header=True".into(),
        Term::AnyFormat => "the keyword format".into(),
        Term::Format(format) => format!("the keyword format=\"{format}\""),
        Term::AnyEncoding => "the keyword encoding".into(),
        Term::Encoding(name) => format!("the keyword encoding={name:?}"),
        Term::AnyColumns => "the keyword columns".into(),
        Term::AnyPositions => "the keyword columns positions from 0".into(),
        Term::Columns(names) => format!("the keyword columns={names:?}"),
        Term::Positions(positions) => {
            format!("the keyword columns={:?}", positions.iter().map(|at| at - 1).collect::<Vec<_>>())
        }
        Term::Reverse => "Graph((b, a) for a, b in graph.edges())".into(),
        Term::Solve => "TwoSat.read".into(),
        Term::Simplify => "lowlink.simplify".into(),
        Term::FindComponents => "lowlink.scc".into(),
        // What only the command can do keeps the command's name.
        other => other.to_string(),
    }
}

pub(crate) fn describe(diagnostic: &Diagnostic) -> String {
    let mut text =
        if diagnostic.file().is_empty() { diagnostic.cause().into() } else { diagnostic.to_string() };
    text.extend(diagnostic.structured_advice().map(|advice| format!("; {}", advice.spell(spell))));
    // The text may quote the file, and will be printed.
    text.chars().map(|c| if c.is_control() { c.escape_default().to_string() } else { c.into() }).collect()
}

fn read_error(error: Error) -> PyErr {
    match error.io_kind() {
        Some(kind) => io::Error::new(kind, describe(&error)).into(),
        None => value_error(describe(&error)),
    }
}

fn doubts(warnings: &[Warning]) -> Vec<String> {
    warnings.iter().map(|warning| describe(warning)).collect()
}

fn options(format: Option<&str>, encoding: Option<String>) -> PyResult<ReadOptions> {
    let mut options = ReadOptions::default();
    options.format = format.map(str::parse).transpose().map_err(value_error)?;
    options.encoding = encoding;
    Ok(options)
}

/// A file's names, which become Python strings only if they are asked for.
#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct FileNames(Names);

#[pymethods]
impl FileNames {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn names<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        PyList::new(py, self.0.iter())
    }
}

/// A column by its header, or by its position from 0.
#[derive(Clone, FromPyObject)]
pub(crate) enum ColumnArgument {
    Name(String),
    Position(u32),
}

impl From<ColumnArgument> for Column {
    fn from(column: ColumnArgument) -> Self {
        match column {
            ColumnArgument::Name(name) => Self::Name(name),
            ColumnArgument::Position(position) => Self::Position(position as usize + 1),
        }
    }
}

/// The rows, the number of edges, the names, the weights as units and a scale, and the warnings.
type GraphParts<'py> = (Rows, usize, FileNames, Option<(Bound<'py, PyAny>, u32)>, Vec<String>);

#[pyfunction]
#[expect(clippy::too_many_arguments, reason = "they are the keywords of `Graph`")]
pub(crate) fn read_graph<'py>(
    py: Python<'py>,
    path: PathBuf,
    format: Option<&str>,
    encoding: Option<String>,
    header: Option<bool>,
    columns: Option<(ColumnArgument, ColumnArgument, Option<ColumnArgument>)>,
    weights: bool,
    ignore_kinds: Vec<String>,
) -> PyResult<GraphParts<'py>> {
    let mut options = options(format, encoding)?;
    options.columns = columns.map(|(a, b, weight)| Columns::new(a.into(), b.into(), weight.map(Into::into)));
    (options.header, options.weights, options.sort_by_name) = (header, weights, true);
    options.ignore_kinds = ignore_kinds;
    let file = run(py, || lowlink_io::read_graph(Source::open(path)?, &options))?.map_err(read_error)?;
    let (edge_count, warnings) = (file.graph().edge_count(), doubts(file.warnings()));
    let (graph, names, weights) = file.into_parts();
    let weights = weights.map(|weights| {
        let units = match weights.units() {
            WeightUnits::I64(units) => Array(units.to_vec()).into_bound_py_any(py),
            WeightUnits::I128(units) => units.into_bound_py_any(py),
        };
        units.map(|units| (units, weights.scale()))
    });
    Ok((graph.into(), edge_count, FileNames(names), weights.transpose()?, warnings))
}

/// The clauses, the names if there are any, the prefix, the line of each clause, and the warnings.
type FormulaParts = (Solver, Preferences, Vec<String>, Vec<i32>, Array<u64>, Vec<String>);

#[pyfunction]
pub(crate) fn read_formula(
    py: Python<'_>,
    path: PathBuf,
    format: Option<&str>,
    encoding: Option<String>,
    ignore_header: bool,
) -> PyResult<FormulaParts> {
    let mut options = options(format, encoding)?;
    (options.places, options.ignore_header) = (true, ignore_header);
    let parts = run(py, || {
        let file = lowlink_io::read_formula(Source::open(path)?, &options)?;
        let (vars, clauses) = (0..file.formula().var_count() as u32, 0..file.formula().clause_count() as u32);
        let names = vars.map_while(|var| file.var_name(Var::new(var)).map(str::to_owned)).collect();
        let lines = clauses.map(|clause| file.clause_line(Clause::new(clause)).unwrap_or(0)).collect();
        let blocks = file.prefix().blocks().flat_map(|(quantifier, vars)| {
            vars.iter().map(move |var| var.lit(quantifier == Quantifier::Exists).to_dimacs())
        });
        let (prefix, warnings) = (blocks.collect(), doubts(file.warnings()));
        let preferences = Preferences(file.preferences().cloned().unwrap_or_default());
        Ok((Solver(file.into_formula().into()), preferences, names, prefix, lines, warnings))
    })?;
    parts.map_err(read_error)
}

/// The clauses, the names by number, whether the file holds rules, and the warnings.
type CnfParts = (Cnf, Vec<(u32, String)>, bool, Vec<String>);

#[pyfunction]
pub(crate) fn read_cnf(
    py: Python<'_>,
    path: PathBuf,
    format: Option<&str>,
    encoding: Option<String>,
    ignore_header: bool,
) -> PyResult<CnfParts> {
    let mut options = options(format, encoding)?;
    (options.places, options.comment_names, options.ignore_header) = (true, true, ignore_header);
    let parts = run(py, || {
        let file = lowlink_io::read_cnf(Source::open(path)?, &options)?;
        let names = file.names().map(|(var, name)| (var.get() + 1, name.to_owned())).collect();
        let lines =
            (0..file.cnf().clause_count() as u32).map_while(|clause| file.clause_line(Clause::new(clause)));
        let cnf = Cnf { cnf: file.cnf().clone(), lines: lines.collect() };
        Ok((cnf, names, file.format() == Format::Rules, doubts(file.warnings())))
    })?;
    parts.map_err(read_error)
}
