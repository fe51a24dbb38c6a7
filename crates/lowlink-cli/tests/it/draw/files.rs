//! Flags, limits, and the output as text.

use super::{HOSTILE_NAMES, hostile_ring, program};
use crate::support::{Folder, lowlink, path_graph, repository};

#[test]
fn the_pictures_in_the_documentation_are_current() {
    for (example, picture) in [
        ("madge.json", "imports.svg"),
        ("conflict.rules", "conflict.svg"),
        ("storefront.json", "storefront.svg"),
        ("storefront.json --matrix", "storefront-matrix.svg"),
    ] {
        let command = format!("draw examples/{example}");
        let drawn = Folder::new().command(&command).current_dir(repository()).output().unwrap().stdout;
        let is_current = drawn == std::fs::read(repository().join("docs").join(picture)).unwrap();
        assert!(is_current, "run `lowlink {command} -o docs/{picture}`");
    }
}

#[test]
fn the_extension_or_a_flag_chooses_the_format() {
    let folder = Folder::new().with("g", "a b\nb a\n");
    for (name, start) in [("x.svg", "<svg"), ("x.HTML", "<!doctype"), ("x.gv", "digraph"), ("x", "<svg")] {
        assert_eq!(folder.run(&format!("draw g -o {name}")).text(0), "");
        assert!(folder.read(name).starts_with(start));
    }
    assert!(folder.run("draw g --to dot").text(0).starts_with("digraph"));
    assert!(folder.run("draw g --steps").text(0).starts_with("<!doctype"));
    folder.run("draw g -o x.png").assert_refused(&[".png", ".svg"]);
    folder.run("draw g --steps -o y.svg").assert_refused(&[".html"]);
    folder.run("draw g --matrix --to dot").assert_refused(&["DOT", ".svg"]);
    folder.run("draw g --focus c").assert_refused(&["--focus"]);
    folder.run("draw g --json").assert_refused(&["JSON"]);
    folder.run("draw g --algorithm kosaraju").assert_refused(&["--steps"]);
    assert_eq!(folder.files(), ["g", "x", "x.HTML", "x.gv", "x.svg"]);
}

#[test]
fn what_is_past_a_limit_is_summarised_or_refused() {
    lowlink("draw --steps", path_graph(63)).text(0);
    lowlink("draw --steps", path_graph(64)).assert_refused(&["64 vertices", "65 vertices"]);
    let units: String = (1..=33).map(|var| format!("{var} 0\n")).collect();
    lowlink("draw --steps", format!("p cnf 33 33\n{units}")).assert_refused(&["32 variables"]);
    lowlink("draw --all", path_graph(1000)).assert_refused(&["1,000 vertices"]);
    lowlink("draw --all --matrix", path_graph(1000)).assert_refused(&["1,000 vertices"]);
    lowlink("draw --all --focus 5", path_graph(1000)).text(0);
    lowlink("draw --matrix", "p cnf 1 1\n1 0\n").assert_refused(&["--matrix", "a formula"]);
    let fan: String = (0..500).map(|v| format!("0 {v}\n")).collect();
    lowlink("draw --all", path_graph(500) + &fan).assert_refused(&["layers"]);
    lowlink("draw", "p cnf 2 1\na 1 0\ne 2 0\n1 2 0\n").assert_refused(&["universal", "lowlink sat"]);

    let summary = lowlink("draw", path_graph(200));
    assert!(summary.text(0).contains("Left out: 193 vertices") && summary.stderr.contains("Left out"));
    let whole = lowlink("draw --all --to dot", path_graph(200));
    assert_eq!((whole.text(0).matches("->").count(), &*whole.stderr), (200, ""));
}

