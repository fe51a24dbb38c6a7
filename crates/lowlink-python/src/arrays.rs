//! The library's lists as NumPy arrays.

use lowlink::{Edge, Vertex};
use numpy::{IntoPyArray, PyArray1};
use pyo3::prelude::*;

/// A vector that reaches Python as a NumPy array, without a copy.
pub(crate) struct Array<T = u32>(pub Vec<T>);

impl<'py, T: numpy::Element> IntoPyObject<'py> for Array<T> {
    type Target = PyArray1<T>;
    type Output = Bound<'py, PyArray1<T>>;
    type Error = std::convert::Infallible;

    fn into_pyobject(self, py: Python<'py>) -> Result<Self::Output, Self::Error> {
        Ok(self.0.into_pyarray(py))
    }
}

impl<T> FromIterator<T> for Array<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(lowlink::internal::collect(items.into_iter()))
    }
}

impl<T: Copy> From<&[T]> for Array<T> {
    fn from(items: &[T]) -> Self {
        items.iter().copied().collect()
    }
}

pub(crate) fn vertices(vertices: &[Vertex]) -> Array {
    vertices.iter().map(|vertex| vertex.get()).collect()
}

pub(crate) fn edges(edges: &[Edge]) -> Array {
    edges.iter().map(|edge| edge.get()).collect()
}

/// Lists of vertices: the size of each, and all their vertices in a row.
pub(crate) type FlatGroups = (Array, Array);

pub(crate) fn flat<'a>(groups: impl Iterator<Item = &'a [Vertex]> + Clone) -> FlatGroups {
    let sizes: Array = groups.clone().map(|group| group.len() as u32).collect();
    let mut vertices = lowlink::internal::with_capacity(sizes.0.iter().map(|&size| size as usize).sum());
    vertices.extend(groups.flatten().map(|vertex| vertex.get()));
    (sizes, Array(vertices))
}
