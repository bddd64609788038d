//! Tables to fill in by hand, in LaTeX.

use super::tex::inline;

pub(super) fn blanks(headings: &[String], rows: &[String]) -> String {
    let blanks = headings.len() - 1;
    let column = format!(">{{\\centering\\arraybackslash}}p{{{:.1}cm}}|", (13.0 / blanks as f64).min(4.0));
    let heading_row = headings.iter().map(|heading| inline(heading)).collect::<Vec<_>>().join(" & ");
    let body: String =
        rows.iter().map(|label| format!("{}{} \\\\ \\hline\n", inline(label), " &".repeat(blanks))).collect();
    format!(
        "\\fitted{{\\renewcommand{{\\arraystretch}}{{1.6}}\\begin{{tabular}}{{|c|{}}}\n\\hline\n{heading_row} \\\\ \\hline\n{body}\\end{{tabular}}}}",
        column.repeat(blanks)
    )
}
