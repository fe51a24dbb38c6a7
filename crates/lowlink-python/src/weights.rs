//! The weights of edges, as Python passes them.

use numpy::{Element, PyArrayMethods, PyReadonlyArray1, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::run::allocating;

#[derive(FromPyObject)]
pub(crate) enum WeightsArgument<'py> {
    Integers(PyReadonlyArray1<'py, i64>),
    Floats(PyReadonlyArray1<'py, f64>),
    Wide(Vec<i128>),
}

pub(crate) enum Weights {
    Integers(Vec<i64>),
    Floats(Vec<f64>),
    Wide(Vec<i128>),
}

impl WeightsArgument<'_> {
    pub(crate) fn copy(self) -> PyResult<Weights> {
        Ok(match self {
            Self::Integers(weights) => Weights::Integers(copy(&weights)?),
            Self::Floats(weights) => Weights::Floats(copy(&weights)?),
            Self::Wide(weights) => Weights::Wide(weights),
        })
    }
}

fn copy<T: Element>(weights: &PyReadonlyArray1<'_, T>) -> PyResult<Vec<T>> {
    allocating(|| lowlink::internal::check_room::<T>(weights.len()))?;
    Ok(weights.to_vec()?)
}
