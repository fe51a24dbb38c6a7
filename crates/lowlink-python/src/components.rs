//! Strongly connected components.

use lowlink::scc::{self, Algorithm};
use numpy::ndarray::ArrayView1;
use numpy::{PyArray1, PyArrayMethods};
use pyo3::prelude::*;

use crate::arrays::{Array, FlatGroups, flat};
use crate::graph::Rows;
use crate::run::{run, value_error};

#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct Components(scc::Components);

#[pymethods]
impl Components {
    #[new]
    fn new(py: Python<'_>, rows: &Rows, algorithm: &str) -> PyResult<Self> {
        let algorithm = match algorithm {
            "auto" => Algorithm::Auto,
            "tarjan" => Algorithm::Tarjan,
            "kosaraju" => Algorithm::Kosaraju,
            _ => return Err(value_error("algorithm must be 'auto', 'tarjan' or 'kosaraju'")),
        };
        rows.with(py, |graph| Self(scc::components_with(graph, algorithm)))
    }

    fn count(&self) -> usize {
        self.0.count()
    }

    /// A read-only view.
    #[allow(unsafe_code)]
    fn labels<'py>(this: &Bound<'py, Self>) -> Bound<'py, PyArray1<u32>> {
        let labels = ArrayView1::from(this.get().0.labels());
        // SAFETY: the array keeps `this` alive, and a frozen class never moves or frees its labels.
        let array = unsafe { PyArray1::borrow_from_array(&labels, this.clone().into_any()) };
        array.readwrite().make_nonwriteable();
        array
    }

    fn sizes(&self, py: Python<'_>) -> PyResult<Array> {
        run(py, || Array(self.0.sizes()))
    }

    fn members(&self, py: Python<'_>) -> PyResult<FlatGroups> {
        run(py, || flat(self.0.members().iter()))
    }

    /// The graph and its number of edges.
    fn condensation(&self, py: Python<'_>, rows: &Rows) -> PyResult<(Rows, usize)> {
        let condensed = rows.with(py, |graph| self.0.condensation(graph))?;
        let edge_count = condensed.edge_count();
        Ok((condensed.into(), edge_count))
    }
}

/// The number of weak components, and each vertex's label.
#[pyfunction]
pub(crate) fn weak_components(py: Python<'_>, rows: &Rows) -> PyResult<(usize, Array)> {
    rows.with(py, lowlink::scc::weak_components).map(|found| (found.count(), Array(found.into_labels())))
}
