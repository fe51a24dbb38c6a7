//! The kinds that a file gives its edges, such as `dev` and `type-only`.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use crate::diagnostic::Warning;
use crate::format::Format;

#[derive(Clone, Debug, Default)]
pub(crate) struct Kinds {
    /// Every kind in the file, those of ignored edges too.
    seen: BTreeSet<String>,
    /// The kinds of an edge, by its position in the file, ascending. Edges of like kinds share them.
    marked: Vec<(usize, Arc<[String]>)>,
    shared: HashMap<String, Arc<[String]>>,
}

impl Kinds {
    /// Notes that the file has an edge of these kinds, and tells whether to keep it.
    pub(crate) fn admit(&mut self, kinds: &[&str], ignored: &[String]) -> bool {
        for &kind in kinds {
            if !self.seen.contains(kind) {
                self.seen.insert(kind.to_owned());
            }
        }
        !kinds.iter().any(|kind| ignored.iter().any(|other| other.eq_ignore_ascii_case(kind)))
    }

    /// Takes over the kinds that were seen in another part of the file.
    pub(crate) fn absorb(&mut self, other: &mut Self) {
        self.seen.extend(std::mem::take(&mut other.seen));
    }

    /// Positions must come in ascending order.
    pub(crate) fn mark(&mut self, position: usize, kinds: &[&str]) {
        if !kinds.is_empty() {
            let owned = || kinds.iter().map(|&kind| kind.to_owned()).collect();
            self.marked.push((position, self.shared.entry(kinds.join("\0")).or_insert_with(owned).clone()));
        }
    }

    pub(crate) fn at(&self, position: usize) -> &[String] {
        let found = self.marked.binary_search_by_key(&position, |&(marked, _)| marked);
        found.map_or(&[], |index| &self.marked[index].1)
    }

    /// A warning for each of the kinds to ignore that no edge has.
    pub(crate) fn unmatched(&self, ignored: &[String], format: Format) -> Vec<Warning> {
        let listed: Vec<_> = self.seen.iter().take(30).map(|kind| format!("`{kind:.40}`")).collect();
        let advice = match listed[..] {
            [] if format == Format::Parquet => "kinds are not read from Parquet".to_owned(),
            [] => "this file gives its edges no kinds".to_owned(),
            _ => format!("the kinds in this file are {}", listed.join(", ")),
        };
        let is_unmatched = |kind: &&String| !self.seen.iter().any(|seen| seen.eq_ignore_ascii_case(kind));
        let warning =
            |kind| Warning::new(format!("no edge is of the kind `{kind}`, so none was ignored for it"));
        ignored.iter().filter(is_unmatched).map(|kind| warning(kind).with_advice(advice.clone())).collect()
    }
}
