//! `simplify`, against brute force and the proof checker `rate`, and the names that comments give.

use std::collections::BTreeSet;

use fastrand::Rng;
use serde_json::json;

use crate::sat::{Clauses, dimacs, is_verified, models, numbers, random_lit};
use crate::support::{Folder, lowlink};

const PHONE: &str = include_str!("../../../../examples/phone.cnf");

/// Also gives the clauses of a proof.
fn clauses_of(text: &str) -> Clauses {
    let lines = text.lines().filter(|line| !line.starts_with(['c', 'p']));
    lines
        .map(|line| line.split(' ').map(|word| word.parse().unwrap()).filter(|&lit| lit != 0).collect())
        .collect()
}

fn random_cnf(rng: &mut Rng, var_count: i32, count: usize) -> Clauses {
    let mut clauses = Clauses::new();
    while clauses.len() < count {
        let [a, b, c, d] = [(); 4].map(|()| random_lit(rng, var_count));
        clauses.extend(match rng.u8(..20) {
            0 => vec![vec![a, b], vec![-a, -b]],
            1..8 => vec![vec![a, b]],
            8..18 => vec![vec![a, b, c]],
            _ => vec![vec![a, b, c, d]],
        });
    }
    clauses
}

#[test]
fn the_report_and_the_output_hold_as_brute_force_says() {
    let (mut rng, mut codes) = (Rng::with_seed(1), BTreeSet::new());
    for round in 0..60 {
        let (clauses, assumed) = (random_cnf(&mut rng, 8, 8 + round / 2), random_lit(&mut rng, 8));
        let (folder, wanted) = (Folder::new(), models(9, &clauses, &[assumed]));
        let run =
            folder.pipe(&format!("simplify --json -o out.cnf --assume={assumed}"), dimacs(9, "", &clauses));
        let (answer, output) = (run.json(run.code), folder.read("out.cnf"));
        assert!(output.starts_with("p cnf 9 "));
        assert_eq!(models(9, &clauses_of(&output), &[]), wanted);
        match (run.code, answer["satisfiable"].as_bool()) {
            (10, Some(true)) => assert!(wanted.contains(&numbers(&answer["model"]))),
            (20, Some(false)) => assert!(wanted.is_empty()),
            (0, None) => assert!(clauses_of(&output).iter().any(|clause| clause.len() > 2)),
            other => panic!("{other:?}"),
        }
        codes.insert(run.code);
        for model in &wanted {
            assert!(numbers(&answer["forced"]).iter().all(|lit| model.contains(lit)));
            for class in answer["equivalent"].as_array().unwrap().iter().map(numbers) {
                assert!(class.iter().all(|lit| model.contains(lit) == model.contains(&class[0])));
            }
        }
    }
    assert_eq!(codes, BTreeSet::from([0, 10, 20]));
}

/// A checker wants a refutation. So each lemma in turn is denied by units, and must then give one, with the
/// lemmas before it.
#[test]
fn a_checker_accepts_every_step_of_a_proof() {
    let (mut rng, mut refuted, mut lemmas) = (Rng::with_seed(2), 0, 0);
    for round in 0..16 {
        let mut clauses = random_cnf(&mut rng, 14, 20 + 3 * round);
        let folder = Folder::new().with("in.cnf", dimacs(14, "", &clauses));
        let code = folder.run("simplify in.cnf -o out.cnf --proof proof.drat").code;
        let proof = clauses_of(&folder.read("proof.drat"));
        assert!(proof.ends_with(&clauses_of(&folder.read("out.cnf"))));
        if code == 20 {
            assert!(is_verified(&folder, "in.cnf", "proof.drat"));
            refuted += 1;
            continue;
        }
        let folder = folder.with("empty.drat", "0\n");
        assert!(!is_verified(&folder, "in.cnf", "empty.drat"));
        for lemma in proof {
            let denied: Clauses = clauses.iter().cloned().chain(lemma.iter().map(|lit| vec![-lit])).collect();
            std::fs::write(folder.path("step.cnf"), dimacs(14, "", &denied)).unwrap();
            assert!(is_verified(&folder, "step.cnf", "empty.drat"), "{lemma:?} after {clauses:?}");
            clauses.push(lemma);
            lemmas += 1;
        }
    }
    assert!(refuted > 2 && lemmas > 50, "{refuted}, {lemmas}");
}

#[test]
fn a_satisfiable_short_part_decides_nothing() {
    let all_eight =
        (0..8).map(|signs| (1..=3).map(|var| if signs >> (var - 1) & 1 == 1 { var } else { -var }).collect());
    let text = dimacs(5, "", &all_eight.chain([vec![4, 5]]).collect::<Clauses>());
    let wanted =
        json!({"satisfiable": null, "complete": true, "long_clauses": 8, "forced": [], "equivalent": []});
    assert_eq!(lowlink("simplify --json", &text).json(0), wanted);
    assert!(lowlink("simplify", &text).text(0).starts_with("s UNKNOWN\n"));
    lowlink("sat", &text).assert_refused(&["`lowlink simplify`"]);
}

