//! Closing the gaps that dagre leaves across the layers, so that labels stay readable on a slide.
//!
//! Everything keeps its order. Nodes, straight runs of links and the sides of boxes are items on one
//! axis, each at least so far from its neighbours in every layer, and pulled by what it is linked to.

use std::collections::BTreeMap;

use super::WeakComponent;
use super::layers::Layers;
use crate::scene::Scene;

/// The clear space on each side of an item.
const NODE_CLEARANCE: f64 = 5.0;
const LINK_CLEARANCE: f64 = 4.5;
const SIDE_CLEARANCE: f64 = 6.0;
/// How much broader than the tightest packing the result may be.
const SLACK: (f64, f64) = (1.05, 60.0);
const ROUNDS: usize = 150;

#[derive(Default)]
struct Item {
    x: f64,
    /// Half its breadth, with its clearance.
    reach: f64,
    pulls: Vec<usize>,
    /// The neighbours on each side, in any of its layers.
    before: Vec<usize>,
    after: Vec<usize>,
}

struct Axis {
    items: Vec<Item>,
    /// The items in each layer.
    rows: Vec<Vec<usize>>,
}

pub(super) fn compact(
    scene: &Scene,
    piece: &WeakComponent,
    layers: &mut Layers,
    breadth: impl Fn(usize) -> f64,
) {
    let mut axis = Axis { items: Vec::new(), rows: vec![Vec::new(); layers.count] };
    let mut contents = BTreeMap::<usize, Vec<(usize, usize)>>::new();
    let mut item_of = BTreeMap::new();
    for &node in &piece.nodes {
        let (layer, x) = layers.nodes[&node];
        let item = axis.add(x, breadth(node) / 2.0 + NODE_CLEARANCE);
        axis.rows[layer].push(item);
        item_of.insert(node, item);
        if let Some(region) = scene.nodes[node].region {
            contents.entry(region).or_default().push((layer, item));
        }
    }
    let mut runs = Vec::new();
    for (span, crossings) in piece.spans.iter().zip(&layers.crossings) {
        let region = scene.nodes[span.upper].region.filter(|&r| scene.nodes[span.lower].region == Some(r));
        let (mut last, mut run) = (item_of[&span.upper], Vec::new());
        for (layer, &x) in (layers.nodes[&span.upper].0 + 1..).zip(crossings) {
            if run.is_empty() || axis.items[last].x != x {
                let next = axis.add(x, LINK_CLEARANCE);
                axis.join(std::mem::replace(&mut last, next), next);
            }
            axis.rows[layer].push(last);
            run.push(last);
            region.iter().for_each(|&region| contents.entry(region).or_default().push((layer, last)));
        }
        axis.join(last, item_of[&span.lower]);
        runs.push(run);
    }
    contents.values().for_each(|inside| axis.enclose(inside));

    axis.settle();
    item_of
        .iter()
        .for_each(|(&node, &item)| _ = layers.nodes.entry(node).and_modify(|at| at.1 = axis.items[item].x));
    layers.crossings = runs.iter().map(|run| run.iter().map(|&item| axis.items[item].x).collect()).collect();
}

impl Axis {
    fn add(&mut self, x: f64, reach: f64) -> usize {
        self.items.push(Item { x, reach, ..Item::default() });
        self.items.len() - 1
    }

    fn join(&mut self, one: usize, other: usize) {
        self.items[one].pulls.push(other);
        self.items[other].pulls.push(one);
    }

    /// Adds the two sides of a box. `inside` has its items, each with a layer.
    fn enclose(&mut self, inside: &[(usize, usize)]) {
        let xs = || inside.iter().map(|&(_, item)| self.items[item].x);
        let (least, most) = (xs().fold(f64::MAX, f64::min), xs().fold(f64::MIN, f64::max));
        let sides = [least - 0.01, most + 0.01].map(|x| self.add(x, SIDE_CLEARANCE));
        self.join(sides[0], sides[1]);
        let (first, last) =
            inside.iter().fold((usize::MAX, 0), |(a, b), &(layer, _)| (a.min(layer), b.max(layer)));
        self.rows[first..=last].iter_mut().for_each(|row| row.extend(sides));
    }

