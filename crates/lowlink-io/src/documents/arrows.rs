//! Lines such as `a -> b`, which people write and dependency-cruiser and jdeps print.

use hashbrown::HashMap;

use super::document::Document;
use super::jdeps;
use super::place::{Fault, statements};
use crate::advice::{Term, advice};
use crate::format::Format;

/// Each arrow before those that it starts with, and whether it leads to the right and to the left.
const ARROWS: [(&str, bool, bool); 13] = [
    ("<-->", true, true),
    ("<->", true, true),
    ("↔", true, true),
    ("<--", false, true),
    ("<-", false, true),
    ("←", false, true),
    ("-.->", true, false),
    ("-->", true, false),
    ("->", true, false),
    ("==>", true, false),
    ("=>", true, false),
    ("→", true, false),
    ("⟶", true, false),
];

/// Whether most of the first lines hold an arrow between two names.
pub(super) fn begins(head: &str) -> bool {
    let (mut arrows, mut others) = (0, 0);
    for (_, line) in statements(head).take(100) {
        let line = line.trim().trim_end_matches(';');
        let is_parted = |text: &str| unquoted(text.trim()).any(|(_, char)| ",;|\t".contains(char));
        match split_arrow(line) {
            // In an edge list an arrow may be part of a name, as in `p->next q` or `a,b,x -> y`.
            Some((before, _, after)) if !after.is_empty() && !is_parted(before) => {
                let is_spaced = before.ends_with([' ', '\t']) && after.starts_with([' ', '\t']);
                let is_one_word = !unquoted(line).any(|(_, char)| char.is_whitespace()) && !is_parted(after);
                *if !before.is_empty() && (is_spaced || is_one_word) { &mut arrows } else { &mut others } +=
                    1;
            }
            _ => others += usize::from(line.contains(char::is_whitespace) || is_parted(line)),
        }
    }
    arrows > others || jdeps::is_text(head)
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let text = document.text;
    if jdeps::is_text(text) {
        return jdeps::read_text(document);
    }
    let firsts = || clauses(text).filter_map(|(_, line)| Some(split_arrow(line)?.0.trim()));
    // Commas make a list, unless they are part of the names.
    let has_lists = !firsts().any(|name| unquoted(name).any(|(_, char)| char == ','));
    let mut seen = HashMap::new();
    let mut budget = document.allowance();
    let mut inner_list = None;
    for (at, line) in clauses(text) {
        let (mut rest, mut previous) = (Some(line), None);
        while let Some(text) = rest {
            let split = split_arrow(text);
            let mut vertices = Vec::new();
            for name in names(split.map_or(text, |(before, ..)| before), has_lists) {
                if name.is_empty() {
                    return Err(Fault::new(at, "a name is missing on this line"));
                }
                let (_, sides) = seen.entry(name).or_insert((at, [false; 2]));
                *sides = [sides[0] || split.is_some(), sides[1] || previous.is_some()];
                let inside = name.strip_prefix('"').and_then(|name| name.strip_suffix('"'));
                vertices.push(document.vertex(inside.unwrap_or(name), at)?);
            }
            if vertices.len() > 1
                && previous.is_some()
                && split.is_some()
                && !text.trim_start().starts_with('[')
            {
                inner_list = inner_list.or(Some(at));
            }
            if let Some((left, (rightwards, leftwards))) = &previous {
                let left: &Vec<u32> = left;
                budget = budget
                    .checked_sub(left.len() as u64 * vertices.len() as u64)
                    .ok_or_else(|| Fault::too_many_edges(at))?;
                for (&left, &right) in
                    left.iter().flat_map(|left| vertices.iter().map(move |right| (left, right)))
                {
                    let ends = if *rightwards { [left, right] } else { [right, left] };
                    document.edge(ends, rightwards != leftwards, None, at)?;
                }
            }
            previous = split.map(|(_, ways, _)| (vertices, ways));
            rest = split.map(|(.., after)| after);
        }
    }
    if let Some(at) = first_doubt(&seen) {
        let advice = advice![
            "put such a name in double quotes; ",
            Term::Positions(vec![1, 3]),
            " takes the first and third words, and ",
            Term::Positions(vec![1, 3, 4]),
            " a weight too"
        ];
        document.doubt(at, "several words on this line were read as one name", advice);
    } else if let Some(at) = inner_list {
        let advice = advice![
            "separate edges with `;`, or put the list in square brackets; ",
            Term::Format(Format::Arrows),
            " says that it is right"
        ];
        document.doubt(
            at,
            "the commas between these arrows were read as a list, not as the end of an edge",
            advice,
        );
    }
    Ok(())
}

