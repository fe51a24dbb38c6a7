//! Data pages that refer to a dictionary. The `parquet` crate would give their values; this gives the
//! positions in the dictionary, whose values have been converted already.

use bytes::Bytes;
use parquet::basic::Encoding;
use parquet::column::page::Page;

pub(super) struct PositionPage {
    /// `None` for a column that cannot be null.
    levels: Option<Runs>,
    positions: Runs,
    /// The definition level of a value that is not null.
    present: u32,
}

impl PositionPage {
    /// `None` if it is malformed.
    pub(super) fn new(page: &Page, present: u32) -> Option<Self> {
        let (mut rest, width) = (page.buffer().clone(), (u32::BITS - present.leading_zeros()) as usize);
        let mut take = |len: usize| (len <= rest.len()).then(|| rest.split_to(len));
        let levels = match *page {
            Page::DataPageV2 { rep_levels_byte_len, def_levels_byte_len, .. } => {
                take(rep_levels_byte_len as usize)?;
                Some(Runs::new(take(def_levels_byte_len as usize)?, width))
            }
            _ if present == 0 => None,
            Page::DataPage { def_level_encoding: Encoding::RLE, .. } => {
                let len = u32::from_le_bytes(*take(4)?.first_chunk()?);
                Some(Runs::new(take(len as usize)?, width))
            }
            #[expect(deprecated, reason = "old files have it")]
            Page::DataPage { def_level_encoding: Encoding::BIT_PACKED, num_values, .. } => {
                let count = num_values as usize;
                Some(Runs { left: count, ..Runs::new(take((count * width).div_ceil(8))?, width) })
            }
            _ => return None,
        };
        // A page of nothing but nulls may end here.
        let width = take(1).map_or(0, |byte| usize::from(byte[0]));
        let levels = levels.filter(|_| present > 0);
        (width <= 32).then(|| Self { levels, positions: Runs::new(rest, width), present })
    }

    /// Gives the definition levels of the next `rows`, if there are such, and a position for each that is
    /// not null. `None` if the page ends early.
    pub(super) fn read(
        &mut self,
        rows: usize,
        levels: &mut Vec<u32>,
        positions: &mut Vec<u32>,
    ) -> Option<()> {
        let mut count = rows;
        if let Some(runs) = &mut self.levels {
            runs.read(rows, levels)?;
            count = levels.iter().map(|&level| u32::from(level == self.present)).sum::<u32>() as usize;
        }
        self.positions.read(count, positions)
    }
}

/// Parquet's hybrid encoding: runs of one repeated number, and runs of numbers packed into `width` bits.
struct Runs {
    bytes: Bytes,
    width: usize,
    next_bit: usize,
    /// How many numbers the current run still has.
    left: usize,
    /// `None` in a packed run.
    repeated: Option<u32>,
}

impl Runs {
    fn new(bytes: Bytes, width: usize) -> Self {
        Self { bytes, width, next_bit: 0, left: 0, repeated: None }
    }

    /// Replaces `numbers` with the next `count`.
    fn read(&mut self, count: usize, numbers: &mut Vec<u32>) -> Option<()> {
        numbers.clear();
        while numbers.len() < count {
            if self.left == 0 {
                self.start_run()?;
            }
            let more = self.left.min(count - numbers.len());
            self.left -= more;
            match self.repeated {
                Some(number) => numbers.resize(numbers.len() + more, number),
                None => self.unpack(more, numbers)?,
            }
        }
        Some(())
    }

    fn start_run(&mut self) -> Option<()> {
        let rest = self.bytes.get(self.next_bit / 8..)?;
        let (header, rest) = rest.split_at(rest.iter().take(5).position(|&byte| byte < 0x80)? + 1);
        let word = header.iter().rev().fold(0_u64, |word, byte| word << 7 | u64::from(byte & 0x7F));
        let (len, is_packed) = (word >> 1, word & 1 == 1);
        let number = rest.get(..if is_packed { 0 } else { self.width.div_ceil(8) })?;
        self.left = usize::try_from(if is_packed { 8 * len } else { len }).ok()?;
        self.repeated = (!is_packed).then(|| little_endian(number) as u32);
        self.next_bit += 8 * (header.len() + number.len());
        Some(())
    }

    fn unpack(&mut self, count: usize, numbers: &mut Vec<u32>) -> Option<()> {
        let (bytes, width, first) = (&self.bytes[..], self.width, self.next_bit);
        self.next_bit += count * width;
        if self.next_bit > 8 * bytes.len() {
            return None;
        }
        let mask = (1_u64 << width) - 1;
        numbers.extend((0..count).map(move |at| {
            let bit = first + at * width;
            let word = match bytes.get(bit / 8..bit / 8 + 8).and_then(<[u8]>::first_chunk) {
                Some(&word) => u64::from_le_bytes(word),
                None => little_endian(&bytes[bit / 8..]),
            };
            (word >> (bit % 8) & mask) as u32
        }));
        Some(())
    }
}

/// Of fewer than eight bytes.
#[inline(never)]
fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_are_read_in_pieces_and_no_further_than_their_bytes() {
        // The format's own example, 0 to 7 in three bits; then 5, 130 times.
        let bytes = Bytes::from_static(&[0x03, 0b1000_1000, 0b1100_0110, 0b1111_1010, 0x84, 0x02, 5]);
        let (mut runs, mut numbers) = (Runs::new(bytes.clone(), 3), Vec::new());
        for expected in [&[0, 1, 2][..], &[3, 4, 5, 6, 7, 5], &[5; 129]] {
            assert_eq!((runs.read(expected.len(), &mut numbers), &numbers[..]), (Some(()), expected));
        }
        assert_eq!(runs.read(1, &mut numbers), None);
        for len in 0..bytes.len() {
            assert_eq!(Runs::new(bytes.slice(..len), 3).read(9, &mut numbers), None);
        }
    }
}
