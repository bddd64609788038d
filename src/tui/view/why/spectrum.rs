//! A single transform's outputs as magnitude and phase.

use std::f64::consts::PI;

use crate::number::{Notation, Number, Numerals};
use crate::problem::Goal;
use crate::tui::draw::{Cell, Pane, Table, window};
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (trace, n) = (scene.trace, scene.trace.size());
    let has_graph = !trace.problem.is_modular();
    let value = |k| trace.value(trace.answer_slot(k));
    let in_sight = window(n, scene.row, pane.height()).map(|k| value(k).to_complex().norm());
    let largest = in_sight.filter(|size| size.is_finite()).fold(0.0, f64::max);
    let (bar_width, reach) = (pane.width() / 4, pane.width() / 12);
    let decimals = Numerals { notation: Notation::Decimal, ..scene.explain.numerals };
    let phase_heading = format!("{:<reach$}0{:>reach$}", "−π", "π");
    let headings = ["", "magnitude", "", &phase_heading, "phase"].map(|heading| Cell::new(heading, FAINT));
    let plain = ["", "value"].map(|heading| Cell::new(heading, FAINT));
    let table = Table {
        headings: if has_graph { &headings } else { &plain },
        len: n,
        focus: scene.row,
        points_at_focus: true,
    };
    table.draw(&mut pane.middle(n + 1), |k, column, width| {
        let (slot, z) = (trace.answer_slot(k), value(k).to_complex());
        match column {
            0 => Cell::new(scene.explain.label(slot), if scene.is_new(slot) { LIT } else { PLAIN }),
            _ if scene.is_hidden() && scene.is_new(slot) => Cell::new("?", FAINT),
            1 if !has_graph || !z.is_finite() => Cell::new(scene.number(&value(k), width), PLAIN),
            1 => Cell::new(
                format!(
                    "{:<bar_width$}",
                    "█".repeat((z.norm() / largest * bar_width as f64).round() as usize)
                ),
                STRONG,
            ),
            _ if !z.is_finite() => Cell::new("", PLAIN),
            2 => Cell::new(decimals.fit(&Number::real(z.norm()), width).marked(), PLAIN),
            _ if z.norm() == 0.0 => Cell::new("", PLAIN),
            3 => {
                let place = ((z.arg() / PI + 1.0) * reach as f64).round() as usize;
                let symbol = |own| {
                    if own == place {
                        '●'
                    } else if own == reach {
                        '┼'
                    } else {
                        '─'
                    }
                };
                Cell::new((0..=2 * reach).map(symbol).collect::<String>(), PLAIN)
            }
            _ => {
                let polar = Numerals { notation: Notation::Polar, ..decimals }.write(&value(k)).text;
                let angle = polar.rsplit('∠').next().unwrap_or_default();
                Cell::new(
                    format!("{}{angle}", if angle.contains('π') || angle == "0" { "" } else { "≈" }),
                    PLAIN,
                )
            }
        }
    });
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    match scene.trace.problem.goal {
        _ if scene.trace.problem.is_modular() => "Residues have no length or angle, so a table takes the graph's place.",
        Goal::Inverse => "The coefficients that the inverse transform recovers, each as a length and an angle.",
        _ => "Read the input as samples of a signal. Output $k$ then says how much of it goes round $k$ times (magnitude) and how that wave is shifted (phase). A real tone gives two peaks, at $k$ and $n − k$.",
    }
    .into()
}
