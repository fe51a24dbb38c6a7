//! Simple cycles, written as they are found.

use std::io;

use lowlink::Vertex;
use lowlink::cycles::SimpleCycles;
use lowlink_io::GraphFile;

use crate::graph::listing::push_json;
use crate::graph::names::VertexNames;
use crate::json::Document;
use crate::printer::Printer;

/// What a listing came to.
#[derive(Clone, Copy, Default)]
pub struct Listed {
    pub count: u64,
    /// Whether there are more than the limit.
    pub is_cut_short: bool,
}

/// A cycle a line, as `a -> b -> a`.
pub fn write_text(
    out: &mut impl Printer,
    file: &GraphFile,
    cycles: SimpleCycles,
    limit: Option<u64>,
) -> io::Result<Listed> {
    write_each(out, cycles, limit, |buffer, cycle, _| {
        for &vertex in cycle {
            file.push_name(buffer, vertex);
            buffer.extend_from_slice(b" -> ");
        }
        file.push_name(buffer, cycle[0]);
        buffer.push(b'\n');
    })
}

pub fn write_json(
    out: &mut impl Printer,
    file: &GraphFile,
    cycles: SimpleCycles,
    limit: Option<u64>,
) -> io::Result<Listed> {
    let mut listed = Listed::default();
    let document = Document::new(out).stream("simple_cycles", |out| {
        out.write_all(b"[")?;
        listed = write_each(out, cycles, limit, |buffer, cycle, is_first| {
            buffer.extend_from_slice(if is_first { b"\n[" } else { b",\n[" });
            for &vertex in cycle {
                push_json(buffer, file, vertex);
                buffer.push(b',');
            }
            buffer.pop();
            buffer.push(b']');
        })?;
        out.write_all(b"]")
    })?;
    document.field("complete", !listed.is_cut_short)?.finish()?;
    Ok(listed)
}

/// `format` is also told whether the cycle is the first.
fn write_each(
    out: &mut impl Printer,
    mut cycles: SimpleCycles,
    limit: Option<u64>,
    format: impl Fn(&mut Vec<u8>, &[Vertex], bool),
) -> io::Result<Listed> {
    let (mut count, mut buffer) = (0, Vec::new());
    while let Some(cycle) = cycles.next_cycle() {
        if limit == Some(count) {
            return Ok(Listed { count, is_cut_short: true });
        }
        buffer.clear();
        format(&mut buffer, cycle, count == 0);
        out.write_all(&buffer)?;
        count += 1;
    }
    Ok(Listed { count, is_cut_short: false })
}
