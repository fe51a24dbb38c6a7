//! Answers as findings for CI.

use std::collections::HashMap;

use lowlink::Edge;
use lowlink::cycles::{self, Cycle, Cycles};
use lowlink::internal::Routes;
use lowlink_io::findings::{Finding, Place, Rule};

use super::evidence::Evidence;
use crate::text::{count, thousands};

/// The most edges of a cycle or a path that a finding spells out.
const MAX_STEPS: usize = 12;
/// Each cycle through an edge takes a search of the graph, so without `--all` there are at most this many.
const MAX_SEARCHES: usize = 1000;

/// One finding for each cyclic component, at the first edge of its shortest cycle. With a `cut`, one for each
/// of its edges instead, and one for each component in which nothing is cut.
pub fn of_cycles(evidence: &Evidence, found: &Cycles, cut: &[Edge]) -> Vec<Finding> {
    let graph = evidence.file.graph();
    let mut is_cut = vec![false; found.len()];
    cut.iter().filter_map(|&edge| found.index_of(graph.target(edge))).for_each(|index| is_cut[index] = true);
    let mut findings = on_cycles(evidence, Rule::Cut, cut, "should be cut");
    for (component, _) in found.iter().zip(is_cut).filter(|&(_, is_cut)| !is_cut) {
        let (edges, size) = (component.cycle_edges(), count(component.members().len(), "vertex"));
        let cycle = chain(evidence, edges.iter().copied(), edges.len());
        let remark = format!("lies on the cycle {cycle}, in a cyclic component of {size}");
        findings.push(finding(evidence, Rule::Cycle, edges.iter().copied(), &remark));
    }
    findings
}

/// One finding for each edge of the file behind the cyclic edges that a baseline lacks.
pub fn of_new_edges(evidence: &Evidence, new: &[Edge]) -> Vec<Finding> {
    let all: Vec<_> = new.iter().flat_map(|&edge| evidence.file.parallel_group_edges(edge)).collect();
    on_cycles(evidence, Rule::NewCycle, &all, "is a new cyclic edge")
}

/// One finding for each edge that starts a path.
pub fn of_routes(evidence: &Evidence, routes: &Routes<'_>, is_forbidden: bool) -> Vec<Finding> {
    let (rule, kind) =
        if is_forbidden { (Rule::ForbiddenPath, "forbidden path") } else { (Rule::Path, "path") };
    let at = |&first: &Edge| {
        if routes.length(first) == 1 && !evidence.file.is_grouped() {
            return finding(evidence, rule, routes.edges(first), &format!("is a {kind} of one edge"));
        }
        let path = chain(evidence, routes.edges(first), routes.length(first));
        finding(evidence, rule, routes.edges(first), &format!("starts the {kind} {path}"))
    };
    routes.first_edges().iter().map(at).collect()
}

/// A finding at each of `edges`, with a shortest cycle through it.
fn on_cycles(evidence: &Evidence, rule: Rule, edges: &[Edge], verdict: &str) -> Vec<Finding> {
    let graph = evidence.file.graph();
    let mut known: HashMap<_, Option<Cycle>> = HashMap::new();
    let at = |&edge: &Edge| {
        let may_search = evidence.all || known.len() < MAX_SEARCHES;
        let search = || may_search.then(|| cycles::through_edge(graph, edge)).flatten();
        let Some(cycle) = known.entry((graph.source(edge), graph.target(edge))).or_insert_with(search) else {
            return finding(evidence, rule, [edge].into_iter(), verdict);
        };
        let steps = || [edge].into_iter().chain(cycle.edges()[1..].iter().copied());
        let remark =
            format!("{verdict}: it closes the cycle {}", chain(evidence, steps(), cycle.edges().len()));
        finding(evidence, rule, steps(), &remark)
    };
    edges.iter().map(at).collect()
}

/// A finding at the first of `edges`, of which `remark` is said.
fn finding(evidence: &Evidence, rule: Rule, mut edges: impl Iterator<Item = Edge>, remark: &str) -> Finding {
    let first = edges.next().expect("a finding has an edge");
    let (file, ends) = (evidence.file, evidence.original_ends(first));
    let mut finding = Finding::new(rule, Place::of_edge(file, first), format!("{ends} {remark}"));
    finding.related = edges.take(MAX_STEPS).map(|edge| Place::of_edge(file, edge)).collect();
    finding
}

/// `a -> b -> c`, for a walk of `length` edges.
fn chain(evidence: &Evidence, edges: impl Iterator<Item = Edge>, length: usize) -> String {
    let graph = evidence.file.graph();
    let mut edges = edges.take(MAX_STEPS).peekable();
    let mut names: Vec<_> =
        edges.peek().map(|&first| evidence.name(graph.source(first))).into_iter().collect();
    names.extend(edges.map(|edge| evidence.name(graph.target(edge))));
    names.extend((length > MAX_STEPS).then(|| format!("… ({} more)", thousands(length - MAX_STEPS))));
    names.join(" -> ")
}
