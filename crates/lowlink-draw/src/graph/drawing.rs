//! A graph to draw, and what to call its parts.

use std::fmt;

use lowlink::{Edge, Graph, Vertex};

use crate::text;

/// A graph to draw, with what to call its parts. See the [crate] for an example.
///
/// Names are only asked for where they are shown, and always stay text.
#[must_use]
pub struct GraphDrawing<'a> {
    pub(super) graph: &'a Graph<'a>,
    pub(super) title: String,
    pub(super) name: Box<dyn Fn(Vertex) -> String + 'a>,
    pub(super) label: Box<dyn Fn(Vertex) -> Option<String> + 'a>,
    pub(super) line: Box<dyn Fn(Edge) -> Option<u64> + 'a>,
}

impl<'a> GraphDrawing<'a> {
    /// A drawing with no title, whose vertices go by their numbers. O(1).
    pub fn new(graph: &'a Graph<'_>) -> Self {
        Self {
            graph,
            title: String::new(),
            name: Box::new(|vertex| vertex.get().to_string()),
            label: Box::new(|_| None),
            line: Box::new(|_| None),
        }
    }

    /// Sets the heading, such as the name of the file.
    pub fn title(self, title: &str) -> Self {
        Self { title: text::name(title), ..self }
    }

    /// Sets the name of each vertex.
    pub fn names(self, name: impl Fn(Vertex) -> String + 'a) -> Self {
        Self { name: Box::new(name), ..self }
    }

    /// Sets what to write in a vertex in place of its name. A label may have several lines.
    pub fn labels(self, label: impl Fn(Vertex) -> Option<String> + 'a) -> Self {
        Self { label: Box::new(label), ..self }
    }

    /// Sets the line of the file on which each edge stands.
    pub fn lines(self, line: impl Fn(Edge) -> Option<u64> + 'a) -> Self {
        Self { line: Box::new(line), ..self }
    }

    /// The name, with the label if that says something else.
    pub(super) fn full_name(&self, vertex: Vertex) -> String {
        let name = (self.name)(vertex);
        match (self.label)(vertex).map(|label| label.split_whitespace().collect::<Vec<_>>().join(" ")) {
            Some(label) if !label.is_empty() && label != name.replace("\\n", " ") => {
                format!("{name} ({label})")
            }
            _ => name,
        }
    }
}

impl fmt::Debug for GraphDrawing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GraphDrawing").field("title", &self.title).finish_non_exhaustive()
    }
}
