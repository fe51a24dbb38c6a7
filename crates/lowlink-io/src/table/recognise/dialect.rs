//! Which separator a table uses.

use memchr::{memchr, memchr_iter};

use super::header::TITLE_ROWS;
use crate::advice::{Term, advice};
use crate::columns::is_header;
use crate::table::row::{Dialect, is_white};
use crate::table::sample::{Row, is_number, rows};
use crate::{Format, ReadOptions, Warning};

/// A dialect, and a warning if another would have done as well.
type Choice = (Dialect, Option<Warning>);

/// The sample as one separator splits it.
struct Candidate<'a> {
    separator: u8,
    text: &'a [u8],
    rows: Vec<Row>,
    split_count: usize,
}

/// `expects_separator` says that the file's name promises one.
pub(super) fn choose(text: &[u8], expects_separator: bool, options: &ReadOptions) -> Choice {
    if options.format == Some(Format::Edges) {
        return (Dialect::Blanks, None);
    }
    let present = b"\t,;|".iter().filter(|&&separator| memchr(separator, text).is_some());
    let mut candidates: Vec<_> = present.map(|&separator| Candidate::new(separator, text)).collect();
    let headed =
        candidates.iter().filter_map(|candidate| Some((candidate.header_start(options)?, candidate)));
    if let Some((_, candidate)) = headed.min_by_key(|&(start, _)| start) {
        return (candidate.dialect(), None);
    }
    // If a quote breaks the very first row, that is to be reported, and not read as part of a name.
    let is_broken =
        candidates.iter().any(|candidate| candidate.separator == b',' && candidate.rows.is_empty());
    // Some slack, for a title that holds another separator.
    let most = candidates.iter().map(|candidate| candidate.split_count).max().unwrap_or(0);
    candidates.retain(|candidate| candidate.split_count > 0 && 3 * candidate.split_count >= 2 * most);
    candidates.sort_by_key(Candidate::is_punctuation);

    let forced = options.format == Some(Format::Csv);
    match &candidates[..] {
        [] if forced || expects_separator && is_broken => (Dialect::Separator(b','), None),
        [] => (Dialect::Blanks, None),
        [best, others @ ..] => match best {
            _ if forced || expects_separator => best.against(others),
            Candidate { separator: b'\t', .. } => (best.tabs_against_blanks(options), None),
            _ => best.against_blanks().unwrap_or_else(|| best.against(others)),
        },
    }
}

/// Excel's `sep=;`.
pub(super) fn declared(line: &[u8]) -> Option<u8> {
    let (word, rest) = line.strip_prefix(b"\"").unwrap_or(line).split_at_checked(4)?;
    let (&separator, rest) = rest.split_first()?;
    let is_alone = rest.trim_ascii().iter().all(|&byte| byte == separator || byte == b'"');
    let is_usable = separator == b'\t' || separator.is_ascii_punctuation() && separator != b'"';
    (word.eq_ignore_ascii_case(b"sep=") && is_usable && is_alone).then_some(separator)
}

impl<'a> Candidate<'a> {
    fn new(separator: u8, text: &'a [u8]) -> Self {
        let rows = rows(text, 0, Dialect::Separator(separator));
        Self { separator, text, split_count: rows.iter().filter(|row| row.is_split).count(), rows }
    }

    fn dialect(&self) -> Dialect {
        Dialect::Separator(self.separator)
    }

    fn header_start(&self, options: &ReadOptions) -> Option<usize> {
        let is_named = |row: &Row| is_header(&row.cells, options.columns.as_ref());
        self.rows.iter().take(TITLE_ROWS).find(|row| is_named(row)).map(|row| row.start)
    }

    fn split_lines(&self) -> impl Iterator<Item = &[u8]> {
        self.rows.iter().filter(|row| row.is_split).map(|row| self.text[row.start..row.end].trim_ascii())
    }

    /// Whether the bytes before and after every separator pass `test`.
    fn always_between(&self, test: impl Fn(u8, u8) -> bool) -> bool {
        self.split_lines().all(|line| {
            let neighbour = |at: usize| line.get(at).copied().unwrap_or(b' ');
            memchr_iter(self.separator, line).all(|at| test(neighbour(at.wrapping_sub(1)), neighbour(at + 1)))
        })
    }

