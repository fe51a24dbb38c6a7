//! The flags that every command has.

use std::num::NonZeroU32;
use std::path::PathBuf;

use lowlink_io::Format;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Options of every command", next_display_order = 100)]
pub(crate) struct CommonArgs {
    /// Print one JSON document
    #[arg(long, global = true)]
    pub json: bool,
    /// Write to FILE, which is replaced only once the output is whole
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The input's format, if not the one detected: edges, csv, matrix, sif, tsort, mtx, dot, graphml, gr,
    /// json, jsonl, parquet, xlsx, mermaid, arrows, adjacency, gml, pajek, gexf, cyclonedx-xml or spdx-tags
    /// for a graph; dimacs, qdimacs, wcnf, pairs or rules for a formula
    #[arg(long, global = true, value_name = "NAME")]
    pub format: Option<Format>,
    /// The input's text encoding, such as utf-8, utf-16le, windows-1252 or shift_jis
    #[arg(long, global = true, value_name = "NAME")]
    pub encoding: Option<String>,
    /// Treat warnings as errors
    #[arg(long, global = true)]
    pub strict: bool,
    /// Show no warnings and no progress
    #[arg(short, long, global = true)]
    pub quiet: bool,
    /// How many threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// Print the seconds that each phase took on standard error
    #[arg(long, global = true)]
    pub timings: bool,
}

pub(crate) fn parse_effort(text: &str) -> Result<NonZeroU32, String> {
    text.parse().map_err(|_| format!("it must be a whole number from 1 to {}", u32::MAX))
}
