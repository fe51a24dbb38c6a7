mod edges;
mod heuristics;
mod options;
mod support;
mod vertices;