/// The lines, cut at their semicolons where every piece has an arrow.
fn clauses(text: &str) -> impl Iterator<Item = (usize, &str)> {
    statements(text).flat_map(|(at, line)| {
        let line = line.trim().trim_end_matches(';');
        let is_several =
            line.contains(';') && pieces(line, Some(';')).all(|piece| split_arrow(piece).is_some());
        pieces(line, is_several.then_some(';')).map(move |piece| (at, piece))
    })
}

/// The place of the first name that seems to have something round it: a weight as in `a -> b 3`, a shape as
/// in `a[x] -> b`, a number as in `1. a -> b`. `names` has each name's first place, and whether it stands
/// before an arrow and after one.
fn first_doubt(names: &HashMap<&str, (usize, [bool; 2])>) -> Option<usize> {
    let is_gap = |char: char| char.is_whitespace() || "[](){}|;".contains(char);
    let sources_have_blanks =
        names.iter().any(|(name, (_, sides))| sides[0] && name.contains(char::is_whitespace));
    let is_doubtful = |name: &str| {
        let mut pieces =
            name.split(is_gap).map(|piece| piece.trim_end_matches(':')).filter(|piece| !piece.is_empty());
        let starts = name.match_indices(is_gap).take(8).map(|(end, _)| &name[..end]);
        let outer = [pieces.next(), pieces.next_back()];
        outer.into_iter().flatten().chain(starts).any(|piece| piece != name && names.contains_key(piece))
            || name.contains(char::is_whitespace) && !sources_have_blanks
    };
    let one_sided = names.iter().filter(|(name, (_, sides))| *sides != [true; 2] && !name.starts_with('"'));
    one_sided.filter(|(name, _)| is_doubtful(name)).map(|(_, &(at, _))| at).min()
}

/// The characters outside double quotes, with their places.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut is_quoted = false;
    text.char_indices().filter(move |&(_, char)| {
        is_quoted ^= char == '"';
        !is_quoted
    })
}

/// The text before the first arrow, the ways that it leads, and the text after it.
fn split_arrow(text: &str) -> Option<(&str, (bool, bool), &str)> {
    unquoted(text).filter(|&(_, char)| matches!(char, '<' | '-' | '=') || !char.is_ascii()).find_map(
        |(at, _)| {
            let &(arrow, rightwards, leftwards) =
                ARROWS.iter().find(|(arrow, ..)| text[at..].starts_with(arrow))?;
            Some((&text[..at], (rightwards, leftwards), &text[at + arrow.len()..]))
        },
    )
}

fn names(text: &str, has_lists: bool) -> impl Iterator<Item = &str> {
    let listed = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let text = listed.filter(|inside| has_lists && inside.contains(',')).unwrap_or(text);
    pieces(text, has_lists.then_some(','))
}

/// What `mark` separates outside double quotes, trimmed.
fn pieces(text: &str, mark: Option<char>) -> impl Iterator<Item = &str> {
    let searched = if mark.is_some() { text } else { "" };
    let marks = unquoted(searched).filter(move |&(_, char)| Some(char) == mark).map(|(at, _)| at);
    let mut start = 0;
    marks.chain([text.len()]).map(move |end| text[std::mem::replace(&mut start, end + 1)..end].trim())
}
