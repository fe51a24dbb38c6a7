//! Bytes into valid UTF-8. ASCII and UTF-8 are checked where they land, without a copy.

use std::io::{self, BufRead, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use super::compression::is_workbook;
use super::encoding;
use super::lookahead::Lookahead;
use crate::advice::{Term, advice};
use crate::{Error, Format, ReadOptions, Warning};

/// How much text an encoding is judged by.
const SAMPLE_BYTES: usize = 64 << 10;

/// How much of the ASCII before the first other byte is kept, to judge and quote the word that holds it.
const CONTEXT_BYTES: usize = 24;

/// Its `read` needs room for at least four bytes. It gives the good bytes before a fault, then an error.
pub(super) struct Decoder {
    bytes: Lookahead,
    state: State,
    /// `None` for a binary format.
    pub(super) encoding: Option<&'static Encoding>,
    /// What was guessed.
    pub(super) warning: Option<Warning>,
}

enum State {
    /// All so far was ASCII, which every code page agrees on, so the choice can wait.
    Undecided {
        declared: Option<&'static Encoding>,
        context: Vec<u8>,
    },
    Utf8,
    Other(encoding_rs::Decoder),
    Binary,
    /// The good bytes before a fault have been given.
    Malformed(&'static Encoding),
    Ended,
}

impl State {
    fn encoding(&self) -> Option<&'static Encoding> {
        match self {
            Self::Binary => None,
            Self::Other(decoder) => Some(decoder.encoding()),
            _ => Some(UTF_8),
        }
    }

    fn decoding(encoding: &'static Encoding) -> Self {
        if encoding == UTF_8 { Self::Utf8 } else { Self::Other(encoding.new_decoder_without_bom_handling()) }
    }
}

impl Decoder {
    /// A byte-order mark counts first, then the caller's word, then the content.
    pub(super) fn new(mut bytes: Lookahead, options: &ReadOptions) -> Result<Self, Error> {
        let given = options.encoding.as_deref().map(encoding::named).transpose()?;
        let head = bytes.peek(SAMPLE_BYTES)?;
        let state = if options.format == Some(Format::Parquet)
            || head.starts_with(b"PAR1") && head.contains(&0)
            || is_workbook(head)
        {
            State::Binary
        } else if let Some((encoding, mark_length)) = encoding::marked(head)? {
            bytes.consume(mark_length);
            State::decoding(encoding)
        } else if let Some(encoding) = given.or_else(|| encoding::unmarked_utf16(head)) {
            State::decoding(encoding)
        } else {
            State::Undecided { declared: encoding::declared(head), context: Vec::new() }
        };
        Ok(Self { bytes, encoding: state.encoding(), state, warning: None })
    }

    /// Whether the bytes so far have passed through as they were, but for a byte-order mark.
    pub(super) fn is_verbatim(&self) -> bool {
        matches!(self.state, State::Undecided { .. } | State::Utf8)
    }

    /// Called with the first byte that is not ASCII next to be read.
    fn decide(&mut self, declared: Option<&'static Encoding>, context: &[u8]) -> io::Result<()> {
        let sample = [context, self.bytes.peek(SAMPLE_BYTES)?].concat();
        let chosen = if encoding::is_meant_as_utf8(&sample) { Some(UTF_8) } else { declared };
        self.state = State::decoding(chosen.unwrap_or_else(|| {
            let guessed = encoding::guess(&sample);
            self.warning = Some(guess_warning(guessed, &sample));
            guessed
        }));
        self.encoding = self.state.encoding();
        Ok(())
    }

    /// `None` if it has nothing to give yet.
    fn read_utf8(&mut self, buffer: &mut [u8]) -> io::Result<Option<usize>> {
        let count = self.bytes.read(buffer)?;
        let Err(fault) = simdutf8::compat::from_utf8(&buffer[..count]) else { return Ok(Some(count)) };
        let good = fault.valid_up_to();
        self.bytes.unread(&buffer[good..count]);
        // A character that the read cut in two is whole the next time, unless the input ends there.
        if fault.error_len().is_some() || self.bytes.peek(4)?.len() == count - good {
            self.state = State::Malformed(UTF_8);
        }
        Ok((good > 0).then_some(good))
    }
}

impl Read for Decoder {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let given = match &mut self.state {
                State::Undecided { declared, context } => {
                    let count = self.bytes.read(buffer)?;
                    let read = &buffer[..count];
                    let good = if read.is_ascii() { count } else { Encoding::ascii_valid_up_to(read) };
                    context.extend_from_slice(&read[good.saturating_sub(CONTEXT_BYTES)..good]);
                    context.drain(..context.len().saturating_sub(CONTEXT_BYTES));
                    if good == count {
                        return Ok(count);
                    }
                    self.bytes.unread(&read[good..]);
                    let (declared, context) = (*declared, std::mem::take(context));
                    self.decide(declared, &context)?;
                    (good > 0).then_some(good)
                }
                State::Utf8 => self.read_utf8(buffer)?,
                State::Other(decoder) => {
                    let bytes = self.bytes.fill_buf()?;
                    let is_last = bytes.is_empty();
                    let (result, read, written) =
                        decoder.decode_to_utf8_without_replacement(bytes, buffer, is_last);
                    self.bytes.consume(read);
                    match result {
                        DecoderResult::Malformed(..) => self.state = State::Malformed(decoder.encoding()),
                        DecoderResult::InputEmpty if is_last => self.state = State::Ended,
                        _ => {}
                    }
                    (written > 0).then_some(written)
                }
                State::Binary => Some(self.bytes.read(buffer)?),
                State::Malformed(encoding) => return Err(malformed(encoding).into()),
                State::Ended => Some(0),
            };
            if let Some(count) = given {
                return Ok(count);
            }
        }
    }
}

fn guess_warning(guessed: &'static Encoding, sample: &[u8]) -> Warning {
    let name = guessed.name().to_ascii_lowercase();
    let text = guessed.decode_without_bom_handling(sample).0;
    let mut words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let word: String = words.find(|word| !word.is_ascii()).unwrap_or_default().chars().take(40).collect();
    Warning::new(format!("the text is not UTF-8, so it is read as {name}, which gives `{word}`"))
        .with_advice(advice!["confirm that with ", Term::Encoding(name), ", or name another encoding"])
}

fn malformed(encoding: &'static Encoding) -> Error {
    Error::new(format!("the bytes here are not valid {}", encoding.name())).with_advice(advice![
        "if the whole file is in another encoding, name it with ",
        Term::AnyEncoding,
        "; otherwise mend this line"
    ])
}
