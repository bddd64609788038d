//! The help: one screen of what matters most, then every key.

use ratatui::style::Style;
use ratatui::text::Line;

use super::Glossary;
use crate::tui::keymap::{self, BINDINGS, ESSENTIALS, Scope};
use crate::tui::theme::{self, EVEN, LIT, PLAIN, STRONG};
use crate::tui::widgets::Pen;

const LABEL_WIDTH: usize = 21;
const LEGEND_LABEL_WIDTH: usize = 14;
const SHORT_LABEL_WIDTH: usize = 6;
/// From this width the essential keys stand in two columns.
const TWO_COLUMNS: u16 = 76;

const MOUSE: &str = "Click a tab, a phase, a call or a butterfly to go there; the wheel steps. \
                     Shift-drag selects text. --no-mouse leaves the mouse to the terminal.";

/// A sample in the style that the screens give it, and what it means.
fn legend() -> [(&'static str, Style, &'static str); 9] {
    [
        ("[1 2 3]", PLAIN, "Coefficients, constant term first: 1 + 2x + 3x²"),
        ("⟨6, 2, −1⟩", PLAIN, "Values, at the points 1, ω, ω², …"),
        ("A_even", EVEN, "A's even half, in blue; A_eo is the odd half of that, magenta"),
        (" 4 ", theme::read(EVEN), "Underlined, in reverse colour: this step reads it"),
        (" 6 ", LIT, "Plain reverse: this step makes it"),
        ("┏━━┛", STRONG, "Heavy edges in the tree: the calls that are running"),
        ("ω", PLAIN, "The root of unity: its powers are the n points"),
        ("V", PLAIN, "The product's values, which the inverse takes as coefficients"),
        ("≈  …", PLAIN, "Rounded; left out. v shows the values in full"),
    ]
}

/// Outside the walkthrough, the keys for where the user is come first.
pub(super) fn lines(pen: Pen<'_>, here: Scope, width: u16) -> Vec<Line<'static>> {
    let section = |title: &str, body: Vec<Line<'static>>| [vec![pen.line(title, STRONG)], body].concat();
    let keys = |scope: Scope| section(scope.title(), every_key(pen, scope, width));
    let symbols = Glossary { pen, label_width: LEGEND_LABEL_WIDTH, width };
    let legend =
        legend().into_iter().flat_map(|(sample, style, meaning)| symbols.entry(sample, style, meaning));
    let is_walking = here == Scope::Walk;
    let opening = [
        if is_walking { section("The keys that matter", essentials(pen, width)) } else { keys(here) },
        section("Reading the screen", legend.collect()),
        pen.prose(MOUSE, width, PLAIN),
    ];
    let rest = Scope::ALL.into_iter().filter(|&scope| is_walking || scope != here).map(keys);
    opening.into_iter().chain(rest).collect::<Vec<_>>().join(&Line::default())
}

fn every_key(pen: Pen<'_>, scope: Scope, width: u16) -> Vec<Line<'static>> {
    let glossary = Glossary { pen, label_width: LABEL_WIDTH, width };
    let bindings = BINDINGS.iter().filter(|binding| binding.scope == scope);
    bindings.flat_map(|binding| glossary.entry(&binding.key_names().join(" "), PLAIN, binding.help)).collect()
}

fn essentials(pen: Pen<'_>, width: u16) -> Vec<Line<'static>> {
    let columns = if width >= TWO_COLUMNS { 2 } else { 1 };
    let column_width = usize::from(width.min(TWO_COLUMNS)) / columns;
    let mut lines = vec![Line::default(); ESSENTIALS.len().div_ceil(columns)];
    let rows = (0..lines.len()).cycle();
    for (row, (actions, purpose)) in rows.zip(ESSENTIALS) {
        let keys = pen.span(keymap::hint(Scope::Walk, actions), STRONG);
        let gap = " ".repeat(SHORT_LABEL_WIDTH.saturating_sub(keys.width()).max(1));
        let room = column_width.saturating_sub(keys.width());
        lines[row].extend([keys, pen.span(format!("{:room$}", gap + purpose), PLAIN)]);
    }
    lines
}
