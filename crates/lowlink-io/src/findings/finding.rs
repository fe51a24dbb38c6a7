//! What a report holds, whatever its format.

use lowlink::Edge;

use crate::GraphFile;

/// What was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// A cycle.
    Cycle,
    /// An edge on a cycle that the baseline lacks.
    NewCycle,
    /// An edge to cut.
    Cut,
    /// A path that is forbidden.
    ForbiddenPath,
    /// A path that was asked for. It alone is a notice, not an error.
    Path,
}

impl Rule {
    /// Its identifier, its title, and what it means.
    pub(super) fn words(self) -> [&'static str; 3] {
        match self {
            Self::Cycle => ["cycle", "Circular dependency", "This dependency lies on a cycle."],
            Self::NewCycle => [
                "new-cycle",
                "New circular dependency",
                "This dependency lies on a cycle, and the baseline does not list it.",
            ],
            Self::Cut => {
                ["cut", "Dependency to cut", "Removing all the dependencies marked so ends the cycles."]
            }
            Self::ForbiddenPath => {
                ["forbidden-path", "Forbidden dependency", "This dependency leads where none may lead."]
            }
            Self::Path => ["path", "Dependency path", "This dependency starts a path that was asked for."],
        }
    }
}

/// An edge, as a place in the source code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The name of the edge's source, which is taken for the path of a file.
    pub source: String,
    /// The name of its target.
    pub target: String,
    /// The line in that file, from 1.
    pub line: Option<u32>,
}

impl Place {
    /// The place of `edge`, by the names and the direction that it has in the file, with its
    /// [source line](GraphFile::source_line). O(log V + the length of the names).
    ///
    /// # Panics
    ///
    /// If the graph has no such edge.
    pub fn of_edge(file: &GraphFile, edge: Edge) -> Self {
        let (file, edge) = (file.ungrouped(), file.ungrouped_edge(edge));
        let [source, target] = file.written_ends(edge).map(|end| file.names().get(end).into_owned());
        Self { source, target, line: file.source_line(edge) }
    }

    pub(super) fn path(&self, root: &str) -> String {
        if self.source.starts_with('/') {
            return self.source.clone();
        }
        let mut folders: Vec<_> = root.split('/').filter(|part| !matches!(*part, "" | ".")).collect();
        let mut name = self.source.trim_start_matches("./");
        while let Some(rest) = name.strip_prefix("../")
            && folders.pop_if(|last| *last != "..").is_some()
        {
            name = rest;
        }
        folders.push(name);
        format!("{}{}", if root.starts_with('/') { "/" } else { "" }, folders.join("/"))
    }
}

/// One annotation or result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What kind it is.
    pub rule: Rule,
    /// Where it is shown.
    pub place: Place,
    /// Plain text, which the writers escape.
    pub message: String,
    /// Further edges of the cycle or path. Only SARIF has room for them.
    pub related: Vec<Place>,
}

impl Finding {
    /// A finding with no related places. O(1).
    pub fn new(rule: Rule, place: Place, message: impl Into<String>) -> Self {
        Self { rule, place, message: message.into(), related: Vec::new() }
    }
}
