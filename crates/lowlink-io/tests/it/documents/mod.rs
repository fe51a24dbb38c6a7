//! Graph formats with a grammar of their own.

mod dot;
mod exports;
mod foreign;
mod graphml;
mod json;
mod lines;
mod mermaid;
mod mutations;
mod networks;
mod numbered;
#[cfg(feature = "parquet")]
mod parquet;
#[cfg(feature = "parquet")]
mod parquet_parts;
mod xlsx;

use lowlink::Edge;
use lowlink_io::{Error, Format, GraphFile, ReadOptions, Source, read_graph};

fn everything() -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.weights, options.places, options.labels) = (true, true, true);
    options
}

fn with_columns(columns: &str) -> ReadOptions {
    let mut options = everything();
    options.columns = Some(columns.parse().unwrap());
    options
}

/// The format is told from the content alone.
fn read_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<GraphFile, Error> {
    read_graph(Source::from_bytes("input", bytes.as_ref()), options)
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> GraphFile {
    read_with(bytes, &everything()).unwrap()
}

fn in_file_order(file: &GraphFile) -> Vec<Edge> {
    let mut edges: Vec<Edge> = (0..file.graph().edge_count() as u32).map(Edge::new).collect();
    edges.sort_by_key(|&edge| file.edge_number(edge));
    edges
}

/// The edges as they stand in the file, like `a>b b>c:2`. A weight of 1 is left out.
pub fn edges(file: &GraphFile) -> String {
    let describe = |edge| {
        let [source, target] =
            [file.graph().source(edge), file.graph().target(edge)].map(|v| file.names().get(v));
        let weight =
            file.weights().map(|weights| format!(":{}", weights.get(edge))).filter(|text| text != ":1");
        format!("{source}>{target}{}", weight.unwrap_or_default())
    };
    in_file_order(file).into_iter().map(describe).collect::<Vec<_>>().join(" ")
}

fn lines(file: &GraphFile) -> Vec<u64> {
    in_file_order(file).into_iter().map(|edge| file.edge_line(edge).unwrap()).collect()
}

/// Each vertex as `name` or `name=label`, sorted.
fn vertices(file: &GraphFile) -> Vec<String> {
    let describe = |vertex| match (file.names().get(vertex), file.label(vertex)) {
        (name, Some(label)) => format!("{name}={label}"),
        (name, None) => name.to_string(),
    };
    let mut all: Vec<String> = file.graph().vertices().map(describe).collect();
    all.sort();
    all
}

/// Reads `text` with no warning, as `format`, to these edges.
#[track_caller]
fn assert_reads(text: &str, format: Format, wanted: &str) -> GraphFile {
    let file = read(text);
    assert_eq!((file.format(), &*edges(&file), file.warnings()), (format, wanted, &[][..]), "{text}");
    file
}

fn without_kind(text: &str, kind: &str) -> GraphFile {
    let mut options = everything();
    options.ignore_kinds = vec![kind.into()];
    read_with(text, &options).unwrap()
}

#[track_caller]
fn assert_refused(text: &str, line: u64, cause: &str) {
    let error = read_with(text, &everything()).map(|file| edges(&file)).unwrap_err();
    assert!(error.line() == Some(line) && error.cause().contains(cause), "{error}");
}

#[track_caller]
fn assert_warned(file: &GraphFile, line: u64, cause: &str) {
    let [warning] = file.warnings() else { panic!("{:?}", file.warnings()) };
    assert!(warning.line() == Some(line) && warning.cause().contains(cause), "{warning}");
}

const SAMPLES: [(Format, &str); 8] = [
    (Format::Mtx, "%%MatrixMarket matrix coordinate real general\n% c\n\n2 2 2\n1 2 0.5\n2 1 3"),
    (Format::Gr, "c c\n\np sp 2 2\nc c\na 1 2 0.5\na 2 1 3"),
    (Format::Dot, "// c\n#c\n/* c */ digraph \"é\"\n{ 1\n-> 2 [weight=0.5]\n2 -> {1} [weight=3] }"),
    (
        Format::Graphml,
        "<?xml version='1.0'?>\n<graphml>\n<key id='w' attr.name='weight'/>\n<graph>\n\
         <edge source='1' target='2'><data key='w'>0.5</data></edge>\n\
         <edge source='2' target='1'><data key='w'>3</data></edge></graph></graphml>",
    ),
    (Format::Json, "{\n\"links\"\n:\n[\n{\"source\":1,\"target\":2,\"weight\":5e-1},\n[2,1,3]]}"),
    (Format::Json, "\n\n\n[\n[1, 2, 0.5],\n{\"from\": 2, \"to\": \"1\", \"weight\": 3}]"),
    (
        Format::Gml,
        "Creator \"c\"\ngraph [ directed 1\nnode [ id 1 ]\nnode [ id 2 ]\n\
         edge [ source 1 target 2 weight 0.5 ]\nedge [ source 2 target 1 weight 3 ] ]",
    ),
    (
        Format::Gexf,
        "<?xml version='1.0'?>\n<gexf>\n<graph defaultedgetype='directed'>\n<edges>\n\
         <edge source='1' target='2' weight='0.5'/>\n<edge source='2' target='1' weight='3'/></edges></graph></gexf>",
    ),
];

#[test]
fn each_format_is_detected_under_any_line_ending() {
    for (format, text) in SAMPLES {
        for ending in ["\n", "\r\n", "\r"] {
            let file = read(format!("\u{feff}{text}\n").replace('\n', ending));
            assert_eq!(
                (file.format(), edges(&file), lines(&file)),
                (format, "1>2:0.5 2>1:3".into(), vec![5, 6])
            );
            assert_eq!(file.warnings(), []);
        }
    }
}

#[test]
fn a_file_cut_anywhere_is_refused() {
    for (format, text) in SAMPLES {
        let mut options = ReadOptions::default();
        options.format = Some(format);
        for length in 0..text.len() {
            assert!(read_with(&text.as_bytes()[..length], &options).is_err(), "{format} cut to {length}");
        }
    }
}

#[test]
fn edge_lists_that_look_like_documents_stay_edge_lists() {
    for first in ["graph lib", "digraph x", "{a} b", "[x] y", "<a> <b>", "PAR1 PAR2", "p sp", "c d", "[] {}"]
    {
        assert_eq!(edges(&read(format!("{first}\nu v\n"))), format!("{} u>v", first.replace(' ', ">")));
    }
}

#[test]
fn a_name_past_the_limit_is_refused() {
    let name = "n".repeat(lowlink_io::MAX_NAME_BYTES + 1);
    for text in ["digraph {\nN }", "{\"a\":\n[\"N\"]}", "<graphml><graph>\n<node id='N'/></graph></graphml>"]
    {
        assert_refused(&text.replace('N', &name), 2, "longer than");
    }
}
