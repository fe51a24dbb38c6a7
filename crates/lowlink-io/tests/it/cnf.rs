//! DIMACS, QDIMACS and pairs.

use lowlink::sat::{Clause, Quantifier, Var};
use lowlink_io::{Error, Format, FormulaFile, ReadOptions, Source, read_formula};

fn read(text: &str, ignore_header: bool) -> Result<FormulaFile, Error> {
    let mut options = ReadOptions::default();
    (options.places, options.ignore_header) = (true, ignore_header);
    read_formula(Source::from_bytes("input", text), &options)
}

/// The number of variables, then the clauses.
fn shown(file: &FormulaFile) -> String {
    let clauses = file.formula().clauses().map(|lits| lits.iter().map(|lit| lit.to_dimacs()).collect());
    format!("{} {:?}", file.formula().var_count(), clauses.collect::<Vec<Vec<_>>>())
}

#[test]
fn formulas_are_read_as_they_are_found() {
    for (text, wanted) in [
        ("p cnf 0 0\n", "0 []"),
        ("p cnf 5 1\n-1 2 0\n%\n0\n\n", "5 [[-1, 2]]"),
        ("p cnf 2 2\n-1\n\nc note\n2 0 1 0", "2 [[-1, 2], [1]]"),
        ("\u{feff}c was p cnf 9 9\r\np  cnf\t1 1 \r\n-1 0\r\n", "1 [[-1]]"),
        ("c---\rp cnf 2 1\r+1 02 0 c why\r", "2 [[1, 2]]"),
        ("p cnf 1 2\n1 0\n0\n", "1 [[1], []]"),
        ("p cnf 3 3\n-2 1 1 -2 0\n2 2 2 0\n1 3 2 -3 0\n", "3 [[-2, 1], [2], [3, -3]]"),
        ("2\n1 2\n-1 -1\n", "2 [[1, 2], [-1]]"),
        ("3 1\n1 2\n", "3 [[1, 2]]"),
    ] {
        let file = read(text, false).unwrap();
        assert_eq!((shown(&file).as_str(), file.warnings()), (wanted, &[][..]), "{text:?}");
    }
}

#[test]
fn wrong_headers_earn_a_warning() {
    for (text, wanted, warning) in [
        (
            "p cnf 1 1\n-1 0\n1 0\n",
            "1 [[-1], [1]]",
            "input:1:1: the header declares 1 clause, but the file has 2",
        ),
        ("p cnf 2 2\n1 7 0\n-9 0\n", "9 [[1, 7], [-9]]", "input:2:3: variable 7 is above the 2"),
        ("p cnf 2 1\n1 2", "2 [[1, 2]]", "input:2: the last clause has no closing 0"),
        ("1 -2 0\n", "2 [[1, -2]]", "input: there is no `p cnf` header"),
        ("4\n1 -2\n", "4 [[1, -2]]", "input:1:1: 4 was taken as the number of variables"),
    ] {
        let file = read(text, false).unwrap();
        assert_eq!(shown(&file), wanted);
        assert!(
            matches!(file.warnings(), [only] if only.to_string().starts_with(warning)),
            "{:?}",
            file.warnings()
        );
    }
}

#[test]
fn faults_are_refused_with_their_place() {
    for (text, wanted) in [
        ("", "there is no formula"),
        ("p cnf 2 3\n1 2 0\n", "--ignore-header"),
        ("2 3\n1 -2\n", "--ignore-header"),
        ("p cnf 3 2\n1 2\n-2 3\n", "input:2: the clause that starts here"),
        ("p cnf 3 2\n1 2 0\n1 2 3 0\n", "input:3:7: clause 2 has 3 literals"),
        ("p cnf 99999999999 1\n1 0\n", "input:1:7: the header declares more than"),
        ("p cnf 2 1\n2147483648 2 0\n", "input:2:1: variable 2147483648 is above the limit"),
        ("p cnf 2 1\n1 -0\n", "input:2:3: expected a literal"),
        ("p cnf 2\n1 2 0\n", "input:1:1: this header cannot be read"),
        ("p knf 2 1\nk 1 1 0\n", "input:1:3: this header cannot be read"),
        ("p cnf 1 1\n1 0\np cnf 1 1\n-1 0\n", "input:3:1: this is a second header"),
        ("p cnf 1 1\n1 0\n%\n-1 0\n", "input:4:1: the formula goes on"),
        ("p cnf 2 1\na 1 0\ne 1 0\n1 0\n", "input:3:3: variable 1 is quantified twice"),
        ("p cnf 2 1\n1 0\na 1 0\n", "input:3:1: a quantifier comes after"),
        ("2 1\n-1 -2 0\n", "line 1 is neither a header nor a clause"),
        ("p cnf 2 1\na 1\ne 2 0\n1 0\n", "input:3:1: the list of variables before"),
        ("apple\npear\n", "input:1:1"),
        ("0 1\n1 2\n2 0\n", "lowlink scc"),
        ("from,to\na,b\n", "lowlink scc"),
    ] {
        let error = read(text, false).unwrap_err();
        let said = format!("{error} {}", error.advice().unwrap());
        assert!(said.contains(wanted), "{text:?}: {said}");
    }
}

#[test]
fn a_comment_in_a_code_page_earns_no_warning() {
    let source = Source::from_bytes("input", &b"c caf\xe9\np cnf 1 1\n1 0\n"[..]);
    assert_eq!(read_formula(source, &ReadOptions::default()).unwrap().warnings(), []);
}

#[test]
fn the_header_can_be_ignored() {
    for text in ["p cnf 2 3\n1 2 0\n", "p cnf 1 0\n1 2 0\n", "p cnf 99999999999 1\n1 2 0\n", "p cnf\n1 2 0\n"]
    {
        let file = read(text, true).unwrap();
        assert_eq!((shown(&file).as_str(), file.warnings()), ("2 [[1, 2]]", &[][..]), "{text:?}");
    }
}

#[test]
fn a_prefix_is_merged_into_alternating_blocks() {
    let file = read("p cnf 4 1\ne 3 0\na 0\ne 1 0\na 2 0\nc\n1 2 0\n", false).unwrap();
    let [x, y, z] = [0, 1, 2].map(Var::new);
    assert!(file.prefix().blocks().eq([(Quantifier::Exists, &[z, x][..]), (Quantifier::ForAll, &[y])]));
    assert_eq!((file.format(), file.clause_line(Clause::new(0))), (Format::Qdimacs, Some(7)));
}

#[test]
fn a_header_outranks_what_the_comments_resemble() {
    for comment in ["c 1 graph [ node", "c\n# yarn lockfile v1"] {
        assert_eq!(shown(&read(&format!("{comment}\np cnf 1 1\n1 0\n"), false).unwrap()), "1 [[1]]");
    }
}

#[test]
fn written_names_hold_no_control_character() {
    let (cnf, mut text) = (lowlink::sat::Cnf::from_iter([[Var::new(0).lit(true)]]), Vec::new());
    lowlink_io::write_dimacs(&cnf, [(Var::new(0), "a\0b\nc")], &mut text).unwrap();
    assert_eq!(text, b"c 1 a b c\np cnf 1 1\n1 0\n");
}
