//! `sat`, against brute force, the proof checker `rate` and DepQBF.

use std::fmt::Write;

use fastrand::Rng;
use lowlink::sat::{Prefix, Quantifier, Var};
use lowlink_io::{ReadOptions, Source, read_formula};
use serde_json::{Value, json};

use crate::support::{Folder, Run, lowlink};

pub type Clauses = Vec<Vec<i32>>;

const STORAGE: &str = "# storage\npostgres or sqlite\nsqlite -> !replication\nreplication\n";

pub fn random_lit(rng: &mut Rng, var_count: i32) -> i32 {
    rng.i32(1..=var_count) * if rng.bool() { 1 } else { -1 }
}

pub fn random_clauses(rng: &mut Rng, var_count: i32, count: i32) -> Clauses {
    (0..count).map(|_| (0..rng.usize(1..12).min(2)).map(|_| random_lit(rng, var_count)).collect()).collect()
}

pub fn dimacs(var_count: i32, prefix: &str, clauses: &[Vec<i32>]) -> String {
    let mut text = format!("p cnf {var_count} {}\n{prefix}", clauses.len());
    for clause in clauses {
        clause.iter().for_each(|lit| write!(text, "{lit} ").unwrap());
        text += "0\n";
    }
    text
}

/// Smallest first.
pub fn models(var_count: i32, clauses: &[Vec<i32>], assumed: &[i32]) -> Vec<Vec<i32>> {
    let all = (0..1 << var_count)
        .map(|bits| (1..=var_count).map(|v| if bits >> (var_count - v) & 1 == 1 { v } else { -v }).collect());
    all.filter(|model: &Vec<i32>| {
        assumed.iter().all(|lit| model.contains(lit))
            && clauses.iter().all(|clause| clause.iter().any(|lit| model.contains(lit)))
    })
    .collect()
}

pub fn numbers(list: &Value) -> Vec<i32> {
    serde_json::from_value(list.clone()).unwrap()
}

fn checker(folder: &Folder, program: &str, args: &[&str]) -> Run {
    let output = folder.program(program).args(args).output();
    output.unwrap_or_else(|error| panic!("cannot run {program}, which scripts/test installs: {error}")).into()
}

pub fn is_verified(folder: &Folder, formula: &str, proof: &str) -> bool {
    let run = checker(folder, "rate", &[formula, proof]);
    let verdict = run.stdout.lines().find(|line| line.starts_with("s "));
    assert!(matches!(verdict, Some("s VERIFIED" | "s NOT VERIFIED")), "{run:?}");
    verdict == Some("s VERIFIED")
}

#[test]
fn flags_combine_as_brute_force_says() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..80 {
        let n = rng.i32(2..=6);
        let count = rng.i32(0..=2 * n);
        let clauses = random_clauses(&mut rng, n, count);
        let assumed: Vec<i32> = (0..rng.usize(0..=3)).map(|_| random_lit(&mut rng, n)).collect();
        let list = assumed.iter().map(i32::to_string).collect::<Vec<_>>().join(",");
        let folder = Folder::new().with("f.cnf", dimacs(n, "", &clauses));
        let run = |flags: &str| folder.run(&format!("sat f.cnf --json --assume={list} {flags}"));

        let wanted = models(n, &clauses, &assumed);
        if let Some(first) = wanted.first() {
            let backbone: Vec<_> =
                first.iter().filter(|lit| wanted.iter().all(|m| m.contains(lit))).collect();
            let answer = run("--smallest --backbone").json(10);
            assert_eq!(answer, json!({"satisfiable": true, "backbone": backbone, "model": first}));
            assert_eq!(run("--all").json(10)["models"], json!(wanted));
            continue;
        }
        let answer = run("--explain --core core.cnf --proof proof.drat").json(20);
        let failed = numbers(&answer["failed_assumptions"]);
        assert!(failed.iter().all(|lit| assumed.contains(lit)));
        assert_eq!(failed.is_empty(), models(n, &clauses, &[]).is_empty());
        let mut core: Clauses =
            numbers(&answer["core"]).iter().map(|&c| clauses[c as usize - 1].clone()).collect();
        core.extend(failed.iter().map(|&lit| vec![lit]));
        assert!(models(n, &core, &[]).is_empty());
        assert!(
            (0..core.len()).all(|at| !models(n, &[&core[..at], &core[at + 1..]].concat(), &[]).is_empty())
        );
        core.iter_mut().for_each(Vec::dedup);
        assert_eq!(folder.read("core.cnf"), dimacs(n, "", &core));
        assert!(is_verified(&folder, "core.cnf", "proof.drat"));
        for step in
            answer["explanation"]["chains"].as_array().unwrap().iter().flat_map(|c| c.as_array().unwrap())
        {
            let [from, to] = ["from", "to"].map(|end| step[end].as_i64().unwrap() as i32);
            match step["clause"].as_u64() {
                Some(number) => {
                    assert!(clauses[number as usize - 1].iter().all(|&lit| lit == -from || lit == to));
                    assert_eq!(step["line"], number + 1);
                }
                None => assert!(from == -to && failed.contains(&to)),
            }
        }
    }
}

