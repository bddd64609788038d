//! The three rows on top: the input and its conventions, the phases, the views.

use super::scene::Scene;
use super::why;
use crate::explain::{Explainer, phase_name};
use crate::problem::Goal;
use crate::tui::draw::{Pane, share_width};
use crate::tui::pages::{Page, View};
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};

pub(super) fn inputs(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (explain, problem) = (&scene.explain, &scene.trace.problem);
    let size_note = match problem.conventions.size {
        Some(_) if problem.wraps() => " (cyclic)",
        Some(_) => " (set)",
        None => "",
    };
    let order = if problem.conventions.highest_first { "highest first  " } else { "" };
    let settings = format!("{order}n = {}{size_note}  ω = {}", problem.n, explain.omega_definition());
    let start = pane.right(pane.width() - 1, 0, &settings, PLAIN);
    operands(&mut pane.columns(1, start.saturating_sub(3)), explain);
}

/// A and B on one row, sharing it fairly.
pub(super) fn operands(pane: &mut Pane<'_>, explain: &Explainer<'_>) {
    let problem = explain.problem();
    let lists: Vec<_> = problem.named_operands().collect();
    let is_values = problem.goal == Goal::Inverse;
    let room = pane.width().saturating_sub(7 * lists.len() - 3);
    let natural =
        lists.iter().map(|(_, list)| pane.measure(&explain.sum_of(list.coefficients(), room))).collect();
    let mut x = 0;
    for ((name, list), width) in lists.into_iter().zip(share_width(natural, room)) {
        if is_values {
            let values: Vec<String> = list
                .coefficients()
                .iter()
                .take(room / 2)
                .map(|value| explain.coefficient(value, room).marked())
                .collect();
            let fitting = |count: &usize| pane.measure(&values[..*count].join(" ")) + 9 <= room;
            let count = (0..=values.len()).take_while(fitting).last().unwrap_or(0);
            let more = if count < list.coefficients().len() { " …" } else { "" };
            pane.spans(
                0,
                0,
                &[("values", STRONG), (&format!(" ⟨{}{more}⟩", values[..count].join(" ")), PLAIN)],
            );
        } else {
            x = pane.spans(
                x,
                0,
                &[(name, STRONG), (" = ", PLAIN), (&explain.sum_of(list.coefficients(), width), PLAIN)],
            ) + 3;
        }
    }
}

pub(super) fn counter(scene: &Scene<'_>) -> String {
    format!("step {}/{}", scene.moment.position + 1, scene.moment.timeline.len())
}

pub(super) fn phases(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let end = pane.right(pane.width() - 1, 0, &counter(scene), STRONG);
    let mut pane = pane.columns(1, end.saturating_sub(2));
    let (mut x, mut is_past) = (0, true);
    let between = if pane.width() >= 52 { " › " } else { " " };
    for &phase in scene.moment.timeline.phases() {
        if x > 0 {
            x = pane.put(x, 0, between, FAINT);
        }
        is_past &= phase != scene.step.phase();
        x = match phase_name(phase) {
            name if phase == scene.step.phase() => pane.put(x, 0, &format!("[{name}]"), STRONG),
            name => pane.put(x, 0, name, if is_past { PLAIN } else { FAINT }),
        };
    }
}

pub(super) fn tabs(pane: &mut Pane<'_>, page: Page) {
    pane.rule(0, "", "");
    let tab = |x, view: View| match view.name() {
        name if view == page.view() => pane.put(x, 0, &format!("[{name}]"), LIT),
        name => pane.put(x, 0, &format!(" {name} "), PLAIN),
    };
    let end = View::ALL.into_iter().fold(1, tab);
    let pages = page.view().pages();
    let remark = match pages.iter().position(|&own| own == page) {
        Some(index) if pages.len() > 1 => format!("{}/{}: {}", index + 1, pages.len(), why::title(page)),
        _ => why::title(page).to_owned(),
    };
    pane.remark(end, 0, &remark);
}
