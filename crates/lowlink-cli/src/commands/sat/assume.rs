//! The lists of `--assume`, in numbers or in names.

use std::collections::HashMap;

use lowlink::sat::{Lit, Var};
use lowlink_io::rules;
use lowlink_report::sat::spelling::Spelling;

use crate::{Error, Result, text};

pub(super) fn parse(lists: &[String], spelling: &Spelling<'_>) -> Result<Vec<Lit>> {
    if lists.is_empty() {
        return Ok(Vec::new());
    }
    let named: HashMap<&str, Var> = spelling.names().zip((0..).map(Var::new)).collect();
    let mut lits = Vec::new();
    for list in lists {
        let literals = rules::parse_literals(list).map_err(|error| {
            let example = if spelling.has_names() { "--assume='tls,!sqlite'" } else { "--assume=-3,7" };
            Error::new(format!("cannot read --assume={list}: {}", error.cause()))
                .advice(format!("write it like {example}"))
        })?;
        for (name, value) in literals {
            let var = match named.get(&*name) {
                Some(&var) => var,
                None if spelling.has_names() => return Err(unknown_name(&name, spelling)),
                None => numbered(&name, spelling.var_count())?,
            };
            lits.push(var.lit(value));
        }
    }
    Ok(lits)
}

fn unknown_name(name: &str, spelling: &Spelling<'_>) -> Error {
    let error = Error::new(format!("--assume names `{name}`, but no rule does"));
    match text::nearest(name, spelling.names().map(Into::into)) {
        Some(near) => error.advice(format!("did you mean `{}`?", rules::quote(&near))),
        None if spelling.var_count() == 0 => error.advice("there are no rules"),
        None => error.advice(format!("the names are {}", text::shortened(spelling.names(), 5))),
    }
}

fn numbered(text: &str, var_count: usize) -> Result<Var> {
    let number = text.parse::<u32>().ok().filter(|&number| (1..=var_count).contains(&(number as usize)));
    number.map(|number| Var::new(number - 1)).ok_or_else(|| {
        Error::new(format!("--assume names `{text}`, but the formula has no such variable")).advice(format!(
            "it has {}, numbered from 1; write --assume=-3,7 for 3 false and 7 true",
            text::count(var_count, "variable")
        ))
    })
}
