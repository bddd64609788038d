//! The base case: one coefficient is its own value.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;

use super::InCall;
use crate::fft::Half;
use crate::trace::Slot;
use crate::tui::theme::{self, FAINT, LIT, PLAIN};
use crate::tui::view::lists::{self, List};
use crate::tui::widgets::Grid;

/// The splits that led here, then the constant and its value.
pub(super) struct Base<'a>(pub(super) InCall<'a>);

impl Widget for Base<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let InCall { scene, transform, call } = self.0;
        let (pen, name, width) = (scene.pen, self.0.name(), usize::from(area.width));
        let shown = (usize::from(area.height).saturating_sub(2) / 2).min(call.depth());
        let mut lines = Vec::new();
        for own in (call.depth() - shown..=call.depth()).map(|depth| call.ancestor(depth)) {
            let style = theme::of_call(transform, own);
            if let Some(side) = own.side().filter(|_| !lines.is_empty()) {
                lines
                    .push(pen.line(if side == Half::Even { "↓ even places" } else { "↓ odd places" }, PLAIN));
            }
            let label = pen.span(scene.explain.name(transform, own) + " ", style);
            let place = call.first_coefficient() >> own.depth();
            let mut line = lists::line(
                &scene,
                List::Given(transform, own),
                width.saturating_sub(label.width()),
                place,
                style,
            );
            line.spans.insert(0, label);
            lines.push(line);
        }
        if lines.len() + 2 <= area.height.into() {
            lines.push(Line::default());
        }
        let room = width.saturating_sub(2 * pen.width(&name) + 18) / 2;
        let given = scene.text(Slot::Input(transform, call.first_coefficient()), room);
        let value = scene.written(Slot::Output(transform, call, 0), room);
        let start = scene.explain.base_reasoning(transform, call, &given);
        lines.push(pen.spans(&[(&start, PLAIN), (&value.marked(), LIT)]));
        pen.text(lines.into_iter().map(Line::centered)).in_middle().render(area, buffer);
    }
}

/// Every base case at once.
pub(super) struct Bases<'a>(pub(super) InCall<'a>);

impl Widget for Bases<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let InCall { scene, transform, call } = self.0;
        let pen = scene.pen;
        let cell = |index: usize, column: usize, width| {
            let own = call.sibling(index);
            let style = theme::of_call(transform, own);
            match column {
                0 => pen.line(scene.explain.name(transform, own), style),
                1 => lists::line(&scene, List::Given(transform, own), width, 0, style),
                2 => pen.line("→", PLAIN),
                _ => lists::line(&scene, List::Returned(transform, own), width, 0, style),
            }
        };
        let headings = ["", "coefficient", "", "value at 1"].map(|heading| pen.line(heading, FAINT)).into();
        Grid { pen, headings, len: scene.trace.size(), focus: scene.row, cell }.render(area, buffer);
    }
}
