//! Large arrays, and hints to the memory system. Holds all of this crate's `unsafe`.

#[macro_use]
mod shortage;

mod huge_pages;
mod prefetch;
mod release;

pub use huge_pages::{advise_huge_pages, collect, with_capacity, zeroed};
pub use prefetch::prefetch;
pub(crate) use prefetch::prefetch_ahead;
pub use release::release;
pub use shortage::{OutOfMemory, check_room, reserve, unwind_when_out_of_memory};
pub(crate) use shortage::{filled, resize};
