//! The first step: the size n, the padded lists, the points and the plan.

use super::{RootCircle, beside_circle};
use crate::explain::{Explainer, Prose, counted};
use crate::problem::Goal;
use crate::trace::{Slot, Transform};
use crate::tui::draw::{Cell, Pane, Strip};
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let circle = |pane: &mut Pane<'_>| {
        RootCircle::draw(pane, scene, Transform::A, scene.trace.top()).label_all(pane, &[])
    };
    beside_circle(pane, |pane| lists_and_plan(&mut pane.middle(13), scene), circle);
}

fn lists_and_plan(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (explain, problem) = (&scene.explain, &scene.trace.problem);
    let points = Prose::from(match problem.n {
        1 => "The one value is taken at x = ω⁰ = 1.".to_owned(),
        n => format!(
            "Values are taken at {}: the powers of $ω = {}$, which come back to 1 after {n}.",
            counted(n, "point"),
            explain.omega_definition()
        ),
    });
    let mut y = pane.paragraph(0, explain.size_reasoning(), STRONG);
    // The lists and the plan take up to six rows; blank rows come out of what is left.
    let spare = pane.height().saturating_sub(y + 6 + pane.wrap(&points).len());
    let gaps = [2, 1, 3].map(|least| usize::from(spare >= least));
    y += gaps[0];

    let given: Vec<Transform> =
        problem.goal.transforms().iter().copied().filter(|&own| problem.input(own).is_some()).collect();
    let is_inverse = problem.goal == Goal::Inverse;
    let name = |&transform: &Transform| {
        Cell::new(if is_inverse { "A(x)".into() } else { explain.name(transform, scene.trace.top()) }, STRONG)
    };
    let labels: Vec<Cell> = [Cell::new(if is_inverse { "x" } else { "" }, FAINT)]
        .into_iter()
        .chain(given.iter().map(name))
        .collect();
    let strip = Strip {
        labels: &labels,
        len: problem.n,
        focus: scene.row,
        first_bracketed: if is_inverse { 2 } else { 1 },
    };
    strip.draw(&mut pane.below(y), |row, k, width| match row.checked_sub(1).map(|row| given[row]) {
        None if is_inverse => Cell::new(explain.point(Transform::A, scene.trace.top(), k), FAINT),
        None => Cell::new(Explainer::monomial(k), FAINT),
        Some(transform) => {
            let is_padding = k >= explain.input_len(transform, scene.trace.top());
            Cell::new(scene.text(Slot::Input(transform, k), width), if is_padding { LIT } else { PLAIN })
        }
    });
    y += labels.len() + gaps[1];

    let plan: &[[&str; 2]] = match problem.goal {
        Goal::Product => &[
            ["1. FFT       ", "[coefficients] → ⟨values⟩, for A, B"],
            ["2. Multiply  ", "⟨A⟩·⟨B⟩ → ⟨C⟩, point by point"],
            ["3. Inverse   ", "⟨values⟩ → [coefficients] of C"],
        ],
        Goal::Transform => &[["FFT  ", "[coefficients] → ⟨values⟩"]],
        Goal::Inverse => &[["Inverse FFT  ", "⟨values⟩ → [coefficients]"]],
    };
    for [name, change] in plan {
        pane.spans(0, y, &[(name, STRONG), (change, PLAIN)]);
        y += 1;
    }
    pane.paragraph(y + gaps[2], points, PLAIN);
}