#[test]
fn rate_accepts_each_proof_and_rejects_a_wrong_one() {
    let mut rng = Rng::with_seed(2);
    for n in (5..200).step_by(13) {
        let clauses: Clauses =
            (0..5 * n).map(|_| vec![random_lit(&mut rng, n), random_lit(&mut rng, n)]).collect();
        let folder = Folder::new().with("f.cnf", dimacs(n, "", &clauses));
        assert_eq!(folder.run("sat f.cnf --proof p.drat").text(20), "s UNSATISFIABLE\n");
        assert!(is_verified(&folder, "f.cnf", "p.drat"));
    }
    let square = [vec![1, 2], vec![1, -2], vec![-1, 2], vec![-1, -2]];
    let folder =
        (Folder::new().with("f.cnf", dimacs(3, "", &square)).with("fewer.cnf", dimacs(3, "", &square[1..])))
            .with("wrong.drat", "3 0\n0\n");
    folder.run("sat f.cnf --proof p.drat").text(20);
    assert!(is_verified(&folder, "f.cnf", "p.drat"));
    assert!(!is_verified(&folder, "fewer.cnf", "p.drat") && !is_verified(&folder, "f.cnf", "wrong.drat"));
}

#[test]
fn rules_answer_in_names_and_lines() {
    let folder = Folder::new()
        .with("a.rules", STORAGE)
        .with("b.rules", format!("{STORAGE}blue xor green\nnot postgres\n"))
        .with("sizes.rules", "at_most_one(a, b, c, d, e, f, g, h, \"i j\")\nb <-> k\n");
    let values = json!({"postgres": true, "sqlite": false, "replication": true});
    assert_eq!(folder.run("sat a.rules --json --backbone").json(10)["backbone"], values);
    assert_eq!(folder.run("sat a.rules --json").json(10)["model"], values);
    assert_eq!(folder.run("sat a.rules").text(10), "s SATISFIABLE\nv postgres !sqlite replication\n");
    assert_eq!(folder.run("sat b.rules --json").json(20)["core"], json!([2, 3, 4, 6]));
    assert_eq!(folder.run("sat sizes.rules --all --no-model").text(10), "s SATISFIABLE\nc 10 models\n");

    let answer = folder.run("sat sizes.rules --json --assume k --assume !a,h --core c --proof p").json(20);
    assert_eq!(answer, json!({"satisfiable": false, "failed_assumptions": ["k", "h"], "core": [1, 2]}));
    assert!(folder.read("c").contains("c 10 k\n") && is_verified(&folder, "c", "p"));
    let explained = folder.run("sat sizes.rules --explain --assume=k,h");
    assert!(explained.text(20).contains("b -> !h") || explained.text(20).contains("h -> !b"));
    folder.run("sat a.rules --assume sqlit").assert_refused(&["sqlit", "did you mean `sqlite`"]);
}

#[test]
fn a_core_of_rules_is_minimal_in_lines() {
    let rules = "a or b -> b and c\na -> d\nb or c or d -> d and !a\na\n";
    let core = lowlink("sat --json --format rules", rules).json(20)["core"].clone();
    let lines: Vec<&str> =
        numbers(&core).iter().map(|&line| rules.lines().nth(line as usize - 1).unwrap()).collect();
    lowlink("sat --format rules", lines.join("\n")).text(20);
    for at in 0..lines.len() {
        lowlink("sat --format rules", [&lines[..at], &lines[at + 1..]].concat().join("\n")).text(10);
    }
}

#[test]
fn output_keeps_to_the_competition_format() {
    let chain: Clauses = (1..500).map(|v| vec![-v, v + 1]).chain([vec![1], vec![-500]]).collect();
    let explained = lowlink("sat --explain", dimacs(500, "", &chain));
    assert!(explained.text(20).contains("more steps") && explained.stdout.lines().count() < 50);
    let forced = lowlink("sat --backbone", dimacs(500, "", &chain[..500]));
    let named = lowlink("sat --format rules", (0..99).map(|n| format!("name{n}\n")).collect::<String>());
    for line in [&explained.stdout, forced.text(10), named.text(10)].into_iter().flat_map(str::lines) {
        assert!(line.len() <= 78 && ["c ", "s ", "v "].contains(&&line[..2]), "{line}");
    }
    let hostile = lowlink("sat --explain --format rules", "\"\x1b[2J\"\n!\"\x1b[2J\"\n");
    assert!(!hostile.text(20).contains('\x1b'));
}

#[test]
fn a_limit_says_whether_it_cut_the_list() {
    let formula = "p cnf 2 1\n1 2 0\n";
    let cut = lowlink("sat --all --limit 2", formula);
    assert_eq!(cut.text(10), "s SATISFIABLE\nv -1 2 0\nv 1 -2 0\nc 2 models, and there are more\n");
    assert_eq!(lowlink("sat --all --limit 3 --json", formula).json(10)["complete"], true);
    assert_eq!(lowlink("sat --all --json", "p cnf 1 2\n1 0\n-1 0\n").json(20)["models"], json!([]));
    assert_eq!(lowlink("sat --all --limit 1 --json", "p cnf 900 0\n").json(10)["complete"], false);
}

