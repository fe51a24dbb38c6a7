//! Strongly connected components and 2-SAT, fast, with evidence for every answer.
//!
//! ```
//! use lowlink::sat::Formula;
//!
//! let mut formula = Formula::new();
//! let [a, b] = formula.new_lits();
//! formula.extend([[a, b], [!a, b], [!a, !b]]);
//! let model = formula.solve()?;
//! assert!(model[b] && !model[a]);
//! # Ok::<(), lowlink::sat::Unsatisfiable>(())
//! ```
//!
//! ```
//! use lowlink::{Graph, scc};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 1), (2, 3)])?;
//! assert_eq!(scc::components(&graph).labels(), [0, 1, 1, 2]);
//! # Ok::<(), lowlink::GraphError>(())
//! ```
//!
//! | Module | Answers |
//! |---|---|
//! | [`scc`] | Which vertices can all reach each other (strongly connected components)? |
//! | [`cycles`] | Where is a cycle (a circular dependency), and which edges should go (a feedback arc set)? |
//! | [`dag`] | In what order can things run (topological sort)? How many paths are there? Can a walk go on for ever? |
//! | [`reach`] | What does this lead to, and why? Which edges do the others imply? |
//! | [`paths`] | How far is it, if weights can be negative (Bellman-Ford)? What is the critical path? |
//! | [`sat`] | Can these either-or constraints all hold? If not, why (an unsat core)? |
//! | [`sort`] | Integer keys, sorted in linear time |
//!
//! For graphs that change there are [`dag::Dag`] and [`scc::IncrementalComponents`]. [`interruptible`] cancels a
//! long call.
//!
//! | Feature | Adds |
//! |---|---|
//! | `petgraph` | `lowlink::petgraph`: components, cycles, cuts, orders and the reduction of that crate's graphs |
//! | `serde` | `Serialize` for answers, with a key for each of their accessors. `Deserialize` too for [`Graph`], [`Groups`], [`scc::Components`], [`sat::Model`] and the index types. Literals and variables are written as in DIMACS, from 1, and every other index from 0. Numbers of any size are strings |
//!
//! Large inputs run on the current [rayon](https://docs.rs/rayon) pool, and no result depends on the number
//! of threads. Nothing recurses on the input's depth. In costs, a graph has V vertices and E edges.

// First, because its `vec!` serves the modules after it.
#[macro_use]
mod memory;

mod arrays;
mod bits;
pub mod cycles;
pub mod dag;
mod float;
mod graph;
mod groups;
mod hitting;
mod interrupt;
mod order_keeper;
mod parallel;
pub mod paths;
#[cfg(feature = "petgraph")]
pub mod petgraph;
pub mod reach;
pub mod sat;
pub mod scc;
#[cfg(feature = "serde")]
mod serde;
pub mod sort;
#[cfg(test)]
mod testing;
mod tuning;
mod work;

pub use graph::{Edge, Graph, GraphError, Quotient, Subgraph, Vertex};
pub use groups::{Groups, GroupsIter};
pub use interrupt::{Interrupted, interruptible};

/// Shared with the other lowlink crates, which pin this one's exact version. Not part of the API.
#[doc(hidden)]
pub mod internal {
    pub use crate::cycles::cut::quick_cut;
    pub use crate::graph::build::graph_from_blocks;
    pub use crate::interrupt::checkpoint;
    pub use crate::memory::{
        OutOfMemory, advise_huge_pages, check_room, collect, prefetch, release, reserve,
        unwind_when_out_of_memory, with_capacity, zeroed,
    };
    pub use crate::reach::relatives::{Relatives, relatives};
    pub use crate::reach::route::Routes;
    pub use crate::scc::kosaraju::kosaraju_steps;
    pub use crate::scc::steps::Step;
    pub use crate::scc::tarjan::tarjan_steps;
}
