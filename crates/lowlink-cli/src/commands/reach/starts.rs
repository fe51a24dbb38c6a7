//! `--from-file`: a list of names, such as `git diff --name-only` prints.

use std::borrow::Cow;
use std::path::Path;

use lowlink::Vertex;
use lowlink_io::{GraphFile, Source};

use crate::message::Message;
use crate::{Context, Error, Result, text};

/// The names, which end in line breaks, or in NUL bytes as with `git diff -z`.
pub(super) fn read(path: &Path) -> Result<Vec<String>> {
    let source = if path == Path::new("-") { Source::stdin() } else { Source::open(path)? };
    let name = source.name().to_owned();
    let text = String::from_utf8(source.into_bytes()?).map_err(|_| {
        Error::new(format!("the names in {name} are not in UTF-8")).advice("save it as UTF-8")
    })?;
    let text = text.trim_start_matches('\u{feff}');
    let names: Vec<_> = if text.contains('\0') { text.split('\0').collect() } else { text.lines().collect() };
    Ok(names.into_iter().filter(|name| !name.trim().is_empty()).map(str::to_owned).collect())
}

/// A change also touches files that are not in the graph, so a name without a vertex is no error.
pub(super) fn find(file: &GraphFile, names: &[String], root: &str, context: &Context) -> Result<Vec<Vertex>> {
    let folder = format!("{}/", root.trim_start_matches("./").trim_end_matches('/'));
    let folder = if matches!(&*folder, "/" | "./") { "" } else { &folder };
    let vertex = |name: &str| {
        let name = name.strip_prefix(folder)?;
        file.ungrouped()
            .names()
            .find(name)
            .map_or_else(|| file.names().find(name), |found| file.group_of(found))
    };
    let (mut found, mut unknown) = (Vec::new(), Vec::new());
    for name in names {
        match vertex(name).or_else(|| vertex(&unquoted(name.trim()))) {
            Some(vertex) => found.push(vertex),
            None => unknown.push(name),
        }
    }
    if unknown.is_empty() {
        return Ok(found);
    }
    let (all, some) = (text::count(names.len(), "name"), text::shortened(unknown.iter(), 3));
    let cause = format!("the graph lacks {} of {all} in --from-file: {some}", text::thousands(unknown.len()));
    let is_vertex = |name: &str| file.ungrouped().names().find(name).is_some();
    let likely_root = unknown.iter().find_map(|name| {
        name.match_indices('/').map(|(at, _)| at).find(|&at| is_vertex(&name[at + 1..])).map(|at| &name[..at])
    });
    match likely_root {
        _ if !found.is_empty() => context.note(Message::new(cause)),
        Some(root) => context.warn(Message::new(cause).advice(format!("did you mean --root {root}?")))?,
        None => {
            context.warn(Message::new(cause).advice("each line must be a name as the graph spells it"))?
        }
    }
    Ok(found)
}

/// Git writes an unusual name in double quotes, with the escapes of C.
fn unquoted(name: &str) -> Cow<'_, str> {
    let Some(inner) = name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) else {
        return name.into();
    };
    let (mut bytes, mut rest) = (Vec::new(), inner.as_bytes());
    loop {
        let byte;
        (byte, rest) = match rest {
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', rest @ ..] => {
                ((a - b'0') << 6 | (b - b'0') << 3 | (c - b'0'), rest)
            }
            [b'\\', letter, rest @ ..] => {
                (b"abtnvfr".iter().position(|known| known == letter).map_or(*letter, |at| 7 + at as u8), rest)
            }
            [byte, rest @ ..] => (*byte, rest),
            [] => return String::from_utf8_lossy(&bytes).into_owned().into(),
        };
        bytes.push(byte);
    }
}
