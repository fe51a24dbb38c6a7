//! The `rules` format: a constraint a line, on named variables.
//!
//! ```
//! use lowlink_io::{ReadOptions, Source, read_formula};
//!
//! let source = Source::from_bytes("storage.rules", "postgres or sqlite\nnot postgres\n");
//! let file = read_formula(source, &ReadOptions::default())?;
//! let chosen = file.formula().solve().unwrap().lits().find(|lit| lit.is_positive()).unwrap();
//! assert_eq!(file.var_name(chosen.var()), Some("sqlite"));
//! # Ok::<(), lowlink_io::Error>(())
//! ```

mod lexer;
mod parser;
mod soft;

use std::borrow::Cow;
use std::io::Read;

use self::lexer::{Lexer, Token};
use self::parser::Rules;
use crate::source::Input;
use crate::{Error, Format, FormulaFile, ReadOptions, Warning};

/// A name as a rule must spell it: bare if it can be, otherwise in double quotes. O(its length).
pub fn quote(name: &str) -> Cow<'_, str> {
    match Lexer::new(name).next() {
        Ok((Token::Name(Cow::Borrowed(bare)), _)) if bare.len() == name.len() => name.into(),
        _ => format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")).into(),
    }
}

/// Reads a list such as `tls, !sqlite, "read only"` into names, each with whether it is to be true.
/// Commas or spaces separate them, and `!`, `not` or `-` negates one. O(the length of the list).
///
/// # Errors
///
/// If it holds anything else.
pub fn parse_literals(list: &str) -> Result<Vec<(String, bool)>, Error> {
    let mut lexer = Lexer::new(list).without_comments();
    let mut literals = Vec::new();
    let mut negations = 0_usize;
    loop {
        match lexer.next()? {
            (Token::Name(name), _) => {
                literals.push((name.into_owned(), std::mem::take(&mut negations).is_multiple_of(2)));
            }
            (Token::Not | Token::Minus, _) => negations += 1,
            (Token::Comma, _) if negations == 0 => {}
            (Token::End, _) if negations == 0 => return Ok(literals),
            (_, offset) => return Err(lexer.error("expected a variable", offset)),
        }
    }
}

/// Whether a text that is not DIMACS or pairs, and begins with `head`, looks like rules: after any lone
/// names comes a line that starts as only a rule does.
pub(crate) fn detect(head: &[u8]) -> bool {
    for line in lines(&String::from_utf8_lossy(head)) {
        let mut lexer = Lexer::new(line);
        if matches!(soft::strength(&mut lexer.clone(), 0), Ok(soft::Strength::Soft(_))) {
            return true;
        }
        let [first, second] = [(); 2].map(|()| lexer.next().ok().map(|(token, _)| token));
        match (first, second) {
            (Some(Token::End), _) | (Some(Token::Name(_)), Some(Token::End)) => {}
            (Some(Token::Name(_)), Some(token)) => return token == Token::Open || token.is_operator(),
            (first, _) => return matches!(first, Some(Token::Not | Token::Open)),
        }
    }
    false
}

/// Fills in the lines, the names and the texts of the rules, whatever the options ask for.
pub(crate) fn read(input: &mut Input, _options: &ReadOptions) -> Result<FormulaFile, Error> {
    let mut text = String::new();
    input.read_to_string(&mut text)?;
    let mut rules = Rules::default();
    let (mut clause_lines, mut preference_lines, mut rule_texts) = (Vec::new(), Vec::new(), Vec::new());
    for (line, number) in lines(&text).zip(1..) {
        if number % (1 << 14) == 0 {
            lowlink::internal::checkpoint();
        }
        if let Some(rule) = rules.add(line, number).map_err(|error| error.at_line(number))? {
            clause_lines.resize(rules.formula.clause_count(), number);
            preference_lines.resize(rules.preferences.len(), number);
            rule_texts.push((number, rule.to_owned()));
        }
    }
    if rule_texts.is_empty() {
        rules.warnings.push(Warning::new("there are no rules, so nothing can conflict"));
    }
    rules.formula.ensure_vars(rules.names.len());
    let preferences = Some(rules.preferences).filter(|preferences| !preferences.is_empty());
    let var_names = rules.names.into_iter().map(|name| name.into_owned()).collect();
    let file = FormulaFile::new(rules.formula, Format::Rules);
    Ok(FormulaFile {
        var_names,
        clause_lines,
        preferences,
        preference_lines,
        rule_texts,
        warnings: rules.warnings,
        ..file
    })
}

/// Lines end in LF, CR LF or CR.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r'))
}
