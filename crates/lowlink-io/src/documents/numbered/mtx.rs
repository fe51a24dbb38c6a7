//! Matrix Market: the entry in row i and column j is an edge from i to j.

use super::{Body, Counts, Entry, Fields, Mirror, vertex_count};
use crate::advice::{Term, advice};
use crate::documents::place::Fault;
use crate::sink::GraphSink;
use crate::source::Input;
use crate::{Decimal, Error, Format, ReadOptions};

const COMMENTS: &[u8] = b"%#";

struct Banner {
    dense: bool,
    /// The numbers in a value: none for a pattern, two for a complex one.
    parts: usize,
    mirror: Mirror,
}

pub(in crate::documents) fn begins(head: &str) -> bool {
    skip_magic(&mut Fields::new(head.as_bytes(), 0))
}

/// Comments may stand above the banner.
fn skip_magic(fields: &mut Fields<'_>) -> bool {
    let mut is_first = true;
    loop {
        fields.skip_comments(b"");
        // Collections in wide use have one `%` or a space in it.
        let name = match fields.word() {
            b"%" | b"%%" => fields.word(),
            [b'%', b'%', name @ ..] | [b'%', name @ ..] => name,
            _ => return false,
        };
        let mut rest = *fields;
        let is_banner = is_first || rest.word().eq_ignore_ascii_case(b"matrix");
        if is_banner && name.eq_ignore_ascii_case(b"MatrixMarket") {
            return true;
        }
        is_first = false;
        fields.next_line();
    }
}

pub(in crate::documents) fn read(
    input: &mut Input,
    options: &ReadOptions,
    sink: &mut GraphSink,
) -> Result<(), Error> {
    let (body, banner) = Body::after_header(input, COMMENTS, |fields| header(fields, options.weights))?;
    if banner.dense {
        return read_array(body, &banner, options, sink);
    }
    let vertices = body.counts.vertices;
    body.read(options, sink, |fields| {
        if fields.peek().is_none_or(|first| COMMENTS.contains(&first)) {
            return Ok(None);
        }
        let ends = Some([fields.vertex(vertices)?, fields.vertex(vertices)?]);
        let weight = (0..banner.parts).try_fold(Decimal::ONE, |_, _| fields.weight(options.weights))?;
        Ok(Some(Entry { ends, weight, mirror: banner.mirror }))
    })
}

fn header(fields: &mut Fields<'_>, wants_weights: bool) -> Result<(Counts, Banner), Fault> {
    if !skip_magic(fields) {
        return Err(Fault::new(0, "the file does not begin with `%%MatrixMarket`")
            .with_advice(advice!["if it is a plain edge list, give ", Term::Format(Format::Edges)]));
    }
    let banner = banner(fields)?;
    if wants_weights && banner.parts == 2 {
        return Err(Fault::new(0, "complex values cannot be weights"));
    }
    fields.next_line();
    fields.skip_comments(COMMENTS);
    let at = fields.at();
    let (rows, columns) = (fields.count("the number of rows")?, fields.count("the number of columns")?);
    if rows != columns {
        return Err(Fault::new(
            at,
            format!("the matrix has {rows} rows and {columns} columns, so it is not square"),
        )
        .with_advice("a graph's matrix has one row and one column for each vertex"));
    }
    let vertices = vertex_count(rows, at)?;
    let entries = match banner.mirror {
        _ if !banner.dense => fields.count("the number of entries")?,
        Mirror::None => rows * rows,
        Mirror::Same => rows * (rows + 1) / 2,
        Mirror::Negated => rows * rows.saturating_sub(1) / 2,
    };
    fields.expect_line_end()?;
    Ok((Counts { vertices, entries, at }, banner))
}

fn banner(fields: &mut Fields<'_>) -> Result<Banner, Fault> {
    fn choose<T: Copy>(fields: &mut Fields<'_>, choices: &[(&str, T)]) -> Result<T, Fault> {
        let before = *fields;
        let word = fields.word();
        let found = choices.iter().find(|(name, _)| word.eq_ignore_ascii_case(name.as_bytes()));
        let names = || choices.iter().map(|(name, _)| format!("`{name}`")).collect::<Vec<_>>().join(" or ");
        found.map(|&(_, value)| value).ok_or_else(|| before.expected(&names()))
    }
    choose(fields, &[("matrix", ())])?;
    let dense = choose(fields, &[("coordinate", false), ("array", true)])?;
    let values =
        [("real", 1), ("double", 1), ("integer", 1), ("unsigned-integer", 1), ("complex", 2), ("pattern", 0)];
    // An array of patterns would hold nothing.
    let parts = choose(fields, &values[..values.len() - usize::from(dense)])?;
    let symmetries = [
        ("general", Mirror::None),
        ("symmetric", Mirror::Same),
        ("skew-symmetric", Mirror::Negated),
        ("hermitian", Mirror::Same),
    ];
    Ok(Banner { dense, parts, mirror: choose(fields, &symmetries)? })
}

/// Values run down each column in turn; under a symmetry, from the diagonal or from just below it.
fn read_array(
    body: Body<'_>,
    banner: &Banner,
    options: &ReadOptions,
    sink: &mut GraphSink,
) -> Result<(), Error> {
    let vertices = body.counts.vertices;
    let first_row = |column: u32| match banner.mirror {
        Mirror::None => 0,
        Mirror::Same => column,
        Mirror::Negated => column + 1,
    };
    let mut cells =
        (0..vertices).flat_map(|column| (first_row(column)..vertices).map(move |row| [row, column]));
    body.read_in_order(options, sink, |fields| {
        if fields.peek().is_none_or(|first| COMMENTS.contains(&first)) {
            return Ok(None);
        }
        let ends = cells
            .next()
            .ok_or_else(|| Fault::new(fields.at(), "there are more entries than the matrix has"))?;
        let weight = { *fields }.weight(options.weights)?;
        let mut is_edge = false;
        for _ in 0..banner.parts {
            let part = *fields;
            let value = str::from_utf8(fields.word()).ok().and_then(|word| word.parse::<f64>().ok());
            is_edge |= value.ok_or_else(|| part.expected("a number"))? != 0.0;
        }
        fields.expect_line_end()?;
        Ok(Some(Entry { ends: is_edge.then_some(ends), weight, mirror: banner.mirror }))
    })
}
