//! Blocks that hold only comments and whole clauses of one or two literals.

use lowlink::sat::{Lit, Var};

use super::words;
use crate::ReadOptions;
use crate::blocks::Block;
use crate::lines::Lines;
use crate::scan::{clause_lines, decimal};

#[derive(Default)]
pub(super) struct Plain {
    /// If not, the rest means nothing.
    pub(super) is_plain: bool,
    pub(super) clauses: Vec<[Lit; 2]>,
    /// From the start of the block.
    pub(super) lines: Lines,
}

impl Plain {
    /// A clause ends with a zero if `closed`, otherwise with its line. No variable may pass `var_limit`.
    pub(super) fn parse(&mut self, block: &Block, closed: bool, var_limit: u64, options: &ReadOptions) {
        self.clauses.clear();
        self.lines.clear();
        self.is_plain = !block.starts_mid_line()
            && block.ends_line()
            && self.parse_lines(block, closed, var_limit.min(Var::MAX_COUNT as u64), options).is_some();
    }

    fn parse_lines(
        &mut self,
        block: &Block,
        closed: bool,
        var_limit: u64,
        options: &ReadOptions,
    ) -> Option<()> {
        let (mut first, places) = (0, options.places);
        loop {
            let next = clause_lines(block, first, closed, var_limit, &mut self.clauses);
            if places {
                self.lines.push_run(first as u64, next - first);
            }
            if next == block.line_starts().len() {
                return Some(());
            }
            let before = self.clauses.len();
            self.parse_line(block.line(next), closed, var_limit, options.comment_names)?;
            if places {
                (before..self.clauses.len()).for_each(|_| self.lines.push(next as u64));
            }
            first = next + 1;
        }
    }

    fn parse_line(&mut self, line: &[u8], closed: bool, var_limit: u64, wants_names: bool) -> Option<()> {
        if line.starts_with(b"c") {
            let may_name =
                wants_names && words(line).nth(1).is_some_and(|(_, word)| word[0].is_ascii_digit());
            return (!may_name).then_some(());
        }
        let lit = |word: &[u8]| {
            let digits = word.strip_prefix(b"-");
            let number = decimal(digits.unwrap_or(word)).filter(|number| (1..=var_limit).contains(number))?;
            Some(Var::new(number as u32 - 1).lit(digits.is_none()))
        };
        let mut words = words(line).map(|(_, word)| word);
        while let Some(first) = words.next() {
            let (first, second) = (lit(first)?, words.next()?);
            if closed && second == b"0" {
                self.clauses.push([first; 2]);
            } else {
                (words.next() == closed.then_some(b"0")).then_some(())?;
                self.clauses.push([first, lit(second)?]);
            }
        }
        Some(())
    }
}
