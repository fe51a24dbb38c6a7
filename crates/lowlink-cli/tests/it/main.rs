//! Tests that run the real binary.

mod cluster;
mod count;
mod docs;
mod draw;
#[cfg(target_os = "linux")]
mod faults;
mod frame;
mod inspect;
mod maxsat;
mod paths;
mod rewriting;
mod sat;
mod sat_model;
mod scc;
mod simplify;
mod structure;
mod support;
mod untangle;
