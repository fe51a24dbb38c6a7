use std::collections::BTreeSet;

use lowlink::sat::{Formula, Lit, Var};

use crate::FormulaDrawing;
use crate::scene::{LinkKind, NodeKind, Scene};

fn lit(name: &str) -> Lit {
    let number: u32 = name.rsplit('x').next().unwrap().parse().unwrap();
    let lit = Lit::from(Var::new(number - 1));
    if name.starts_with('¬') { !lit } else { lit }
}

fn random_formula(random: &mut fastrand::Rng, vars: i32, clauses: i32) -> Formula {
    let mut formula = Formula::new();
    formula.ensure_vars(vars as usize);
    let mut lit = || Lit::from_dimacs(random.i32(1..=vars) * if random.bool() { 1 } else { -1 }).unwrap();
    for clause in 0..clauses {
        match clause % 9 {
            7 => _ = formula.add_at_most_one([lit(), lit(), lit()]),
            8 => _ = formula.add_unit(lit()),
            _ => _ = formula.add_clause(lit(), lit()),
        }
    }
    formula
}

/// Whether links of one kind lead from one node to another.
fn leads(scene: &Scene, kind: LinkKind, from: usize, to: usize) -> bool {
    let mut seen = BTreeSet::from([from]);
    for _ in 0..scene.nodes.len() {
        for link in scene.links.iter().filter(|link| link.kind == kind) {
            if seen.contains(&link.source) {
                seen.insert(link.target);
            }
        }
    }
    seen.contains(&to)
}

#[test]
fn a_picture_holds_the_implications_with_a_model_or_two_chains() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut cases = BTreeSet::new();
    for round in 0..200 {
        let vars = if round % 10 == 0 { 300 } else { random.i32(1..10) };
        let clauses = random.i32(1..=vars * 3 / 2);
        let formula = random_formula(&mut random, vars, clauses);
        let scene = FormulaDrawing::new(&formula).picture().0;
        let (nodes, is_whole) = (&scene.nodes, scene.left_out.is_none());
        cases.insert((is_whole, formula.solve().is_ok()));

        let is_lit = |node: usize| nodes[node].kind != NodeKind::Group;
        let ends = scene.links.iter().map(|link| link.ends()).filter(|&(a, b)| is_lit(a) && is_lit(b));
        let drawn: BTreeSet<_> =
            ends.map(|(a, b)| (lit(&nodes[a].name).vertex(), lit(&nodes[b].name).vertex())).collect();
        let real: BTreeSet<_> = formula.implication_graph().edges().collect();
        assert!(if is_whole { drawn == real } else { drawn.is_subset(&real) && !drawn.is_empty() });

        let negation = |node: usize| scene.catalogue.vertices[node].negation;
        for (node, other) in (0..nodes.len()).filter(|&n| is_lit(n)).filter_map(|n| Some((n, negation(n)?))) {
            assert_eq!(
                (lit(&nodes[node].name), nodes[node].hue),
                (!lit(&nodes[other].name), nodes[other].hue)
            );
            assert_eq!(nodes[node].kind == NodeKind::True, nodes[other].kind == NodeKind::False);
        }
        let of_kind = |kind| (0..nodes.len()).filter(|&node| nodes[node].kind == kind).collect::<Vec<_>>();
        if formula.solve().is_ok() {
            let truths = of_kind(NodeKind::True);
            assert_eq!(2 * truths.len(), nodes.len());
            assert!(scene.links.iter().all(|l| !truths.contains(&l.source) || truths.contains(&l.target)));
        } else {
            let [a, b] = of_kind(NodeKind::Conflict)[..] else { panic!("no pair is marked") };
            let closes = |a, b| leads(&scene, LinkKind::There, a, b) && leads(&scene, LinkKind::Back, b, a);
            assert!(negation(a) == Some(b) && (closes(a, b) || closes(b, a)));
        }
    }
    assert_eq!(cases.len(), 4);
}

#[test]
fn long_chains_lose_their_middles() {
    let mut formula = Formula::new();
    let lits: Vec<_> = (0..5000).map(|_| formula.new_lit()).collect();
    lits.windows(2).for_each(|pair| _ = formula.add_equivalent(pair[0], pair[1]));
    formula.add_xor(lits[0], lits[4999]);
    let picture = FormulaDrawing::new(&formula).picture();
    // Two of a chain's links join its middle.
    let steps = picture.0.links.iter().filter(|link| link.kind == LinkKind::There).count() - 2;
    assert!(
        picture.0.nodes.len() < 40 && picture.to_svg().contains(&format!("4,{} more steps", 1000 - steps))
    );
}

#[test]
fn an_empty_clause_is_the_reason_and_unused_variables_cost_nothing() {
    let mut formula = Formula::new();
    formula.ensure_vars(1_000_000);
    formula.add_empty_clause();
    let drawing = FormulaDrawing::new(&formula).lines(|_| Some(7));
    assert!(drawing.is_small() && drawing.picture().to_svg().contains("line 7: the empty clause"));
}

#[test]
#[should_panic = "does not satisfy"]
fn the_model_of_another_formula_is_refused() {
    let mut formula = Formula::new();
    let [a, b] = formula.new_lits();
    formula.extend([[a, a], [b, b]]);
    let model = formula.solve().unwrap();
    formula.add_at_most_one([a, b]);
    _ = FormulaDrawing::new(&formula).model(&model);
}
