//! Choosing vertices and edges by name, and merging vertices into groups.
//!
//! ```
//! use lowlink_io::select::{Pattern, Selection};
//! use lowlink_io::{ReadOptions, Source, read_graph};
//!
//! let imports = "ui/form.js db/user.js\ndb/log.js ui/alert.js\ntest/all.js ui/form.js\n";
//! let files = read_graph(Source::from_bytes("imports", imports), &ReadOptions::default())?;
//!
//! let mut selection = Selection::default();
//! selection.exclude.push(Pattern::new("test/**"));
//! selection.group = std::num::NonZeroUsize::new(1);
//! let (folders, _unmatched) = selection.apply(&files)?;
//! assert!(folders.names().iter().eq(["db", "ui"]));
//! assert_eq!(lowlink::cycles::find(folders.graph()).len(), 1);
//! # Ok::<(), lowlink_io::Error>(())
//! ```

mod glob;
mod groups;
mod pattern;
mod selection;

pub use pattern::{EdgePattern, Pattern};
pub use selection::{Selection, Unmatched};
