//! The cut of a file's graph, for the commands that list it and draw it.

use lowlink::cycles::{self, Cut, CutError, CutOptions};
use lowlink_io::select::EdgePattern;
use lowlink_io::{GraphFile, WeightUnits, packages};
use lowlink_report::graph::evidence::Evidence;

use crate::{Context, Error, Result, names};

/// For each edge, whether `--keep` or `--keep-children` protects it; `None` without those flags.
pub(crate) fn kept_edges(
    file: &GraphFile,
    keep: &[EdgePattern],
    keeps_children: bool,
    context: &Context,
) -> Result<Option<Vec<bool>>> {
    if keep.is_empty() && !keeps_children {
        return Ok(None);
    }
    let mut kept = names::edges(file, "--keep", keep, context)?;
    if keeps_children {
        let is_inward = packages::edges_to_descendants(file);
        kept.iter_mut().zip(is_inward).for_each(|(is_kept, is_inward)| *is_kept |= is_inward);
    }
    Ok(Some(kept))
}

/// By weight, if the file was read with weights.
pub(crate) fn cut_edges(evidence: &Evidence, options: &CutOptions<'_>) -> Result<Cut> {
    let graph = evidence.file.graph();
    let Some(weights) = evidence.file.weights() else {
        return Ok(cycles::cut_with(graph, options).expect("each edge is marked as kept or not"));
    };
    let outcome = match weights.units() {
        WeightUnits::I64(units) => cycles::cut_weighted_with(graph, units, options),
        WeightUnits::I128(units) => cycles::cut_weighted_with(graph, units, options),
    };
    outcome.map_err(|error| match error {
        CutError::Negative { edge, .. } => Error::from(evidence.error_at(
            edge,
            format!("{} has the negative weight {}", evidence.ends(edge), weights.get(edge)),
        ))
        .advice(
            "a weight is the cost of cutting an edge, so it must be 0 or more; or cut without --weighted",
        ),
        other => Error::new(other.to_string()).advice("round the weights to fewer digits"),
    })
}