#[test]
fn a_choice_shows_what_it_forces_and_why() {
    let answer = lowlink("simplify --json --assume=Camera,-7 --why !Basic --why GPS", PHONE).json(10);
    assert_eq!(answer["forced_by_assumptions"], json!([-3, -4, 5, 6, -7, 9]));
    assert_eq!(
        (&answer["names"]["6"], &answer["why"][1]),
        (&json!("Camera"), &json!({"literal": 7, "arguments": null}))
    );
    let steps = answer["why"][0]["arguments"][0]["steps"].as_array().unwrap();
    assert_eq!(
        steps.last(),
        Some(&json!({"from": [5], "to": -3, "clause": 6, "line": 16, "argument": null}))
    );

    let clash = lowlink("simplify --assume=GPS,Colour,Camera", PHONE);
    assert_eq!(clash.text(20), "s UNSATISFIABLE\nc failed assumptions: Colour Camera\n");
    lowlink("simplify --assume=Camrea", PHONE).assert_refused(&["did you mean `Camera`?"]);
    lowlink("simplify --why 10", PHONE).assert_refused(&["--why", "9 variables"]);
}

#[test]
fn the_output_keeps_the_names_and_is_its_own_result() {
    let once = lowlink("simplify -o -", PHONE);
    assert!(once.text(0).starts_with("c 1 Phone\nc 2 Screen\n"));
    assert_eq!(lowlink("simplify -o -", &once.stdout), once);
}

#[test]
fn sat_takes_names_and_still_prints_numbers() {
    let text = "c 1 tls\nc 2 old api\nc 3 \x1b[2J\nc 4 twin\nc 5 twin\np cnf 5 2\n-1 -2 0\n-1 3 0\n";
    let run = lowlink("sat --backbone --smallest --assume=tls", text);
    let wanted =
        "s SATISFIABLE\nc backbone: 1 -2 3\nc by name: tls !\"old api\" \"\\u{1b}[2J\"\nv 1 -2 3 -4 -5 0\n";
    assert_eq!(run.text(10), wanted);
    let answer = lowlink("sat --json --assume=2,tls", text).json(20);
    assert_eq!((&answer["failed_assumptions"], &answer["names"]["2"]), (&json!([2, 1]), &json!("old api")));
    lowlink("sat --assume=twin", text).assert_refused(&["2 variables", "4, 5"]);

    let prose = "c 3 clauses follow\nc 1 -2 0\np cnf 9 1\n1 0\n";
    assert_eq!(lowlink("sat --json --no-model", prose).json(10), json!({"satisfiable": true}));
}

#[test]
fn rules_are_simplified_by_name_and_line() {
    let rules = "at_most_one(a, b, c, d, e, f, g)\nx -> a and g\ny <-> !b\n";
    let answer = lowlink("simplify --json --why !x", rules).json(10);
    assert_eq!((&answer["forced"], &answer["equivalent"]), (&json!(["!x"]), &json!([["b", "!y"]])));
    let steps = answer["why"][0]["arguments"][0]["steps"].as_array().unwrap();
    assert_eq!(
        steps.iter().map(|step| step["line"].as_u64()).collect::<BTreeSet<_>>(),
        [Some(1), Some(2)].into()
    );
    let count = |text: &str| lowlink("sat --count", text).stdout;
    assert_eq!(count(lowlink("simplify -o -", rules).text(10)), count(rules));
}

#[test]
fn what_would_lose_its_meaning_is_refused_and_leaves_no_file() {
    let folder = Folder::new().with("in.cnf", PHONE);
    for (flags, input, word) in [
        ("", "a or b\nprefer: !a\n", "soft"),
        ("", "h 1 2 0\n3 -1 0\n", "soft"),
        ("", "p wcnf 3 2 9\n9 1 2 3 0\n3 -1 0\n", "soft"),
        ("", "p cnf 3 1\na 1 0\ne 2 3 0\n1 2 3 0\n", "quantified"),
        ("", "p cnf 3 2\n1 2 3 0\n", "--ignore-header"),
        ("--proof proof.drat", "a or b\n", "rules"),
        ("--proof out.cnf", PHONE, "would share"),
        ("--proof in.cnf in.cnf", "", "would share"),
    ] {
        folder.pipe(&format!("simplify -o out.cnf {flags}"), input).assert_refused(&[word]);
    }
    folder.run("simplify in.cnf -o - --json").assert_refused(&["-o -"]);
    assert_eq!((folder.files(), folder.read("in.cnf")), (vec!["in.cnf".to_owned()], PHONE.to_owned()));
}
