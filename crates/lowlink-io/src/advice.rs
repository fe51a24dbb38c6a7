//! What to do about a fault, in a form that each front end can put in its own words.

use std::fmt;

use crate::format::Format;

/// Joins texts and [`Term`]s: `advice!["say which with ", Term::Header, " or ", Term::NoHeader]`.
macro_rules! advice {
    ($($part:expr),+ $(,)?) => {
        $crate::advice::Advice::default()$(.then($part))+
    };
}
pub(crate) use advice;

/// An option or an operation that advice mentions. It prints as the `lowlink` command spells it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Term {
    /// The first row is a header.
    Header,
    /// The first row is an edge.
    NoHeader,
    /// A formula is read whatever counts its header declares.
    IgnoreHeader,
    /// The option that names the format.
    AnyFormat,
    /// This format.
    Format(Format),
    /// The option that names the encoding.
    AnyEncoding,
    /// This encoding.
    Encoding(String),
    /// The option that chooses columns.
    AnyColumns,
    /// The same, with the way that it counts positions.
    AnyPositions,
    /// The columns of these names: source, target and perhaps weight.
    Columns(Vec<String>),
    /// The columns at these positions, from 1.
    Positions(Vec<usize>),
    /// Turning every edge round.
    Reverse,
    /// Solving a formula.
    Solve,
    /// Finding the components of a graph.
    FindComponents,
    /// Writing a cycle baseline.
    WriteBaseline,
    /// Simplifying a formula with clauses of any length.
    Simplify,
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Header => f.write_str("--header"),
            Self::NoHeader => f.write_str("--no-header"),
            Self::IgnoreHeader => f.write_str("--ignore-header"),
            Self::AnyFormat => f.write_str("--format"),
            Self::Format(format) => write!(f, "--format {format}"),
            Self::AnyEncoding => f.write_str("--encoding"),
            Self::Encoding(name) => write!(f, "--encoding {name}"),
            Self::AnyColumns => f.write_str("--columns"),
            Self::AnyPositions => f.write_str("--columns positions from 1"),
            Self::Columns(names) => write!(f, "--columns {}", shell_word(&names.join(","))),
            Self::Positions(positions) => {
                let positions: Vec<_> = positions.iter().map(usize::to_string).collect();
                write!(f, "--columns {}", positions.join(","))
            }
            Self::Reverse => f.write_str("--reverse"),
            Self::Solve => f.write_str("`lowlink sat`"),
            Self::Simplify => f.write_str("`lowlink simplify`"),
            Self::FindComponents => f.write_str("`lowlink scc`"),
            Self::WriteBaseline => f.write_str("`lowlink cycles --write-baseline FILE GRAPH`"),
        }
    }
}

/// Names come from the file, and advice is there to be pasted.
fn shell_word(text: &str) -> String {
    if text.chars().all(|c| c.is_alphanumeric() || ",._-:/".contains(c)) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// A sentence with [`Term`]s in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Advice {
    /// The sentence as the command spells it.
    text: String,
    /// Each term, with where its spelling starts and ends in `text`.
    terms: Vec<(Term, usize, usize)>,
}

impl Advice {
    /// The sentence as the `lowlink` command spells it. O(1).
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The terms that it mentions, in order. O(1) each.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.terms.iter().map(|(term, ..)| term)
    }

    /// The sentence with each term as `spell` gives it. Linear in its length.
    ///
    /// ```
    /// use lowlink_io::{ReadOptions, Source, Term, read_formula};
    ///
    /// let short = Source::from_bytes("short", "p cnf 2 2\n1 2 0\n");
    /// let error = read_formula(short, &ReadOptions::default()).unwrap_err();
    /// let text = error.structured_advice().unwrap().spell(|term| match term {
    ///     Term::IgnoreHeader => "the box \"Lenient\"".into(),
    ///     other => other.to_string(),
    /// });
    /// assert!(text.ends_with("the box \"Lenient\" reads it anyway"));
    /// ```
    pub fn spell(&self, mut spell: impl FnMut(&Term) -> String) -> String {
        let (mut text, mut done) = (String::new(), 0);
        for (term, start, end) in &self.terms {
            text += &self.text[done..*start];
            text += &spell(term);
            done = *end;
        }
        text + &self.text[done..]
    }

    pub(crate) fn then(mut self, more: impl Into<Self>) -> Self {
        let (more, shift) = (more.into(), self.text.len());
        self.text += &more.text;
        self.terms
            .extend(more.terms.into_iter().map(|(term, start, end)| (term, start + shift, end + shift)));
        self
    }
}

impl From<String> for Advice {
    fn from(text: String) -> Self {
        Self { text, terms: Vec::new() }
    }
}

impl From<&str> for Advice {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<Term> for Advice {
    fn from(term: Term) -> Self {
        let text = term.to_string();
        Self { terms: vec![(term, 0, text.len())], text }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_terms_are_spelled_anew() {
        let advice = advice!["`--header` is a name; pass ", advice![Term::Header, " or "], Term::NoHeader];
        assert_eq!(advice.as_str(), "`--header` is a name; pass --header or --no-header");
        assert_eq!(advice.spell(|term| format!("{term:?}")), "`--header` is a name; pass Header or NoHeader");
    }

    #[test]
    fn names_are_quoted_for_the_shell() {
        let term = Term::Columns(vec!["it's".into(), "$(x)".into()]);
        assert_eq!(term.to_string(), r"--columns 'it'\''s,$(x)'");
    }
}
