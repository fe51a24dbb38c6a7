//! DIMACS, QDIMACS, WCNF and pairs.
//!
//! Threads parse each block on the guess that it is nothing but whole clauses. Where the guess fails, or the
//! block does not start between two clauses, the [`Reader`] goes through it word by word, as it does
//! through all of WCNF.

mod finish;
mod names;
mod plain;
mod reader;
#[cfg(test)]
mod tests;
mod weighted;

use std::sync::atomic::{AtomicU64, Ordering};

use plain::Plain;
use reader::Reader;

use crate::blocks::Blocks;
use crate::{Error, Format, FormulaFile, ReadOptions};

/// How many distinct literals a clause may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Width {
    Two,
    Any,
}

pub(crate) fn read(
    format: Format,
    width: Width,
    blocks: Blocks,
    options: &ReadOptions,
) -> Result<FormulaFile, Error> {
    let mut reader = Reader::new(format, width, options, blocks.forecast());
    // It only rises, and a block that passes it is read with care, so timing cannot change the result.
    let var_limit = AtomicU64::new(0);
    blocks.cutting_lines().parse(
        |block, plain: &mut Plain| {
            if format != Format::Wcnf {
                plain.parse(block, format != Format::Pairs, var_limit.load(Ordering::Relaxed), options);
            }
        },
        |block, plain| {
            reader.merge(block, plain)?;
            var_limit.store(reader.quiet_var_limit(), Ordering::Relaxed);
            Ok(())
        },
    )?;
    reader.finish()
}

/// The words of a line, each with its position.
fn words(line: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let mut at = 0;
    line.split(|byte| matches!(byte, b' ' | b'\t' | 0x0b | 0x0c)).filter_map(move |word| {
        at += word.len() + 1;
        (!word.is_empty()).then(|| (at - word.len() - 1, word))
    })
}
