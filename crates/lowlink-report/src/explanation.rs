//! Why a formula is false: the one wording of its chains of implications, and the one rule that shortens them.

use lowlink::sat::{Clause, Fault, Lit, Refutation, Step};

use crate::text::{Palette, clipped, count, safe};

/// A longer chain shows only its ends.
pub(crate) const MAX_STEPS: usize = 20;
pub(crate) const STEPS_AT_EACH_END: usize = 8;

/// Columns line up to this width.
const MAX_PADDING: usize = 44;

/// How a front end spells literals and clauses. What these give is escaped here.
pub trait Notation {
    const ARROW: &'static str = "->";
    /// What stands between a step and its reason.
    const GUTTER: &'static str = "   ";
    const MAX_CLAUSE_CHARS: usize = 72;
    /// Follows the number of steps that are left out.
    const WHERE_THE_REST_IS: &'static str = "";

    fn lit(&self, lit: Lit) -> String;

    /// Such as `line 3` or `clause 2`.
    fn place(&self, clause: Clause) -> String;

    /// What the clause says.
    fn clause(&self, clause: Clause) -> String;

    /// Where a clause stands, and what it says.
    fn cite(&self, clause: Clause) -> String {
        let said = clipped(&self.clause(clause).replace('\t', " "), Self::MAX_CLAUSE_CHARS);
        format!("{}: {}", self.place(clause), safe(&said))
    }

    /// Why a step holds.
    fn reason(&self, step: Step) -> String {
        self.cite(step.clause())
    }
}

