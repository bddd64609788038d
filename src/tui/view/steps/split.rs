//! The coefficients parting into even and odd.

use crate::explain::Explainer;
use crate::fft::{Call, Half};
use crate::trace::{Slot, Transform};
use crate::tui::draw::{Cell, Pane, Strip};
use crate::tui::theme::{self, EVEN, FAINT, ODD, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

const HALVES: [Half; 2] = [Half::Even, Half::Odd];

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call) {
    let explain = &scene.explain;
    let mut pane = pane.middle(12);
    let gap = |least_height: usize| usize::from(pane.height() >= least_height);
    let gaps = [gap(11), gap(10), gap(12)];
    let name = explain.name(transform, call);
    let names = HALVES.map(|half| explain.name(transform, call.half(half)));
    let left = pane.measure(&names[0]).max(pane.measure(&name)) + 3;
    let room = pane.width().saturating_sub(left + 4);

    pane.put(0, 0, &explain.definition(transform, call, 'x', room).to_string(), STRONG);
    let mut y = 1 + gaps[0];
    let labels = [
        Cell::new("", FAINT),
        Cell::new(name.clone(), PLAIN),
        Cell::new("even", EVEN),
        Cell::new("odd", ODD),
    ];
    Strip { labels: &labels, len: call.size(), focus: scene.row, first_bracketed: 1 }.draw(
        &mut pane.below(y),
        |row, k, width| {
            let text = || scene.text(Slot::Input(transform, call.coefficient(k)), width);
            match row {
                0 => Cell::new(Explainer::monomial(k), FAINT),
                1 => Cell::new(text(), PLAIN),
                _ if scene.is_hidden() => Cell::new("?", FAINT),
                _ if row % 2 == k % 2 => Cell::new(text(), theme::of_half(HALVES[k % 2]).patch(STRONG)),
                _ => Cell::new("", PLAIN),
            }
        },
    );
    y += labels.len() + gaps[1];

    for (half, half_name) in HALVES.into_iter().zip(&names) {
        let x = pane.put(0, y, &format!("{half_name}(y)"), theme::of_half(half)).max(left);
        let sum = scene.unless_hidden(explain.polynomial(transform, call.half(half), 'y', room));
        pane.put(x, y, &format!(" = {sum}"), theme::of_half(half));
        y += 1;
    }
    y += gaps[2];
    let x = pane.put(0, y, &format!("{name}(x)"), PLAIN).max(left);
    let each = pane.width().saturating_sub(x + 13) / 2;
    let in_x = HALVES
        .map(|half| format!("({})", scene.unless_hidden(explain.half_in_x(transform, call, half, each))));
    for (row, [even, odd]) in [in_x, names.map(|name| format!("{name}(x²)"))].iter().enumerate() {
        pane.spans(x, y + row, &[(" = ", PLAIN), (even, EVEN), (" + x·", PLAIN), (odd, ODD)]);
    }
}
