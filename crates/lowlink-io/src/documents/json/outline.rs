//! The members of an object, from which its shape is told.

use std::borrow::Cow;

use super::cursor::Cursor;
use crate::documents::place::Fault;

#[derive(Clone)]
pub(super) struct Member<'a> {
    pub(super) key: Cow<'a, str>,
    /// The place of the key.
    pub(super) at: usize,
    pub(super) value: Cursor<'a>,
}

pub(super) struct Outline<'a> {
    pub(super) at: usize,
    pub(super) members: Vec<Member<'a>>,
}

impl<'a> Outline<'a> {
    /// Steps over an object or a list, checking it. A list has no members.
    pub(super) fn survey(cursor: &mut Cursor<'a>) -> Result<Self, Fault> {
        let mut outline = Self { at: cursor.at(), members: Vec::new() };
        match cursor.peek() {
            Some(b'[') => drop(cursor.skip()?),
            _ => outline.refill(cursor, "an object or a list")?,
        }
        Ok(outline)
    }

    /// Of a value that was checked. It has no members unless it is an object.
    pub(super) fn of(mut value: Cursor<'a>) -> Self {
        let empty = Self { at: value.at(), members: Vec::new() };
        (value.peek() == Some(b'{')).then(|| Self::survey(&mut value).ok()).flatten().unwrap_or(empty)
    }

    /// Steps over another object, and becomes its outline.
    pub(super) fn refill(&mut self, cursor: &mut Cursor<'a>, wanted: &str) -> Result<(), Fault> {
        self.at = cursor.at();
        self.members.clear();
        cursor.object(wanted, |cursor, key, at| {
            self.members.push(Member { key, at, value: *cursor });
            cursor.skip().map(drop)
        })
    }

    pub(super) fn get(&self, key: &str) -> Option<Cursor<'a>> {
        self.members.iter().rfind(|member| member.key == key).map(|member| member.value)
    }

    /// The outline of a member that is an object.
    pub(super) fn inner(&self, key: &str) -> Option<Self> {
        self.get(key).filter(|value| value.peek() == Some(b'{')).map(Self::of)
    }

    /// Whether there is a value at `path`: keys separated by `/`, with `*` for the first member or item.
    pub(super) fn has(&self, path: &str) -> bool {
        let mut keys = path.split('/');
        let start = match keys.next() {
            Some("*") => self.members.first().map(|member| member.value),
            key => key.and_then(|key| self.get(key)),
        };
        let step =
            |value: Cursor<'a>, key| if key == "*" { value.first_inside() } else { Self::of(value).get(key) };
        start.and_then(|start| keys.try_fold(start, step)).is_some()
    }

    pub(super) fn has_only_lists_of_names(&self) -> bool {
        self.members
            .iter()
            .all(|member| member.value.peek() == Some(b'[') && !member.value.is_list_of_records())
    }
}
