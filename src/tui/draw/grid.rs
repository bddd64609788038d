//! Tables that show a window around a focus and say what is out of sight.

use ratatui::style::Style;

use super::{Pane, share_width, window};
use crate::limits::grouped;
use crate::tui::theme::{FAINT, STRONG};

pub(crate) struct Cell {
    pub(crate) text: String,
    pub(crate) style: Style,
}

impl Cell {
    pub(crate) fn new(text: impl Into<String>, style: Style) -> Self {
        Self { text: text.into(), style }
    }
}

/// One row per item. Cells are asked for by row, column and the width they may take.
pub(crate) struct Table<'a> {
    pub(crate) headings: &'a [Cell],
    pub(crate) len: usize,
    pub(crate) focus: usize,
    pub(crate) points_at_focus: bool,
}

impl Table<'_> {
    /// Returns how many rows were used.
    pub(crate) fn draw(&self, pane: &mut Pane<'_>, cell: impl Fn(usize, usize, usize) -> Cell) -> usize {
        const GAP: usize = 2;
        let is_cut = self.len + 1 > pane.height();
        let rows = window(self.len, self.focus, pane.height().saturating_sub(1 + usize::from(is_cut)));
        let indent = if self.points_at_focus { GAP } else { 0 };
        let room = (pane.width() + GAP).saturating_sub(indent + GAP * self.headings.len());
        let columns: Vec<Vec<Cell>> = (0..self.headings.len())
            .map(|column| rows.clone().map(|row| cell(row, column, room)).collect())
            .collect();
        let natural = |(heading, cells): (&Cell, &Vec<Cell>)| {
            cells.iter().chain([heading]).map(|cell| pane.measure(&cell.text)).max().unwrap_or(0)
        };
        let widths = share_width(self.headings.iter().zip(&columns).map(natural).collect(), room);
        let mut x = indent;
        for (column, (cells, width)) in columns.into_iter().zip(widths).enumerate() {
            let mut pane = pane.columns(x, width);
            pane.put(0, 0, &self.headings[column].text, self.headings[column].style);
            for (y, (row, whole)) in (1..).zip(rows.clone().zip(cells)) {
                let shown = if pane.measure(&whole.text) > width { cell(row, column, width) } else { whole };
                pane.put(0, y, &shown.text, shown.style);
            }
            x += width + GAP;
        }
        if self.points_at_focus && rows.contains(&self.focus) {
            pane.put(0, 1 + self.focus - rows.start, "▸", STRONG);
        }
        if is_cut {
            let note =
                format!("{}–{} of {} (↑↓)", grouped(rows.start + 1), grouped(rows.end), grouped(self.len));
            pane.put(indent, 1 + rows.len(), &note, FAINT);
        }
        1 + rows.len() + usize::from(is_cut)
    }
}

/// One column per item, beside a label for each row.
pub(crate) struct Strip<'a> {
    pub(crate) labels: &'a [Cell],
    pub(crate) len: usize,
    pub(crate) focus: usize,
    /// The rows from this one on are lists of coefficients, and get their square brackets.
    pub(crate) first_bracketed: usize,
}

impl Strip<'_> {
    pub(crate) fn draw(&self, pane: &mut Pane<'_>, cell: impl Fn(usize, usize, usize) -> Cell) {
        let left = self.labels.iter().map(|label| pane.measure(&label.text)).max().unwrap_or(0) + 2;
        let room = pane.width().saturating_sub(left + 3);
        let column = |index: usize, most: usize| {
            let cells: Vec<Cell> = (0..self.labels.len()).map(|row| cell(row, index, most)).collect();
            (cells.iter().map(|cell| pane.measure(&cell.text)).max().unwrap_or(0), cells)
        };
        let fill = |start: usize, gap: usize, room: usize| {
            let (mut used, most) = (0, (room / 2).max(8));
            let fits = |(width, _): &(usize, Vec<Cell>)| {
                used += width + gap;
                used <= room + gap
            };
            (start..self.len).map(|index| column(index, most)).take_while(fits).collect::<Vec<_>>()
        };
        let whole = [3, 2, 1]
            .into_iter()
            .filter(|_| self.len <= room)
            .map(|gap| (gap, fill(0, gap, room)))
            .find(|(_, columns)| columns.len() == self.len);
        let (start, (gap, columns)) = whole.map(|whole| (0, whole)).unwrap_or_else(|| {
            let room = room.saturating_sub(pane.measure(&format!("… {} more", grouped(self.len))) + 1);
            let first = fill(0, 2, room);
            if self.focus < first.len() {
                (0, (2, first))
            } else {
                (self.focus, (2, fill(self.focus, 2, room.saturating_sub(4))))
            }
        });
        let hidden = self.len - start - columns.len();
        for (y, label) in self.labels.iter().enumerate() {
            let is_list = y >= self.first_bracketed;
            pane.put(0, y, &label.text, label.style);
            let mut x = pane.put(left, y, if is_list { "[" } else { " " }, label.style);
            if start > 0 {
                x = pane.put(x, y, "… ", FAINT);
            }
            for (width, cells) in &columns {
                pane.right(x + width, y, &cells[y].text, cells[y].style);
                x += width + gap;
            }
            x = x.saturating_sub(gap).max(left + 1);
            if hidden > 0 {
                x = pane.put(
                    x,
                    y,
                    &if y == 0 { format!(" … {} more", grouped(hidden)) } else { " …".into() },
                    FAINT,
                );
            }
            if is_list {
                pane.put(x, y, "]", label.style);
            }
        }
    }
}
