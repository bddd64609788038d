//! The first step: the map of what is to come, the size n and the points.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::Widget;

use super::{RootCircle, columns};
use crate::problem::Goal;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::map::Map;
use crate::tui::view::scene::Scene;

const LEAST_CIRCLE_HEIGHT: u16 = 9;

pub(super) struct Pad<'a>(pub(super) Scene<'a>);

/// The rows that the map takes of a step that it shares with something else.
pub(super) fn map_height(goal: Goal, area: Rect) -> u16 {
    let share = if goal == Goal::Product { area.height * 11 / 20 } else { area.height / 4 };
    share.max(Map::least_height(goal))
}

impl Widget for Pad<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let (scene, pen, explain) = (self.0, self.0.pen, self.0.explain);
        let [plan, map, rest] =
            Layout::vertical([Length(2), Length(map_height(scene.trace.problem.goal, area)), Fill(1)])
                .areas(area);
        pen.text([pen.line(explain.plan(), STRONG).centered()]).render(plan, buffer);
        Map(scene).render(map, buffer);

        let has_circle = rest.height >= LEAST_CIRCLE_HEIGHT;
        let [beside, plane] = columns(rest);
        let words = if has_circle { beside } else { rest };
        let lines = [
            pen.prose(explain.size_reasoning(), words.width, STRONG),
            vec![Line::default(); usize::from(has_circle)],
            pen.prose(explain.points_introduction(), words.width, PLAIN),
        ];
        pen.text(lines.concat()).in_middle().render(words, buffer);
        if has_circle {
            RootCircle::of_operands(scene, plane).with_names().render(plane, buffer);
        }
    }
}
