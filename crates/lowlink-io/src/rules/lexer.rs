//! One line of rules into tokens.

use std::borrow::Cow;

use crate::diagnostic::DiagnosticKind;
use crate::{Error, MAX_NAME_BYTES};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Name(Cow<'a, str>),
    Not,
    And,
    Or,
    Xor,
    Implies,
    Equivalent,
    Open,
    Close,
    Comma,
    /// No rule has one, but those who know DIMACS try it for "not".
    Minus,
    /// The end of the line, or a comment.
    End,
}

impl Token<'_> {
    pub(super) fn is_operator(&self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Xor | Self::Implies | Self::Equivalent)
    }
}

/// A symbol comes before those that it starts with.
const SYMBOLS: &[(&str, Token<'static>)] = &[
    ("->", Token::Implies),
    ("=>", Token::Implies),
    ("→", Token::Implies),
    ("<->", Token::Equivalent),
    ("<=>", Token::Equivalent),
    ("↔", Token::Equivalent),
    ("!", Token::Not),
    ("¬", Token::Not),
    ("&&", Token::And),
    ("&", Token::And),
    ("∧", Token::And),
    ("||", Token::Or),
    ("|", Token::Or),
    ("∨", Token::Or),
    ("(", Token::Open),
    (")", Token::Close),
    (",", Token::Comma),
    ("-", Token::Minus),
];

const KEYWORDS: &[(&str, Token<'static>)] =
    &[("not", Token::Not), ("and", Token::And), ("or", Token::Or), ("xor", Token::Xor)];

const USE_QUOTES: &str = "if it is part of a name, put the name in double quotes";

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    line: &'a str,
    offset: usize,
    has_comments: bool,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(line: &'a str) -> Self {
        Self { line, offset: 0, has_comments: true }
    }

    pub(super) fn without_comments(self) -> Self {
        Self { has_comments: false, ..self }
    }

    pub(super) fn line(&self) -> &'a str {
        self.line
    }

    pub(super) fn skip_to(&mut self, offset: usize) {
        self.offset = offset;
    }

    /// The text from `start` to the end of the last token.
    pub(super) fn text_from(&self, start: usize) -> &'a str {
        &self.line[start..self.offset]
    }

    pub(super) fn error(&self, cause: impl Into<String>, offset: usize) -> Error {
        Error::new(cause).quoting(self.line, offset)
    }

    /// The next token, with the byte at which it starts.
    pub(super) fn next(&mut self) -> Result<(Token<'a>, usize), Error> {
        let rest = self.line[self.offset..].trim_start_matches(is_space);
        let start = self.line.len() - rest.len();
        let (token, length) = match rest.chars().next() {
            None => (Token::End, 0),
            Some('#') if self.has_comments => (Token::End, 0),
            Some(quote @ ('"' | '“')) => self.quoted_name(start, quote)?,
            Some(first) if first != '-' && is_name_part(first) => self.word(start)?,
            Some(first) => match SYMBOLS.iter().find(|(symbol, _)| rest.starts_with(symbol)) {
                Some((symbol, token)) => (token.clone(), symbol.len()),
                None => {
                    let advice = format!("the operators are or, and, xor, not, !, -> and <->; {USE_QUOTES}");
                    return Err(self.error(format!("unexpected `{first}`"), start).with_advice(advice));
                }
            },
        };
        if matches!(&token, Token::Name(name) if name.len() > MAX_NAME_BYTES) {
            return Err(self
                .error(format!("a name is longer than {MAX_NAME_BYTES} bytes"), start)
                .with_kind(DiagnosticKind::Limit));
        }
        self.offset = start + length;
        Ok((token, start))
    }

    fn word(&self, start: usize) -> Result<(Token<'a>, usize), Error> {
        let rest = &self.line[start..];
        // A final hyphen belongs to an arrow.
        let word = rest[..rest.find(|c| !is_name_part(c)).unwrap_or(rest.len())].trim_end_matches('-');
        if rest[word.len()..].starts_with('#') {
            let error =
                self.error("this `#` could belong to the name or start a comment", start + word.len());
            return Err(error.with_advice("put the name in double quotes, or a space before the comment"));
        }
        if ["true", "false"].iter().any(|constant| word.eq_ignore_ascii_case(constant)) {
            let advice = "to fix a value, write `name` or `not name` on a line of its own";
            return Err(self.error(format!("rules have no constant `{word}`"), start).with_advice(advice));
        }
        let keyword = KEYWORDS.iter().find(|(keyword, _)| word.eq_ignore_ascii_case(keyword));
        Ok((keyword.map_or(Token::Name(word.into()), |(_, token)| token.clone()), word.len()))
    }

    /// A backslash escapes a quote or a backslash, and is otherwise itself.
    fn quoted_name(&self, start: usize, opening: char) -> Result<(Token<'a>, usize), Error> {
        let closing = if opening == '"' { '"' } else { '”' };
        let mut name = String::new();
        let mut characters = self.line[start..].char_indices().skip(1).peekable();
        while let Some((offset, character)) = characters.next() {
            if character == closing && name.is_empty() {
                return Err(self.error("a name is empty", start));
            } else if character == closing {
                return Ok((Token::Name(name.into()), offset + closing.len_utf8()));
            }
            let escaped = characters.next_if(|&(_, next)| character == '\\' && matches!(next, '"' | '\\'));
            name.push(escaped.map_or(character, |(_, next)| next));
        }
        Err(self.error("this quote is never closed", start).with_advice("close it on the same line"))
    }
}

/// Copying from a web page or joining files leaves invisible characters, which must not make a new name.
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

fn is_name_part(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_alphanumeric() || "_-./:+@".contains(character);
    }
    // Dashes, quotes, arrows and mathematical signs are more likely meant as operators.
    let is_sign = matches!(character, '¬' | '\u{2010}'..='\u{201f}' | '\u{2190}'..='\u{22ff}' | '⟵'..='⟿');
    !(is_sign || is_space(character) || character.is_control())
}
