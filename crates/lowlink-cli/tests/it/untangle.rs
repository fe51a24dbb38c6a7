//! Choosing, grouping and asking.

mod questions;
mod reports;
mod selection;

/// No file lies on a cycle, but `db` and `ui` need each other.
const APP: &str = "\
ui/a.js db/x.js
ui/b.js db/x.js
db/y.js ui/c.js
ui/a.js ui/b.js
test/t.js ui/a.js
db/x.js log.js
";
