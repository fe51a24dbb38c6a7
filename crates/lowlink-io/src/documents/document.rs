//! What the parsers of text documents share: the text, and the rules for weights, labels and kinds.

use super::limits::allowance;
use super::place::{Fault, brief, line_starts, placed};
use crate::advice::{Advice, Term, advice};
use crate::columns::is_source_line;
use crate::kinds::Kinds;
use crate::sink::GraphSink;
use crate::weights::Decimal;
use crate::{Column, ReadOptions, Warning};

/// A longer label is cut.
const MAX_LABEL_CHARS: usize = 200;

/// The best so far of an edge's attributes that may hold its weight, and whether it is spelled exactly.
#[derive(Clone, Default)]
pub(super) struct Weight(Option<(Result<Decimal, Fault>, bool)>);

impl Weight {
    pub(super) fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }

    pub(super) fn get(self) -> Result<Option<Decimal>, Fault> {
        self.0.map(|(value, _)| value).transpose()
    }
}

/// A text being read into a sink. Places are byte offsets in the text.
pub(super) struct Document<'a, 's> {
    pub(super) text: &'a str,
    pub(super) options: &'a ReadOptions,
    pub(super) sink: &'s mut GraphSink,
    /// Filled when the first edge needs its line.
    line_starts: Option<Vec<usize>>,
    /// The attribute that holds the weights.
    weight_name: String,
    kinds: Kinds,
    edge_count: usize,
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
            weight_name: chosen_weight(options).unwrap_or("weight").to_owned(),
            kinds: Kinds::default(),
            edge_count: 0,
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
        if !self.options.labels {
            return;
        }
        let mut chars = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars())).skip(1);
        let mut label: String = chars.by_ref().take(MAX_LABEL_CHARS).collect();
        label.extend(chars.next().map(|_| '…'));
        if !label.is_empty() {
            self.sink.label(vertex, &label);
        }
    }

    /// Whether an edge's attribute of this name holds its weight.
    pub(super) fn is_weight(&self, attribute: &str) -> bool {
        attribute.eq_ignore_ascii_case(&self.weight_name)
    }

    /// Takes the weights from this attribute, unless the caller chose one.
    pub(super) fn weigh_by(&mut self, attribute: &str) {
        self.weight_name = chosen_weight(self.options).unwrap_or(attribute).to_owned();
    }

    /// Lets an edge's attribute give its weight, if weights are wanted. The exact spelling beats another
    /// case; otherwise the last counts.
    pub(super) fn offer(&mut self, weight: &mut Weight, attribute: &str, value: &str, at: usize) {
        if !self.options.weights || value.trim().is_empty() {
            return;
        }
        let number = || Decimal::parse(value.as_bytes(), false);
        let is_exact = attribute == self.weight_name;
        if !self.is_weight(attribute) {
            if self.other_number.is_none() && number().is_ok() && !is_source_line(attribute) {
                self.other_number = Some((at, brief(attribute).to_owned()));
            }
        } else if is_exact || !matches!(weight.0, Some((_, true))) {
            weight.0 = Some((number().map_err(|error| Fault::from_error(at, error.into())), is_exact));
        }
    }

    /// The most vertices or edges that the text may stand for without listing them.
    pub(super) fn allowance(&self) -> u64 {
        allowance(self.text.len() as u64)
    }

    /// Adds an edge, and its reverse if it is undirected and not a loop. A missing weight is 1.
    pub(super) fn edge(
        &mut self,
        ends: [u32; 2],
        directed: bool,
        weight: Option<Decimal>,
        at: usize,
    ) -> Result<(), Fault> {
        self.edge_of_kinds(ends, directed, weight, &[], at)
    }

    /// As [`edge`](Self::edge), unless one of its kinds is to be ignored.
    pub(super) fn edge_of_kinds(
        &mut self,
        [source, target]: [u32; 2],
        directed: bool,
        weight: Option<Decimal>,
        kinds: &[&str],
        at: usize,
    ) -> Result<(), Fault> {
        if !self.kinds.admit(kinds, &self.options.ignore_kinds) {
            return Ok(());
        }
        match weight {
            Some(_) => self.any_weighted = true,
            None => self.first_unweighted = self.first_unweighted.or(Some(at)),
        }
        let weight = weight.unwrap_or(Decimal::ONE);
        let line = if self.options.places { self.line(at) } else { 0 };
        let mut add = |from, to| {
            if self.options.places {
                self.kinds.mark(self.edge_count, kinds);
            }
            self.edge_count += 1;
            self.sink.edge(from, to, weight, line).map_err(|error| Fault::from_error(at, error))
        };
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

    /// Warns that the text may mean something else, unless the caller said what it is.
    pub(super) fn doubt(&mut self, at: usize, cause: impl Into<String>, advice: impl Into<Advice>) {
        if self.options.format.is_none() {
            self.warn(at, cause, advice);
        }
    }

    pub(super) fn note(&mut self, at: usize, cause: &str, advice: &str) {
        self.sink.warn(placed(Warning::note(cause).with_advice(advice), self.text.as_bytes(), at));
    }

    pub(super) fn warn_of_several_graphs(&mut self, at: usize) {
        self.warn(at, "the file holds several graphs, which are read as one", "give each its own file");
    }

    pub(super) fn finish(mut self) -> Kinds {
        self.check_weights();
        self.kinds
    }

    /// Warns of weights that seem to be missing by mistake.
    fn check_weights(&mut self) {
        let Some(at) = self.first_unweighted.filter(|_| self.options.weights) else { return };
        let name = self.weight_name.clone();
        if let Some((at, other)) = self.other_number.take().filter(|_| !self.any_weighted) {
            let columns = Term::Columns(vec!["source".into(), "target".into(), other.clone()]);
            let advice = advice![format!("to weigh them by `{other}`, give "), columns];
            self.warn(at, format!("no edge has a `{name}`, so each weighs 1"), advice);
        } else if self.any_weighted || chosen_weight(self.options).is_some() {
            self.warn(at, format!("this edge has no `{name}`, so it weighs 1"), "give every edge a weight");
        }
    }
}

fn chosen_weight(options: &ReadOptions) -> Option<&str> {
    match options.columns.as_ref()?.weight.as_ref()? {
        Column::Name(name) => Some(name),
        Column::Position(_) => None,
    }
}
