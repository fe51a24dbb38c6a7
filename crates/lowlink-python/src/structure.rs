//! Cycles, orders, endless walks and path counts.

use lowlink::dag::{self, CycleError};
use lowlink::{Edge, Vertex};
use pyo3::exceptions::PyException;
use pyo3::prelude::*;

use crate::arrays::{Array, FlatGroups, edges, flat, vertices};
use crate::graph::Rows;
use crate::run::allocating;

pyo3::create_exception!(lowlink._native, CycleFound, PyException, "Holds a cycle's vertices and its edges.");

pub(crate) fn cycle_found(cycle: &[Vertex], cycle_edges: &[Edge]) -> PyErr {
    allocating(|| CycleFound::new_err((vertices(cycle), edges(cycle_edges)))).unwrap_or_else(|error| error)
}

pub(crate) fn cycle_error(error: CycleError) -> PyErr {
    cycle_found(error.cycle().vertices(), error.cycle().edges())
}

/// The members of each cyclic component, and a cycle in each.
#[pyfunction]
pub(crate) fn cycles(py: Python<'_>, rows: &Rows) -> PyResult<(FlatGroups, FlatGroups)> {
    rows.with(py, |graph| {
        let found = lowlink::cycles::find(graph);
        (flat(found.iter().map(|part| part.members())), flat(found.iter().map(|part| part.cycle_vertices())))
    })
}

#[pyfunction]
pub(crate) fn order(py: Python<'_>, rows: &Rows, smallest: bool) -> PyResult<Array> {
    let sort = if smallest { dag::smallest_order } else { dag::topological_order };
    rows.with(py, |graph| sort(graph).map(|order| vertices(&order)))?.map_err(cycle_error)
}

#[pyfunction]
pub(crate) fn groups(py: Python<'_>, rows: &Rows, kind: &str) -> PyResult<FlatGroups> {
    let found = rows.with(py, |graph| match kind {
        "component_order" => Ok(flat(dag::component_order(graph).iter())),
        "component_layers" => Ok(flat(dag::component_layers(graph).iter())),
        _ => dag::layers(graph).map(|layers| flat(layers.iter())),
    })?;
    found.map_err(cycle_error)
}

/// The number in base 256, lowest digit first.
#[pyfunction]
pub(crate) fn count_paths(py: Python<'_>, rows: &Rows, source: u32, target: u32) -> PyResult<Vec<u8>> {
    let count = rows.with(py, |graph| dag::count_paths(graph, Vertex::new(source), Vertex::new(target)))?;
    count.map(|count| count.to_le_bytes()).map_err(cycle_error)
}

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct Endless(dag::Endless);

#[pymethods]
impl Endless {
    #[new]
    fn new(py: Python<'_>, rows: &Rows) -> PyResult<Self> {
        rows.with(py, |graph| Self(dag::endless(graph)))
    }

    fn mask(&self) -> PyResult<Array<bool>> {
        allocating(|| self.0.as_slice().into())
    }

    /// The lead-in and the cycle.
    fn walk(&self, py: Python<'_>, rows: &Rows, start: u32) -> PyResult<Option<(Array, Array)>> {
        rows.with(py, |graph| {
            let walk = self.0.walk(graph, Vertex::new(start))?;
            Some((vertices(walk.lead_in()), vertices(walk.cycle().vertices())))
        })
    }
}
