//! The careful reader, which takes a word at a time and can stop between any two.

use lowlink::sat::{Cnf, Formula, Lit, Prefix, Quantifier, Var};

use super::names::NameReader;
use super::plain::Plain;
use super::weighted::Weights;
use super::{Width, words};
use crate::advice::{Term, advice};
use crate::blocks::{Block, Forecast};
use crate::diagnostic::DiagnosticKind;
use crate::scan::decimal;
use crate::{Error, Format, ReadOptions, Warning};

/// What the next word belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Expecting {
    Clauses,
    /// The header, of which this many words have been read.
    Header(usize),
    Prefix(Quantifier),
    /// SATLIB's `%` has ended the formula.
    Nothing,
}

#[derive(Default)]
pub(super) struct Header {
    pub(super) line: u64,
    /// Its words so far.
    pub(super) text: String,
    pub(super) var_count: Option<u64>,
    pub(super) clause_count: Option<u64>,
}

pub(super) struct Reader<'a> {
    pub(super) format: Format,
    width: Width,
    pub(super) options: &'a ReadOptions,
    forecast: Forecast,
    pub(super) expecting: Expecting,
    pub(super) line: u64,
    in_comment: bool,
    line_has_words: bool,
    pub(super) header: Option<Header>,
    pub(super) prefix: Prefix,
    /// In WCNF only.
    pub(super) weights: Option<Weights>,
    /// The literals of the clause that is not closed yet, and the lines of its first and last.
    pub(super) open: Vec<Lit>,
    pub(super) open_lines: [u64; 2],
    /// An empty clause holds a placeholder.
    pub(super) clauses: Vec<[Lit; 2]>,
    pub(super) empty_clauses: Vec<usize>,
    /// Those of three or more literals, and where their placeholders stand.
    pub(super) long_clauses: (Cnf, Vec<usize>),
    pub(super) names: NameReader,
    pub(super) clause_lines: Vec<u64>,
    /// The highest that this reader has seen itself, which covers those that are in no clause.
    pub(super) var_count: usize,
    passed_declared_vars: bool,
    pub(super) warnings: Vec<Warning>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(format: Format, width: Width, options: &'a ReadOptions, forecast: Forecast) -> Self {
        Self {
            format,
            width,
            options,
            forecast,
            expecting: Expecting::Clauses,
            line: 1,
            in_comment: false,
            line_has_words: false,
            header: None,
            prefix: Prefix::new(),
            weights: (format == Format::Wcnf).then(Weights::default),
            open: Vec::new(),
            open_lines: [0; 2],
            clauses: Vec::new(),
            empty_clauses: Vec::new(),
            long_clauses: Default::default(),
            names: NameReader::default(),
            clause_lines: Vec::new(),
            var_count: 0,
            passed_declared_vars: false,
            warnings: Vec::new(),
        }
    }

    /// The highest variable that needs no remark.
    pub(super) fn quiet_var_limit(&self) -> u64 {
        match &self.header {
            None if self.clauses.is_empty() => 0,
            Some(header) if !self.passed_declared_vars && !self.options.ignore_header => {
                header.var_count.unwrap_or(0)
            }
            _ => u64::MAX,
        }
    }

    pub(super) fn merge(&mut self, block: &Block, plain: &Plain) -> Result<(), Error> {
        let fits = self.clauses.len() + plain.clauses.len() <= Formula::MAX_CLAUSES;
        if plain.is_plain && fits && self.expecting == Expecting::Clauses && self.open.is_empty() {
            self.forecast.reserve(&mut self.clauses, plain.clauses.len(), block);
            self.clauses.extend_from_slice(&plain.clauses);
            self.clause_lines.extend(plain.lines.iter().map(|line| block.first_line() + line));
            return Ok(());
        }
        self.forecast.reserve(&mut self.clauses, block.line_starts().len(), block);
        for (index, &start) in block.line_starts().iter().enumerate() {
            self.line = block.first_line() + index as u64;
            for (within, word) in words(block.line(index)) {
                if self.in_comment && self.options.comment_names {
                    self.names.take_word(word);
                    continue;
                } else if self.in_comment {
                    break;
                }
                let at = start as usize + within;
                let warning = self.take_word(word).map_err(|error| block.place(error, at))?;
                self.warnings.extend(warning.map(|warning| block.place(warning, at)));
                self.line_has_words = true;
            }
            if index + 1 < block.line_starts().len() || block.ends_line() {
                self.end_line().map_err(|error| block.place(error, start as usize))?;
            }
        }
        Ok(())
    }

    #[inline]
    fn take_word(&mut self, word: &[u8]) -> Result<Option<Warning>, Error> {
        let (is_first, is_pairs) = (!self.line_has_words, self.format == Format::Pairs);
        let has_begun = self.header.is_some() || !self.clauses.is_empty();
        match (self.expecting, word) {
            (Expecting::Header(1), _) if !is_pairs => self.take_header_word(1, word)?,
            (_, b"c") if is_first => {
                self.in_comment = true;
                self.names.start();
            }
            (_, b"c" | b"\x1a") => self.in_comment = true,
            (_, [b'c' | b'#', ..]) if is_first => self.in_comment = true,
            (_, [b'%', ..]) if is_first && !has_begun => self.in_comment = true,
            (Expecting::Clauses, b"%") => (self.expecting, self.in_comment) = (Expecting::Nothing, true),
            (Expecting::Nothing, b"0") => {}
            (Expecting::Nothing, _) => {
                return Err(Error::new("the formula goes on after the `%` that ends it")
                    .with_advice("remove the `%`; a comment starts with `c`"));
            }
            (Expecting::Header(count), _) => self.take_header_word(count, word)?,
            (Expecting::Clauses, _) if is_pairs && !has_begun => {
                self.header = Some(Header { line: self.line, ..Header::default() });
                self.take_header_word(2, word)?;
            }
            (Expecting::Clauses, b"p") if !is_pairs => self.start_header()?,
            (Expecting::Clauses, _) if self.weights.is_some() => match &mut self.weights {
                Some(weights) if weights.is_next(self.clauses.len()) => weights.take(word)?,
                _ => return self.take_number(word),
            },
            (Expecting::Clauses, b"a") if !is_pairs => self.start_prefix(Quantifier::ForAll)?,
            (Expecting::Clauses, b"e") if !is_pairs => self.start_prefix(Quantifier::Exists)?,
            (Expecting::Prefix(_), b"a" | b"e") => {
                return Err(Error::new("the list of variables before this quantifier has no closing 0")
                    .with_advice("end each list with a zero"));
            }
            _ => return self.take_number(word),
        }
        Ok(None)
    }

    fn start_header(&mut self) -> Result<(), Error> {
        if let Some(first) = &self.header {
            return Err(Error::new(format!("this is a second header; the first is on line {}", first.line))
                .with_advice("keep one formula to a file"));
        }
        if !self.clauses.is_empty()
            || !self.open.is_empty()
            || !self.prefix.is_empty()
            || self.has_lone_weight()
        {
            return Err(Error::new("the header comes too late").with_advice("move it above the formula"));
        }
        self.header = Some(Header { line: self.line, text: "p".into(), ..Header::default() });
        self.expecting = Expecting::Header(1);
        Ok(())
    }

    pub(super) fn has_lone_weight(&self) -> bool {
        self.open.is_empty()
            && self.weights.as_ref().is_some_and(|weights| weights.is_pending(self.clauses.len()))
    }

    /// `count` words of `p cnf VARIABLES CLAUSES` or `p wcnf VARIABLES CLAUSES [TOP]` come before this one.
    fn take_header_word(&mut self, count: usize, word: &[u8]) -> Result<(), Error> {
        let is_digits = word.iter().all(u8::is_ascii_digit);
        let number = decimal(word).unwrap_or(u64::MAX);
        let malformed = self.malformed_header();
        let header = self.header.get_or_insert_default();
        match count {
            1 if word.eq_ignore_ascii_case(b"cnf") => {
                self.weights.iter_mut().for_each(|weights| weights.are_implied = true);
            }
            1 if word.eq_ignore_ascii_case(b"wcnf") && self.weights.is_some() => {}
            4 if self.weights.is_some() => {
                self.weights.iter_mut().try_for_each(|weights| weights.take_top(word))?
            }
            2 if is_digits && number > Var::MAX_COUNT as u64 && !self.options.ignore_header => {
                return Err(Error::new(format!(
                    "the header declares more than {} variables",
                    Var::MAX_COUNT
                ))
                .with_advice(advice!["correct it, or pass ", Term::IgnoreHeader]));
            }
            2 if is_digits => header.var_count = Some(number),
            3 if is_digits => header.clause_count = Some(number),
            _ => return Err(malformed),
        }
        header.text = format!("{} {}", header.text, shown(word)).trim_start().to_owned();
        // Clauses may follow on the same line.
        let has_top = self.weights.as_ref().is_some_and(|weights| !weights.are_implied);
        let is_over = count == 3 + usize::from(has_top) && self.format != Format::Pairs;
        self.expecting = if is_over { Expecting::Clauses } else { Expecting::Header(count + 1) };
        Ok(())
    }

    fn malformed_header(&self) -> Error {
        let form = match self.format {
            Format::Pairs => "`VARIABLES` or `VARIABLES CLAUSES`",
            Format::Wcnf => "`p wcnf VARIABLES CLAUSES TOP`",
            _ => "`p cnf VARIABLES CLAUSES`",
        };
        Error::new("this header cannot be read").with_advice(format!("write it as {form}"))
    }

    fn start_prefix(&mut self, quantifier: Quantifier) -> Result<(), Error> {
        if !self.clauses.is_empty() || !self.open.is_empty() {
            return Err(
                Error::new("a quantifier comes after a clause").with_advice("move it above the clauses")
            );
        }
        (self.expecting, self.format) = (Expecting::Prefix(quantifier), Format::Qdimacs);
        Ok(())
    }

    #[inline]
    fn take_number(&mut self, word: &[u8]) -> Result<Option<Warning>, Error> {
        let Some(lit) = literal(word, self.format)? else {
            if self.expecting == Expecting::Clauses {
                self.close_clause()?;
            }
            self.expecting = Expecting::Clauses;
            return Ok(None);
        };
        if let Expecting::Prefix(quantifier) = self.expecting {
            self.quantify(quantifier, lit)?;
        } else {
            self.open_lines = [if self.open.is_empty() { self.line } else { self.open_lines[0] }, self.line];
            self.open.push(lit);
        }
        let number = lit.var().index() + 1;
        self.var_count = self.var_count.max(number);
        if self.header.is_none() || number as u64 <= self.quiet_var_limit() {
            return Ok(None);
        }
        let cause =
            format!("variable {number} is above the {} that the header declares", self.quiet_var_limit());
        self.passed_declared_vars = true;
        Ok(Some(Warning::new(cause).with_advice(advice!["correct the header, or pass ", Term::IgnoreHeader])))
    }

    fn quantify(&mut self, quantifier: Quantifier, lit: Lit) -> Result<(), Error> {
        if !lit.is_positive() {
            return Err(Error::new("a quantifier takes variables, not negative literals")
                .with_advice("end the list of variables with 0"));
        }
        self.prefix.push(quantifier, lit.var()).map_err(|_| {
            Error::new(format!("variable {lit} is quantified twice")).with_advice("keep one of the two")
        })
    }

    pub(super) fn end_line(&mut self) -> Result<(), Error> {
        (self.in_comment, self.line_has_words) = (false, false);
        self.names.end_line();
        match (self.format, self.expecting) {
            (Format::Pairs, Expecting::Header(_)) | (Format::Wcnf, Expecting::Header(4)) => {
                self.expecting = Expecting::Clauses
            }
            (_, Expecting::Header(_)) if self.options.ignore_header => self.expecting = Expecting::Clauses,
            (_, Expecting::Header(_)) => return Err(self.malformed_header()),
            (Format::Pairs, _) if self.open.len() == 1 => {
                return Err(Error::new("this line has one literal, not two").with_advice(
                    "write a unit clause as its literal twice, and check that the file is whole",
                ));
            }
            (Format::Pairs, _) if !self.open.is_empty() => self.close_clause()?,
            _ => {}
        }
        Ok(())
    }

    #[inline]
    pub(super) fn close_clause(&mut self) -> Result<(), Error> {
        if self.clauses.len() == Formula::MAX_CLAUSES {
            return Err(Error::new(format!("there are more than {} clauses", Formula::MAX_CLAUSES)));
        }
        let is_bare_start = self.header.is_none() && self.clauses.is_empty() && self.weights.is_none();
        if is_bare_start && self.open.len() > 2 && self.open_lines[0] < self.open_lines[1] {
            let cause =
                format!("line {} is neither a header nor a clause with a closing 0", self.open_lines[0]);
            return Err(Error::new(cause).with_advice("if it holds the counts, start it with `p cnf`"));
        }
        let pair = match self.open[..] {
            [] => {
                self.empty_clauses.push(self.clauses.len());
                self.open_lines = [self.line; 2];
                [Var::new(0).into(); 2]
            }
            [a] => [a, a],
            [a, b] => [a, b],
            [first, ..] if self.width == Width::Any && self.format != Format::Pairs => {
                self.long_clauses.0.add_clause(&self.open);
                self.long_clauses.1.push(self.clauses.len());
                [first, !first]
            }
            _ => self.narrowed()?,
        };
        self.clauses.push(pair);
        self.clause_lines.extend(self.options.places.then_some(self.open_lines[0]));
        self.open.clear();
        Ok(())
    }

    /// The two literals that a longer clause comes down to.
    fn narrowed(&mut self) -> Result<[Lit; 2], Error> {
        let first = self.open[0];
        self.open.sort_unstable();
        self.open.dedup();
        match (&self.open[..], self.open.windows(2).find(|pair| pair[0] == !pair[1])) {
            (&[a], _) => Ok([a, a]),
            (&[a, b], _) => Ok(if a == first { [a, b] } else { [b, a] }),
            (_, Some(tautology)) => Ok([tautology[0], tautology[1]]),
            (lits, None) => {
                let (number, [start, end]) = (self.clauses.len() + 1, self.open_lines);
                let solver = match self.format {
                    Format::Dimacs => advice![
                        Term::Simplify,
                        " finds what the short clauses force; to decide any formula use a general solver, such as Kissat or CaDiCaL"
                    ],
                    _ => advice![
                        "lowlink solves 2-SAT; for longer clauses use a general solver, such as Kissat or CaDiCaL"
                    ],
                };
                let (from, advice) = if start == end {
                    (String::new(), solver)
                } else {
                    (
                        format!(", from line {start},"),
                        advice!["check that each clause has its closing 0. ", solver],
                    )
                };
                let cause =
                    format!("clause {number}{from} has {} literals, and at most two are allowed", lits.len());
                Err(Error::new(cause).with_kind(DiagnosticKind::Unsupported).with_advice(advice))
            }
        }
    }
}

