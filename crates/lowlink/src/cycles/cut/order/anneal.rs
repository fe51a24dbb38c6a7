//! Simulated annealing: each vertex in turn jumps to a random place, the likelier the less it costs there.

use crate::cycles::cut::network::{Cost, Rows, order_by};
use crate::hitting::{Budget, Random};

/// The steps that it takes to weigh the gap beside one neighbour.
const STEPS_PER_GAP: usize = 16;
/// The first and the last temperature, in units of a typical cost.
const HOT: f64 = 0.28;
const COLD: f64 = 0.04;

/// Cools from `order`, which costs `cost`, for as long as the budget lasts. Gives the best order seen, if
/// that seems to cost less. Stops early at `bound`.
pub(in crate::cycles::cut) fn improve(
    rows: &Rows,
    order: &[u32],
    [cost, bound, typical_cost]: [Cost; 3],
    random: &mut Random,
    budget: &mut Budget,
) -> Option<Vec<u32>> {
    let count = order.len();
    let mut keys = vec![0.0; count];
    order
        .iter()
        .zip(1..)
        .for_each(|(&vertex, place)| keys[vertex as usize] = f64::from(place) / (count + 1) as f64);
    // Each row stays sorted by key, nearly, from one visit to the next.
    let row = |vertex| {
        rows.of(vertex).map(|(next, each)| (0.0, next as u32, each.clamp(-cost - 1, cost + 1) as f64))
    };
    let mut neighbours: Vec<Vec<Neighbour>> = (0..count as u32).map(|vertex| row(vertex).collect()).collect();
    let (mut present, mut least, mut best) = (cost as f64, cost as f64, None);
    let (steps, mut gaps) = (budget.left() as f64, Vec::new());
    while !budget.is_spent() && least > bound as f64 {
        let temperature = typical_cost as f64 * (COLD + (HOT - COLD) * budget.left() as f64 / steps);
        for (vertex, neighbours) in neighbours.iter_mut().enumerate() {
            budget.spend(STEPS_PER_GAP * (neighbours.len() + 1));
            neighbours.iter_mut().for_each(|next| next.0 = keys[next.1 as usize]);
            neighbours.sort_unstable_by_key(|next| (next.0.to_bits(), next.1));
            present += jump(&mut keys[vertex], neighbours, temperature, &mut gaps, random);
            if present < least - 0.5 {
                budget.spend(count / 4);
                (least, best) = (present, Some(keys.clone()));
            }
        }
    }
    best.map(|keys| order_by(count, |vertex| keys[vertex].to_bits()))
}

/// Its key, its number, and what it costs to pass it.
type Neighbour = (f64, u32, f64);

/// Draws a new key between 0 and 1, and returns the change in cost.
fn jump(
    key: &mut f64,
    neighbours: &[Neighbour],
    temperature: f64,
    gaps: &mut Vec<[f64; 2]>,
    random: &mut Random,
) -> f64 {
    let (mut cost, mut present, mut least) = (0.0, 0.0, 0.0f64);
    gaps.clear();
    gaps.push([0.0; 2]);
    for &(next, _, change) in neighbours {
        cost += change;
        present = if next < *key { cost } else { present };
        least = if cost < least { cost } else { least };
        gaps.push([cost, 0.0]);
    }
    let edge = |gap: usize| if gap == 0 { 0.0 } else { neighbours.get(gap - 1).map_or(1.0, |next| next.0) };
    let (mut total, coldness) = (0.0, 1.0 / temperature);
    for (gap, [cost, sum]) in gaps.iter_mut().enumerate() {
        total += (edge(gap + 1) - edge(gap)) * decay((*cost - least) * coldness);
        *sum = total;
    }
    let drawn = total * random.fraction();
    let Some(gap) = gaps.iter().position(|&[_, sum]| sum > drawn) else { return 0.0 };
    *key = edge(gap) + (edge(gap + 1) - edge(gap)) * random.fraction();
    gaps[gap][0] - present
}

/// About e⁻ˣ, from operations that round alike on every machine.
fn decay(x: f64) -> f64 {
    (0..5).fold((1.0 - x / 32.0).max(0.0), |power, _| power * power)
}
