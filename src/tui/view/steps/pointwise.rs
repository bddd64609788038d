//! The values of A times those of B, point by point.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::{InCall, RootCircle, columns};
use crate::trace::{Slot, Transform};
use crate::tui::theme::{FACTOR_A, FACTOR_B, FAINT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;
use crate::tui::widgets::Grid;

/// What three long values need. With less, the table takes the circle's place too.
const TABLE_WIDTH: u16 = 70;

pub(super) struct Products<'a> {
    pub(super) scene: Scene<'a>,
    pub(super) j: usize,
}

impl Widget for Products<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let (scene, pen, top) = (self.scene, self.scene.pen, self.scene.trace.top());
        let [beside, plane] = columns(area);
        let has_circle = beside.width >= TABLE_WIDTH || top.size() <= 4 || scene.trace.problem.is_modular();
        let cell = |k: usize, column: usize, width| match column {
            0 => pen.line(scene.explain.position(Transform::A, top, k), PLAIN),
            1 => scene.value(Slot::Output(Transform::A, top, k), width, FACTOR_A).into(),
            2 => pen.line("×", PLAIN),
            3 => scene.value(Slot::Output(Transform::B, top, k), width, FACTOR_B).into(),
            4 => pen.line(scene.explain.numerals.equals(), PLAIN),
            _ => scene.value(Slot::Input(Transform::Inverse, k), width, STRONG).into(),
        };
        let [a, b, c] = ["A", "B", "C"].map(|name| format!("{name}{}(x)", scene.explain.twist_mark()));
        let position = scene.explain.position_letter(Transform::A).to_string();
        let headings = [
            (position.as_str(), FAINT),
            (&a, FACTOR_A),
            ("", PLAIN),
            (&b, FACTOR_B),
            ("", PLAIN),
            (&c, STRONG),
        ];
        let headings = headings.map(|(heading, style)| pen.line(heading, style)).into();
        Grid { pen, headings, len: top.size(), focus: scene.row, cell }
            .render(if has_circle { beside } else { area }, buffer);
        if has_circle {
            let circle = RootCircle::new(InCall { scene, transform: Transform::A, call: top }, plane);
            let circle = if scene.shows_whole_level() {
                circle.with_names()
            } else {
                circle.with_pair(self.j, self.j)
            };
            circle.render(plane, buffer);
        }
    }
}
