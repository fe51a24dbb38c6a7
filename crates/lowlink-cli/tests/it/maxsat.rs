//! `sat --repair`, soft rules and WCNF.

use fastrand::Rng;
use serde_json::json;

use crate::support::lowlink;

const WISHES: &str = "a or b\nb -> c\nprefer 5: !a\nprefer 2: !b\nprefer: !c\n";

#[test]
fn wcnf_is_answered_as_brute_force_says() {
    let mut rng = Rng::with_seed(1);
    for round in 0..40 {
        let clause = |_| (rng.u64(..12), [(); 2].map(|()| rng.i32(1..=6) * if rng.bool() { 1 } else { -1 }));
        let clauses: Vec<(u64, [i32; 2])> = (0..30).map(clause).collect();
        let (mut text, hard) =
            if round % 2 == 0 { ("p wcnf 6 31 9\n".to_owned(), "9") } else { (String::new(), "h") };
        for (weight, [a, b]) in &clauses {
            text += &format!("{} {a} {b} 0\n", if *weight < 9 { weight.to_string() } else { hard.into() });
        }
        text += &format!("{hard} 6 -6 0\n");
        let cost = |bits: u32| {
            let is_false = |lit: &i32| (bits >> (6 - lit.abs()) & 1 == 1) != (*lit > 0);
            let broken = clauses.iter().filter(|(_, lits)| lits.iter().all(is_false));
            broken.map(|&(weight, _)| (weight < 9).then_some(weight)).sum::<Option<u64>>()
        };
        let run = lowlink("sat", &text);
        let Some(least) = (0..64).filter_map(cost).min() else {
            assert_eq!(run.text(20), "s UNSATISFIABLE\n");
            continue;
        };
        let bits = run.text(30).strip_prefix(&format!("o {least}\ns OPTIMUM FOUND\nv ")).unwrap().trim_end();
        assert_eq!((bits.len(), cost(u32::from_str_radix(bits, 2).unwrap())), (6, Some(least)));
    }
}

#[test]
fn json_has_the_cost_and_what_is_broken() {
    let model = json!({"a": false, "b": true, "c": true});
    let wanted = json!({"satisfiable": true, "cost": 3, "optimal": true, "cost_bound": 3, "broken": [4, 5], "model": model});
    assert_eq!(lowlink("sat --json", WISHES).json(10), wanted);
    assert_eq!(lowlink("sat --json --assume=!c", WISHES).json(10)["cost"], 5);
    assert_eq!(lowlink("sat --no-model", WISHES).text(10), "s SATISFIABLE\nc cost 3, the least possible\n");
    let answer = lowlink("sat --json", "5 -1 0\nh 1 2 0\n3 -2 0\n").json(30);
    assert_eq!((&answer["broken"], &answer["model"]), (&json!([3]), &json!([-1, 2])));
}

#[test]
fn hard_clauses_that_conflict_are_explained_and_repaired_by_their_numbers_in_the_file() {
    let answer = lowlink("sat --json --repair", "5 -1 0\nh 1 0\n3 2 0\nh -1 0\nh -1 0\n").json(20);
    assert_eq!((&answer["repair"], &answer["core"][0]), (&json!([2]), &json!(2)));
}

#[test]
fn a_repair_of_rules_counts_lines_and_keeps_the_assumptions() {
    let rules = "a and b and c\n!a\n!b\n!c\n";
    let answer = lowlink("sat --repair --json", rules).json(20);
    assert_eq!((&answer["repair"], &answer["repair_exact"]), (&json!([1]), &json!(true)));
    assert_eq!(answer["repaired_model"], json!({"a": false, "b": false, "c": false}));
    assert_eq!(lowlink("sat --repair --json --assume=a,b,c", rules).json(20)["repair"], json!([2, 3, 4]));
    let wanted = "s UNSATISFIABLE\nc Drop 1 rule, the fewest possible:\nc   line 1: a and b and c\n";
    assert_eq!(lowlink("sat --repair --no-model", rules).text(20), wanted);
    assert_eq!(
        lowlink("sat --repair --json --assume=1", "p cnf 1 2\n-1 0\n-1 0\n").json(20)["repair"],
        json!([1, 2])
    );
}

#[test]
fn a_formula_with_a_model_needs_no_repair() {
    let answer = lowlink("sat --repair --json", "p cnf 1 1\n-1 0\n").json(10);
    assert_eq!([&answer["repair"], &answer["repaired_model"]], [&json!([]), &json!([-1])]);
    assert!(lowlink("sat --repair", WISHES).text(10).ends_with("c nothing needs to be dropped\n"));
}

#[test]
fn past_the_budget_nothing_is_called_optimal() {
    let mut rng = Rng::with_seed(2);
    let mut lit = || rng.i32(1..=3000) * if rng.bool() { 1 } else { -1 };
    let text: String = (0..30_000).map(|_| format!("1 {} {} 0\n", lit(), lit())).collect();
    let run = lowlink("sat --format wcnf --no-model", text);
    let numbers: Vec<u64> =
        run.text(10).split([' ', ',', '\n']).filter_map(|word| word.parse().ok()).collect();
    assert!(run.stdout.ends_with("s SATISFIABLE\n") && 0 < numbers[0] && numbers[0] < numbers[1], "{run:?}");
}

#[test]
fn flags_that_do_not_apply_are_refused() {
    for flag in ["--all", "--backbone", "--smallest"] {
        lowlink(&format!("sat {flag}"), WISHES).assert_refused(&[flag, "soft"]);
    }
    lowlink("sat --repair", "p cnf 1 1\na 1 0\n1 0\n").assert_refused(&["--repair", "quantified"]);
    lowlink("sat --repair --assume=a,!a", "a or b").assert_refused(&["no repair"]);
    lowlink("sat --effort 0", WISHES).assert_refused(&["from 1"]);
}
