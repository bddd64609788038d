//! M(ω)·M(ω⁻¹) = n·I, with the geometric sum behind any entry.

use std::f64::consts::TAU;

use crate::explain::counted;
use crate::limits::grouped;
use crate::number::glyphs::superscript;
use crate::study::matrix::{geometric_sum, ratio};
use crate::tui::draw::{Circle, Pane, Point, window};
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

/// The most arrows that can be told apart.
const MOST_ARROWS: usize = 32;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (n, omega) = (scene.trace.size(), scene.trace.problem.omega);
    let (row, column) = (scene.row, scene.column.unwrap_or(0));
    let step = ratio(row, column, n);
    let (third, height) = (pane.width() / 3, pane.height().saturating_sub(4));
    let grid_width = pane.width() - 2 * third + 4;
    grid(&mut pane.part(0, 0, grid_width, height), scene, row, column);
    let arrows = Arrows::of(scene, step);
    arrows.on_circle(&mut pane.part(grid_width, 0, third - 2, height));
    arrows.end_to_end(&mut pane.part(grid_width + third - 1, 0, third - 3, height));

    let power = |k: usize| format!("ω{}", superscript(step * k % n));
    let terms: Vec<String> = if n <= 8 {
        (0..n).map(power).collect()
    } else {
        vec![power(0), power(1), power(2), "…".into(), power(n - 1)]
    };
    let sum = scene.explain.coefficient(&geometric_sum(omega, step), 20).equated();
    pane.put(
        0,
        height,
        &format!(
            "Row {row} of M(ω) × column {column} of M(ω⁻¹) adds up the powers of ω{}⁻{} = {}:",
            superscript(row),
            superscript(column),
            power(1)
        ),
        PLAIN,
    );
    pane.spans(0, height + 1, &[(&terms.join(" + "), STRONG), (" ", PLAIN), (&sum, LIT)]);
    pane.put(
        0,
        height + 3,
        "M is invertible: a Vandermonde matrix of distinct x has det = ∏(x_j − x_i) ≠ 0",
        PLAIN,
    );
}

/// The sum of all the powers of ω, on its own.
pub(crate) fn sum_of_roots(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (arrows, half) = (Arrows::of(scene, 1), pane.width() / 2);
    arrows.on_circle(&mut pane.columns(0, half));
    arrows.end_to_end(&mut pane.columns(half, half));
}

fn grid(pane: &mut Pane<'_>, scene: &Scene<'_>, row: usize, column: usize) {
    let n = scene.trace.size();
    let cell = n.to_string().len() + if n <= 8 { 2 } else { 1 };
    let rows = window(n, row, pane.height().saturating_sub(3).max(1));
    let columns = window(n, column, (pane.width().saturating_sub(3) / cell).max(1));
    pane.put(0, 0, &format!("M(ω)·M(ω⁻¹) = {n}·I"), STRONG);
    // Entries repeat along the diagonals, so each is summed once.
    let first = ratio(rows.start, columns.end - 1, n);
    let diagonals: Vec<String> = (0..rows.len() + columns.len())
        .map(|offset| {
            scene
                .explain
                .coefficient(&geometric_sum(scene.trace.problem.omega, (first + offset) % n), cell)
                .marked()
        })
        .collect();
    for (y, own_row) in rows.clone().enumerate() {
        for x in [0, 2 + columns.len() * cell] {
            pane.put(x, y + 2, "│", FAINT);
        }
        for (x, own_column) in columns.clone().enumerate() {
            let style = if (own_row, own_column) == (row, column) {
                LIT
            } else if own_row == own_column {
                STRONG
            } else {
                PLAIN
            };
            pane.right(1 + (x + 1) * cell, y + 2, &diagonals[y + columns.len() - 1 - x], style);
        }
    }
    if rows.len() < n || columns.len() < n {
        pane.put(
            0,
            rows.len() + 2,
            &format!(
                "{}×{} of {}, from {}, {}",
                rows.len(),
                columns.len(),
                grouped(n),
                rows.start,
                columns.start
            ),
            FAINT,
        );
    }
}

