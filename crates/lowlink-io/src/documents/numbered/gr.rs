//! DIMACS graphs: `p sp N M`, then `a SOURCE TARGET WEIGHT` a line.

use super::{Body, Counts, Entry, Fields, Mirror, vertex_count};
use crate::documents::place::Fault;
use crate::sink::GraphSink;
use crate::source::Input;
use crate::{Decimal, Error, ReadOptions};

/// The problems whose lines are known: shortest paths, flow, colouring, treewidth.
const PROBLEMS: [&[u8]; 5] = [b"sp", b"max", b"edge", b"col", b"tw"];

struct Header<'a> {
    problem: &'a [u8],
    vertices: u64,
    edges: u64,
    at: usize,
}

pub(in crate::documents) fn begins(head: &str) -> bool {
    let mut fields = Fields::new(head.as_bytes(), 0);
    let Ok(Header { problem, .. }) = header(&mut fields) else { return false };
    // Benchmarks put their own name there, and then an edge must follow.
    fields.skip_comments(b"cn");
    let has_edge = matches!(fields.word(), b"a" | b"e") && (0..2).all(|_| fields.count("a vertex").is_ok());
    PROBLEMS.contains(&problem) || has_edge && problem != b"min"
}

/// For a file named `.gr`, which may also be a plain edge list.
pub(in crate::documents) fn may_begin(head: &str) -> bool {
    let mut fields = Fields::new(head.as_bytes(), 0);
    fields.skip_comments(b"c");
    matches!(fields.word(), b"" | b"p" | b"a") || head.contains("p sp ")
}

pub(in crate::documents) fn read(
    input: &mut Input,
    options: &ReadOptions,
    sink: &mut GraphSink,
) -> Result<(), Error> {
    let (body, (needs_weight, may_have_more)) = Body::after_header(input, b"c", |fields| {
        let Header { problem, vertices, edges, at } = header(fields)?;
        Ok((
            Counts { vertices: vertex_count(vertices, at)?, entries: edges, at },
            (problem == b"sp", problem != b"min" && !PROBLEMS.contains(&problem)),
        ))
    })?;
    let (vertices, weights) = (body.counts.vertices, options.weights);
    body.read(options, sink, |fields| {
        let line = *fields;
        let mirror = match fields.peek() {
            None | Some(b'c') => return Ok(None),
            // The treewidth challenges leave the `e` out.
            Some(b'0'..=b'9') if !needs_weight => Mirror::Same,
            _ => match fields.word() {
                b"a" => Mirror::None,
                b"e" => Mirror::Same,
                b"n" => return Ok(None),
                _ => return Err(line.expected("`a SOURCE TARGET WEIGHT`")),
            },
        };
        let ends = Some([fields.vertex(vertices)?, fields.vertex(vertices)?]);
        let weight =
            if needs_weight || fields.peek().is_some() { fields.weight(weights)? } else { Decimal::ONE };
        // Such as the transit times of circuits.
        while may_have_more && fields.peek().is_some() {
            fields.weight(false)?;
        }
        fields.expect_line_end()?;
        Ok(Some(Entry { ends, weight, mirror }))
    })
}

fn header<'a>(fields: &mut Fields<'a>) -> Result<Header<'a>, Fault> {
    fields.skip_comments(b"c");
    let line = *fields;
    let (mark, problem) = (fields.word(), fields.word());
    if mark != b"p" || problem == b"cnf" {
        return Err(line.expected("`p sp VERTICES EDGES`"));
    }
    let (vertices, edges) = (fields.count("the number of vertices")?, fields.count("the number of edges")?);
    fields.expect_line_end()?;
    Ok(Header { problem, vertices, edges, at: line.at() })
}
