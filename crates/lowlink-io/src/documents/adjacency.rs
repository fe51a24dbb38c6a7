//! A name, perhaps a colon, then its successors: as people, YAML and make write them.

use std::borrow::Cow;

use super::document::Document;
use super::place::{Fault, brief, statements};
use crate::advice::{Term, advice};
use crate::format::Format;

const DIRECTIVES: [&str; 15] = [
    "include", "-include", "sinclude", "ifeq", "ifneq", "ifdef", "ifndef", "else", "endif", "define",
    "endef", "export", "unexport", "override", "vpath",
];

/// Whether most of the first lines are a name and a colon, and then no second name with a colon.
pub(super) fn begins(head: &str) -> bool {
    let (mut keyed, mut others) = (0, 0);
    let margin = margin(head);
    for (_, line) in joined(head).take(100) {
        let is_file = |word: &str| word.contains(['.', '/', '$']);
        // Otherwise several words before a colon may be an edge and a remark.
        let is_name = |key: &str, rest: &str| {
            !key.contains([',', ';', '|', '{', '\t', '\''])
                && (words(key, false).count() == 1
                    || words(key, false).all(|word| is_file(&word))
                    || rest.contains(", "))
        };
        match split_key(line) {
            _ if is_setting(line) || line.starts_with('\t') && keyed > 0 => {}
            Some((key, rest))
                if is_name(key, rest)
                    && !words(rest, false).next().is_some_and(|word| word.ends_with(':')) =>
            {
                keyed += 1
            }
            None if keyed > 0
                && (line.trim_start().starts_with("- ")
                    || indent(line) > margin && words(line, true).count() == 1) => {}
            _ => others += 1,
        }
    }
    keyed > others
}

/// What must be known of the whole file before a line can be read.
struct Style {
    margin: usize,
    has_colons: bool,
    /// Whether lines that start with a tab are make's commands, and not successors.
    has_recipes: bool,
    /// Whether names hold blanks, so that only commas part them.
    has_long_names: bool,
}

impl Style {
    fn of(text: &str) -> Self {
        let rules = || {
            joined(text).filter(|(_, line)| !line.starts_with('\t')).filter_map(|(_, line)| split_key(line))
        };
        let has_colons = rules().next().is_some();
        let is_command = |line: &str| {
            line.starts_with('\t')
                && !line.trim_start().starts_with("- ")
                && (words(line, false).count() > 1 || line.contains(['@', '$']))
        };
        let has_recipes = has_colons && joined(text).any(|(_, line)| is_command(line));
        let has_lists = || {
            rules().any(|(_, rest)| rest.contains([',', '[']))
                || joined(text).any(|(_, line)| line.trim_start().starts_with("- "))
        };
        let has_long_names =
            !has_recipes && rules().any(|(key, _)| words(key, false).count() > 1) && has_lists();
        Self { margin: margin(text), has_colons, has_recipes, has_long_names }
    }

    fn names<'t>(&self, text: &'t str) -> Vec<Cow<'t, str>> {
        let text = text.trim().trim_end_matches([';', ',']).trim_end();
        let listed = [('[', ']'), ('{', '}')]
            .iter()
            .find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
        let text = listed.filter(|_| self.has_colons).unwrap_or(text);
        if self.has_long_names {
            return text
                .split(',')
                .map(|name| name.trim().trim_matches(['"', '\'']))
                .filter(|name| !name.is_empty())
                .map(Into::into)
                .collect();
        }
        words(text, true).collect()
    }
}

