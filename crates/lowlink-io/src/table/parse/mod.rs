//! Turning every row of a table into edges.

mod batch;
pub(super) mod carry;
pub(super) mod edges;
mod irregular;
pub(super) mod matrix;
pub(super) mod rows;
pub(super) mod sif;
pub(crate) mod tsort;
mod walk;