#[test]
fn two_billion_declared_variables_cost_nothing() {
    let formula = "p cnf 2000000000 2\n-7 1999999999 0\n-7 -1999999999 0\n";
    assert_eq!(lowlink("sat --json --no-model --backbone", formula).json(10)["backbone"], json!([-7]));
    assert_eq!(lowlink("sat --json --assume=7", formula).json(20)["core"], json!([1, 2]));
}

#[test]
fn what_makes_no_sense_is_refused() {
    let formula = "p cnf 1 1\n1 0\n";
    let folder = Folder::new().with("f.cnf", formula).with("q", "p cnf 1 1\na 1 0\n1 0\n").with("old", "old");
    for (line, words) in [
        ("f.cnf --assume=2", "no such variable"),
        ("f.cnf --assume=0", "no such variable"),
        ("f.cnf --assume=1;2", "cannot read"),
        ("f.cnf --limit 1", "--all"),
        ("f.cnf --all --smallest", "--smallest"),
        ("f.cnf --core f.cnf", "the formula"),
        ("f.cnf --core x --proof ./x", "--core"),
        ("f.cnf --proof -", "the answer"),
        ("q --backbone", "quantified"),
        ("q --core x", "quantified"),
    ] {
        folder.run(&format!("sat {line}")).assert_refused(&[words]);
    }
    let run = folder.run("sat f.cnf --core old --proof new");
    assert!(run.code == 10 && run.stderr.contains("no core or proof"));
    assert_eq!((folder.read("old"), folder.files().len()), ("old".into(), 3));
}

/// Starting a process takes far longer than solving, so only some go through the command as well.
#[test]
fn quantified_formulas_agree_with_depqbf() {
    let mut rng = Rng::with_seed(3);
    let folder = Folder::new();
    let depqbf = |text: &str| {
        std::fs::write(folder.path("q"), text).unwrap();
        // With --qdo, DepQBF crashes on a formula of tautologies alone.
        checker(&folder, "depqbf", &["q"])
    };
    let mut true_count = 0;
    for round in 0..2000 {
        let n = rng.i32(2..=24);
        let mut vars: Vec<i32> = (1..=n).collect();
        rng.shuffle(&mut vars);
        let free = rng.usize(0..2);
        let order: Vec<_> =
            vars[free..].iter().map(|&v| (if rng.u32(0..4) == 0 { 'a' } else { 'e' }, v)).collect();
        let spell =
            |order: &[(char, i32)]| order.iter().map(|(q, v)| format!("{q} {v} 0\n")).collect::<String>();
        let count = rng.i32(1..=n);
        let mut clauses = random_clauses(&mut rng, n, count);
        let text = dimacs(n, &spell(&order), &clauses);

        let theirs = depqbf(&text);
        let file = read_formula(Source::from_bytes("q", text.as_str()), &ReadOptions::default()).unwrap();
        let mut prefix = Prefix::new();
        for &(letter, v) in &order {
            let quantifier = if letter == 'a' { Quantifier::ForAll } else { Quantifier::Exists };
            prefix.push(quantifier, Var::new(v as u32 - 1)).unwrap();
        }
        let evaluation = file.formula().evaluate(&prefix);
        assert_eq!(theirs.code, if evaluation.is_true() { 10 } else { 20 }, "{text}");
        true_count += usize::from(evaluation.is_true());
        if round % 20 != 0 {
            continue;
        }
        let ours = lowlink("sat", &text);
        let verdict = u8::from(evaluation.is_true());
        assert!(ours.text(theirs.code).starts_with(&format!("s cnf {verdict} {n} {count}\n")), "{text}");

        // With our values fixed, DepQBF must come to the same verdict.
        let values =
            ours.stdout.lines().skip(1).map(|line| line.strip_prefix("V ")?.strip_suffix(" 0")?.parse().ok());
        let values: Vec<i32> = values.collect::<Option<_>>().unwrap();
        let is_named = |v: &&i32| clauses.iter().flatten().any(|lit| lit.abs() == **v);
        let named_free = vars[..free].iter().filter(is_named).map(|&v| ('e', v));
        let winner = if evaluation.is_true() { 'e' } else { 'a' };
        let outermost = named_free.chain(order.iter().copied()).take_while(|entry| entry.0 == winner);
        assert_eq!(values.len(), outermost.count(), "{text}");
        let rest: Vec<_> =
            order.into_iter().filter(|(_, v)| values.iter().all(|lit| lit.abs() != *v)).collect();
        clauses.extend(values.iter().map(|&lit| vec![lit]));
        assert_eq!(depqbf(&dimacs(n, &spell(&rest), &clauses)).code, theirs.code, "{text}");
    }
    assert!((400..1600).contains(&true_count), "{true_count}");
}
