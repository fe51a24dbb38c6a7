//! A graph to draw, and what to call its parts.

use std::fmt;

use lowlink::{Edge, Graph, Vertex};

use crate::text;

/// A graph to draw, with what to call its parts. See the [crate] for an example.
///
/// Names always stay text.
#[must_use]
pub struct GraphDrawing<'a> {
    pub(super) graph: &'a Graph<'a>,
    pub(super) title: String,
    pub(super) name: Box<dyn Fn(Vertex) -> String + 'a>,
    pub(super) label: Box<dyn Fn(Vertex) -> Option<String> + 'a>,
    pub(super) line: Box<dyn Fn(Edge) -> Option<u64> + 'a>,
    pub(super) origin: Option<Box<dyn Fn(Edge) -> [String; 2] + 'a>>,
    pub(super) separator: Option<String>,
    /// Ascending.
    pub(super) focus: Vec<Vertex>,
    pub(super) cut: Option<(Vec<Edge>, String)>,
    pub(super) is_matrix: bool,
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
            origin: None,
            separator: None,
            focus: Vec::new(),
            cut: None,
            is_matrix: false,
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

    /// Says that each vertex stands for a group, and sets the names of each edge's own source and target.
    /// Every arrow then shows its number of edges.
    pub fn origins(self, origin: impl Fn(Edge) -> [String; 2] + 'a) -> Self {
        Self { origin: Some(Box::new(origin)), ..self }
    }

    /// Says that names are paths, whose parts `separator` joins. The prefix that all share is then dropped,
    /// and a large graph shows as its folders. This asks for every name, up to a million vertices.
    pub fn folders(self, separator: &str) -> Self {
        Self { separator: (!separator.is_empty()).then(|| separator.to_owned()), ..self }
    }

    /// Shows only these vertices, their neighbours and their tangles. With none, all of the graph is shown.
    ///
    /// # Panics
    ///
    /// If the graph lacks one of them.
    pub fn focus(self, vertices: impl IntoIterator<Item = Vertex>) -> Self {
        let mut focus: Vec<_> = vertices.into_iter().collect();
        assert!(
            focus.iter().all(|v| v.index() < self.graph.vertex_count()),
            "the graph lacks a vertex in focus"
        );
        focus.sort_unstable();
        focus.dedup();
        Self { focus, ..self }
    }

    /// Sets the edges to cut, and a sentence on them for the heading.
    ///
    /// Without this, the drawing takes the [`cut`](lowlink::cycles::cut) of a graph with up to 20,000 edges
    /// on cycles. Past that it takes a quick one, and past a million none, unless it is a matrix.
    ///
    /// # Panics
    ///
    /// If the graph lacks one of the edges.
    pub fn cut(self, edges: &[Edge], verdict: &str) -> Self {
        assert!(
            edges.iter().all(|edge| edge.index() < self.graph.edge_count()),
            "the graph lacks an edge to cut"
        );
        Self { cut: Some((edges.to_vec(), text::name(verdict))), ..self }
    }

    /// Shows a dependency structure matrix, in the order that the cut leaves. DOT still has boxes and arrows.
    ///
    /// ```
    /// let graph = lowlink::Graph::from_edges(3, [(0, 1), (1, 0), (1, 2)])?;
    /// let names = ["app/ui/cart", "app/db/user", "app/log"];
    /// let drawing = lowlink_draw::GraphDrawing::new(&graph).names(|v| names[v.index()].into());
    /// assert!(drawing.folders("/").matrix().picture().to_svg().contains(">db/user<"));
    /// # Ok::<(), lowlink::GraphError>(())
    /// ```
    pub fn matrix(self) -> Self {
        Self { is_matrix: true, ..self }
    }

    pub(super) fn is_grouped(&self) -> bool {
        self.origin.is_some()
    }

    /// The label, or else the name.
    pub(super) fn shown_name(&self, vertex: Vertex) -> String {
        (self.label)(vertex).filter(|label| !label.trim().is_empty()).unwrap_or_else(|| (self.name)(vertex))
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
