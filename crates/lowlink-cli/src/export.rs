//! Writing a graph as a command's answer.

use std::io::{self, IsTerminal, Write};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use lowlink_io::Format;
use lowlink_io::write::{FORMATS, GraphView, WriteError, write_graph};

use crate::message::Message;
use crate::output::Output;
use crate::{Context, Error, Result, text};

const CHOICES: &str = "choose edges, csv, dot, graphml, json or mermaid with --to";

#[derive(Debug, clap::Args)]
pub(crate) struct ExportArgs {
    /// The format to write [default: by the extension of -o, else that of the input, else edges]
    #[arg(long, value_name = "FORMAT", ignore_case = true, value_parser = writable_format())]
    to: Option<Format>,
}

fn writable_format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(FORMATS.iter().map(|format| format.name()))
        .try_map(|name| name.parse::<Format>())
}

impl ExportArgs {
    /// Checks the flags, ahead of the work.
    pub fn plan(&self, context: &Context) -> Result<FormatChoice> {
        let asked = match (self.to, context.flags.json) {
            (Some(format), true) if format != Format::Json => {
                return Err(Error::new(format!("--json and --to {format} disagree")).advice("leave one out"));
            }
            (to, json) => to.or(json.then_some(Format::Json)),
        };
        let extension = context.flags.output.as_deref().and_then(|path| path.extension());
        match extension.map(|text| text.to_string_lossy().to_lowercase()).as_deref() {
            _ if asked.is_some() => Ok(FormatChoice(asked)),
            // With no word on the format, the file would not be what its name promises.
            Some(name @ ("gz" | "zst" | "xz" | "bz2" | "mtx" | "gr" | "parquet" | "tsv" | "xlsx")) => {
                Err(Error::new(format!("a graph cannot be written as .{name}"))
                    .advice(format!("{CHOICES}; to compress it, use a pipe")))
            }
            Some("txt") => Ok(FormatChoice(Some(Format::Edges))),
            name => match name.and_then(|name| name.parse().ok()) {
                Some(format) if !FORMATS.contains(&format) => {
                    let cause = format!(
                        "a graph cannot be written as {format}, so the file will hold another format"
                    );
                    context.note(Message::new(cause).advice(CHOICES));
                    Ok(FormatChoice(None))
                }
                format => Ok(FormatChoice(format)),
            },
        }
    }
}

/// The format to write, unless the input's decides.
pub(crate) struct FormatChoice(Option<Format>);

impl FormatChoice {
    pub fn format(&self, input: Format) -> Format {
        self.0.unwrap_or(if FORMATS.contains(&input) { input } else { Format::Edges })
    }
}

pub(crate) fn write(view: &GraphView<'_>, format: Format, context: &Context) -> Result<()> {
    let mut out = context.output();
    let written = if out.is_stdout() && io::stdout().is_terminal() {
        write_graph(TerminalEscaper(&mut out), view, format)
    } else {
        write_graph(&mut out, view, format)
    };
    match written {
        Ok(()) => out.finish(),
        Err(WriteError::Io(error)) => Err(error.into()),
        Err(refusal) => Err(Error::new(refusal.to_string()).advice("--to json can hold every name")),
    }
}

/// A file holds names as they are, but a terminal would obey their control characters.
struct TerminalEscaper<'a>(&'a mut Output);

impl Write for TerminalEscaper<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let lines: Vec<_> =
            String::from_utf8_lossy(bytes).split('\n').map(|line| text::safe(line).into_owned()).collect();
        self.0.write_all(lines.join("\n").as_bytes())?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
