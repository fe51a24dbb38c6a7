//! `--include`, `--exclude`, `--ignore` and `--group`.

use serde_json::json;

use super::APP;
use crate::support::{Folder, lowlink};

fn vertices_and_edges(flags: &str, input: &str) -> [u64; 2] {
    let found = lowlink(&format!("scc --strict --json {flags}"), input).json(0);
    ["vertices", "edges"].map(|key| found[key].as_u64().unwrap())
}

#[test]
fn vertices_and_edges_are_chosen_by_name_or_glob() {
    for (flags, wanted) in [
        ("--include ui/* --include db/*", [5, 4]),
        ("--include **.js --exclude ui/**", [4, 1]),
        ("--include *", [1, 0]),
        ("--ignore ui/*->db/*", [7, 4]),
        ("--ignore ui/*->db/* --reverse", [7, 4]),
        ("--ignore test/**->** --exclude test/**", [6, 5]),
        ("--group 1", [4, 5]),
        ("--group 9", [7, 6]),
    ] {
        assert_eq!(vertices_and_edges(flags, APP), wanted, "{flags}");
    }
    assert_eq!(vertices_and_edges("--exclude a*", "a* b\nab b\n"), [2, 1]);
    assert_eq!(vertices_and_edges("--exclude 1?", "1 12\n1 2\n2 13\n"), [2, 1]);
}

#[test]
fn parts_are_separated_as_the_whole_file_suggests() {
    for (flags, input, wanted) in [
        ("--group 1", "a.b/c a::d/e\n", "a.b\na::d\n"),
        ("--group 2", "a::b::c a::d.e::f\n", "a::b\na::d.e\n"),
        ("--group 2", "a.b.c a\n", "a.b\na\n"),
        ("--group 1 --include *", "a.js b.js\nc/d\n", "a.js\nb.js\n"),
        ("--group 1 --separator $", "p.A$1 p.B\np.A p.A$1\n", "p.A\np.B\n"),
    ] {
        assert_eq!(lowlink(&format!("order {flags}"), input).text(0), wanted);
    }
    assert!(lowlink("cycles --group 1", "p.a p.b\np.b p.a\n").stderr.contains("--group 2"));
}

#[test]
fn every_command_that_reads_a_graph_obeys_or_refuses() {
    for command in [
        "scc --labels",
        "largest",
        "condense --to dot",
        "cycles",
        "cycles --list",
        "order --allow-cycles",
        "endless",
        "count-paths --from a --to b",
        "shortest --from a",
        "negative-cycle",
        "longest",
        "reach --from a",
        "why --from b --to a",
        "reduce",
        "draw",
        "inspect",
    ] {
        let whole = "a b 1\nb x -1\nx a -1\n";
        let chosen = lowlink(&format!("{command} --exclude x"), whole);
        assert_eq!(chosen, lowlink(command, "a b 1\n"), "{command}");
        assert_ne!(chosen, lowlink(command, whole), "{command}");
    }
    lowlink("draw --group 1", "p cnf 1 1\n1 0\n").assert_refused(&["a formula"]);
    Folder::new()
        .with("in", "1 2\n")
        .run("scc --processes 2 --exclude 1 in")
        .assert_refused(&["several processes"]);
}

#[test]
fn a_pattern_without_a_match_gets_the_nearest() {
    for (flags, advice) in [
        ("--from ui/d.js", "`ui/a.js`, `ui/b.js` or `ui/c.js`"),
        ("--from bd/**", "`db/**`"),
        ("--from ui", "`ui/**`"),
        ("--from x.js", "`db/x.js`"),
        ("--from src/log.js", "`log.js`"),
        ("--from *y.js", "`**/*y.js`"),
        ("--from log.js --exclude log.js", "filters"),
        ("--from log.js --strict --exclude tests/**", "`test/**`"),
        ("--from log.js --strict --ignore log.js->db/*", "other way round"),
        ("--from log.js --ignore log.js", "PATTERN -> PATTERN"),
    ] {
        lowlink(&format!("reach {flags}"), APP).assert_refused(&[advice]);
    }
    let doubtful = lowlink("scc --include ui/* --include none", APP);
    assert!(doubtful.code == 0 && doubtful.stderr.contains("warning: --include names `none`"));
    lowlink("shortest --from ui/*", APP).assert_refused(&["3 vertices"]);
}

