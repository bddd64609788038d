//! The answer and, for a product, the watched FFT beside the exact one.

use super::values;
use crate::explain::Explainer;
use crate::number::{Number, denoise};
use crate::trace::{Outcome, Slot, Transform, nearest_whole};
use crate::tui::draw::{Cell, Pane, Table};
use crate::tui::theme::{BAD, FAINT, GOOD, LIT, PLAIN};
use crate::tui::view::scene::Scene;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let lines = if pane.height() >= 11 { pane.height() / 5 } else { 1 };
    let Some(answer) = scene.explain.answer((lines * pane.width()).saturating_sub(7 + 12 * (lines - 1)))
    else {
        return values::returned(pane, scene, Transform::A, scene.trace.top());
    };
    let len = scene.trace.answer_len();
    let mut pane = pane.middle(len + lines + 2);
    let y = pane.rows(0, lines).paragraph(0, answer.to_string(), LIT).min(lines) + 1;
    match scene.trace.outcome() {
        Some(outcome) => comparison(&mut pane.below(y), scene, outcome, len),
        None => {
            let headings = ["term", "coefficient"].map(|heading| Cell::new(heading, FAINT));
            let table = Table { headings: &headings, len, focus: scene.row, points_at_focus: false };
            table.draw(&mut pane.below(y), |k, column, width| {
                Cell::new(
                    if column == 0 { Explainer::monomial(k) } else { scene.text(Slot::Scaled(k), width) },
                    PLAIN,
                )
            });
        }
    }
}

fn comparison(pane: &mut Pane<'_>, scene: &Scene<'_>, outcome: &Outcome, len: usize) {
    let (explain, problem) = (&scene.explain, &scene.trace.problem);
    let watched = match () {
        () if problem.is_modular() => "modular FFT",
        () if outcome.is_whole => "FFT in floats, rounded",
        () => "FFT in floats",
    };
    let reference = if outcome.by_schoolbook { "schoolbook" } else { "exact" };
    let headings =
        ["term", watched, reference, "", if problem.wraps() { "the terms that landed here" } else { "" }]
            .map(|heading| Cell::new(heading, FAINT));
    Table { headings: &headings, len, focus: scene.row, points_at_focus: false }.draw(
        pane,
        |k, column, width| {
            let is_wrong = outcome.wrong.binary_search(&k).is_ok() || outcome.largest_error.is_none();
            match column {
                0 => Cell::new(Explainer::monomial(k), PLAIN),
                1 if outcome.largest_error.is_none() => Cell::new("out of range", BAD),
                1 => Cell::new(
                    explain.coefficient(&watched_value(scene, outcome, k), width).marked(),
                    if is_wrong { BAD } else { PLAIN },
                ),
                2 => Cell::new(explain.coefficient(&outcome.coefficient(k), width).marked(), PLAIN),
                3 if is_wrong => Cell::new("✗", BAD),
                3 => Cell::new("✓", GOOD),
                _ => Cell::new(explain.wrapped_onto(k, width).unwrap_or_default(), PLAIN),
            }
        },
    );
}

fn watched_value(scene: &Scene<'_>, outcome: &Outcome, k: usize) -> Number {
    let slot = Slot::Scaled(k);
    match scene.trace.float(slot) {
        Some(float) if outcome.is_whole => nearest_whole(float),
        Some(float) => Number::float(denoise(float, scene.trace.noise(slot))),
        None => scene.trace.value(slot),
    }
}
