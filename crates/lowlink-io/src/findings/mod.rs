//! Findings for CI, as GitHub annotations or SARIF, each placed at the file that does the importing.
//!
//! ```
//! use lowlink::Edge;
//! use lowlink_io::findings::{Finding, Place, Rule, write_github};
//! use lowlink_io::{ReadOptions, Source, read_graph};
//!
//! let mut options = ReadOptions::default();
//! (options.places, options.source_lines) = (true, true);
//! let file = read_graph(Source::from_bytes("deps.csv", "from,to,line\ndb.js,ui.js,7\n"), &options)?;
//! let finding = Finding::new(Rule::ForbiddenPath, Place::of_edge(&file, Edge::new(0)), "db needs ui");
//! let mut text = Vec::new();
//! write_github(&mut text, &[finding], "src")?;
//! assert_eq!(text, b"::error file=src/db.js,line=7,title=Forbidden dependency::db needs ui\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod finding;
mod github;
mod sarif;

pub use finding::{Finding, Place, Rule};
pub use github::write_github;
pub use sarif::write_sarif;
