//! The pieces of a flowchart: ids, shapes, links and texts.

use super::charts::comment_length;
use crate::documents::place::{Fault, brief};

pub(super) struct Scanner<'a> {
    /// The document, up to the end of the chart.
    text: &'a str,
    pub(super) at: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heads {
    One,
    /// At both ends or at neither.
    Both,
    /// `~~~` only places nodes.
    Invisible,
}

pub(super) struct Link<'a> {
    pub(super) id: Option<&'a str>,
    pub(super) heads: Heads,
    pub(super) stroke: Option<&'static str>,
    pub(super) text: Option<&'a str>,
}

/// Each opener before those that it starts with, and what may close it.
const SHAPES: [(&str, &[&str]); 13] = [
    ("(((", &[")))"]),
    ("((", &["))"]),
    ("([", &["])"]),
    ("(-", &["-)", ")"]),
    ("(", &[")"]),
    ("[[", &["]]"]),
    ("[(", &[")]"]),
    ("[/", &["/]", "\\]", "]"]),
    ("[\\", &["/]", "\\]", "]"]),
    ("[", &["]"]),
    ("{{", &["}}"]),
    ("{", &["}"]),
    (">", &["]"]),
];

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn eat(&mut self, mark: &str) -> bool {
        let found = self.rest().starts_with(mark);
        self.at += if found { mark.len() } else { 0 };
        found
    }

    pub(super) fn skip_blanks(&mut self) {
        self.take_while(|char| char.is_whitespace() && !matches!(char, '\n' | '\r'));
    }

    /// Over line ends and comments too.
    pub(super) fn skip_space(&mut self) {
        self.take_while(char::is_whitespace);
        while let Some(length) = comment_length(self.rest()) {
            self.at += length;
            self.take_while(char::is_whitespace);
        }
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|char| !wanted(char)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// The text up to the first of `ends` that is outside quotes, which is stepped over.
    pub(super) fn until(&mut self, ends: &[&str]) -> Result<&'a str, Fault> {
        let start = self.at;
        let text = self.before(|rest| ends.iter().any(|end| rest.starts_with(end.as_bytes())));
        if ends.iter().any(|end| self.eat(end)) {
            return Ok(text);
        }
        Err(Fault::cut_short(start, format!("expected `{}` after this, but the chart ends", ends[0])))
    }

    /// The text up to a place outside quotes that `stops` accepts, or else all the rest.
    pub(super) fn before(&mut self, stops: impl Fn(&[u8]) -> bool) -> &'a str {
        let (rest, mut is_quoted) = (self.rest(), false);
        let end = (0..rest.len()).find(|&at| {
            is_quoted ^= rest.as_bytes()[at] == b'"';
            !is_quoted && stops(&rest.as_bytes()[at..])
        });
        let text = &rest[..end.unwrap_or(rest.len())];
        self.at += text.len();
        text
    }

    /// Empty if no id comes next. As in Mermaid, `a&b` and `a-b` are one id each.
    pub(super) fn id(&mut self) -> &'a str {
        let rest = self.rest();
        let ends = |&(at, char): &(usize, char)| {
            char.is_whitespace()
                || "[](){}<>|;~@\"".contains(char)
                || ["--", "->", "-.", "==", ":::", "%%"].iter().any(|mark| rest[at..].starts_with(mark))
        };
        let id = &rest[..rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at)];
        self.at += id.len();
        id
    }

    /// Steps over what follows an id: a shape, a class and `@{ … }`. Gives the text that they hold.
    pub(super) fn shape(&mut self) -> Result<Option<&'a str>, Fault> {
        let mut text = None;
        loop {
            if self.eat("@{") {
                text = label_in(self.until(&["}"])?).or(text);
            } else if self.eat(":::") {
                self.id();
            } else if let Some((_, closers)) = SHAPES.iter().find(|(opener, _)| self.eat(opener)) {
                text = Some(self.text_in_shape(closers)?);
            } else {
                return Ok(text);
            }
        }
    }

    /// A second opener shows that the first was never closed, and that statements would be lost in its text.
    fn text_in_shape(&mut self, closers: &[&str]) -> Result<&'a str, Fault> {
        let start = self.at;
        let text = self.until(closers)?;
        let mut unquoted = text.split('"').step_by(2);
        if text.contains(['\n', '\r']) && unquoted.any(|part| part.contains(['[', '(', '{'])) {
            return Err(Fault::new(start, format!("expected `{}` after this text", closers[0]))
                .with_advice("close the shape, or put its text in double quotes"));
        }
        Ok(text)
    }

    /// Steps over a link, if one comes next, on this line or a later one.
    pub(super) fn link(&mut self) -> Result<Option<Link<'a>>, Fault> {
        let start = self.at;
        self.skip_space();
        let before_id = self.at;
        let id =
            Some(self.id()).filter(|id| !id.is_empty() && !self.rest().starts_with("@{") && self.eat("@"));
        if id.is_none() {
            self.at = before_id;
        }
        if self.rest().starts_with("~~~") {
            self.take_while(|char| char == '~');
            return Ok(Some(Link { id, heads: Heads::Invisible, stroke: None, text: self.piped_text()? }));
        }
        // At the start of a line, `x` and `o` are ids.
        let is_new_line = self.text[start..self.at].contains(['\n', '\r']);
        let tail = ["<", "x", "o"].into_iter().find(|&tail| (tail == "<" || !is_new_line) && self.eat(tail));
        let (stroke, closer) = match self.rest().as_bytes() {
            [b'-', b'-', ..] => (None, "--"),
            [b'=', b'=', ..] => (Some("thick"), "=="),
            [b'-', b'.', ..] | [b'.', b'.' | b'-', ..] => (Some("dotted"), ".-"),
            _ => {
                self.at = start;
                return Ok(None);
            }
        };
        let (opened, mut text) = (self.at, None);
        let head = match self.shaft(closer) {
            Some(head) => head,
            None => {
                self.at = opened + 2;
                text = Some(self.before(|rest| rest.starts_with(closer.as_bytes())));
                self.shaft(closer).ok_or_else(|| {
                    Fault::new(opened, "this link is not finished")
                        .with_advice("write a link as `-->`, `---`, `-.->`, `==>` or `-- text -->`")
                })?
            }
        };
        let is_paired =
            matches!((tail, head), (Some("<"), ">") | (Some("x"), "x") | (Some("o"), "o") | (_, ""));
        let heads = if is_paired { Heads::Both } else { Heads::One };
        Ok(Some(Link { id, heads, stroke, text: self.piped_text()?.or(text) }))
    }

    /// Steps over the line of a link and gives its head, which may be empty. `None` if it only opens a text.
    fn shaft(&mut self, closer: &str) -> Option<&'static str> {
        let is_whole = if closer == ".-" {
            self.eat("-");
            (!self.take_while(|char| char == '.').is_empty() && self.eat("-")).then_some(true)?
        } else {
            let length = self.take_while(|char| closer.starts_with(char)).len();
            (length >= 2).then_some(length > 2)?
        };
        [">", "x", "o"].into_iter().find(|head| self.eat(head)).or(is_whole.then_some(""))
    }

    fn piped_text(&mut self) -> Result<Option<&'a str>, Fault> {
        self.skip_space();
        self.eat("|").then(|| self.until(&["|"])).transpose()
    }

    pub(super) fn expected(&self, wanted: &str) -> Fault {
        match self.rest().split_whitespace().next() {
            Some(word) => Fault::new(self.at, format!("expected {wanted}, found `{}`", brief(word))),
            None => Fault::cut_short(self.at, format!("expected {wanted}, but the chart ends")),
        }
    }
}

/// The value of `label` in `shape: rect, label: "text"`.
fn label_in(data: &str) -> Option<&str> {
    let mut scanner = Scanner::new(data, 0);
    scanner.until(&["label:"]).ok()?;
    Some(scanner.before(|rest| matches!(rest[0], b',' | b'\n' | b'\r')))
}

/// A text without its quotes, with `<br>` as a space and with entity codes such as `#35;` resolved.
pub(super) fn plain_text(text: &str) -> String {
    let text = text.trim();
    let text = [("\"`", "`\""), ("\"", "\"")]
        .iter()
        .find_map(|(opener, closer)| text.strip_prefix(opener)?.strip_suffix(closer))
        .map_or(text, str::trim);
    let text = ["<br>", "<br/>", "<br />"].iter().fold(text.to_owned(), |text, tag| text.replace(tag, " "));
    let mut pieces = text.split('#');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let resolved = piece.split_once(';').and_then(|(code, rest)| {
            let named = || quick_xml::escape::resolve_xml_entity(code)?.chars().next();
            Some((code.parse().ok().and_then(char::from_u32).or_else(named)?, rest))
        });
        let (char, rest) = resolved.unwrap_or(('#', piece));
        plain.push(char);
        plain.push_str(rest);
    }
    plain
}
