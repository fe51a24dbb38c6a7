//! Labels each town above or below its dot, at the largest size at which no two labels overlap.
//!
//! Run with `cargo run -p lowlink --example map_labels`.

use lowlink::sat::{Formula, Lit, Model, Var};

/// A name and a position, with `y` growing upwards.
const TOWNS: [(&str, i32, i32); 8] = [
    ("Ashford", 100, 500),
    ("Birchmere", 230, 530),
    ("Cold Harbour", 420, 470),
    ("Dunwick", 150, 380),
    ("Elmstead", 330, 350),
    ("Foxley", 520, 390),
    ("Greywater", 260, 220),
    ("Holm", 450, 250),
];

const LARGEST_SIZE: i32 = 1000;

/// A literal stands for a place: a town's variable is true for above, and false for below.
fn places() -> impl Iterator<Item = Lit> {
    (0..TOWNS.len() as u32).map(Var::new).flat_map(|town| [town.lit(true), town.lit(false)])
}

/// The left, right, bottom and top of a label whose letters are `size` high and half as wide.
fn rectangle(place: Lit, size: i32) -> [i32; 4] {
    let (name, x, y) = TOWNS[place.var().index()];
    let half_width = name.len() as i32 * size / 4;
    let bottom = if place.is_positive() { y } else { y - size };
    [x - half_width, x + half_width, bottom, bottom + size]
}

fn overlap(a: Lit, b: Lit, size: i32) -> bool {
    let (a, b) = (rectangle(a, size), rectangle(b, size));
    a[0] < b[1] && b[0] < a[1] && a[2] < b[3] && b[2] < a[3]
}

fn layout(size: i32) -> Option<Model> {
    let mut formula = Formula::new();
    formula.ensure_vars(TOWNS.len());
    for a in places() {
        for b in places().filter(|&b| a.var() < b.var() && overlap(a, b, size)) {
            formula.add_not_both(a, b);
        }
    }
    formula.solve().ok()
}

/// Labels that fit still fit when they shrink, so a binary search finds the largest size.
fn largest_layout() -> (i32, Model) {
    let mut best = (0, layout(0).expect("labels of no size never overlap"));
    let mut too_large = LARGEST_SIZE + 1;
    while too_large - best.0 > 1 {
        let size = (best.0 + too_large) / 2;
        match layout(size) {
            Some(model) => best = (size, model),
            None => too_large = size,
        }
    }
    best
}

fn main() {
    let (size, model) = largest_layout();
    println!("The largest size that fits is {size}.");
    for place in model.lits() {
        println!(
            "{:<13} {}",
            TOWNS[place.var().index()].0,
            if place.is_positive() { "above" } else { "below" }
        );
    }
}

#[test]
fn the_layout_fits_and_no_larger_one_does() {
    let fits =
        |chosen: &[Lit], size| chosen.iter().all(|&a| chosen.iter().all(|&b| a == b || !overlap(a, b, size)));
    let (size, model) = largest_layout();
    assert!(size > 0 && fits(&model.lits().collect::<Vec<_>>(), size));
    for bits in 0..1 << TOWNS.len() {
        let chosen: Vec<Lit> = (0..TOWNS.len() as u32).map(|v| Var::new(v).lit(bits >> v & 1 == 1)).collect();
        assert!(!fits(&chosen, size + 1));
    }
    main();
}
