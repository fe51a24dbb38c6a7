//! Keeps a corrupt file from crashing the process through the `parquet` crate, whose decoders may panic.

use std::cell::Cell;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use parquet::errors::ParquetError;

use crate::Error;
use crate::clip::clipped;

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Whether a panic on this thread, now, would become an error about a corrupt file. A program that owns the
/// panic hook can use this to keep quiet about it.
pub fn panic_is_expected() -> bool {
    IS_GUARDED.get()
}

pub(super) fn corrupt(why: impl ToString) -> Error {
    let why = why.to_string();
    Error::new(format!("the Parquet file is corrupt or cut short: {}", clipped(&why, 200)))
        .with_advice("fetch or write it again")
}

/// Makes a call into the `parquet` crate, and nothing else: a panic of our own must not pass for damage.
pub(super) fn guarded<T>(call: impl FnOnce() -> Result<T, ParquetError>) -> Result<T, Error> {
    IS_GUARDED.set(true);
    let outcome = catch_unwind(AssertUnwindSafe(call));
    IS_GUARDED.set(false);
    outcome.map_err(|_| corrupt("its data cannot be decoded"))?.map_err(|error| {
        let ParquetError::External(cause) = &error else { return corrupt(error) };
        match cause.downcast_ref().and_then(io::Error::raw_os_error) {
            Some(code) => io::Error::from_raw_os_error(code).into(),
            None => corrupt(error),
        }
    })
}
