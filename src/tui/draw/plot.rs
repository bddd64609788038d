//! Graphs of real functions.

use std::ops::Range;

use ratatui::style::Style;

use super::{Pane, Point};
use crate::number::{Number, Numerals};
use crate::tui::theme::FAINT;

/// The map from a graph's coordinates to a pane, right of a gutter for the scale.
pub(crate) struct Plot {
    x: Range<f64>,
    y: Range<f64>,
    width: f64,
    height: f64,
}

const GUTTER: usize = 7;

impl Plot {
    pub(crate) fn new(pane: &Pane<'_>, x: Range<f64>, y: Range<f64>) -> Self {
        let y = if y.end > y.start { y } else { y.start - 1.0..y.start + 1.0 };
        Self {
            x,
            y,
            width: pane.width().saturating_sub(GUTTER + 1) as f64,
            height: pane.height().saturating_sub(1) as f64,
        }
    }

    /// A plot tall enough for all of `curves` over `x`, with its axes drawn.
    pub(crate) fn around(pane: &mut Pane<'_>, x: Range<f64>, curves: &[&dyn Fn(f64) -> f64]) -> Self {
        let samples = (0..=32).map(|step| x.start + (x.end - x.start) * f64::from(step) / 32.0);
        let heights: Vec<f64> = samples.flat_map(|x| curves.iter().map(move |curve| curve(x))).collect();
        let plot = Self::new(
            pane,
            x,
            heights.iter().copied().fold(0.0, f64::min)..heights.iter().copied().fold(0.0, f64::max),
        );
        let origin = plot.at(0.0, 0.0);
        pane.columns(origin.x as usize, 1).divider(0);
        pane.repeat(GUTTER, origin.y as usize, "─", usize::MAX, FAINT);
        pane.mark(origin, "┼", FAINT);
        for height in [0.0, plot.y.start, plot.y.end] {
            let rounded = if height.abs() >= 10.0 { height.round() } else { (height * 10.0).round() / 10.0 };
            let shown = if rounded == 0.0 { height } else { rounded };
            plot.scale_label(
                pane,
                height,
                &Numerals { digits: 3, ..Numerals::FULL }.fit(&Number::real(shown), GUTTER - 1).marked(),
            );
        }
        plot
    }

    pub(crate) fn scale_label(&self, pane: &mut Pane<'_>, height: f64, text: &str) {
        let row = self.at(self.x.start, height).y as usize;
        pane.repeat(0, row, " ", GUTTER - 1, FAINT);
        pane.right(GUTTER - 1, row, text, FAINT);
    }

    pub(crate) fn at(&self, x: f64, y: f64) -> Point {
        let share = |value: f64, range: &Range<f64>| (value - range.start) / (range.end - range.start);
        Point {
            x: GUTTER as f64 + 0.5 + self.width * share(x, &self.x),
            y: 0.5 + self.height * (1.0 - share(y, &self.y)),
        }
    }

    pub(crate) fn curve(&self, pane: &mut Pane<'_>, curve: impl Fn(f64) -> f64, style: Style) {
        let steps = (self.width as usize).max(1);
        let point = |step: usize| {
            let x = self.x.start + (self.x.end - self.x.start) * step as f64 / steps as f64;
            let at = self.at(x, curve(x));
            Point { y: at.y.clamp(-1.0, self.height + 2.0), ..at }
        };
        (0..steps).for_each(|step| pane.line(point(step), point(step + 1), style));
    }
}
