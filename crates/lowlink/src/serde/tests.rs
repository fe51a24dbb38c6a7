use std::fmt::Debug;

use ::serde::Serialize;
use ::serde::de::DeserializeOwned;
use fastrand::Rng;
use serde_json::{Value, from_value, json, to_value};

use crate::cycles::CutOptions;
use crate::sat::{Formula, Lit, Model, Var};
use crate::scc::Components;
use crate::testing::random_graph;
use crate::{Graph, Vertex, cycles, dag, paths, scc};

fn round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    assert_eq!(from_value::<T>(to_value(&value).unwrap()).unwrap(), value);
}

fn refused<T: DeserializeOwned>(value: Value) -> bool {
    from_value::<T>(value).is_err()
}

#[test]
fn values_come_back_the_same() {
    for seed in 0..50 {
        let rng = &mut Rng::with_seed(seed);
        let graph = random_graph(rng, 10);
        round_trip(scc::components(&graph));
        round_trip(scc::components(&graph).members());
        round_trip(graph);
        let lits: Vec<_> = (0..rng.u32(..150)).map(|number| Var::new(number).lit(rng.bool())).collect();
        round_trip(Formula::from(lits.iter().map(|&lit| [lit, lit]).collect::<Vec<_>>()).solve().unwrap());
        round_trip(lits.iter().map(|lit| (*lit, lit.var())).collect::<Vec<_>>());
    }
}

#[test]
fn what_breaks_an_invariant_is_refused() {
    assert!(refused::<Graph<'_>>(json!({"offsets": [0, 1], "targets": [1]})));
    assert!(refused::<Components>(json!({"count": 1, "labels": [0, 1]})));
    assert!(refused::<Components>(json!({"count": 2, "labels": [0, 0]})));
    assert!(refused::<Components>(json!({"count": 4_000_000_000u32, "labels": []})));
    assert!(refused::<Model>(json!([1, 3])));
    assert!(refused::<Lit>(json!(0)) && refused::<Lit>(json!(i32::MIN)) && refused::<Var>(json!(-1)));
}

#[test]
fn answers_about_graphs_keep_their_form() {
    let graph = Graph::from_edges(3, [(0, 1), (1, 0), (1, 2)]).unwrap();
    let cycle = json!({"members": [0, 1], "cycle_vertices": [0, 1], "cycle_edges": [0, 1]});
    assert_eq!(json!(cycles::find(&graph)), json!([cycle]));
    assert_eq!(
        json!(dag::layers(&graph).unwrap_err()),
        json!({"cycle": {"vertices": [0, 1], "edges": [0, 1]}})
    );
    assert_eq!(json!(dag::endless(&graph)), json!([true, true, false]));

    let options = CutOptions { prove: true, ..CutOptions::default() };
    let cut = json!(cycles::cut_weighted_with(&graph, &[2.0, 0.5, 1.0], &options).unwrap());
    assert_eq!((&cut["edges"], &cut["bound"], &cut["is_exact"]), (&json!([1]), &json!("0.5"), &json!(true)));
    let proof = json!({"cycles": [{"cycle": [0, 1], "share": "0.5"}], "total": "0.5"});
    assert_eq!(cut["components"][0]["proof"], proof);

    let shortest = paths::shortest_paths(&graph, &[2i64, 1, -1], Vertex::new(0)).unwrap();
    assert_eq!(json!(shortest), json!({"source": 0, "distances": [[0, 0], [1, 2], [2, 1]]}));
}

#[test]
fn answers_about_formulas_keep_their_form() {
    let mut formula = Formula::new();
    let [a, b] = formula.new_lits();
    formula.extend([[a, b], [!a, b], [!a, !b]]);
    assert_eq!(json!(formula.solve().unwrap()), json!([-1, 2]));
    assert_eq!(json!(formula.count_models()), json!("1"));
    let simplified = json!(crate::sat::Cnf::from_iter([[a, b], [!a, b]]).simplify());
    assert_eq!((&simplified["forced"], &simplified["satisfiable"]), (&json!([2]), &json!(true)));

    formula.extend([[a, !b]]);
    let core = json!(formula.core().unwrap());
    assert_eq!(core["clauses"], json!([0, 1, 2, 3]));
    let step = core["refutation"]["chains"][0][0].as_object().unwrap();
    assert!(step.keys().eq(["clause", "source", "target"]));
}