    /// Whether it may well be part of the cells, as in `0,5` and `Paris, France`, or only pads them.
    fn is_punctuation(&self) -> bool {
        match self.separator {
            b',' => self.always_between(|a, b| b == b' ' || a.is_ascii_digit() && b.is_ascii_digit()),
            b'\t' => self.always_between(|a, _| b",;|\t".contains(&a)),
            _ => false,
        }
    }

    fn against(&self, others: &[Self]) -> Choice {
        let is_rival = |other: &&Self| other.split_count >= self.split_count && !other.is_punctuation();
        let warning = others.iter().find(is_rival).filter(|_| self.separator != b'\t').map(|rival| {
            let (chosen, other) = (self.dialect().name(), rival.dialect().name());
            Warning::new(format!(
                "every row has both a {chosen} and a {other}; the {chosen} separates the cells"
            ))
            .with_advice(format!(
                "if the {other} should, make the first line `sep={}`",
                rival.separator as char
            ))
        });
        (self.dialect(), warning)
    }

    /// The rows that only white space would split.
    fn spaced_count(&self) -> usize {
        self.rows.iter().filter(|row| !row.is_split && row.cell(0).bytes().any(is_white)).count()
    }

    fn tabs_against_blanks(&self, options: &ReadOptions) -> Dialect {
        let split_rows = || self.rows.iter().filter(|row| row.is_split);
        let names_hold_spaces =
            split_rows().any(|row| row.cell(0).contains(' ') || row.cell(1).contains(' '));
        let starts_with_numbers = |line| words(line).take(2).filter(|word| is_number(word)).count() == 2;
        if self.spaced_count() >= self.split_count
            || names_hold_spaces && self.split_lines().all(starts_with_numbers)
        {
            Dialect::Blanks
        } else if names_hold_spaces || options.columns.is_some() {
            self.dialect()
        } else {
            Dialect::TabsOrBlanks
        }
    }

    /// `None` if white space is no rival to the separator.
    fn against_blanks(&self) -> Option<Choice> {
        let spaced_count = self.spaced_count();
        if spaced_count > 2 * self.split_count {
            return Some((Dialect::Blanks, None));
        }
        if self.split_lines().any(|line| words(line).count() < 2) {
            return None;
        }
        let separator = char::from(self.separator);
        let follows_names = |line| {
            let first: Vec<_> = words(line).take(3).collect();
            matches!(first[..], [a, b, c] if !a.contains(separator) && !b.contains(separator)
                && (is_number(c) || c.starts_with(['{', '#']) || is_number(a) && is_number(b)))
        };
        let cuts_brackets = |row: &Row| {
            row.cell(0).matches(['(', '[', '{', '<']).count()
                > row.cell(0).matches([')', ']', '}', '>']).count()
        };
        let is_quoted = |line: &[u8]| line.starts_with(b"\"");
        if self.split_lines().all(follows_names) {
            return Some((Dialect::Blanks, None));
        }
        let padded = self.always_between(|a, b| is_white(a) || is_white(b));
        if self.split_lines().all(is_quoted) || padded && spaced_count < self.split_count {
            return None;
        }
        let rows_after_title = self.rows.iter().skip_while(|row| !row.is_split);
        let some_lack_it = rows_after_title.clone().any(|row| !row.is_split && row.cell(0).contains(' '));
        let two_words_each = self.split_lines().all(|line| words(line).count() == 2);
        if rows_after_title.filter(|row| row.is_split).all(cuts_brackets)
            || two_words_each && (some_lack_it || spaced_count >= self.split_count)
        {
            return Some((Dialect::Blanks, None));
        }
        if !two_words_each && !some_lack_it {
            return None;
        }
        let name = self.dialect().name();
        let warning = Warning::new(format!(
            "both the {name} and white space could separate the names; the {name} does"
        ))
        .with_advice(advice![
            "say which with ",
            Term::Format(Format::Csv),
            " or ",
            Term::Format(Format::Edges)
        ]);
        Some((self.dialect(), Some(warning)))
    }
}

fn words(line: &[u8]) -> impl Iterator<Item = &str> {
    std::str::from_utf8(line).unwrap_or_default().split_ascii_whitespace()
}
