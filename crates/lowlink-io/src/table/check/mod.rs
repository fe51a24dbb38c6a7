//! Whether the graph that was read accounts for the file.
//!
//! Any text can be read as "the first two columns". So where that was a guess, the first rows and the graph
//! are searched for signs of a wrong one. No sign knows a format: each says what an edge list is not like.
//! A sign looks at the whole graph only after the first rows have raised it, so plain lists pay nothing.

mod columns;
mod evidence;
mod first_row;
mod names;
mod rows;
mod spellings;
mod twins;

use self::evidence::Evidence;
use super::layout::Layout;
use super::row::Dialect;
use crate::{GraphFile, Warning};

/// `whole` is the graph with the number of rows that had a lone name. A process that reads a share has none.
pub(super) fn warnings(layout: &Layout, whole: Option<(&GraphFile, usize)>) -> Vec<Warning> {
    let evidence = &Evidence::new(layout, whole);
    let signs: &[fn(&Evidence) -> Option<Warning>] = &[
        rows::give_no_edge,
        names::cut_brackets,
        names::are_markup,
        first_row::is_unlike_the_rest,
        first_row::starts_cases,
        columns::are_rows,
        columns::hold_successors,
        columns::are_a_matrix,
        columns::are_others,
        columns::start_with_a_counter,
        columns::deny_edges,
        rows::are_nested,
        names::are_no_names,
        names::hold_lists,
        spellings::differ,
    ];
    // The likeliest cause is enough, and the others may be its effects.
    let is_open = !layout.is_believed && layout.warnings.iter().all(Warning::is_note);
    let sign = first_row::is_no_edge(evidence)
        .or_else(|| signs.iter().filter(|_| is_open).find_map(|sign| sign(evidence)));
    let twin = whole
        .filter(|_| layout.dialect != Dialect::QuotedBlanks)
        .and_then(|(file, _)| twins::find(file.names()));
    [sign, rows::were_skipped(evidence), rows::have_no_direction(evidence), twin]
        .into_iter()
        .flatten()
        .collect()
}
