//! The `serde` feature. Forms are made from the public accessors, so that private fields stay free to change.

mod answers;
#[cfg(test)]
mod tests;
mod values;

use ::serde::{Serialize, Serializer};

/// What an iterator yields, as a sequence.
struct Items<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Items<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
