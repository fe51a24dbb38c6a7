//! Recognising, parsing and checking, in turn.

use super::layout::Shape;
use super::{check, parse, recognise};
use crate::blocks::Blocks;
use crate::{Error, GraphFile, ReadOptions};

pub(crate) fn read(
    mut blocks: Blocks,
    extension: Option<&str>,
    options: &ReadOptions,
) -> Result<GraphFile, Error> {
    match recognise::shape(&mut blocks, extension, options)? {
        Shape::Matrix(matrix) => parse::matrix::read(blocks, &matrix, options),
        Shape::Sif { has_tabs } => parse::sif::read(blocks, has_tabs, options),
        Shape::Edges(layout) => {
            let (mut file, lone_rows) = parse::edges::read(blocks, &layout, options)?;
            // What is wrong with the whole explains what is wrong with a row, so it is told first.
            let of_rows = std::mem::take(&mut file.warnings);
            let of_whole = check::warnings(&layout, Some((&file, lone_rows)));
            file.warnings = [layout.warnings.clone(), of_whole, of_rows].concat();
            file.reading = layout.reading();
            Ok(file)
        }
    }
}
