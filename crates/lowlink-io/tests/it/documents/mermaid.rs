use std::io::Write;
use std::process::{Command, Stdio};

use lowlink_io::write::{GraphView, write_graph};
use serde::Deserialize;

use super::*;

#[derive(Deserialize)]
struct Parsed {
    nodes: Vec<[String; 2]>,
    links: Vec<[String; 5]>,
}

/// What Mermaid itself makes of each text, if it accepts it.
fn parsed_by_mermaid(texts: &[String]) -> Vec<Option<Parsed>> {
    let command = Command::new("parse-mermaid").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut child = command.expect("scripts/test installs parse-mermaid");
    child.stdin.take().unwrap().write_all(&serde_json::to_vec(texts).unwrap()).unwrap();
    let results: Vec<serde_json::Value> =
        serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(results.len(), texts.len());
    results.iter().map(|result| Parsed::deserialize(result).ok()).collect()
}

#[rustfmt::skip]
const SHAPES: &[&str] = &[
    "", "", "", "[t]", "(t u)", "([t])", "[[t]]", "[(t)]", "((t))", "(((t)))", ">t]", "{t}", "{{t}}", "[/t/]", "[\\t\\]",
    "[/t\\]", "[\\t/]", "[\"a --> b; ]\"]", "[\"`**t**`\"]", "[a --> b]", ":::hot", "[t]:::hot", "@{ shape: cyl, label: \"}\" }",
];

#[rustfmt::skip]
const LINKS: &[&str] = &[
    "-->", " --> ", " ---> ", " --- ", "----", " -.-> ", "-..->", " -.- ", " ==> ", " === ", " --o ", " --x ", " <--> ",
    " o--o ", " x--x ", " <==> ", " <-.-> ", " ~~~ ", "-->|t|", " --> |\"a|b\"| ", " ---|t| ", " -- t-u --> ", "-- t ---",
    " -. t .-> ", " -. t u ..- ", " == t ==> ", " <-- t --> ", " -- \"a -- b\" --x ", "\n  --> ", " -->\n  ", " e@--> ",
];

#[rustfmt::skip]
const OTHERS: &[&str] = &[
    "%% a --> b", "classDef hot fill:#f96,stroke:#333", "class a hot", "click a \"x;y\"", "accTitle: a --> b",
    "accDescr {\n a --> b\n}", "subgraph s [A title]\n direction TB\n a\n end", "subgraph \"Two words\"\n b --> a\nend",
];

#[test]
fn random_flowcharts_mean_what_they_mean_to_mermaid() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut pick = |choices: &[&'static str]| -> &'static str { choices[rng.usize(..choices.len())] };
    let ids = ["a", "b", "1A", "x", "ox", "a-b", "src/c.ts", "é", "styles", "ending", "a&b"];
    let mut texts = Vec::new();
    for _ in 0..150 {
        let mut text =
            pick(&["graph TD;", "flowchart LR\n", "---\ntitle: t\n---\n%%{init: {\n}}%%\nflowchart\n"])
                .to_owned();
        for _ in 0..4 {
            for position in 0..pick(&["1", "2", "3", "4"]).parse::<usize>().unwrap() {
                let joint = if position == 0 {
                    ""
                } else {
                    [pick(LINKS), " & "][usize::from(pick(&["", "", "&"]) == "&")]
                };
                // Mermaid takes the `x` of `---x`, and of `x-->` at the start of a statement, for a head.
                let id =
                    pick(&ids).replace('x', if position == 0 || joint.ends_with('-') { "y" } else { "xx" });
                let id = if joint.ends_with('-') { id.replace('o', "p") } else { id };
                text += &format!("{joint}{id}{}", pick(SHAPES));
            }
            text += &format!(
                "{}{}\n",
                pick(&["\n", ";\n"]),
                [pick(OTHERS), ""][usize::from(pick(&["", "-"]).is_empty())]
            );
        }
        texts.push(text);
    }
    let all = texts.iter().zip(parsed_by_mermaid(&texts));
    let accepted: Vec<_> = all.filter_map(|(text, parsed)| Some((text, parsed?))).collect();
    assert!(accepted.len() > 75, "Mermaid accepts only {}", accepted.len());
    for (text, parsed) in accepted {
        let mut wanted = Vec::new();
        for [start, end, kind, stroke, _] in parsed.links.iter().filter(|link| link[3] != "invisible") {
            let stroke = if stroke == "normal" { "" } else { stroke };
            wanted.push(format!("{start}>{end} {stroke}"));
            if (kind == "arrow_open" || kind.starts_with("double")) && start != end {
                wanted.push(format!("{end}>{start} {stroke}"));
            }
        }
        let file = read_with(text, &everything()).unwrap_or_else(|error| panic!("{error} in {text}"));
        let (pairs, order) = (edges(&file), in_file_order(&file));
        let describe = |(pair, edge)| format!("{pair} {}", file.edge_kinds(edge).collect::<String>());
        assert_eq!(pairs.split(' ').zip(order).map(describe).collect::<Vec<_>>(), wanted, "{text}");
        assert_eq!(file.graph().vertex_count(), parsed.nodes.len(), "{text}");
    }
}

