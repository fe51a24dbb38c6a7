use std::collections::HashMap;

use fastrand::Rng;
use serde_json::{Value, json};

use super::edges;
use crate::support::lowlink;

fn first_component(flags: &str, graph: &str) -> Value {
    lowlink(&format!("cycles --json {flags}"), graph).json(1)["cycles"][0].take()
}

#[test]
fn a_proof_can_be_checked_from_the_json_alone() {
    let mut rng = Rng::with_seed(1);
    let arcs: Vec<_> = (0..150).map(|_| (rng.u32(0..30), rng.u32(0..30), rng.u32(1..400))).collect();
    let graph: String =
        arcs.iter().map(|(a, b, cents)| format!("v{a} v{b} {}.{:02}\n", cents / 100, cents % 100)).collect();
    let found = first_component("--weighted --prove", &graph);
    let units = |number: &Value| (number.as_f64().unwrap() * 1e11).round() as i64;
    let mut room = HashMap::new();
    for (a, b, cents) in arcs {
        *room.entry((format!("v{a}"), format!("v{b}"))).or_default() += i64::from(cents) * 1_000_000_000;
    }
    let mut total = 0;
    for entry in found["cut_proof"].as_array().unwrap() {
        let cycle: Vec<String> = serde_json::from_value(entry["cycle"].clone()).unwrap();
        for step in cycle.iter().cloned().zip(cycle.iter().cloned().cycle().skip(1)) {
            *room.get_mut(&step).unwrap() -= units(&entry["share"]);
        }
        total += units(&entry["share"]);
    }
    assert!(room.values().all(|&room: &i64| room >= 0));
    assert_eq!((&found["cut_bound"], &found["cut_exact"]), (&found["cut_weight"], &json!(true)));
    assert!((total..total + total / 20).contains(&units(&found["cut_bound"])));
}

#[test]
fn the_text_is_best_first_and_the_json_keeps_the_order_by_name() {
    let graph = edges("a>h h>a h>a h>x h>x x>y x>y y>z y>z z>h");
    let found = first_component("--cut", &graph);
    assert_eq!((&found["cut"], &found["cut_bound"]), (&json!([["a", "h"], ["z", "h"]]), &json!(2)));
    let ranking = json!([{"edge": ["z", "h"], "largest_left": 2}, {"edge": ["a", "h"], "largest_left": 0}]);
    assert_eq!(found["cut_ranking"], ranking);
    assert!(
        lowlink("cycles --cut", &graph).text(1).ends_with("    2  line 10  z -> h\n    0  line 1   a -> h\n")
    );
}

#[test]
fn a_cut_that_misses_its_bound_says_so() {
    // A dense tangle among so many other edges that the search gets few steps.
    let mut rng = Rng::with_seed(2);
    let tangle = (0..1200).map(|_| format!("{} {}\n", rng.u32(0..100), rng.u32(0..100)));
    let graph: String = tangle.chain((0..800_000).map(|_| "200 201\n".to_owned())).collect();
    let found = first_component("--cut", &graph);
    let (size, bound) =
        (found["cut"].as_array().unwrap().len(), found["cut_bound"].as_u64().unwrap() as usize);
    assert!(0 < bound && bound < size && found["cut_exact"] == false);
    let words = format!("Cutting {size} edges ends all cycles; no cut is below {bound}.");
    assert!(lowlink("cycles --cut", &graph).text(1).contains(&words));
}

#[test]
fn a_package_keeps_its_edges_to_its_children() {
    let graph = edges("p>p.a p.a>p p.a>p");
    assert_eq!(first_component("--cut", &graph)["cut"], json!([["p", "p.a"]]));
    let found = first_component("--keep-children", &graph);
    assert_eq!(
        (&found["cut"], found.get("uncuttable")),
        (&json!([["p.a", "p"], ["p.a", "p"]]), Some(&Value::Null))
    );
}

#[test]
fn vertices_are_cut_with_or_without_edges() {
    let graph = edges("a>b b>c c>a c>d d>c");
    let found = first_component("--cut-vertices --prove", &graph);
    assert_eq!((&found["cut_vertices"], &found["cut_vertices_bound"]), (&json!(["c"]), &json!(1)));
    assert_eq!((&found["cut_vertices_proof"][0]["share"], found.get("cut")), (&json!(1), None));
    let both = lowlink("cycles --cut --cut-vertices", &graph);
    assert!(both.text(1).contains("Cutting 2 edges ends all cycles.\nRemoving 1 vertex ends all cycles.\n"));
}

#[test]
fn effort_is_a_positive_whole_number() {
    assert_eq!(first_component("--effort 4294967295", &edges("a>b b>c c>a b>a"))["cut"], json!([["a", "b"]]));
    lowlink("cycles --effort 0", edges("a>a")).assert_refused(&["--effort", "from 1"]);
}
