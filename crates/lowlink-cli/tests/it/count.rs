//! `sat --count`.

use fastrand::Rng;
use serde_json::json;

use crate::sat::{dimacs, models, random_clauses, random_lit};
use crate::support::lowlink;

#[test]
fn counts_are_those_of_brute_force() {
    let mut rng = Rng::with_seed(1);
    for round in 0..40 {
        let (clauses, assumed) = (random_clauses(&mut rng, 9, round / 2), random_lit(&mut rng, 9));
        let wanted = models(10, &clauses, &[assumed]).len();
        let line = format!("sat --count --count-memory {} --json --assume={assumed}", round % 2);
        let answer = lowlink(&line, dimacs(10, "", &clauses)).json(if wanted > 0 { 10 } else { 20 });
        assert_eq!(answer["count"], wanted.to_string());
    }
}

#[test]
fn a_count_has_all_its_digits_and_takes_the_place_of_the_model() {
    let count = (3u128 << 118).to_string();
    assert_eq!(
        lowlink("sat --count", "p cnf 120 1\n1 2 0\n").text(10),
        format!("s SATISFIABLE\nc count: {count}\n")
    );
    assert_eq!(
        lowlink("sat --count --json", "p cnf 0 0\n").json(10),
        json!({"satisfiable": true, "count": "1"})
    );
    assert_eq!(lowlink("sat --count", "a\n!a\n").text(20), "s UNSATISFIABLE\nc count: 0\n");
    assert_eq!(lowlink("sat --count --smallest", "a or b\n").text(10), "s SATISFIABLE\nc count: 3\nv !a b\n");
}

#[test]
fn helpers_never_count() {
    let names: Vec<_> = (0..300).map(|number| format!("x{number}")).collect();
    let rules = format!("at_most_one({})\nx0 -> y\n", names.join(", "));
    assert_eq!(lowlink("sat --count --json", rules).json(10)["count"], "601");
}

#[test]
fn what_has_no_plain_count_is_refused() {
    lowlink("sat --count", "a or b\nprefer: !a\n").assert_refused(&["--count"]);
    lowlink("sat --count", "h 1 2 0\n3 -1 0\n").assert_refused(&["--count"]);
    lowlink("sat --count", "p cnf 2 1\na 1 0\ne 2 0\n1 2 0\n").assert_refused(&["--count"]);
    lowlink("sat --count --all", "a or b\n").assert_refused(&["--count", "--all"]);
    lowlink("sat --count", "p cnf 100000000 1\n1 2 0\n").assert_refused(&["2^99999999", "too long to print"]);
}
