//! Where an answer is written. Huge lists are formatted on all threads, in order.

use std::io::{self, Write};

use lowlink_io::write::write_chunks;

use crate::text::Palette;

/// A buffered writer that knows whether it shows colour.
pub trait Printer: Write + Send {
    fn palette(&self) -> Palette;

    /// Writes what `format` appends to a buffer for each index in `0..count`, in order.
    fn write_each(&mut self, count: usize, format: impl Fn(usize, &mut Vec<u8>) + Sync) -> io::Result<()> {
        write_chunks(self, count, |range, buffer| range.for_each(|index| format(index, buffer)))
    }
}

/// Appends an integer in decimal.
#[inline]
pub fn push_number(buffer: &mut Vec<u8>, number: impl itoa::Integer) {
    buffer.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
}
