//! Patterns for vertices and for edges.

use std::fmt;
use std::str::FromStr;

use lowlink::{Edge, Vertex};

use super::glob::Glob;
use crate::diagnostic::DiagnosticKind;
use crate::{Error, GraphFile, Names};

/// A name or a glob. A text that is a vertex's exact name means that vertex alone.
///
/// | Glob | Matches |
/// |---|---|
/// | `*` | any text without a `/` |
/// | `**` | any text; `**/` also matches no folder at all |
/// | `?`, `[a-z]`, `[!a]` | one character other than `/` |
/// | `{js,ts}` | one of the choices |
///
/// Brackets and braces also match themselves, so `app/[id]/**` needs no escapes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "glob")]
pub struct Pattern {
    text: String,
    glob: Glob,
}

impl Pattern {
    /// Every text is a pattern. O(length), unless it has many brackets that are never closed.
    pub fn new(text: &str) -> Self {
        Self { text: text.into(), glob: Glob::new(text) }
    }

    /// The vertices that it matches, ascending. O(its length · all the names' text).
    ///
    /// In a [grouped](GraphFile::is_grouped) graph these are the groups that hold a match. Only if no name in
    /// the file matches are the names of the groups tried.
    pub fn find(&self, file: &GraphFile) -> Vec<Vertex> {
        let matches = self.among(file.ungrouped().names());
        if matches.is_empty() && file.is_grouped() {
            return self.among(file.names());
        }
        let mut groups: Vec<_> = matches.into_iter().filter_map(|vertex| file.group_of(vertex)).collect();
        groups.sort_unstable();
        groups.dedup();
        groups
    }

    /// The vertices that it matches by these names, ascending.
    #[doc(hidden)]
    pub fn among(&self, names: &Names) -> Vec<Vertex> {
        match names.find(&self.text) {
            Some(vertex) => vec![vertex],
            None if self.glob.is_plain() => Vec::new(),
            None => {
                let all = names.iter().zip((0..).map(Vertex::new));
                all.filter(|(name, _)| self.glob.matches(name)).map(|(_, vertex)| vertex).collect()
            }
        }
    }

    /// For each vertex of the ungrouped graph, whether it matches, or else its group does.
    fn marks(&self, file: &GraphFile) -> Vec<bool> {
        let ungrouped = file.ungrouped();
        let matches = self.among(ungrouped.names());
        let mut marks = vec![false; ungrouped.names().len()];
        matches.iter().for_each(|vertex| marks[vertex.index()] = true);
        if matches.is_empty() && file.is_grouped() {
            let groups = self.among(file.names());
            for vertex in ungrouped.graph().vertices() {
                marks[vertex.index()] =
                    file.group_of(vertex).is_some_and(|group| groups.binary_search(&group).is_ok());
            }
        }
        marks
    }
}

impl From<&str> for Pattern {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(f)
    }
}

/// The edges from what one [`Pattern`] matches to what another does. Parses from `PATTERN -> PATTERN`, where
/// the blanks are optional.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgePattern {
    source: Pattern,
    target: Pattern,
}

impl EdgePattern {
    /// The edges from `source` to `target`. O(1).
    pub fn new(source: Pattern, target: Pattern) -> Self {
        Self { source, target }
    }

    /// The patterns of the source and the target. O(1).
    pub fn ends(&self) -> [&Pattern; 2] {
        [&self.source, &self.target]
    }

    /// The edges that it matches, ascending. O(V + E), and the cost of [`Pattern::find`].
    ///
    /// An edge is matched as the file has it: before any [reversal](crate::ReadOptions::reverse), and by the
    /// names of its ends before any grouping.
    pub fn find(&self, file: &GraphFile) -> Vec<Edge> {
        let mut ends = self.ends().map(|end| end.marks(file));
        if file.provenance.is_reversed {
            ends.reverse();
        }
        let is_match =
            |(source, target): (Vertex, Vertex)| ends[0][source.index()] && ends[1][target.index()];
        let matches: Vec<_> = file.ungrouped().graph().edges().map(is_match).collect();
        let edges = (0..file.graph().edge_count() as u32).map(Edge::new);
        edges.filter(|&edge| matches[file.ungrouped_edge(edge).index()]).collect()
    }
}

impl FromStr for EdgePattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // Blanks tell the arrow from one inside a name, such as `operator->`.
        let ends = text.split_once(" -> ").or_else(|| text.split_once("->"));
        match ends.map(|(source, target)| [source.trim(), target.trim()]) {
            Some(ends) if !ends.contains(&"") => Ok(Self::new(ends[0].into(), ends[1].into())),
            _ => Err(Error::new("expected PATTERN -> PATTERN, in quotes for a shell; ** matches every name")
                .with_kind(DiagnosticKind::Options)
                .in_file(text)),
        }
    }
}

impl fmt::Display for EdgePattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} -> {}", self.source, self.target)
    }
}
