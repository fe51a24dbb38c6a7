//! The sign that the sources and the targets are the same things, spelled differently.

use std::collections::{HashMap, HashSet};

use lowlink::{Graph, Vertex};

use crate::advice::{Term, advice};
use crate::{Decimal, GraphFile, Warning};

/// How many edges show whether a graph deserves a search.
const GLANCED_EDGES: usize = 256;

/// How many edges are searched.
const SEARCHED_EDGES: usize = 20_000;

/// Two names for what seems to be one vertex.
#[derive(Debug)]
pub struct Twins {
    pub(crate) source: String,
    pub(crate) target: String,
}

impl Twins {
    /// What is wrong, in words.
    pub fn cause(&self) -> String {
        let Self { source, target } = self;
        format!(
            "sources and targets are spelled differently, so `{source:.60}` and `{target:.60}` are two vertices"
        )
    }
}

/// The edges to search. There are none unless the vertices that only start edges, and those that only end
/// them, each outnumber those that do both. O(V + E), and usually O(1).
pub fn suspect_edges(graph: &Graph<'_>) -> Vec<[Vertex; 2]> {
    let is_source = |vertex: Vertex| !graph.successors(vertex).is_empty();
    let glanced = graph.targets().iter().step_by(1 + graph.edge_count() / GLANCED_EDGES);
    if 4 * glanced.clone().filter(|&&target| is_source(Vertex::new(target))).count() >= 3 * glanced.count() {
        return Vec::new();
    }
    let mut is_target = vec![false; graph.vertex_count()];
    graph.targets().iter().for_each(|&target| is_target[target as usize] = true);
    let mut counts = [[0_usize; 2]; 2];
    for (vertex, is_target) in graph.vertices().zip(is_target) {
        counts[usize::from(is_source(vertex))][usize::from(is_target)] += 1;
    }
    let [[_, only_targets], [only_sources, both]] = counts;
    let count = if only_sources.min(only_targets) > both { SEARCHED_EDGES } else { 0 };
    graph.edges().take(count).map(|(source, target)| [source, target]).collect()
}

pub(crate) fn in_file(file: &GraphFile) -> Option<Twins> {
    if file.names().are_integers() {
        return None;
    }
    let edges = suspect_edges(file.graph());
    let names: Vec<_> = edges.iter().map(|edge| edge.map(|end| file.names().get(end))).collect();
    let as_written =
        names.iter().map(|[a, b]| if file.provenance.is_reversed { [&**b, &**a] } else { [&**a, &**b] });
    among(&as_written.collect::<Vec<_>>())
}

/// The warning for a file whose reader gave none, which could be the cause.
pub(crate) fn doubt(file: &GraphFile) -> Option<Warning> {
    let twins = in_file(Some(file).filter(|file| file.warnings().iter().all(Warning::is_note))?)?;
    let advice = advice![
        "spell a vertex the same way at both ends; ",
        Term::Format(file.format()),
        " says that it is right"
    ];
    Some(Warning::new(twins.cause()).with_advice(advice))
}

/// A source and a target that differ only in spelling, if that is the rule and not the exception. Linear.
pub fn among(edges: &[[&str; 2]]) -> Option<Twins> {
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
        .filter(|[_, target]| !sources.contains(target) && seen.insert(*target))
        .filter_map(|&[from, target]| {
            let find = |name: &str| {
                let key = Some(key(name)).filter(|key| !key.is_empty())?;
                by_key
                    .get(&key)
                    .or(by_part.get(&key))
                    .or_else(|| parts(&key).iter().find_map(|part| by_key.get(part)))
            };
            let source = find(target).or_else(|| find(&resolved(target, from)?))?;
            // An edge between the two shows that they are meant to differ, as in `app app.c`.
            Some([*source, target]).filter(|pair| !joined.contains(pair))
        });
    let twins: Vec<_> = twins.collect();
    let is_rule = twins.len() > sources.intersection(&targets).count()
        && 2 * twins.len() >= sources.len().min(targets.len());
    twins
        .first()
        .filter(|_| is_rule)
        .map(|&[source, target]| Twins { source: source.into(), target: target.into() })
}

/// The path that `./b` or `../b` stands for in the file `from`.
fn resolved(path: &str, from: &str) -> Option<String> {
    if !path.starts_with("./") && !path.starts_with("../") {
        return None;
    }
    let mut folders: Vec<_> = from.split(['/', '\\']).collect();
    folders.pop();
    for step in path.split('/') {
        match step {
            "." => {}
            ".." => drop(folders.pop()),
            _ => folders.push(step),
        }
    }
    Some(folders.join("/"))
}

/// Without the white space, quotes, brackets and closing punctuation round it.
pub(crate) fn bare(name: &str) -> &str {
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
    let is_name = |piece: &&str| !piece.is_empty() && Decimal::parse(piece.as_bytes(), true).is_err();
    let pieces = key.split(':').filter(is_name);
    let parts = pieces.flat_map(|piece| [Some(piece), stem(piece)]).flatten();
    parts.filter(|&part| part != key).map(str::to_owned).collect()
}

/// Without its extension.
fn stem(key: &str) -> Option<&str> {
    let (stem, extension) = key.rsplit_once('.')?;
    (extension.len() <= 5 && extension.chars().all(|c| c.is_ascii_alphabetic())).then_some(stem)
}
