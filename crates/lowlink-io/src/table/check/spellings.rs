//! The sign that the sources and the targets are the same things, spelled differently.

use std::collections::{HashMap, HashSet};

use super::evidence::Evidence;
use crate::Warning;
use crate::table::sample::is_number;

/// How many edges of the whole graph are searched.
const SEARCHED_EDGES: usize = 20_000;

/// As in `b:` and `b`, or `./b` and `b.js`.
pub(super) fn differ(evidence: &Evidence) -> Option<Warning> {
    let first = evidence.edges.first()?;
    let all_end = |end: usize, mark: char| {
        evidence
            .edges
            .iter()
            .all(|edge| edge.ends[end].ends_with(mark) && !edge.ends[1 - end].ends_with(mark))
    };
    if let Some(mark) = [':', ';', ','].into_iter().find(|&mark| all_end(0, mark) || all_end(1, mark)) {
        let cause = format!("the `{mark}` after a name on every row was read as part of it");
        return evidence.warn(first.row, cause, "remove it");
    }
    let in_whole = || {
        let file = evidence.file.filter(|file| {
            !file.names().are_integers() && !evidence.layout.sample.is_whole && !evidence.shares_a_name()
        })?;
        let names =
            file.graph().edges().take(SEARCHED_EDGES).map(|(a, b)| [a, b].map(|end| file.names().get(end)));
        let names: Vec<_> = names.collect();
        let mut found = two_spellings(&names.iter().map(|[a, b]| [&**a, &**b]).collect::<Vec<_>>())?;
        if evidence.is_reversed {
            found.reverse();
        }
        Some(found)
    };
    let [source, target] =
        two_spellings(&evidence.edges.iter().map(|edge| edge.ends).collect::<Vec<_>>()).or_else(in_whole)?;
    let row = evidence.edges.iter().find(|edge| edge.ends[1] == target).unwrap_or(first).row;
    let cause = format!(
        "sources and targets are spelled differently, so `{source:.60}` and `{target:.60}` are two vertices"
    );
    evidence.warn(row, cause, "spell a vertex the same way in both columns")
}

/// A source and a target that differ only in spelling, if that is the rule and not the exception.
fn two_spellings(edges: &[[&str; 2]]) -> Option<[String; 2]> {
    let [sources, targets]: [HashSet<&str>; 2] =
        [0, 1].map(|end| edges.iter().map(|edge| edge[end]).collect());
    let only_sources = || edges.iter().map(|edge| edge[0]).filter(|name| !targets.contains(name));
    let by_key: HashMap<_, _> = only_sources().map(|name| (key(name), name)).collect();
    let by_part: HashMap<_, _> =
        only_sources().flat_map(|name| parts(&key(name)).into_iter().map(move |part| (part, name))).collect();
    let joined: HashSet<_> = edges.iter().copied().collect();
    let mut seen = HashSet::new();
    let twins = edges
        .iter()
        .map(|edge| edge[1])
        .filter(|name| !sources.contains(name) && seen.insert(*name))
        .filter_map(|target| {
            let key = Some(key(target)).filter(|key| !key.is_empty())?;
            let source = by_key
                .get(&key)
                .or(by_part.get(&key))
                .or_else(|| parts(&key).iter().find_map(|part| by_key.get(part)))?;
            // An edge between the two shows that they are meant to differ, as in `app app.c`.
            Some([*source, target]).filter(|pair| !joined.contains(pair))
        });
    let twins: Vec<_> = twins.collect();
    let is_rule = twins.len() > sources.intersection(&targets).count()
        && 2 * twins.len() >= sources.len().min(targets.len());
    twins.first().filter(|_| is_rule).map(|pair| pair.map(str::to_owned))
}

/// Without the white space, quotes, brackets and closing punctuation round it.
pub(super) fn bare(name: &str) -> &str {
    let name = name.trim().trim_end_matches([':', ';', ',']);
    let is_wrapping = |c| "\"'`[]{}() ".contains(c);
    if name.starts_with(is_wrapping) || name.contains(['\'', '"']) && name.ends_with(']') {
        name.trim_matches(is_wrapping)
    } else {
        name
    }
}

/// What is left of a name whatever its case, its version, its port, its leading zeros, a remark in brackets,
/// and the style of its path.
fn key(name: &str) -> String {
    let name = bare(name);
    let ends = [" (", " [", "==", ">=", "<=", "~="].iter().filter_map(|mark| name.find(mark));
    let version = name.rfind('@').filter(|&at| {
        at > 0 && name[at + 1..].trim_start_matches(['v', '^', '~']).starts_with(|c: char| c.is_ascii_digit())
    });
    let name = name[..ends.chain(version).min().unwrap_or(name.len())].trim_start_matches(['.', '/', '\\']);
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let name = name
        .rsplit_once(':')
        .filter(|(host, port)| is_digits(port) && host.contains('.'))
        .map_or(name, |(host, _)| host);
    let name = if is_digits(name) { name.trim_start_matches('0') } else { name };
    name.to_lowercase().replace(['/', '\\'], ".").replace('_', "-")
}

/// The shorter names that a key may be a fuller spelling of: what colons separate, without extensions too.
fn parts(key: &str) -> Vec<String> {
    let pieces = key.split(':').filter(|piece| !piece.is_empty() && !is_number(piece));
    let parts = pieces.flat_map(|piece| [Some(piece), stem(piece)]).flatten();
    parts.filter(|&part| part != key).map(str::to_owned).collect()
}

/// Without its extension.
fn stem(key: &str) -> Option<&str> {
    let (stem, extension) = key.rsplit_once('.')?;
    (extension.len() <= 5 && extension.chars().all(|c| c.is_ascii_alphabetic())).then_some(stem)
}
