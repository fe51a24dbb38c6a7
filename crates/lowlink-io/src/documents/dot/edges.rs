//! The edges of a DOT graph. They are held back, because a later statement may name one again.

use hashbrown::HashMap;

use crate::documents::document::Document;
use crate::documents::place::Fault;
use crate::weights::Decimal;

#[derive(Default)]
pub(super) struct Edges {
    directed: bool,
    strict: bool,
    /// The ends of each edge, and its place.
    list: Vec<([u32; 2], usize)>,
    /// No longer than it needs to be, so empty when there are no weights.
    weights: Vec<Option<Decimal>>,
    /// Keys are numbered from 1, so that a long one is hashed once a statement.
    keys: HashMap<String, usize>,
    /// The position of each edge that can be named again: by its ends in a strict graph, or else by its key.
    known: HashMap<([u32; 2], usize), usize>,
}

/// What one statement says of all its edges.
#[derive(Clone, Copy, Default)]
pub(super) struct Attributes {
    pub(super) weight: Option<Decimal>,
    pub(super) default_weight: Option<Decimal>,
    /// From [`Edges::key`], or 0.
    pub(super) key: usize,
}

impl Edges {
    pub(super) fn new(directed: bool, strict: bool) -> Self {
        Self { directed, strict, ..Self::default() }
    }

    pub(super) fn directed(&self) -> bool {
        self.directed
    }

    pub(super) fn key(&mut self, text: &str) -> usize {
        let fresh = self.keys.len() + 1;
        if self.strict { 0 } else { *self.keys.entry_ref(text).or_insert(fresh) }
    }

    pub(super) fn add(&mut self, ends @ [source, target]: [u32; 2], attributes: &Attributes, at: usize) {
        let mut position = self.list.len();
        if self.strict || attributes.key != 0 {
            let ends = if self.directed || source < target { ends } else { [target, source] };
            position = *self.known.entry((ends, attributes.key)).or_insert(position);
        }
        let mut weight = attributes.weight;
        if position == self.list.len() {
            self.list.push((ends, at));
            weight = weight.or(attributes.default_weight);
        }
        if weight.is_some() {
            self.weights.resize(self.list.len(), None);
            self.weights[position] = weight;
        }
    }

    pub(super) fn hand_over(self, document: &mut Document<'_, '_>) -> Result<(), Fault> {
        let mut weights = self.weights.into_iter();
        let mut list = self.list.into_iter();
        list.try_for_each(|(ends, at)| document.edge(ends, self.directed, weights.next().flatten(), at))
    }
}
