//! The cheapest model: for WCNF as the MaxSAT Evaluations want it, and for rules as SAT-competition lines.

use std::io;

use lowlink::sat::{Cheapest, Model, Var};
use lowlink_io::write::write_chunks;

use super::spelling::Spelling;
use crate::json::{Document, List};
use crate::printer::Printer;
use crate::text;

/// Without `values`, only the verdict and the cost.
pub(super) fn write_text(
    out: &mut impl Printer,
    spelling: &Spelling<'_>,
    cheapest: &Cheapest,
    values: bool,
) -> io::Result<()> {
    let cost = cheapest.cost();
    let doubt = format!("no model costs less than {}, and --effort searches longer", cheapest.bound());
    if !spelling.has_names() {
        match cheapest.is_optimal() {
            true => writeln!(out, "o {cost}\ns OPTIMUM FOUND")?,
            false => writeln!(out, "c {doubt}\no {cost}\ns SATISFIABLE")?,
        }
        return if values { write_bits(out, cheapest.model()) } else { Ok(()) };
    }
    writeln!(out, "s SATISFIABLE")?;
    match cheapest.is_optimal() {
        true => writeln!(out, "c cost {cost}, the least possible")?,
        false => writeln!(out, "c cost {cost}; {doubt}")?,
    }
    if !values {
        return Ok(());
    }
    for line in cheapest.broken().iter().filter_map(|&number| spelling.file.preference_line(number)) {
        let rule = spelling.file.rule_text(line).unwrap_or_default();
        writeln!(out, "c   breaks line {line}: {}", text::safe(rule))?;
    }
    spelling.write_model(out, cheapest.model())
}

/// One `v` line, with a digit for each variable.
fn write_bits(out: &mut impl Printer, model: &Model) -> io::Result<()> {
    out.write_all(b"v ")?;
    write_chunks(out, model.var_count(), |vars, buffer| {
        buffer.extend(vars.map(|var| b'0' + u8::from(model.value(Var::new(var as u32)))));
    })?;
    writeln!(out)
}

pub(super) fn add_keys<'a, P: Printer>(
    document: Document<'a, P>,
    spelling: &Spelling<'_>,
    cheapest: &Cheapest,
    values: bool,
) -> io::Result<Document<'a, P>> {
    let document = document
        .field("cost", cheapest.cost())?
        .field("optimal", cheapest.is_optimal())?
        .field("cost_bound", cheapest.bound())?;
    if !values {
        return Ok(document);
    }
    let number = |&preference: &usize| match spelling.has_names() {
        true => spelling.file.preference_line(preference),
        false => spelling.file.preference_number(preference),
    };
    document.field("broken", List(cheapest.broken().iter().filter_map(number)))?.model(
        "model",
        spelling,
        cheapest.model(),
    )
}
