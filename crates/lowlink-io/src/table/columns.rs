//! Finding the columns of the edges among the names of a header.

use crate::advice::{Term, advice};
use crate::diagnostic::DiagnosticKind;
use crate::{Column, Error, ReadOptions};

const SOURCE_WORDS: &[&str] = &["source", "from", "src"];
const TARGET_WORDS: &[&str] = &["target", "to", "dst", "dest", "destination", "tgt"];
const WEIGHT_WORDS: &[&str] = &["weight", "weights", "cost", "distance", "length", "value"];

/// As in `source_id` and `FromNodeId`. A name without a suffix is preferred.
const SUFFIXES: &[&str] = &["", "id", "node", "nodeid", "vertex", "name"];

/// Columns by position, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Picked {
    pub(crate) source: usize,
    pub(crate) target: usize,
    pub(crate) weight: Option<usize>,
    /// Whether the names were recognised, which shows that they are a header.
    pub(crate) by_name: bool,
}

/// The columns that the options ask for, or else those with the usual names, if there are such.
pub(crate) fn find_columns(
    names: &[impl AsRef<str>],
    options: &ReadOptions,
) -> Result<Option<Picked>, Error> {
    let plain: Vec<String> = names.iter().map(|name| plain(name.as_ref())).collect();
    let usual = |words: &[&str], suffixes: &[&str]| {
        let spellings = suffixes.iter().flat_map(|suffix| words.iter().map(move |word| (word, suffix)));
        spellings
            .into_iter()
            .find_map(|(word, suffix)| plain.iter().position(|name| name.strip_prefix(word) == Some(suffix)))
    };
    let usual_ends = usual(SOURCE_WORDS, SUFFIXES).zip(usual(TARGET_WORDS, SUFFIXES));
    let usual_weight = usual(WEIGHT_WORDS, &[""]);
    let Some(asked) = &options.columns else {
        return Ok(usual_ends.map(|(source, target)| Picked {
            source,
            target,
            weight: usual_weight,
            by_name: true,
        }));
    };
    let (source, target) = (position(&asked.source, names)?, position(&asked.target, names)?);
    let mut all_asked = [&asked.source, &asked.target].into_iter().chain(&asked.weight);
    let weight = match &asked.weight {
        Some(column) => Some(position(column, names)?),
        None => usual_weight.filter(|&weight| weight != source && weight != target),
    };
    let by_name = usual_ends.is_some() || all_asked.any(|column| matches!(column, Column::Name(_)));
    Ok(Some(Picked { source, target, weight, by_name }))
}

/// Its letters and digits, in lower case, if nothing but spacing lies between them.
fn plain(name: &str) -> String {
    let name = name.trim();
    if name.starts_with(['_', '-', '.']) || name.ends_with(['_', '-', '.']) {
        return String::new();
    }
    name.chars().filter(|character| !" _-.".contains(*character)).flat_map(char::to_lowercase).collect()
}

fn position(column: &Column, names: &[impl AsRef<str>]) -> Result<usize, Error> {
    let wanted = match column {
        Column::Position(position) => {
            return position.checked_sub(1).ok_or_else(|| {
                Error::new("the positions of columns count from 1").with_kind(DiagnosticKind::Options)
            });
        }
        Column::Name(name) => name.trim(),
    };
    let names = || names.iter().map(|name| name.as_ref().trim());
    let exact = names().position(|name| name == wanted);
    exact.or_else(|| names().position(|name| name.to_lowercase() == wanted.to_lowercase())).ok_or_else(|| {
        let listed: Vec<_> = names().take(30).map(|name| format!("`{name:.40}`")).collect();
        Error::new(format!("no column is named `{wanted}`"))
            .with_kind(DiagnosticKind::Options)
            .with_advice(advice!["give ", Term::AnyPositions, ", or names among ", listed.join(", ")])
    })
}