/// The terms of one geometric sum, which go round `directions` evenly spread points, `repeats` times.
struct Arrows {
    /// From one term to the next, as a share of a turn.
    turn: f64,
    directions: usize,
    repeats: usize,
}

impl Arrows {
    fn of(scene: &Scene<'_>, step: usize) -> Self {
        let n = scene.trace.size();
        let repeats = 1 << (step | n).trailing_zeros();
        Self {
            turn: scene.trace.problem.omega.turns(step) as f64 / n as f64,
            directions: n / repeats,
            repeats,
        }
    }

    fn on_circle(&self, pane: &mut Pane<'_>) {
        pane.centre(0, &counted(self.directions * self.repeats, "arrow"), FAINT);
        let bottom = pane.height().saturating_sub(1);
        match self.directions {
            1 => pane.centre(bottom, "all on 1", PLAIN),
            many if many > MOST_ARROWS => pane.centre(bottom, &format!("{MOST_ARROWS} drawn"), PLAIN),
            _ => pane.centre(bottom, &format!("{} on each point", self.repeats), PLAIN),
        }
        let mut pane = pane.rows(1, bottom.saturating_sub(1));
        let (circle, drawn) = (Circle::draw(&mut pane, 0), self.directions.min(MOST_ARROWS));
        let turns = (0..drawn).map(|k| k as f64 / drawn as f64);
        turns.clone().for_each(|turn| circle.spoke(&mut pane, turn, PLAIN));
        turns.for_each(|turn| circle.mark(&mut pane, turn, "●", STRONG));
    }

    fn end_to_end(&self, pane: &mut Pane<'_>) {
        pane.centre(0, "laid end to end", FAINT);
        let bottom = pane.height().saturating_sub(1);
        pane.centre(
            bottom,
            &if self.directions == 1 {
                format!("they reach {}", self.repeats)
            } else {
                "they return to 0".into()
            },
            PLAIN,
        );
        let (count, turn) = match self.directions {
            1 => (self.repeats.min(8), 0.0),
            many if many > MOST_ARROWS => (MOST_ARROWS, 1.0 / MOST_ARROWS as f64),
            few => (few, self.turn),
        };
        let mut path = vec![Point { x: 0.0, y: 0.0 }];
        for k in 0..count {
            let (sin, cos) = (TAU * turn * k as f64).sin_cos();
            path.push(Point { x: path[k].x + 2.0 * cos, y: path[k].y - sin });
        }
        let bounds = |part: fn(&Point) -> f64| {
            path.iter()
                .map(part)
                .fold((0.0f64, 0.0f64), |(low, high), value| (low.min(value), high.max(value)))
        };
        let ((left, right), (top, low)) = (bounds(|point| point.x), bounds(|point| point.y));
        let mut pane = pane.rows(1, bottom.saturating_sub(1));
        let (width, height) = (pane.width() as f64, pane.height() as f64);
        let scale = ((width - 3.0) / (right - left)).min((height - 2.0) / (low - top).max(0.1)).max(0.0);
        let place = |point: &Point| Point {
            x: width / 2.0 + scale * (point.x - (left + right) / 2.0),
            y: height / 2.0 + scale * (point.y - (top + low) / 2.0),
        };
        path.windows(2).for_each(|ends| pane.line(place(&ends[0]), place(&ends[1]), PLAIN));
        path.iter().filter(|_| count <= 16).for_each(|point| pane.mark(place(point), "●", STRONG));
        pane.mark(place(&path[0]), "0", LIT);
    }
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    let n = scene.trace.size();
    let entry = if scene.row == scene.column.unwrap_or(0) {
        format!("On the diagonal $ω$ and $ω⁻¹$ undo each other, so every term is 1 and the sum is {n}.")
    } else {
        "Off the diagonal the terms spread evenly round the circle, so they cancel.".to_owned()
    };
    format!(
        "{entry} So $M(ω⁻¹)$ undoes $M(ω)$ but for a factor of {n}: the inverse is the same FFT with $ω⁻¹$, divided by $n$."
    )
}