#[test]
fn evidence_between_groups_names_the_real_edges_in_any_order_of_lines() {
    let input = format!("{APP}ui/a.js db/w.js\n");
    let reversed: String = input.lines().rev().map(|line| format!("{line}\n")).collect();
    for input in [input, reversed] {
        let found = &lowlink("cycles --json --group 1 --cut", &input).json(1)["cycles"][0];
        let from_ui = json!([["ui/a.js", "db/w.js"], ["ui/a.js", "db/x.js"], ["ui/b.js", "db/x.js"]]);
        assert_eq!(found["originals"], json!([[["db/y.js", "ui/c.js"]], from_ui]));
        assert_eq!(found["cut_originals"], json!([["db/y.js", "ui/c.js"]]));
        for keep in ["db/**->ui/**", "db->ui", "db/y.js->**"] {
            let found = lowlink(&format!("cycles --strict --json --group 1 --keep {keep}"), &input).json(1);
            assert_eq!(found["cycles"][0]["cut_originals"], from_ui);
        }
    }
    let text = lowlink("cycles --group 1", APP);
    assert!(
        text.text(1).contains("    ui -> db, by 2 edges:\n      line 1  ui/a.js -> db/x.js\n"),
        "{text:?}"
    );
}

#[test]
fn a_baseline_lists_pairs_of_groups() {
    let folder = Folder::new();
    folder.pipe("cycles --group 1 --write-baseline known", APP).text(0);
    let check = |more: &str| folder.pipe("cycles --json --group 1 --baseline known", format!("{APP}{more}"));
    assert_eq!(check("db/x.js ui/b.js\n").json(0)["new_edges"], json!([]));
    let new = check("db/x.js test/u.js\n").json(1);
    assert_eq!(new["new_edges"], json!([["db", "test"], ["test", "ui"]]));
    assert_eq!(new["new_originals"][0], json!([["db/x.js", "test/u.js"]]));
}

#[test]
fn a_grouping_that_would_pass_any_check_is_refused_by_strict() {
    for (input, advice) in [
        ("src/a src/b\nsrc/b src/a\n", "try --group 2"),
        ("ui\\a.js db\\b.js\ndb\\c.js ui\\d.js\n", "--separator '\\' gives 2 groups"),
        ("a.x b.y\nb.y a.z\nlib/q a.x\n", "--separator '.' gives 3 groups"),
    ] {
        lowlink("cycles --strict --format edges --group 1", input).assert_refused(&[advice]);
    }
}

#[test]
fn a_forbidden_path_inside_a_group_is_found() {
    let why =
        |ends| lowlink(&format!("why --forbid --json --quiet --group 1 {ends}"), "db/m db/b\nui/a db/m\n");
    assert_eq!(why("--from db/m --to db/b").json(1)["path"], json!(["db/m", "db/b"]));
    assert_eq!(why("--from db/* --to db/*").json(0)["path"], json!(null));
}

#[test]
fn what_points_into_the_file_keeps_its_direction_under_reverse() {
    let imports = "from,to,line\np/__init__.py,p/a.py,7\np/a.py,p/__init__.py,3\n";
    let report = lowlink("cycles --reverse --keep-children --report github", imports);
    assert!(report.text(1).starts_with("::error file=p/a.py,line=3,"));
    let cut = lowlink("cycles --reverse --cut --json --group 1", APP).json(1);
    assert_eq!(cut["cycles"][0]["cut_originals"], json!([["db/y.js", "ui/c.js"]]));
}
