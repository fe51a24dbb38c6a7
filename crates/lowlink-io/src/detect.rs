//! Which format an input is in: by its content, helped by its extension and by what the caller wants.

use crate::advice::{Term, advice};
use crate::diagnostic::DiagnosticKind;
use crate::table::OWN_EDGES_MARK;
use crate::{Error, Format, ReadOptions, columns, documents, foreign, rules};

/// A head that is shorter than this is the whole input.
const HEAD_BYTES: usize = 60 << 10;

/// What the caller can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    Graph,
    Formula,
    Either,
}

/// The format, which is of the wanted kind. `Edges` stands for any table.
pub(crate) fn detect(
    head: &[u8],
    extension: Option<&str>,
    options: &ReadOptions,
    wanted: Wanted,
) -> Result<Format, Error> {
    let given = options.format;
    let format = match given {
        Some(format) => format,
        None => guess(head, extension, options, wanted)?,
    };
    let (kind, other, advice) = match (wanted, format.is_formula()) {
        (Wanted::Graph, true) => ("a formula", "a graph", advice!["solve it with ", Term::Solve]),
        (Wanted::Formula, false) => {
            ("a graph", "a formula", advice!["find its components with ", Term::FindComponents])
        }
        _ => return Ok(format),
    };
    Err(match given {
        Some(_) => Error::new(format!("the format `{format}` holds {kind}, not {other}"))
            .with_kind(DiagnosticKind::Unsupported)
            .with_advice(advice),
        None => Error::new(format!("this is {kind} (format `{format}`), not {other}"))
            .with_kind(DiagnosticKind::Unsupported)
            .with_advice(advice![
                advice,
                format!("; if it is {other} after all, name its "),
                Term::AnyFormat
            ]),
    })
}

fn guess(
    head: &[u8],
    extension: Option<&str>,
    options: &ReadOptions,
    wanted: Wanted,
) -> Result<Format, Error> {
    if head.starts_with(OWN_EDGES_MARK.as_bytes()) {
        return Ok(Format::Edges);
    }
    // A file's own header outranks what its comments, names or cells may resemble.
    let head = table_header(head).filter(|_| wanted != Wanted::Formula).unwrap_or(head);
    let text = String::from_utf8_lossy(head);
    let sample = Sample::new(&text, head.len() < HEAD_BYTES);
    let dimacs = if extension == Some("qdimacs") { Format::Qdimacs } else { Format::Dimacs };
    match (sample.problem(), wanted) {
        (Some("cnf" | "CNF"), _) => return Ok(dimacs),
        (Some("wcnf" | "WCNF"), _) => return Ok(Format::Wcnf),
        (Some("min"), Wanted::Graph | Wanted::Either) => {
            return Err(Error::new("DIMACS graphs of the kind `p min` are not read")
                .with_kind(DiagnosticKind::Unsupported)
                .with_advice(advice![
                    "keep the lines of edges alone, and pass ",
                    Term::Positions(vec![2, 3])
                ]));
        }
        _ => {}
    }
    if let Some(format) = documents::detect(head, extension) {
        return Ok(format);
    }
    foreign::refuse(&text)?;
    Ok(match (extension, wanted) {
        (Some("rules"), _) => Format::Rules,
        (Some("wcnf"), _) => Format::Wcnf,
        (_, Wanted::Formula) if sample.has_hard_clause() => Format::Wcnf,
        (_, Wanted::Formula) if sample.is_pairs() => Format::Pairs,
        (_, Wanted::Formula) if rules::detect(head) => Format::Rules,
        (Some("cnf" | "qdimacs"), _) if !sample.is_pairs() => dimacs,
        (Some("csv" | "tsv"), Wanted::Formula) => Format::Csv,
        (_, Wanted::Formula) if sample.is_edge_list() => Format::Edges,
        (_, Wanted::Formula) => dimacs,
        (Some("tsort"), _) => Format::Tsort,
        _ if sample.is_pairs() && sample.is_surely_pairs() => Format::Pairs,
        _ if sample.is_clauses_with_signs() => dimacs,
        _ if sample.is_mostly_rules() && rules::detect(head) => Format::Rules,
        // Whoever speaks of columns or a header has a table in mind.
        _ if options.columns.is_some() || options.header.is_some() => Format::Edges,
        _ => documents::detect_lines(&text, extension).unwrap_or(Format::Edges),
    })
}

/// The first line, if it starts with the names of an edge's ends, is no document's opening or comment, and has
/// a row below it.
fn table_header(head: &[u8]) -> Option<&[u8]> {
    let (line, rest) = head.split_at(memchr::memchr2(b'\n', b'\r', head)? + 1);
    let text = str::from_utf8(line).ok()?.trim();
    let cells: Vec<_> = text.split([',', ';', '\t']).take(2).collect();
    let mut next_line = rest.trim_ascii_start().iter().take_while(|byte| !b"\n\r".contains(byte));
    let is_header =
        !text.starts_with(['[', '{', '<', '/', '%', '#']) && columns::named_ends(&cells).is_some();
    (is_header && next_line.any(|byte| b",;\t\"".contains(byte))).then_some(line)
}

