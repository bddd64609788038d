//! The worked solution, whose long formulas wrap in a narrow window.

use ratatui::text::Line;

use super::Glossary;
use crate::tui::theme::PLAIN;
use crate::tui::widgets::Pen;

pub(super) fn lines(pen: Pen<'_>, solution: &str, width: u16) -> Vec<Line<'static>> {
    let fitted = |text: &str| {
        let line = pen.line(text, PLAIN);
        if line.width() <= width.into() {
            return vec![line];
        }
        let words = text.trim_start();
        Glossary { pen, label_width: text.len() - words.len(), width }.entry("", PLAIN, words)
    };
    solution.lines().flat_map(fitted).collect()
}
