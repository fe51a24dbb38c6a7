//! WCNF, and rules that start with `prefer`.

use lowlink::sat::{Clause, Formula, Var};
use lowlink_io::{Error, Format, FormulaFile, ReadOptions, Source, read_formula};

fn read(name: &str, text: &str) -> Result<FormulaFile, Error> {
    let mut options = ReadOptions::default();
    options.places = true;
    read_formula(Source::from_bytes(name, text), &options)
}

/// The number of variables, the hard clauses, and each preference with its weight.
fn shown(file: &FormulaFile) -> String {
    let lits = |formula: &Formula, clause| {
        formula.lits(clause).iter().map(|lit| lit.to_dimacs()).collect::<Vec<_>>()
    };
    let hard: Vec<_> =
        (0..file.formula().clause_count() as u32).map(|n| lits(file.formula(), Clause::new(n))).collect();
    let mut text = format!("{} {hard:?}", file.formula().var_count());
    let Some(preferences) = file.preferences() else { return text };
    for (number, weight) in preferences.weights().iter().enumerate() {
        let clauses: Vec<_> =
            preferences.clauses(number).map(|clause| lits(preferences.formula(), clause)).collect();
        text += &format!(" {weight}:{clauses:?}");
    }
    text
}

#[test]
fn both_forms_of_wcnf_are_read() {
    for (name, text, wanted) in [
        ("-", "c new\nh 1 2 0\n5 -1 0\n3 -2 3 0\n", "3 [[1, 2]] 5:[[-1]] 3:[[-2, 3]]"),
        ("-", "p wcnf 4 3 9\n9 1 2 0\n8 -1 0\n10 -2 0\n", "4 [[1, 2], [-2]] 8:[[-1]]"),
        ("-", "p wcnf 2 2\n9 1 2 0\n5 -1 0\n", "2 [] 9:[[1, 2]] 5:[[-1]]"),
        ("-", "p wcnf 1 1 99999999999999999999\n99999999999999999999 1 0\n", "1 [[1]]"),
        ("-", "0 1 0\n2 0\nh 0\n", "1 [[]] 0:[[1]] 2:[[]]"),
        ("-", "h 1 1 2 0\n4 1 3 -3 0\n", "3 [[1, 2]] 4:[[3, -3]]"),
        ("a.wcnf", "5 -1 0\r\n3\n1\n0\r\n", "1 [] 5:[[-1]] 3:[[1]]"),
        ("a.wcnf", "18446744073709551613 1 0\n1 -1 0\n", "1 [] 18446744073709551613:[[1]] 1:[[-1]]"),
    ] {
        let file = read(name, text).unwrap();
        assert_eq!((shown(&file).as_str(), file.format(), file.warnings()), (wanted, Format::Wcnf, &[][..]));
    }
}

#[test]
fn a_cnf_file_is_soft_only_if_asked() {
    let (text, mut options) = ("p cnf 2 2\n1 2 0\n-1 0\n", ReadOptions::default());
    assert_eq!(shown(&read("a.wcnf", text).unwrap()), "2 [[1, 2], [-1]]");
    options.format = Some(Format::Wcnf);
    let file = read_formula(Source::from_bytes("a", text), &options).unwrap();
    assert_eq!(shown(&file), "2 [] 1:[[1, 2]] 1:[[-1]]");
}

#[test]
fn hard_and_soft_clauses_are_numbered_together() {
    let file = read("a", "1 1 0\nh 1 0\nc\n1 2 0\n1 3 0\nh 2 0\nh 3 0\n").unwrap();
    let hard = [0, 1, 2]
        .map(Clause::new)
        .map(|clause| (file.clause_number(clause), file.clause_line(clause).unwrap()));
    let soft =
        [0, 1, 2].map(|number| file.preference_number(number).zip(file.preference_line(number)).unwrap());
    assert_eq!((hard, soft), ([(2, 2), (5, 6), (6, 7)], [(1, 1), (3, 4), (4, 5)]));
}

#[test]
fn faults_are_refused_with_their_place() {
    let late_hard = "1 1 0\n".repeat(200) + "h 1 0\n";
    for (name, text, wanted) in [
        ("a.wcnf", "h 1 0\n0.5 1 0\n", "a.wcnf:2:1: expected a weight, found `0.5` weights are whole"),
        ("a.wcnf", "-2 1 0\n", "a.wcnf:1:1: expected a weight"),
        ("a.wcnf", "3 1 2 3 0\n", "clause 1 has 3 literals"),
        ("a.wcnf", "3 1\nh 2 0\n", "a.wcnf:2:1: expected a literal, found `h` end the clause"),
        ("a.wcnf", "h 1 0\n3", "a.wcnf:2: the file ends after the weight"),
        ("a.wcnf", "18446744073709551614 1 0\n1 1 0\n", "a.wcnf:2:1: the weights add up"),
        ("a.wcnf", "a 1 0\n", "expected a weight"),
        ("a", "p wcnf 2 2 9\n9 1 0\n", "--ignore-header"),
        ("a", "p wcnf 2\n9 1 0\n", "`p wcnf VARIABLES CLAUSES TOP`"),
        ("a", &late_hard, "--format wcnf"),
        ("a.rules", "prefer a or b\n", "a.rules:1:8: a soft rule needs a colon"),
        ("a.rules", "a\nprefer 1.5: a\n", "a.rules:2:8: expected a weight, found `1.5`"),
        ("a.rules", "prefer -1: a\n", "expected a weight"),
        ("a.rules", "prefer 2:\n", "expected a name"),
        ("a.rules", "prefer: a or b or c\n", "a.rules:1:19: this rule needs a clause of three"),
        ("a.rules", "prefer 18446744073709551615: a\n", "the weights add up"),
    ] {
        let error = read(name, text).unwrap_err();
        let said = format!("{error} {}", error.advice().unwrap_or_default());
        assert!(said.contains(wanted), "{text:?}: {said}");
    }
}

#[test]
fn a_soft_rule_is_one_preference_however_it_is_spaced() {
    for (spellings, wanted) in [
        (
            &["prefer: !a", "prefer:!a", "PREFER : not a", "prefer:not a", " prefer 1:!a # why"][..],
            "1 [] 1:[[-1]]",
        ),
        (&["prefer 5: a", "prefer 5:a", "prefer\t05 : \"a\""], "1 [] 5:[[1]]"),
        (&["prefer: a -> b and c"], "3 [] 1:[[-1, 2], [-1, 3]]"),
        (&["prefer:at_most_one(a, b, c)"], "3 [] 1:[[1, 2, 3]]"),
        (&["prefer 2: a\nb or a"], "2 [[2, 1]] 2:[[1]]"),
    ] {
        spellings.iter().for_each(|text| assert_eq!(shown(&read("-", text).unwrap()), wanted, "{text:?}"));
    }
}

#[test]
fn a_line_that_is_a_hard_rule_stays_one() {
    for (text, name) in [
        ("prefer", "prefer"),
        ("prefer or b:c", "prefer"),
        ("prefer -> b", "prefer"),
        ("preferred:x", "preferred:x"),
        ("\"prefer\" or b", "prefer"),
        ("prefer:", "prefer:"),
        ("prefer: or b", "prefer:"),
        ("prefer:a or b", "prefer:a"),
    ] {
        let file = read("a.rules", text).unwrap();
        assert_eq!((file.preferences(), file.var_name(Var::new(0))), (None, Some(name)));
        assert_eq!(file.warnings().len(), usize::from(name.starts_with("prefer:")));
        assert!(file.warnings().iter().all(|warning| warning.is_note()));
    }
}
