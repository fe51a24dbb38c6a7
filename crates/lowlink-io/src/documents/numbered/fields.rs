//! Lines of fields separated by blanks.

use crate::Decimal;
use crate::documents::place::{Fault, line_end};
use crate::scan::{decimal, next_stop};

/// A place in a text. Only [`next_line`](Self::next_line) leaves the current line.
#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    text: &'a [u8],
    /// At a field, at the end of a line or at the end of the text.
    at: usize,
}

impl<'a> Fields<'a> {
    pub(super) fn new(text: &'a [u8], at: usize) -> Self {
        let mut fields = Self { text, at };
        fields.move_to(at);
        fields
    }

    pub(super) fn at(&self) -> usize {
        self.at
    }

    #[inline]
    pub(super) fn is_done(&self) -> bool {
        self.at == self.text.len()
    }

    /// The first byte of the next field on this line.
    #[inline]
    pub(super) fn peek(&self) -> Option<u8> {
        self.text.get(self.at).copied().filter(|byte| !matches!(byte, b'\n' | b'\r'))
    }

    pub(super) fn next_line_start(&self) -> usize {
        let end = line_end(self.text, self.at);
        match self.text[end..] {
            [] => end,
            [b'\r', b'\n', ..] => end + 2,
            _ => end + 1,
        }
    }

    pub(super) fn next_line(&mut self) {
        self.move_to(self.next_line_start());
    }

    /// Goes to the next line that is neither blank nor starts with one of the `marks`.
    pub(super) fn skip_comments(&mut self, marks: &[u8]) {
        while !self.is_done() && self.peek().is_none_or(|first| marks.contains(&first)) {
            self.next_line();
        }
    }

    /// Empty at the end of the line.
    #[inline]
    pub(super) fn word(&mut self) -> &'a [u8] {
        let rest = &self.text[self.at..];
        let length = rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len());
        self.move_to(self.at + length);
        &rest[..length]
    }

    /// A whole number that is not negative. One too large to hold reads as the largest.
    pub(super) fn count(&mut self, wanted: &str) -> Result<u64, Fault> {
        let before = *self;
        match self.word() {
            digits @ [_, ..] if digits.iter().all(u8::is_ascii_digit) => {
                Ok(decimal(digits).unwrap_or(u64::MAX))
            }
            _ => Err(before.expected(wanted)),
        }
    }

    /// The id of a vertex named from 1 to `vertices`.
    #[inline(always)]
    pub(super) fn vertex(&mut self, vertices: u32) -> Result<u32, Fault> {
        let at = self.at;
        let number = match self.short_number(at) {
            Some(number) => number,
            None => self.count("the number of a vertex")?,
        };
        match number.wrapping_sub(1) {
            id if id < u64::from(vertices) => Ok(id as u32),
            _ => Err(out_of_range(at, vertices)),
        }
    }

    /// A field that must be there, but is read only if it is `wanted`.
    #[inline(always)]
    pub(super) fn weight(&mut self, wanted: bool) -> Result<Decimal, Fault> {
        let at = self.at;
        let is_negative = self.text.get(at) == Some(&b'-');
        if let Some(magnitude) = self.short_number(at + usize::from(is_negative)) {
            return Ok(Decimal::integer(magnitude as i64 * (1 - 2 * i64::from(is_negative))));
        }
        match self.word() {
            [] => Err(self.expected("a value")),
            word if wanted => {
                Decimal::parse(word, false).map_err(|error| Fault::from_error(at, error.into()))
            }
            _ => Ok(Decimal::ONE),
        }
    }

    /// Steps over the rest of a field if that is one to eight digits from `at`. No branch depends on how
    /// many, since the processor could not foresee it.
    #[inline(always)]
    fn short_number(&mut self, at: usize) -> Option<u64> {
        let window: &[u8; 9] = self.text.get(at..)?.first_chunk()?;
        let length = next_stop(&window[..8], 0, b' ' + 1, b' ');
        if length == 0 || !window[length].is_ascii_whitespace() {
            return None;
        }
        let zeros = u64::from_le_bytes([b'0'; 8]);
        let padded = ((u64::from_le_bytes(*window.first_chunk()?) ^ zeros) << (64 - 8 * length)) ^ zeros;
        let number = decimal(&padded.to_le_bytes())?;
        self.move_to(at + length);
        Some(number)
    }

    #[inline]
    pub(super) fn expect_line_end(&self) -> Result<(), Fault> {
        if self.peek().is_none() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    #[cold]
    pub(super) fn expected(mut self, wanted: &str) -> Fault {
        let at = self.at;
        match self.word() {
            [] if self.is_done() => Fault::cut_short(at, format!("expected {wanted}, but the file ends")),
            [] => Fault::new(at, format!("expected {wanted}, but the line ends")),
            word => {
                let word = String::from_utf8_lossy(&word[..word.len().min(60)]);
                Fault::new(at, format!("expected {wanted}, found `{word}`"))
            }
        }
    }

    #[inline]
    fn move_to(&mut self, mut at: usize) {
        while let Some(b' ' | b'\t' | b'\x0C') = self.text.get(at) {
            at += 1;
        }
        self.at = at;
    }
}

#[cold]
fn out_of_range(at: usize, vertices: u32) -> Fault {
    Fault::new(at, format!("this vertex is not between 1 and the declared {vertices}"))
        .with_advice("vertices are numbered from 1; correct the line or the header")
}
