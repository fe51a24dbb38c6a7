//! Evidence of unsatisfiability for other tools to check: a core as DIMACS, and a DRAT proof.
//!
//! ```
//! use lowlink::sat::Formula;
//! use lowlink_io::proof;
//!
//! let mut formula = Formula::new();
//! let [a, b] = formula.new_lits();
//! formula.extend([[a, b], [a, a], [!a, !a]]);
//! let mut text = Vec::new();
//! proof::write_core(&formula, &formula.core().unwrap(), &mut text)?;
//! assert_eq!(text, b"p cnf 2 2\n1 0\n-1 0\n");
//! # Ok::<(), std::io::Error>(())
//! ```

use std::io::{self, BufWriter, Write};

use lowlink::sat::{Clause, Core, Formula, Lit, Refutation};

/// Writes a core of `formula` as DIMACS, with the formula's own variable numbers and order of clauses.
/// An at-most-one constraint becomes those of its pairs that the core's refutation uses, so there are no
/// helper variables. O(the size of the core), plus a sort of those pairs.
///
/// # Errors
///
/// If `out` refuses a write.
///
/// # Panics
///
/// If the core is of another formula.
pub fn write_core(formula: &Formula, core: &Core, out: impl Write) -> io::Result<()> {
    let mut pairs: Vec<(Clause, [Lit; 2])> = (core.refutation().chains().into_iter().flatten())
        .filter(|step| formula.is_at_most_one(step.clause()))
        .map(|step| (step.clause(), [step.target().min(!step.source()), step.target().max(!step.source())]))
        .collect();
    pairs.sort_unstable();
    pairs.dedup();
    let ordinary = core.clauses().iter().filter(|&&clause| !formula.is_at_most_one(clause));

    let mut out = BufWriter::new(out);
    writeln!(out, "p cnf {} {}", formula.var_count(), ordinary.count() + pairs.len())?;
    let mut pairs = pairs.iter().peekable();
    for &clause in core.clauses() {
        if !formula.is_at_most_one(clause) {
            write_clause(formula.lits(clause), &mut out)?;
        }
        while let Some((_, pair)) = pairs.next_if(|pair| pair.0 == clause) {
            write_clause(pair, &mut out)?;
        }
    }
    out.flush()
}

/// Writes a proof in DRAT's text form. O(1): it is one unit clause and the empty clause, since a checker
/// finds each chain again by unit propagation.
///
/// It holds for any DIMACS file that has the refutation's clauses: the input, or what [`write_core`]
/// writes for the core that the refutation came from.
///
/// # Errors
///
/// If `out` refuses a write.
pub fn write_drat(refutation: &Refutation, mut out: impl Write) -> io::Result<()> {
    if let Some(lit) = refutation.lit() {
        write_clause(&[!lit], &mut out)?;
    }
    write_clause(&[], &mut out)
}

/// Writes clauses as the lines of a DRAT proof in its text form: the [lemmas](lowlink::sat::Simplified::lemmas)
/// of a simplified formula, say, and then its clauses. O(their size).
///
/// # Errors
///
/// If `out` refuses a write.
pub fn write_lemmas<'a>(lemmas: impl IntoIterator<Item = &'a [Lit]>, out: impl Write) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    lemmas.into_iter().try_for_each(|lits| write_clause(lits, &mut out))?;
    out.flush()
}

pub(crate) fn write_clause(lits: &[Lit], out: &mut impl Write) -> io::Result<()> {
    lits.iter().try_for_each(|lit| write!(out, "{lit} "))?;
    out.write_all(b"0\n")
}
