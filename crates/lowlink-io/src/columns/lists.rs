//! Whether named lists are the columns of a table, or vertices with their successors.

use std::collections::HashSet;

use super::words::{is_column_word, is_directed_pair, named_ends};

/// So many successors are hardly the same number for every vertex by chance.
const LONG_LIST: usize = 8;

/// More lists than this are rather the vertices of a regular graph.
const FEW_LISTS: usize = 3;

/// How many lists are compared with each other.
const COMPARED_LISTS: usize = 16;

/// What named lists are, with the positions of the source and the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lists {
    Successors,
    Columns([usize; 2]),
    /// They are to be read as successors, with a warning.
    PerhapsColumns([usize; 2]),
}

/// Judges lists by their keys and their first items. The caller has seen that all are of one length, and that
/// no item is a key. Linear.
pub fn judge_lists(keys: &[impl AsRef<str>], lists: &[Vec<String>]) -> Lists {
    let (keys, rows): (Vec<&str>, _) =
        (keys.iter().map(AsRef::as_ref).collect(), lists.first().map_or(0, Vec::len));
    let sets: Vec<HashSet<_>> = lists.iter().map(|list| list.iter().collect()).collect();
    let share = |[a, b]: [usize; 2]| !sets[a].is_disjoint(&sets[b]);
    let repeat = |pair: [usize; 2]| pair.iter().any(|&at| sets[at].len() < rows);
    let are_numbers =
        |pair: [usize; 2]| pair.iter().flat_map(|&at| &lists[at]).all(|item| item.parse::<u64>().is_ok());
    let count = keys.len().min(COMPARED_LISTS);
    let mut pairs = (0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b]));

    let by_name = named_ends(&keys);
    if let Some(named) = by_name.filter(|named| named.are_usual) {
        return Lists::Columns(named.ends);
    }
    // As in a table, a pair such as `valid_from` and `valid_to` counts only where it comes first.
    let first_two = [[0, 1], [1, 0]].into_iter().filter(|_| count > 1);
    let is_directed = |&[a, b]: &[usize; 2]| is_directed_pair(keys[a], keys[b]);
    let directed = by_name.map(|named| named.ends).into_iter().chain(first_two).find(is_directed);
    match (directed, by_name.map(|named| named.ends)) {
        (Some(ends), _) if rows > 1 => return Lists::Columns(ends),
        (Some(ends), _) => return Lists::PerhapsColumns(ends),
        // `u` and `v` are as good names for two vertices.
        (_, Some(ends)) if rows > 1 && share(ends) => {
            let is_plain = repeat(ends) || are_numbers(ends);
            return if is_plain { Lists::Columns(ends) } else { Lists::PerhapsColumns(ends) };
        }
        _ => {}
    }
    let is_tabular = |&pair: &[usize; 2]| {
        let [a, b] = pair;
        let is_shuffled = || {
            rows > 2
                && count <= FEW_LISTS
                && sets[a] == sets[b]
                && lists[a].iter().zip(&lists[b]).all(|(a, b)| a != b)
        };
        let is_headed = || {
            pair.iter()
                .all(|&at| is_column_word(keys[at]) && !keys[at].contains(|c: char| c.is_ascii_digit()))
        };
        rows > 1
            && share(pair)
            && (repeat(pair) || rows >= LONG_LIST && count <= FEW_LISTS || is_shuffled() || is_headed())
    };
    pairs.find(is_tabular).map_or(Lists::Successors, Lists::PerhapsColumns)
}
