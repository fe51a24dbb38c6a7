//! One rule into clauses. Parentheses do not nest, so nothing here recurses.
//!
//! ```text
//! line    = [ "prefer" [ weight ] ":" ] rule
//! rule    = side | side "->" side | side "<->" side | side "xor" side | function "(" literals ")"
//! side    = series | { "not" } "(" series ")"
//! series  = literal { "or" literal } | literal { "and" literal }
//! literal = { "not" } name
//! ```

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};
use lowlink::sat::{Formula, Lit, Preferences, Var};

use super::lexer::{Lexer, Token};
use super::soft::{Strength, strength};
use crate::diagnostic::DiagnosticKind;
use crate::{Error, Warning};

/// `a or b -> c and d` takes a clause for each pair of sides, so one line could otherwise fill the memory.
const MAX_PAIRS_A_NAME: usize = 50;

const MAX_WARNINGS: usize = 10;

const TOO_WIDE: &str = "this rule needs a clause of three or more literals, which rules cannot hold";

const WIDTH_ADVICE: &str =
    "only at_most_one(...) can choose among three; `lowlink simplify` takes longer clauses in DIMACS";

/// The rules read so far. Variables are numbered in the order of their first mention.
#[derive(Default)]
pub(super) struct Rules<'a> {
    pub formula: Formula,
    pub preferences: Preferences,
    pub names: Vec<Cow<'a, str>>,
    pub warnings: Vec<Warning>,
    lits: HashMap<Cow<'a, str>, Lit>,
}

impl<'a> Rules<'a> {
    /// Adds the rule on a line, and gives its text without the comment; `None` if there is no rule.
    pub(super) fn add(&mut self, line: &'a str, number: u64) -> Result<Option<&'a str>, Error> {
        let mut lexer = Lexer::new(line);
        let (first, start) = lexer.clone().next()?;
        if first == Token::End {
            return Ok(None);
        }
        let end = match strength(&mut lexer, self.preferences.total_weight())? {
            Strength::Hard(note) => {
                let note = note.filter(|_| self.warnings.len() < MAX_WARNINGS);
                self.warnings.extend(note.map(|note| note.at_line(number)));
                self.parse(lexer, number)?
            }
            Strength::Soft(weight) => {
                let hard = std::mem::take(&mut self.formula);
                let end = self.parse(lexer, number)?;
                self.preferences.add_all(weight, &std::mem::replace(&mut self.formula, hard));
                end
            }
        };
        Ok(Some(line[start..end].trim_end()))
    }

    /// Adds the rest of the line to the formula, and gives the byte at which the rule ends.
    fn parse(&mut self, mut lexer: Lexer<'a>, number: u64) -> Result<usize, Error> {
        let (token, offset) = lexer.next()?;
        let mut parser = Parser { rules: self, lexer, token, offset, number };
        parser.rule()?;
        Ok(parser.offset)
    }

    fn lit(&mut self, name: Cow<'a, str>) -> Lit {
        *self.lits.entry(name).or_insert_with_key(|name| {
            self.names.push(name.clone());
            Var::new(self.names.len() as u32 - 1).into()
        })
    }
}

/// A literal, with the byte at which it starts.
type Mention = (Lit, usize);

/// Literals that are all true, or of which one is.
#[derive(Clone)]
struct Side {
    mentions: Vec<Mention>,
    is_and: bool,
}

impl Side {
    fn negated(&self) -> Self {
        Self { mentions: self.mentions.iter().map(|&(lit, at)| (!lit, at)).collect(), is_and: !self.is_and }
    }

    fn clauses(&self) -> std::slice::Chunks<'_, Mention> {
        self.mentions.chunks(if self.is_and { 1 } else { self.mentions.len() })
    }
}

struct Parser<'r, 'a> {
    rules: &'r mut Rules<'a>,
    lexer: Lexer<'a>,
    /// The next token to be used, and where it starts.
    token: Token<'a>,
    offset: usize,
    number: u64,
}

