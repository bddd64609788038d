//! M(ω)·a = values for the current call, with one row worked out the slow way.

use crate::explain::counted;
use crate::limits::grouped;
use crate::study::matrix::{exponent, naive_row};
use crate::trace::{Slot, Stage, Step};
use crate::tui::draw::{Pane, window};
use crate::tui::pages::matrix_call;
use crate::tui::theme::{EVEN, FAINT, LIT, ODD, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

const WORKED_ROWS: usize = 4;
/// More rows of a matrix that cannot be whole would show nothing new.
const WINDOW_ROWS: usize = 10;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (explain, transform, call) =
        (&scene.explain, scene.transform(), matrix_call(scene.trace, scene.step));
    let size = call.size();
    let is_whole = size + WORKED_ROWS + 3 <= pane.height();
    let mut pane = pane.middle(if is_whole { size } else { size.min(WINDOW_ROWS) } + WORKED_ROWS + 3);
    let rows = window(size, scene.row, pane.height().saturating_sub(WORKED_ROWS + 3).max(1));
    let cell = pane.measure(&explain.power(transform, call, size - 1)) + 1 + usize::from(size <= 4);
    let columns = window(size, scene.column.unwrap_or(0), (pane.width() * 5 / 9 / cell).max(1));
    let inputs = window(size, columns.start + rows.len() / 2, rows.len());
    let input = |k: usize, width| scene.text(Slot::Input(transform, call.coefficient(k)), width);
    let parity = |k: usize| if k.is_multiple_of(2) { EVEN } else { ODD };

    let vector_x = 4 + columns.len() * cell + 3;
    let room = pane.width().saturating_sub(vector_x + 9);
    let vector_width = inputs.clone().map(|k| pane.measure(&input(k, room / 2))).max().unwrap_or(1);
    let values_x = vector_x + vector_width + 6;
    let name = explain.name(transform, call);
    pane.put(3, 0, &format!("M({})", explain.root(transform, call)), STRONG);
    pane.put(vector_x, 0, &format!("[{name}]"), STRONG);
    pane.put(values_x.max(vector_x + pane.measure(&name) + 3), 0, "⟨values⟩", STRONG);
    for (y, (row, k)) in (1..).zip(rows.clone().zip(inputs.clone())) {
        let in_butterfly = matches!(scene.step, Step::Fft(_, own, Stage::Butterfly(j)) if own == call && row % (size / 2) == j);
        pane.spans(0, y, &[(if in_butterfly { "▸" } else { " " }, STRONG), (" │", FAINT)]);
        for (place, column) in columns.clone().enumerate() {
            let style = if row == scene.row {
                LIT
            } else if in_butterfly {
                parity(column).patch(STRONG)
            } else {
                parity(column)
            };
            pane.put(
                4 + place * cell,
                y,
                &explain.power(transform, call, exponent(row, column, size)),
                style,
            );
        }
        let is_middle = y == rows.len().div_ceil(2);
        pane.spans(
            vector_x - 3,
            y,
            &[("│", FAINT), (if is_middle { "·" } else { " " }, PLAIN), (" │", FAINT)],
        );
        pane.right(vector_x + 1 + vector_width, y, &input(k, room / 2), parity(k));
        pane.spans(
            vector_x + 1 + vector_width,
            y,
            &[("│", FAINT), (if is_middle { " = " } else { "" }, PLAIN)],
        );
        let value =
            scene.cell(Slot::Output(transform, call, row), pane.width().saturating_sub(values_x), PLAIN);
        pane.put(values_x, y, &value.text, value.style);
    }
    if rows.len() < size || columns.len() < size {
        let span = |range: &std::ops::Range<usize>| format!("{}–{}", range.start, range.end - 1);
        let note = format!(
            "of {0}: rows {1} (↑↓), columns {2} (, .), coefficients {3}",
            grouped(size),
            span(&rows),
            span(&columns),
            span(&inputs)
        );
        pane.put(3, rows.len() + 1, &note, FAINT);
    }
    worked_row(&mut pane.below(rows.len() + 3), scene);
}

fn worked_row(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let (explain, transform, call) =
        (&scene.explain, scene.transform(), matrix_call(scene.trace, scene.step));
    let slot = Slot::Output(transform, call, scene.row);
    pane.put(0, 0, &format!("Row {} the slow way, as the naive DFT does it:", scene.row), FAINT);
    let x = pane.put(0, 1, &explain.label(slot), STRONG) + 1;
    let mut terms = pane.part(x, 1, usize::MAX, 2);
    let (mut column, mut y) = (0, 0);
    for k in 0..call.size() {
        let coefficient = scene.written(Slot::Input(transform, call.coefficient(k)), 22).operand();
        let term = format!(
            "{} {coefficient}·{} ",
            if k == 0 { "=" } else { "+" },
            explain.power(transform, call, exponent(scene.row, k, call.size()))
        );
        if column + terms.measure(&term) + 6 > terms.width() {
            if y == 1 {
                terms.put(column, y, "+ …", PLAIN);
                break;
            }
            (column, y) = (2, 1);
        }
        column = terms.put(column, y, &term, if k % 2 == 0 { EVEN } else { ODD });
    }
    let inputs_known = scene.knows(Slot::Input(transform, scene.trace.size() - 1));
    let sum = naive_row(scene.trace, transform, call, scene.row).unwrap_or_else(|| scene.trace.value(slot));
    let sum = explain.numerals.fit(&sum, pane.width().saturating_sub(x + 2)).equated();
    pane.put(x, y + 2, if inputs_known && !scene.is_hidden() { &sum } else { "= ?" }, STRONG);
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    let size = matrix_call(scene.trace, scene.step).size();
    let start = format!(
        "Row $j$ holds the powers of point $j$, so the whole matrix costs {}.",
        counted(size.saturating_mul(size), "multiplication")
    );
    match size {
        1 => start,
        _ => format!(
            "{start} Rows {} apart agree in the even columns and are opposite in the odd ones: a butterfly (▸) does two such rows at once.",
            size / 2
        ),
    }
}
