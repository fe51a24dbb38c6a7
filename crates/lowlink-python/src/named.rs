//! What needs the names as text: patterns, groups, findings for CI, and graphs as text.

use std::collections::HashMap;
use std::num::NonZeroUsize;

use lowlink::internal::Routes;
use lowlink::{Edge, cycles};
use lowlink_io::findings::{write_github, write_sarif};
use lowlink_io::select::{EdgePattern, Pattern, Selection};
use lowlink_io::write::{GraphView, write_graph};
use lowlink_io::{GraphBuilder, GraphFile, packages};
use lowlink_report::graph::evidence::Evidence;
use lowlink_report::graph::{findings, grouping, lookup};
use lowlink_report::text::safe;
use pyo3::prelude::*;

use crate::arrays::{Array, vertices};
use crate::graph::Rows;
use crate::reach::as_vertices;
use crate::run::{run, value_error};

/// A graph whose vertices and edges have the numbers that they have in its `Rows`.
#[pyclass(frozen, module = "lowlink._native")]
pub(crate) struct NamedGraph(GraphFile);

#[derive(FromPyObject)]
pub(crate) enum EdgesArgument {
    Text(String),
    Ends(String, String),
}

impl EdgesArgument {
    fn pattern(self) -> PyResult<EdgePattern> {
        match self {
            Self::Ends(source, target) => Ok(EdgePattern::new(Pattern::new(&source), Pattern::new(&target))),
            Self::Text(text) => text.parse().map_err(|_| {
                value_error(format!("edges are 'PATTERN -> PATTERN' or pairs of patterns, not {text:?}"))
            }),
        }
    }
}

/// The chosen part, its rows, its names, what each of its edges was before, and the warnings.
type Selected = (NamedGraph, Rows, Vec<String>, Array, Vec<String>);

#[pymethods]
impl NamedGraph {
    #[new]
    fn new(py: Python<'_>, rows: &Rows, names: Vec<String>) -> PyResult<Self> {
        let built = rows.with(py, |graph| {
            let mut builder = GraphBuilder::new();
            names.iter().try_for_each(|name| builder.add_vertex(name))?;
            graph.edges().try_for_each(|(v, w)| builder.add_edge(&names[v.index()], &names[w.index()]))?;
            builder.build()
        })?;
        let file = built.map_err(|error| value_error(error.cause()))?;
        if file.names().len() < names.len() {
            return Err(value_error("two of the graph's names are the same as text, such as 1 and '1'"));
        }
        Ok(Self(file))
    }

    fn find(&self, py: Python<'_>, pattern: &str) -> PyResult<Array> {
        run(py, || vertices(&Pattern::new(pattern).find(&self.0)))
    }

    fn find_edges(&self, py: Python<'_>, pattern: EdgesArgument) -> PyResult<Array> {
        let pattern = pattern.pattern()?;
        run(py, || pattern.find(&self.0).into_iter().map(Edge::get).collect())
    }

    /// For each edge, whether it leads from a package to something inside it.
    fn edges_to_descendants(&self, py: Python<'_>) -> PyResult<Array<bool>> {
        run(py, || Array(packages::edges_to_descendants(&self.0)))
    }

    /// What to say of a pattern that matches nothing.
    fn advice(&self, py: Python<'_>, pattern: &str) -> PyResult<String> {
        run(py, || safe(&lookup::advice(&self.0, &pattern.into())).into_owned())
    }

    fn select(
        &self,
        py: Python<'_>,
        patterns: (Vec<String>, Vec<String>, Vec<EdgesArgument>),
        group: Option<NonZeroUsize>,
        separator: Option<String>,
    ) -> PyResult<Selected> {
        let (include, exclude, ignore) = patterns;
        let mut selection = Selection::default();
        [selection.include, selection.exclude] =
            [include, exclude].map(|texts| texts.iter().map(|text| Pattern::new(text)).collect());
        (selection.group, selection.separator) = (group, separator);
        selection.ignore = ignore.into_iter().map(EdgesArgument::pattern).collect::<PyResult<_>>()?;
        let selected = run(py, || {
            let (file, unmatched) = selection.apply(&self.0)?;
            let warning = |unmatched| {
                let (option, cause, advice) = lookup::unmatched(&self.0, unmatched);
                safe(&format!("{option}= {cause}; {advice}")).into_owned()
            };
            let edges = (0..file.graph().edge_count() as u32).map(Edge::new);
            let before =
                edges.filter_map(|edge| file.edge_number(edge)).map(|number| number as u32 - 1).collect();
            let (rows, names) = (file.graph().clone().into(), file.names().iter().map(Into::into).collect());
            let spell = |option: &str, value: &str| format!("{option}={}", value.replace('\\', r"\\"));
            let doubt = grouping::doubt(&file, &selection, spell);
            let doubt = doubt.map(|(cause, advice)| safe(&format!("{cause}; {advice}")).into_owned());
            Ok((Self(file), rows, names, before, unmatched.into_iter().map(warning).chain(doubt).collect()))
        })?;
        selected.map_err(|error: lowlink_io::Error| value_error(error.cause()))
    }

    /// Findings on the paths between the `forbidden` sources and targets, or else on the cycles.
    fn report(
        &self,
        py: Python<'_>,
        is_sarif: bool,
        root: &str,
        forbidden: Option<(Vec<u32>, Vec<u32>)>,
        cut: Vec<u32>,
        lines: HashMap<(String, String), u32>,
    ) -> PyResult<String> {
        let written = run(py, || {
            let (evidence, graph) = (Evidence::new(&self.0, None, false), self.0.graph());
            let mut all = match forbidden {
                Some((sources, targets)) => findings::of_routes(
                    &evidence,
                    &Routes::new(graph, as_vertices(sources), as_vertices(targets)),
                    true,
                ),
                None => {
                    let cut: Vec<_> = cut.into_iter().map(Edge::new).collect();
                    findings::of_cycles(&evidence, &cycles::find(graph), &cut)
                }
            };
            for place in all.iter_mut().flat_map(|found| found.related.iter_mut().chain([&mut found.place])) {
                place.line = lines.get(&(place.source.clone(), place.target.clone())).copied();
            }
            let mut text = Vec::new();
            let write = if is_sarif { write_sarif } else { write_github };
            write(&mut text, &all, root).map(|()| text)
        })?;
        String::from_utf8(written?).map_err(value_error)
    }

    fn export(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        let (format, mut text) = (format.parse().map_err(value_error)?, Vec::new());
        run(py, || write_graph(&mut text, &GraphView::of(&self.0), format))?.map_err(value_error)?;
        String::from_utf8(text).map_err(value_error)
    }
}
