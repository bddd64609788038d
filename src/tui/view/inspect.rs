//! The selected value: what it stands for, every way to write it, and its history.

use super::scene::Scene;
use crate::number::{Notation, Number, Numerals, Written};
use crate::trace::Step;
use crate::tui::draw::Pane;
use crate::tui::state::Selection;
use crate::tui::theme::{FAINT, PLAIN, STRONG};

/// A number in each notation that it has, at full precision and cut to `width`.
pub(super) fn notations(scene: &Scene<'_>, number: &Number, width: usize) -> Vec<(&'static str, Written)> {
    let write = |notation| {
        Numerals { notation, digits: Numerals::FULL_DIGITS, ..scene.explain.numerals }.fit(number, width)
    };
    if scene.trace.problem.is_modular() {
        return vec![("residue", write(Notation::Exact))];
    }
    let available =
        Notation::ALL.into_iter().filter(|&notation| notation != Notation::Exact || number.is_exact());
    available.map(|notation| (notation.name(), write(notation))).collect()
}

/// `A_even(x) = 1 + 3x`, and `x = ω₄¹ = i`.
fn meaning(scene: &Scene<'_>, Selection { transform, call, index }: Selection, width: usize) -> [String; 2] {
    let explain = &scene.explain;
    let point = format!("x = {}", explain.point(transform, call, index));
    let value = if call.size() == 1 {
        String::new()
    } else {
        format!(" {}", explain.point_written(transform, call, index, 24).equated())
    };
    [explain.definition(transform, call, 'x', width.saturating_sub(14)).to_string(), point + &value]
}

fn history(scene: &Scene<'_>, selection: Selection) -> [Step; 2] {
    [scene.trace.producer(selection.slot()), selection.consumer(scene.trace)]
}

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>, selection: Selection) {
    const LEFT: usize = 12;
    let slot = selection.slot();
    pane.rule(
        0,
        &format!("Inspect {}", scene.explain.label(slot)),
        if scene.knows(slot) { "" } else { "not computed yet at this step" },
    );
    let width = pane.width().saturating_sub(LEFT + 2);
    let [polynomial, point] = meaning(scene, selection, width);
    let [made, used] = history(scene, selection).map(|step| {
        format!("step {}: {}", scene.moment.timeline.position(step) + 1, scene.explain.title(step))
    });
    let values = notations(scene, &scene.trace.value(slot), width)
        .into_iter()
        .map(|(name, written)| (name, written.marked(), STRONG));
    let rows = [("value of", polynomial, PLAIN), ("at", point, PLAIN), ("", String::new(), PLAIN)]
        .into_iter()
        .chain(values);
    for (y, (name, text, style)) in (1..).zip(rows.chain([
        ("", String::new(), PLAIN),
        ("made at", made, PLAIN),
        ("used at", used, PLAIN),
    ])) {
        pane.put(1, y, name, FAINT);
        pane.put(LEFT, y, &text, style);
    }
}

/// The same in three lines, for under the network.
pub(super) fn brief(scene: &Scene<'_>, selection: Selection, width: usize) -> [String; 3] {
    let slot = selection.slot();
    let label = scene.explain.label(slot);
    let [polynomial, point] = meaning(scene, selection, width / 2);
    let [made, used] = history(scene, selection).map(|step| scene.moment.timeline.position(step) + 1);
    let each = width.saturating_sub(label.chars().count() + 9) / 3;
    let mut forms: Vec<String> = notations(scene, &scene.trace.value(slot), each)
        .iter()
        .map(|(_, written)| written.equated())
        .collect();
    forms.dedup();
    [
        format!("{label} {}", forms.join(" ")),
        format!("{polynomial} at {point}"),
        format!("Made at step {made}, used at step {used}."),
    ]
}