#[test]
fn mermaid_reads_what_is_written_with_names_as_text() {
    let pieces = "a 1 x o v v_0 _ _top end graph style default click direction TB é \" ' ` # ; #35; & <b> [ ] ( { | --> %% \\ $$ * : fa:fa-x \n";
    let pieces: Vec<_> = pieces.split(' ').chain([" ", "direction TB"]).collect();
    let mut rng = fastrand::Rng::with_seed(2);
    let (mut texts, mut wanted) = (Vec::new(), Vec::new());
    for _ in 0..300 {
        let [source, target]: [String; 2] =
            [(); 2].map(|()| (0..rng.usize(1..3)).map(|_| pieces[rng.usize(..pieces.len())]).collect());
        let file = read(serde_json::json!([[source, target, -1.5]]).to_string());
        let mut text = Vec::new();
        write_graph(&mut text, &GraphView::of(&file), Format::Mermaid).unwrap();
        texts.push(String::from_utf8(text).unwrap());
        wanted.push([source, target]);
    }
    for ((parsed, wanted), text) in parsed_by_mermaid(&texts).into_iter().zip(wanted).zip(texts) {
        let parsed = parsed.expect(&text);
        let shown = |id: &String| parsed.nodes.iter().find(|node| node[0] == *id).unwrap()[1].clone();
        let [[start, end, kind, _, weight]] = &parsed.links[..] else { panic!("{text}") };
        assert_eq!(
            ([shown(start), shown(end)], &**kind, &**weight),
            (wanted, "arrow_point", "-1.5"),
            "{text}"
        );
        assert!(!text.contains(['<', '`', '*', '$', '\\']), "{text}");
    }
}

#[test]
fn texts_are_labels_and_numbers_on_links_are_weights() {
    let file = assert_reads(
        "graph TD\n a[\"A<br>#quot;1#34;\"] -->|2.5| b@{ label: B, shape: rect }\n b -- 3 --> a\n",
        Format::Mermaid,
        "a>b:2.5 b>a:3",
    );
    assert_eq!((vertices(&file), lines(&file)), (vec!["a=A \"1\"".into(), "b=B".into()], vec![2, 3]));
}

#[test]
fn subgraphs_and_links_are_no_vertices() {
    let text = "flowchart\nsubgraph s\na e1@--> b\nend\nsubgraph t[T]\ns\nend\ne1@{ animate: true }\n";
    assert_eq!(vertices(&read(text)), ["a", "b"]);
    assert_warned(&read(format!("{text}b --> t")), 9, "a subgraph at the end");
}

#[test]
fn flowcharts_are_found_in_markdown() {
    let text = "# Design\n\nSome words.\n\n```sh\na --> z\n```\n\n```mermaid\ngraph LR\n  a --> b\n```\n";
    assert_eq!(lines(&assert_reads(text, Format::Mermaid, "a>b")), [11]);
    assert_warned(&read(format!("{text}~~~mermaid\nflowchart\nb-->a\n~~~")), 14, "several");
    assert_warned(&read(format!("{text}```mermaid\npie\n```")), 14, "skipped");
    assert_refused(text.trim_end_matches("```\n"), 9, "never closed");
}

#[test]
fn faults_are_placed() {
    assert_refused("graph TD\na -> b", 2, "a link");
    assert_refused("graph TD\na --> b\nb -->", 3, "the chart ends");
    assert_refused("graph TD\na -- b", 2, "not finished");
    assert_refused("graph TD\na[A --> b\nb --> c[C]", 2, "expected `]`");
    assert_refused("graph TD\nsubgraph s\na --> b", 2, "no `end`");
    assert_refused("graph TD\nend", 2, "closes no");
    assert_refused("%% c\nclassDiagram\na --> b", 2, "classDiagram");
    let group = "a & ".repeat(4000);
    assert_refused(&format!("graph TD\n{group}a --> {group}a"), 2, "limit");
}
