//! What is to be written, and the loops over it that all formats share.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::fmt;
use std::io::{self, Write};
use std::ops::Range;

use lowlink::{Edge, Graph, Subgraph, Vertex};

use super::{Out, write_chunks};
use crate::{GraphFile, Names, WeightUnits, Weights};

type Labels<'a> = Box<dyn Fn(Vertex) -> Option<Cow<'a, str>> + Sync + 'a>;

/// A graph or a part of one, with its names, weights and labels.
pub struct GraphView<'a> {
    whole: Cow<'a, Graph<'static>>,
    part: Part,
    /// `None` names each vertex by its number.
    names: Option<&'a Names>,
    weights: Option<&'a Weights>,
    labels: Labels<'a>,
}

enum Part {
    All(Vec<Vertex>),
    Some(Subgraph),
}

/// An edge on its way out.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) position: usize,
    edge: Edge,
    pub(super) source: Vertex,
    pub(super) target: Vertex,
    pub(super) starts_row: bool,
    pub(super) ends_row: bool,
}

impl<'a> GraphView<'a> {
    /// All of a file's graph. Weights are left out if each is 1, as in a file without any. O(V + E).
    pub fn of(file: &'a GraphFile) -> Self {
        Self::named(file, Part::All(file.graph().vertices().collect()))
    }

    /// As [`of`](Self::of), but only the vertices that `keep` accepts and the edges between them. O(V + E).
    pub fn induced(file: &'a GraphFile, keep: impl Fn(Vertex) -> bool) -> Self {
        Self::named(file, Part::Some(file.graph().subgraph(keep)))
    }

    fn named(file: &'a GraphFile, part: Part) -> Self {
        Self {
            whole: Cow::Borrowed(file.graph()),
            part,
            names: Some(file.names()),
            weights: file.weights().filter(|weights| !are_all_one(weights)),
            labels: Box::new(|vertex| file.label(vertex).map(Into::into)),
        }
    }

    /// A graph whose vertices are named by their numbers. O(V + E).
    pub fn numbered(graph: &Graph<'_>) -> Self {
        let (whole, part) = (Cow::Owned(graph.clone().into_owned()), Part::All(graph.vertices().collect()));
        Self { whole, part, names: None, weights: None, labels: Box::new(|_| None) }
    }

    /// Takes the labels from `label`, which only formats that keep them call. O(1).
    pub fn with_labels(self, label: impl Fn(Vertex) -> Option<String> + Sync + 'a) -> Self {
        Self { labels: Box::new(move |vertex| label(vertex).map(Into::into)), ..self }
    }

    /// What is written, under numbers of its own: vertex `v` stands for `vertices()[v]`.
    fn graph(&self) -> &Graph<'static> {
        match &self.part {
            Part::All(_) => &self.whole,
            Part::Some(part) => part.graph(),
        }
    }

    pub(super) fn vertices(&self) -> &[Vertex] {
        match &self.part {
            Part::All(vertices) => vertices,
            Part::Some(part) => part.original_vertices(),
        }
    }

    pub(super) fn edge_count(&self) -> usize {
        self.graph().edge_count()
    }

    /// The vertices that no edge leaves.
    pub(super) fn sinks(&self) -> Vec<Vertex> {
        self.sinks_among(|_| true)
    }

    /// The vertices that no edge mentions.
    pub(super) fn lone_vertices(&self) -> Vec<Vertex> {
        let entered = LazyCell::new(|| {
            let mut entered = vec![false; self.vertices().len()];
            self.graph().targets().iter().for_each(|&target| entered[target as usize] = true);
            entered
        });
        self.sinks_among(|row| !entered[row])
    }

    fn sinks_among(&self, wanted: impl Fn(usize) -> bool) -> Vec<Vertex> {
        let (offsets, vertices) = (self.graph().offsets(), self.vertices());
        let rows = (0..vertices.len()).filter(|&row| offsets[row] == offsets[row + 1] && wanted(row));
        rows.map(|row| vertices[row]).collect()
    }

    /// Every name that may be more than digits.
    pub(super) fn text_names(&self) -> impl Iterator<Item = Cow<'a, str>> {
        let names = self.names.filter(|names| !names.are_integers());
        names.into_iter().flat_map(|names| self.vertices().iter().map(|&vertex| names.get(vertex)))
    }

    /// Appends a name through `escape`, which digits do not need.
    #[inline]
    pub(super) fn push_name(
        &self,
        buffer: &mut Vec<u8>,
        vertex: Vertex,
        escape: impl Fn(&mut Vec<u8>, &str),
    ) {
        match self.names {
            Some(names) if names.are_integers() => names.append_to(vertex, buffer),
            Some(names) => escape(buffer, &names.get(vertex)),
            None => buffer.extend_from_slice(itoa::Buffer::new().format(vertex.get()).as_bytes()),
        }
    }

    pub(super) fn label(&self, vertex: Vertex) -> Option<Cow<'a, str>> {
        (self.labels)(vertex)
    }

    pub(super) fn has_weights(&self) -> bool {
        self.weights.is_some()
    }

    /// Appends the weight between `before` and `after`, if there are weights.
    #[inline]
    pub(super) fn push_weight(&self, buffer: &mut Vec<u8>, link: Link, before: &str, after: &str) {
        if let Some(weights) = self.weights {
            write!(buffer, "{before}{}{after}", weights.get(link.edge)).expect("a vector takes it");
        }
    }

    /// The edges at some positions, in order.
    pub(super) fn links(&self, positions: Range<usize>) -> impl Iterator<Item = Link> {
        let (offsets, vertices, whole) = (self.graph().offsets(), self.vertices(), &*self.whole);
        let mut row = offsets.partition_point(|&start| start as usize <= positions.start) - 1;
        positions.map(move |position| {
            while offsets[row + 1] as usize <= position {
                row += 1;
            }
            let edge = match &self.part {
                Part::All(_) => Edge::new(position as u32),
                Part::Some(part) => part.original_edges()[position],
            };
            Link {
                position,
                edge,
                source: vertices[row],
                target: whole.target(edge),
                starts_row: position == offsets[row] as usize,
                ends_row: position + 1 == offsets[row + 1] as usize,
            }
        })
    }

    /// Writes what `format` appends for each edge.
    pub(super) fn write_links(
        &self,
        out: &mut Out<'_>,
        format: impl Fn(&mut Vec<u8>, Link) + Sync,
    ) -> io::Result<()> {
        write_chunks(out, self.edge_count(), |positions, buffer| {
            self.links(positions).for_each(|link| format(buffer, link));
        })
    }
}

/// Writes what `format` appends for each of some vertices.
pub(super) fn write_vertices(
    out: &mut Out<'_>,
    vertices: &[Vertex],
    format: impl Fn(&mut Vec<u8>, Vertex) + Sync,
) -> io::Result<()> {
    write_chunks(out, vertices.len(), |range, buffer| {
        vertices[range].iter().for_each(|&vertex| format(buffer, vertex));
    })
}

impl fmt::Debug for GraphView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GraphView")
            .field("vertex_count", &self.vertices().len())
            .field("edge_count", &self.edge_count())
            .finish_non_exhaustive()
    }
}

fn are_all_one(weights: &Weights) -> bool {
    weights.scale() == 0
        && matches!(weights.units(), WeightUnits::I64(units) if units.iter().all(|&u| u == 1))
}
