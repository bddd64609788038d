//! Tables and lines to fill in by hand, in Markdown.

use super::markdown::prose;
use super::tex::inline;
use crate::report::blanks::{Blanks, Table, TableRow};

const LINE_LENGTH: usize = 48;
const NARROWEST_CELL_EMS: usize = 5;

pub(super) fn blanks(blanks: &Blanks) -> String {
    match blanks {
        Blanks::Line { label, entry } => {
            format!("{} {}", prose(label), entry.as_ref().map_or_else(|| "_".repeat(LINE_LENGTH), prose))
        }
        Blanks::Table(table) => pipe_table(table),
    }
}

fn pipe_table(Table { headings, rows, room }: &Table) -> String {
    // An empty cell would shrink to its heading. A handwritten symbol is about two thirds of an em.
    let space = format!("$\\hspace{{{}em}}$", (room * 2 / 3).max(NARROWEST_CELL_EMS));
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let row = |TableRow { label, cells }: &TableRow| {
        let cells = cells.iter().map(|cell| cell.as_deref().map_or_else(|| space.clone(), inline));
        line(std::iter::once(prose(label)).chain(cells).collect())
    };
    let top = [line(headings.iter().map(prose).collect()), line(vec!["---".into(); headings.len()])];
    top.into_iter().chain(rows.iter().map(row)).collect::<Vec<_>>().join("\n")
}