pub(super) fn read(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    let style = Style::of(document.text);
    let (mut sources, mut budget) = (Vec::new(), document.allowance());
    let (mut doubt, mut first_recipe) = (None, None);
    let (mut first_syntax, mut keys_have_syntax) = (None, false);
    for (at, line) in joined(document.text) {
        let mut suspect = |cause, advice| doubt = doubt.or(Some((at, cause, advice)));
        if style.has_recipes && line.starts_with('\t') {
            first_recipe = first_recipe.or(Some(at));
            continue;
        }
        let is_setting = style.has_colons && is_setting(line);
        if is_setting && !line.contains('=')
            || !is_setting && (line.contains("$(") || line.contains("${") || line.starts_with('%'))
        {
            suspect(
                "make's variables, patterns and directives are not expanded",
                "give only plain rules, as `gcc -MM` prints them",
            );
        }
        let item = line.trim_start().strip_prefix("- ").filter(|_| style.has_colons);
        let keyed = split_key(line).filter(|_| style.has_colons);
        let is_inner = item.is_some() || indent(line) > style.margin && !sources.is_empty();
        let successors = match keyed {
            _ if is_setting || line.trim() == "---" => continue,
            Some(_) if is_inner && !line.trim_start().starts_with(|char: char| char.is_ascii_digit()) => {
                return Err(Fault::new(
                    at,
                    "this name with a colon is nested in another, as in YAML, which is not read",
                )
                .with_advice("write `name: successors` on each line, or convert it to JSON"));
            }
            Some((key, _)) if is_special(key) => {
                sources.clear();
                continue;
            }
            Some((key, rest)) => {
                let keys = style.names(key);
                if keys.len() > 1 && !style.has_recipes && !keys.iter().all(|key| key.contains(['.', '/'])) {
                    suspect(
                        "each word before this colon was read as a name",
                        "put a name with blanks in double quotes",
                    );
                }
                keys_have_syntax |= keys.iter().any(|key| has_syntax(key));
                if !style.has_recipes && loses_names(line) {
                    suspect(
                        "what follows the `;` was skipped as make's command",
                        "separate successors with blanks or commas, and give each name its own line",
                    );
                }
                sources = keys.iter().map(|key| document.vertex(key, at)).collect::<Result<_, _>>()?;
                style.names(rest)
            }
            // Without colons, only a lone name is taken for a successor of the line above.
            None if is_inner && (style.has_colons || words(line, true).count() == 1) => {
                style.names(item.unwrap_or(line))
            }
            None => {
                let mut names = style.names(line);
                if style.has_colons && names.len() > 1 {
                    suspect(
                        "this line has no colon, so its first word was read as the name",
                        "put a colon after the name",
                    );
                }
                keys_have_syntax |= names.first().is_some_and(|key| has_syntax(key));
                sources = names
                    .drain(..names.len().min(1))
                    .map(|key| document.vertex(&key, at))
                    .collect::<Result<_, _>>()?;
                names
            }
        };
        let mut kind = None;
        for name in successors {
            if name == "|" {
                kind = Some("order-only");
                continue;
            }
            if name.ends_with(':') && style.has_colons {
                return Err(Fault::new(at, "this line has a second name with a colon")
                    .with_advice("write `name: successors`"));
            }
            if first_syntax.is_none() && has_syntax(&name) && !line.contains(['"', '\'']) {
                first_syntax = Some((at, brief(&name).to_owned()));
            }
            budget = budget.checked_sub(sources.len() as u64).ok_or_else(|| Fault::too_many_edges(at))?;
            let target = document.vertex(&name, at)?;
            sources.iter().try_for_each(|&source| {
                document.edge_of_kinds([source, target], true, None, kind.as_slice(), at)
            })?;
        }
    }
    let lost = first_recipe.filter(|_| budget == document.allowance());
    let lost = lost.map(|at| {
        (
            at,
            "lines that start with a tab were skipped as make's commands",
            "put the successors after the colon",
        )
    });
    if let Some((at, cause, advice)) = doubt.or(lost) {
        document.warn(at, cause, advice);
    } else if let Some((at, name)) = first_syntax.filter(|_| !keys_have_syntax) {
        let advice = advice![
            "keep the names alone, or put such a name in double quotes; ",
            Term::Format(Format::Adjacency),
            " says that it is right"
        ];
        document.doubt(at, format!("`{name}` seems to hold more than a name, but was read as one"), advice);
    }
    Ok(())
}

