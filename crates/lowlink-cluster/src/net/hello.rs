//! What two processes say first, and whether they agree.

use std::io::{self, Read, Write};
use std::path::PathBuf;

use crate::load::InputSummary;
use crate::{Error, Options, Process};

const MAGIC: &[u8; 8] = b"lowlink\n";

#[derive(Clone, Debug)]
pub(crate) struct Hello {
    pub process: usize,
    /// Named values that must be equal everywhere. The version comes first.
    terms: Vec<(String, String)>,
    /// The names of the inputs without their folders, which may differ between machines.
    names: Vec<String>,
    /// What the process found at each input, if it can see it.
    pub summaries: Vec<Option<InputSummary>>,
}

impl Hello {
    pub fn new(
        process: &Process,
        inputs: &[PathBuf],
        options: &Options,
        summaries: Vec<Option<InputSummary>>,
    ) -> Self {
        let mut terms = vec![
            ("the version of lowlink", env!("CARGO_PKG_VERSION").to_owned()),
            (
                "byte order",
                if cfg!(target_endian = "big") { "big-endian" } else { "little-endian" }.to_owned(),
            ),
            ("the hosts", process.hosts.join(" ")),
            ("the number of inputs", inputs.len().to_string()),
        ];
        terms.extend(options.terms());
        let name = |path: &PathBuf| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Self {
            process: process.index,
            terms: terms.into_iter().map(|(term, value)| (term.to_owned(), value)).collect(),
            names: inputs.iter().map(name).collect(),
            summaries,
        }
    }

    /// Every version must keep this framing, or a difference in version could not be reported.
    pub fn write(&self, mut socket: impl Write) -> io::Result<()> {
        let summaries: Vec<_> = self
            .summaries
            .iter()
            .map(|summary| summary.map(|s| (s.size, s.fingerprint, s.can_split)))
            .collect();
        let body = serde_json::to_vec(&(self.process, &self.terms, &self.names, summaries))?;
        socket.write_all(&[MAGIC, &(body.len() as u64).to_le_bytes()[..], &body].concat())
    }

    /// Reads no further than the end of the hello.
    pub fn read(mut socket: impl Read) -> io::Result<Self> {
        let stranger = || io::Error::other("what answers there is not lowlink");
        let mut word = [0; 8];
        socket.read_exact(&mut word)?;
        if &word != MAGIC {
            return Err(stranger());
        }
        socket.read_exact(&mut word)?;
        let body = io::BufReader::new(socket.take(u64::from_le_bytes(word)));
        let (process, terms, names, summaries): (_, _, Vec<String>, Vec<Option<_>>) =
            serde_json::from_reader(body)?;
        if names.len() != summaries.len() {
            return Err(stranger());
        }
        let summary = |(size, fingerprint, can_split)| InputSummary { size, fingerprint, can_split };
        Ok(Self { process, terms, names, summaries: summaries.into_iter().map(|s| s.map(summary)).collect() })
    }

    /// Whether `other` was started for the same run.
    pub fn check(&self, other: &Self) -> Result<(), Error> {
        for ((term, ours), (_, theirs)) in self.terms.iter().zip(&other.terms) {
            if ours != theirs {
                return Err(self.disagreement(other, &format!("{term}: {theirs} against {ours}")));
            }
        }
        if self.terms.len() != other.terms.len() || self.names.len() != other.names.len() {
            return Err(self.disagreement(other, "the build of lowlink"));
        }
        match self.names.iter().zip(&other.names).find(|(ours, theirs)| ours != theirs) {
            Some((ours, theirs)) => {
                Err(self.disagreement(other, &format!("the input: {theirs} against {ours}")))
            }
            None => Ok(()),
        }
    }

    /// Whether all the processes that see an input see the same. Their hellos have passed [`Self::check`].
    pub fn check_inputs(hellos: &[Self]) -> Result<(), Error> {
        for (input, name) in hellos[0].names.iter().enumerate() {
            let mut readers = hellos.iter().filter(|hello| hello.summaries[input].is_some());
            if let Some(first) = readers.next()
                && let Some(other) = readers.find(|other| other.summaries[input] != first.summaries[input])
            {
                return Err(first.disagreement(other, &format!("the input: their copies of {name} differ")));
            }
        }
        Ok(())
    }

    fn disagreement(&self, other: &Self, subject: &str) -> Error {
        let cause = format!("disagrees with process {} on {subject}", self.process);
        Error::Peer { process: other.process, cause }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_version_is_named_even_if_its_terms_differ() {
        let hello = |process, terms: &[(&str, &str)]| Hello {
            process,
            terms: terms.iter().map(|&(term, value)| (term.to_owned(), value.to_owned())).collect(),
            names: vec![],
            summaries: vec![],
        };
        let mut bytes = Vec::new();
        hello(1, &[("the version", "9.0.0"), ("a new option", "on")]).write(&mut bytes).unwrap();
        let error =
            hello(0, &[("the version", "0.1.0")]).check(&Hello::read(&bytes[..]).unwrap()).unwrap_err();
        assert_eq!(
            error.to_string(),
            "process 1 disagrees with process 0 on the version: 9.0.0 against 0.1.0"
        );
    }
}