    fn settle(&mut self) {
        let by_place = |items: &[Item], a: usize, b: usize| items[a].x.total_cmp(&items[b].x).then(a.cmp(&b));
        for row in &mut self.rows {
            row.sort_by(|&a, &b| by_place(&self.items, a, b));
            for pair in row.windows(2) {
                self.items[pair[0]].after.push(pair[1]);
                self.items[pair[1]].before.push(pair[0]);
            }
        }
        let mut order: Vec<usize> = (0..self.items.len()).collect();
        order.sort_by(|&a, &b| by_place(&self.items, a, b));

        let reaches: Vec<f64> = self.items.iter().map(|item| item.reach).collect();
        let lowest = self.pushed_up(&order, reaches.clone());
        let tightest = lowest.iter().zip(&reaches).map(|(x, reach)| x + reach).fold(0.0, f64::max);
        let breadth = tightest * SLACK.0 + SLACK.1;
        let highest = self.pushed_down(&order, reaches.iter().map(|reach| breadth - reach).collect());
        let mut xs = midway(&lowest, &highest);
        for _ in 0..ROUNDS {
            let wish = |(index, item): (usize, &Item)| {
                let sum: f64 = item.pulls.iter().chain([&index]).map(|&other| xs[other]).sum();
                (sum / (item.pulls.len() + 1) as f64).max(lowest[index]).min(highest[index])
            };
            let wishes: Vec<f64> = self.items.iter().enumerate().map(wish).collect();
            // Both keep every distance, and so does their mean.
            xs = midway(&self.pushed_up(&order, wishes.clone()), &self.pushed_down(&order, wishes));
        }
        for &index in order.iter().chain(order.iter().rev()).cycle().take(6 * order.len()) {
            xs[index] = self.straightened(index, &xs);
        }
        self.items.iter_mut().zip(xs).for_each(|(item, x)| item.x = x);
    }

    /// In line with the median of what pulls it, as far as its neighbours allow.
    fn straightened(&self, index: usize, xs: &[f64]) -> f64 {
        let mut pulls: Vec<f64> = self.items[index].pulls.iter().map(|&other| xs[other]).collect();
        pulls.sort_by(f64::total_cmp);
        let wish = match pulls[..] {
            [] => xs[index],
            [one, other] => {
                if xs[index] - one < other - xs[index] {
                    one
                } else {
                    other
                }
            }
            _ => (pulls[(pulls.len() - 1) / 2] + pulls[pulls.len() / 2]) / 2.0,
        };
        wish.max(self.floor(index, xs)).min(self.ceiling(index, xs))
    }

    fn floor(&self, index: usize, xs: &[f64]) -> f64 {
        let item = &self.items[index];
        item.before
            .iter()
            .map(|&other| xs[other] + self.items[other].reach + item.reach)
            .fold(f64::MIN, f64::max)
    }

    fn ceiling(&self, index: usize, xs: &[f64]) -> f64 {
        let item = &self.items[index];
        item.after
            .iter()
            .map(|&other| xs[other] - self.items[other].reach - item.reach)
            .fold(f64::MAX, f64::min)
    }

    fn pushed_up(&self, order: &[usize], mut xs: Vec<f64>) -> Vec<f64> {
        order.iter().for_each(|&index| xs[index] = xs[index].max(self.floor(index, &xs)));
        xs
    }

    fn pushed_down(&self, order: &[usize], mut xs: Vec<f64>) -> Vec<f64> {
        order.iter().rev().for_each(|&index| xs[index] = xs[index].min(self.ceiling(index, &xs)));
        xs
    }
}

fn midway(one: &[f64], other: &[f64]) -> Vec<f64> {
    one.iter().zip(other).map(|(a, b)| (a + b) / 2.0).collect()
}
