//! One butterfly: two inputs, the twiddle on its circle, one product, two outputs.

use super::{RootCircle, beside_circle};
use crate::fft::Call;
use crate::trace::{Transform, Wiring};
use crate::tui::draw::Pane;
use crate::tui::theme::{EVEN, LIT, ODD, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call, j: usize) {
    let circle = |pane: &mut Pane<'_>| {
        RootCircle::draw(pane, scene, transform, call).highlight(pane, [j, j + call.size() / 2]);
    };
    let picture = |pane: &mut Pane<'_>| {
        let wiring = Wiring::of(transform, call, j);
        let reach = (pane.height().saturating_sub(9) / 4).clamp(1, 5);
        let mut pane = pane.middle(2 * reach + 9);
        let y = wires(&mut pane, scene, wiring, reach) + usize::from(pane.height() >= 10);
        arithmetic(&mut pane.below(y), scene, transform, call, j);
    };
    beside_circle(pane, picture, circle);
}

/// Draws a crossing that spans `reach` rows each way, and returns the rows used.
fn wires(pane: &mut Pane<'_>, scene: &Scene<'_>, wiring: Wiring, reach: usize) -> usize {
    let explain = &scene.explain;
    let [even, odd, top, bottom] =
        [wiring.even, wiring.odd, wiring.top, wiring.bottom].map(|slot| explain.label(slot));
    let twiddle = format!("(×{})", explain.label(wiring.twiddle));
    let span = 4 * reach + 2;
    let least = pane.measure(&odd) + pane.measure(&twiddle) + 3;
    let fork = least.max((pane.width() / 2).saturating_sub(span + 2).min(least + 12));
    let (join, lower) = (fork + span + 2, 2 * reach + 3);
    let out = join + 4;
    for (y, input, style, sign, output) in [(1, &even, EVEN, "(+)", &top), (lower, &odd, ODD, "(−)", &bottom)]
    {
        pane.repeat(0, y, "─", out - 1, style);
        pane.put(0, y, &format!("{input} "), style);
        pane.put(fork, y, "●", style);
        pane.spans(join - 1, y, &[(sign, STRONG), ("─ ", PLAIN), (output, STRONG)]);
    }
    pane.right(fork - 1, lower, &twiddle, STRONG);
    for along in 1..=reach {
        let (near, far) = (fork + 2 * along, join - 2 * along);
        for (y, [first, second], styles) in
            [(1 + along, ["╲", "╱"], [EVEN, ODD]), (lower - along, ["╱", "╲"], [ODD, EVEN])]
        {
            pane.put(near, y, first, styles[0]);
            pane.put(far, y, second, styles[1]);
        }
    }
    pane.put(fork + span / 2 + 1, 2 + reach, "╳", PLAIN);
    for (y, input, style, output) in
        [(0, wiring.even, EVEN, wiring.top), (lower + 1, wiring.odd, ODD, wiring.bottom)]
    {
        let end = pane.put(0, y, &scene.text(input, (pane.width() / 2).saturating_sub(1)), style);
        let result = scene.text(output, pane.width().saturating_sub(end + 2));
        pane.put(out.min(pane.width().saturating_sub(pane.measure(&result))).max(end + 2), y, &result, LIT);
    }
    lower + 2
}

fn arithmetic(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call, j: usize) {
    let (explain, wiring) = (&scene.explain, Wiring::of(transform, call, j));
    let twiddle = explain.label(wiring.twiddle);
    let value = explain.point_written(transform, call, j, 24);
    let mut line = format!("twiddle x = {twiddle}");
    // ω³ at n = 16 has no plainer name than its own.
    if value.text != twiddle && value.text != "ω" {
        line += &format!(" {}", value.equated());
    }
    pane.put(0, 0, &line, PLAIN);

    let start = format!("product {twiddle}·");
    let room = pane.width().saturating_sub(pane.measure(&start) + 5);
    let (odd, product) = (scene.written(wiring.odd, room), scene.written(wiring.product, room));
    if pane.measure(&odd.marked()) + pane.measure(&product.marked()) <= room {
        pane.spans(
            0,
            1,
            &[(&start, PLAIN), (&odd.operand(), ODD), (&format!(" {}", product.equated()), PLAIN)],
        );
    } else if pane.height() > 2 {
        pane.spans(0, 1, &[(&start, PLAIN), (&odd.operand(), ODD)]);
        pane.put(6, 2, &product.equated(), PLAIN);
    } else {
        pane.put(0, 1, &format!("product {}", product.equated()), PLAIN);
    }
}
