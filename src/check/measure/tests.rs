//! Programs with bugs, written apart from the catalogue, and each finding held to the true matrix.

mod audit;
mod mutants;
mod named;