#[test]
fn weights_and_kept_edges_choose_the_cut() {
    let ring = "a b 5\nb c 1\nc a 3\n";
    let folder = Folder::new().with("g.txt", ring);
    for (flags, cut) in [
        ("--weighted", "b → c"),
        ("--weighted --keep 'b -> c'", "c → a"),
        ("--keep 'b -> c' --keep 'c -> a'", "a → b"),
    ] {
        let run = folder.shell(&format!("lowlink draw g.txt {flags}"));
        let marked: Vec<_> = run.text(0).split(" cut\"><title>").skip(1).collect();
        assert!(marked.len() == 1 && marked[0].starts_with(cut), "{flags}");
    }
    let stuck = folder.shell("lowlink draw g.txt --matrix --keep '* -> *'");
    assert!(stuck.text(0).contains("kept edges on a cycle") && !stuck.stdout.contains("cell cut"));
    lowlink("draw --weighted", "a b -1\nb a 1\n").assert_refused(&["negative"]);
}

#[test]
fn what_a_focus_or_the_list_leaves_out_is_counted() {
    let rings = "a b\nb c\nc a\nc x\nx y\ny x\n";
    assert!(lowlink("draw", rings).text(0).contains("and 1 edge outside #1"));
    let matrix = lowlink("draw --matrix --focus c", rings);
    assert!(matrix.text(0).contains("Shown: 4 of 5 vertices") && matrix.stderr.contains("4 of 5"));
}

#[test]
fn a_group_has_the_number_of_its_edges_on_each_arrow() {
    let run = lowlink("draw --group 1 --to dot", "ui/a db/x\nui/b db/x\nui/b db/y\ndb/y ui/a\nui/a ui/b\n");
    let arrows: Vec<_> = run.text(0).lines().filter(|line| line.contains("->")).collect();
    assert!(arrows.len() == 2 && arrows.iter().any(|arrow| arrow.contains("label=\"3\"")), "{arrows:?}");
}

#[test]
fn empty_inputs_have_pictures() {
    for medium in ["svg", "html"] {
        assert!(lowlink(&format!("draw --matrix --to {medium}"), "digraph {}").text(0).contains("0 v"));
    }
    for input in ["digraph {}", "p cnf 0 0\n", "p cnf 0 1\n0\n"] {
        for flags in ["--to svg", "--to html", "--to dot", "--steps", "--steps --algorithm kosaraju"] {
            let run = lowlink(&format!("draw {flags}"), input);
            assert!(run.text(0).contains("0 v") && !run.stdout.contains("NaN"));
        }
    }
}

#[test]
fn graphviz_shows_the_names_as_they_are() {
    let folder = Folder::new().with("g.json", hostile_ring());
    let laid_out = folder.shell("set -o pipefail; lowlink draw g.json --to dot | dot -Tjson").json(0);
    let operations =
        laid_out["objects"].as_array().unwrap().iter().flat_map(|o| o["_ldraw_"].as_array().unwrap());
    let texts: Vec<_> = operations.filter_map(|operation| operation["text"].as_str()).collect();
    assert!(HOSTILE_NAMES.iter().all(|name| texts.contains(name)), "{texts:?}");
    assert_eq!(laid_out["edges"].as_array().unwrap().len(), HOSTILE_NAMES.len());
}

#[test]
fn variables_have_the_names_that_comments_give() {
    let run = lowlink("draw --to dot", "c 1 Phone\nc 2 Screen\np cnf 2 1\n-1 2 0\n");
    assert!(run.text(0).contains("Phone") && run.stdout.contains("Screen"));
}

#[test]
fn control_characters_are_spelled_out() {
    for format in ["svg", "html", "dot"] {
        let run = lowlink(&format!("draw --to {format}"), r#"{"a\u001b[2J\u0000": ["b\u202e"]}"#);
        assert!(run.text(0).contains("u{1b}[2J") && !run.stdout.contains(['\x1b', '\0', '\u{202e}']));
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let squares = |size| (0..size * 3 / 2).map(|v| format!("{} {}\n", v % size, v * v % size)).collect();
    for edges in [squares(30), squares(400), program(200)] {
        let [one, other] =
            [1, 3].map(|threads| lowlink(&format!("draw --to html --threads {threads}"), &edges));
        assert!(one.text(0) == other.text(0));
    }
}
