//! What pandas notes in a footer about the index of the frame that it saved.

use serde_json::Value;

use crate::Error;

#[derive(Default)]
pub(super) struct Index {
    /// The levels that are stored as columns.
    pub(super) stored: Vec<String>,
    /// A named level that is not stored, because it is a range.
    pub(super) range: Option<NamedRange>,
}

pub(super) struct NamedRange {
    pub(super) name: String,
    start: i64,
    stop: i64,
    pub(super) step: i64,
}

impl Index {
    /// From the value of the key `pandas`. What is not understood is no index.
    pub(super) fn parse(json: &str) -> Self {
        let about: Value = serde_json::from_str(json).unwrap_or_default();
        let levels = about["index_columns"].as_array().map_or(&[][..], Vec::as_slice);
        let range = |level: &Value| {
            let [start, stop, step] = ["start", "stop", "step"].map(|key| level[key].as_i64());
            Some(NamedRange {
                name: level["name"].as_str()?.to_owned(),
                start: start?,
                stop: stop?,
                step: step?,
            })
        };
        Self {
            stored: levels.iter().filter_map(Value::as_str).map(str::to_owned).collect(),
            range: levels.iter().find_map(range),
        }
    }
}

impl NamedRange {
    /// The value in a row of a table that has `rows`.
    pub(super) fn at(&self, row: u64, rows: u64) -> Result<i64, Error> {
        let (span, step) = (i128::from(self.stop) - i128::from(self.start), i128::from(self.step));
        let length = (span + step - step.signum()).checked_div(step).map(|length| length.max(0));
        // Tools that filter or split a table pass the note on unchanged.
        if length != Some(rows.into()) {
            return Err(Error::new(format!(
                "the index `{:.40}` is noted as a range that does not fit the rows",
                self.name
            ))
            .with_advice("save the frame again, after reset_index()"));
        }
        Ok((i128::from(self.start) + step * i128::from(row)) as i64)
    }
}
