//! What is to be read: the row groups of all the parts, as their footers describe them.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use parquet::file::reader::Length;

use super::choose::{choose_columns, stored_field};
use super::column::Origin;
use super::folder::part_files;
use super::footer::Footer;
use super::stored::Stored;
use super::values::Meaning;
use crate::advice::{Term, advice};
use crate::columns::{Choice, Field, Holds};
use crate::diagnostic::DiagnosticKind;
use crate::{Error, ReadOptions, Warning};

/// One file of the table.
pub(super) enum Part {
    Only(Stored),
    /// Opened whenever it is needed, since a folder may have more files than can be open at once.
    InFolder(PathBuf),
}

impl Part {
    pub(super) fn open(&self) -> Result<Stored, Error> {
        match self {
            Self::Only(stored) => Ok(stored.clone()),
            Self::InFolder(path) => Ok(Stored::from_file(File::open(path)?)?),
        }
    }

    /// Empty for the only part, which goes by the name of the input.
    pub(super) fn name(&self) -> String {
        match self {
            Self::Only(_) => String::new(),
            Self::InFolder(path) => path.display().to_string(),
        }
    }
}

pub(super) struct Group {
    pub(super) part: Arc<Part>,
    pub(super) rows_before: u64,
    pub(super) rows: u64,
    /// The source, the target, and the weight if there is one and it is wanted.
    pub(super) columns: Vec<Origin>,
    /// About where its middle lies, in the bytes of all the parts. Always below their total.
    pub(super) position: u64,
}

#[derive(Default)]
pub(super) struct Plan {
    pub(super) groups: Vec<Group>,
    pub(super) bytes: u64,
    pub(super) warnings: Vec<Warning>,
    /// The columns of the first part.
    pub(super) columns: Option<(Vec<Field>, Choice)>,
    /// The name of the first part, and those of the columns that were chosen in it.
    first: Option<(String, Vec<String>)>,
}

impl Plan {
    pub(super) fn of_file(stored: Stored, options: &ReadOptions) -> Result<Self, Error> {
        let mut plan = Self::default();
        plan.add(Arc::new(Part::Only(stored)), &[], options)?;
        Ok(plan)
    }

    /// `None` if it has no Parquet file.
    pub(super) fn of_folder(folder: &Path, options: &ReadOptions) -> Result<Option<Self>, Error> {
        let (files, warning) = part_files(folder)?;
        let mut plan = Self { warnings: Vec::from_iter(warning), ..Self::default() };
        for file in files {
            let part = Arc::new(Part::InFolder(file.path));
            plan.add(Arc::clone(&part), &file.partitions, options)
                .map_err(|error| error.in_file(&part.name()))?;
        }
        Ok(plan.first.is_some().then_some(plan))
    }

    fn add(
        &mut self,
        part: Arc<Part>,
        partitions: &[(String, Vec<u8>)],
        options: &ReadOptions,
    ) -> Result<(), Error> {
        let stored = part.open()?;
        let Footer { columns, groups, index } = Footer::read(&stored)?;
        if columns.is_empty() && matches!(*part, Part::InFolder(_)) {
            self.bytes += stored.len();
            return Ok(());
        }
        // The columns that folders name come after those of the file, unless the file has them too.
        let mut fields: Vec<_> = columns.iter().map(|column| stored_field(column, &index)).collect();
        let partitions: Vec<_> =
            partitions.iter().filter(|(name, _)| fields.iter().all(|field| field.name != *name)).collect();
        fields.extend(partitions.iter().map(|(name, _)| Field::new(name, Holds::Unknown)));
        fields.extend(
            index
                .range
                .iter()
                .map(|range| Field { is_index: true, ..Field::new(&range.name, Holds::Integers) }),
        );
        let (choice, chosen) = choose_columns(&fields, options)?;
        // A folder's name spells a date or a float in another way than the stored value is read.
        let ends = [&fields[choice.source], &fields[choice.target]];
        if ends.iter().any(|end| end.holds == Holds::Unknown)
            && let Some(end) = ends.iter().find(|end| matches!(end.holds, Holds::Other | Holds::Fractions))
        {
            return Err(unmatchable(&end.name));
        }
        let notes = choice.note_on_ends(&fields).into_iter().chain(choice.note_on_weights(&fields)).collect();
        self.compare_with_first(&part, chosen.iter().map(|&at| fields[at].name.clone()).collect(), notes)?;

        let meaning = |&at: &usize| match columns.get(at) {
            Some(column) => Meaning::of(column).ok_or_else(|| unusable(&fields[at].name)),
            None => Ok(Meaning::Plain),
        };
        let meanings = chosen.iter().map(meaning).collect::<Result<Vec<_>, _>>()?;
        let (total, mut rows_before) = (groups.iter().map(|&(rows, _)| rows).sum::<u64>(), 0);
        for (rows, chunks) in groups {
            let origin = |(&at, &meaning): (&usize, _)| match (chunks.get(at), &index.range) {
                (Some(chunk), _) => Ok(Origin::Chunk(Box::new(chunk.clone()), meaning)),
                (None, Some(range)) if at + 1 == fields.len() => {
                    range.at(rows_before, total).map(|first| Origin::Range { first, step: range.step })
                }
                (None, _) => Ok(Origin::Partition(partitions[at - chunks.len()].1.clone())),
            };
            let middle =
                u128::from(stored.len()) * u128::from(rows_before + rows / 2) / (u128::from(total) + 1);
            let columns = chosen.iter().zip(&meanings).map(origin).collect::<Result<_, Error>>()?;
            let position = self.bytes + middle as u64;
            self.groups.push(Group { part: Arc::clone(&part), rows_before, rows, columns, position });
            rows_before += rows;
        }
        self.bytes += stored.len();
        self.columns.get_or_insert((fields, choice));
        Ok(())
    }

    /// Parts may order their columns as they like, but the same ones must hold the edges.
    fn compare_with_first(
        &mut self,
        part: &Part,
        chosen: Vec<String>,
        notes: Vec<Warning>,
    ) -> Result<(), Error> {
        let list = |names: &[String]| format!("`{}`", names.join("`, `"));
        match &self.first {
            None => {
                self.warnings.extend(notes);
                self.first = Some((part.name(), chosen));
            }
            Some((first, usual)) if list(usual).to_lowercase() != list(&chosen).to_lowercase() => {
                let (here, there) = (list(&chosen), list(usual));
                return Err(Error::new(format!(
                    "the edges are in the columns {here} here, but {there} in {first}"
                ))
                .with_advice(advice![
                    "keep one table in a folder, or name the columns with ",
                    Term::AnyColumns
                ]));
            }
            Some(_) => {}
        }
        Ok(())
    }
}

fn unusable(column: &str) -> Error {
    Error::new(format!("the column `{column}` holds neither single numbers nor strings"))
        .with_kind(DiagnosticKind::Unsupported)
        .with_advice(advice!["choose other columns with ", Term::AnyColumns])
}

fn unmatchable(column: &str) -> Error {
    Error::new(format!("the values of `{column}` cannot be matched with the names of folders"))
        .with_kind(DiagnosticKind::Unsupported)
        .with_advice("write both ends as integers or strings, or partition by another column")
}
