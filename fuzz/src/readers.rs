//! Any bytes give an answer or an error, and asking for more never changes what is read.

use lowlink::Edge;
use lowlink_io::baseline::Baseline;
use lowlink_io::{
    Diagnostic, Format, GraphFile, ReadOptions, Source, read_any, read_cnf, read_formula, read_graph,
};

/// A header may declare millions of vertices, and checking each would slow the search to a crawl.
const MOST_CHECKED: usize = 10_000;

fn open(data: &[u8]) -> Source {
    Source::from_bytes("input", data)
}

/// The length picks the options, so that an ordinary file is a good seed.
fn options(data: &[u8], format: Option<Format>) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.format = format;
    match data.len() % 8 {
        0 => options.header = Some(true),
        1 => (options.header, options.ignore_header) = (Some(false), true),
        2 => options.columns = Some("3,1,2".parse().unwrap()),
        3 => options.reverse = true,
        _ => {}
    }
    options
}

fn check_diagnostic(diagnostic: &Diagnostic) {
    assert!(diagnostic.file() == "input" && !diagnostic.cause().is_empty(), "{diagnostic:?}");
    assert!(diagnostic.line() != Some(0) && diagnostic.column() != Some(0), "{diagnostic:?}");
    assert!(diagnostic.text_offset() <= diagnostic.text().map(|text| text.chars().count()), "{diagnostic:?}");
}

/// Every name, and every edge by its names, in an order that does not depend on the numbering.
pub(crate) fn contents(file: &GraphFile) -> (Vec<String>, Vec<[String; 2]>) {
    let name = |vertex| file.names().get(vertex).to_string();
    let mut names: Vec<_> = file.graph().vertices().map(name).collect();
    let mut edges: Vec<_> = file.graph().edges().map(|(source, target)| [source, target].map(name)).collect();
    names.sort();
    edges.sort();
    (names, edges)
}

/// Guessing a code page costs more than parsing, so only [`source`] tries what is not UTF-8.
pub fn graph(data: &[u8], format: Format) {
    check_graph(String::from_utf8_lossy(data).as_bytes(), Some(format));
}

fn check_graph(data: &[u8], format: Option<Format>) {
    let mut options = options(data, format);
    let plain = read_graph(open(data), &options).inspect_err(|error| check_diagnostic(error));
    if plain
        .as_ref()
        .is_ok_and(|file| file.graph().vertex_count().max(file.graph().edge_count()) > MOST_CHECKED)
    {
        return;
    }
    (options.weights, options.places, options.labels, options.sort_by_name) = (true, true, true, true);
    let Ok(full) = read_graph(open(data), &options).inspect_err(|error| check_diagnostic(error)) else {
        return;
    };
    assert_eq!(contents(&plain.unwrap()), contents(&full));
    full.warnings().iter().for_each(|warning| check_diagnostic(warning));
    for vertex in full.graph().vertices() {
        assert_eq!(full.names().find(&full.names().get(vertex)), Some(vertex));
    }
    let edges = (0..full.graph().edge_count() as u32).map(Edge::new);
    let mut numbers: Vec<u64> = edges.clone().map(|edge| full.edge_number(edge).unwrap()).collect();
    numbers.sort_unstable();
    assert!(numbers.into_iter().eq(1..=full.graph().edge_count() as u64));
    for edge in edges {
        let weight = full.weights().unwrap().get(edge);
        assert_eq!(weight.to_string().parse(), Ok(weight.to_f64()));
        assert!(full.edge_line(edge).unwrap() > 0);
    }
}

pub fn formula(data: &[u8], format: Format) {
    let text = String::from_utf8_lossy(data);
    let data = text.as_bytes();
    let mut options = options(data, Some(format));
    let plain = read_formula(open(data), &options).inspect_err(|error| check_diagnostic(error));
    (options.places, options.comment_names) = (true, true);
    if let Ok(file) = read_cnf(open(data), &options).inspect_err(|error| check_diagnostic(error)) {
        let mut written = Vec::new();
        lowlink_io::write_dimacs(file.cnf(), file.names(), &mut written).unwrap();
        assert_eq!(read_cnf(open(&written), &ReadOptions::default()).unwrap().cnf(), file.cnf());
        assert!(plain.iter().all(|plain| plain.formula().var_count() == file.cnf().var_count()));
    }
    match (plain, read_formula(open(data), &options)) {
        (Ok(plain), Ok(full)) => {
            assert!(plain.formula().clauses().eq(full.formula().clauses()));
            let var_count = full.formula().var_count();
            assert!(full.formula().clauses().flatten().all(|lit| lit.var().index() < var_count));
            assert_eq!(plain.preferences(), full.preferences());
            if let Some(preferences) = full.preferences() {
                assert!(preferences.formula().var_count() <= var_count);
                assert!((0..preferences.len()).all(|number| full.preference_line(number).is_some()));
            }
            full.warnings().iter().for_each(|warning| check_diagnostic(warning));
        }
        (plain, full) => assert_eq!(plain.err(), full.err()),
    }
}

/// Decompression, decoding and detection.
pub fn source(data: &[u8]) {
    if let Err(error) = read_any(open(data), &ReadOptions::default()) {
        check_diagnostic(&error);
    }
    check_graph(data, None);
}

pub fn baseline(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let data = text.as_bytes();
    let Ok(baseline) = Baseline::read(open(data)).inspect_err(|error| check_diagnostic(error)) else {
        return;
    };
    let mut written = Vec::new();
    baseline.write(&mut written).unwrap();
    assert!(Baseline::read(open(&written)).unwrap().edges().eq(baseline.edges()));
}
