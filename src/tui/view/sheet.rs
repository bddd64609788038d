//! Pages of text that scroll: the help, and values in full.

use ratatui::style::Style;

use super::inspect::notations;
use super::scene::Scene;
use crate::explain::{Prose, produced_slots};
use crate::number::Number;
use crate::trace::{Slot, Stage, Step, Transform, Wiring};
use crate::tui::draw::Pane;
use crate::tui::geometry::Scroll;
use crate::tui::keymap::{BINDINGS, Scope};
use crate::tui::pages::Page;
use crate::tui::state::{App, Mode, Sheet};
use crate::tui::theme::{FAINT, PLAIN, STRONG};
use crate::tui::widgets::Pen;

/// A line of a sheet: a short label, and text beside it.
struct Line {
    label: String,
    text: String,
    style: Style,
}

/// The most values on one page; the row chosen in the walkthrough says where they start.
const MOST_VALUES: usize = 32;

const LEGEND: [[&str; 2]; 7] = [
    ["[1 2 3]", "Coefficients, constant term first"],
    ["⟨6 2 −1⟩", "Values, at ω⁰, ω¹, ω², …"],
    ["▸ ▹ ✓ ·", "A call that is running, waiting on a half, done, not yet made"],
    ["A_eo", "The odd half of the even half of A; even is blue, odd magenta"],
    ["ω  ω₄", "The root of the whole transform; that of a call of size 4"],
    ["V", "The values of C, used as coefficients by the inverse"],
    ["≈  …", "Rounded; left out. v shows the values in full"],
];

fn label_width(sheet: Sheet) -> usize {
    if sheet == Sheet::Help { 21 } else { 11 }
}

fn lines(app: &App, sheet: Sheet, width: usize, pen: Pen<'_>) -> Vec<Line> {
    let entries = match (sheet, &app.walk) {
        (Sheet::Values, Some(walk)) => values(app, &Scene::of(walk, pen), walk.page()),
        _ => help(app.mode_scope()),
    };
    let room = width.saturating_sub(label_width(sheet) + 3).max(1);
    let wrap = |Line { mut label, text, style }: Line| {
        let pieces = Prose::from(text).wrap(room, |text| app.theme.charset.width(text));
        pieces.into_iter().map(move |text| Line { label: std::mem::take(&mut label), text, style })
    };
    entries.into_iter().flat_map(wrap).collect()
}

fn heading(text: impl Into<String>) -> Line {
    Line { label: text.into(), text: String::new(), style: STRONG }
}

fn entry(label: impl Into<String>, text: impl Into<String>) -> Line {
    Line { label: label.into(), text: text.into(), style: PLAIN }
}

/// The keys for where the user is come first.
fn help(first: Scope) -> Vec<Line> {
    let keys = |scope: Scope| {
        let bindings = BINDINGS.iter().filter(move |binding| binding.scope == scope);
        [heading(scope.title())]
            .into_iter()
            .chain(bindings.map(|binding| entry(binding.key_names().join(" "), binding.help)))
            .chain([heading("")])
    };
    let legend = [heading("Reading the screen")]
        .into_iter()
        .chain(LEGEND.map(|[symbol, meaning]| entry(symbol, meaning)))
        .chain([heading("")]);
    keys(first)
        .chain(legend)
        .chain(Scope::ALL.into_iter().filter(|&scope| scope != first).flat_map(keys))
        .collect()
}

fn values(app: &App, scene: &Scene<'_>, page: Page) -> Vec<Line> {
    let (trace, top) = (scene.trace, scene.trace.top());
    let start = if page == Page::Steps && scene.call().size() > MOST_VALUES { scene.row } else { 0 };
    let slots: Vec<Slot> = match (&app.mode, scene.step) {
        (Mode::Inspect(inspector), _) => vec![inspector.selection.slot()],
        (_, Step::Fft(transform, call, Stage::Butterfly(j))) => {
            let Wiring { even, odd, twiddle, product, top, bottom } = Wiring::of(transform, call, j);
            vec![even, odd, twiddle, product, top, bottom]
        }
        (_, Step::Pointwise(j)) => vec![
            Slot::Output(Transform::A, top, j),
            Slot::Output(Transform::B, top, j),
            Slot::Input(Transform::Inverse, j),
        ],
        (_, step) => produced_slots(trace, step).skip(start).take(MOST_VALUES + 1).collect(),
    };
    let describe = |&slot: &Slot| {
        let number: Number = match slot {
            Slot::Scaled(power) if scene.step == Step::Result => trace.answer(power),
            _ => trace.value(slot),
        };
        let forms = notations(scene, &number, usize::MAX)
            .into_iter()
            .map(|(name, written)| entry(format!("  {name}"), written.marked()));
        let held_back = scene.is_hidden() && scene.is_new(slot);
        [heading(scene.explain.label(slot))]
            .into_iter()
            .chain(forms.filter(move |_| !held_back))
            .chain(held_back.then(|| entry("  ?", "")))
    };
    let more = (slots.len() > MOST_VALUES)
        .then(|| entry("…", "There are more. In the Steps view, ↓ moves where this page starts."));
    slots.iter().take(MOST_VALUES).flat_map(describe).chain(more).collect()
}

pub(super) fn draw(pane: &mut Pane<'_>, app: &App, sheet: Sheet, pen: Pen<'_>) {
    let (lines, page) = (lines(app, sheet, pane.width(), pen), pane.height().saturating_sub(1));
    pen.scrolls(Scroll { page, furthest: lines.len().saturating_sub(page) });
    let start = app.scroll.min(lines.len().saturating_sub(page));
    let place = if lines.len() > page {
        format!("lines {}–{} of {}", start + 1, start + page, lines.len())
    } else {
        String::new()
    };
    pane.rule(0, if sheet == Sheet::Help { "Help" } else { "Values in full" }, &place);
    for (y, line) in (1..).zip(lines.iter().skip(start).take(page)) {
        pane.put(
            1,
            y,
            &line.label,
            if sheet == Sheet::Values && line.style == PLAIN { FAINT } else { line.style },
        );
        pane.put(label_width(sheet) + 2, y, &line.text, line.style);
    }
}
