//! The start of a soft rule: `prefer:` or `prefer WEIGHT:`.
//!
//! `prefer` is no keyword, and a name may hold a colon. So a line that can be read as a hard rule is one.

use std::borrow::Cow;

use super::lexer::{Lexer, Token};
use crate::{Error, Warning, soft_weight};

const KEYWORD: &str = "prefer";

pub(super) enum Strength {
    /// With a note if it looks like a soft rule.
    Hard(Option<Warning>),
    Soft(u64),
}

/// Moves `lexer`, which is at the start of a line, past the colon of a soft rule. `total` is the sum of the
/// weights so far.
pub(super) fn strength(lexer: &mut Lexer<'_>, total: u64) -> Result<Strength, Error> {
    let (line, mut ahead) = (lexer.line(), lexer.clone());
    let (Token::Name(Cow::Borrowed(name)), start) = ahead.next()? else { return Ok(Strength::Hard(None)) };
    if !name.split(':').next().is_some_and(|word| word.eq_ignore_ascii_case(KEYWORD)) {
        return Ok(Strength::Hard(None));
    }
    if ahead.next().is_ok_and(|(token, _)| token == Token::End || token.is_operator()) {
        let note = || {
            Warning::note(format!("`{name:.40}` was read as a name, so this rule is hard"))
                .with_advice("for a soft rule, write `prefer: RULE`, with a space after the colon")
                .quoting(line, start)
        };
        return Ok(Strength::Hard(name.contains(':').then(note)));
    }
    let rest = line[start + KEYWORD.len()..].trim_start();
    let at = line.len() - rest.len();
    let Some((written, _)) = rest.split_once(':') else {
        let error = lexer.error("a soft rule needs a colon", at);
        return Err(error.with_advice("write `prefer: RULE`, or with a weight `prefer 5: RULE`"));
    };
    let weight = if written.is_empty() { Ok(1) } else { soft_weight::parse(written.trim_end().as_bytes()) };
    let weight = weight.and_then(|weight| soft_weight::within_limit(weight, total));
    lexer.skip_to(at + written.len() + 1);
    weight.map(Strength::Soft).map_err(|error| error.quoting(line, at))
}
