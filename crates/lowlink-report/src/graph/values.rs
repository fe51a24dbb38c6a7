//! Vertices and edges as serde values. A name is always a string.

use lowlink::{Edge, Vertex};
use lowlink_io::GraphFile;
use serde::ser::{Serialize, SerializeSeq, Serializer};

use crate::json::List;

/// The names of vertices.
pub struct NameList<'a, V = &'a [Vertex]>(pub &'a GraphFile, pub V);

impl<V: AsRef<[Vertex]>> Serialize for NameList<'_, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (names, vertices) = (self.0.names(), self.1.as_ref());
        if !names.are_integers() {
            return serializer.collect_seq(vertices.iter().map(|&vertex| names.get(vertex)));
        }
        // One buffer, where `get` would allocate for each name.
        let (mut list, mut digits) = (serializer.serialize_seq(Some(vertices.len()))?, Vec::new());
        for &vertex in vertices {
            digits.clear();
            names.append_to(vertex, &mut digits);
            list.serialize_element(str::from_utf8(&digits).expect("digits are text"))?;
        }
        list.end()
    }
}

/// Each edge as `[from, to]`.
pub struct EdgeList<'a>(pub &'a GraphFile, pub &'a [Edge]);

impl Serialize for EdgeList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let graph = self.0.graph();
        let ends = |&edge: &Edge| NameList(self.0, [graph.source(edge), graph.target(edge)]);
        serializer.collect_seq(self.1.iter().map(ends))
    }
}

/// The line of each edge, or null where the format has none.
pub struct LineList<'a>(pub &'a GraphFile, pub &'a [Edge]);

impl Serialize for LineList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.iter().map(|&edge| self.0.edge_line(edge)))
    }
}

/// For each step between groups, the file's edges behind it, each as `[from, to]`.
pub struct Originals<'a>(&'a GraphFile, &'a [Edge]);

impl<'a> Originals<'a> {
    /// `None` unless the graph is grouped.
    pub fn of(file: &'a GraphFile, steps: &'a [Edge]) -> Option<Self> {
        file.is_grouped().then_some(Self(file, steps))
    }
}

impl Serialize for Originals<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(file, steps) = *self;
        let behind =
            |&step: &Edge| List(file.parallel_group_edges(step).map(move |edge| original_ends(file, edge)));
        serializer.collect_seq(steps.iter().map(behind))
    }
}

/// An edge as `[from, to]`, as the file has it.
pub fn original_ends(file: &GraphFile, edge: Edge) -> NameList<'_, [Vertex; 2]> {
    NameList(file.ungrouped(), file.written_ends(edge))
}
