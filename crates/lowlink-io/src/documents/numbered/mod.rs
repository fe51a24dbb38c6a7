//! Formats whose header declares the vertices 1 to n, with an entry a line after it.

mod entries;
mod fields;
pub(super) mod gr;
pub(super) mod mtx;

use lowlink::Graph;

use self::entries::{Entries, Entry, Mirror};
use self::fields::Fields;
use super::limits::allowance;
use super::place::{Fault, placed};
use crate::blocks::{Block, Blocks};
use crate::sink::GraphSink;
use crate::source::Input;
use crate::{Error, ReadOptions, Warning};

/// What a header declares, at the offset `at`.
#[derive(Clone, Copy)]
struct Counts {
    vertices: u32,
    entries: u64,
    at: usize,
}

/// The lines after the header.
struct Body<'a> {
    blocks: Blocks<'a>,
    /// The text before them.
    header: Vec<u8>,
    counts: Counts,
}

impl<'a> Body<'a> {
    /// Reads the header with `parse`, which starts at the first byte and stops at the end of a line.
    fn after_header<T>(
        input: &'a mut Input,
        comment_marks: &[u8],
        parse: impl FnOnce(&mut Fields<'_>) -> Result<(Counts, T), Fault>,
    ) -> Result<(Self, T), Error> {
        let size_hint = input.size_hint();
        let mut blocks = Blocks::new(input, size_hint);
        let mut bytes = 4096;
        let head = loop {
            let (head, is_all) = blocks.peek(bytes)?;
            let mut fields = Fields::new(head, 0);
            fields.skip_comments(comment_marks);
            if is_all || !fields.is_done() {
                break head;
            }
            bytes *= 2;
        };
        let mut fields = Fields::new(head, 0);
        let (counts, rest) = parse(&mut fields).map_err(|fault| fault.into_error(head))?;
        let header = head[..fields.next_line_start()].to_vec();
        blocks.skip(header.len());
        Ok((Self { blocks, header, counts }, rest))
    }

    /// Reads the lines with `entry`, on all threads.
    fn read(
        self,
        options: &ReadOptions,
        sink: &mut GraphSink,
        entry: impl Fn(&mut Fields<'_>) -> Result<Option<Entry>, Fault> + Sync,
    ) -> Result<(), Error> {
        self.read_blocks(options, sink, |block, entries| entries.parse(block, options, &entry), |_, _| {})
    }

    /// Reads the lines with `entry`, one after another.
    fn read_in_order(
        self,
        options: &ReadOptions,
        sink: &mut GraphSink,
        mut entry: impl FnMut(&mut Fields<'_>) -> Result<Option<Entry>, Fault> + Send,
    ) -> Result<(), Error> {
        self.read_blocks(options, sink, |_, _| {}, |block, entries| entries.parse(block, options, &mut entry))
    }

    fn read_blocks(
        self,
        options: &ReadOptions,
        sink: &mut GraphSink,
        side_by_side: impl Fn(&Block, &mut Entries) + Sync,
        mut in_order: impl FnMut(&Block, &mut Entries) + Send,
    ) -> Result<(), Error> {
        let Self { blocks, header, counts } = self;
        let (mut found, mut bytes) = (0, header.len() as u64);
        blocks.parse(side_by_side, |block, entries| {
            in_order(block, entries);
            bytes += block.text().len() as u64;
            found += entries.hand_over(block, sink)?;
            if let Some(at) = open_number(block.text(), counts.vertices, options.weights) {
                // Whole files end so too, and must still pass a strict reading.
                let warning =
                    Warning::note("the last line has no ending, so this number may have been cut short")
                        .with_advice("if the file is whole, end it with a line break");
                sink.warn(block.place(warning, at));
            }
            Ok(())
        })?;

        let mismatch = format!("the header declares {} entries, but the file has {found}", counts.entries);
        if found < counts.entries {
            return Err(Fault::cut_short(counts.at, mismatch).into_error(&header));
        }
        if found > counts.entries {
            let warning = Warning::new(mismatch).with_advice("all were read; correct the header");
            sink.warn(placed(warning, &header, counts.at));
        }
        // Vertices cost memory though the file need not mention them.
        if u64::from(counts.vertices) > allowance(bytes) {
            let limit = format!("{} for a file of this size", allowance(bytes));
            return Err(too_many_vertices(counts.at, &limit).into_error(&header));
        }
        sink.numbered_vertices(counts.vertices.into())
    }
}

/// Where the number starts that ends `text`, if more digits could have followed it and changed what is read.
fn open_number(text: &[u8], vertices: u32, wants_weights: bool) -> Option<usize> {
    text.last().filter(|&&byte| byte.is_ascii_digit() || byte == b'.')?;
    let line = str::from_utf8(text.rsplit(|byte| b"\n\r".contains(byte)).next()?).ok()?;
    let words: Vec<_> = line.split_ascii_whitespace().skip_while(|word| ["a", "e"].contains(word)).collect();
    words.first()?.parse::<f64>().ok()?;
    let matters = match words[..] {
        [value] => wants_weights || value.parse() == Ok(0.0),
        [_, target] => target.parse::<u64>().is_ok_and(|target| target.saturating_mul(10) <= vertices.into()),
        [_, _, _] => wants_weights,
        _ => false,
    };
    matters.then(|| text.len() - words[words.len() - 1].len())
}

fn vertex_count(declared: u64, at: usize) -> Result<u32, Fault> {
    if declared > Graph::MAX_VERTICES as u64 {
        return Err(too_many_vertices(at, &Graph::MAX_VERTICES.to_string()));
    }
    Ok(declared as u32)
}

fn too_many_vertices(at: usize, limit: &str) -> Fault {
    Fault::past_limit(at, format!("the header declares more vertices than the limit of {limit}")).with_advice(
        "correct the header, or give the edges as an edge list, which has only the vertices it names",
    )
}
