//! A rectangle of the screen. Nothing drawn through it can land outside.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};
use unicode_width::UnicodeWidthStr;

use crate::explain::Prose;
use crate::number::glyphs::Charset;
use crate::tui::theme::{FAINT, STRONG, Theme};

/// A place measured in cells, where (0.5, 0.5) is the middle of the first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Point {
    pub(crate) fn of_cell(x: usize, y: usize) -> Self {
        Self { x: x as f64 + 0.5, y: y as f64 + 0.5 }
    }
}

const BRAILLE: u32 = 0x2800;

pub(crate) struct Pane<'a> {
    buffer: &'a mut Buffer,
    area: Rect,
    pub(crate) theme: Theme,
}

impl<'a> Pane<'a> {
    pub(crate) fn new(buffer: &'a mut Buffer, area: Rect, pen: crate::tui::widgets::Pen<'_>) -> Self {
        Self { area, buffer, theme: Theme { charset: pen.charset, ..Theme::default() } }
    }

    pub(crate) fn render(&mut self, widget: impl ratatui::widgets::Widget) {
        widget.render(self.area, self.buffer);
    }

    pub(crate) fn width(&self) -> usize {
        self.area.width.into()
    }

    pub(crate) fn height(&self) -> usize {
        self.area.height.into()
    }

