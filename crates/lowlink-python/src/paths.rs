//! Shortest paths, longest paths and negative cycles.

use lowlink::Vertex;
use lowlink::paths::{self, Algorithm, PathError};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;

use crate::arrays::{Array, edges, vertices};
use crate::graph::Rows;
use crate::reach::as_vertices;
use crate::run::{allocating, value_error};
use crate::structure::cycle_found;
use crate::weights::{Weights, WeightsArgument};

/// Evaluates `$body` with `$weights` as a vector of whichever type they have, and `$list` as the
/// function that readies such a vector for Python: NumPy has no 128-bit integers.
macro_rules! for_each_type {
    ($weights:ident, $list:pat, $body:expr) => {
        match $weights.copy()? {
            Weights::Integers($weights) => {
                let $list = Array::<i64>;
                $body
            }
            Weights::Floats($weights) => {
                let $list = Array::<f64>;
                $body
            }
            Weights::Wide($weights) => {
                let $list = std::convert::identity::<Vec<i128>>;
                $body
            }
        }
    };
}

fn parse(algorithm: &str) -> PyResult<Algorithm> {
    match algorithm {
        "auto" => Ok(Algorithm::Auto),
        "bellman-ford" => Ok(Algorithm::BellmanFord),
        "spfa" => Ok(Algorithm::Spfa),
        _ => Err(value_error("algorithm must be 'auto', 'bellman-ford' or 'spfa'")),
    }
}

fn path_error(error: PathError) -> PyErr {
    match error {
        PathError::NegativeCycle(cycle) | PathError::Cycle(cycle) => {
            cycle_found(cycle.vertices(), cycle.edges())
        }
        PathError::Overflow { .. } => PyOverflowError::new_err("a distance is too large for its type"),
        _ => value_error(error),
    }
}

/// The vertices in reach, the distance to each, and the last edge of the path to each (0 for the source).
#[pyfunction]
pub(crate) fn shortest_paths<'py>(
    py: Python<'py>,
    rows: &Rows,
    weights: WeightsArgument<'_>,
    source: u32,
    algorithm: &str,
) -> PyResult<Bound<'py, PyAny>> {
    let (source, algorithm) = (Vertex::new(source), parse(algorithm)?);
    for_each_type!(weights, list, {
        let found = rows.with(py, |graph| {
            let found = paths::shortest_paths_with(graph, &weights, source, algorithm)?;
            lowlink::internal::check_room::<(Vertex, i128)>(graph.vertex_count());
            let (reached, distances): (Vec<_>, Vec<_>) = found.distances().unzip();
            let last: Array = reached.iter().map(|&v| found.last_edge(v).map_or(0, |e| e.get())).collect();
            Ok((vertices(&reached), list(distances), last))
        })?;
        found.map_err(path_error)?.into_bound_py_any(py)
    })
}

/// The path's vertices and its weight.
#[pyfunction]
pub(crate) fn shortest_path<'py>(
    py: Python<'py>,
    rows: &Rows,
    weights: WeightsArgument<'_>,
    source: u32,
    target: u32,
    algorithm: &str,
) -> PyResult<Bound<'py, PyAny>> {
    let (source, target, algorithm) = (Vertex::new(source), Vertex::new(target), parse(algorithm)?);
    for_each_type!(weights, _, {
        let found =
            rows.with(py, |graph| paths::shortest_path_with(graph, &weights, source, target, algorithm))?;
        let found = found.map_err(path_error)?;
        allocating(|| found.map(|path| (vertices(path.vertices()), path.weight())))?.into_bound_py_any(py)
    })
}

/// The path's vertices and its weight. Where sources or targets are not given, any vertex is one.
#[pyfunction]
pub(crate) fn longest_path<'py>(
    py: Python<'py>,
    rows: &Rows,
    weights: WeightsArgument<'_>,
    sources: Option<Vec<u32>>,
    targets: Option<Vec<u32>>,
) -> PyResult<Bound<'py, PyAny>> {
    for_each_type!(weights, _, {
        let found = rows.with(py, |graph| {
            let all = || (0..graph.vertex_count() as u32).collect();
            let [sources, targets] = [sources, targets].map(|ends| as_vertices(ends.unwrap_or_else(all)));
            let found = paths::longest_path_between(graph, &weights, sources, targets)?;
            Ok(found.map(|path| (vertices(path.vertices()), path.weight())))
        })?;
        found.map_err(path_error)?.into_bound_py_any(py)
    })
}

/// The cycle's vertices and its edges.
#[pyfunction]
pub(crate) fn negative_cycle(
    py: Python<'_>,
    rows: &Rows,
    weights: WeightsArgument<'_>,
    algorithm: &str,
) -> PyResult<Option<(Array, Array)>> {
    let algorithm = parse(algorithm)?;
    let found = for_each_type!(
        weights,
        _,
        rows.with(py, |graph| paths::negative_cycle_with(graph, &weights, algorithm))?
    );
    let found = found.map_err(path_error)?;
    allocating(|| found.map(|cycle| (vertices(cycle.vertices()), edges(cycle.edges()))))
}
