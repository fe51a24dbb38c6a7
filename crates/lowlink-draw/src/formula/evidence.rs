//! A formula's answer, marked in its implication graph and spelled out beside it.

use lowlink::sat::{Model, Refutation, Step};
use lowlink_report::explanation::{self, Explanation, Notation, abridge};

use super::drawing::{FormulaDrawing, Symbols};
use super::excerpt::Excerpt;
use super::sketch::Sketch;
use crate::scene::{AsideSection, KeySymbol, LinkKind, Node, NodeKind, Rows, Scene};
use crate::text::{self, count};

const MODEL_COLUMNS: usize = 36;

/// `whole` is `None` if the formula is too large to draw.
pub(super) fn scene(drawing: &FormulaDrawing<'_>, whole: Option<Excerpt>) -> Scene {
    let (formula, is_whole) = (drawing.formula, whole.is_some());
    let model = formula.solve();
    let is_satisfiable = model.is_ok();
    let mut sketch;
    if let Ok(model) = model {
        sketch = Sketch::of(drawing, &whole.unwrap_or_else(|| Excerpt::sample(formula)));
        mark_model(&mut sketch, &model);
    } else {
        sketch = Sketch::of(drawing, &whole.unwrap_or_default());
        mark_refutation(&mut sketch, &formula.refutation().expect("the formula has no model"), is_whole);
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

fn mark_refutation(sketch: &mut Sketch<'_>, refutation: &Refutation, is_whole: bool) {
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
    // Literals come before the groups that stand for the middles of long chains.
    for step in chains.map(abridge).iter().flat_map(|(start, _, end)| start.iter().chain(*end)) {
        sketch.add_lit(step.source());
        sketch.add_lit(step.target());
    }
    let marks = [(LinkKind::There, "there"), (LinkKind::Back, "back")];
    for (chain, (kind, class)) in chains.into_iter().zip(marks) {
        draw_chain(sketch, chain, kind, is_whole);
        sketch.scene.aside.push(AsideSection {
            heading: explanation::heading(chain, &symbols),
            sample: Some(KeySymbol::Link(class)),
            rows: Rows::Table(explanation::rows(chain, &symbols)),
        });
    }
    [lit, !lit].iter().for_each(|lit| sketch.scene.nodes[sketch.node_of[lit]].kind = NodeKind::Conflict);
    sketch.scene.key = vec![(KeySymbol::Node("conflict"), "each implies the other")];
}

fn draw_chain(sketch: &mut Sketch<'_>, chain: &[Step], kind: LinkKind, is_whole: bool) {
    let (start, hidden, end) = if is_whole { (chain, None, &[][..]) } else { abridge(chain) };
    for step in start.iter().chain(end) {
        sketch.add_implication(step.source(), step.target(), step.clause(), kind);
    }
    if let (Some(last), Some(hidden), Some(next)) = (start.last(), hidden, end.first()) {
        let middle = sketch.scene.add_node(Node::group(&hidden, None));
        sketch.scene.add_link(sketch.node_of[&last.target()], middle, kind);
        sketch.scene.add_link(middle, sketch.node_of[&next.source()], kind);
    }
}
