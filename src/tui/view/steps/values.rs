//! The steps that show a row of values: base case, return, pointwise products, scaling.

use super::{RootCircle, beside_circle};
use crate::explain::Explainer;
use crate::fft::Call;
use crate::trace::{Slot, Transform};
use crate::tui::draw::{Cell, Pane, Table};
use crate::tui::theme::{self, FAINT, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

pub(super) fn base(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call) {
    let explain = &scene.explain;
    let mut pane = pane.middle(7);
    let (name, style, side) =
        (explain.name(transform, call), theme::of_call(transform, call), pane.width().saturating_sub(8) / 2);
    let room = side.saturating_sub(pane.measure(&name) + 6);
    let (given, value) = (
        scene.text(Slot::Input(transform, call.first_coefficient()), room),
        scene.written(Slot::Output(transform, call, 0), room),
    );

    let mut left = pane.columns(0, side);
    left.right(side, 0, "one coefficient", FAINT);
    left.right(side, 2, &format!("[{given}]"), style.patch(STRONG));
    left.right(side, 4, &format!("{name}(x) = {given}"), style);
    pane.put(side + 2, 2, "───→", PLAIN);
    let mut right = pane.columns(side + 8, side);
    right.put(0, 0, "one value", FAINT);
    right.put(0, 2, &format!("⟨{}⟩", value.marked()), LIT);
    right.put(0, 4, &format!("{name}(1) {}", value.equated()), style);
    if call.depth() > 0 {
        let (top, term) =
            (explain.name(transform, scene.trace.top()), Explainer::monomial(call.first_coefficient()));
        pane.centre(6, &format!("It started as the coefficient of {term} in {top}."), PLAIN);
    }
}

pub(super) fn returned(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call) {
    let explain = &scene.explain;
    let table = |pane: &mut Pane<'_>| {
        let mut pane = pane.middle(call.size() + 3);
        let name = explain.name(transform, call);
        let room = pane.width().saturating_sub(pane.measure(&name) + 6);
        pane.put(
            0,
            0,
            &explain.definition(transform, call, 'x', room).to_string(),
            theme::of_call(transform, call),
        );
        let headings = [Cell::new("x", FAINT), Cell::new(format!("{name}(x)"), FAINT)];
        let table = Table { headings: &headings, len: call.size(), focus: scene.row, points_at_focus: false };
        table.draw(&mut pane.below(2), |k, column, width| match column {
            0 if call.size() <= 4 && call.size() > 1 => Cell::new(
                format!(
                    "{} {}",
                    explain.point(transform, call, k),
                    explain.point_written(transform, call, k, 12).equated()
                ),
                PLAIN,
            ),
            0 => Cell::new(explain.point(transform, call, k), PLAIN),
            _ => Cell::new(
                scene.text(Slot::Output(transform, call, k), width),
                theme::of_call(transform, call).patch(STRONG),
            ),
        });
    };
    beside_circle(pane, table, |pane| RootCircle::draw(pane, scene, transform, call).label_all(pane, &[]));
}

pub(super) fn pointwise(pane: &mut Pane<'_>, scene: &Scene<'_>, j: usize) {
    let top = scene.trace.top();
    let headings = ["x", "A(x)", "", "B(x)", "", "C(x)"].map(|heading| Cell::new(heading, FAINT));
    let table = Table { headings: &headings, len: top.size(), focus: scene.row, points_at_focus: true };
    table.draw(&mut pane.middle(top.size() + 1), |k, column, width| {
        let style = if k == j { STRONG } else { PLAIN };
        match column {
            0 => Cell::new(scene.explain.point(Transform::A, top, k), style),
            1 => scene.cell(Slot::Output(Transform::A, top, k), width, style),
            2 => Cell::new("×", FAINT),
            3 => scene.cell(Slot::Output(Transform::B, top, k), width, style),
            4 => Cell::new("=", FAINT),
            _ => scene.cell(Slot::Input(Transform::Inverse, k), width, style),
        }
    });
}

pub(super) fn scale(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (explain, top, omega) = (&scene.explain, scene.trace.top(), scene.trace.problem.omega);
    let coefficient = format!("coefficient of {}", explain.answer_name());
    let headings = ["", "value", "", &coefficient, "term"].map(|heading| Cell::new(heading, FAINT));
    let table = Table { headings: &headings, len: top.size(), focus: scene.row, points_at_focus: false };
    table.draw(&mut pane.middle(top.size() + 1), |k, column, width| {
        let value = Slot::Output(Transform::Inverse, top, k);
        match column {
            0 => Cell::new(explain.label(value), PLAIN),
            1 => scene.cell(value, width, PLAIN),
            2 if omega.field.is_some() => Cell::new(format!("× {} →", omega.one_over_n()), FAINT),
            2 => Cell::new(format!("÷ {} →", top.size()), FAINT),
            3 => scene.cell(Slot::Scaled(k), width, PLAIN),
            _ => Cell::new(Explainer::monomial(k), PLAIN),
        }
    });
}
