//! The literals of `--assume` and `--why`, in numbers or in names.

use std::collections::HashMap;

use lowlink::sat::{Lit, Var};
use lowlink_io::{Format, rules};

use crate::{Error, Result, text};

/// What a formula's variables can be called.
pub(crate) struct Vocabulary<'a> {
    var_count: usize,
    /// Rules have no numbers.
    has_numbers: bool,
    names: Vec<(Var, &'a str)>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(format: Format, var_count: usize, names: impl Iterator<Item = (Var, &'a str)>) -> Self {
        Self { var_count, has_numbers: format != Format::Rules, names: names.collect() }
    }

    /// Reads the lists that were given to `flag`.
    pub fn parse(&self, flag: &str, lists: &[String]) -> Result<Vec<Lit>> {
        // `None` where comments give one name to several variables.
        let mut named: HashMap<&str, Option<Var>> = HashMap::new();
        for &(var, name) in self.names.iter().filter(|_| !lists.is_empty()) {
            named.entry(name).and_modify(|known| *known = None).or_insert(Some(var));
        }
        let mut lits = Vec::new();
        for list in lists {
            let literals = rules::parse_literals(list).map_err(|error| {
                let example =
                    if self.has_numbers && self.names.is_empty() { "-3,7" } else { "'tls,!sqlite'" };
                Error::new(format!("cannot read {flag}={list}: {}", error.cause()))
                    .advice(format!("write it like {flag}={example}"))
            })?;
            for (name, value) in literals {
                let var = match named.get(&*name) {
                    Some(&var) => var.ok_or_else(|| self.ambiguous(flag, &name))?,
                    None => self.numbered(&name).ok_or_else(|| self.unknown(flag, &name))?,
                };
                lits.push(var.lit(value));
            }
        }
        Ok(lits)
    }

    fn numbered(&self, text: &str) -> Option<Var> {
        let number =
            text.parse::<u32>().ok().filter(|&number| (1..=self.var_count).contains(&(number as usize)));
        number.filter(|_| self.has_numbers).map(|number| Var::new(number - 1))
    }

    fn ambiguous(&self, flag: &str, name: &str) -> Error {
        let vars: Vec<Var> = self.names.iter().filter(|named| named.1 == name).map(|named| named.0).collect();
        Error::new(format!(
            "{flag} names `{name}`, which is the name of {}",
            text::count(vars.len(), "variable")
        ))
        .advice(format!("give one of their numbers: {}", text::shortened(vars.iter(), 5)))
    }

    fn unknown(&self, flag: &str, name: &str) -> Error {
        let fault = if self.has_numbers { "the formula has no such variable" } else { "no rule does" };
        let error = Error::new(format!("{flag} names `{name}`, but {fault}"));
        let names = self.names.iter().map(|named| named.1);
        if self.has_numbers && (self.names.is_empty() || name.bytes().all(|byte| byte.is_ascii_digit())) {
            let count = text::count(self.var_count, "variable");
            return error.advice(format!(
                "it has {count}, numbered from 1; write {flag}=-3,7 for 3 false and 7 true"
            ));
        }
        match text::nearest(name, names.clone().map(Into::into)) {
            Some(near) => error.advice(format!("did you mean `{}`?", rules::quote(&near))),
            None if self.var_count == 0 => error.advice("there are no rules"),
            None => error.advice(format!("the names are {}", text::shortened(names, 5))),
        }
    }
}