/// Whether a word has a weight, a version or punctuation about it, as in `b(3)`, `b=3`, `b>=1.0` or `b;c`.
fn has_syntax(word: &str) -> bool {
    word.ends_with([')', ']', '}']) || word.bytes().any(|byte| matches!(byte, b'=' | b';'))
}

/// Whether what [`split_key`] drops as a command could be names.
fn loses_names(line: &str) -> bool {
    let line = line.split_once(" #").map_or(line, |(line, _)| line);
    line.split_once(" ;").is_some_and(|(_, rest)| !rest.trim().is_empty() && !rest.contains(['@', '$']))
}

/// The lines that are no comments, each with those that a backslash joins to it.
fn joined(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut lines = statements(text);
    std::iter::from_fn(move || {
        let (start, mut line) = lines.next()?;
        let mut end = start + line.len();
        // A blank line ends it all the same.
        while line.ends_with('\\')
            && !text[end..]
                .trim_start_matches('\r')
                .strip_prefix('\n')
                .is_some_and(|next| next.starts_with(['\n', '\r']))
        {
            let Some((at, next)) = lines.next() else { break };
            (line, end) = (next, at + next.len());
        }
        Some((start, &text[start..end]))
    })
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

fn margin(text: &str) -> usize {
    statements(text).next().map_or(0, |(_, line)| indent(line))
}

/// What stands before and after the colon, without a comment or a command. A colon inside a word, as in
/// `std::vec` or `C:\src`, is part of the name.
fn split_key(line: &str) -> Option<(&str, &str)> {
    let line = line.split_once(" #").map_or(line, |(line, _)| line);
    let mut is_quoted = false;
    let colon = line.char_indices().find(|&(at, char)| {
        is_quoted ^= char == '"';
        !is_quoted
            && char == ':'
            && line[at + 1..].chars().next().is_none_or(|next| next.is_whitespace() || next == '[')
    })?;
    let key = line[..colon.0].trim_end_matches(':').trim();
    let rest = &line[colon.0 + 1..];
    (!key.is_empty()).then(|| (key, rest.split_once(" ;").map_or(rest, |(rest, _)| rest)))
}

/// Whether it gives one of make's variables a value, or is one of its directives.
fn is_setting(line: &str) -> bool {
    let (key, rest) = split_key(line).unwrap_or(("", line));
    let mut words = rest.split_whitespace();
    let (first, second) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
    let name = first.split_once('=').map_or("", |(name, _)| name.trim_end_matches([':', '?', '+']));
    ["=", ":=", "::=", "?=", "+=", "!="].contains(&second)
        || key.is_empty()
            && (DIRECTIVES.contains(&first)
                || !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_'))
}

/// As `.PHONY` is.
fn is_special(key: &str) -> bool {
    key.strip_prefix('.').is_some_and(|name| {
        name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_')
    })
}

/// Words separated by white space and perhaps commas, without their quotes and make's escapes.
fn words(mut text: &str, at_commas: bool) -> impl Iterator<Item = Cow<'_, str>> {
    let parts = move |char: char| char.is_whitespace() || at_commas && char == ',';
    std::iter::from_fn(move || {
        loop {
            text = text.trim_start_matches(parts);
            let quote =
                text.chars().next().map(|first| Some(first).filter(|first| "\"'".contains(*first)))?;
            if let Some((inside, rest)) = quote.and_then(|quote| text[1..].split_once(quote)) {
                text = rest;
                return Some(inside.into());
            }
            let ends =
                |&(at, char): &(usize, char)| parts(char) && !(char == ' ' && text[..at].ends_with('\\'));
            let (word, rest) = text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at));
            text = rest;
            let word = word
                .strip_suffix('\\')
                .filter(|_| rest.is_empty() || rest.starts_with(['\n', '\r']))
                .unwrap_or(word);
            match word {
                "" => {}
                _ if word.contains(['\\', '$']) => {
                    return Some(word.replace("\\ ", " ").replace("\\#", "#").replace("$$", "$").into());
                }
                _ => return Some(word.into()),
            }
        }
    })
}
