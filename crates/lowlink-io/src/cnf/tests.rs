//! One block is read by the careful reader alone, since its header is not known yet. Small blocks mostly go
//! the fast way, so comparing the two compares the readers.

use std::fmt::Write;

use fastrand::Rng;
use lowlink::sat::{Formula, Lit, Prefix};

use super::Width;
use crate::blocks::testing::at_block_sizes;
use crate::{CnfFile, Format, ReadOptions};

/// The formula, its lines, its prefix and its remarks; or the error. A cut line is quoted only in part.
type Outcome = Result<(Formula, Vec<u64>, Prefix, Vec<String>), String>;

fn read(text: &str, format: Format, sizes: impl IntoIterator<Item = usize>) -> Outcome {
    let options = ReadOptions { places: true, ..ReadOptions::default() };
    at_block_sizes(text, sizes, |blocks| {
        let file = super::read(format, Width::Two, blocks, &options).map_err(|error| error.to_string())?;
        let warnings = file.warnings.iter().map(ToString::to_string).collect();
        Ok((file.formula, file.clause_lines, file.prefix, warnings))
    })
}

#[test]
fn a_block_may_end_at_any_offset() {
    for (text, format, is_good) in [
        (
            "c 1 2 0\r\np cnf 3 6\r\n1 -2 0\r\n-3\nc 4 0\n2 0 1 0\r3 3 1 0\n0\n-9 1 0\n%\n0\n",
            Format::Dimacs,
            true,
        ),
        ("p cnf 3 2\na 1 0\ne 2\n3 0\n1 2 0\n-1 3", Format::Dimacs, true),
        ("1 2 0\n-1 5 0\n2 3 0 c done\n", Format::Dimacs, true),
        ("p cnf 3 3\n1 2 0\n3\n1 2 0\n2 3 0\n", Format::Dimacs, false),
        ("p cnf 3 3\n1 2 0\n%\n1 2 0\n2 3 0\n", Format::Dimacs, false),
        ("p cnf 3 3\n1 2 0\n1 2 0\n2 4294967297 0\n", Format::Dimacs, false),
        ("3 4\n1 -2\n-3 2\n\n 1  1\n7 1", Format::Pairs, true),
        ("3\n1 -2\n-3 2\n1\n2 3\n", Format::Pairs, false),
    ] {
        let outcome = read(text, format, 1..=text.len());
        assert_eq!(outcome.is_ok(), is_good, "{text:?}: {outcome:?}");
    }
}

#[test]
fn a_block_may_end_anywhere_in_wcnf() {
    for text in
        ["p wcnf 3 4 10\r\n10 1 -2 0\n3\n-3 0 2 0\nc 1 0\n11 2 3 0\n", "h 1 -2 0\n3 -3 0\n2 0\nh 2 3 0"]
    {
        let weights = at_block_sizes(text, 1..=text.len(), |blocks| {
            let file = super::read(Format::Wcnf, Width::Two, blocks, &ReadOptions::default()).unwrap();
            (file.formula, file.hard_before, file.preferences.unwrap().weights().to_vec())
        });
        assert_eq!((weights.0.clause_count(), weights.1, weights.2), (2, vec![1, 1], vec![3, 2]));
    }
}

#[test]
fn random_formulas_give_back_what_was_written() {
    let mut random = Rng::with_seed(6);
    for round in 0..60 {
        let var_count = [5, 1000, 123_456_789, i32::MAX][round % 4];
        let ending = ["\n", "\r\n", "\r"][round % 3];
        let (mut text, mut line) = (format!("p cnf {var_count} 150{ending}"), 2);
        let (mut formula, mut lines) = (Formula::new(), Vec::new());
        formula.ensure_vars(var_count as usize);
        for _ in 0..150 {
            let [a, b] = [(); 2].map(|()| random.i32(1..=var_count) * if random.bool() { 1 } else { -1 });
            let (written, b) = match random.u8(..40) {
                0 => (format!("{a} 0\n"), a),
                1 => (format!("  {a}\t {b} 0 \n"), b),
                2 => (format!("{a}\nc {a} 0\n{b} 0\n"), b),
                3 => (format!("{a} {b} 0 "), b),
                4 => (format!("{a} {b} {a} 0\n\n"), b),
                _ => (format!("{a} {b} 0\n"), b),
            };
            formula.add_clause(Lit::from_dimacs(a).unwrap(), Lit::from_dimacs(b).unwrap());
            lines.push(line);
            line += written.matches('\n').count() as u64;
            write!(text, "{}", written.replace('\n', ending)).unwrap();
        }
        let outcome = read(&text, Format::Dimacs, [random.usize(1..40), random.usize(40..400)]);
        assert_eq!(outcome, Ok((formula, lines, Prefix::new(), Vec::new())), "{text:?}");
    }
}

#[test]
fn a_block_may_end_anywhere_in_names_and_long_clauses() {
    let text = "c 4 clauses\r\nc 1 A\nc  2$\tb  c \nc 3 -1 0\np cnf 5 4\n1 2 0 c 5 no\n1 -2\nc 4 D\n3 0\n0\n c 3 C\n4 4 5 -1 0\nc 2 clauses are long\n";
    let options = ReadOptions { places: true, comment_names: true, ..ReadOptions::default() };
    let (names, clauses, lines) = at_block_sizes(text, 1..=text.len(), |blocks| {
        let file = super::read(Format::Dimacs, Width::Any, blocks, &options).unwrap();
        let (lines, file) = (file.clause_lines.clone(), CnfFile::new(file).unwrap());
        let names: Vec<_> = file.names().map(|(var, name)| format!("{var} {name}")).collect();
        let numbers = |lits: &[Lit]| lits.iter().map(|lit| lit.to_dimacs()).collect::<Vec<_>>();
        (names, file.cnf().clauses().map(numbers).collect::<Vec<_>>(), lines)
    });
    assert_eq!(names, ["1 A", "2 b c", "3 C", "4 D"]);
    assert_eq!(clauses, [&[1, 2][..], &[1, -2, 3], &[], &[4, 4, 5, -1]]);
    assert_eq!(lines, [6, 7, 10, 12]);
}
