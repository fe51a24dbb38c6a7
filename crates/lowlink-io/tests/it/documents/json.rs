use super::*;

#[test]
fn names_to_lists() {
    let file = read("{\"a\\u00e9\\ud83d\\ude00\": [\"b\",\n7, 7.0], \"lone\": [], \"b\": [\"b\"]}");
    assert_eq!((edges(&file), lines(&file)), ("aé😀>b aé😀>7 aé😀>7.0 b>b".into(), vec![1, 2, 2, 2]));
    assert_eq!(file.graph().vertex_count(), 5);
    assert_eq!(
        edges(&read(r#"{"nodes": ["links"], "links": ["edges"], "edges": []}"#)),
        "nodes>links links>edges"
    );
    for empty in ["{}", "[]", r#"{"nodes": [], "links": []}"#] {
        assert_eq!(read(empty).graph().vertex_count(), 0);
    }
}

#[test]
fn node_link_as_networkx_writes_it() {
    for key in ["links", "edges"] {
        let file = read(format!(
            r#"{{"graph": {{"x": [NaN, {{}}]}}, "{key}": [{{"from": 2001, "source": 1, "target": 0, "weight": 0.10}}],
                "nodes": [{{"id": 1, "label": "one"}}, {{"id": 0}}, {{"id": [0, "a b"]}}], "directed": false}}"#
        ));
        assert_eq!(edges(&file), "1>0:0.1 0>1:0.1");
        assert_eq!(vertices(&file), ["0", "1=one", r#"[0,"a b"]"#]);
    }
}

#[test]
fn numbers_are_positions_when_no_id_is_a_number() {
    let text =
        r#"{"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": 1, "target": 0, "value": 3}]}"#;
    assert_eq!(edges(&read(text)), "y>x");
    assert_warned(&read(text), 1, "no edge has a `weight`");
    assert_eq!(edges(&read_with(text, &with_columns("target,source,value")).unwrap()), "x>y:3");
    assert_refused(&text.replace(": 1", ": 2"), 1, "position 2");
}

#[test]
fn nodes_without_ids_stay_apart_when_their_names_repeat() {
    let file = read(r#"{"nodes": [{"name": "x"}, {"name": "x"}], "links": [{"source": 1, "target": 0}]}"#);
    assert_eq!((edges(&file), vertices(&file)), ("1>0".into(), vec!["0=x".into(), "1=x".into()]));
}

#[test]
fn faults_are_placed() {
    assert_refused("{\"app\":\n\"lib\"}", 2, "list");
    assert_refused("{\"app\":\n[null]}", 2, "a name");
    assert_refused("{\"app\":\n[lib]}", 2, "`lib`");
    assert_refused("{\"app\":\n[\"\\x\"]}", 2, "escape");
    assert_refused("{\"a\": []}\n{\"b\": []}", 2, "end of the file");
    assert_refused("{\"links\": [\n{\"source\": 1}]}", 2, "no target");
    assert_refused("{\"links\": [[1, 2]],\n\"edges\": [[2, 1]]}", 2, "second list");
    assert_refused("{\"links\": [\n[1, 2, Infinity]]}", 2, "finite");
    assert_refused("{\"nodes\": [{\"id\": 1}], \"adjacency\": [[]]}", 1, "neither");
    assert_refused(&format!("{{\"a\":\n{}", "[".repeat(100_000)), 2, "nesting");
}

#[test]
fn the_kin_of_node_link() {
    let edge = r#"{"data": {"id": "e", "source": "a", "target": "b", "weight": 2}}"#;
    let nodes = r#"{"data": {"id": "a", "name": "A"}}, {"data": {"id": "b"}, "position": {"x": 1}}"#;
    for text in [
        format!(r#"{{"data": [], "elements": {{"nodes": [{nodes}], "edges": [{edge}]}}}}"#),
        format!(r#"{{"elements": [{nodes}, {edge}]}}"#),
        format!("[{nodes}, {edge}]"),
        r#"{"options": {"type": "mixed"}, "nodes": [{"key": "a", "attributes": {"label": "A", "id": 7}}, {"key": "b"}],
            "edges": [{"key": "0", "source": "a", "target": "b", "attributes": {"weight": 2}}]}"#.into(),
        r#"{"graph": {"nodes": {"a": {"label": "A"}, "b": {}},
            "edges": [{"source": "a", "target": "b", "metadata": {"weight": 2}}]}}"#.into(),
    ] {
        assert_eq!(vertices(&assert_reads(&text, Format::Json, "a>b:2")), ["a=A", "b"]);
    }
    for text in [
        r#"{"options": {"type": "undirected"}, "edges": [{"source": "a", "target": "b"}]}"#,
        r#"{"edges": [{"source": "a", "target": "b", "undirected": true}]}"#,
        r#"{"directed": false, "elements": {"edges": [{"data": {"source": "a", "target": "b"}}]}}"#,
    ] {
        assert_reads(text, Format::Json, "a>b b>a");
    }
}

#[test]
fn tables_in_json_follow_the_rule_for_columns() {
    for (text, format) in [
        (
            "{\"to\":\"b\",\"from\":\"a\",\"source\":\"x\",\"cost\":2}\n\n{\"from\":\"b\",\"to\":\"a\",\"cost\":1}\n",
            Format::Jsonl,
        ),
        ("[\"a\", \"b\", 2]\n[\"b\", \"a\", 1]", Format::Jsonl),
        (
            r#"[{"parent": "a", "child": "b", "weight": 2, "Weight": 9}, {"child": "a", "parent": "b", "weight": 1}]"#,
            Format::Json,
        ),
        (
            r#"[{"Source": "x", "source": "a", "target": "b", "weight": 2, "data": {"weight": 9}}, ["b", "a", 1]]"#,
            Format::Json,
        ),
        (r#"{"target": ["b", "a"], "source": ["a", "b"], "weight": [2, 1]}"#, Format::Json),
        (r#"[["target", "source", "weight"], ["b", "a", 2], ["a", "b", 1]]"#, Format::Json),
    ] {
        assert_reads(text, format, "a>b:2 b>a");
    }
    assert_reads(r#"{"source": "a", "target": "b"}"#, Format::Json, "a>b");
    assert_reads(
        r#"{"source": ["target"], "target": ["source"]}"#,
        Format::Json,
        "source>target target>source",
    );
    assert_refused("{\"from\": 1, \"to\": 2}\n{\"from\": 1}", 2, "no target");
    assert_refused("[{\"id\": 1, \"needs\": [2]}]", 1, "no source");
    assert_refused("[\"a\", \"b\"]", 1, "an edge");
}

#[test]
fn what_a_reading_leaves_unexplained_earns_a_warning() {
    let mut believed = ReadOptions::default();
    believed.format = Some(Format::Json);
    for (text, cause) in [
        (r#"[["a.js", "b.js", "c.js"]]"#, "madge"),
        ("[\n  [\n    \"a.ts\",\n    \"b.ts\"\n  ]\n]", "madge"),
        (r#"[["a", "calls", "b"]]"#, "not used"),
        ("[[0, 1, 2, 3]]", "not used"),
        ("[[0, 1, 0], [0, 0, 1], [1, 0, 0]]", "matrix"),
        (r#"{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}"#, "positions"),
        (r#"{"nodes": [{"id": 1, "name": "a"}], "links": [{"source": "a", "target": "a"}]}"#, "listed node"),
        (r#"{"nodes": ["a", "b"], "edges": ["a-b"]}"#, "the key `nodes`"),
        (r#"{"links": [], "arcs": [["a", "b"]]}"#, "`arcs`"),
        (r#"{"nodes": [{"id": "a", "deps": ["b"]}, {"id": "b"}], "edges": []}"#, "`deps`"),
        (r#"{"nodes": [{"data": {"id": 1, "out": [{"to": 2}]}}, {"id": 2}], "edges": []}"#, "`out`"),
        (r#"{"nodes": {"a": {"boss": "b"}, "b": {}}, "edges": []}"#, "`boss`"),
        (r#"{"nodes": ["a", "b"], "links": [], "uses": {"a": ["b"]}}"#, "`uses`"),
        (r#"{"u": ["a", "b"], "v": ["b", "a"]}"#, "look like columns"),
        (r#"{"module": ["a", "b"], "imports": ["b", "a"]}"#, "look like columns"),
        (r#"{"wer": ["a", "b", "c"], "wen": ["b", "a", "a"]}"#, "look like columns"),
    ] {
        let file = read_with(text, &ReadOptions::default()).unwrap();
        assert!(
            matches!(file.warnings(), [only] if only.cause().contains(cause)),
            "{text}: {:?}",
            file.warnings()
        );
        assert_eq!(read_with(text, &believed).unwrap().warnings(), []);
    }
    assert_eq!(vertices(&read(r#"{"nodes": ["a"], "edges": []}"#)), ["a"]);
}

#[test]
fn lists_are_columns_where_their_keys_say_so() {
    for (text, wanted) in [
        (r#"{"callee": ["b", "c"], "caller": ["a", "b"], "cost": [2, 1]}"#, "a>b:2 b>c"),
        (r#"{"page_from": ["a", "b"], "page_to": ["b", "a"]}"#, "a>b b>a"),
        (r#"{"u": [1, 2], "v": [2, 1]}"#, "1>2 2>1"),
        (r#"{"u": ["x"], "v": ["x"]}"#, "u>x v>x"),
        (r#"{"caller": ["callee", "x"], "callee": ["x", "y"]}"#, "caller>callee caller>x callee>x callee>y"),
        (r#"{"ann": ["x", "y"], "ben": ["y", "x"]}"#, "ann>x ann>y ben>y ben>x"),
        (r#"{"nodes": [{"id": 1, "group": 2}, {"id": 2, "tags": ["x"]}], "edges": []}"#, ""),
    ] {
        assert_reads(text, Format::Json, wanted);
    }
    let text = r#"{"wer": ["a", "b"], "wen": ["b", "a"]}"#;
    assert_eq!(edges(&read_with(text, &with_columns("wer,wen")).unwrap()), "a>b b>a");
}
