//! Saying what was read.

use serde_json::json;

use crate::support::lowlink;

const TABLE: &str = "Calls\n\nkind;to;from;cost\nrpc;b;z;2\nrpc;z;a;3\n";

#[test]
fn the_columns_and_the_first_edges_are_those_of_the_file() {
    let found = lowlink("inspect --json --weights", TABLE).json(0);
    assert_eq!([&found["format"], &found["encoding"], &found["separator"]], ["csv", "UTF-8", "semicolon"]);
    assert_eq!([&found["header_line"], &found["vertices"], &found["edges"]], [3, 3, 2]);
    assert_eq!(found["first_edges"], json!([["z", "b"], ["a", "z"]]));
    assert_eq!(found["first_edge_lines"], json!([4, 5]));
    assert_eq!(found["columns"]["source"], json!({"position": 3, "name": "from"}));
    assert_eq!(found["columns"]["weight"]["name"], "cost");
    assert_eq!(found["columns"]["unused"], json!([{"position": 1, "name": "kind"}]));
    assert_eq!(found["warnings"][0]["kind"], "note");
    assert_eq!(
        lowlink("inspect --json --limit 1 --reverse", TABLE).json(0)["first_edges"],
        json!([["b", "z"]])
    );
}

#[test]
fn the_encoding_is_the_one_that_was_used() {
    let utf16: Vec<u8> = "\u{feff}a b\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(lowlink("inspect --json", utf16).json(0)["encoding"], "UTF-16LE");
    assert_eq!(lowlink("inspect --json", b"Troms\xf8,Bod\xf8\n").json(0)["encoding"], "windows-1252");
}

#[test]
fn a_doubt_is_part_of_the_answer_unless_it_is_an_error() {
    let text = "file,dependsOn,\x1b[2J\na,b,x\nb,a,y\n";
    let run = lowlink("inspect", text);
    assert!(run.text(0).contains("line 1: warning: this row looks like a header") && run.stderr.is_empty());
    assert!(lowlink("inspect --header", text).text(0).contains(r"column 3 `\u{1b}[2J`"));
    lowlink("inspect --strict", text).assert_refused(&["--header"]);
}

#[test]
fn cycles_warns_of_an_empty_input() {
    for text in ["", "\n# nothing\n", "{}", "source,target\n"] {
        let run = lowlink("cycles", text);
        assert!(run.text(0).starts_with("No cycles") && run.stderr.contains("no vertex"), "{text:?}");
        lowlink("cycles --strict", text).assert_refused(&["standard input"]);
    }
    assert_eq!(lowlink("scc --strict --json", "").json(0)["vertices"], 0);
}
