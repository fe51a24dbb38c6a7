use fastrand::Rng;
use serde_json::{Value, json};

use super::edges;
use crate::support::{Folder, lowlink};

#[test]
fn components_come_largest_first_with_a_cycle_and_its_lines() {
    let answer = lowlink("cycles --json", edges("a>a n10>n9 n9>x x>n10 n9>n10 x>z")).json(1);
    let wanted = json!({"cycles": [
        {"members": ["n9", "n10", "x"], "cycle": ["n9", "n10"], "lines": [5, 2]},
        {"members": ["a"], "cycle": ["a"], "lines": [1]},
    ]});
    assert_eq!(answer, wanted);
    assert_eq!(lowlink("cycles --json --cut", edges("a>b a>b")).json(0), json!({"cycles": []}));
    let verdict = "No cycles in 2 vertices and 1 edge, read as the format `edges`.\n";
    assert_eq!(lowlink("cycles", edges("a>b")).text(0), verdict);
}

#[test]
fn parallel_edges_each_count_and_are_cut_together() {
    let answer = lowlink("cycles --cut --json", edges("b>a a>b b>a a>b b>a")).json(1);
    assert_eq!(answer["cycles"][0]["cut"], json!([["a", "b"], ["a", "b"]]));
    assert_eq!(answer["cycles"][0]["cut_lines"], json!([2, 4]));
}

#[test]
fn weights_are_exact_and_never_negative() {
    let graph = edges("h>a:0.1 h>b:0.2 a>z:9 b>z:9 z>h:0.30000000000000000001");
    let component = &lowlink("cycles --cut --weighted --json", &graph).json(1)["cycles"][0];
    assert_eq!(component["cut"], json!([["h", "a"], ["h", "b"]]));
    assert_eq!((&component["cut_weight"], &component["cut_exact"]), (&json!(0.3), &json!(true)));
    assert_eq!(lowlink("cycles --cut --json", &graph).json(1)["cycles"][0]["cut"], json!([["z", "h"]]));
    let folder = Folder::new().with("g.txt", edges("a>b:1 b>a:-0.5"));
    folder.run("cycles --cut --weighted g.txt").assert_refused(&["g.txt:2", "b -> a", "-0.5"]);
}

#[test]
fn long_reports_fit_a_screen_unless_all_is_asked_for() {
    let ring = (0..500).flat_map(|v| [1, 3, 7].map(|step| format!("v{v} v{}\n", (v + step) % 500)));
    let graph: String = ring.chain((0..100).map(|v| format!("s{v} s{v}\n"))).collect();
    let short = lowlink("cycles --cut", &graph);
    assert!(short.text(1).lines().count() < 50 && short.stdout.lines().all(|line| line.len() <= 100));
    for words in ["101 cyclic components", "the fewest possible", "more cyclic components"] {
        assert!(short.stdout.contains(words), "{}", short.stdout);
    }
    let whole = lowlink("cycles --cut --all", &graph);
    assert!(whole.text(1).contains("v498, v499\n") && whole.stdout.contains("s99 -> s99"));
    assert!(!whole.stdout.contains('…'));
}

#[test]
fn names_cannot_steer_the_terminal() {
    for line in ["cycles --cut", "order", "order --allow-cycles", "endless", "tsort"] {
        let run = lowlink(line, "a b\x1b[2J\nb\x1b[2J a\n");
        let for_people = if line == "tsort" { run.stderr } else { run.stdout + &run.stderr };
        assert!(for_people.contains("b\\u{1b}[2J") && !for_people.contains('\x1b'), "{line}: {for_people}");
    }
}

#[test]
fn the_order_of_lines_changes_nothing_but_line_numbers() {
    let mut rng = Rng::with_seed(1);
    for (prefix, count, acyclic) in [("", 12, false), ("m", 70, false), ("m", 40, true)] {
        let mut lines: Vec<_> = (0..4 * count)
            .map(|_| (rng.u32(0..count), rng.u32(0..count), rng.u32(0..3)))
            .filter(|(a, b, _)| !acyclic || a * 7 % count < b * 7 % count)
            .map(|(a, b, weight)| format!("{prefix}{a} {prefix}{b} {weight}\n"))
            .collect();
        for line in ["cycles --cut", "cycles --weighted", "order", "order --layers", "order --allow-cycles"] {
            let mut answer = |threads| {
                rng.shuffle(&mut lines);
                let run = lowlink(&format!("{line} --json --threads {threads}"), lines.concat());
                let mut answer = run.json(i32::from(!acyclic && !line.ends_with("allow-cycles")));
                for component in answer.get_mut("cycles").and_then(Value::as_array_mut).into_iter().flatten()
                {
                    component.as_object_mut().unwrap().retain(|key, _| !key.ends_with("lines"));
                }
                answer
            };
            assert_eq!(answer(1), answer(3), "{line}");
        }
    }
}
