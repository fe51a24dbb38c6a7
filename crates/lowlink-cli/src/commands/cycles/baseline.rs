//! `--baseline` and `--write-baseline`.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use lowlink::cycles::Cycles;
use lowlink_io::baseline::Baseline;
use lowlink_io::{GraphFile, Source};

use crate::input::GraphArgs;
use crate::output::Output;
use crate::text::safe;
use crate::{Error, Result};

pub(super) fn read(path: &Path) -> Result<Baseline> {
    Source::open(path).and_then(Baseline::read).map_err(|error| match error.io_kind() {
        Some(ErrorKind::NotFound) => Error::from(error).advice("make it first, with --write-baseline"),
        _ => error.into(),
    })
}

/// A baseline that is about to be written.
pub(super) struct PendingBaseline<'a> {
    path: &'a Path,
    out: Output,
}

pub(super) struct WrittenBaseline {
    pub name: String,
    pub edge_count: usize,
    pub took_stdout: bool,
}

impl<'a> PendingBaseline<'a> {
    /// Refuses to replace the graph itself, which `cycles --write-baseline GRAPH` would do.
    pub fn prepare(path: &'a Path, input: &GraphArgs) -> Result<Self> {
        let may_be_the_graph =
            input.file.as_ref().is_none_or(|graph| graph.canonicalize().ok() == path.canonicalize().ok());
        let has_content = fs::metadata(path).is_ok_and(|about| about.is_file() && about.len() > 0);
        if may_be_the_graph && has_content && !Source::open(path).is_ok_and(Baseline::recognizes) {
            return Err(Error::new(format!("{} is not a baseline, so it was not replaced", path.display()))
                .advice("name the baseline, then the graph: --write-baseline FILE GRAPH"));
        }
        Ok(Self { path, out: Output::create(path)? })
    }

    pub fn write(mut self, file: &GraphFile, found: &Cycles) -> Result<WrittenBaseline> {
        let baseline = Baseline::new(file, found);
        baseline.write(&mut self.out)?;
        self.out.finish()?;
        let name = safe(&self.path.to_string_lossy()).into_owned();
        Ok(WrittenBaseline { took_stdout: name == "-", name, edge_count: baseline.edges().len() })
    }
}
