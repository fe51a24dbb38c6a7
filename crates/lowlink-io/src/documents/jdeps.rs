//! What Java's jdeps prints. It writes the archive after each target, and that is no part of the name.

use super::document::Document;
use super::place::{Fault, lines};

/// jdeps indents a dependence by 3 and pads its source to 50.
const ARROW_COLUMN: usize = 54;

pub(super) fn is_text(text: &str) -> bool {
    let is_detail = |line: &str| {
        let words: Vec<_> = line.split_whitespace().take(4).collect();
        matches!(words[..], [_, "->", _, _]) && line.find(" -> ").is_some_and(|at| at + 1 >= ARROW_COLUMN)
    };
    // Java 8 names the source once, with its archive, above its targets.
    let mut previous = "";
    lines(text).take(2000).filter(|(_, line)| line.starts_with("   ")).any(|(_, line)| {
        is_detail(line)
            || std::mem::replace(&mut previous, line).ends_with(')') && line.starts_with("      -> ")
    })
}

/// The indented lines are the graph. The others sum it up by archive, or describe a module.
pub(super) fn read_text(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let mut source = None;
    for (at, line) in lines(document.text).filter(|(_, line)| line.starts_with([' ', '\t'])) {
        let words: Vec<_> = line.split_whitespace().take(3).collect();
        let (from, target) = match (&words[..], source) {
            (&[from, "->", target], _) => (document.vertex(from, at)?, target),
            (&["->", target, ..], Some(source)) => (source, target),
            ([] | ["requires", ..], _) => continue,
            ([location, ..], _) if location.starts_with('[') => continue,
            ([name, archive, ..], _) if archive.starts_with('(') => {
                source = Some(document.vertex(name, at)?);
                continue;
            }
            _ => return Err(Fault::new(at, "expected `SOURCE -> TARGET ARCHIVE`, as jdeps prints it")),
        };
        let ends = [from, document.vertex(target, at)?];
        document.edge(ends, true, None, at)?;
    }
    Ok(())
}

/// Whether a DOT file is that of an archive, or the summary, from `jdeps -dotoutput`.
pub(super) fn is_dot(text: &str) -> bool {
    let mut lines = lines(text).map(|(_, line)| line.trim()).filter(|line| !line.is_empty());
    let (Some(heading), Some(second)) = (lines.next(), lines.next()) else { return false };
    heading.starts_with("digraph \"") && second.starts_with("// Path: ")
        || heading == "digraph \"summary\" {" && second.find(" -> ").is_some_and(|at| at >= 50)
}

/// `java.io` from `java.io (java.base)`.
pub(super) fn without_archive(target: &str) -> &str {
    target.split_once(" (").filter(|_| target.ends_with(')')).map_or(target, |(name, _)| name)
}
