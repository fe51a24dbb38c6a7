//! What is written reads back as the same graph.

use std::collections::BTreeSet;

use lowlink_io::write::{FORMATS, GraphView, WriteError, write_graph};
use lowlink_io::{Format, GraphFile, ReadOptions, Source, read_graph};
use serde_json::json;

/// Pieces of names that mean something in one format or another.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b", "1", "2", "007", "-5", "1.5", "é", "😀", " ", "\t", "\n", "\r", "\r\n", "\u{a0}", "\u{85}", "\u{feff}",
    "\"", "'", "\\", ",", ";", "|", "#", "%", "=", "+", "-", "@", "<", ">", "&", "&amp;", "{", "}", "[", ":",
    "->", "//", "/*", "source", "target", "from", "to", "nodes", "edges", "links", "directed", "digraph", "graph",
    "p", "c", "cnf", "sp", "sep=", "NA", "PAR1", "BZh1", "%%MatrixMarket", "<graphml>", "```", "---",
    "end", "v_0", "#35;", "<br>", "x", "o", "style",
];

fn read(bytes: impl Into<Vec<u8>>) -> Result<GraphFile, lowlink_io::Error> {
    let mut options = ReadOptions::default();
    (options.weights, options.labels) = (true, true);
    read_graph(Source::from_bytes("written", bytes), &options)
}

fn file_of(names: &[String], edges: &[(usize, usize, f64)]) -> GraphFile {
    let nodes: Vec<_> = names.iter().map(|name| json!({"id": name})).collect();
    let edges: Vec<_> = edges
        .iter()
        .map(|&(a, b, weight)| json!({"source": names[a], "target": names[b], "weight": weight}))
        .collect();
    read(json!({"directed": true, "nodes": nodes, "edges": edges}).to_string()).unwrap()
}

fn written(view: &GraphView<'_>, format: Format) -> Result<String, WriteError> {
    let mut bytes = Vec::new();
    let outcome = write_graph(&mut bytes, view, format);
    assert!(outcome.is_ok() || bytes.is_empty(), "a refusal comes before any output");
    outcome.map(|()| String::from_utf8(bytes).unwrap())
}

/// The names, and the edges with their weights, sorted.
fn contents(file: &GraphFile, keep: impl Fn(&str) -> bool) -> (BTreeSet<String>, Vec<[String; 3]>) {
    let (graph, name) = (file.graph(), |vertex| file.names().get(vertex).into_owned());
    let all = graph.vertices().flat_map(|source| graph.out_edges(source).map(move |out| (source, out)));
    let mut edges: Vec<_> = all
        .map(|(a, (edge, b))| [name(a), name(b), file.weights().unwrap().get(edge).to_string()])
        .filter(|[a, b, _]| keep(a) && keep(b))
        .collect();
    edges.sort();
    (graph.vertices().map(name).filter(|name| keep(name)).collect(), edges)
}

#[track_caller]
fn assert_round_trips(file: &GraphFile, keep: impl Fn(&str) -> bool + Copy) {
    let view = GraphView::induced(file, |vertex| keep(&file.names().get(vertex)));
    let wanted = contents(file, keep);
    for &format in FORMATS {
        let text = written(&view, format).unwrap();
        let again = read(text.clone()).unwrap_or_else(|error| panic!("{error} in {text:?}"));
        // Names that look alike are the input's doing, not the writer's.
        let is_of_names = |cause: &str| {
            ["differs from another", "spelled differently", "after a name"]
                .iter()
                .any(|sign| cause.contains(sign))
        };
        let doubt = again.warnings().iter().find(|warning| !is_of_names(warning.cause()));
        assert_eq!(doubt, None, "{text:?}");
        assert_eq!(contents(&again, |_| true), wanted, "{text:?}");
    }
}

#[test]
fn any_names_weights_and_lone_vertices_read_back() {
    let mut random = fastrand::Rng::with_seed(4);
    for round in 0..1500 {
        let mut names = BTreeSet::new();
        for _ in 0..random.usize(0..6) {
            let length = if round % 2 == 0 { 1 } else { random.usize(0..4) };
            let name: String = (0..length).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
            names.insert(if round % 5 == 0 { random.u8(..6).to_string() } else { name });
        }
        let mut names = Vec::from_iter(names);
        random.shuffle(&mut names);
        let weights: &[f64] = if round % 3 == 0 { &[1.0, -2.0, 0.25, 1e-9] } else { &[1.0] };
        let edges: Vec<_> = (0..random.usize(..=names.len()))
            .map(|_| {
                (
                    random.usize(..names.len()),
                    random.usize(..names.len()),
                    weights[random.usize(..weights.len())],
                )
            })
            .collect();
        assert_round_trips(&file_of(&names, &edges), |name| round % 7 != 0 || name.len() % 2 == 1);
    }
}

#[test]
fn edges_that_look_like_a_header_or_another_format_read_back() {
    for start in ["source target", "p cnf", "digraph {", "3 2", "x y", "{ }", "c x"] {
        let names: Vec<_> = start.split(' ').chain(["8", "9"]).map(String::from).collect();
        assert_round_trips(&file_of(&names, &[(0, 1, 1.0), (2, 3, 1.0), (3, 2, 1.0)]), |_| true);
    }
}

#[test]
fn a_large_graph_is_the_same_bytes_on_any_number_of_threads() {
    let edges: Vec<_> = (0..150_000).map(|number| (number / 50_000 * 2, number % 7)).collect();
    let graph = lowlink::Graph::from_edges(7, edges.iter().copied()).unwrap();
    let wanted: String = edges.iter().map(|(a, b)| format!("{a} {b}\n")).collect();
    for threads in [1, 3] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        assert!(pool.install(|| written(&GraphView::numbered(&graph), Format::Edges)).unwrap() == wanted);
    }
}

#[test]
fn a_spreadsheet_runs_no_cell() {
    let names = ["=1+1", "+x", "-2+3", "@a", "\tb", "'=c", "-5"].map(String::from);
    let text = written(&GraphView::of(&file_of(&names, &[])), Format::Csv).unwrap();
    let cells = ["\"'=1+1\",", "\"'+x\",", "\"'-2+3\",", "\"'@a\",", "\"'\tb\",", "\"''=c\",", "-5,"];
    assert_eq!(text.lines().skip(1).collect::<BTreeSet<_>>(), cells.into());
}

#[test]
fn a_name_that_a_format_cannot_hold_is_refused() {
    for (name, holders) in [
        ("a\0", &[Format::Json][..]),
        ("a\x1b", &[Format::Edges, Format::Csv, Format::Dot, Format::Json, Format::Mermaid]),
    ] {
        let file = file_of(&[name.into()], &[(0, 0, 1.0)]);
        for format in FORMATS {
            match written(&GraphView::of(&file), *format) {
                Ok(text) => {
                    assert!(holders.contains(format) && read(text).unwrap().names().find(name).is_some())
                }
                Err(error) => assert!(!holders.contains(format), "{error}"),
            }
        }
    }
    let file = file_of(&[], &[]);
    assert!(matches!(written(&GraphView::of(&file), Format::Mtx), Err(WriteError::UnsupportedFormat(_))));
}

#[test]
fn labels_are_kept_as_text() {
    let label = r#"a "b" <c> & \N\"#;
    let graph = lowlink::Graph::from_edges(1, []).unwrap();
    let view = GraphView::numbered(&graph).with_labels(|_| Some(label.into()));
    for format in [Format::Dot, Format::Graphml, Format::Mermaid] {
        assert_eq!(read(written(&view, format).unwrap()).unwrap().label(0.into()), Some(label));
    }
}
