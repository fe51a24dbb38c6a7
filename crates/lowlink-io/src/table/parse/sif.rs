//! Cytoscape's Simple Interaction Format: a source, a relation and its targets, or a name alone.

use super::walk::for_each_row;
use crate::advice::{Term, advice};
use crate::blocks::Blocks;
use crate::kinds::Kinds;
use crate::reading::Reading;
use crate::sink::GraphSink;
use crate::table::row::Dialect;
use crate::{Decimal, Error, Format, GraphFile, ReadOptions};

/// The relation is the kind of its edges.
pub(in crate::table) fn read(
    blocks: Blocks,
    has_tabs: bool,
    options: &ReadOptions,
) -> Result<GraphFile, Error> {
    let (mut sink, mut kinds, mut edge_count) = (GraphSink::new(options), Kinds::default(), 0);
    let dialect = |line: &[u8]| {
        if has_tabs || line.trim_ascii().contains(&b'\t') {
            Dialect::Separator(b'\t')
        } else {
            Dialect::Blanks
        }
    };
    for_each_row(blocks, dialect, |line| {
        let cells: Vec<_> = line.cells.iter().copied().filter(|cell| !cell.is_blank()).collect();
        let source = sink.vertex(&line.name(cells[0])).map_err(|error| (error, cells[0].start))?;
        let [_, relation, targets @ ..] = &cells[..] else { return Ok(()) };
        if targets.is_empty() {
            let advice = advice![
                "write `source relation target`; for an edge list pass ",
                Term::Format(Format::Edges)
            ];
            return Err((Error::new("this relation has no target").with_advice(advice), relation.start));
        }
        let relation = line.name(*relation);
        let is_kept = kinds.admit(&[&relation], &options.ignore_kinds);
        for &cell in targets {
            let place = |error| (error, cell.start);
            let target = sink.vertex(&line.name(cell)).map_err(place)?;
            if is_kept {
                sink.edge(source, target, Decimal::ONE, line.number).map_err(place)?;
                if options.places {
                    kinds.mark(edge_count, &[&relation]);
                }
                edge_count += 1;
            }
        }
        Ok(())
    })?;
    let reading = Reading { separator: Some(dialect(b"").name()), ..Reading::default() };
    Ok(GraphFile { kinds, reading, ..sink.finish(Format::Sif)? })
}
