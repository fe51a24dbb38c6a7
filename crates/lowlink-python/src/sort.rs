//! The integer sorts, on arrays that the Python side made for the purpose.

use lowlink::sort::{Key, counting_sort_by_key, radix_sort_by_key, sort_by_key};
use numpy::{PyReadonlyArray1, PyReadwriteArray1};
use pyo3::prelude::*;

use crate::arrays::Array;
use crate::run::run;

fn sort<T: Copy + Send + Sync, K: Key>(items: &mut [T], key: impl Fn(&T) -> K + Sync, method: &str) {
    match method {
        "counting" => counting_sort_by_key(items, key),
        "radix" => radix_sort_by_key(items, key),
        _ => sort_by_key(items, key),
    }
}

#[pyfunction]
pub(crate) fn sort_u32(py: Python<'_>, mut keys: PyReadwriteArray1<'_, u32>, method: &str) -> PyResult<()> {
    let keys = keys.as_slice_mut()?;
    run(py, || sort(keys, |&key| key, method))
}

#[pyfunction]
pub(crate) fn sort_u64(py: Python<'_>, mut keys: PyReadwriteArray1<'_, u64>, method: &str) -> PyResult<()> {
    let keys = keys.as_slice_mut()?;
    run(py, || sort(keys, |&key| key, method))
}

/// The positions of the keys, in their stable order.
#[pyfunction]
pub(crate) fn sorting_order(
    py: Python<'_>,
    keys: PyReadonlyArray1<'_, u64>,
    method: &str,
) -> PyResult<Array<u64>> {
    let keys = keys.as_slice()?;
    run(py, || {
        let mut items: Vec<(u64, u64)> = lowlink::internal::collect(keys.iter().copied().zip(0..));
        sort(&mut items, |item| item.0, method);
        items.iter().map(|item| item.1).collect()
    })
}
