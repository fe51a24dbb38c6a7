//! A model of numbered variables as text, at a few nanoseconds a variable.

use std::io;
use std::ops::Range;

use lowlink::sat::{Model, Var};
use lowlink_io::write::write_chunks;

use crate::printer::Printer;

pub(super) const MAX_COLUMNS: usize = 78;

/// A line break with its `v`, a separator, a sign and ten digits.
const MAX_LITERAL_BYTES: usize = 14;

/// Digits are copied this many at a time, whatever their number, which needs no loop.
const COPIED_BYTES: usize = 16;

/// The `v` lines of the SAT competitions, with their closing 0.
pub(super) fn write_v_lines(out: &mut impl Printer, model: &Model) -> io::Result<()> {
    if model.var_count() == 0 {
        return out.write_all(b"v 0\n");
    }
    write_chunks(out, model.var_count(), |vars, buffer| {
        let is_last = vars.end == model.var_count();
        buffer.push(b'v');
        let columns = push_literals::<true>(buffer, model, vars);
        buffer.extend_from_slice(match is_last {
            false => b"\n",
            true if columns + 2 <= MAX_COLUMNS => b" 0\n",
            true => b"\nv 0\n",
        });
    })
}

/// A JSON list of signed integers.
pub(super) fn write_json(out: &mut impl Printer, model: &Model) -> io::Result<()> {
    if model.var_count() == 0 {
        return out.write_all(b"[]");
    }
    write_chunks(out, model.var_count(), |vars, buffer| {
        let is_first = vars.start == 0;
        push_literals::<false>(buffer, model, vars);
        if is_first {
            buffer[0] = b'[';
        }
    })?;
    out.write_all(b"]")
}

/// Appends each variable's true literal: after a space and wrapped into `v` lines, or after a comma.
/// Gives the length of the last line.
fn push_literals<const LINES: bool>(buffer: &mut Vec<u8>, model: &Model, vars: Range<usize>) -> usize {
    let (mut line_start, mut end) = (0, buffer.len());
    buffer.resize(end + vars.len() * MAX_LITERAL_BYTES + COPIED_BYTES, 0);
    let text = buffer.as_mut_slice();
    // The numbers count up, so all digits but the last are worked out once in ten.
    for tens in (vars.start + 1) / 10..=vars.end / 10 {
        let mut leading = [0; COPIED_BYTES];
        let mut digits = itoa::Buffer::new();
        let digits = if tens == 0 { "" } else { digits.format(tens as u32) };
        leading[..digits.len()].copy_from_slice(digits.as_bytes());

        for number in (10 * tens).max(vars.start + 1)..(10 * tens + 10).min(vars.end + 1) {
            // Room for a sign is always kept, so that the branch does not depend on the model.
            if LINES && end - line_start + digits.len() + 3 > MAX_COLUMNS {
                text[end..end + 2].copy_from_slice(b"\nv");
                (line_start, end) = (end + 1, end + 2);
            }
            let room = &mut text[end..end + 2 + COPIED_BYTES];
            let first_digit = 2 - usize::from(model.value(Var::new(number as u32 - 1)));
            room[..2].copy_from_slice(if LINES { b" -" } else { b",-" });
            room[first_digit..first_digit + COPIED_BYTES].copy_from_slice(&leading);
            room[first_digit + digits.len()] = b'0' + (number - 10 * tens) as u8;
            end += first_digit + digits.len() + 1;
        }
    }
    buffer.truncate(end);
    end - line_start
}
