//! A named graph that comes from a program, not a file.

use std::fmt;

use crate::sink::GraphSink;
use crate::{Decimal, Error, Format, GraphFile, ReadOptions};

/// Builds a [`GraphFile`] from named edges.
///
/// ```
/// use lowlink_io::GraphBuilder;
///
/// let mut builder = GraphBuilder::new();
/// builder.add_edge("app", "lib")?;
/// builder.add_weighted_edge("lib", "app", "0.5".parse()?)?;
/// let file = builder.build()?;
/// assert_eq!(lowlink::scc::components(file.graph()).count(), 1);
/// assert!(file.names().iter().eq(["app", "lib"]));
/// # Ok::<(), lowlink_io::Error>(())
/// ```
pub struct GraphBuilder {
    sink: GraphSink,
    is_weighted: bool,
}

impl GraphBuilder {
    /// An empty graph, whose vertices are numbered in the order of first mention. O(1).
    pub fn new() -> Self {
        Self::with_order(false)
    }

    /// An empty graph, whose vertices are numbered in the [natural order](crate::natural_order) of their
    /// names. O(1).
    pub fn sorted_by_name() -> Self {
        Self::with_order(true)
    }

    fn with_order(sort_by_name: bool) -> Self {
        let options =
            ReadOptions { weights: true, places: true, labels: true, sort_by_name, ..ReadOptions::default() };
        Self { sink: GraphSink::new(&options), is_weighted: false }
    }

    /// Adds a vertex, unless there is one with this name. O(length), expected.
    ///
    /// # Errors
    ///
    /// If the name is longer than [`MAX_NAME_BYTES`](crate::MAX_NAME_BYTES), or the graph is full.
    pub fn add_vertex(&mut self, name: &str) -> Result<(), Error> {
        self.sink.vertex(name).map(drop)
    }

    /// Gives a vertex a [label](GraphFile::label), and adds it if it is new. O(length), expected.
    ///
    /// # Errors
    ///
    /// As for [`add_vertex`](Self::add_vertex).
    pub fn set_label(&mut self, name: &str, label: &str) -> Result<(), Error> {
        self.sink.vertex(name).map(|id| self.sink.label(id, label))
    }

    /// Adds an edge of weight 1, and its ends if they are new. O(length), expected.
    ///
    /// # Errors
    ///
    /// As for [`add_weighted_edge`](Self::add_weighted_edge).
    pub fn add_edge(&mut self, source: &str, target: &str) -> Result<(), Error> {
        self.add(source, target, Decimal::ONE)
    }

    /// Adds an edge, and its ends if they are new. O(length), expected.
    ///
    /// # Errors
    ///
    /// As for [`add_vertex`](Self::add_vertex), or if the weights together span more than 38 digits. The
    /// edge is then left out, though its ends may have been added.
    pub fn add_weighted_edge(&mut self, source: &str, target: &str, weight: Decimal) -> Result<(), Error> {
        self.add(source, target, weight).inspect(|()| self.is_weighted = true)
    }

    fn add(&mut self, source: &str, target: &str, weight: Decimal) -> Result<(), Error> {
        let (source, target) = (self.sink.vertex(source)?, self.sink.vertex(target)?);
        self.sink.edge(source, target, weight, 0)
    }

    /// The graph. Its [edge numbers](GraphFile::edge_number) count the edges as they were added. It has
    /// weights if any was given, no lines, and [`Format::Edges`] as its format. O(V + E), and any sorting.
    ///
    /// # Errors
    ///
    /// If a limit of [`Graph`](lowlink::Graph) is passed.
    pub fn build(self) -> Result<GraphFile, Error> {
        let mut file = self.sink.finish(Format::Edges)?;
        file.weights = file.weights.filter(|_| self.is_weighted);
        Ok(file)
    }
}

impl Default for GraphBuilder {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for GraphBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GraphBuilder").finish_non_exhaustive()
    }
}
