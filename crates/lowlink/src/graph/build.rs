//! Edges into rows, by counting sort.

use std::sync::atomic::{AtomicU32, Ordering};

use super::validate::check_limits;
use super::{Graph, GraphError};
use crate::memory;
use crate::sort::counting::{group, group_pairs, group_stored_pairs};

/// Builds a graph from edges that lie in several blocks, which serve as scratch space. `rename` maps
/// each end to its vertex, which must be below `vertex_count`. Rows keep the order of the edges.
pub fn graph_from_blocks(
    vertex_count: usize,
    blocks: &mut [&mut [[u32; 2]]],
    rename: impl Fn(u32) -> u32 + Sync,
) -> Result<Graph<'static>, GraphError> {
    let edge_count = blocks.iter().map(|block| block.len()).sum();
    check_limits(vertex_count, edge_count)?;
    if let (0, Some(&[vertex, _])) = (vertex_count, blocks.iter().find_map(|block| block.first())) {
        return Err(GraphError::VertexOutOfRange { vertex: rename(vertex), vertex_count });
    }
    let highest_stray = AtomicU32::new(0);
    let prepare = |_, edges: &mut [[u32; 2]]| {
        let mut highest = 0;
        for end in edges.as_flattened_mut() {
            *end = rename(*end);
            highest = highest.max(*end);
        }
        if highest as usize >= vertex_count {
            highest_stray.fetch_max(highest, Ordering::Relaxed);
            // The result is thrown away, but the sort has to get there.
            edges.fill([0, 0]);
        }
    };
    let graph =
        rows(vertex_count, edge_count, |ends, targets| group_stored_pairs(blocks, &prepare, ends, targets));
    match highest_stray.into_inner() {
        0 => Ok(graph),
        vertex => Err(GraphError::VertexOutOfRange { vertex, vertex_count }),
    }
}

/// Builds a graph whose edges, all in range, `write` produces piece by piece from a given position.
/// Pieces start at even positions.
pub(crate) fn graph_from_writer(
    vertex_count: usize,
    edge_count: usize,
    write: impl Fn(usize, &mut [[u32; 2]]) + Sync,
) -> Graph<'static> {
    rows(vertex_count, edge_count, |ends, targets| group_pairs(&write, ends, targets))
}

fn rows(vertex_count: usize, edge_count: usize, fill: impl FnOnce(&mut [u32], &mut [u32])) -> Graph<'static> {
    let (mut offsets, mut targets) = (memory::zeroed(vertex_count + 1), memory::zeroed(edge_count));
    fill(&mut offsets[1..], &mut targets);
    Graph::from_valid_rows(offsets, targets)
}

pub(super) fn weighted<W: Copy + Send + Sync>(
    vertex_count: usize,
    mut edges: Vec<(u32, u32, W)>,
) -> Result<(Graph<'static>, Vec<W>), GraphError> {
    if let Some(vertex) = edges.iter().map(|edge| edge.0.max(edge.1)).find(|&v| v as usize >= vertex_count) {
        return Err(GraphError::VertexOutOfRange { vertex, vertex_count });
    }
    let mut offsets = memory::zeroed(vertex_count + 1);
    let mut sorted = memory::collect(edges.iter().map(|edge| (edge.1, edge.2)));
    let value = |edge: &(u32, u32, W)| (edge.1, edge.2);
    group(&mut [&mut edges], |_, _| (), |edge| edge.0 as usize, value, &mut offsets[1..], &mut sorted);
    drop(edges);
    let graph = Graph::from_valid_rows(offsets, memory::collect(sorted.iter().map(|edge| edge.0)));
    Ok((graph, memory::collect(sorted.iter().map(|edge| edge.1))))
}

/// Collects edges, refusing too many before they are stored where the iterator knows its length.
pub(super) fn collect_edges<T>(
    vertex_count: usize,
    edges: impl Iterator<Item = T>,
) -> Result<Vec<T>, GraphError> {
    check_limits(vertex_count, edges.size_hint().0)?;
    let edges = memory::collect(edges.take(Graph::MAX_EDGES.saturating_add(1)));
    check_limits(vertex_count, edges.len())?;
    Ok(edges)
}
