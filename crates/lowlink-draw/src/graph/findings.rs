//! The words and lists that every view of a graph has: where the main tangle is, and what should go first.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lowlink_report::text::RANKING;

use super::folders::{ROOT, TOP_LEVEL};
use super::plan::Step;
use super::survey::Survey;
use crate::scene::{AsideSection, Bar, CutRow, Rows, Scene};
use crate::text::{self, count, shortened, thousands};

const CUT_ROWS: usize = 10;
const TANGLE_ROWS: usize = 5;
const PLACES: usize = 3;
const PLACE_COLUMNS: usize = 30;

/// A scene with those words, and nothing drawn yet.
pub(super) fn scene(survey: &Survey<'_>) -> Scene {
    let (graph, prefix) = (survey.graph, &survey.folders.prefix);
    let size = format!("{}, {}", count(graph.vertex_count(), "vertex"), count(graph.edge_count(), "edge"));
    let mut summary = match survey.tangles.len() {
        0 => format!("{size}, no cycle."),
        tangles => format!("{size}, {}. {}", count(tangles, "tangle"), survey.plan.verdict),
    };
    let [prefix, inner] = [prefix, &survey.main_folder].map(|path| text::tail(&text::name(path), 60));
    summary += &match (prefix.is_empty(), inner.is_empty()) {
        (true, true) => String::new(),
        (false, true) => format!(" Names omit “{prefix}”."),
        (true, false) => format!(" Names in the tangle omit “{inner}”."),
        (false, false) => format!(" Names omit “{prefix}”, and in the tangle also “{inner}”."),
    };
    let aside = [cuts(survey), tangles(survey)].into_iter().flatten().collect();
    Scene { title: survey.drawing.title.clone(), lead: lead(survey), summary, aside, ..Scene::default() }
}

fn lead(survey: &Survey<'_>) -> String {
    let focus = &survey.drawing.focus;
    let names = shortened(focus.iter().map(|&v| text::tail(&survey.short_name(v), 2 * PLACE_COLUMNS)), 1);
    let Some(main) = survey.main else {
        return if focus.is_empty() { String::new() } else { format!("No cycle runs through {names}.") };
    };
    let (size, places) = (survey.members(main).len(), places(survey, main));
    let share = |(name, members): &(String, usize)| match &**name {
        TOP_LEVEL => format!("{} at the top level", thousands(*members)),
        _ => format!("{} in {name}", thousands(*members)),
    };
    let place = match &places[..] {
        [] => String::new(),
        [(name, _)] => format!(", all in {name}"),
        _ if places.len() <= PLACES + 1 => format!(": {}", shortened(places.iter().map(share), PLACES)),
        _ => {
            let (first, rest) = places.split_at(PLACES);
            let first: Vec<_> = first.iter().map(share).collect();
            let others = thousands(rest.iter().map(|place| place.1).sum());
            format!(": {}, and {others} in {}", first.join(", "), count(rest.len(), "other folder"))
        }
    };
    match focus.len() {
        0 => format!("The main tangle has {}{place}", count(size, "vertex")),
        1 => format!("{names} is in tangle #{}, of {}", main + 1, count(size, "vertex")),
        _ => format!("The largest tangle at {names} is #{}, of {}", main + 1, count(size, "vertex")),
    }
}

/// The folders over which a tangle spreads, with how many members each has, most first.
pub(super) fn places(survey: &Survey<'_>, tangle: usize) -> Vec<(String, usize)> {
    let (folders, members) = (&survey.folders, survey.members(tangle));
    let common = folders.common(members);
    let mut tally = BTreeMap::new();
    for &member in members {
        let place = folders.towards(common, folders.home(member));
        *tally.entry(if folders.is_class(place) { common } else { place }).or_insert(0) += 1;
    }
    if tally.keys().eq([&ROOT]) {
        return Vec::new();
    }
    let is_spread = tally.len() > 1;
    let name = |place| match is_spread {
        true if place == common => folders.loose_name(place),
        true if survey.main == Some(tangle) => survey.inner(&folders.name(place)).to_owned(),
        _ => folders.name(place),
    };
    let mut places: Vec<_> = tally.into_iter().collect();
    places.sort_by_key(|&(_, members)| Reverse(members));
    places.into_iter().map(|(place, members)| (text::tail(&name(place), PLACE_COLUMNS), members)).collect()
}

/// A few words on where a tangle is: its folders, or else its members.
pub(super) fn whereabouts(survey: &Survey<'_>, tangle: usize, columns: usize) -> String {
    match &places(survey, tangle)[..] {
        [] => text::listed(survey.members(tangle).iter().map(|&member| survey.short_name(member)), columns),
        places => text::listed(places.iter().map(|place| place.0.clone()), columns),
    }
}

fn cuts(survey: &Survey<'_>) -> Option<AsideSection> {
    let main = survey.main?;
    let (steps, size) = (survey.plan.steps_in(main), survey.members(main).len());
    let row = |step: &Step| CutRow {
        ends: [step.ends.0, step.ends.1].map(|end| survey.short_name(end)),
        edges: step.edges.len(),
        left: step.largest_left,
    };
    let edges_of = |steps: &[Step]| steps.iter().map(|step| step.edges.len()).sum::<usize>();
    let here = edges_of(&steps[steps.len().min(CUT_ROWS)..]);
    let rest = match (here, edges_of(&survey.plan.steps) - edges_of(steps)) {
        (0, 0) => String::new(),
        (here, 0) => format!("and {}", count(here, "more edge")),
        (0, elsewhere) => format!("and {} outside #{}", count(elsewhere, "edge"), main + 1),
        (here, elsewhere) => {
            format!(
                "and {} in #{}, and {} outside it",
                count(here, "more edge"),
                main + 1,
                thousands(elsewhere)
            )
        }
    };
    let rows = Rows::Cuts { size, rows: steps.iter().take(CUT_ROWS).map(row).collect(), rest };
    let heading = match steps.first()?.largest_left {
        Some(_) => format!("To cut, {RANKING}"),
        None => "Edges to cut, too many to rank".into(),
    };
    Some(AsideSection { heading, sample: None, rows })
}

fn tangles(survey: &Survey<'_>) -> Option<AsideSection> {
    let all = survey.tangles_of_interest();
    let bar = |&tangle: &usize| Bar {
        label: format!("#{} {}", tangle + 1, whereabouts(survey, tangle, PLACE_COLUMNS)),
        value: survey.members(tangle).len(),
    };
    let heading = match all.len() {
        0 | 1 => return None,
        2..=TANGLE_ROWS => "The tangles, with their vertices".into(),
        many => format!("The largest {TANGLE_ROWS} of {} tangles", thousands(many)),
    };
    Some(AsideSection {
        heading,
        sample: None,
        rows: Rows::Bars(all.iter().take(TANGLE_ROWS).map(bar).collect()),
    })
}
