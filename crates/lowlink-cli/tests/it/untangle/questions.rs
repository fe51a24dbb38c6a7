//! `reach`, `why`, `reduce`, `longest` and `cycles --list`.

use serde_json::json;

use super::APP;
use crate::support::{Folder, lowlink};

#[test]
fn reach_lists_what_one_or_more_steps_reach() {
    assert_eq!(lowlink("reach --from ui/b.js", APP).text(0), "db/x.js\nlog.js\n");
    let affected = lowlink("reach --json --reverse --from db/x.js", APP).json(0);
    assert_eq!(affected["reached"], json!(["test/t.js", "ui/a.js", "ui/b.js"]));
    for start in ["db", "db/y.js"] {
        assert_eq!(lowlink(&format!("reach --group 1 --from {start}"), APP).text(0), "db\nlog.js\nui\n");
    }
}

#[test]
fn starts_are_read_as_git_prints_them() {
    let folder = Folder::new().with("graph", "a.js é.js\nb.js [id].js\nc.js i.js\n");
    let affected =
        |flags: &str, list: &str| folder.pipe(&format!("reach --reverse --from-file - {flags} graph"), list);
    assert_eq!(affected("--strict", "\"\\303\\251.js\"\r\nREADME.md\r\n").text(0), "a.js\n");
    assert_eq!(affected("--strict --root src/", "src/[id].js\0i.js\0").text(0), "b.js\n");
    assert_eq!(affected("--strict", "").text(0), "");
    affected("--strict", "src/i.js\n").assert_refused(&["--root src"]);
    lowlink("reach --from-file -", APP).assert_refused(&["standard input"]);
}

#[test]
fn why_gives_a_shortest_path_and_can_forbid_it() {
    let path = |flags: &str, code| lowlink(&format!("why --json {flags}"), APP).json(code)["path"].take();
    assert_eq!(path("--from test/** --to log.js", 0), json!(["test/t.js", "ui/a.js", "db/x.js", "log.js"]));
    assert_eq!(path("--forbid --from db/** --to ui/**", 1), json!(["db/y.js", "ui/c.js"]));
    assert_eq!(path("--forbid --from db/** --to test/**", 0), json!(null));
    assert_eq!(path("--from ui/a.js --to ui/a.js", 0), json!(null));
    assert_eq!(path("--group 1 --from ui --to ui", 0), json!(["ui", "db", "ui"]));
    assert_eq!(lowlink("why --all --from ui/* --to log.js", APP).text(0).matches("A path").count(), 2);
    let paths =
        lowlink("why --all --json --from a --to d", "a b\na b\na c\nb d\nc d\n").json(0)["paths"].take();
    assert_eq!(paths, json!([["a", "b", "d"], ["a", "c", "d"]]));
    lowlink("why --forbid --from db/** --to iu/**", APP).assert_refused(&["--to", "`ui/**`"]);
}

#[test]
fn a_file_named_for_a_format_that_is_only_read_earns_a_note() {
    let folder = Folder::new().with("graph", "a b\n");
    for name in ["out.gml", "out.gexf", "out.ndjson"] {
        let run = folder.run(&format!("reduce --strict graph -o {name}"));
        assert!(run.stderr.contains("another format"), "{}", run.stderr);
        assert!(folder.read(name).contains("a b"));
        assert_eq!(folder.run(&format!("reduce --to edges graph -o {name}")).stderr, "");
    }
}

#[test]
fn a_report_says_that_it_leaves_out_cut_vertices() {
    let run = lowlink("cycles --cut-vertices --report github", "a b\nb a\n");
    assert!(run.stderr.contains("--cut-vertices adds no findings"), "{}", run.stderr);
}

#[test]
fn reduce_keeps_weights_lone_vertices_and_the_inside_of_components() {
    let reduced = lowlink("reduce --to csv", "a b 1\nb c 2.5\na c 7\n");
    assert_eq!(reduced.text(0), "source,target,weight\na,b,1\nb,c,2.5\n");
    let ring = "a b\na b\nb a\ns a\ns b\nlone\n";
    assert_eq!(
        lowlink("reduce --json", ring).json(0),
        json!({"a": ["b", "b"], "b": ["a"], "s": ["a"], "lone": []})
    );
    assert_eq!(lowlink("reduce --json --simple", ring).json(0)["a"], json!(["b"]));
}

#[test]
fn longest_adds_exactly_and_minds_only_cycles_on_the_way() {
    let input = "a b 0.1\nb d 0.2\na d 0.25\nd e -1\nx y 1\ny x 1\n";
    let answer = |flags: &str, code| lowlink(&format!("longest --json {flags}"), input).text(code).to_owned();
    assert_eq!(answer("--from a", 0), "{\"distance\":0.3,\"path\":[\"a\",\"b\",\"d\"],\"edges\":[1,2]}\n");
    assert!(answer("--from a --to e", 0).starts_with("{\"distance\":-0.7,"));
    assert!(answer("--from e --to a", 0).contains("\"path\":null"));
    assert_eq!(answer("", 1), "{\"cycle\":[\"x\",\"y\"]}\n");
    let huge = "9".repeat(38);
    lowlink("longest", format!("a b {huge}\nb c {huge}\n")).assert_refused(&["overflows"]);
}

#[test]
fn cycles_are_listed_by_name_up_to_a_length_and_a_limit() {
    let input = "c a\nb c\nb a\na b\na b\nc c\n";
    assert_eq!(lowlink("cycles --list", input).text(1), "a -> b -> a\na -> b -> c -> a\nc -> c\n");
    let listed = |flags: &str, code| lowlink(&format!("cycles --list --json {flags}"), input).json(code);
    assert_eq!(
        listed("--max-length 2 --limit 2", 1),
        json!({"simple_cycles": [["a", "b"], ["c"]], "complete": true})
    );
    assert_eq!(listed("--limit 0", 1), json!({"simple_cycles": [], "complete": false}));
    assert_eq!(listed("--max-length 1 --exclude c", 0)["simple_cycles"], json!([]));
    lowlink("cycles --list --cut", input).assert_refused(&["--cut"]);
}

#[test]
fn an_endless_list_is_streamed() {
    let complete: String = (0..900).map(|pair| format!("{} {}\n", pair / 30, pair % 30)).collect();
    let run = Folder::new().with("in", complete).shell("lowlink cycles --list in | head -2");
    assert_eq!((run.text(0), &*run.stderr), ("0 -> 0\n0 -> 1 -> 0\n", ""));
}
