//! A formula's answer, marked in its implication graph and spelled out beside it.

use lowlink::sat::{Model, Refutation, Step};
use lowlink_report::explanation::{self, Explanation, Notation};

use super::drawing::{FormulaDrawing, Symbols};
use super::excerpt::Excerpt;
use super::sketch::Sketch;
use crate::limits::Limit;
use crate::scene::{AsideSection, KeySymbol, LinkKind, Node, NodeKind, Rows, Scene};
use crate::text::{self, count};

const MODEL_COLUMNS: usize = 36;

/// How much of a formula to show.
pub(super) enum Extent {
    Whole(Excerpt),
    /// So many vertices of a satisfiable formula, or so many steps at each end of a chain.
    Part {
        vertices: usize,
        steps: usize,
    },
    /// The chains in words alone, for names too long to leave room for more.
    Words {
        steps: usize,
    },
}

/// The model to show, or why there is none.
pub(super) fn answer(drawing: &FormulaDrawing<'_>) -> Result<Model, Refutation> {
    let solve =
        || drawing.formula.solve().map_err(|_| drawing.formula.refutation().expect("there is no model"));
    drawing.model.cloned().map_or_else(solve, Ok)
}

pub(super) fn scene(
    drawing: &FormulaDrawing<'_>,
    answer: &Result<Model, Refutation>,
    extent: Extent,
) -> Scene {
    let (formula, is_satisfiable) = (drawing.formula, answer.is_ok());
    let (is_whole, is_drawn) = (matches!(extent, Extent::Whole(_)), !matches!(extent, Extent::Words { .. }));
    let (excerpt, steps) = match extent {
        Extent::Whole(excerpt) => (excerpt, None),
        Extent::Part { vertices, .. } if is_satisfiable => {
            (Excerpt::sample(formula, Limit { vertices, edges: 2 * vertices - 4 }), None)
        }
        Extent::Part { steps, .. } | Extent::Words { steps } => (Excerpt::default(), Some(steps)),
    };
    let mut sketch = Sketch::of(drawing, &excerpt);
    match answer {
        Ok(model) => mark_model(&mut sketch, model),
        Err(refutation) => mark_refutation(&mut sketch, refutation, steps, is_drawn),
    }
    if is_whole {
        sketch.add_regions();
    } else {
        let drawn =
            sketch.lits.iter().filter(|&&lit| lit.is_positive() || !sketch.node_of.contains_key(&!lit));
        let hidden = count(formula.var_count() - drawn.count(), "variable");

        let shown = if is_satisfiable { "a few of the clauses" } else { "the contradiction alone" };
        sketch.scene.left_out = Some(format!("Shown: {shown}. Left out: {hidden} and the other clauses."));
    }
    if !sketch.scene.regions.is_empty() {
        sketch.scene.key.push((KeySymbol::Region(""), "literals that imply each other"));
    }
    if !sketch.lits.is_empty() {
        sketch.scene.key.push((KeySymbol::Node("h1"), "a literal and its negation share a colour"));
    }
    sketch.scene
}

fn mark_model(sketch: &mut Sketch<'_>, model: &Model) {
    for (node, &lit) in sketch.scene.nodes.iter_mut().zip(&sketch.lits) {
        node.kind = if model.value(lit) { NodeKind::True } else { NodeKind::False };
    }
    for (value, heading) in [(true, "True in the model"), (false, "False in the model")] {
        let vars = sketch.lits.iter().filter(|&&lit| lit.is_positive() && model.value(lit) == value);
        let names: Vec<_> = vars.map(|&lit| text::name(&Symbols(sketch.drawing).lit(lit))).collect();
        if !names.is_empty() {
            let lines = text::wrap(&names.join(", "), MODEL_COLUMNS);
            let rows = Rows::Table(lines.into_iter().map(|line| [line, String::new()]).collect());
            sketch.scene.aside.push(AsideSection { heading: heading.into(), sample: None, rows });
        }
    }
    sketch.scene.summary += " Satisfiable: no arrow leads from a true literal to a false one.";
    sketch.scene.key = vec![(KeySymbol::Node("true h0"), "true"), (KeySymbol::Node("false h0"), "false")];
}

/// With `steps`, a long chain keeps only so many at each end.
fn mark_refutation(sketch: &mut Sketch<'_>, refutation: &Refutation, steps: Option<usize>, is_drawn: bool) {
    let symbols = Symbols(sketch.drawing);
    let conclusion = Explanation::of_refutation(refutation).conclusion(&symbols);
    sketch.scene.summary +=
        &format!(" Unsatisfiable: {}", conclusion.strip_prefix("So ").unwrap_or(&conclusion));
    let Some(lit) = refutation.lit() else {
        let clause = refutation.empty_clause().expect("with no chains, that is the reason");
        let rows = Rows::Table(vec![[symbols.cite(clause), String::new()]]);
        sketch.scene.aside.push(AsideSection { heading: "Nothing satisfies".into(), sample: None, rows });
        return;
    };
    let chains = refutation.chains();
    let marks = [(LinkKind::There, "there"), (LinkKind::Back, "back")];
    for (chain, (_, class)) in chains.into_iter().zip(marks) {
        let (start, hidden, end) = abridge(chain, steps);
        let mut rows = explanation::rows(start, &symbols);
        rows.extend(hidden.map(|hidden| [format!("… {hidden}"), String::new()]));
        rows.extend(explanation::rows(end, &symbols));
        if !is_drawn {
            rows = rows.into_iter().flatten().map(|words| [words, String::new()]).collect();
        }
        let (heading, sample) =
            (explanation::heading(chain, &symbols), is_drawn.then_some(KeySymbol::Link(class)));
        sketch.scene.aside.push(AsideSection { heading, sample, rows: Rows::Table(rows) });
    }
    if !is_drawn {
        return;
    }
    // Literals come before the groups that stand for the middles of long chains.
    for step in
        chains.map(|chain| abridge(chain, steps)).iter().flat_map(|(start, _, end)| start.iter().chain(*end))
    {
        sketch.add_lit(step.source());
        sketch.add_lit(step.target());
    }
    chains.into_iter().zip(marks).for_each(|(chain, (kind, _))| draw_chain(sketch, chain, kind, steps));
    [lit, !lit].iter().for_each(|lit| sketch.scene.nodes[sketch.node_of[lit]].kind = NodeKind::Conflict);
    sketch.scene.key = vec![(KeySymbol::Node("conflict"), "each implies the other")];
}

fn abridge(chain: &[Step], steps: Option<usize>) -> (&[Step], Option<String>, &[Step]) {
    steps.map_or((chain, None, &[]), |steps| explanation::abridge(chain, steps, 2 * steps + 1))
}

fn draw_chain(sketch: &mut Sketch<'_>, chain: &[Step], kind: LinkKind, steps: Option<usize>) {
    let (start, hidden, end) = abridge(chain, steps);
    for step in start.iter().chain(end) {
        sketch.add_implication(step.source(), step.target(), step.clause(), kind);
    }
    if let (Some(last), Some(hidden), Some(next)) = (start.last(), hidden, end.first()) {
        let middle = sketch.scene.add_node(Node::group(&hidden, None));
        sketch.scene.add_link(sketch.node_of[&last.target()], middle, kind);
        sketch.scene.add_link(middle, sketch.node_of[&next.source()], kind);
    }
}
