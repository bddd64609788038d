//! Free drawing in characters, for the few diagrams that ratatui has no widget for.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use unicode_width::UnicodeWidthChar;

use super::cells;

/// Places are counted from the area's top left, and nothing lands outside it.
pub(crate) struct Sketch<'a> {
    area: Rect,
    buffer: &'a mut Buffer,
}

impl<'a> Sketch<'a> {
    pub(crate) fn new(area: Rect, buffer: &'a mut Buffer) -> Self {
        Self { area, buffer }
    }

    /// The screen cells that `width` columns from (x, y) cover.
    pub(crate) fn cells_at(&self, x: usize, y: usize, width: usize) -> Rect {
        let (x, y) = (self.area.x.saturating_add(cells(x)), self.area.y.saturating_add(cells(y)));
        Rect::new(x, y, cells(width), 1).intersection(self.area)
    }

    /// Returns the column after the span.
    pub(crate) fn span(&mut self, x: usize, y: usize, span: &Span<'_>) -> usize {
        let place = self.cells_at(x, y, usize::MAX);
        if place.is_empty() {
            return x;
        }
        // ratatui looks for graphemes, a tenth of a frame's time. Our own symbols take a cell each.
        if span.content.chars().any(|symbol| symbol.width() != Some(1)) {
            self.buffer.set_span(place.x, place.y, span, place.width);
            return x + span.width();
        }
        let start = self.buffer.index_of(place.x, place.y);
        let row = self.buffer.content[start..].iter_mut().take(place.width.into());
        let mut end = x;
        for (cell, symbol) in row.zip(span.content.chars()) {
            cell.set_char(symbol).set_style(span.style);
            end += 1;
        }
        end
    }

    pub(crate) fn line(&mut self, x: usize, y: usize, line: &Line<'_>) {
        line.iter().fold(x, |x, span| self.span(x, y, span));
    }

    /// One drawing character. In ASCII a frame's last pass swaps it for a stand-in.
    pub(crate) fn symbol(&mut self, x: usize, y: usize, symbol: &str, style: Style) {
        self.run(x..x + 1, y, symbol, style);
    }

    pub(crate) fn run(&mut self, columns: Range<usize>, y: usize, symbol: &str, style: Style) {
        for position in self.cells_at(columns.start, y, columns.len()).positions() {
            self.buffer[position].set_symbol(symbol).set_style(Style::reset().patch(style));
        }
    }
}

/// The whole number that is `share` of the way from one to another.
pub(crate) fn between(from: usize, to: usize, share: f64) -> usize {
    (from as f64 + (to as f64 - from as f64) * share).round() as usize
}
