//! Graph and formula file formats for lowlink.
//!
//! ```
//! use lowlink_io::{ReadOptions, Source, read_graph};
//!
//! let source = Source::from_bytes("deps.csv", "from,to\napp,lib\nlib,app\n");
//! let file = read_graph(source, &ReadOptions::default())?;
//! let app = file.names().find("app").unwrap();
//! assert_eq!(file.names().get(file.graph().successors(app)[0]), "lib");
//! # Ok::<(), lowlink_io::Error>(())
//! ```

mod advice;
pub mod baseline;
mod blocks;
mod builder;
mod clip;
mod cnf;
mod cnf_file;
#[doc(hidden)]
pub mod columns;
mod detect;
mod diagnostic;
mod documents;
pub mod findings;
mod foreign;
mod format;
mod formula_file;
mod graph_file;
mod kinds;
mod lines;
mod names;
mod options;
mod ordered;
#[doc(hidden)]
pub mod packages;
#[cfg_attr(not(feature = "parquet"), path = "parquet/absent.rs")]
mod parquet;
pub mod proof;
mod provenance;
#[doc(hidden)]
pub mod raw_pairs;
mod read;
mod reading;
#[doc(hidden)]
pub mod rules;
mod scan;
pub mod select;
#[doc(hidden)]
pub mod share;
mod sink;
mod soft_weight;
mod source;
#[doc(hidden)]
pub mod spellings;
mod table;
mod transform;
mod weights;
pub mod write;

pub use advice::{Advice, Term};
pub use builder::GraphBuilder;
pub use cnf_file::{CnfFile, write_dimacs};
pub use diagnostic::{Diagnostic, DiagnosticKind, Error, Warning};
pub use format::{Format, UnknownFormat};
pub use formula_file::FormulaFile;
pub use graph_file::GraphFile;
pub use names::{MAX_NAME_BYTES, Names, natural_order};
pub use options::{Column, Columns, Progress, ReadOptions};
#[doc(hidden)]
pub use parquet::panic_is_expected;
pub use read::{Contents, read_any, read_cnf, read_formula, read_graph};
#[doc(hidden)]
pub use reading::Reading;
pub use source::Source;
pub use weights::{Decimal, WeightUnits, Weights};
