//! Vertices that a file declares by number and may label, as in GML and Pajek.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::document::Document;
use super::place::Fault;

pub(super) struct Declared<'a> {
    pub(super) id: Cow<'a, str>,
    pub(super) label: Option<Cow<'a, str>>,
    pub(super) at: usize,
}

/// Whether they can go by their labels: all have one, and no two are alike.
pub(super) fn labels_differ(all: &[Declared<'_>]) -> bool {
    let mut seen = HashSet::new();
    all.iter().all(|one| one.label.as_deref().is_some_and(|label| !label.is_empty() && seen.insert(label)))
}

/// Adds them, by their labels if those differ and otherwise by their ids.
pub(super) fn declare(all: &[Declared<'_>], document: &mut Document<'_, '_>) -> Result<Vec<u32>, Fault> {
    let by_label = labels_differ(all);
    let add = |Declared { id, label, at }: &Declared<'_>| {
        let vertex = document.vertex(label.as_ref().filter(|_| by_label).unwrap_or(id), *at)?;
        if let Some(label) = label.as_ref().filter(|_| !by_label) {
            document.label(vertex, label);
        }
        Ok(vertex)
    };
    all.iter().map(add).collect()
}
