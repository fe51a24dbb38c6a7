//! `largest` and `condense`.

use serde_json::json;

use crate::support::{Folder, lowlink};

const TWO_LOOPS: &str = "a b\nb a\nb c\na d\nc d\nc d\nd e\ne c\ne f\nlone\n";

#[test]
fn largest_keeps_the_edges_inside_its_component() {
    assert_eq!(lowlink("largest", TWO_LOOPS).text(0), "c d\nc d\nd e\ne c\n");
    assert_eq!(
        lowlink("largest --json", TWO_LOOPS).json(0),
        json!({"c": ["d", "d"], "d": ["e"], "e": ["c"]})
    );
    assert_eq!(lowlink("largest", "a b\n").text(0), "a\n");
    assert_eq!(lowlink("largest", "").text(0), "");
}

#[test]
fn largest_keeps_weights_where_there_are_any() {
    let weighted = "a b 0.5\nb c 7\nb a -2\n";
    assert_eq!(lowlink("largest --to csv", weighted).text(0), "source,target,weight\na,b,0.5\nb,a,-2\n");
    assert_eq!(lowlink("largest --no-weights", weighted).text(0), "a b\nb a\n");
    let folder = Folder::new().with("in", "a b likes\nb a knows\n");
    for run in [folder.run("largest in"), folder.pipe("largest", folder.read("in"))] {
        assert_eq!(run.text(0), "a b\nb a\n");
        assert!(run.stderr.contains("note: "));
    }
    folder.run("largest in --columns 1,2,3").assert_refused(&["likes"]);
}

#[test]
fn condense_numbers_components_as_scc_does_in_every_format() {
    let label = &lowlink("scc --labels --json", TWO_LOOPS).json(0)["labels"];
    let [a, c, f, lone] = ["a", "c", "f", "lone"].map(|name| label[name].to_string());
    let wanted = json!({&a: [&c], &c: [&f], &f: [], &lone: []});
    assert_eq!(lowlink("condense --json", TWO_LOOPS).json(0), wanted);
    for format in ["edges", "csv", "dot", "graphml", "json", "mermaid"] {
        let written = lowlink(&format!("condense --to {format}"), TWO_LOOPS);
        let again = lowlink("scc --json --strict", written.text(0)).json(0);
        assert_eq!(again, json!({"vertices": 4, "edges": 2, "components": 4, "largest": 1}), "{format}");
    }
    assert!(lowlink("condense --to dot", TWO_LOOPS).text(0).contains(&format!(r#""{c}" [label="c, d, e"]"#)));
}

#[test]
fn the_format_follows_the_flag_then_the_extension_then_the_input() {
    let folder = Folder::new().with("in", "from,to\na,a\n");
    for (flags, name, start) in [("--to dot", "x.json", "digraph"), ("", "x.JSON", "{"), ("", "x", "source,")]
    {
        assert_eq!(folder.run(&format!("largest in {flags} -o {name}")).text(0), "");
        assert!(folder.read(name).starts_with(start), "{name}");
    }
    folder.run("largest in -o x.csv.gz").assert_refused(&["--to"]);
    folder.run("largest in --json --to csv").assert_refused(&["--json"]);
}

#[test]
fn a_name_that_cannot_be_written_is_refused_with_advice() {
    lowlink("largest --to graphml", r#"{"a\u0001": []}"#).assert_refused(&["U+0001", "--to json"]);
}

#[test]
fn graphviz_reads_the_names_that_dot_is_written_with() {
    let names = [r"ends\", r#"a\"b"#, r"two\\", "say \"x\"", "node", "<b>"];
    let ring: serde_json::Map<_, _> =
        (0..6).map(|at| (names[at].into(), json!([names[(at + 1) % 6]]))).collect();
    let folder = Folder::new().with("in", json!(ring).to_string());
    let run = folder.shell("set -o pipefail; lowlink largest in --to dot | gvpr 'N { print($.name) }'");
    let mut found: Vec<_> = run.text(0).lines().collect();
    found.sort();
    assert_eq!(
        found,
        ring.keys()
            .map(String::as_str)
            .collect::<std::collections::BTreeSet<_>>()
            .into_iter()
            .collect::<Vec<_>>()
    );
}
