//! The answer as SAT-competition lines, or as JSON.

use std::io;

use lowlink::sat::{Cheapest, Core, Lit, Model, Models, Repair};

use super::spelling::Spelling;
use super::{cheapest, repair};
use crate::explanation::Explanation;
use crate::json::{Document, List};
use crate::printer::Printer;
use crate::text;

pub enum Answer {
    /// `models` if all are wanted; otherwise `model`, unless that is not wanted. `count` is in decimal.
    Satisfiable {
        model: Option<Model>,
        models: Option<Box<Models>>,
        backbone: Option<Vec<Lit>>,
        count: Option<String>,
    },
    /// The hard clauses have a model, and there are preferences.
    Cheapest(Cheapest),
    /// `failed` if there were assumptions.
    Unsatisfiable { failed: Option<Vec<Lit>>, core: Option<Core>, repair: Option<Repair> },
}

/// What the user asked to see.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// At most how many models to list, if they are to be listed or counted.
    pub model_limit: Option<usize>,
    /// Whether to show models, or only count them.
    pub values: bool,
    pub explanation: bool,
    pub repair: bool,
    pub count: bool,
}

impl Answer {
    pub fn is_satisfiable(&self) -> bool {
        !matches!(self, Self::Unsatisfiable { .. })
    }

    pub fn write_text(
        self,
        out: &mut impl Printer,
        spelling: &Spelling<'_>,
        wanted: Wanted,
    ) -> io::Result<()> {
        match self {
            Self::Satisfiable { model, models, backbone, count } => {
                writeln!(out, "s SATISFIABLE")?;
                count.map_or(Ok(()), |count| writeln!(out, "c count: {count}"))?;
                match backbone.as_deref() {
                    None => {}
                    Some([]) => {
                        writeln!(out, "c the backbone is empty: every variable can take both values")?
                    }
                    Some(lits) => spelling.write_list(out, "c backbone:", lits)?,
                }
                if let Some(model) = model {
                    spelling.write_model(out, &model)?;
                }
                if let Some(limit) = wanted.model_limit {
                    write_models(out, spelling, Listing { models, limit, count: 0 }, wanted)?;
                }
            }
            Self::Cheapest(found) => cheapest::write_text(out, spelling, &found, wanted.values)?,
            Self::Unsatisfiable { failed, core, repair } => {
                writeln!(out, "s UNSATISFIABLE")?;
                if wanted.count {
                    writeln!(out, "c count: 0")?;
                }
                match failed.as_deref() {
                    None => {}
                    Some([]) => {
                        writeln!(out, "c no assumption is to blame: the formula itself has no model")?
                    }
                    Some(lits) => spelling.write_list(out, "c failed assumptions:", lits)?,
                }
                if let Some(core) = core.filter(|_| wanted.explanation) {
                    spelling.write_explanation(out, &Explanation::of_refutation(core.refutation()))?;
                }
                return repair
                    .map_or(Ok(()), |repair| repair::write_text(out, spelling, &repair, wanted.values));
            }
        }
        if wanted.repair {
            writeln!(out, "c nothing needs to be dropped")?;
        }
        Ok(())
    }

    pub fn write_json(
        self,
        out: &mut impl Printer,
        spelling: &Spelling<'_>,
        wanted: Wanted,
    ) -> io::Result<()> {
        let mut document = Document::new(out)
            .field("satisfiable", self.is_satisfiable())?
            .optional("names", spelling.comment_names())?;
        if wanted.repair {
            let (repair, model) = match &self {
                Self::Satisfiable { model, .. } => (None, model.as_ref()),
                Self::Cheapest(found) => (None, Some(found.model())),
                Self::Unsatisfiable { repair, .. } => (repair.as_ref(), repair.as_ref().map(Repair::model)),
            };
            document = repair::add_keys(document, spelling, repair, model.filter(|_| wanted.values))?;
        }
        match self {
            Self::Satisfiable { model, models, backbone, count } => {
                let backbone = backbone.as_ref().map(|lits| spelling.values(lits.iter().copied()));
                let mut document = document.optional("count", count)?.optional("backbone", backbone)?;
                if let Some(model) = model {
                    document = document.model("model", spelling, &model)?;
                }
                add_models(document, spelling, models, wanted)?.finish()
            }
            Self::Cheapest(found) => cheapest::add_keys(document, spelling, &found, wanted.values)?.finish(),
            Self::Unsatisfiable { failed, core, .. } => {
                let failed =
                    failed.as_ref().map(|lits| List(lits.iter().map(|&lit| spelling.lit_value(lit))));
                let document = document
                    .optional("count", wanted.count.then_some("0"))?
                    .optional("failed_assumptions", failed)?;
                let document = add_models(document, spelling, None, wanted)?;
                let Some(core) = core else { return document.finish() };
                let why = Explanation::of_refutation(core.refutation());
                document
                    .field("core", spelling.clause_numbers(core.clauses()))?
                    .optional("explanation", wanted.explanation.then(|| spelling.explanation_value(&why)))?
                    .finish()
            }
        }
    }
}

/// The models up to a limit, counted as they are taken.
struct Listing {
    models: Option<Box<Models>>,
    limit: usize,
    count: usize,
}

impl Iterator for Listing {
    type Item = Model;

    fn next(&mut self) -> Option<Model> {
        let model = self.models.as_mut().filter(|_| self.count < self.limit)?.next()?;
        self.count += 1;
        Some(model)
    }
}

impl Listing {
    /// The number of models up to the limit, and whether that is all of them.
    fn finish(mut self) -> (usize, bool) {
        self.by_ref().for_each(drop);
        (self.count, self.count < self.limit || self.models.is_none_or(|mut models| models.next().is_none()))
    }
}

fn write_models(
    out: &mut impl Printer,
    spelling: &Spelling<'_>,
    mut listing: Listing,
    wanted: Wanted,
) -> io::Result<()> {
    for (number, model) in (1_usize..).zip(listing.by_ref().take_while(|_| wanted.values)) {
        // Without a closing 0, nothing else shows where a model ends.
        if spelling.has_names() {
            writeln!(out, "c model {number}")?;
        }
        spelling.write_model(out, &model)?;
    }
    let (count, is_complete) = listing.finish();
    let more = if is_complete { "" } else { ", and there are more" };
    writeln!(out, "c {}{more}", text::count(count, "model"))
}

fn add_models<'a, P: Printer>(
    mut document: Document<'a, P>,
    spelling: &Spelling<'_>,
    models: Option<Box<Models>>,
    wanted: Wanted,
) -> io::Result<Document<'a, P>> {
    let Some(limit) = wanted.model_limit else { return Ok(document) };
    let mut listing = Listing { models, limit, count: 0 };
    if wanted.values {
        let write = |out: &mut P, model: Model| spelling.write_model_json(out, &model);
        document = document.stream_lines("models", listing.by_ref(), write)?;
    }
    let (count, is_complete) = listing.finish();
    document.field("model_count", count)?.field("complete", is_complete)
}
