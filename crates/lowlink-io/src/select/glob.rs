//! Matching a name against a glob, in time proportional to the product of their lengths.
//!
//! The usual crates take `**` only as a whole part of a path, and refuse or misread names such as
//! `[id].js`. Here every text is a glob, and brackets and braces also match themselves.

use std::mem::swap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Glob(Vec<Token>);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Token {
    Text(String),
    /// One character other than `/`, which is within one of the ranges unless `negated`.
    Class {
        negated: bool,
        ranges: Vec<(char, char)>,
    },
    /// `*`.
    WithinPart,
    /// `**`.
    Anything,
    /// `**/` at the start of a part, which also stands for no part at all.
    Parts,
    Either(Vec<Glob>),
}

impl Glob {
    pub(super) fn new(text: &str) -> Self {
        let (mut tokens, mut rest) = (Vec::new(), text);
        while !rest.is_empty() {
            let starts_part = rest.len() == text.len() || text[..text.len() - rest.len()].ends_with('/');
            let (token, length) = Token::first(rest, starts_part);
            match (tokens.last_mut(), token) {
                (Some(Token::Text(before)), Token::Text(more)) => before.push_str(&more),
                (_, token) => tokens.push(token),
            }
            rest = &rest[length..];
        }
        Self(tokens)
    }

    /// Whether it matches nothing but its own text.
    pub(super) fn is_plain(&self) -> bool {
        self.0.iter().all(|token| matches!(token, Token::Text(_)))
    }

    pub(super) fn matches(&self, name: &str) -> bool {
        let is_ruled_out = matches!(self.0.first(), Some(Token::Text(text)) if !name.starts_with(text))
            || matches!(self.0.last(), Some(Token::Text(text)) if !name.ends_with(text));
        !is_ruled_out && self.ends(name, vec![0]).last() == Some(&name.len())
    }

    /// Where in `name` a match can end, given where it can start. Both are ascending.
    fn ends(&self, name: &str, mut positions: Vec<usize>) -> Vec<usize> {
        let mut next = Vec::new();
        for token in &self.0 {
            token.advance(name, &positions, &mut next);
            swap(&mut positions, &mut next);
            next.clear();
        }
        positions
    }
}

impl Token {
    /// The token that `text` starts with, and its length.
    fn first(text: &str, starts_part: bool) -> (Self, usize) {
        let enclosed = |open, close| Some(text.strip_prefix(open)?.split_once(close)?.0);
        let or_itself = |mut choices: Vec<Glob>, inner: &str| {
            choices.push(Glob(vec![Self::Text(text[..inner.len() + 2].into())]));
            (Self::Either(choices), inner.len() + 2)
        };
        if starts_part && text.starts_with("**/") {
            (Self::Parts, 3)
        } else if text.starts_with("**") {
            (Self::Anything, 2)
        } else if text.starts_with('*') {
            (Self::WithinPart, 1)
        } else if text.starts_with('?') {
            (Self::Class { negated: true, ranges: Vec::new() }, 1)
        } else if let Some(inner) = enclosed('[', ']').filter(|inner| !inner.is_empty()) {
            or_itself(vec![Glob(vec![Self::class(inner)])], inner)
        } else if let Some(inner) = enclosed('{', '}').filter(|inner| inner.contains(',')) {
            // The choices hold no `}`, so they nest no deeper.
            or_itself(inner.split(',').map(Glob::new).collect(), inner)
        } else {
            let length = text.chars().next().map_or(0, char::len_utf8);
            (Self::Text(text[..length].into()), length)
        }
    }

    fn class(inner: &str) -> Self {
        let listed = inner.strip_prefix(['!', '^']);
        let characters: Vec<_> = listed.unwrap_or(inner).chars().collect();
        let (mut ranges, mut rest) = (Vec::new(), &characters[..]);
        loop {
            let range;
            (range, rest) = match rest {
                [low, '-', high, rest @ ..] => ((*low, *high), rest),
                [one, rest @ ..] => ((*one, *one), rest),
                [] => return Self::Class { negated: listed.is_some(), ranges },
            };
            ranges.push(range);
        }
    }

