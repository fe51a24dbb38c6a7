//! The check that files get for two spellings of every name.

use lowlink_io::{Warning, spellings};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::PyList;

use crate::files::describe;
use crate::graph::Rows;

/// What is wrong, if the sources and the targets are the same strings, spelled differently.
#[pyfunction]
pub(crate) fn two_spellings(rows: &Rows, names: &Bound<'_, PyList>) -> PyResult<Option<String>> {
    let edges = rows.with(names.py(), spellings::suspect_edges)?;
    let text = |vertex: lowlink::Vertex| names.get_item(vertex.index()).ok()?.extract::<PyBackedStr>().ok();
    let texts: Vec<_> =
        edges.into_iter().map_while(|[source, target]| Some([text(source)?, text(target)?])).collect();
    let edges: Vec<[&str; 2]> = texts.iter().map(|[source, target]| [&**source, &**target]).collect();
    Ok(spellings::among(&edges).map(|twins| describe(&Warning::new(twins.cause()))))
}
