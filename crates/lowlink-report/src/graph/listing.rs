//! Lists as long as the graph, as text or as JSON: names, names with a value each, and groups of names.

use std::borrow::Cow;
use std::io;

use lowlink::scc::Components;
use lowlink::{Edge, Groups, Vertex};
use lowlink_io::GraphFile;
use lowlink_io::write::write_chunks;

use super::names::VertexNames;
use super::values::Originals;
use crate::json::{self, Document};
use crate::printer::{Printer, push_number};

/// A value that text and JSON spell alike.
pub trait Scalar {
    fn push_to(self, buffer: &mut Vec<u8>);
}

impl Scalar for u32 {
    #[inline]
    fn push_to(self, buffer: &mut Vec<u8>) {
        push_number(buffer, self);
    }
}

impl Scalar for bool {
    #[inline]
    fn push_to(self, buffer: &mut Vec<u8>) {
        buffer.extend_from_slice(if self { b"true" } else { b"false" });
    }
}

/// A name a line.
pub fn write_names(out: &mut impl Printer, file: &GraphFile, vertices: &[Vertex]) -> io::Result<()> {
    out.write_each(vertices.len(), |index, buffer| {
        file.push_name(buffer, vertices[index]);
        buffer.push(b'\n');
    })
}

/// For each index in `0..count`, a line with a name, a tab and a value.
pub fn write_by_name<T: Scalar>(
    out: &mut impl Printer,
    file: &GraphFile,
    count: usize,
    entry: impl Fn(usize) -> (Vertex, T) + Sync,
) -> io::Result<()> {
    out.write_each(count, |index, buffer| {
        let (vertex, value) = entry(index);
        file.push_name(buffer, vertex);
        buffer.push(b'\t');
        value.push_to(buffer);
        buffer.push(b'\n');
    })
}

/// A group a line, with tabs between the names. No group may be empty.
pub fn write_groups(out: &mut impl Printer, file: &GraphFile, groups: &Groups) -> io::Result<()> {
    out.write_each(groups.len(), |index, buffer| {
        for &vertex in &groups[index] {
            file.push_name(buffer, vertex);
            buffer.push(b'\t');
        }
        *buffer.last_mut().expect("no group is empty") = b'\n';
    })
}

/// As [`write_groups`], for the components of at least `min_size` vertices.
pub fn write_members(
    out: &mut impl Printer,
    file: &GraphFile,
    components: &Components,
    min_size: u64,
) -> io::Result<()> {
    let marks = Punctuation { start: "", within: "\t", between: "\n", end: "\n" };
    write_components(out, components, min_size, &marks, |buffer, vertex| file.push_name(buffer, vertex))
}

/// The same lists, each under a key.
impl<P: Printer> Document<'_, P> {
    pub fn names(self, key: &str, file: &GraphFile, vertices: &[Vertex]) -> io::Result<Self> {
        self.joined(key, *b"[]", vertices.len(), |index, buffer| push_json(buffer, file, vertices[index]))
    }

    /// The key `originals`, if the graph is grouped.
    pub fn originals(self, file: &GraphFile, steps: &[Edge]) -> io::Result<Self> {
        self.optional("originals", Originals::of(file, steps))
    }

    pub fn by_name<T: Scalar>(
        self,
        key: &str,
        file: &GraphFile,
        count: usize,
        entry: impl Fn(usize) -> (Vertex, T) + Sync,
    ) -> io::Result<Self> {
        self.joined(key, *b"{}", count, |index, buffer| {
            let (vertex, value) = entry(index);
            push_json(buffer, file, vertex);
            buffer.push(b':');
            value.push_to(buffer);
        })
    }

    pub fn groups(self, key: &str, file: &GraphFile, groups: &Groups) -> io::Result<Self> {
        self.joined(key, *b"[]", groups.len(), |index, buffer| {
            buffer.push(b'[');
            for &vertex in &groups[index] {
                push_json(buffer, file, vertex);
                buffer.push(b',');
            }
            buffer.pop_if(|last| *last == b',');
            buffer.push(b']');
        })
    }

    pub fn members(self, key: &str, file: &GraphFile, components: &Components, min: u64) -> io::Result<Self> {
        let marks = Punctuation { start: "[", within: ",", between: "],[", end: "]" };
        self.stream(key, |out| {
            out.write_all(b"[")?;
            write_components(out, components, min, &marks, |buffer, vertex| push_json(buffer, file, vertex))?;
            out.write_all(b"]")
        })
    }
}

#[inline]
pub(super) fn push_json(buffer: &mut Vec<u8>, file: &GraphFile, vertex: Vertex) {
    if file.names().are_integers() {
        buffer.push(b'"');
        file.names().append_to(vertex, buffer);
        buffer.push(b'"');
    } else {
        json::push(buffer, &file.names().get(vertex));
    }
}

/// What stands around and between the members of the components.
struct Punctuation {
    start: &'static str,
    within: &'static str,
    between: &'static str,
    end: &'static str,
}

/// Shares out the vertices, not the components, since one component may hold nearly all of them.
fn write_components(
    out: &mut impl Printer,
    components: &Components,
    min_size: u64,
    marks: &Punctuation,
    push: impl Fn(&mut Vec<u8>, Vertex) + Sync,
) -> io::Result<()> {
    let groups = components.members();
    let vertices: Cow<'_, [Vertex]> = match min_size {
        0 | 1 => groups.vertices().into(),
        _ => groups.iter().filter(|group| group.len() as u64 >= min_size).flatten().copied().collect(),
    };
    if vertices.is_empty() {
        return Ok(());
    }
    out.write_all(marks.start.as_bytes())?;
    write_chunks(out, vertices.len(), |range, buffer| {
        // Looked up in a loop of their own, so that the cache misses overlap.
        let with_next = &vertices[range.start..vertices.len().min(range.end + 1)];
        let homes: Vec<_> = with_next.iter().map(|&vertex| components.of(vertex)).collect();
        for (position, &vertex) in vertices[range].iter().enumerate() {
            push(buffer, vertex);
            let mark = match homes.get(position + 1) {
                Some(&next) if next == homes[position] => marks.within,
                Some(_) => marks.between,
                None => marks.end,
            };
            buffer.extend_from_slice(mark.as_bytes());
        }
    })
}
