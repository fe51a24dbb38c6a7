//! What each fuzz target checks, beyond the absence of panics, hangs and runaway memory.

mod algorithms;
mod changing;
mod formulas;
mod readers;
mod round_trip;

pub use algorithms::{sat, scc};
pub use changing::changing;
pub use formulas::{count, simplify};
pub use readers::{baseline, formula, graph, source};
pub use round_trip::round_trip;
