//! The kinds of diagnostics, and the terms in their advice.

use lowlink_io::{DiagnosticKind, ReadOptions, Source, Term, read_formula, read_graph};

#[test]
fn each_fault_has_its_kind() {
    let long_name = format!("a {}\n", "x".repeat(2 << 20));
    for (text, columns, kind) in [
        ("from,to\na,\"b\n", "", DiagnosticKind::Malformed),
        ("%PDF-1.4\n", "", DiagnosticKind::Unsupported),
        ("p cnf 1 1\n1 0\n", "", DiagnosticKind::Unsupported),
        (&long_name, "", DiagnosticKind::Limit),
        ("u,v\na,b\n", "u,w", DiagnosticKind::Options),
    ] {
        let mut options = ReadOptions::default();
        options.columns = columns.parse().ok();
        let error = read_graph(Source::from_bytes("input", text), &options).unwrap_err();
        assert_eq!(error.kind(), kind, "{error}");
    }
    assert_eq!(Source::open("no/such/file").err().map(|error| error.kind()), Some(DiagnosticKind::Io));
}

#[test]
fn advice_names_its_terms() {
    let file = read_formula(Source::from_bytes("input", "p cnf 2 0\n1 2 0\n"), &ReadOptions::default());
    let warning = file.unwrap().warnings()[0].clone();
    assert_eq!(warning.kind(), DiagnosticKind::Doubt);
    assert_eq!(warning.advice(), Some("correct the header, or pass --ignore-header"));
    assert!(warning.structured_advice().unwrap().terms().eq([&Term::IgnoreHeader]));
}
