//! A slice seen as arrays, as `slice::as_chunks` does from Rust 1.88 on.

use bytemuck::Pod;

/// Leaves out the last items if they do not fill an array.
#[inline]
pub(crate) fn arrays<const N: usize, T: Pod>(items: &[T]) -> &[[T; N]] {
    bytemuck::cast_slice(&items[..items.len() / N * N])
}
