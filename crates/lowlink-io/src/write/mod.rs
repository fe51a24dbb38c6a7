//! Writing a graph so that it reads back as the same graph, whatever its names hold.
//!
//! ```
//! use lowlink_io::write::{GraphView, write_graph};
//! use lowlink_io::{Format, ReadOptions, Source, read_graph};
//!
//! let file = read_graph(Source::from_bytes("deps", "app lib\nlib =x\n"), &ReadOptions::default())?;
//! let mut csv = Vec::new();
//! write_graph(&mut csv, &GraphView::of(&file), Format::Csv)?;
//! assert_eq!(csv, b"source,target\napp,lib\nlib,\"'=x\"\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chunks;
mod dot;
mod graphml;
mod json;
mod mermaid;
mod table;
mod view;

use std::io::{self, Write};

#[doc(hidden)]
pub use chunks::write_chunks;
pub use view::GraphView;

use crate::Format;

/// The formats that [`write_graph`] writes.
pub const FORMATS: &[Format] =
    &[Format::Edges, Format::Csv, Format::Dot, Format::Graphml, Format::Json, Format::Mermaid];

type Out<'a> = dyn Write + Send + 'a;

/// Why a graph was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The format is not one of [`FORMATS`].
    #[error("a graph cannot be written as {0}")]
    UnsupportedFormat(Format),
    /// The format has no way to spell a character of a name. JSON can spell every name.
    #[error("{format} cannot hold the name `{name}`, because of its character U+{:04X}", u32::from(*character))]
    #[non_exhaustive]
    UnwritableName {
        /// The format that was asked for.
        format: Format,
        /// The first name at fault.
        name: String,
        /// The first character at fault.
        character: char,
    },
    /// The writer failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Writes a graph in UTF-8, on the threads of the current rayon pool if it is large. `out` gets large
/// pieces, so needs no buffer. Linear in the size of the output.
///
/// Every format keeps lone vertices, parallel edges and weights. DOT and GraphML keep labels too, and so
/// does Mermaid where the name can be an id.
///
/// # Errors
///
/// If `out` fails; or, before anything is written, if the format cannot be written or cannot hold a name.
pub fn write_graph(
    mut out: impl Write + Send,
    view: &GraphView<'_>,
    format: Format,
) -> Result<(), WriteError> {
    type Writer = fn(&mut Out<'_>, &GraphView<'_>) -> io::Result<()>;
    let all_but_nul = |character| character != '\0';
    let (write, can_hold): (Writer, fn(char) -> bool) = match format {
        Format::Edges => (table::write_edges, all_but_nul),
        Format::Csv => (table::write_csv, all_but_nul),
        Format::Dot => (dot::write, all_but_nul),
        Format::Graphml => (graphml::write, graphml::can_hold),
        Format::Mermaid => (mermaid::write, all_but_nul),
        Format::Json => (json::write, |_| true),
        _ => return Err(WriteError::UnsupportedFormat(format)),
    };
    for name in view.text_names() {
        if let Some(character) = name.chars().find(|&character| !can_hold(character)) {
            return Err(WriteError::UnwritableName { format, name: name.into_owned(), character });
        }
    }
    write(&mut out, view)?;
    Ok(out.flush()?)
}
