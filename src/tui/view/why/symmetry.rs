//! The even and odd parts, whose symmetry makes x and −x one piece of work.

use super::{REACH, real_curve};
use crate::fft::{Call, Half};
use crate::number::Number;
use crate::trace::{Transform, Wiring};
use crate::tui::draw::{Cell, Pane, Plot, Table};
use crate::tui::pages::MOST_PLOTTED;
use crate::tui::theme::{self, EVEN, FAINT, ODD, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

/// The polynomial to show: the current one, or its nearest ancestor with both an x and an x² in it.
fn subject(scene: &Scene<'_>) -> (Transform, Call) {
    let transform =
        if scene.trace.problem.input(scene.transform()).is_some() { scene.transform() } else { Transform::A };
    let mut call = if transform == scene.transform() { scene.call() } else { scene.trace.top() };
    while let Some(parent) = call.parent().filter(|_| scene.explain.input_len(transform, call) < 3) {
        call = parent;
    }
    (transform, call)
}

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (transform, call) = subject(scene);
    if call.size() == 1 {
        return pane.middle(1).centre(0, "A constant is all even part: there is nothing to split.", PLAIN);
    }
    if graphs(pane, scene, transform, call).is_none() {
        table(pane, scene, transform);
    }
}

fn graphs(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call) -> Option<()> {
    let explain = &scene.explain;
    let len = Some(explain.input_len(transform, call)).filter(|&len| len <= MOST_PLOTTED)?;
    let coefficients: Vec<Number> = (0..len).map(|k| explain.input(transform, call, k)).collect();
    let whole = real_curve(scene, &coefficients)
        .filter(|_| coefficients.iter().all(|number| number.digits() < 100))?;
    let (each, bottom) = (pane.width() / 2, pane.height().saturating_sub(2));
    let mut at_one = Vec::new();
    for (side, half) in [Half::Even, Half::Odd].into_iter().enumerate() {
        let mirror = if half == Half::Even { 1.0 } else { -1.0 };
        let (part, style) = (|x: f64| (whole(x) + mirror * whole(-x)) / 2.0, theme::of_half(half));
        let mut pane = pane.part(side * each, 0, each.saturating_sub(1), bottom);
        let sum = explain.half_in_x(transform, call, half, pane.width().saturating_sub(16));
        pane.put(
            0,
            0,
            &if half == Half::Even { format!("even part  {sum}") } else { format!("odd part  x·({sum})") },
            style.patch(STRONG),
        );
        let mut pane = pane.below(1);
        let plot = Plot::around(&mut pane, -REACH..REACH, &[&part]);
        plot.curve(&mut pane, part, style);
        [-1.0, 1.0].into_iter().for_each(|x| pane.mark(plot.at(x, part(x)), "●", STRONG));
        at_one.push(coefficients.iter().skip(side).step_by(2).fold(Number::ZERO, |sum, term| &sum + term));
    }
    let (name, width) = (explain.name(transform, call), pane.width() / 6);
    let [even, odd] = [&at_one[0], &at_one[1]].map(|number| explain.coefficient(number, width).operand());
    for (y, point, sign, total) in
        [(bottom, " 1", " + ", &at_one[0] + &at_one[1]), (bottom + 1, "−1", " − ", &at_one[0] - &at_one[1])]
    {
        let total = format!(" {}", explain.coefficient(&total, width).equated());
        pane.spans(
            0,
            y,
            &[
                (&format!("● at x = {point}:  {name}(x) = "), PLAIN),
                (&even, EVEN),
                (sign, PLAIN),
                (&odd, ODD),
                (&total, STRONG),
            ],
        );
    }
    Some(())
}

/// With no real graph, the same symmetry at the FFT's own points.
fn table(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform) {
    let (explain, top) = (&scene.explain, scene.trace.top());
    let headings = [
        Cell::new("x, −x", FAINT),
        Cell::new("even part, at both", EVEN),
        Cell::new("odd part at x; negated at −x", ODD),
    ];
    let table = Table { headings: &headings, len: top.size() / 2, focus: scene.row, points_at_focus: true };
    table.draw(&mut pane.middle(top.size() / 2 + 1), |j, column, width| {
        let wiring = Wiring::of(transform, top, j);
        match column {
            0 => Cell::new(
                format!(
                    "{}, {}",
                    explain.point(transform, top, j),
                    explain.point(transform, top, j + top.size() / 2)
                ),
                PLAIN,
            ),
            1 => scene.cell(wiring.even, width, EVEN),
            _ => scene.cell(wiring.product, width, ODD),
        }
    });
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    let (transform, call) = subject(scene);
    format!(
        "${}$ is the sum of these two parts. The even part is its own mirror image: the same at $x$ and $−x$. The odd part only changes \
         sign. So evaluate each once, then add for $x$ and subtract for $−x$.",
        scene.explain.name(transform, call)
    )
}
