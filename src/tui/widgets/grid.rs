//! A table that shows a window around a focus, says what is out of sight, and never cuts a number.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;

use super::{Pen, Sketch, middle_columns, middle_rows, share_width, window};
use crate::limits::grouped;
use crate::tui::geometry::Target;
use crate::tui::theme::FAINT;

const LEAST_GAP: usize = 2;
const MOST_GAP: usize = 5;

/// Sits in the middle of its area, and spreads out as that grows.
pub(crate) struct Grid<'a, F> {
    pub(crate) pen: Pen<'a>,
    pub(crate) headings: Vec<Line<'static>>,
    pub(crate) len: usize,
    pub(crate) focus: usize,
    /// The cell at a row and a column, in at most so many characters.
    pub(crate) cell: F,
}

impl<F: Fn(usize, usize, usize) -> Line<'static>> Widget for Grid<'_, F> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let (height, count) = (usize::from(area.height), self.headings.len());
        let is_cut = self.len >= height;
        let shown = window(self.len, self.focus, height.saturating_sub(1 + usize::from(is_cut)));
        let pitch = if 2 * self.len + 2 < height { 2 } else { 1 };

        let gaps = count.saturating_sub(1);
        let room = usize::from(area.width).saturating_sub(LEAST_GAP * gaps);
        let whole_row = |row| (0..count).map(|column| (self.cell)(row, column, room)).collect::<Vec<_>>();
        let mut rows: Vec<Vec<Line<'static>>> = shown.clone().map(whole_row).collect();
        let natural = |column: usize| {
            rows.iter().chain([&self.headings]).map(|row| row[column].width()).max().unwrap_or(0)
        };
        let widths = share_width((0..count).map(natural).collect(), room);
        for (row, lines) in shown.clone().zip(&mut rows) {
            for (column, (line, &width)) in lines.iter_mut().zip(&widths).enumerate() {
                if line.width() > width {
                    *line = self.pen.clip((self.cell)(row, column, width), width);
                }
            }
        }
        let used: usize = widths.iter().sum();
        let gap = (LEAST_GAP + room.saturating_sub(used) / (4 * count.max(1))).min(MOST_GAP);

        let area = middle_rows(area, 1 + pitch * shown.len() + usize::from(is_cut));
        if is_cut {
            let (first, last) = (grouped(shown.start + 1), grouped(shown.end));
            let note = self.pen.line(format!("{first}–{last} of {} (↑↓)", grouped(self.len)), FAINT);
            note.centered().render(area.rows().next_back().unwrap_or_default(), buffer);
        }
        for (line, row) in area.rows().skip(pitch).step_by(pitch).zip(shown) {
            self.pen.clickable(line, Target::Row(row));
        }
        let headings =
            self.headings.into_iter().zip(&widths).map(|(line, &width)| self.pen.clip(line, width)).collect();
        // A `Table` would solve for the widths again, which can take as long as the rest of the frame.
        let mut sketch = Sketch::new(middle_columns(area, used + gap * gaps), buffer);
        for (place, lines) in std::iter::once(headings).chain(rows).enumerate() {
            let mut x = 0;
            for (line, width) in lines.iter().zip(&widths) {
                sketch.aligned(x..x + width, place * pitch, line);
                x += width + gap;
            }
        }
    }
}
