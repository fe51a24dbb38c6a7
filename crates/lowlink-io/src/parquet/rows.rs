//! The rows of one row group, with no knowledge of the others.

use lowlink::internal::reserve;

use super::cells::{AsNames, AsWeights, Cells, Gap};
use super::column::{BATCH_ROWS, Column};
use super::plan::Group;
use crate::names::TextPool;
use crate::ordered::Cancel;
use crate::weights::WeightColumn;
use crate::{Decimal, Error, Warning};

/// Two names a row: first those in `narrow`, then those in `wide`. A lone name stands twice.
#[derive(Default)]
pub(super) struct Rows {
    pub(super) narrow: Vec<u32>,
    /// Everything from the first integer that needs more than 32 bits.
    pub(super) wide: Vec<u64>,
    /// Every bit that any of the names has.
    pub(super) bits: u64,
    /// Whether the names are tickets for texts, and not integers.
    pub(super) as_text: bool,
    /// The rows that have a lone name, ascending.
    pub(super) lone: Vec<usize>,
    pub(super) weights: WeightColumn,
    /// About the first row that has a target but no source.
    pub(super) warning: Option<Warning>,
    /// Whether reading failed on a name that is not an integer.
    pub(super) needs_text: bool,
}

impl Rows {
    /// Reads names as texts if there is a pool, else as integers. `weighs` says to keep weights.
    pub(super) fn read(
        &mut self,
        group: &Group,
        pool: Option<&TextPool>,
        weighs: bool,
        cancel: &Cancel,
    ) -> Result<(), Error> {
        self.narrow.clear();
        self.wide.clear();
        self.lone.clear();
        (self.bits, self.weights, self.warning, self.needs_text) = Default::default();
        self.as_text = pool.is_some();
        self.read_batches(group, pool, weighs, cancel).map_err(|error| error.in_file(&group.part.name()))
    }

    fn read_batches(
        &mut self,
        group: &Group,
        pool: Option<&TextPool>,
        weighs: bool,
        cancel: &Cancel,
    ) -> Result<(), Error> {
        let stored = group.part.open()?;
        let names = |at: usize| Column::open(&stored, &group.columns[at], group.rows, AsNames::new(pool));
        let (mut sources, mut targets) = (names(0)?, names(1)?);
        let weights =
            group.columns.get(2).map(|at| Column::open(&stored, at, group.rows, AsWeights::default()));
        let (mut weights, mut ones) = (weights.transpose()?, Cells::default());
        ones.values.resize(if weighs { BATCH_ROWS } else { 0 }, Decimal::ONE);
        for done in (0..group.rows).step_by(BATCH_ROWS) {
            if cancel.is_requested() {
                return Ok(());
            }
            let count = (group.rows - done).min(BATCH_ROWS as u64) as usize;
            sources.read(count)?;
            targets.read(count)?;
            weights.iter_mut().try_for_each(|weights| weights.read(count))?;
            let weights = weighs.then(|| weights.as_ref().map_or(&ones, |weights| &weights.cells));
            let [sources, targets] = [&mut sources.cells, &mut targets.cells];
            if weighs || !sources.gaps.is_empty() || !targets.gaps.is_empty() {
                self.go_row_by_row(sources, targets, weights, group, done)?;
            }
            self.push(&sources.values, &targets.values);
        }
        sources.close()?;
        targets.close()?;
        weights.iter_mut().try_for_each(Column::close)
    }

    /// Takes the weights, doubles lone names, and removes rows with no name. `done` rows came before.
    fn go_row_by_row(
        &mut self,
        sources: &mut Cells<u64>,
        targets: &mut Cells<u64>,
        weights: Option<&Cells<Decimal>>,
        group: &Group,
        done: u64,
    ) -> Result<(), Error> {
        let (before, mut kept) = ((self.narrow.len() + self.wide.len()) / 2, 0);
        for at in 0..sources.values.len() {
            let row = group.rows_before + done + at as u64 + 1;
            let (source, target) = match (sources.get(at), targets.get(at)) {
                (Ok(source), Ok(target)) => {
                    if let Some(weights) = weights {
                        let pushed =
                            weights.get(at).and_then(|cell| self.weights.push(cell).map_err(Gap::Weight));
                        pushed.map_err(|gap| in_row(gap, row))?;
                    }
                    (source, target)
                }
                (Err(Gap::Null), Err(Gap::Null)) => continue,
                (Ok(name), Err(Gap::Null)) => {
                    self.lone.push(before + kept);
                    (name, name)
                }
                (Err(Gap::Null), Ok(name)) => {
                    self.warning.get_or_insert_with(|| {
                        Warning::new(format!("row {row} has no source, so it only declares a vertex"))
                            .in_file(&group.part.name())
                    });
                    self.lone.push(before + kept);
                    (name, name)
                }
                (Ok(_) | Err(Gap::Null), Err(gap)) | (Err(gap), _) => {
                    self.needs_text = gap == Gap::NotAnInteger;
                    return Err(in_row(gap, row));
                }
            };
            (sources.values[kept], targets.values[kept]) = (source, target);
            kept += 1;
        }
        sources.values.truncate(kept);
        targets.values.truncate(kept);
        Ok(())
    }

    fn push(&mut self, sources: &[u64], targets: &[u64]) {
        self.bits |= sources.iter().chain(targets).fold(0, |bits, name| bits | name);
        let pairs = sources.iter().zip(targets);
        if self.bits <= u32::MAX.into() {
            reserve(&mut self.narrow, 2 * sources.len());
            self.narrow.extend(pairs.flat_map(|(&source, &target)| [source as u32, target as u32]));
        } else {
            reserve(&mut self.wide, 2 * sources.len());
            self.wide.extend(pairs.flat_map(|(&source, &target)| [source, target]));
        }
    }
}

fn in_row(gap: Gap, row: u64) -> Error {
    let error = gap.into_error();
    let placed = Error::new(format!("row {row}: {}", error.cause())).with_kind(error.kind());
    error.structured_advice().cloned().into_iter().fold(placed, Error::with_advice)
}
