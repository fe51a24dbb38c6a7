//! The text of a baseline: a line with the version, then `SOURCE -> TARGET` lines and `#` comments.
//! A name is a word without white space, or a JSON string.

use std::io::{self, Write};

use super::Entry;
use crate::Error;
use crate::advice::{Term, advice};
use crate::diagnostic::DiagnosticKind;

const MARK: &str = "lowlink-baseline";
const VERSION: u64 = 1;
const ARROW: &str = "->";

pub(super) fn write(mut out: impl Write, entries: &[Entry]) -> io::Result<()> {
    writeln!(out, "{MARK} {VERSION}")?;
    writeln!(out, "# Edges known to lie on a cycle. To update: lowlink cycles --write-baseline")?;
    for (source, target) in entries {
        write_name(&mut out, source)?;
        write!(out, " {ARROW} ")?;
        write_name(&mut out, target)?;
        writeln!(out)?;
    }
    Ok(())
}

/// What an editor or a terminal would hide, obey, or take for the end of a line.
fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

fn write_name(out: &mut impl Write, name: &str) -> io::Result<()> {
    let breaks_a_word = |character: char| character.is_whitespace() || is_invisible(character);
    if !(name.is_empty() || name.starts_with(['"', '#']) || name.contains(breaks_a_word)) {
        return out.write_all(name.as_bytes());
    }
    for character in serde_json::to_string(name)?.chars() {
        match is_invisible(character) {
            true => write!(out, "\\u{:04x}", u32::from(character))?,
            false => write!(out, "{character}")?,
        }
    }
    Ok(())
}

pub(super) fn has_mark(head: &[u8]) -> bool {
    let head = String::from_utf8_lossy(head);
    head.lines()
        .find(|line| !is_blank_or_comment(line))
        .is_some_and(|line| line.trim_start().starts_with(MARK))
}

pub(super) fn parse(text: &str) -> Result<Vec<Entry>, Error> {
    let mut lines = text.lines().zip(1..).filter(|(line, _)| !is_blank_or_comment(line));
    let (first, number) = lines.next().unwrap_or(("", 1));
    check_version(first).map_err(|error| error.at_line(number).quoting(first, 0))?;
    let entry = |(line, number): (&str, u64)| {
        let mut rest = line;
        parse_entry(&mut rest).map_err(|cause| {
            let is_conflict = ["<<<<<<<", "=======", ">>>>>>>"].iter().any(|marker| line.starts_with(marker));
            Error::new(if is_conflict { "the baseline holds a merge conflict" } else { cause })
                .at_line(number)
                .quoting(line, line.len() - rest.len())
                .with_advice(advice![
                    "each line is `SOURCE -> TARGET`; mend it, or write the file anew with ",
                    Term::WriteBaseline
                ])
        })
    };
    lines.map(entry).collect()
}

fn is_blank_or_comment(line: &str) -> bool {
    matches!(line.trim_start().chars().next(), None | Some('#'))
}

fn check_version(line: &str) -> Result<(), Error> {
    let mut words = line.split_whitespace();
    match (words.next(), words.next().and_then(|word| word.parse::<u64>().ok()), words.next()) {
        (Some(MARK), Some(VERSION), None) => Ok(()),
        (Some(MARK), Some(version), _) if version > VERSION => Err(Error::new(format!(
            "the baseline has format version {version}, which is newer than version {VERSION} that this lowlink reads"
        )).with_kind(DiagnosticKind::Unsupported)
        .with_advice("upgrade lowlink")),
        _ => Err(Error::new(format!("this is not a baseline, which starts with `{MARK} {VERSION}`"))
            .with_advice(advice!["make one with ", Term::WriteBaseline])),
    }
}

/// After an error, `rest` starts at the fault.
fn parse_entry(rest: &mut &str) -> Result<Entry, &'static str> {
    let source = parse_name(rest)?;
    *rest = rest.strip_prefix(ARROW).ok_or("expected `->` with a space on each side")?;
    let target = parse_name(rest)?;
    if rest.is_empty() { Ok((source, target)) } else { Err("expected the end of the line") }
}

/// Takes a name, and the white space round it.
fn parse_name(rest: &mut &str) -> Result<String, &'static str> {
    *rest = rest.trim_start();
    let (name, length) = if rest.starts_with('"') {
        let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
        let name = strings.next().and_then(Result::ok).ok_or("a quoted name is not a whole JSON string")?;
        (name, strings.byte_offset())
    } else {
        let word = rest.split_whitespace().next().ok_or("expected a name")?;
        (word.to_owned(), word.len())
    };
    *rest = rest[length..].trim_start();
    Ok(name)
}
