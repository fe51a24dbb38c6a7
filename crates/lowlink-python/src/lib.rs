//! The private extension module `lowlink._native`: vertex numbers and arrays in, arrays out.
//!
//! Names, checks of the caller's arguments and result classes are in `python/lowlink`, and the
//! signatures in `python/lowlink/_native.pyi`.

mod arrays;
mod changing;
mod columns;
mod components;
mod cuts;
mod draw;
mod explanation;
mod files;
mod graph;
mod maxsat;
mod named;
mod names;
mod paths;
mod reach;
mod run;
mod sat;
mod simplify;
mod sort;
mod spellings;
mod structure;
mod weights;

use std::ffi::OsString;
use std::panic;

use lowlink_cli::internal::{Allocator, own_the_process};
use pyo3::prelude::*;

/// It passes refusals on, unless [`main`] runs.
#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// What a Rust program exits with after a panic.
const PANIC_CODE: u8 = 101;

/// Runs the `lowlink` command, as all that this process does.
#[pyfunction]
fn main(py: Python<'_>, args: Vec<OsString>) -> u8 {
    drop(panic::take_hook());
    own_the_process();
    lowlink::internal::unwind_when_out_of_memory(false);
    py.detach(|| panic::catch_unwind(|| lowlink_cli::run(args)).unwrap_or(PANIC_CODE))
}

#[pymodule(gil_used = true)]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        changing::{Dag, IncrementalComponents},
        columns::{choose_columns, judge_lists, kind_column, names_the_ends},
        components::{Components, weak_components},
        cuts::{cut, cut_vertices},
        draw::{formula_svg, graph_svg},
        files::{FileNames, read_cnf, read_formula, read_graph},
        graph::Rows,
        main,
        maxsat::{Preferences, cheapest_model, repair},
        named::NamedGraph,
        names::Interner,
        paths::{longest_path, negative_cycle, shortest_path, shortest_paths},
        reach::{ReachIndex, SimpleCycles, reached, route, transitive_reduction},
        sat::{Model, Models, Solver},
        simplify::{Cnf, Simplified},
        sort::{sort_u32, sort_u64, sorting_order},
        spellings::two_spellings,
        structure::{CycleFound, Endless, count_paths, cycles, groups, order},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        crate::run::prepare();
        module.add("VERSION", env!("CARGO_PKG_VERSION"))
    }
}
