//! Stepping through JSON. Unlike a tree of values, this keeps every place and every digit, and lets the
//! `NaN` that Python writes pass in attributes that we do not use.

use std::borrow::Cow;

use memchr::memchr2;

use crate::documents::place::{Fault, brief};

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    text: &'a str,
    /// Never at white space.
    at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut cursor = Self { text, at: 0 };
        cursor.advance(0);
        cursor
    }

    pub(super) fn at(&self) -> usize {
        self.at
    }

    pub(super) fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    /// Steps over `mark` if it comes next.
    pub(super) fn eat(&mut self, mark: u8) -> bool {
        let found = self.peek() == Some(mark);
        if found {
            self.advance(1);
        }
        found
    }

    pub(super) fn expected(&self, wanted: &str) -> Fault {
        let found = match self.text[self.at..].chars().next() {
            None => return Fault::cut_short(self.at, format!("expected {wanted}, but the file ends")),
            Some('"') => "a string".to_owned(),
            Some('[') => "a list".to_owned(),
            Some('{') => "an object".to_owned(),
            Some(char) if self.word().is_empty() => format!("`{char}`"),
            Some(_) => format!("`{}`", brief(self.word())),
        };
        Fault::new(self.at, format!("expected {wanted}, found {found}"))
    }

    /// Calls `each` at every item of a list, which it must step over.
    pub(super) fn list(
        &mut self,
        wanted: &str,
        each: impl FnMut(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        self.sequence(*b"[]", wanted, each)
    }

    /// Calls `each` with every key of an object and the key's place, at its value, which it must step over.
    pub(super) fn object(
        &mut self,
        wanted: &str,
        mut each: impl FnMut(&mut Self, Cow<'a, str>, usize) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        self.sequence(*b"{}", wanted, |cursor| {
            let at = cursor.at;
            let key = cursor.key()?;
            each(cursor, key, at)
        })
    }

    /// A string's content, or the text of a number or a constant.
    pub(super) fn scalar(&mut self, wanted: &str) -> Result<Cow<'a, str>, Fault> {
        if self.peek() == Some(b'"') {
            return self.string();
        }
        let word = self.word();
        if !matches!(word, "true" | "false" | "null") && word.parse::<f64>().is_err() {
            return Err(self.expected(wanted));
        }
        self.advance(word.len());
        Ok(word.into())
    }

    /// Steps over a value, checking it, and gives its text.
    pub(super) fn skip(&mut self) -> Result<&'a str, Fault> {
        let start = self.at;
        let mut closers = Vec::new();
        loop {
            if let Some(opener @ (b'[' | b'{')) = self.peek() {
                Fault::check_depth(closers.len(), self.at)?;
                let closer = if opener == b'[' { b']' } else { b'}' };
                self.advance(1);
                if !self.eat(closer) {
                    closers.push(closer);
                    if closer == b'}' {
                        self.key()?;
                    }
                    continue;
                }
            } else {
                self.scalar("a value")?;
            }
            loop {
                let Some(&closer) = closers.last() else { return Ok(self.text[start..self.at].trim_end()) };
                if self.has_more(closer)? {
                    if closer == b'}' {
                        self.key()?;
                    }
                    break;
                }
                closers.pop();
            }
        }
    }

    /// Reads `"key":`.
    pub(super) fn key(&mut self) -> Result<Cow<'a, str>, Fault> {
        if self.peek() != Some(b'"') {
            return Err(self.expected("a key in double quotes"));
        }
        let key = self.string()?;
        if self.eat(b':') { Ok(key) } else { Err(self.expected("`:`")) }
    }

    /// The number or constant that comes next, if one does.
    pub(super) fn word(&self) -> &'a str {
        let is_part = |byte: &&u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.');
        &self.text[self.at..self.at + self.rest().iter().take_while(is_part).count()]
    }

    fn sequence(
        &mut self,
        [opener, closer]: [u8; 2],
        wanted: &str,
        mut each: impl FnMut(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        if !self.eat(opener) {
            return Err(self.expected(wanted));
        }
        let mut more = !self.eat(closer);
        while more {
            each(self)?;
            more = self.has_more(closer)?;
        }
        Ok(())
    }

    fn has_more(&mut self, closer: u8) -> Result<bool, Fault> {
        let more = self.eat(b',');
        if more || self.eat(closer) {
            Ok(more)
        } else {
            Err(self.expected(&format!("`,` or `{}`", closer as char)))
        }
    }

    fn string(&mut self) -> Result<Cow<'a, str>, Fault> {
        let rest = self.rest();
        let mut close = 1;
        let mut escaped = false;
        loop {
            let found = rest.get(close..).and_then(|rest| memchr2(b'"', b'\\', rest));
            close += found.ok_or_else(|| Fault::cut_short(self.at, "this string is never closed"))?;
            if rest[close] == b'"' {
                break;
            }
            escaped = true;
            close += 2;
        }
        let quoted = &self.text[self.at..=self.at + close];
        let content = if escaped || quoted.bytes().any(|byte| byte < b' ') {
            let content = serde_json::from_str::<String>(quoted);
            content
                .map_err(|_| Fault::new(self.at, "this string holds a bad escape or a control character"))?
                .into()
        } else {
            quoted[1..close].into()
        };
        self.advance(close + 1);
        Ok(content)
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn advance(&mut self, count: usize) {
        self.at = self.text.len() - self.rest()[count..].trim_ascii_start().len();
    }
}
