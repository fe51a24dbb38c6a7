//! Comments that name variables, as feature models have them: `c 12 NAME`.

use lowlink::sat::Var;

use crate::MAX_NAME_BYTES;
use crate::scan::decimal;

/// Takes the comments a word at a time.
#[derive(Default)]
pub(super) struct NameReader {
    line: Line,
    name: Vec<u8>,
    found: Vec<(Var, String)>,
}

#[derive(Clone, Copy, Default)]
enum Line {
    #[default]
    Other,
    AfterMark,
    Naming(Var),
}

impl NameReader {
    /// The line starts with the word `c`.
    pub(super) fn start(&mut self) {
        self.line = Line::AfterMark;
        self.name.clear();
    }

    pub(super) fn take_word(&mut self, word: &[u8]) {
        self.line = match self.line {
            // Tools mark the variables that they added with `$`.
            Line::AfterMark => match decimal(word.strip_suffix(b"$").unwrap_or(word)) {
                Some(number @ 1..) if number <= Var::MAX_COUNT as u64 => {
                    Line::Naming(Var::new(number as u32 - 1))
                }
                _ => Line::Other,
            },
            Line::Naming(var) if self.name.len() + word.len() < MAX_NAME_BYTES => {
                self.name.extend((!self.name.is_empty()).then_some(b' '));
                self.name.extend_from_slice(word);
                Line::Naming(var)
            }
            _ => Line::Other,
        };
    }

    pub(super) fn end_line(&mut self) {
        // Numbers alone may be a clause that was commented out, and as a name would hide a variable's number.
        if let Line::Naming(var) = std::mem::take(&mut self.line)
            && !self.name.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'-' | b' '))
        {
            self.found.push((var, String::from_utf8_lossy(&self.name).into_owned()));
        }
    }

    /// Ascending. Prose can start with a number too, as in `c 20 clauses`, so there are names only if the first
    /// two variables have one, or most do. Of two for one variable, the one that is in step with the comments
    /// beside it counts, or else the later.
    pub(super) fn finish(self, var_count: usize) -> Vec<(Var, String)> {
        let steps = self.found.windows(2).map(|pair| pair[0].0.index() + 1 == pair[1].0.index());
        let steps: Vec<bool> = [false].into_iter().chain(steps).chain([false]).collect();
        let mut ranked: Vec<_> = self.found.into_iter().zip(steps.windows(2)).rev().collect();
        ranked.sort_by_key(|((var, _), beside)| (*var, !beside.contains(&true)));
        let mut names: Vec<_> = ranked.into_iter().map(|(named, _)| named).collect();
        names.retain(|(var, _)| var.index() < var_count);
        names.dedup_by_key(|(var, _)| *var);
        let is_list = names.get(1).is_some_and(|(var, _)| var.index() == 1) || 2 * names.len() > var_count;
        if is_list { names } else { Vec::new() }
    }
}
