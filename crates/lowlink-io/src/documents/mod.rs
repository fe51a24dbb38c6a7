//! Graph formats with a grammar of their own. No parser recurses.

mod adjacency;
mod arrows;
mod declared;
mod document;
mod dot;
mod exports;
mod gexf;
mod gml;
mod graphml;
mod jdeps;
mod json;
mod limits;
mod mermaid;
mod numbered;
mod pajek;
mod place;
mod xlsx;
mod xml;

use std::io::Read;

use self::document::Document;
pub(crate) use self::mermaid::{OWN_MARK as MERMAID_MARK, STAND_IN as MERMAID_STAND_IN};
pub(crate) use self::xlsx::to_csv as xlsx_to_csv;
use crate::kinds::Kinds;
use crate::sink::GraphSink;
use crate::source::{Input, is_workbook};
use crate::{Error, Format, ReadOptions};

/// The document format of an input that begins with `head`; `None` leaves it to the tables.
pub(crate) fn detect(head: &[u8], extension: Option<&str>) -> Option<Format> {
    // A table's first name may begin with the magic letters, but not go on with a control byte.
    if head.starts_with(b"PAR1")
        && head.iter().take(16).any(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace())
        || extension == Some("parquet") && (head.is_empty() || head.starts_with(b"PAR"))
    {
        return Some(Format::Parquet);
    }
    if is_workbook(head) {
        return Some(Format::Xlsx);
    }
    let head = head.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let root = xml::root(head);
    // An extension settles only what the content leaves open: a file cut short, or very long comments.
    Some(match extension {
        _ if numbered::mtx::begins(head) => Format::Mtx,
        _ if numbered::gr::begins(head) => Format::Gr,
        _ if dot::begins(head) => Format::Dot,
        _ if root.as_deref() == Some("gexf") => Format::Gexf,
        _ if root.as_deref() == Some("bom") => Format::CyclonedxXml,
        _ if root.is_some() => Format::Graphml,
        _ if json::begins_lines(head) => Format::Jsonl,
        _ if json::begins(head) => Format::Json,
        _ if gml::begins(head) => Format::Gml,
        _ if pajek::begins(head) => Format::Pajek,
        _ if mermaid::begins(head) => Format::Mermaid,
        _ if place::statements(head).take(10).any(|(_, line)| line.starts_with("SPDXVersion: SPDX-")) => {
            Format::SpdxTags
        }
        Some("mtx") => Format::Mtx,
        Some("gr") if numbered::gr::may_begin(head) => Format::Gr,
        Some("dot" | "gv") => Format::Dot,
        Some("graphml") => Format::Graphml,
        Some("json") => Format::Json,
        Some("mmd" | "mermaid") => Format::Mermaid,
        _ => return None,
    })
}

/// The format of lines that would also parse as a table, if they are something else.
pub(crate) fn detect_lines(head: &str, extension: Option<&str>) -> Option<Format> {
    match extension {
        Some("adjlist") => Some(Format::Adjacency),
        _ if arrows::begins(head) => Some(Format::Arrows),
        _ => adjacency::begins(head).then_some(Format::Adjacency),
    }
}

/// Reads a document into `sink`, which takes care of `reverse`, `sort_by_name` and what is not asked for.
pub(crate) fn read(
    format: Format,
    input: &mut Input,
    options: &ReadOptions,
    sink: &mut GraphSink,
) -> Result<Kinds, Error> {
    let no_kinds = |()| Kinds::default();
    let parse = match format {
        Format::Mtx => return numbered::mtx::read(input, options, sink).map(no_kinds),
        Format::Gr => return numbered::gr::read(input, options, sink).map(no_kinds),
        Format::Dot => dot::read,
        Format::Graphml => graphml::read,
        Format::Json | Format::Jsonl => json::read,
        Format::Mermaid => mermaid::read,
        Format::Arrows => arrows::read,
        Format::Adjacency => adjacency::read,
        Format::Gml => gml::read,
        Format::Pajek => pajek::read,
        Format::Gexf => gexf::read,
        Format::CyclonedxXml => exports::read_cyclonedx_xml,
        Format::SpdxTags => exports::read_spdx_tags,
        _ => unreachable!("{format} is not a document"),
    };
    let mut text = Vec::new();
    // The hint only saves copying, so it does not matter if it is refused.
    if text.try_reserve_exact(input.size_hint().unwrap_or(0) as usize + 1).is_ok() {
        lowlink::internal::advise_huge_pages(&text);
    }
    input.read_to_end(&mut text)?;
    let text = simdutf8::basic::from_utf8(&text).map_err(|_| Error::new("the text is not UTF-8"))?;
    let mut document = Document::new(text, options, sink);
    parse(&mut document).map_err(|fault| fault.into_error(text.as_bytes()))?;
    Ok(document.finish())
}
