//! The arithmetic done so far, level by level.

use crate::explain::{counted, phase_name};
use crate::limits::grouped;
use crate::problem::Goal;
use crate::study::cost::{butterflies_done, work};
use crate::trace::Phase;
use crate::tui::draw::{Cell, Pane, Table};
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let ((timeline, seen), transform) = (scene.moment.seen(), scene.transform());
    let (n, levels) = (timeline.n, timeline.levels());
    let mut pane = pane.middle(levels + 12);
    let (so_far, total) = (work(timeline, seen), work(timeline, timeline.len()));
    let counts = [
        ("multiplications", so_far.multiplications, total.multiplications),
        ("additions      ", so_far.additions, total.additions),
    ];
    for (y, (name, done, all)) in counts.into_iter().enumerate() {
        let bar = bar(done, all, pane.width() / 3);
        pane.spans(
            0,
            y,
            &[
                (name, PLAIN),
                ("  ", PLAIN),
                (&bar, PLAIN),
                ("  ", PLAIN),
                (&grouped(done), STRONG),
                (&format!(" of {}", grouped(all)), PLAIN),
            ],
        );
    }

    let done = format!("done in {}", phase_name(Phase::Fft(transform)));
    let headings =
        ["size", "calls", "× butterflies", "= per level", &done].map(|heading| Cell::new(heading, FAINT));
    let focus = scene.call().depth().min(levels.saturating_sub(1));
    let table =
        Table { headings: &headings, len: levels, focus, points_at_focus: scene.step.call().is_some() };
    let y = 4 + table.draw(&mut pane.rows(3, pane.height().saturating_sub(8)), |depth, column, width| {
        let done = || butterflies_done(timeline, seen, transform, depth);
        let text = match column {
            0 => grouped(n >> depth),
            1 => grouped(1usize << depth),
            2 => grouped(n >> (depth + 1)),
            3 => grouped(n / 2),
            _ => format!("{} {}", bar(done(), n / 2, width.saturating_sub(8).min(16)), grouped(done())),
        };
        Cell::new(text, if depth == focus && scene.step.call().is_some() { STRONG } else { PLAIN })
    });

    let each = n / 2 * levels;
    pane.put(0, y, "T(n) = 2·T(n/2) + n/2: two half-size calls, then O(n) work to combine them.", PLAIN);
    let sum = format!("{} × {} = ", counted(levels, "level"), grouped(n / 2));
    pane.spans(
        0,
        y + 1,
        &[
            ("T(n) = (n/2)·log₂n: ", PLAIN),
            (&sum, PLAIN),
            (&counted(each, "butterfly"), LIT),
            (" per transform.", PLAIN),
        ],
    );
    if let (Goal::Product, Some(b)) = (timeline.goal, scene.trace.problem.b()) {
        let (a, b) = (scene.trace.problem.a().coefficients().len(), b.coefficients().len());
        pane.put(
            0,
            y + 2,
            &format!(
                "In all: 3 × {} + {n} pointwise + {n} to scale = {}.",
                grouped(each),
                counted(total.multiplications, "multiplication")
            ),
            PLAIN,
        );
        pane.put(
            0,
            y + 3,
            &format!("Schoolbook on your input: {a} × {b} = {}.", counted(a * b, "multiplication")),
            PLAIN,
        );
    }
}

fn bar(done: usize, total: usize, width: usize) -> String {
    let filled = (done * width).div_ceil(total.max(1));
    "█".repeat(filled) + &"░".repeat(width - filled)
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    format!(
        "A butterfly is one multiplication and two additions. Each level has twice the calls of the one above, at half the size, so \
         every level costs the same. Halving {} down to 1 takes {}: $n log n$ in all.",
        grouped(scene.trace.size()),
        counted(scene.moment.timeline.levels(), "level")
    )
}
