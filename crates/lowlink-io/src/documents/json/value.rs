//! What a JSON value means to a graph: a name, a weight, a list of records.

use std::borrow::Cow;

use super::cursor::Cursor;
use crate::documents::document::{Document, Weight};
use crate::documents::place::Fault;

impl<'a> Cursor<'a> {
    /// A string, or a number as it is written.
    pub(super) fn plain_name(&mut self) -> Result<Cow<'a, str>, Fault> {
        if matches!(self.word(), "null" | "NaN") {
            return Err(self.expected("a name"));
        }
        self.scalar("a name")
    }

    /// NetworkX writes a tuple as a list. Its name is that list without white space.
    pub(super) fn name(&mut self) -> Result<Cow<'a, str>, Fault> {
        if self.peek() != Some(b'[') {
            return self.plain_name();
        }
        let (mut quoted, mut escaped) = (false, false);
        let mut name = self.skip()?.to_owned();
        name.retain(|char| {
            quoted ^= char == '"' && !escaped;
            escaped = char == '\\' && !escaped;
            quoted || !char.is_ascii_whitespace()
        });
        Ok(name.into())
    }

    pub(super) fn truth(self) -> Option<bool> {
        match self.word() {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        }
    }

    /// Offers the value as that of an edge's attribute `key`.
    pub(super) fn offer(
        mut self,
        weight: &mut Weight,
        key: &str,
        document: &mut Document<'_, '_>,
    ) -> Result<(), Fault> {
        if document.options.weights && self.word() != "null" && !matches!(key, "key" | "id") {
            let at = self.at();
            let value = if self.peek() == Some(b'"') { self.scalar("a value")? } else { self.skip()?.into() };
            document.offer(weight, key, &value, at);
        }
        Ok(())
    }

    /// The first item of a list, or the value of an object's first member.
    pub(super) fn first_inside(mut self) -> Option<Self> {
        let is_filled =
            if self.eat(b'[') { self.peek() != Some(b']') } else { self.eat(b'{') && self.key().is_ok() };
        is_filled.then_some(self)
    }

    /// Whether it is a list whose first item is a list or an object.
    pub(super) fn is_list_of_records(&self) -> bool {
        self.peek() == Some(b'[')
            && self.first_inside().is_some_and(|item| matches!(item.peek(), Some(b'[' | b'{')))
    }

    /// Whether it is a list that holds one of these strings.
    pub(super) fn lists_any(mut self, names: &[&str]) -> bool {
        let mut found = false;
        let listed = self
            .list("a list", |item| item.skip().map(|text| found |= names.contains(&text.trim_matches('"'))));
        listed.is_ok() && found
    }

    /// Whether it is sound, and nothing follows it.
    pub(super) fn is_alone(mut self) -> bool {
        self.skip().is_ok() && self.peek().is_none()
    }

    /// Calls `each` at this value and at all that follow it, which it must step over.
    pub(super) fn stream(
        mut self,
        mut each: impl FnMut(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        while self.peek().is_some() {
            each(&mut self)?;
        }
        Ok(())
    }
}
