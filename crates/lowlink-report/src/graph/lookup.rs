//! What to say of a pattern that matches nothing.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt::Display;

use lowlink_io::select::{EdgePattern, Pattern, Unmatched};
use lowlink_io::{GraphFile, packages};

use super::names::VertexNames;
use crate::text;

const MAX_SUGGESTIONS: usize = 3;
const WILDCARDS: [char; 4] = ['*', '?', '[', '{'];

/// The name of the option at fault, the words that follow it, and the advice.
pub fn unmatched(file: &GraphFile, unmatched: Unmatched<'_>) -> (&'static str, String, String) {
    match unmatched {
        Unmatched::Include(pattern) => ("include", no_such("vertex", pattern), advice(file, pattern)),
        Unmatched::Exclude(pattern) => ("exclude", no_such("vertex", pattern), advice(file, pattern)),
        Unmatched::Ignore(pattern) => ("ignore", no_such("edge", pattern), edge_advice(file, pattern)),
        other => unreachable!("the crates are released together, but {other:?} has no words"),
    }
}

/// What follows the name of an option whose pattern matches nothing.
pub fn no_such(noun: &str, pattern: &impl Display) -> String {
    format!("names `{pattern}`, but the graph has no such {noun}")
}

/// Why `pattern` matches no vertex, or what would.
pub fn advice(file: &GraphFile, pattern: &Pattern) -> String {
    let (wanted, ungrouped) = (pattern.to_string(), file.ungrouped());
    if file.unfiltered_names().is_some_and(|names| !pattern.among(names).is_empty()) {
        return "the file has a match, but the filters leave it out".into();
    }
    if let Some(vertex) =
        ungrouped.graph().vertices().find(|&vertex| ungrouped.label(vertex) == Some(&wanted))
    {
        return format!("that is a label; its vertex is named `{}`", ungrouped.names().get(vertex));
    }
    let quoted: Vec<_> = suggestions(file, &wanted).iter().map(|near| format!("`{near}`")).collect();
    match &quoted[..] {
        [] if file.names().is_empty() => "the graph is empty".into(),
        [] => {
            let some = file.graph().vertices().map(|vertex| file.show(vertex));
            format!("its vertices are {}", text::shortened(some, 5))
        }
        [only] => format!("did you mean {only}?"),
        [others @ .., last] => format!("did you mean {} or {last}?", others.join(", ")),
    }
}

/// Why `pattern` matches no edge.
pub fn edge_advice(file: &GraphFile, pattern: &EdgePattern) -> String {
    let [source, target] = pattern.ends();
    match pattern.ends().into_iter().find(|end| end.find(file).is_empty()) {
        Some(end) => format!("`{end}` matches no vertex; {}", advice(file, end)),
        None if EdgePattern::new(target.clone(), source.clone()).find(file).is_empty() => {
            "both ends match vertices, but no edge joins them".into()
        }
        None => "the file has such edges the other way round".into(),
    }
}

/// Patterns like `wanted` that do match.
fn suggestions(file: &GraphFile, wanted: &str) -> Vec<String> {
    let names = file.ungrouped().names();
    let separator = packages::separator(names.iter());
    let is_plain = !wanted.contains(WILDCARDS);
    let matching = |candidates: Vec<String>| -> Vec<String> {
        let matches = |candidate: &String| !Pattern::new(candidate).find(file).is_empty();
        candidates.into_iter().filter(matches).take(MAX_SUGGESTIONS).collect()
    };

    // Slips of form: a folder for what is in it, a path from elsewhere, or a `*` that is to pass a `/`.
    let (bare, is_path) = (wanted.trim_start_matches("./").trim_end_matches('/'), separator == "/");
    let mut forms = vec![format!("{bare}{separator}**"), bare.to_owned()];
    if is_path {
        forms.extend([
            format!("**/{bare}"),
            format!("**/{bare}/**"),
            bare.replace("**", "*").replace('*', "**"),
        ]);
        forms.extend(
            bare.split_once('/').map(|(_, rest)| rest.to_owned()).filter(|rest| !rest.starts_with('*')),
        );
    }
    if let Some(form) = matching(forms).into_iter().next().filter(|_| !bare.is_empty()) {
        let found = Pattern::new(&form).among(names);
        if is_plain && !form.ends_with('*') && (1..=MAX_SUGGESTIONS).contains(&found.len()) {
            return found.into_iter().map(|vertex| names.get(vertex).into_owned()).collect();
        }
        return vec![form];
    }

    let groups = file.names().iter().filter(|group| file.is_grouped() && names.find(group).is_none());
    let near = text::nearest_few(wanted, names.iter().chain(groups), MAX_SUGGESTIONS);
    if is_plain && !near.is_empty() || names.are_integers() {
        return near.into_iter().map(Cow::into_owned).collect();
    }

    // A slip in the parts before the first wildcard.
    let literal = &wanted[..wanted.find(WILDCARDS).unwrap_or(wanted.len())];
    let (head, tail) = match literal.rfind(separator) {
        _ if is_plain => (bare, format!("{separator}**")),
        Some(end) => (&wanted[..end], wanted[end..].to_owned()),
        None => return Vec::new(),
    };
    let (depth, mut seen) = (head.matches(separator).count(), HashSet::new());
    let heads =
        names.iter().filter_map(|name| Some(name[..name.match_indices(separator).nth(depth)?.0].to_owned()));
    let heads = heads.filter(|head| seen.insert(head.clone())).map(Cow::Owned);
    matching(
        text::nearest_few(head, heads, MAX_SUGGESTIONS).iter().map(|head| format!("{head}{tail}")).collect(),
    )
}
