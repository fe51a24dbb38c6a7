//! A petgraph graph as rows.

use ::petgraph::visit::{IntoNodeIdentifiers, NodeIndexable};

use crate::{Graph, GraphError, memory};

/// Stands for an index that no node has.
pub(super) const HOLE: u32 = u32::MAX;

#[derive(Clone)]
pub(super) struct Numbering<N> {
    pub(super) rows: Graph<'static>,
    /// By vertex.
    pub(super) nodes: Vec<N>,
    /// By petgraph's index.
    pub(super) vertex_at: Vec<u32>,
}

impl<N: Copy> Numbering<N> {
    /// Numbers the nodes as the graph lists them. `list` appends a node's successors to a row.
    pub(super) fn new<G>(graph: G, mut list: impl FnMut(N, &mut Vec<N>)) -> Result<Self, GraphError>
    where
        G: IntoNodeIdentifiers<NodeId = N> + NodeIndexable,
    {
        let nodes: Vec<_> = graph.node_identifiers().collect();
        if nodes.len() > Graph::MAX_VERTICES {
            return Err(GraphError::TooManyVertices);
        }
        let mut vertex_at = vec![HOLE; graph.node_bound()];
        for (vertex, &node) in nodes.iter().enumerate() {
            vertex_at[graph.to_index(node)] = vertex as u32;
        }
        let (mut offsets, mut targets, mut row) =
            (memory::with_capacity(nodes.len() + 1), Vec::new(), Vec::new());
        offsets.push(0);
        for &node in &nodes {
            list(node, &mut row);
            targets.extend(row.drain(..).map(|next| vertex_at[graph.to_index(next)]));
            offsets.push(u32::try_from(targets.len()).map_err(|_| GraphError::TooManyEdges)?);
        }
        Ok(Self { rows: Graph::from_owned_rows(offsets, targets)?, nodes, vertex_at })
    }
}