    /// Fills `ends`, which is empty, as [`Glob::ends`] does.
    fn advance(&self, name: &str, starts: &[usize], ends: &mut Vec<usize>) {
        let Some(&first) = starts.first() else { return };
        let boundaries = |from: usize, to: usize| (from..=to).filter(|&at| name.is_char_boundary(at));
        match self {
            Self::Text(text) => {
                ends.extend(
                    starts.iter().filter(|&&at| name[at..].starts_with(text)).map(|at| at + text.len()),
                );
            }
            Self::Class { negated, ranges } => ends.extend(starts.iter().filter_map(|&at| {
                let next = name[at..].chars().next().filter(|&next| next != '/')?;
                let is_listed = ranges.iter().any(|&(low, high)| (low..=high).contains(&next));
                (is_listed != *negated).then_some(at + next.len_utf8())
            })),
            Self::WithinPart => {
                for &at in starts {
                    if ends.last().is_none_or(|&covered| covered < at) {
                        ends.extend(boundaries(
                            at,
                            name[at..].find('/').map_or(name.len(), |slash| at + slash),
                        ));
                    }
                }
            }
            Self::Anything => ends.extend(boundaries(first, name.len())),
            Self::Parts => {
                ends.extend(starts);
                ends.extend(name[first..].match_indices('/').map(|(slash, _)| first + slash + 1));
            }
            Self::Either(choices) => {
                ends.extend(choices.iter().flat_map(|choice| choice.ends(name, starts.to_vec())));
            }
        }
        if matches!(self, Self::Parts | Self::Either(_)) {
            ends.sort_unstable();
            ends.dedup();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Glob;

    #[test]
    fn each_wildcard_matches_what_it_should() {
        for (glob, matching, others) in [
            ("ui/*", "ui/a.js ui/ ui/é", "ui ui/a/b.js gui/a.js"),
            ("ui/**", "ui/a.js ui/a/b.js", "ui ui.js"),
            ("**/test/**", "test/a a/b/test/c/d", "contest/a a/test"),
            ("a/**/b", "a/b a/x/y/b", "ab a/xb"),
            ("**.test.js", "a.test.js a/b.test.js", "a.test.jsx"),
            ("com.*.A*", "com.x.y.Abs", "com.Abs"),
            ("?.[c-eh]", "é.c x.h", "/.c xy.c x.f"),
            ("[!a]", "b", "a /"),
            ("app/[id]/*", "app/[id]/page.js", "app/id/page.js"),
            ("{ui,db/*}/*.{js,ts}", "ui/a.ts db/x/a.js", "db/a.js ui/a.py"),
            ("[{a}*", "[{a}b", "ab"),
        ] {
            assert!(matching.split(' ').all(|name| Glob::new(glob).matches(name)), "{glob}");
            assert!(!others.split(' ').any(|name| Glob::new(glob).matches(name)), "{glob}");
        }
    }

    fn by_backtracking(glob: &[u8], name: &[u8], starts_part: bool) -> bool {
        let after = |rest, skipped: usize, starts_part| by_backtracking(rest, &name[skipped..], starts_part);
        let mut skips = 0..=name.len();
        match glob {
            [] => name.is_empty(),
            [b'*', b'*', b'/', rest @ ..] if starts_part => {
                skips.any(|n| (n == 0 || name[n - 1] == b'/') && after(rest, n, true))
            }
            [b'*', b'*', rest @ ..] => skips.any(|n| after(rest, n, false)),
            [b'*', rest @ ..] => skips.any(|n| !name[..n].contains(&b'/') && after(rest, n, false)),
            [b'?', rest @ ..] => name.first().is_some_and(|&next| next != b'/') && after(rest, 1, false),
            [next, rest @ ..] => name.first() == Some(next) && after(rest, 1, *next == b'/'),
        }
    }

    #[test]
    fn matching_agrees_with_backtracking() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut text = |letters: &[u8]| -> String {
            (0..rng.usize(..7)).map(|_| char::from(letters[rng.usize(..letters.len())])).collect()
        };
        for _ in 0..20_000 {
            let (glob, name) = (text(b"ab/***?"), text(b"ab/"));
            let wanted = by_backtracking(glob.as_bytes(), name.as_bytes(), true);
            assert_eq!(Glob::new(&glob).matches(&name), wanted, "{glob} {name}");
        }
        assert!(!Glob::new(&("*a".repeat(50) + "b*")).matches(&"a".repeat(1000)));
    }
}
