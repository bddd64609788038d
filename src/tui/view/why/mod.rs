//! The views that answer "why". Each draws its picture and has its own narration.

mod chart;
mod evaluation;
mod inversion;
mod network;
mod pairs;
mod points;
mod spectrum;
mod symmetry;
mod work;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::scene::Scene;
use crate::explain::Prose;
use crate::number::Number;
use crate::tui::draw::Pane;
use crate::tui::pages::Page;
use crate::tui::state::Selection;
use crate::tui::widgets::inset;

pub(super) use inversion::sum_of_roots;

pub(super) fn title(page: Page) -> &'static str {
    match page {
        Page::Steps => "[coefficients] ⟨values⟩",
        Page::Network => "every butterfly at once",
        Page::Evaluation => "the FFT as a matrix",
        Page::Inversion => "why ω⁻¹, and why 1/n",
        Page::Values => "a polynomial as values",
        Page::Symmetry => "even and odd parts",
        Page::Pairs => "why roots of unity",
        Page::Work => "the work so far",
        Page::Map => "the whole method",
        Page::Chart => "against other methods",
    }
}

pub(super) fn draw(
    scene: &Scene<'_>,
    page: Page,
    selected: Option<Selection>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let pane = &mut Pane::new(buffer, inset(area), scene.pen);
    match page {
        Page::Steps | Page::Map => {}
        Page::Network => network::Network { scene, selected }.render(inset(area), buffer),
        Page::Evaluation => evaluation::draw(pane, scene),
        Page::Inversion => inversion::draw(pane, scene),
        Page::Values => points::draw(pane, scene),
        Page::Symmetry => symmetry::draw(pane, scene),
        Page::Pairs => pairs::draw(pane, scene),
        Page::Work => work::draw(pane, scene),
        Page::Chart => chart::draw(pane, scene),
    }
}

pub(super) fn narration(scene: &Scene<'_>, page: Page) -> Prose {
    match page {
        Page::Steps | Page::Map => return scene.explain.narration(scene.step),
        Page::Network => network::narration(scene),
        Page::Evaluation => evaluation::narration(scene),
        Page::Inversion => inversion::narration(scene),
        Page::Values => points::narration(scene),
        Page::Symmetry => symmetry::narration(scene),
        Page::Pairs => pairs::narration(),
        Page::Work => work::narration(scene),
        Page::Chart => chart::narration(),
    }
    .into()
}

/// The graphs run over this much of the real line on each side of zero.
const REACH: f64 = 1.5;

/// A polynomial as a function to plot; `None` if it is not real, or is taken mod p.
fn real_curve(scene: &Scene<'_>, coefficients: &[Number]) -> Option<impl Fn(f64) -> f64 + use<>> {
    let is_real = !scene.trace.problem.is_modular() && coefficients.iter().all(Number::is_real);
    let floats: Vec<f64> = coefficients.iter().map(|coefficient| coefficient.to_complex().re).collect();
    is_real.then_some(move |x: f64| floats.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient))
}
