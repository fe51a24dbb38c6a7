//! Formulas whose literals fit one word: propagation on sets of literals, with no graph and no allocation.
//!
//! A literal that implies no conflict is kept with all that it implies (Even, Itai and Shamir, 1976).
//! There are at most 64 tries of 64 steps each, however many clauses there are.

pub(super) const MAX_VARS: usize = 32;

/// For each literal, those that it implies in one step.
struct Implied([u64; 2 * MAX_VARS]);

impl Implied {
    /// All that `lit` implies and `known` lacks, itself included. `known` holds all that it implies.
    #[inline]
    fn closure(&self, lit: u32, known: u64) -> u64 {
        let (mut done, mut pending) = (known, 1_u64 << lit);
        while pending != 0 {
            done |= pending & pending.wrapping_neg();
            pending = (pending | self.0[pending.trailing_zeros() as usize]) & !done;
        }
        done & !known
    }
}

/// The true literals, or the lowest variable that contradicts itself.
pub(super) fn solve(clauses: &[[u32; 2]], var_count: usize) -> Result<u64, u32> {
    let mut implied = Implied([0; 2 * MAX_VARS]);
    for &[a, b] in clauses {
        implied.0[(a as usize ^ 1) % 64] |= 1 << b;
        implied.0[(b as usize ^ 1) % 64] |= 1 << a;
    }
    let positive = 0x5555_5555_5555_5555_u64.checked_shr(64 - 2 * var_count as u32).unwrap_or(0);
    let mut truths = 0_u64;
    loop {
        let open = positive & !(truths | truths >> 1);
        if open == 0 {
            return Ok(truths);
        }
        let lit = open.trailing_zeros();
        let mut added = implied.closure(lit, truths);
        if added >> (lit + 1) & 1 == 1 {
            added = implied.closure(lit + 1, truths);
            if added >> lit & 1 == 1 {
                return Err(lit / 2);
            }
        }
        truths |= added;
    }
}
