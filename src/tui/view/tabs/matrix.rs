//! A block of a matrix between its two bars.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{Block, Borders, Row, Table, Widget};

use crate::tui::theme::FAINT;
use crate::tui::widgets::cells;

const MOST_PITCH: usize = 4;

/// The lines from one row to the next that spread `rows` over `height`.
pub(super) fn pitch(rows: usize, height: usize) -> usize {
    (height.saturating_sub(1) / rows.saturating_sub(1).max(1)).clamp(1, MOST_PITCH)
}

pub(super) fn height(rows: usize, pitch: usize) -> usize {
    rows.saturating_sub(1) * pitch + 1
}

/// Its columns share the width evenly.
pub(super) struct Matrix {
    pub(super) rows: Vec<Vec<Line<'static>>>,
    pub(super) pitch: usize,
    pub(super) has_bars: bool,
}

impl Matrix {
    pub(super) fn column(entries: impl Iterator<Item = Line<'static>>, pitch: usize, has_bars: bool) -> Self {
        Self { rows: entries.map(|entry| vec![entry]).collect(), pitch, has_bars }
    }
}

impl Widget for Matrix {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let bars = if self.has_bars { Borders::LEFT | Borders::RIGHT } else { Borders::NONE };
        let block = Block::new().borders(bars).border_style(FAINT);
        let count = self.rows.first().map_or(1, Vec::len).max(1);
        let widths = vec![block.inner(area).width / cells(count); count];
        let rows = self.rows.into_iter().map(|row| Row::new(row).bottom_margin(cells(self.pitch - 1)));
        Table::new(rows, widths).column_spacing(0).block(block).render(area, buffer);
    }
}