    pub(crate) fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Pane<'_> {
        let (x, y) = (x.min(self.width()), y.min(self.height()));
        let (width, height) = (width.min(self.width() - x), height.min(self.height() - y));
        let area = Rect::new(self.area.x + x as u16, self.area.y + y as u16, width as u16, height as u16);
        Pane { buffer: self.buffer, area, theme: self.theme }
    }

    pub(crate) fn rows(&mut self, y: usize, height: usize) -> Pane<'_> {
        self.part(0, y, usize::MAX, height)
    }

    pub(crate) fn below(&mut self, y: usize) -> Pane<'_> {
        self.rows(y, usize::MAX)
    }

    pub(crate) fn columns(&mut self, x: usize, width: usize) -> Pane<'_> {
        self.part(x, 0, width, usize::MAX)
    }

    /// The pane less a margin of one cell on the left and the right.
    pub(crate) fn inset(&mut self) -> Pane<'_> {
        self.columns(1, self.width().saturating_sub(2))
    }

    /// `height` rows from the middle.
    pub(crate) fn middle(&mut self, height: usize) -> Pane<'_> {
        self.rows(self.height().saturating_sub(height) / 2, height)
    }

    pub(crate) fn measure(&self, text: &str) -> usize {
        self.theme.charset.width(text)
    }

    pub(crate) fn position(&self, x: usize, y: usize) -> Option<Position> {
        (x < self.width() && y < self.height())
            .then(|| Position::new(self.area.x + x as u16, self.area.y + y as u16))
    }

    /// Writes one line and returns the column after it. Text that runs out of room ends in `…`.
    pub(crate) fn put(&mut self, x: usize, y: usize, text: &str, style: Style) -> usize {
        let text = self.theme.charset.render(text);
        let end = x + text.width();
        let Some(start) = self.position(x, y) else { return end };
        let (room, style) = (self.width() - x, Style::reset().patch(style));
        self.buffer.set_stringn(start.x, start.y, &text, room, style);
        if end > self.width() {
            let more = self.theme.charset.render("…");
            let shown = more.width().min(room);
            self.buffer.set_stringn(start.x + (room - shown) as u16, start.y, &more, shown, style);
        }
        end
    }

    pub(crate) fn spans(&mut self, x: usize, y: usize, spans: &[(&str, Style)]) -> usize {
        spans.iter().fold(x, |x, (text, style)| self.put(x, y, text, *style))
    }

    /// Writes so that the text ends just before column `end`, and returns where it starts.
    pub(crate) fn right(&mut self, end: usize, y: usize, text: &str, style: Style) -> usize {
        let start = end.saturating_sub(self.measure(text));
        self.put(start, y, text, style);
        start
    }

    pub(crate) fn centre(&mut self, y: usize, text: &str, style: Style) {
        self.put(self.width().saturating_sub(self.measure(text)) / 2, y, text, style);
    }

    pub(crate) fn wrap(&self, prose: &Prose) -> Vec<String> {
        prose.wrap(self.width(), |text| self.measure(text))
    }

    /// Writes wrapped text from row `y` and returns the row after it.
    pub(crate) fn paragraph(&mut self, y: usize, prose: impl Into<Prose>, style: Style) -> usize {
        let lines = self.wrap(&prose.into());
        for (row, line) in (y..).zip(&lines) {
            let is_cut = row + 1 == self.height() && y + lines.len() > self.height();
            self.put(0, row, &if is_cut { format!("{line} …") } else { line.clone() }, style);
        }
        y + lines.len()
    }

    /// One symbol, `count` times along a row.
    pub(crate) fn repeat(&mut self, x: usize, y: usize, symbol: &str, count: usize, style: Style) {
        let (symbol, style) = (self.theme.charset.render(symbol), Style::reset().patch(style));
        for column in x..x.saturating_add(count).min(self.width()) {
            if let Some(position) = self.position(column, y) {
                self.buffer[position].set_symbol(&symbol).set_style(style);
            }
        }
    }

    /// A line across the pane, with a title on its left and, if it fits, a remark on its right.
    pub(crate) fn rule(&mut self, y: usize, title: &str, remark: &str) {
        self.repeat(0, y, "─", usize::MAX, FAINT);
        let end = if title.is_empty() { 0 } else { self.put(1, y, &format!(" {title} "), STRONG) };
        self.remark(end, y, remark);
    }

    /// Puts `remark` at the right end of a rule that is taken up to column `taken`.
    pub(crate) fn remark(&mut self, taken: usize, y: usize, remark: &str) {
        if !remark.is_empty() && taken + self.measure(remark) + 3 <= self.width() {
            self.right(self.width() - 1, y, &format!(" {remark} "), Style::new());
        }
    }

    pub(crate) fn divider(&mut self, x: usize) {
        (0..self.height()).for_each(|y| self.repeat(x, y, "│", 1, FAINT));
    }

    /// Whether `width` cells from (x, y) are inside the pane and empty.
    pub(crate) fn is_free(&self, x: usize, y: usize, width: usize) -> bool {
        (x..x + width)
            .all(|column| self.position(column, y).is_some_and(|at| self.buffer[at].symbol() == " "))
    }

    /// One braille dot, of the eight in a cell.
    pub(crate) fn dot(&mut self, at: Point, style: Style) {
        const BITS: [[u32; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
        let inside = (at.x >= 0.0 && at.y >= 0.0).then(|| self.position(at.x as usize, at.y as usize));
        let Some(position) = inside.flatten() else { return };
        let cell = &mut self.buffer[position];
        let earlier = cell.symbol().chars().next().map_or(0, u32::from);
        let dots = if earlier & !0xff == BRAILLE { earlier } else { BRAILLE };
        let bit = BITS[(at.x.fract() * 2.0) as usize][(at.y.fract() * 4.0) as usize];
        let symbol = match self.theme.charset {
            Charset::Unicode => char::from_u32(dots | bit).unwrap_or('.'),
            Charset::Ascii if style.add_modifier.contains(Modifier::BOLD) => ':',
            Charset::Ascii => '.',
        };
        cell.set_char(symbol).set_style(Style::reset().patch(style));
    }

    pub(crate) fn line(&mut self, from: Point, to: Point, style: Style) {
        let (across, down) = (to.x - from.x, to.y - from.y);
        let steps = (2.0 * across.abs()).max(4.0 * down.abs()).ceil().clamp(1.0, 2000.0);
        for step in 0..=steps as usize {
            let along = step as f64 / steps;
            self.dot(Point { x: from.x + along * across, y: from.y + along * down }, style);
        }
    }

    /// A symbol in the cell that holds `at`.
    pub(crate) fn mark(&mut self, at: Point, symbol: &str, style: Style) {
        if at.x >= 0.0 && at.y >= 0.0 {
            self.repeat(at.x as usize, at.y as usize, symbol, 1, style);
        }
    }
}
