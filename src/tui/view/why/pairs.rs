//! Real ± points pair up once; the roots of unity pair up all the way down.

use crate::explain::counted;
use crate::fft::Call;
use crate::tui::draw::{Pane, window};
use crate::tui::theme::{BAD, FAINT, GOOD, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;
use crate::tui::view::steps::RootCircle;

const REAL_ROWS: usize = 6;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    real_attempt(&mut pane.rows(0, REAL_ROWS), scene.trace.size());
    roots(&mut pane.below(REAL_ROWS), scene);
}

fn real_attempt(pane: &mut Pane<'_>, n: usize) {
    // Two pairs are the fewest that show the pairing being lost.
    let pairs = (n / 2).clamp(2, 4);
    let more = if n / 2 > pairs { ", …" } else { "" };
    pane.put(0, 0, &format!("Real points ±1, ±2{}{more}", [", ±3, ±4", ""][usize::from(pairs == 2)]), STRONG);
    let axis = pane.width().saturating_sub(24);
    let points: Vec<isize> = (1..=pairs as isize).flat_map(|point| [point, -point]).collect();
    let squares: Vec<isize> = points.iter().map(|point| point * point).collect();
    let lines = [(1, "x", &points, "✓ ± pairs", GOOD), (3, "x²", &squares, "✗ no pairs left", BAD)];
    for (y, name, values, verdict, style) in lines {
        let (middle, largest) = (axis as isize / 2, values.iter().copied().max().unwrap_or(1));
        let column = |value: isize| {
            (4 + middle + (value * (middle - 1) + value.signum() * largest / 2) / largest) as usize
        };
        pane.put(0, y, name, PLAIN);
        pane.repeat(4, y, "─", axis, FAINT);
        pane.put(column(0), y, "┼", FAINT);
        for &value in values {
            pane.put(column(value), y, "●", STRONG);
            pane.right(column(value) + 1, y + 1, &value.to_string().replace('-', "−"), PLAIN);
        }
        pane.put(axis + 6, y, verdict, style);
    }
}

fn roots(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (n, levels, current) = (scene.trace.size(), scene.moment.timeline.levels(), scene.call().depth());
    let depths = window(levels + 1, current, pane.width() / 19);
    let title = if scene.trace.problem.is_modular() { "Powers of ω" } else { "Roots of unity" };
    let x = pane.spans(0, 0, &[(title, STRONG), ("  ✓ ± pairs at every level", GOOD)]);
    if depths.len() <= levels {
        pane.put(x, 0, &format!("  ({} of {} levels shown)", depths.len(), levels + 1), FAINT);
    }
    let (each, bottom) = (pane.width() / depths.len().max(1), pane.height().saturating_sub(1));
    for (place, depth) in depths.clone().enumerate() {
        let call = Call::at(n, depth, 0);
        let mut pane = pane.columns(place * each, each);
        pane.centre(bottom, &counted(call.size(), "point"), if depth == current { LIT } else { PLAIN });
        let mut ring = pane.rows(1, bottom.saturating_sub(1));
        let circle = RootCircle::with_margin(&mut ring, scene, scene.transform(), call, 2);
        if call.size() <= circle.circle.capacity() {
            (0..call.size()).for_each(|k| circle.mark(&mut ring, k, "●", STRONG));
        }
        if depth + 1 < depths.end {
            let middle = ring.height() / 2;
            ring.right(each, middle.saturating_sub(1), "x²", PLAIN);
            ring.right(each, middle, "→", PLAIN);
        }
    }
}

pub(super) fn narration() -> String {
    "Real ± pairs halve the work once. But their squares are all positive, so the pairs are gone and the recursion is stuck. \
     The squares of roots of unity are roots of unity again, and keep pairing up until one point is left."
        .into()
}
