//! Graph formats with a grammar of their own. No parser recurses.

mod document;
mod dot;
mod graphml;
mod json;
mod numbered;
mod place;

use std::io::Read;

use self::document::Document;
use crate::sink::GraphSink;
use crate::source::Input;
use crate::{Error, Format, ReadOptions};

/// The deepest nesting of subgraphs, elements, lists or objects.
const MAX_DEPTH: usize = 1000;

/// The most vertices or edges that a text of so many bytes may stand for without listing them.
fn allowance(bytes: u64) -> u64 {
    (10 * bytes).max(10_000_000)
}

/// The document format of an input that begins with `head`; `None` leaves it to the tables.
pub(crate) fn detect(head: &[u8], extension: Option<&str>) -> Option<Format> {
    // A table's first name may begin with the magic letters, but not go on with a control byte.
    if head.starts_with(b"PAR1")
        && head.iter().take(16).any(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace())
        || extension == Some("parquet") && (head.is_empty() || head.starts_with(b"PAR"))
    {
        return Some(Format::Parquet);
    }
    let head = head.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    // An extension settles only what the content leaves open: a file cut short, or very long comments.
    Some(match extension {
        _ if numbered::mtx::begins(head) => Format::Mtx,
        _ if numbered::gr::begins(head) => Format::Gr,
        _ if dot::begins(head) => Format::Dot,
        _ if graphml::begins(head) => Format::Graphml,
        _ if json::begins(head) => Format::Json,
        Some("mtx") => Format::Mtx,
        Some("gr") if numbered::gr::may_begin(head) => Format::Gr,
        Some("dot" | "gv") => Format::Dot,
        Some("graphml") => Format::Graphml,
        Some("json") => Format::Json,
        _ => return None,
    })
}

/// Reads a document into `sink`, which takes care of `reverse`, `sort_by_name` and what is not asked for.
pub(crate) fn read(
    format: Format,
    input: &mut Input,
    options: &ReadOptions,
    sink: &mut GraphSink,
) -> Result<(), Error> {
    let parse = match format {
        Format::Mtx => return numbered::mtx::read(input, options, sink),
        Format::Gr => return numbered::gr::read(input, options, sink),
        Format::Dot => dot::read,
        Format::Graphml => graphml::read,
        Format::Json => json::read,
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
    document.finish();
    Ok(())
}
