//! Bucket elimination: variables go one by one, and each leaves a table of its least cost
//! for all values of its neighbours. It is exact, and its time is known before it starts: linear in the
//! size of the problem, and exponential in the most neighbours. Conflicts on a map have few.

mod fill;
mod layout;
mod plan;

pub(super) use self::plan::Plan;
pub(super) use crate::sat::elimination::Rule;
