//! What the parsers of text documents share: the text, and the rules for weights and labels.

use super::place::{Fault, brief, line_starts, placed};
use crate::advice::{Advice, Term, advice};
use crate::sink::GraphSink;
use crate::weights::Decimal;
use crate::{Column, ReadOptions, Warning};

/// A longer label is cut.
const MAX_LABEL_CHARS: usize = 200;

/// A text being read into a sink. Places are byte offsets in the text.
pub(super) struct Document<'a, 's> {
    pub(super) text: &'a str,
    pub(super) options: &'a ReadOptions,
    pub(super) sink: &'s mut GraphSink,
    /// Filled when the first edge needs its line.
    line_starts: Option<Vec<usize>>,
    first_unweighted: Option<usize>,
    any_weighted: bool,
    mentions: u64,
    /// The first attribute of an edge that is a number but not the weight.
    other_number: Option<(usize, String)>,
}

impl<'a, 's> Document<'a, 's> {
    pub(super) fn new(text: &'a str, options: &'a ReadOptions, sink: &'s mut GraphSink) -> Self {
        Self {
            text,
            options,
            sink,
            line_starts: None,
            first_unweighted: None,
            any_weighted: false,
            mentions: 0,
            other_number: None,
        }
    }

    pub(super) fn vertex(&mut self, name: &str, at: usize) -> Result<u32, Fault> {
        self.mentions += 1;
        if self.mentions.is_multiple_of(1 << 16) {
            lowlink::internal::checkpoint();
        }
        self.sink.vertex(name).map_err(|error| Fault::from_error(at, error))
    }

    /// Keeps a label on one line, and short.
    pub(super) fn label(&mut self, vertex: u32, text: &str) {
        let mut chars = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars())).skip(1);
        let mut label: String = chars.by_ref().take(MAX_LABEL_CHARS).collect();
        label.extend(chars.next().map(|_| '…'));
        if !label.is_empty() {
            self.sink.label(vertex, &label);
        }
    }

    /// Whether an edge's attribute of this name holds its weight.
    pub(super) fn is_weight(&self, attribute: &str) -> bool {
        attribute.eq_ignore_ascii_case(self.chosen_weight().unwrap_or("weight"))
    }

    fn chosen_weight(&self) -> Option<&str> {
        match self.options.columns.as_ref()?.weight.as_ref()? {
            Column::Name(name) => Some(name),
            Column::Position(_) => None,
        }
    }

    /// The weight that an edge's attribute gives, if weights are wanted and this is the one that holds them.
    pub(super) fn weight(
        &mut self,
        attribute: &str,
        value: &str,
        at: usize,
    ) -> Result<Option<Decimal>, Fault> {
        if !self.options.weights || value.trim().is_empty() {
            return Ok(None);
        }
        if self.is_weight(attribute) {
            return Decimal::parse(value.as_bytes(), false)
                .map(Some)
                .map_err(|error| Fault::from_error(at, error.into()));
        }
        if self.other_number.is_none() && Decimal::parse(value.as_bytes(), false).is_ok() {
            self.other_number = Some((at, brief(attribute).to_owned()));
        }
        Ok(None)
    }

    /// Adds an edge, and its reverse if it is undirected and not a loop. A missing weight is 1.
    pub(super) fn edge(
        &mut self,
        [source, target]: [u32; 2],
        directed: bool,
        weight: Option<Decimal>,
        at: usize,
    ) -> Result<(), Fault> {
        match weight {
            Some(_) => self.any_weighted = true,
            None => self.first_unweighted = self.first_unweighted.or(Some(at)),
        }
        let weight = weight.unwrap_or(Decimal::ONE);
        let line = if self.options.places { self.line(at) } else { 0 };
        let mut add =
            |from, to| self.sink.edge(from, to, weight, line).map_err(|error| Fault::from_error(at, error));
        add(source, target)?;
        if !directed && source != target {
            add(target, source)?;
        }
        Ok(())
    }

    fn line(&mut self, at: usize) -> u64 {
        let starts = self.line_starts.get_or_insert_with(|| line_starts(self.text.as_bytes()).collect());
        starts.partition_point(|&start| start <= at) as u64 + 1
    }

    /// Linear in `at`, so a parser gives each kind of warning once.
    pub(super) fn warn(&mut self, at: usize, cause: impl Into<String>, advice: impl Into<Advice>) {
        self.sink.warn(placed(Warning::new(cause).with_advice(advice), self.text.as_bytes(), at));
    }

    /// Warns of weights that seem to be missing by mistake.
    pub(super) fn finish(mut self) {
        let Some(at) = self.first_unweighted.filter(|_| self.options.weights) else { return };
        let name = self.chosen_weight().unwrap_or("weight").to_owned();
        if let Some((at, other)) = self.other_number.take().filter(|_| !self.any_weighted) {
            let columns = Term::Columns(vec!["source".into(), "target".into(), other.clone()]);
            let advice = advice![format!("to weigh them by `{other}`, give "), columns];
            self.warn(at, format!("no edge has a `{name}`, so each weighs 1"), advice);
        } else if self.any_weighted || self.chosen_weight().is_some() {
            self.warn(at, format!("this edge has no `{name}`, so it weighs 1"), "give every edge a weight");
        }
    }
}
