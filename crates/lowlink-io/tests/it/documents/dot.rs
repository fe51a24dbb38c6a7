use std::process::Command;

use fastrand::Rng;

use super::*;

#[test]
fn statements_of_every_kind() {
    for (body, expected) in [
        ("a -> b:p:n -> c; rankdir = LR; graph [x=1][y=2;]", "a>b b>c"),
        ("a -> {b c b} -> subgraph {d}", "a>b a>c b>d c>d"),
        ("a, b -> c [weight=-1e-2]", "a>c:-0.01 b>c:-0.01"),
        ("{a -> b} -> c; {} -> d", "a>b a>c b>c"),
        ("\"a\" + /* c */ \"b\" -> <x<y>> -> \"q\\\"\\\n\\\\\" -> -.5", "ab>x<y> x<y>>q\"\\\\ q\"\\\\>-.5"),
        ("\"a\\\r\nb\" -> \"node\" -> é", "ab>node node>é"),
    ] {
        assert_eq!(edges(&read(format!("DiGraph {{ {body} }}"))), expected);
    }
    assert_eq!(edges(&read("graph { a -- b [weight=2]; c -- c }")), "a>b:2 b>a:2 c>c");
}

#[test]
fn labels_become_plain_text() {
    let file = read(
        r#"digraph { a; node [label="the \N"]; b; a -> c; d [label="x\ly\n"]; e [label="\N"]
           f [label=<<b>R&amp;D</b><br/>lab>]; g [label=""] }"#,
    );
    assert_eq!(vertices(&file), ["a", "b=the b", "c=the c", "d=x y", "e", "f=R&D lab", "g"]);
}

#[test]
fn doubts_earn_warnings() {
    assert_warned(&read("digraph {\na -> 2b }"), 2, "two names");
    assert_warned(&read("digraph { a }\ngraph { b }"), 2, "several graphs");
    assert_warned(&read("digraph { a -> b [weight=2]\nb -> c }"), 2, "weighs 1");
    let labelled = "digraph {\na -> b [penwidth=2, label=7] }";
    assert_warned(&read(labelled), 2, "no edge has a `weight`");
    assert_eq!(edges(&read_with(labelled, &with_columns("source,target,label")).unwrap()), "a>b:7");
}

#[test]
fn faults_are_placed() {
    assert_refused("digraph {\na -- b }", 2, "digraph");
    assert_refused("graph {\na -> b }", 2, "undirected");
    assert_refused("digraph {\nmy-lib -> b }", 2, "`-`");
    assert_refused("digraph {\na -> node }", 2, "found `node`");
    assert_refused("digraph {\n\"a -> b\n}", 2, "never closed");
    assert_refused("digraph {\na -> b [weight=NaN] }", 2, "NaN");
    assert_refused("digraph { a }\n}", 2, "digraph");
}

#[test]
fn nesting_and_expansion_have_limits() {
    let nested = |depth| format!("digraph {{ x -> {}a{} }}", "{".repeat(depth), "}".repeat(depth));
    assert_eq!(edges(&read(nested(1000))), "x>a");
    assert_refused(&nested(1001), 1, "nesting");
    let group: String = (0..4000).map(|n| format!("{n} ")).collect();
    assert_refused(&format!("digraph {{ {{{group}}} ->\n{{{group}}} }}"), 2, "limit");
}

fn random_statements(rng: &mut Rng, operator: &str, depth: u32) -> String {
    let end = |rng: &mut Rng| match rng.u8(..if depth < 3 { 8 } else { 5 }) {
        0..=2 => format!("v{}", rng.u8(..7)),
        3 => format!("\"v\" + \"{}\":port", rng.u8(..7)),
        4 => format!("v{}, v{}", rng.u8(..7), rng.u8(..7)),
        5 => format!("{{ {} }}", random_statements(rng, operator, depth + 1)),
        _ => format!("subgraph s{} {{ {} }}", rng.u8(..2), random_statements(rng, operator, depth + 1)),
    };
    let mut text = String::new();
    for _ in 0..rng.u32(..5 - depth) {
        if rng.u8(..5) == 0 {
            text += &format!("edge [weight={}]; ", rng.u8(2..50));
        }
        text += &(0..rng.u8(1..4)).map(|_| end(rng)).collect::<Vec<_>>().join(operator);
        if rng.u8(..4) == 0 {
            text += &format!(" [weight={}]", rng.u8(50..99));
        }
        text += ";\n";
    }
    text
}

#[test]
fn random_graphs_read_as_graphviz_reads_them() {
    let mut rng = Rng::with_seed(4);
    let kinds =
        [("digraph", " -> "), ("strict digraph", " -> "), ("graph", " -- "), ("strict graph", " -- ")];
    let graphs: Vec<String> = (kinds.iter().cycle().take(200))
        .map(|(kind, operator)| format!("{kind} {{ {} }}\n", random_statements(&mut rng, operator, 0)))
        .collect();
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, graphs.concat()).unwrap();
    let program = r#"
        BEGIN { string w; }
        N { printf("%s ", name); }
        E {
            w = hasAttr($, "weight") ? aget($, "weight") : "";
            if (w != "") w = sprintf(":%s", w);
            printf("%s>%s%s ", tail.name, head.name, w);
            if (!isDirect($G) && tail != head) printf("%s>%s%s ", head.name, tail.name, w);
        }
        END_G { printf("\n"); }"#;
    let output = Command::new("gvpr").arg(program).arg(path.path()).output().expect("Graphviz is installed");
    let answers = String::from_utf8(output.stdout).unwrap();
    assert_eq!(answers.lines().count(), graphs.len(), "{}", String::from_utf8_lossy(&output.stderr));
    for (graph, answer) in graphs.iter().zip(answers.lines()) {
        let file = read(graph);
        let ours = format!("{} {}", vertices(&file).join(" "), edges(&file));
        let [ours, theirs] = [ours.as_str(), answer].map(|text| {
            let mut words: Vec<&str> = text.split_whitespace().collect();
            words.sort_unstable();
            words
        });
        assert_eq!(ours, theirs, "{graph}");
    }
}

#[test]
fn a_key_names_an_edge_again() {
    assert_eq!(
        edges(&read("digraph { a -> b [key=x]; a -> b [key=y]; a -> b [key=x, weight=3] }")),
        "a>b:3 a>b"
    );
}

#[test]
fn the_exact_spelling_of_the_weight_wins() {
    for attributes in ["weight=2, WEIGHT=5", "Weight=heavy, weight=2", "WEIGHT=2"] {
        assert_reads(&format!("digraph {{ a -> b [{attributes}] }}"), Format::Dot, "a>b:2");
        assert_reads(&format!("digraph {{ edge [{attributes}] a -> b }}"), Format::Dot, "a>b:2");
    }
}

#[test]
fn only_jdeps_targets_lose_their_archive() {
    let body = r#""a" -> "b (x.jar)"; "b" -> "s.m (JDK internal API (java.base))" }"#;
    assert_reads(&format!("digraph \"x.jar\" {{\n    // Path: x.jar\n{body}"), Format::Dot, "a>b b>s.m");
    assert_reads(
        &format!("digraph \"summary\" {{\n  {:50} -> \"m (m)\";\n}}", "\"x.jar\""),
        Format::Dot,
        "x.jar>m",
    );
    assert!(edges(&read(format!("digraph \"x.jar\" {{\n{body}"))).starts_with("a>b (x.jar)"));
}
