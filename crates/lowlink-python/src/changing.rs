//! Graphs that change. One change keeps the GIL, since giving it up takes longer than most.

use lowlink::{Vertex, dag, scc};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::arrays::{Array, FlatGroups, flat};
use crate::graph::Rows;
use crate::run::{allocating, run};
use crate::structure::cycle_error;

fn numbers(vertices: impl Iterator<Item = Vertex>) -> PyResult<Vec<u32>> {
    allocating(|| vertices.map(Vertex::get).collect())
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct Dag(dag::Dag);

#[pymethods]
impl Dag {
    #[new]
    fn new(py: Python<'_>, rows: &Rows) -> PyResult<Self> {
        rows.with(py, |graph| dag::Dag::try_from(graph))?.map(Self).map_err(cycle_error)
    }

    fn edge_count(&self) -> usize {
        self.0.edge_count()
    }

    fn add_vertex(&mut self) -> PyResult<u32> {
        allocating(|| self.0.add_vertex().get())
    }

    fn remove_vertex(&mut self, vertex: u32) -> PyResult<()> {
        allocating(|| self.0.remove_vertex(vertex.into()))
    }

    /// The cycle that the edge would close, if it was refused.
    fn add_edge(&mut self, source: u32, target: u32) -> PyResult<Option<Vec<u32>>> {
        let refusal = allocating(|| self.0.add_edge(source.into(), target.into()).err())?;
        refusal.map(|refusal| numbers(refusal.cycle().iter().copied())).transpose()
    }

    fn remove_edge(&mut self, source: u32, target: u32) -> PyResult<bool> {
        allocating(|| self.0.remove_edge(source.into(), target.into()))
    }

    fn has_edge(&self, source: u32, target: u32) -> bool {
        self.0.contains_edge(source.into(), target.into())
    }

    fn precedes(&self, first: u32, second: u32) -> PyResult<bool> {
        allocating(|| self.0.precedes(first.into(), second.into()))
    }

    fn successors(&self, vertex: u32) -> PyResult<Vec<u32>> {
        numbers(allocating(|| self.0.successors(vertex.into()))?)
    }

    fn predecessors(&self, vertex: u32) -> PyResult<Vec<u32>> {
        numbers(allocating(|| self.0.predecessors(vertex.into()))?)
    }

    fn order(&self) -> PyResult<Vec<u32>> {
        numbers(self.0.order())
    }
}

#[pyclass(module = "lowlink._native")]
pub(crate) struct IncrementalComponents(scc::IncrementalComponents);

#[pymethods]
impl IncrementalComponents {
    #[new]
    fn new(py: Python<'_>, rows: &Rows) -> PyResult<Self> {
        rows.with(py, |graph| Self(graph.into()))
    }

    fn count(&self) -> usize {
        self.0.count()
    }

    fn add_vertex(&mut self) -> PyResult<u32> {
        allocating(|| self.0.add_vertex().get())
    }

    fn add_edge(&mut self, source: u32, target: u32) -> PyResult<bool> {
        allocating(|| self.0.add_edge(source.into(), target.into()))
    }

    /// From each edge's source and target in turn.
    fn add_edges(&mut self, py: Python<'_>, ends: PyReadonlyArray1<'_, u32>) -> PyResult<()> {
        let (edges, _) = ends.as_slice()?.as_chunks::<2>();
        run(py, || self.0.add_edges(edges.iter().map(|edge| edge.map(Vertex::new).into())))
    }

    fn same(&self, a: u32, b: u32) -> PyResult<bool> {
        allocating(|| self.0.same(a.into(), b.into()))
    }

    fn members(&self, vertex: u32) -> PyResult<Vec<u32>> {
        numbers(allocating(|| self.0.members(vertex.into()))?)
    }

    fn order(&self, py: Python<'_>) -> PyResult<FlatGroups> {
        run(py, || flat(self.0.components().members().iter()))
    }

    /// The source and target of each edge between components, by their places in `order`.
    fn edges_between(&self, py: Python<'_>) -> PyResult<Array> {
        run(py, || {
            self.0.condensation().edges().flat_map(|(source, target)| [source.get(), target.get()]).collect()
        })
    }
}
