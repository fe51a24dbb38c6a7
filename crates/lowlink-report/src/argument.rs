//! The wording of the arguments of `simplify`: why a literal is forced, or why there is no model.

use lowlink::sat::{Argument, Basis, Deduction, Lit};

use crate::explanation::{MAX_STEPS, Notation, STEPS_AT_EACH_END, abridge, aligned, spell};
use crate::text::{Palette, shortened};

const SHOWN_PREMISES: usize = 8;

/// The assumptions that the arguments rest on, ascending.
pub fn assumptions(arguments: &[Argument]) -> Vec<Lit> {
    let steps =
        arguments.iter().flat_map(Argument::deductions).filter(|step| step.basis() == Basis::Assumption);
    let mut lits: Vec<Lit> = steps.map(assumed).collect();
    lits.sort_unstable();
    lits.dedup();
    lits
}

fn assumed(step: &Deduction) -> Lit {
    step.conclusion().unwrap_or_else(|| !step.premises()[0])
}

/// The arguments for `goal`, or with none for a conflict, as lines of text.
pub fn lines<N: Notation>(
    arguments: &[Argument],
    goal: Option<Lit>,
    notation: &N,
    palette: Palette,
) -> Vec<String> {
    let list = |lits: &[Lit]| shortened(lits.iter().map(|&lit| spell(lit, notation)), SHOWN_PREMISES);
    let row = |step: &Deduction| {
        let conclusion = step.conclusion().map_or("a conflict".into(), |lit| spell(lit, notation));
        let said = match step.premises() {
            [] => conclusion,
            premises => format!("{} {} {conclusion}", list(premises), N::ARROW),
        };
        let reason = match step.basis() {
            Basis::Clause(clause) => notation.cite(clause),
            Basis::Assumption => format!("assumed: {}", spell(assumed(step), notation)),
            Basis::Argument(_) => "shown above".into(),
        };
        [said, reason]
    };
    let mut lines = Vec::new();
    for argument in arguments {
        let (heading, outcome) = match argument.supposed() {
            [] if lines.is_empty() => ("It must be that:".into(), None),
            [] => ("Then:".into(), None),
            &[lit] => (format!("Suppose {}:", list(&[lit])), Some(format!("So {}.", list(&[!lit])))),
            lits => (format!("Suppose {}:", list(lits)), Some("So these do not hold together.".into())),
        };
        lines.push(palette.bold(heading).to_string());
        let (start, hidden, end) = abridge(argument.deductions(), STEPS_AT_EACH_END, MAX_STEPS);
        let middle = hidden.map(|hidden| [format!("… {hidden}{}", N::WHERE_THE_REST_IS), String::new()]);
        let rows: Vec<_> = start.iter().map(row).chain(middle).chain(end.iter().map(row)).collect();
        lines.extend(aligned::<N>(&rows, palette));
        lines.extend(outcome.map(|outcome: String| palette.bold(outcome).to_string()));
    }
    if arguments.last().is_some_and(|last| last.supposed().is_empty()) {
        let outcome = goal.map_or("So there is no model.".into(), |lit| format!("So {}.", list(&[lit])));
        lines.push(palette.bold(outcome).to_string());
    }
    lines
}
