//! `--report`.

use serde_json::{Value, json};

use super::APP;
use crate::support::{Folder, lowlink};

fn files(annotations: &str) -> Vec<&str> {
    annotations
        .lines()
        .map(|line| line.strip_prefix("::error file=").unwrap().split(",title").next().unwrap())
        .collect()
}

#[test]
fn findings_are_placed_at_the_importing_file() {
    let report = |line: &str, code| lowlink(&format!("{line} --report github"), APP).text(code).to_owned();
    assert_eq!(report("cycles", 0), "");
    assert_eq!(files(&report("cycles --group 1 --root ./src/", 1)), ["src/db/y.js"]);
    assert_eq!(files(&report("cycles --group 1 --keep db->ui", 1)), ["ui/a.js", "ui/b.js"]);
    assert_eq!(files(&report("cycles --group 1 --keep **->**", 1)), ["db/y.js"]);
    assert_eq!(files(&report("why --forbid --from ui/* --to log.js", 1)), ["ui/a.js", "ui/b.js"]);
    assert!(report("why --from test/* --to log.js", 0).starts_with("::notice file=test/t.js,"));

    let folder = Folder::new().with("known", "lowlink-baseline 1\ndb -> ui\n");
    let new = folder.pipe("cycles --group 1 --baseline known --report github", APP);
    assert_eq!(files(new.text(1)), ["ui/a.js", "ui/b.js"]);
}

#[test]
fn a_line_comes_from_the_column_and_never_from_the_graph_s_own_file() {
    for input in [
        "line,source,target\n,c,a\n,lone,\n12,b,a\n7,a,b\n",
        "from\tto\tLine\nc\ta\t1\nb\ta\t12\na\tb\t7\n",
        r#"[{"from": "c", "to": "a"}, {"from": "b", "to": "a", "line": 12}, {"line": "7", "from": "a", "to": "b"}]"#,
    ] {
        let log = lowlink("cycles --exclude c --report sarif", input).json(1);
        let result = &log["runs"][0]["results"][0];
        let place = |file, line| json!({"artifactLocation": {"uri": file}, "region": {"startLine": line}});
        assert_eq!(result["locations"][0]["physicalLocation"], place("a", 7), "{input}");
        assert_eq!(result["relatedLocations"][0]["physicalLocation"], place("b", 12));
        assert_eq!(files(lowlink("cycles --report github", input).text(1)), ["a,line=7"]);
    }
    assert!(!lowlink("cycles --report sarif", "a b\nb a\n").text(1).contains("region"));
}

#[test]
fn names_stay_text() {
    let name = "//a:b,c%0A\n::warning::{0} [x](y)\u{1b}#é";
    let input = Value::from_iter([(name, json!([name]))]).to_string();
    let run = lowlink("cycles --report github", &input);
    assert_eq!(files(run.text(1)), [r"//a%3Ab%2Cc%250A%0A%3A%3Awarning%3A%3A{0} [x](y)\u{1b}#é"]);
    assert!(!run.stdout.contains('\x1b'));

    let result = &lowlink("cycles --report sarif", &input).json(1)["runs"][0]["results"][0];
    let uri = &result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"];
    assert_eq!(uri, "/%2Fa%3Ab%2Cc%250A%0A%3A%3Awarning%3A%3A%7B0%7D%20%5Bx%5D(y)%1B%23%C3%A9");
    assert!(result["message"]["text"].as_str().unwrap().contains(r"{{0}} \[x\](y)"));
}
