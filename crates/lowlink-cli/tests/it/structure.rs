//! `cycles`, `order`, `tsort`, `endless` and `count-paths`.

mod baseline;
mod cuts;
mod cycles;
mod tsort;
mod walks;

/// `a>b b>c:2` as an edge list.
fn edges(short: &str) -> String {
    short.split_whitespace().map(|edge| edge.replace(['>', ':'], " ") + "\n").collect()
}
