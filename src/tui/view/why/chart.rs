//! The FFT's multiplications against three quadratic methods.

use crate::limits::grouped;
use crate::number::glyphs::superscript;
use crate::study::cost::{Method, overtaking_size};
use crate::tui::draw::{Pane, Plot};
use crate::tui::theme::{FAINT, GOOD, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

const LEGEND_WIDTH: usize = 33;

fn name(method: Method) -> [&'static str; 2] {
    match method {
        Method::NaiveDft => ["D", "naive DFT"],
        Method::SplitOnly => ["E", "even/odd only"],
        Method::Schoolbook => ["S", "schoolbook"],
        Method::Fft => ["F", "FFT"],
    }
}

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let left = pane.width().saturating_sub(LEGEND_WIDTH);
    curves(&mut pane.columns(0, left.saturating_sub(2)), scene.row);

    let (n, mut legend) = (1usize << scene.row, pane.columns(left, LEGEND_WIDTH));
    let mut legend = legend.middle(14);
    let x = legend.spans(0, 0, &[("at ", PLAIN), (&format!("n = {}", grouped(n)), LIT)]);
    legend.put(x, 0, if n == scene.trace.size() { " (yours)" } else { "" }, PLAIN);
    let least = Method::ALL.map(|method| method.multiplications(n)).into_iter().min();
    for (y, method) in (2..).zip(Method::ALL) {
        let ([letter, words], count) = (name(method), method.multiplications(n));
        legend.spans(0, y, &[(letter, STRONG), (" ", PLAIN), (words, PLAIN)]);
        legend.right(LEGEND_WIDTH, y, &grouped(count), if Some(count) == least { GOOD } else { PLAIN });
    }
    let winner = if least == Some(Method::Fft.multiplications(n)) { "The FFT" } else { "Schoolbook" };
    legend.put(0, 7, &format!("{winner} wins here."), STRONG);
    legend.paragraph(9, "Each factor has $n/2$ terms. D evaluates at $n$ points one by one. E splits into even and odd but keeps all $n$ points, so it is still $n²$.", PLAIN);
}

/// Both axes are logarithmic, so n² is a straight line and n log n bends away below it.
fn curves(pane: &mut Pane<'_>, chosen: usize) {
    let (last, bottom) = (chosen.max(12), pane.height().saturating_sub(1));
    let height = |method: Method, level: usize| (method.multiplications(1 << level) as f64).log10();
    let mut area = pane.rows(0, bottom);
    let top = height(Method::NaiveDft, last);
    let plot = Plot::new(&area, 1.0..last as f64, 0.0..top);
    area.columns(plot.at(chosen as f64, 0.0).x as usize, 1).divider(0);
    for power in (0..=top as usize).step_by(2) {
        plot.scale_label(&mut area, power as f64, &format!("10{}", superscript(power)));
    }
    let at = |method, level: usize| plot.at(level as f64, height(method, level));
    for method in Method::ALL {
        let style = if method == Method::Fft { GOOD } else { PLAIN };
        (1..last).for_each(|level| area.line(at(method, level), at(method, level + 1), style));
    }
    for method in Method::ALL {
        area.mark(at(method, last - usize::from(method == Method::SplitOnly)), name(method)[0], STRONG);
    }
    let overtaking = overtaking_size(1);
    let crossing = at(Method::Fft, overtaking.ilog2() as usize);
    area.mark(crossing, "◆", STRONG);
    area.put(crossing.x as usize, crossing.y as usize + 2, &format!("↑ overtakes at {overtaking}"), STRONG);
    area.put(8, 0, "multiplications (log scale)", FAINT);
    pane.put(0, bottom, "n", FAINT);
    for level in (1..=last).step_by(last / 4 + usize::from(last > 12)) {
        let label = grouped(1usize << level);
        pane.put(
            (plot.at(level as f64, 0.0).x as usize - label.len() / 2)
                .min(pane.width().saturating_sub(label.len())),
            bottom,
            &label,
            FAINT,
        );
    }
}

pub(super) fn narration() -> String {
    format!(
        "For small $n$ schoolbook is cheaper. The FFT overtakes it at $n = {}$, or at {} if a complex multiplication counts as four \
         real ones. The gain comes from halving the points: splitting alone saves almost nothing.",
        overtaking_size(1),
        overtaking_size(4)
    )
}
