//! Strongly connected components across machines, on timely dataflow.
//!
//! Every process calls [`components`] with the same hosts, inputs and options, and its own number:
//!
//! ```no_run
//! use lowlink_cluster::{Options, Process, components};
//!
//! let process = Process::from_hosts_file("hosts.txt", 0)?;
//! let summary = components(process, &["edges.txt".into()], &Options::default(), |_| {})?;
//! println!("{} components", summary.component_count());
//! # Ok::<(), lowlink_cluster::Error>(())
//! ```
//!
//! The links between the processes have no authentication and no encryption: use a trusted network.

mod error;
mod ledger;
mod load;
mod net;
mod options;
mod parts;
mod process;
mod progress;
mod report;
mod run;
mod schedule;
mod shard;
mod steps;
mod store;
mod tally;
#[cfg(test)]
mod tests;

pub use error::Error;
pub use options::Options;
pub use process::Process;
pub use report::{Event, Step, Summary};
pub use run::components;
