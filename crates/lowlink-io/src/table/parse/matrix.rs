//! An adjacency matrix. An entry is an edge from the vertex of its row to that of its column.

use super::walk::{Line, for_each_row};
use crate::advice::{Term, advice};
use crate::blocks::Blocks;
use crate::reading::Reading;
use crate::sink::GraphSink;
use crate::table::layout::{Entry, Matrix};
use crate::{Decimal, Error, Format, GraphFile, ReadOptions, Warning};

pub(in crate::table) fn read(
    blocks: Blocks,
    matrix: &Matrix,
    options: &ReadOptions,
) -> Result<GraphFile, Error> {
    let mut sink = GraphSink::new(options);
    let columns = matrix.names.iter().map(|name| sink.vertex(name)).collect::<Result<Vec<_>, _>>()?;
    if let Some(twice) = (0..columns.len()).find(|&at| columns[at] as usize != at) {
        let error = Error::new(format!("two columns of the matrix are named `{:.40}`", matrix.names[twice]));
        return Err(error
            .with_advice("give each vertex one column")
            .at_line(matrix.header_line.unwrap_or(0)));
    }
    matrix.warnings.iter().for_each(|warning| sink.warn(warning.clone()));
    let mut row_count = 0;
    for_each_row(
        blocks,
        |_| matrix.dialect,
        |line| {
            row_count += 1;
            read_row(line, row_count - 1, matrix, options, &mut sink)
        },
    )?;
    if row_count < columns.len() {
        let cause = format!("the matrix has {} columns, but rows for only {row_count}", columns.len());
        // With their names on them, rows that hold nothing may have been left out.
        let doubt = Warning::new(cause.clone());
        match (matrix.has_row_names, options.format) {
            (false, _) => return Err(Error::new(cause).with_advice("check that the file is whole")),
            (true, Some(Format::Matrix)) => {}
            (true, _) => sink.warn(doubt.with_advice(advice![
                "check that the file is whole; ",
                Term::Format(Format::Matrix),
                " says that it is"
            ])),
        }
    }
    let reading = Reading {
        separator: Some(matrix.dialect.name()),
        header_line: matrix.header_line,
        ..Reading::default()
    };
    Ok(GraphFile { reading, ..sink.finish(Format::Matrix)? })
}

/// The id of a column's vertex is the position of the column.
fn read_row(
    line: &Line,
    row: usize,
    matrix: &Matrix,
    options: &ReadOptions,
    sink: &mut GraphSink,
) -> Result<(), (Error, usize)> {
    let (size, start) = (matrix.names.len(), line.cells[0].start);
    let not_square = |what: &str, at| {
        let error = Error::new(format!("the matrix has {size} columns, and this {what} is one too many"));
        (error.with_advice("a graph's matrix has one row and one column for each vertex"), at)
    };
    let (source, entries) = match matrix.has_row_names {
        true => (sink.vertex(&line.name(line.cells[0])).map_err(|error| (error, start))?, &line.cells[1..]),
        false if row < size => (row as u32, line.cells),
        false => return Err(not_square("row", start)),
    };
    if let Some(extra) = entries.get(size) {
        return Err(not_square("entry", extra.start));
    }
    for (&cell, target) in entries.iter().zip(0..) {
        let weight = match Entry::of(line.bytes(cell)) {
            Some(Entry::NoEdge) => continue,
            Some(Entry::Number) if options.weights => matrix.marks.parse(line.bytes(cell)),
            Some(_) => Ok(Decimal::ONE),
            None => Err(Error::new(format!("`{:.40}` is no entry of an adjacency matrix", line.name(cell)))
                .with_advice("write a number, true or false, or leave it empty")),
        };
        weight
            .and_then(|weight| sink.edge(source, target, weight, line.number))
            .map_err(|error| (error, cell.start))?;
    }
    Ok(())
}
