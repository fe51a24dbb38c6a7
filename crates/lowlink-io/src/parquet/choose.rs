//! Which columns hold the edges.

use parquet::basic::{ConvertedType, Type};
use parquet::schema::types::ColumnDescriptor;

use super::pandas::Index;
use super::values::{Meaning, holds_numbers};
use crate::columns::{Choice, Field, Holds, choose};
use crate::diagnostic::DiagnosticKind;
use crate::{Error, GraphFile, ReadOptions, Warning};

/// A column that the file stores.
pub(super) fn stored_field(column: &ColumnDescriptor, index: &Index) -> Field {
    let name = column.path().string();
    let is_whole = matches!(column.physical_type(), Type::INT32 | Type::INT64)
        && column.converted_type() != ConvertedType::DECIMAL;
    let holds = match (holds_numbers(column), column.physical_type()) {
        (true, _) if is_whole => Holds::Integers,
        (true, _) => Holds::Fractions,
        (false, Type::BYTE_ARRAY | Type::FIXED_LEN_BYTE_ARRAY) if Meaning::of(column).is_some() => {
            Holds::Text
        }
        (false, _) => Holds::Other,
    };
    Field { is_index: index.stored.contains(&name), name, holds }
}

/// The choice, and the positions of the source, the target, and the weight if there is one and it is wanted.
pub(super) fn choose_columns(fields: &[Field], options: &ReadOptions) -> Result<(Choice, Vec<usize>), Error> {
    let mut choice = choose(fields, options.columns.as_ref())?;
    choice.weight.take_if(|_| choice.weight_is_guess && !options.weights);
    let weight = choice.weight.filter(|_| options.weights);
    let chosen: Vec<_> = [choice.source, choice.target].into_iter().chain(weight).collect();
    match chosen.iter().find(|&&at| at >= fields.len()) {
        Some(at) => Err(Error::new(format!("there is no column {}: the table has too few", at + 1))
            .with_kind(DiagnosticKind::Options)),
        None => Ok((choice, chosen)),
    }
}

/// A warning if the graph that was read speaks against the choice.
pub(super) fn doubt(fields: &[Field], choice: &Choice, file: &GraphFile) -> Option<Warning> {
    choice.doubt(fields, || file.has_path_of_two_edges()).or_else(|| {
        // The schema does not tell row numbers from other integers, but the graph does.
        let mut fields = fields.to_vec();
        fields[choice.source].holds = Holds::RowNumbers;
        let doubt = choice.doubt_of_counter(&fields, |_| None)?;
        sources_count_the_rows(file).then_some(doubt)
    })
}

/// Whether each number from 0 or 1 on is the source of one row. O(V + E).
fn sources_count_the_rows(file: &GraphFile) -> bool {
    let (graph, count) = (file.graph(), file.graph().edge_count());
    let mut is_seen = vec![false; count + 1];
    let is_new = |(from, to)| {
        let source = file.names().get(if file.provenance.is_reversed { to } else { from });
        let seen = source.parse::<usize>().ok().and_then(|row| is_seen.get_mut(row));
        seen.is_some_and(|seen| !std::mem::replace(seen, true))
    };
    count > 2 && graph.edges().all(is_new) && is_seen[0] != is_seen[count]
}
