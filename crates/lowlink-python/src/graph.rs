//! A graph's rows, owned or borrowed from NumPy.

use lowlink::{Graph, GraphError};
use numpy::{PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::prelude::*;

use crate::arrays::Array;
use crate::run::{run, run_or, value_error};

enum Store {
    Owned(Graph<'static>),
    /// The caller's memory, which can change between calls, and so is checked at each.
    Borrowed {
        offsets: Py<PyArray1<u32>>,
        targets: Py<PyArray1<u32>>,
    },
}

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct Rows(Store);

impl From<Graph<'static>> for Rows {
    fn from(graph: Graph<'static>) -> Self {
        Self(Store::Owned(graph))
    }
}

fn malformed(cause: GraphError) -> PyErr {
    value_error(format_args!("malformed CSR matrix: {cause}"))
}

/// The library indexes nothing unchecked, so rows that change under it make it panic or answer wrongly.
/// A panic cannot tell that from a fault of our own, so its message is kept.
fn changed(message: &str) -> PyErr {
    value_error(format_args!(
        "lowlink failed on a matrix that it reads in place: {message}. Unless the matrix changed meanwhile, \
         this is an internal error"
    ))
}

impl Rows {
    /// Runs `work` on the graph, without the GIL.
    pub(crate) fn with<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Graph<'_>) -> T + Send,
    ) -> PyResult<T> {
        match &self.0 {
            Store::Owned(graph) => run(py, || work(graph)),
            Store::Borrowed { offsets, targets } => {
                let (offsets, targets) = (offsets.bind(py).try_readonly()?, targets.bind(py).try_readonly()?);
                let (offsets, targets) = (offsets.as_slice()?, targets.as_slice()?);
                let checked = || Graph::from_rows(offsets, targets).map(|graph| work(&graph));
                run_or(py, checked, changed)?.map_err(malformed)
            }
        }
    }
}

#[pymethods]
impl Rows {
    #[staticmethod]
    fn borrow(offsets: Py<PyArray1<u32>>, targets: Py<PyArray1<u32>>) -> Self {
        Self(Store::Borrowed { offsets, targets })
    }

    /// From each edge's source and target in turn. With `numbered`, also each edge's place in the input.
    #[staticmethod]
    fn from_edges(
        py: Python<'_>,
        vertex_count: usize,
        ends: PyReadonlyArray1<'_, u32>,
        numbered: bool,
    ) -> PyResult<(Self, Array)> {
        let (edges, _) = ends.as_slice()?.as_chunks::<2>();
        let built = run(py, || {
            if numbered {
                let edges = edges.iter().enumerate().map(|(place, edge)| (edge[0], edge[1], place as u32));
                return Graph::from_weighted_edges(vertex_count, edges);
            }
            Graph::from_edges(vertex_count, edges.iter().map(|&edge| edge.into()))
                .map(|graph| (graph, vec![]))
        })?;
        built.map(|(graph, places)| (graph.into(), Array(places))).map_err(value_error)
    }

    /// A private copy, checked after it is taken.
    fn copy(&self, py: Python<'_>) -> PyResult<Self> {
        let (offsets, targets) = self.arrays(py)?;
        let graph = run(py, || {
            lowlink::internal::check_room::<u32>(offsets.0.len() + targets.0.len());
            Graph::from_rows(&offsets.0, &targets.0).map(Graph::into_owned)
        })?;
        graph.map(Self::from).map_err(malformed)
    }

    fn arrays(&self, py: Python<'_>) -> PyResult<(Array, Array)> {
        self.with(py, |graph| (graph.offsets().into(), graph.targets().into()))
    }
}
