//! Answers with their names put back, as serde values and as text.
//!
//! The command, the Python package and the pictures of lowlink share this crate, and pin its exact version.
//! Nothing in it is a public API.
#![allow(missing_debug_implementations)]

#[doc(hidden)]
pub mod argument;
#[doc(hidden)]
pub mod explanation;
#[cfg(feature = "files")]
#[doc(hidden)]
pub mod graph;
#[cfg(feature = "files")]
#[doc(hidden)]
pub mod json;
#[cfg(feature = "files")]
#[doc(hidden)]
pub mod printer;
#[cfg(feature = "files")]
#[doc(hidden)]
pub mod sat;
#[doc(hidden)]
pub mod text;
