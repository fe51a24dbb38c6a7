//! Tests of the public interface, a module a topic.

mod accounting;
mod cnf;
mod diagnostics;
mod documents;
mod proof;
mod rules;
mod share;
mod soft;
mod tables;
mod transform;
mod weights;
mod write;