/// `None` for the zero that closes a clause.
#[inline]
fn literal(word: &[u8], format: Format) -> Result<Option<Lit>, Error> {
    let digits = word.strip_prefix(b"-").or_else(|| word.strip_prefix(b"+")).unwrap_or(word);
    match decimal(digits) {
        Some(0) if format == Format::Pairs => Err(Error::new("0 is not a literal: variables count from 1")
            .with_advice(advice![
                "if zeros close the clauses, pass ",
                Term::Format(Format::Dimacs),
                "; if this is a graph, use ",
                Term::FindComponents
            ])),
        Some(0) if digits == word => Ok(None),
        Some(number @ 1..) if number <= Var::MAX_COUNT as u64 => {
            Ok(Some(Var::new(number as u32 - 1).lit(word[0] != b'-')))
        }
        Some(1..) | None if !digits.is_empty() && digits.iter().all(u8::is_ascii_digit) => {
            Err(Error::new(format!("variable {} is above the limit of {}", shown(digits), Var::MAX_COUNT))
                .with_kind(DiagnosticKind::Limit)
                .with_advice("number the variables from 1, without large gaps"))
        }
        _ if word == b"h" && format != Format::Pairs => {
            let error = Error::new("expected a literal, found `h`");
            Err(match format {
                Format::Wcnf => error.with_advice("end the clause before it with 0"),
                _ => {
                    error.with_advice(advice!["if it marks a hard clause, pass ", Term::Format(Format::Wcnf)])
                }
            })
        }
        _ => Err(Error::new(format!("expected a literal, found `{}`", shown(word))).with_advice(advice![
            "a clause is integers, as in `1 -2 0`; for named variables pass ",
            Term::Format(Format::Rules)
        ])),
    }
}

fn shown(word: &[u8]) -> String {
    format!("{:.40}", String::from_utf8_lossy(word))
}
