//! The panel where breakpoints are set: by kind of step, by level, by line.

use crate::limits::grouped;
use crate::tui::draw::{Pane, window};
use crate::tui::state::{Breakpoint, Walk};
use crate::tui::theme::{BAD, FAINT, LIT, PLAIN, STRONG};

pub(super) fn draw(pane: &mut Pane<'_>, walk: &Walk, chosen_column: usize, chosen_row: usize) {
    let goal = walk.timeline().goal;
    pane.put(1, 0, "Breakpoints. Close this, then r runs to the next one and R to the one before.", PLAIN);
    let columns = [(1, "Kind of step"), (19, "Level"), (35, "Line")];
    for (column, ((x, heading), choices)) in
        columns.into_iter().zip(Breakpoint::choices(walk.timeline())).enumerate()
    {
        let shown = window(
            choices.len(),
            if column == chosen_column { chosen_row } else { 0 },
            pane.height().saturating_sub(3),
        );
        pane.put(
            x,
            2,
            &format!("{heading}{}", if shown.len() < choices.len() { " (↑↓ more)" } else { "" }),
            STRONG,
        );
        for (y, row) in (3..).zip(shown) {
            let text = match choices[row] {
                Breakpoint::Kind(example) => example.name().replace('_', " "),
                Breakpoint::Level(size) => format!("n = {}", grouped(size)),
                Breakpoint::Line(line) => format!("{:>2}{}", line.number(goal), line.text(goal)),
            };
            let mark = if walk.breakpoints.contains(&choices[row]) { ("● ", BAD) } else { ("○ ", FAINT) };
            pane.spans(
                x,
                y,
                &[mark, (&text, if (column, row) == (chosen_column, chosen_row) { LIT } else { PLAIN })],
            );
        }
    }
}
