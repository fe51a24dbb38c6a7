//! Checking rows that a caller gives, and the limits.

use rayon::prelude::*;

use super::{Graph, GraphError};
use crate::tuning::threshold;

pub(super) fn check_rows(offsets: &[u32], targets: &[u32]) -> Result<(), GraphError> {
    let vertex_count = offsets.len().saturating_sub(1);
    check_limits(vertex_count, targets.len())?;
    if offsets.first() != Some(&0) {
        return Err(GraphError::BadOffsets { position: 0 });
    }
    if let Some(before) = first_fault(&offsets[..vertex_count], &offsets[1..], |start, end| start > end) {
        return Err(GraphError::BadOffsets { position: before + 1 });
    }
    if offsets[vertex_count] as usize != targets.len() {
        return Err(GraphError::BadOffsets { position: vertex_count });
    }
    let limit = vertex_count as u32;
    match first_fault(targets, targets, move |target, _| target >= limit) {
        Some(position) => Err(GraphError::VertexOutOfRange { vertex: targets[position], vertex_count }),
        None => Ok(()),
    }
}

fn first_fault(
    left: &[u32],
    right: &[u32],
    faulty: impl Fn(u32, u32) -> bool + Sync + Copy,
) -> Option<usize> {
    // With no early exit, the pass over good input compiles to vector instructions.
    let any = |(left, right): (&[u32], &[u32])| {
        left.iter().zip(right).fold(false, |any, (&a, &b)| any | faulty(a, b))
    };
    let chunk = threshold(1 << 19, 3);
    let found = if left.len() <= chunk {
        any((left, right))
    } else {
        left.par_chunks(chunk).zip(right.par_chunks(chunk)).any(any)
    };
    found.then(|| left.iter().zip(right).position(|(&a, &b)| faulty(a, b))).flatten()
}

pub(super) fn check_limits(vertex_count: usize, edge_count: usize) -> Result<(), GraphError> {
    if vertex_count > Graph::MAX_VERTICES {
        return Err(GraphError::TooManyVertices);
    }
    if edge_count > Graph::MAX_EDGES {
        return Err(GraphError::TooManyEdges);
    }
    Ok(())
}
