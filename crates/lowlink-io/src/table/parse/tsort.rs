//! tsort's input: words that pair up wherever the lines break. It has no comments, quotes or header.

use std::borrow::Cow;
use std::sync::atomic::{AtomicBool, Ordering};

use super::batch::{Batch, Stop};
use crate::blocks::{Block, Blocks};
use crate::names::Ends;
use crate::scan::{EdgeShape, RowShape, edge_lines, plain_rows};
use crate::sink::Details;
use crate::table::row::{Broken, is_white, skip_blanks, word_end};
use crate::{Decimal, Error, Format, GraphFile, ReadOptions};

#[derive(Default)]
struct Words {
    names: Batch,
    /// The line of each name, from the start of the block, if places are asked for.
    lines: Vec<u32>,
    stop: Option<Stop>,
}

pub(crate) fn read(blocks: Blocks, options: &ReadOptions) -> Result<GraphFile, Error> {
    let (mut ends, mut details, mut forecast) = (Ends::default(), Details::default(), blocks.forecast());
    let (mut lone, mut odd_word, mut source_line) = (Vec::new(), None, 0);
    let has_text = AtomicBool::new(false);
    let pool = ends.pool();
    let parse = |block: &Block, words: &mut Words| {
        words.parse(block, options, has_text.load(Ordering::Relaxed));
        words.names.look_up(&pool, block);
    };
    blocks.cutting_lines().parse(parse, |block, words| {
        if let Some(Stop::Fault(error, at)) = words.stop.take() {
            return Err(block.place(error, at));
        }
        has_text.fetch_or(words.names.as_text, Ordering::Relaxed);
        let first = ends.len();
        words.names.add_to(&mut ends, &mut forecast, block)?;
        let ids = ends.ids();
        for (position, id) in ids.iter().enumerate().skip(first) {
            if position % 2 == 0 {
                source_line =
                    words.lines.get(position - first).map_or(0, |&line| block.first_line() + u64::from(line));
            } else if *id == ids[position - 1] {
                lone.push(position / 2);
            } else if options.places {
                details.lines.push(source_line);
            }
        }
        if words.names.len() > 0 {
            odd_word = (ends.len() % 2 == 1).then(|| odd_word_error(block));
        }
        Ok(())
    })?;
    if let Some(error) = odd_word {
        return Err(error);
    }
    let edge_count = ends.len() / 2 - lone.len();
    let (edges, numbering) = ends.finish(&lone, options)?;
    if options.weights {
        (0..edge_count).try_for_each(|_| details.weights.push(Decimal::ONE))?;
    }
    details.into_file(edges, numbering, Format::Tsort, options)
}

fn odd_word_error(block: &Block) -> Error {
    let last_word =
        block.text().trim_ascii_end().iter().rposition(|&byte| is_white(byte)).map_or(0, |at| at + 1);
    let error = Error::new("input contains an odd number of tokens")
        .with_advice("names come in pairs; write a name twice to declare it alone");
    block.place(error, last_word)
}

impl Words {
    fn parse(&mut self, block: &Block, options: &ReadOptions, as_text: bool) {
        self.names.reset(as_text);
        self.lines.clear();
        self.stop = self.parse_lines(block, options).err();
        self.names.close();
        if let Some(Stop::TextName) = self.stop {
            self.parse(block, options, true);
        }
    }

    fn parse_lines(&mut self, block: &Block, options: &ReadOptions) -> Result<(), Stop> {
        let shape = EdgeShape { separators: *b" \t", more_columns: false };
        let pair = RowShape { separator: None, columns: [0, 1], width: 2 };
        let text = block.text();
        let mut index = 0;
        loop {
            let first = index;
            if !self.names.as_text {
                index = edge_lines(block, index, shape, &mut self.names.integers);
            }
            index = plain_rows(
                block,
                index,
                pair,
                #[inline(always)]
                |names| self.names.push_pair(names, text),
            );
            if options.places {
                self.lines.extend((first as u32..index as u32).flat_map(|line| [line; 2]));
            }
            let Some(&start) = block.line_starts().get(index) else { return Ok(()) };
            let mut at = skip_blanks(text, start as usize, b'\n');
            while text.get(at).is_some_and(|&byte| !is_white(byte)) {
                let end = word_end(text, at).map_err(Broken::into_fault)?;
                self.names.push(Cow::Borrowed(&text[at..end]), at, text)?;
                self.lines.extend(options.places.then_some(index as u32));
                at = skip_blanks(text, end, b'\n');
            }
            index += 1;
        }
    }
}
