//! Output without a screen: one file per format, and one per kind of document.

pub(crate) mod diagnosis;
mod document;
pub(crate) mod json;
pub(crate) mod jsonl;
mod latex;
pub(crate) mod list;
mod markdown;
pub(crate) mod marked_work;
mod matrix_form;
pub(crate) mod measurement;
mod reworded;
pub(crate) mod run;
pub(crate) mod solution;
mod tex;
mod text;
mod tikz;
pub(crate) mod worksheet;

pub(crate) use latex::Latex;
pub(crate) use markdown::Markdown;
pub(crate) use matrix_form::MatrixForm;
pub(crate) use text::Text;
