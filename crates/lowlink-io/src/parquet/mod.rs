//! Apache Parquet: a table with an edge a row, in one file or in a folder of parts.
//!
//! The footers give a [`Plan`]. Its row groups are then decoded side by side and merged in order. Only the
//! columns that are used are read, a page at a time.

mod cells;
mod choose;
mod column;
mod decoder;
mod folder;
mod footer;
mod guard;
mod pandas;
mod plan;
mod positions;
mod rows;
mod stored;
mod values;

use std::mem::take;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

pub use self::guard::panic_is_expected;
use self::plan::{Group, Plan};
use self::rows::Rows;
use self::stored::Stored;
use crate::names::Ends;
use crate::ordered::{Cancel, run_in_order};
use crate::sink::Details;
use crate::source::Input;
use crate::{Error, Format, GraphFile, ReadOptions, Warning};

/// A table of no more rows than this starts no thread.
const SERIAL_ROWS: u64 = 1 << 14;

/// Room is set aside for the rows that the footers claim, up to this many for each byte of the files.
const LIKELY_ROWS_A_BYTE: u64 = 2;

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<GraphFile, Error> {
    read_plan(Plan::of_file(stored(input)?, options)?, options)
}

/// `None` if the folder has no Parquet file.
pub(crate) fn read_folder(folder: &Path, options: &ReadOptions) -> Result<Option<GraphFile>, Error> {
    Plan::of_folder(folder, options)?.map(|plan| read_plan(plan, options)).transpose()
}

/// The files that [`read_folder`] reads, in its order.
pub(crate) fn part_paths(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    Ok(folder::part_files(folder)?.0.into_iter().map(|file| file.path).collect())
}

/// Gives `each` the integer names of the rows. With `range`, only of the row groups whose middle lies in
/// those bytes of the file, or of a folder's parts taken end to end. `input` is `None` for a folder.
pub(crate) fn read_share(
    path: &Path,
    input: Option<&mut Input>,
    range: Option<Range<u64>>,
    options: &ReadOptions,
    mut each: impl FnMut(u64, Option<u64>) + Send,
) -> Result<Vec<Warning>, Error> {
    let mut plan = match input {
        Some(input) => Plan::of_file(stored(input)?, options)?,
        None => Plan::of_folder(path, options)?.ok_or_else(|| Error::new("its parts have been removed"))?,
    };
    if let Some(range) = range {
        plan.groups.retain(|group| range.contains(&group.position));
        plan.warnings.retain(|_| range.start == 0);
    }
    let read = |group: &Group, rows: &mut Rows, cancel: &Cancel| rows.read(group, None, false, cancel);
    for_each_group(plan, read, |_, rows| {
        let narrow = rows.narrow.as_chunks().0.iter().map(|pair: &[u32; 2]| pair.map(u64::from));
        let mut lone = rows.lone.iter().peekable();
        for (row, [source, target]) in narrow.chain(rows.wide.as_chunks().0.iter().copied()).enumerate() {
            each(source, lone.next_if_eq(&&row).is_none().then_some(target));
        }
        Ok(())
    })
}

/// The footer comes last, so a pipe or a compressed stream has to be held in memory.
fn stored(input: &mut Input) -> Result<Stored, Error> {
    Ok(match input.take_file() {
        Some(file) => Stored::from_file(file)?,
        None => Stored::Memory(input.raw_bytes()?.into()),
    })
}

fn read_plan(mut plan: Plan, options: &ReadOptions) -> Result<GraphFile, Error> {
    let (mut ends, mut details, mut lone) = (Ends::default(), Details::default(), Vec::new());
    let (pool, bytes, columns) = (ends.pool(), plan.bytes, plan.columns.take());
    ends.reserve(2 * row_count(&plan).min(LIKELY_ROWS_A_BYTE * bytes) as usize, |count| count);
    // Only spares wasted tries: integers that arrive after a text name become the same texts.
    let has_text = AtomicBool::new(false);
    let read = |group: &Group, rows: &mut Rows, cancel: &Cancel| {
        if !has_text.load(Ordering::Relaxed) {
            let outcome = rows.read(group, None, options.weights, cancel);
            if !rows.needs_text {
                return outcome;
            }
            has_text.store(true, Ordering::Relaxed);
        }
        rows.read(group, Some(&pool), options.weights, cancel)
    };
    details.warnings = for_each_group(plan, read, |group, rows| {
        lone.extend(rows.lone.iter().map(|row| ends.len() / 2 + row));
        details.weights.append(take(&mut rows.weights))?;
        if rows.as_text {
            ends.push_tickets(&rows.narrow)?;
        } else {
            ends.push_integers(&rows.narrow, rows.bits)?;
            ends.push_integers(&rows.wide, rows.bits)?;
        }
        options.progress.iter().for_each(|progress| progress.report(group.position, Some(bytes)));
        Ok(())
    })?;
    options.progress.iter().for_each(|progress| progress.report(bytes, Some(bytes)));
    let (edges, numbering) = ends.finish(&lone, options)?;
    let mut file = details.into_file(edges, numbering, Format::Parquet, options)?;
    let is_guess = options.format.is_none() && file.graph().edge_count() > 0;
    let doubt =
        columns.iter().filter(|_| is_guess).find_map(|(fields, choice)| choose::doubt(fields, choice, &file));
    file.warnings.extend(doubt);
    file.reading.columns = columns;
    Ok(file)
}

fn row_count(plan: &Plan) -> u64 {
    plan.groups.iter().fold(0, |count, group| count.saturating_add(group.rows))
}

/// Reads the groups on all threads, merges them in order, and gives the warnings. The first fault wins.
fn for_each_group(
    mut plan: Plan,
    read: impl Fn(&Group, &mut Rows, &Cancel) -> Result<(), Error> + Sync,
    mut merge: impl FnMut(&Group, &mut Rows) -> Result<(), Error> + Send,
) -> Result<Vec<Warning>, Error> {
    #[derive(Default)]
    struct Task {
        group: usize,
        rows: Rows,
        error: Option<Error>,
    }

    let (mut numbers, mut first_warning) = (0..plan.groups.len(), None);
    let mut next = |task: &mut Task| numbers.next().map(|number| task.group = number).is_some();
    let work = |task: &mut Task, cancel: &Cancel| {
        task.error = read(&plan.groups[task.group], &mut task.rows, cancel).err();
    };
    let mut merge = |task: &mut Task| {
        first_warning = first_warning.take().or(task.rows.warning.take());
        task.error.take().map_or_else(|| merge(&plan.groups[task.group], &mut task.rows), Err)
    };
    if row_count(&plan) > SERIAL_ROWS {
        run_in_order(1, next, work, merge)?;
    } else {
        let mut task = Task::default();
        while next(&mut task) {
            work(&mut task, &Cancel::default());
            merge(&mut task)?;
        }
    }
    plan.warnings.extend(first_warning);
    Ok(plan.warnings)
}
