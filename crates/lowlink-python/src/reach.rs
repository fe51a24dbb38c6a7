//! Reachability, the transitive reduction, and every simple cycle.

use lowlink::{Vertex, cycles, reach};
use pyo3::prelude::*;

use crate::arrays::{Array, FlatGroups, edges, vertices};
use crate::graph::Rows;
use crate::run::run;

pub(crate) fn as_vertices(numbers: Vec<u32>) -> impl Iterator<Item = Vertex> {
    numbers.into_iter().map(Vertex::new)
}

#[pyfunction]
pub(crate) fn reached(py: Python<'_>, rows: &Rows, starts: Vec<u32>, backwards: bool) -> PyResult<Array> {
    let search = if backwards { reach::ancestors } else { reach::descendants };
    rows.with(py, |graph| vertices(&search(graph, as_vertices(starts))))
}

#[pyfunction]
pub(crate) fn route(
    py: Python<'_>,
    rows: &Rows,
    sources: Vec<u32>,
    targets: Vec<u32>,
) -> PyResult<Option<Array>> {
    rows.with(py, |graph| {
        reach::route(graph, as_vertices(sources), as_vertices(targets))
            .map(|route| vertices(route.vertices()))
    })
}

/// The rows, and what each edge was before.
#[pyfunction]
pub(crate) fn transitive_reduction(py: Python<'_>, rows: &Rows) -> PyResult<(Rows, Array)> {
    rows.with(py, |graph| {
        let reduced = reach::transitive_reduction(graph);
        let kept = edges(reduced.original_edges());
        (reduced.into_graph().into(), kept)
    })
}

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct ReachIndex(reach::Index);

#[pymethods]
impl ReachIndex {
    #[new]
    fn new(py: Python<'_>, rows: &Rows) -> PyResult<Self> {
        rows.with(py, |graph| Self(reach::Index::new(graph)))
    }

    /// Keeps the GIL, since giving it up takes longer than most answers.
    fn reaches(&self, source: u32, target: u32) -> bool {
        self.0.reaches(Vertex::new(source), Vertex::new(target))
    }

    fn reaches_each(&self, py: Python<'_>, pairs: Vec<(u32, u32)>) -> PyResult<Array<bool>> {
        let answer = |&(source, target): &(u32, u32)| {
            lowlink::internal::checkpoint();
            self.reaches(source, target)
        };
        run(py, || pairs.iter().map(answer).collect())
    }
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct SimpleCycles(cycles::SimpleCycles);

#[pymethods]
impl SimpleCycles {
    #[new]
    fn new(py: Python<'_>, rows: &Rows, max_length: Option<usize>) -> PyResult<Self> {
        rows.with(py, |graph| Self(cycles::simple_cycles(graph, max_length)))
    }

    /// The next cycles, until they hold `size` vertices. After an exception it must not be called again.
    fn take(&mut self, py: Python<'_>, size: usize) -> PyResult<FlatGroups> {
        run(py, || {
            let (mut lengths, mut all) = (Vec::new(), Vec::new());
            while all.len() < size
                && let Some(cycle) = self.0.next_cycle()
            {
                lengths.push(cycle.len() as u32);
                all.extend(cycle.iter().map(|vertex| vertex.get()));
            }
            (Array(lengths), Array(all))
        })
    }
}
