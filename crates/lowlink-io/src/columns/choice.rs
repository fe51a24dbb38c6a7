//! Which columns were chosen, and what is to be said about that.

use super::field::{Field, Holds};
use super::words::{id_space, is_amount, is_id, is_row_number};
use crate::Warning;
use crate::advice::{Term, advice};

/// How many columns of integers are compared with each other.
const COMPARED_COLUMNS: usize = 16;

/// Why two columns were taken for the ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The caller chose them.
    Asked,
    /// They have the usual names, such as `source` and `target`.
    UsualNames,
    /// Their names make a pair, such as `caller` and `callee`.
    PairedNames,
    /// They come first.
    Position,
}

/// Columns by position, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub source: usize,
    pub target: usize,
    pub weight: Option<usize>,
    pub basis: Basis,
    /// Whether the weight is merely the first other column of numbers.
    pub weight_is_guess: bool,
}

impl Choice {
    /// The note that the ends are a guess, if there were others to choose.
    pub fn note_on_ends(&self, fields: &[Field]) -> Option<Warning> {
        let is_guess = matches!(self.basis, Basis::PairedNames | Basis::Position);
        (is_guess && self.others(fields).next().is_some()).then(|| {
            let [source, target] = self.ends(fields).map(|field| &field.name);
            Warning::note(format!("edges are read from `{source:.40}` to `{target:.40}`"))
                .with_advice(advice![Term::AnyColumns, " chooses others"])
        })
    }

    /// The note that the weights are a guess.
    pub fn note_on_weights(&self, fields: &[Field]) -> Option<Warning> {
        let name = &fields.get(self.weight.filter(|_| self.weight_is_guess)?)?.name;
        let note = Warning::note(format!("the weights are taken from the column `{name:.40}`"));
        Some(note.with_advice(advice!["a third column in ", Term::AnyColumns, " chooses another"]))
    }

    /// A warning if the graph that was read speaks against the choice. `share_a_name` tells whether any
    /// name is both a source and a target, and is called only if that matters.
    pub fn doubt(&self, fields: &[Field], share_a_name: impl FnOnce() -> bool) -> Option<Warning> {
        if self.basis == Basis::Asked || self.source.max(self.target) >= fields.len() {
            return None;
        }
        let [source, target] = self.ends(fields);
        if id_space(&source.name) != id_space(&target.name) {
            let cause = "the ends are in different ID spaces, yet a name in both was read as one vertex";
            let advice = advice!["give each space its own prefix, or confirm it with ", term(source, target)];
            return share_a_name().then(|| Warning::new(cause).with_advice(advice));
        }
        (self.is_suspect(fields) && !share_a_name()).then(|| {
            let cause = format!(
                "edges were read from `{:.40}` to `{:.40}`, but no name is in both, and other columns are unused",
                source.name, target.name
            );
            Warning::new(cause).with_advice(advice!["choose the columns, or confirm these with ", term(source, target)])
        })
    }

    /// A warning if the source only counts the rows, and two later columns could be the ends: they hold
    /// integers of about the same range, under names that are not those of amounts. `span` gives the least and
    /// the greatest value of a column, if they are known.
    pub fn doubt_of_counter(
        &self,
        fields: &[Field],
        span: impl Fn(usize) -> Option<[f64; 2]>,
    ) -> Option<Warning> {
        let source = fields
            .get(self.source)
            .filter(|source| self.basis == Basis::Position && source.holds == Holds::RowNumbers)?;
        let could_be_end = |&at: &usize| {
            let Field { name, holds, .. } = &fields[at];
            at != self.source
                && matches!(holds, Holds::Integers | Holds::RowNumbers)
                && !is_row_number(name)
                && !is_amount(name)
        };
        let rivals: Vec<_> =
            (0..fields.len()).filter(could_be_end).take(COMPARED_COLUMNS).map(|at| (at, span(at))).collect();
        let are_alike = |a: Option<[f64; 2]>, b: Option<[f64; 2]>| {
            a.zip(b).is_none_or(|(a, b)| {
                2.0 * (a[1].min(b[1]) - a[0].max(b[0]) + 1.0) >= a[1].max(b[1]) - a[0].min(b[0]) + 1.0
            })
        };
        let [a, b] = rivals.iter().enumerate().find_map(|(index, a)| {
            rivals[index + 1..].iter().find(|b| are_alike(a.1, b.1)).map(|b| [&fields[a.0], &fields[b.0]])
        })?;
        let cause =
            format!("edges were read from `{:.40}`, but that column only counts the rows", source.name);
        let advice = advice![
            term(a, b),
            " reads two that look alike; ",
            term(source, fields.get(self.target)?),
            " says that it is right"
        ];
        Some(Warning::new(cause).with_advice(advice))
    }

    /// Whether the ends merely come first, and an unused column could hold one of them. Numbers after two
    /// names of one type are what any weighted list has.
    pub(crate) fn is_suspect(&self, fields: &[Field]) -> bool {
        let [source, target] = self.ends(fields);
        let is_odd = !source.holds.is_like(target.holds) || is_id(&source.name) && !is_id(&target.name);
        self.basis == Basis::Position && self.others(fields).any(|other| is_odd || other.holds == Holds::Text)
    }

    fn ends<'a>(&self, fields: &'a [Field]) -> [&'a Field; 2] {
        [&fields[self.source], &fields[self.target]]
    }

    /// The columns that hold data, and are neither an end nor named as the weight.
    fn others<'a>(&self, fields: &'a [Field]) -> impl Iterator<Item = &'a Field> {
        let used = [Some(self.source), Some(self.target), self.weight.filter(|_| !self.weight_is_guess)];
        let others = fields.iter().enumerate().filter(move |(at, _)| !used.contains(&Some(*at)));
        others.map(|(_, field)| field).filter(|field| !is_row_number(&field.name))
    }
}

fn term(source: &Field, target: &Field) -> Term {
    let is_usable = |name: &str| !name.is_empty() && !name.contains(',') && name.parse::<usize>().is_err();
    if is_usable(&source.name) && is_usable(&target.name) {
        Term::Columns(vec![source.name.clone(), target.name.clone()])
    } else {
        Term::AnyColumns
    }
}
