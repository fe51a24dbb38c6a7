//! Cyclic components, their cuts, and what a baseline says of them.

pub mod baseline;
pub mod json;
pub mod text;
