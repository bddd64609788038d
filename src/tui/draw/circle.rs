//! The unit circle. Places on it are fractions of an anticlockwise turn from 1.

use std::f64::consts::TAU;

use ratatui::style::Style;

use super::{Pane, Point};
use crate::tui::theme::FAINT;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Circle {
    pub(crate) centre: Point,
    /// In rows. A cell is twice as tall as wide, so the circle spans twice as many columns.
    radius: f64,
}

impl Circle {
    /// Draws the largest ring that leaves `margin` columns on each side for labels.
    pub(crate) fn draw(pane: &mut Pane<'_>, margin: usize) -> Self {
        let spare_rows = if pane.height() >= 11 { 3 } else { 1 };
        let radius = (pane.height().saturating_sub(spare_rows) / 2)
            .min(pane.width().saturating_sub(1 + 2 * margin) / 4)
            .max(1);
        let circle =
            Self { centre: Point::of_cell(pane.width() / 2, pane.height() / 2), radius: radius as f64 };
        let dots = 28 * radius;
        (0..dots).for_each(|dot| pane.dot(circle.at((dot as f64 + 0.5) / dots as f64, 1.0), FAINT));
        circle
    }

    /// The most evenly spaced points that can be told apart on this ring.
    pub(crate) fn capacity(self) -> usize {
        match self.radius as usize {
            ..=2 => 8,
            3..=6 => 16,
            _ => 32,
        }
    }

    pub(crate) fn at(self, turn: f64, reach: f64) -> Point {
        let (sin, cos) = (TAU * turn).sin_cos();
        // sin(π) is not quite 0, which would put a kink in a level spoke.
        let [sin, cos] = [sin, cos].map(|part| (part * 1e9).round() / 1e9);
        Point {
            x: self.centre.x + 2.0 * self.radius * reach * cos,
            y: self.centre.y - self.radius * reach * sin,
        }
    }

    pub(crate) fn mark(self, pane: &mut Pane<'_>, turn: f64, symbol: &str, style: Style) {
        pane.mark(self.at(turn, 1.0), symbol, style);
    }

    pub(crate) fn spoke(self, pane: &mut Pane<'_>, turn: f64, style: Style) {
        pane.line(self.centre, self.at(turn, 1.0), style);
    }

    /// Names a place: outside the ring if there is room, else inside, and never over anything.
    pub(crate) fn label(self, pane: &mut Pane<'_>, turn: f64, text: &str, style: Style) {
        let (at, width) = (self.at(turn, 1.0), pane.measure(text) as isize);
        let (x, y) = (at.x as isize, at.y as isize);
        let (sin, cos) = (TAU * turn).sin_cos();
        let up = if sin > 0.0 { -1 } else { 1 };
        let beside =
            |gap: isize, outward: bool| if (cos >= 0.0) == outward { x + gap } else { x - gap - width + 1 };
        let places = if cos.abs() < 0.2 {
            vec![(x - width / 2, y + up), (x - width / 2, y - up), (beside(6, true), y), (beside(7, true), y)]
        } else {
            let outside = [(2, y), (3, y), (1, y + up), (4, y), (2, y + up), (3, y + up)];
            outside
                .map(|(gap, y)| (beside(gap, true), y))
                .into_iter()
                .chain([(beside(2, false), y)])
                .collect()
        };
        let is_free = |&(x, y): &(isize, isize)| {
            let touches = |edge: isize| {
                edge >= 0 && (edge as usize) < pane.width() && !pane.is_free(edge as usize, y as usize, 1)
            };
            x >= 0
                && y >= 0
                && pane.is_free(x as usize, y as usize, width as usize)
                && !touches(x - 1)
                && !touches(x + width)
        };
        if let Some((x, y)) = places.into_iter().find(is_free) {
            pane.put(x as usize, y as usize, text, style);
        }
    }
}
