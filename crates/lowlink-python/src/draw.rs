//! Pictures for notebooks.

use lowlink::Edge;
use lowlink::internal::quick_cut;
use lowlink::sat::{Clause, Formula};
use lowlink_draw::{FormulaDrawing, GraphDrawing};
use lowlink_io::packages;
use lowlink_report::text::cut_verdict;
use pyo3::prelude::*;

use crate::graph::Rows;
use crate::run::{run, value_error};
use crate::sat::{Model, Solver, lits};

/// Nobody asked for the cut in a graph's own picture, so past this size it gets no search that can take seconds.
const MAX_EDGES_TO_SEARCH: usize = 200;

/// `cut` has the edges to mark, and a sentence on them.
#[pyfunction]
pub(crate) fn graph_svg(
    py: Python<'_>,
    rows: &Rows,
    names: Vec<String>,
    cut: Option<(Vec<u32>, String)>,
) -> PyResult<String> {
    let edges = rows.with(py, |graph| graph.edge_count())?;
    if cut.iter().flat_map(|(marked, _)| marked).any(|&edge| edge as usize >= edges) {
        return Err(value_error("the graph has changed since it was cut"));
    }
    rows.with(py, |graph| {
        let drawing = GraphDrawing::new(graph).names(|v| names[v.index()].clone());
        let mut drawing = drawing.folders(packages::separator(names.iter()));
        if let Some((edges, verdict)) = &cut {
            drawing = drawing.cut(&edges.iter().copied().map(Edge::new).collect::<Vec<_>>(), verdict);
        } else if graph.edge_count() > MAX_EDGES_TO_SEARCH {
            let cut = quick_cut(graph);
            drawing = drawing.cut(cut.edges(), &cut_verdict(&cut));
        }
        drawing.picture().to_svg()
    })
}

/// The formula as it was with `clause_count` clauses, under assumptions, and with the model if one is given.
#[pyfunction]
pub(crate) fn formula_svg(
    py: Python<'_>,
    solver: &Solver,
    names: Vec<String>,
    clause_count: usize,
    assumptions: Vec<i32>,
    model: Option<&Model>,
) -> PyResult<String> {
    let mut formula = first_clauses(solver.0.formula(), clause_count);
    formula.ensure_vars(model.map_or(solver.0.formula().var_count(), |model| model.0.var_count()));
    lits(&assumptions)?.into_iter().for_each(|lit| _ = formula.add_unit(lit));
    run(py, || {
        let drawing = FormulaDrawing::new(&formula)
            .names(|var| names.get(var.index()).cloned())
            .rules(|clause| (clause.index() >= clause_count).then(|| "assumed".into()));
        model.into_iter().fold(drawing, |drawing, model| drawing.model(&model.0)).picture().to_svg()
    })
}

fn first_clauses(formula: &Formula, count: usize) -> Formula {
    let mut first = Formula::new();
    for (lits, number) in formula.clauses().take(count).zip(0..) {
        match *lits {
            _ if formula.is_at_most_one(Clause::new(number)) => {
                _ = first.add_at_most_one(lits.iter().copied())
            }
            [] => _ = first.add_empty_clause(),
            [a] => _ = first.add_unit(a),
            [a, .., b] => _ = first.add_clause(a, b),
        }
    }
    first
}
