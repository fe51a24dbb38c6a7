//! Where readers put what they find, and how that becomes a graph.

use hashbrown::HashMap;
use lowlink::{Graph, GraphError, Vertex};

use crate::lines::Lines;
use crate::names::{Edges, Interner, Numbering, Texts, hash_text, name_too_long};
use crate::provenance::Provenance;
use crate::weights::WeightColumn;
use crate::{Decimal, Error, Format, GraphFile, MAX_NAME_BYTES, ReadOptions, Warning};

/// What a file says besides its edges. Weights and lines are in the order of the edges in the file.
#[derive(Default)]
pub(crate) struct Details {
    pub(crate) weights: WeightColumn,
    pub(crate) lines: Lines,
    pub(crate) source_lines: Vec<u32>,
    labels: HashMap<u32, String>,
    pub(crate) warnings: Vec<Warning>,
}

impl Details {
    pub(crate) fn into_file(
        self,
        edges: Edges,
        numbering: Numbering,
        format: Format,
        options: &ReadOptions,
    ) -> Result<GraphFile, Error> {
        let needs_order = options.weights || options.places;
        let (graph, file_order) = match edges {
            Edges::Graph(graph) => {
                let order =
                    lowlink::internal::collect(0..if needs_order { graph.edge_count() as u32 } else { 0 });
                (graph, order)
            }
            Edges::Pairs(mut ends) => {
                let edges = ends.as_chunks_mut::<2>().0;
                if options.reverse {
                    edges.iter_mut().for_each(|edge| edge.reverse());
                }
                if needs_order {
                    numbering.apply(edges.as_flattened_mut());
                    // The iterator owns the ends, so they are freed before the rows are built.
                    let edges = (0..edges.len()).map(move |at| (ends[2 * at], ends[2 * at + 1], at as u32));
                    Graph::from_weighted_edges(numbering.names.len(), edges)?
                } else {
                    (numbering.graph(edges)?, Vec::new())
                }
            }
        };
        let (mut labelled, texts): (Vec<u32>, Vec<String>) = self.labels.into_iter().unzip();
        numbering.apply(&mut labelled);
        let mut labels: Vec<_> = labelled.into_iter().map(Vertex::new).zip(texts).collect();
        labels.sort_unstable_by_key(|&(vertex, _)| vertex);
        Ok(GraphFile {
            graph,
            names: numbering.names,
            weights: options.weights.then(|| self.weights.arranged(file_order.iter().map(|&at| at as usize))),
            file_order: if options.places { file_order } else { Vec::new() },
            lines: self.lines,
            labels,
            kinds: Default::default(),
            format,
            reading: Default::default(),
            warnings: self.warnings,
            provenance: Provenance::new(options.reverse, self.source_lines),
        })
    }
}

/// Collects the vertices and edges of a document. It drops what the options do not ask for, and applies
/// `reverse` and `sort_by_name`. Its errors have no place unless a line was given: the reader adds it.
pub(crate) struct GraphSink {
    options: ReadOptions,
    names: Interner<Texts>,
    numbered_count: Option<usize>,
    ends: Vec<u32>,
    details: Details,
}

impl GraphSink {
    pub(crate) fn new(options: &ReadOptions) -> Self {
        let (names, details) = Default::default();
        Self { options: options.clone(), names, numbered_count: None, ends: Vec::new(), details }
    }

    /// The id of the vertex with this name. Ids run from 0 in the order of first mention.
    pub(crate) fn vertex(&mut self, name: &str) -> Result<u32, Error> {
        if name.len() > MAX_NAME_BYTES {
            return Err(name_too_long());
        }
        Ok(self.names.intern(hash_text(name.as_bytes()), name.as_bytes())?)
    }

    /// Declares the vertices named 1 to `count`, with the ids 0 to `count - 1`. In place of `vertex`.
    pub(crate) fn numbered_vertices(&mut self, count: u64) -> Result<(), Error> {
        if count > Graph::MAX_VERTICES as u64 {
            return Err(GraphError::TooManyVertices.into());
        }
        self.numbered_count = Some(count as usize);
        Ok(())
    }

    /// Adds an edge between two ids. `line` counts from 1, or is 0 where the format has no lines.
    pub(crate) fn edge(&mut self, from: u32, to: u32, weight: Decimal, line: u64) -> Result<(), Error> {
        if self.options.weights {
            self.details.weights.push(weight).map_err(|error| Error::from(error).at_line(line))?;
        }
        if self.options.places && line > 0 {
            self.details.lines.push(line);
        }
        self.push_ends(&[from, to])
    }

    /// Adds many edges between ids. `weights` and `lines` hold one item an edge if the options ask for them.
    pub(crate) fn edges(
        &mut self,
        edges: &[[u32; 2]],
        weights: WeightColumn,
        lines: &[u64],
    ) -> Result<(), Error> {
        self.details.weights.append(weights)?;
        lines.iter().for_each(|&line| self.details.lines.push(line));
        self.push_ends(edges.as_flattened())
    }

    /// Says at which line of the source code the next edge arises, or 0. If that edge is left out, the next
    /// call takes the place of this one.
    pub(crate) fn expect_source_line(&mut self, line: u32) {
        self.details.source_lines.resize(self.ends.len() / 2, 0);
        self.details.source_lines.push(line);
    }

    /// Gives a vertex a label; the last one counts.
    pub(crate) fn label(&mut self, id: u32, text: &str) {
        if self.options.labels {
            self.details.labels.insert(id, text.to_owned());
        }
    }

    pub(crate) fn warn(&mut self, warning: Warning) {
        self.details.warnings.push(warning);
    }

    pub(crate) fn finish(self, format: Format) -> Result<GraphFile, Error> {
        let numbering = match self.numbered_count {
            Some(count) => Numbering::from_one(count),
            None => Numbering::texts(self.names.into_keys(), self.options.sort_by_name),
        };
        self.details.into_file(Edges::Pairs(self.ends), numbering, format, &self.options)
    }

    #[inline]
    fn push_ends(&mut self, ends: &[u32]) -> Result<(), Error> {
        if (self.ends.len() + ends.len()) / 2 > Graph::MAX_EDGES {
            return Err(GraphError::TooManyEdges.into());
        }
        let capacity = self.ends.capacity();
        self.ends.extend_from_slice(ends);
        if self.ends.capacity() > capacity {
            lowlink::internal::advise_huge_pages(&self.ends);
        }
        Ok(())
    }
}
