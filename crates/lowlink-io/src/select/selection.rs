//! Dropping vertices and edges, and then grouping.

use std::num::NonZeroUsize;
use std::sync::Arc;

use lowlink::Vertex;

use super::pattern::{EdgePattern, Pattern};
use crate::{Error, GraphFile, packages};

/// Which part of a graph to look at, and how closely. The default keeps it as it is.
///
/// The [module](super) has an example.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Keep only the vertices that match one of these, unless there are none.
    pub include: Vec<Pattern>,
    /// Drop the vertices that match one of these, with their edges.
    pub exclude: Vec<Pattern>,
    /// Drop the edges that match one of these.
    pub ignore: Vec<EdgePattern>,
    /// Then merge the vertices whose names agree in this many leading parts. Edges inside a group go, and the
    /// others all stay, in parallel.
    pub group: Option<NonZeroUsize>,
    /// What separates the parts of a name. By default `/` if any name in the whole file has one, else `::` if any
    /// has, else `.`.
    pub separator: Option<String>,
}

/// A pattern of a [`Selection`] that matches nothing, and so is probably mistyped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unmatched<'a> {
    /// One of [`Selection::include`].
    Include(&'a Pattern),
    /// One of [`Selection::exclude`].
    Exclude(&'a Pattern),
    /// One of [`Selection::ignore`].
    Ignore(&'a EdgePattern),
}

impl Selection {
    /// Whether it keeps every graph as it is. O(1).
    pub fn is_empty(&self) -> bool {
        self.include.is_empty() && self.exclude.is_empty() && self.ignore.is_empty() && self.group.is_none()
    }

    /// The chosen part of `file`, and the patterns that match nothing in the whole of it. Edges keep their
    /// numbers, lines and weights. O(V + E) for each pattern, and with groups a sort of the edges.
    ///
    /// # Errors
    ///
    /// As [`GraphFile::group_by`].
    pub fn apply(&self, file: &GraphFile) -> Result<(GraphFile, Vec<Unmatched<'_>>), Error> {
        let mut unmatched = Vec::new();
        let mut stays = vec![self.include.is_empty(); file.graph().vertex_count()];
        for (patterns, verdict) in [(&self.include, true), (&self.exclude, false)] {
            for pattern in patterns {
                let matches = pattern.find(file);
                if matches.is_empty() {
                    unmatched.push(if verdict {
                        Unmatched::Include(pattern)
                    } else {
                        Unmatched::Exclude(pattern)
                    });
                }
                matches.iter().for_each(|vertex| stays[vertex.index()] = verdict);
            }
        }
        let mut is_ignored = vec![false; file.graph().edge_count()];
        for pattern in &self.ignore {
            let matches = pattern.find(file);
            if matches.is_empty() {
                unmatched.push(Unmatched::Ignore(pattern));
            }
            matches.iter().for_each(|edge| is_ignored[edge.index()] = true);
        }

        let mut part = file.restrict(&file.graph().filter_edges(|edge, _, _| !is_ignored[edge.index()]));
        if stays.contains(&false) {
            part.provenance.unfiltered_names.get_or_insert_with(|| Arc::new(file.names().clone()));
            part = part.restrict(&part.graph().subgraph(|vertex| stays[vertex.index()]));
        }
        let Some(depth) = self.group else { return Ok((part, unmatched)) };
        let separator = self.separator.as_deref().unwrap_or_else(|| packages::separator(file.names().iter()));
        let group_name = |file: &GraphFile, vertex: Vertex| {
            packages::leading_parts(&file.names().get(vertex), separator, depth).to_owned()
        };
        Ok((part.into_groups(group_name)?, unmatched))
    }
}