impl<'a> Parser<'_, 'a> {
    fn advance(&mut self) -> Result<Token<'a>, Error> {
        let token;
        (token, self.offset) = self.lexer.next()?;
        Ok(std::mem::replace(&mut self.token, token))
    }

    fn accept(&mut self, token: &Token<'_>) -> Result<bool, Error> {
        Ok(self.token == *token && self.advance().map(|_| true)?)
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.token {
            Token::End => "the end of the line".to_owned(),
            _ => format!("`{:.40}`", self.lexer.text_from(self.offset)),
        };
        let error = self.lexer.error(format!("expected {what}, but found {found}"), self.offset);
        match self.token {
            Token::Name(_) => error.with_advice(
                "join names with or, and, xor, -> or <->; a name with spaces goes in double quotes",
            ),
            Token::Minus => error.with_advice("negate with `!` or `not`"),
            Token::Open => error.with_advice("parentheses can only go round one whole side of a rule"),
            _ => error,
        }
    }

    fn rule(&mut self) -> Result<(), Error> {
        if let Token::Name(function) = self.token.clone()
            && matches!(self.lexer.clone().next(), Ok((Token::Open, _)))
        {
            return self.function(&function);
        }
        let left = self.side()?;
        if !matches!(self.token, Token::Implies | Token::Equivalent | Token::Xor) {
            self.end()?;
            return left.clauses().try_for_each(|clause| self.add_clause(clause.iter()));
        }
        let operator = self.advance()?;
        let right = self.side()?;
        if operator == Token::Xor && self.token == Token::Xor {
            return Err(self.too_wide(self.offset));
        }
        self.end()?;
        let right = if operator == Token::Xor { right.negated() } else { right };
        self.add_either(&left.negated(), &right)?;
        if operator != Token::Implies {
            self.add_either(&left, &right.negated())?;
        }
        Ok(())
    }

    fn end(&self) -> Result<(), Error> {
        match self.token {
            Token::End => Ok(()),
            ref token if token.is_operator() => Err(self
                .lexer
                .error(
                    format!("this `{}` starts a second rule", self.lexer.text_from(self.offset)),
                    self.offset,
                )
                .with_advice("write each rule on a line of its own")),
            _ => Err(self.expected("an operator or the end of the line")),
        }
    }

    fn side(&mut self) -> Result<Side, Error> {
        let start = self.offset;
        let negated = self.negations()?;
        if !self.accept(&Token::Open)? {
            let first = (self.name(negated)?, start);
            return self.series(first);
        }
        let first = self.literal()?;
        let side = self.series(first)?;
        if !self.accept(&Token::Close)? {
            return Err(self.expected("`and`, `or` or `)`"));
        }
        if matches!(self.token, Token::And | Token::Or) {
            let error = self.lexer.error("parentheses can only go round one whole side of a rule", start);
            return Err(error.with_advice("write each clause on a line of its own"));
        }
        Ok(if negated { side.negated() } else { side })
    }

    fn series(&mut self, first: Mention) -> Result<Side, Error> {
        let mut side = Side { mentions: vec![first], is_and: self.token == Token::And };
        while self.accept(if side.is_and { &Token::And } else { &Token::Or })? {
            side.mentions.push(self.literal()?);
        }
        if matches!(self.token, Token::And | Token::Or) {
            let error = self.lexer.error("`and` and `or` are mixed on one side of a rule", self.offset);
            return Err(error.with_advice("write each clause on a line of its own"));
        }
        Ok(side)
    }

    fn literal(&mut self) -> Result<Mention, Error> {
        let start = self.offset;
        let negated = self.negations()?;
        Ok((self.name(negated)?, start))
    }

    fn negations(&mut self) -> Result<bool, Error> {
        let mut negated = false;
        while self.accept(&Token::Not)? {
            negated = !negated;
        }
        Ok(negated)
    }

    fn name(&mut self, negated: bool) -> Result<Lit, Error> {
        let Token::Name(name) = self.token.clone() else { return Err(self.expected("a name")) };
        self.advance()?;
        Ok(self.rules.lit(name).var().lit(!negated))
    }

    fn function(&mut self, function: &str) -> Result<(), Error> {
        let (at_least, at_most) = match &*function.to_ascii_lowercase() {
            "at_most_one" => (false, true),
            "at_least_one" => (true, false),
            "exactly_one" => (true, true),
            _ => {
                let error = self.lexer.error(format!("there is no function `{function:.40}`"), self.offset);
                return Err(error.with_advice("there are at_most_one, at_least_one and exactly_one"));
            }
        };
        self.advance()?;
        self.advance()?;
        let mut mentions = vec![self.literal()?];
        while self.accept(&Token::Comma)? && self.token != Token::Close {
            mentions.push(self.literal()?);
        }
        if !self.accept(&Token::Close)? {
            return Err(self.expected("`,` or `)`"));
        }
        self.end()?;
        if at_least {
            self.add_clause(mentions.iter())?;
        }
        if at_most {
            self.warn_of_repeat(&mentions);
            self.rules.formula.add_at_most_one(mentions.iter().map(|mention| mention.0));
        }
        Ok(())
    }

    fn warn_of_repeat(&mut self, mentions: &[Mention]) {
        let mut seen = HashSet::new();
        if self.rules.warnings.len() < MAX_WARNINGS
            && let Some(&(_, offset)) = mentions.iter().find(|mention| !seen.insert(mention.0))
        {
            let warning = Warning::new("this name is in the list already, and counts once");
            self.rules.warnings.push(warning.at_line(self.number).quoting(self.lexer.line(), offset));
        }
    }

    /// Adds "`left` or `right`".
    fn add_either(&mut self, left: &Side, right: &Side) -> Result<(), Error> {
        let (lefts, rights) = (left.mentions.len(), right.mentions.len());
        if (left.is_and || right.is_and) && lefts.saturating_mul(rights) > MAX_PAIRS_A_NAME * (lefts + rights)
        {
            let error = self.lexer.error("these two long sides make too many pairs", right.mentions[0].1);
            return Err(error.with_advice("put a new name between them, in two rules"));
        }
        left.clauses().try_for_each(|a| right.clauses().try_for_each(|b| self.add_clause(a.iter().chain(b))))
    }

    /// Repeats are merged, and a longer tautology adds nothing.
    fn add_clause<'m>(&mut self, mentions: impl Iterator<Item = &'m Mention> + Clone) -> Result<(), Error> {
        let mut lits = mentions.clone().map(|mention| mention.0);
        let first = lits.next().expect("no side is empty");
        let second = lits.find(|&lit| lit != first).unwrap_or(first);
        match mentions.clone().find(|mention| mention.0 != first && mention.0 != second) {
            None => _ = self.rules.formula.add_clause(first, second),
            Some(&(_, third)) => {
                let lits: HashSet<Lit> = mentions.map(|mention| mention.0).collect();
                if !lits.iter().any(|&lit| lits.contains(&!lit)) {
                    return Err(self.too_wide(third));
                }
            }
        }
        Ok(())
    }

    fn too_wide(&self, offset: usize) -> Error {
        self.lexer.error(TOO_WIDE, offset).with_kind(DiagnosticKind::Unsupported).with_advice(WIDTH_ADVICE)
    }
}
