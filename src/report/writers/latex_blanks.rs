//! Tables and lines to fill in by hand, in LaTeX.

use super::latex::prose;
use super::tex::inline;
use crate::report::blanks::{Blanks, Table, TableRow};

// Lengths are in centimetres.
const PAGE_WIDTH: f64 = 17.6;
const LABEL_WIDTH: f64 = 1.7;
/// The padding and the rule of one column.
const COLUMN_GAP: f64 = 0.45;
const NARROWEST_CELL: f64 = 3.0;
const HANDWRITTEN_SYMBOL: f64 = 0.24;
const HANDWRITTEN_LINE: f64 = 0.7;

pub(super) fn blanks(blanks: &Blanks) -> String {
    match blanks {
        Blanks::Line { label, entry } => {
            let entry = entry.as_ref().map_or_else(|| "\\hrulefill".into(), |it| prose(it) + "\\hfill");
            format!("\\nopagebreak\\rule{{0pt}}{{{HANDWRITTEN_LINE}cm}}{} {entry}\\mbox{{}}\n", prose(label))
        }
        Blanks::Table(table) => tabular(table),
    }
}

/// An answer that the page is too narrow for gets more lines.
fn tabular(Table { headings, rows, room }: &Table) -> String {
    let columns = headings.len().saturating_sub(1).max(1);
    let needed = (*room as f64 * HANDWRITTEN_SYMBOL).max(NARROWEST_CELL);
    let width = needed.min((PAGE_WIDTH - LABEL_WIDTH - COLUMN_GAP) / columns as f64 - COLUMN_GAP);
    let height = (*room as f64 * HANDWRITTEN_SYMBOL / width).round().max(1.0) * HANDWRITTEN_LINE;
    let strut = format!("\\rule[{:.2}cm]{{0pt}}{{{height:.2}cm}}", 0.1 - height / 2.0);
    let column = |width: f64| format!(">{{\\centering\\arraybackslash}}p{{{width:.2}cm}}|");
    let row = |TableRow { label, cells }: &TableRow| {
        let cell = |cell: &Option<String>| format!(" & {}", cell.as_deref().map(inline).unwrap_or_default());
        format!("{strut}{}{} \\\\ \\hline\n", prose(label), cells.iter().map(cell).collect::<String>())
    };
    format!(
        "\\nopagebreak{{\\centering\\setlength{{\\extrarowheight}}{{2pt}}\\begin{{tabular}}{{|{}*{{{columns}}}{{{}}}}}\n\
         \\hline\n{} \\\\ \\hline\n{}\\end{{tabular}}\\par}}\n",
        column(LABEL_WIDTH),
        column(width),
        headings.iter().map(prose).collect::<Vec<_>>().join(" & "),
        rows.iter().map(row).collect::<String>(),
    )
}