/// The words of the first lines that are neither blank nor a comment in any format.
struct Sample<'a> {
    rows: Vec<Vec<&'a str>>,
    /// How many such lines the input has, if the head is all of it.
    row_count: Option<usize>,
}

impl<'a> Sample<'a> {
    fn new(text: &'a str, is_whole: bool) -> Self {
        let text =
            if is_whole { text } else { text.rsplit_once(['\n', '\r']).map_or(text, |(lines, _)| lines) };
        let is_comment =
            |line: &str| line.starts_with(['#', '%']) || line.split_ascii_whitespace().next() == Some("c");
        let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty() && !is_comment(line));
        let rows: Vec<_> =
            lines.by_ref().take(100).map(|line| line.split_ascii_whitespace().take(8).collect()).collect();
        Self { row_count: is_whole.then(|| rows.len() + lines.count()), rows }
    }

    /// The second word of a DIMACS header, before which may only be comments such as `c---`.
    fn problem(&self) -> Option<&'a str> {
        match self.rows.iter().find(|row| !row.first().is_some_and(|word| word.starts_with('c')))?[..] {
            ["p", kind, count, ..] if count.bytes().all(|byte| byte.is_ascii_digit()) => Some(kind),
            _ => None,
        }
    }

    /// The rows, if they hold nothing but integers.
    fn integers(&self) -> Option<Vec<Vec<i64>>> {
        self.rows.iter().map(|row| row.iter().map(|word| word.parse().ok()).collect()).collect()
    }

    /// Whether it starts with counts, and goes on as only pairs would: with a sign, or just as counted.
    fn is_pairs(&self) -> bool {
        let numbers = |row: &[&str]| row.iter().map(|word| word.parse().ok()).collect::<Option<Vec<i64>>>();
        let rows: Vec<_> = self.rows.iter().map_while(|row| numbers(row)).collect();
        let Some((counts, body)) = rows.split_first() else { return false };
        let has_sign = body.iter().flatten().any(|&number| number < 0);
        let is_closed = body.first().is_some_and(|row| row.last() == Some(&0));
        let is_in_range = |vars: &i64| body.iter().flatten().all(|number| (1..=*vars).contains(number));
        match &counts[..] {
            [0..=i64::MAX] => !is_closed && body.first().is_none_or(|row| row.len() == 2),
            [vars @ 1..=i64::MAX, 1..=i64::MAX] => {
                !is_closed && (has_sign || is_in_range(vars) && self.fits_count(counts[1], body.len()))
            }
            _ => false,
        }
    }

    fn fits_count(&self, declared: i64, sampled: usize) -> bool {
        self.row_count.map_or(declared as usize > sampled, |count| declared as usize + 1 == count)
    }

    /// Whether, being pairs, it would make no sense as a graph.
    fn is_surely_pairs(&self) -> bool {
        let Some((counts, body)) =
            self.integers().and_then(|rows| Some((rows.first()?.clone(), rows[1..].to_vec())))
        else {
            return false;
        };
        let is_clause = |row: &Vec<i64>| {
            row.len() == 2
                && row.iter().all(|lit| (1..=counts[0].unsigned_abs()).contains(&lit.unsigned_abs()))
        };
        body.len() >= 2
            && body.iter().all(is_clause)
            && body.iter().flatten().any(|&lit| lit < 0)
            && counts.get(1).is_none_or(|&declared| self.fits_count(declared, body.len()))
    }

    /// WCNF without a header, where nothing else tells it from DIMACS.
    fn has_hard_clause(&self) -> bool {
        let are_numbers = |words: &[&str]| words.iter().all(|word| word.parse::<i64>().is_ok());
        self.rows.iter().any(|row| matches!(&row[..], ["h", lits @ .., "0"] if are_numbers(lits)))
    }

    /// DIMACS without its header.
    fn is_clauses_with_signs(&self) -> bool {
        self.integers().is_some_and(|rows| {
            let is_clause = |row: &Vec<i64>| matches!(row[..], [a, b, 0] if a != 0 && b != 0);
            rows.len() >= 2 && rows.iter().all(is_clause) && rows.iter().flatten().any(|&lit| lit < 0)
        })
    }

    /// Whether it has rows of names, and none that ends as a clause does.
    fn is_edge_list(&self) -> bool {
        let is_edge = |row: &Vec<&str>| row.len() >= 2 || row.iter().any(|word| word.contains([',', ';']));
        let closed_count = self.rows.iter().filter(|row| row.last() == Some(&"0")).count();
        let is_dimacs = |row: &Vec<&str>| {
            row.first() == Some(&"p") || row.iter().take(2).any(|word| word.starts_with('-'))
        };
        self.rows.first().is_some_and(is_edge)
            && 2 * closed_count < self.rows.len()
            && !self.rows.iter().any(is_dimacs)
    }

    /// A graph may well have a vertex named `or`, but not as the target of an edge with a word for a weight.
    fn is_mostly_rules(&self) -> bool {
        self.rows.iter().any(|row| {
            matches!(row[..], [_, "or" | "xor" | "<->", name, ..] if name.parse::<f64>().is_err())
                || matches!(row[..], [_, "->", name] if name.starts_with('!'))
                || row.first().is_some_and(|word| word.starts_with("at_most_one("))
        })
    }
}
