//! Output without a screen: `documents` say it in `blocks`, and `writers` put those in a format.

mod blanks;
mod blocks;
mod documents;
mod drawing;
mod writers;

#[cfg(test)]
pub(crate) use documents::measurement;
pub(crate) use documents::{MatrixForm, diagnosis, marked_work, run, solution, worksheet};
pub(crate) use writers::{Latex, Markdown, Text, json, jsonl, list};