pub enum Explanation<'a> {
    EmptyClause(Clause),
    Contradiction([&'a [Step]; 2]),
    ChosenTooEarly([&'a [Step]; 2]),
    UniversalImplied(&'a [Step]),
    /// One or two assumptions, and the steps from the first to the negation of the last.
    FailedAssumptions(Vec<Lit>, Vec<Step>),
}

impl<'a> Explanation<'a> {
    pub fn of_refutation(refutation: &'a Refutation) -> Self {
        refutation.empty_clause().map_or(Self::Contradiction(refutation.chains()), Self::EmptyClause)
    }

    pub fn of_fault(fault: &'a Fault) -> Self {
        match fault {
            Fault::Unsatisfiable(refutation) => Self::of_refutation(refutation),
            Fault::ChosenTooEarly { chains: [there, back], .. } => Self::ChosenTooEarly([there, back]),
            Fault::UniversalImplied { chain, .. } => Self::UniversalImplied(chain),
        }
    }

    /// Where assumptions stand as unit clauses after the first `clause_count`, the shortest part of the
    /// refutation that leads from one of them to the next.
    pub fn of_assumptions(refutation: &'a Refutation, clause_count: usize) -> Self {
        let steps = refutation.chains().concat();
        let assumed: Vec<_> =
            (0..steps.len()).filter(|&at| steps[at].clause().index() >= clause_count).collect();
        let next = assumed.iter().skip(1).copied().chain(assumed.first().map(|first| first + steps.len()));
        let Some((&start, end)) = assumed.iter().zip(next).min_by_key(|&(start, end)| end - start) else {
            return Self::of_refutation(refutation);
        };
        let step = |at: usize| steps[at % steps.len()];
        let mut failed = vec![step(start).target(), step(end).target()];
        failed.dedup();
        Self::FailedAssumptions(failed, (start + 1..end).map(step).collect())
    }

    pub fn kind(&self) -> &'static str {
        match self {
            Self::EmptyClause(_) => "empty_clause",
            Self::Contradiction(_) => "contradiction",
            Self::ChosenTooEarly(_) => "chosen_too_early",
            Self::UniversalImplied(_) => "universal_implied",
            Self::FailedAssumptions(..) => "failed_assumptions",
        }
    }

    /// None of them is empty.
    pub fn chains(&self) -> Vec<&[Step]> {
        match self {
            Self::EmptyClause(_) => Vec::new(),
            Self::Contradiction(chains) | Self::ChosenTooEarly(chains) => chains.to_vec(),
            Self::UniversalImplied(chain) => vec![chain],
            Self::FailedAssumptions(_, chain) if chain.is_empty() => Vec::new(),
            Self::FailedAssumptions(_, chain) => vec![chain],
        }
    }

    /// The clauses that it rests on, ascending.
    pub fn clauses(&self) -> Vec<Clause> {
        if let Self::EmptyClause(clause) = self {
            return vec![*clause];
        }
        let mut clauses: Vec<_> = self.chains().into_iter().flatten().map(Step::clause).collect();
        clauses.sort_unstable();
        clauses.dedup();
        clauses
    }

    /// The whole argument, as lines of text.
    pub fn lines<N: Notation>(&self, notation: &N, palette: Palette) -> Vec<String> {
        let mut lines = Vec::new();
        for chain in self.chains() {
            lines.push(palette.bold(heading(chain, notation) + ":").to_string());
            lines.extend(aligned::<N>(&rows(chain, notation), palette));
        }
        lines.push(palette.bold(self.conclusion(notation)).to_string());
        lines
    }

    pub fn conclusion(&self, notation: &impl Notation) -> String {
        let ends = |chain| ends(chain).map(|lit| var(lit, notation));
        match self {
            Self::EmptyClause(clause) => format!("Nothing satisfies the empty {}.", notation.place(*clause)),
            Self::Contradiction([there, _]) => {
                format!("So {} can be neither true nor false.", ends(there)[0])
            }
            Self::ChosenTooEarly([there, _]) => {
                let [early, late] = ends(there);
                format!("So {early} must follow the universal {late}, but {early} is chosen first.")
            }
            Self::UniversalImplied(chain) => match ends(chain) {
                [from, to] if from == to => format!("But {from} is universal, so it can be either."),
                [from, to] => format!("But {from} and {to} are universal, so neither binds the other."),
            },
            Self::FailedAssumptions(failed, _) => {
                let together = if failed.len() > 1 { " together" } else { "" };
                let failed: Vec<_> = failed.iter().map(|&lit| spell(lit, notation)).collect();
                format!("So {} cannot be assumed{together}.", failed.join(" and "))
            }
        }
    }
}

/// What a chain shows, such as `If a is true, b must be false`.
pub fn heading(chain: &[Step], notation: &impl Notation) -> String {
    let [from, to] = ends(chain);
    let must = if from.var() == to.var() { "it".into() } else { var(to, notation) };
    format!("If {} is {}, {must} must be {}", var(from, notation), from.is_positive(), to.is_positive())
}

/// The first `kept` steps of a chain of more than `most`, what is left out, and as many at its end; or all of a
/// shorter one.
pub fn abridge<T>(chain: &[T], kept: usize, most: usize) -> (&[T], Option<String>, &[T]) {
    if chain.len() <= most {
        return (chain, None, &[]);
    }
    (&chain[..kept], Some(count(chain.len() - 2 * kept, "more step")), &chain[chain.len() - kept..])
}

/// Each step that is shown, with its reason. The row for those left out has none.
pub fn rows<N: Notation>(chain: &[Step], notation: &N) -> Vec<[String; 2]> {
    let row = |step: &Step| {
        let [from, to] = [step.source(), step.target()].map(|lit| spell(lit, notation));
        [format!("{from} {} {to}", N::ARROW), notation.reason(*step)]
    };
    let (start, hidden, end) = abridge(chain, STEPS_AT_EACH_END, MAX_STEPS);
    let middle = hidden.map(|hidden| [format!("… {hidden}{}", N::WHERE_THE_REST_IS), String::new()]);
    start.iter().map(row).chain(middle).chain(end.iter().map(row)).collect()
}

/// Rows as indented lines, with the reasons one below another.
pub(crate) fn aligned<N: Notation>(rows: &[[String; 2]], palette: Palette) -> Vec<String> {
    let widths = rows.iter().filter(|row| !row[1].is_empty()).map(|row| row[0].chars().count());
    let width = widths.max().unwrap_or(0).min(MAX_PADDING);
    let line = |[step, reason]: &[String; 2]| match reason.is_empty() {
        true => format!("  {step}"),
        false => format!("  {step:width$}{}{}", N::GUTTER, palette.dim(reason)),
    };
    rows.iter().map(line).collect()
}

fn ends(chain: &[Step]) -> [Lit; 2] {
    [chain[0].source(), chain[chain.len() - 1].target()]
}

pub(crate) fn spell(lit: Lit, notation: &impl Notation) -> String {
    safe(&notation.lit(lit)).into_owned()
}

fn var(lit: Lit, notation: &impl Notation) -> String {
    spell(lit.var().into(), notation)
}
