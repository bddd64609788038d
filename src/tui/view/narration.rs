//! The lines under the picture: why this step happens, or the lesson, or someone's own values.

use ratatui::style::Style;

use super::scene::Scene;
use super::{inspect, why};
use crate::check::Replay;
use crate::explain::{Prose, produced_slots};
use crate::trace::{Order, Step};
use crate::tui::draw::Pane;
use crate::tui::pages::Page;
use crate::tui::state::{App, STOPS, Selection, Stop, Walk};
use crate::tui::theme::{BAD, PLAIN, STRONG};

const LEAST_LINES: usize = 3;
/// Longer lines are hard to follow, however wide the window.
const MOST_WIDTH: usize = 110;

pub(super) struct Narration {
    title: String,
    status: String,
    lines: Vec<(String, Style)>,
}

impl Narration {
    /// `inspected` is a selection whose details have nowhere else to go.
    pub(super) fn of(
        pane: &Pane<'_>,
        app: &App,
        walk: &Walk,
        scene: &Scene<'_>,
        inspected: Option<Selection>,
    ) -> Self {
        let (explain, page) = (&scene.explain, walk.page());
        let width = pane.width().saturating_sub(2).min(MOST_WIDTH);
        let stop: Option<&Stop> =
            STOPS.get(app.lesson_stop).filter(|stop| app.in_lesson && stop.is_showing(walk));
        let mut title = if page == Page::Steps || walk.settings.projector {
            String::new()
        } else {
            explain.title(scene.step)
        };
        let mut paragraphs: Vec<(Prose, Style)> =
            match (inspected, stop, explain.question(scene.step).filter(|_| scene.is_hidden())) {
                (Some(selection), ..) => inspect::brief(scene, selection, width)
                    .into_iter()
                    .map(|line| (line.into(), PLAIN))
                    .collect(),
                (_, _, Some(question)) => vec![(question, STRONG), ("Press → to see.".into(), PLAIN)],
                (_, Some(stop), _) => {
                    title = format!("Lesson {}/{}: {}", app.lesson_stop + 1, STOPS.len(), stop.title);
                    vec![(stop.text.into(), PLAIN)]
                }
                _ => vec![(why::narration(scene, page), PLAIN)],
            };
        if let Some(theirs) = walk.theirs.as_ref().filter(|_| inspected.is_none() && !scene.is_hidden()) {
            let wrong = comparison(scene, theirs, width);
            title = format!(
                "{}: {}",
                if wrong.is_empty() { "No wrong value here" } else { "Yours differs here" },
                theirs.cause.map_or("cause unknown", |cause| cause.id())
            );
            if !wrong.is_empty() {
                paragraphs = wrong.into_iter().map(|line| (line.into(), BAD)).collect();
                paragraphs.extend(theirs.cause.map(|cause| (cause.describe().meaning.into(), PLAIN)));
            }
        }
        let wrapped = |(prose, style): &(Prose, Style)| {
            prose
                .wrap(width, |text| pane.measure(text))
                .into_iter()
                .map(|line| (line, *style))
                .collect::<Vec<_>>()
        };
        Self { title, status: status(walk, scene), lines: paragraphs.iter().flat_map(wrapped).collect() }
    }

    /// The rule, and lines enough that nothing is cut.
    pub(super) fn height(&self) -> usize {
        1 + self.lines.len().max(LEAST_LINES)
    }

    pub(super) fn draw(&self, pane: &mut Pane<'_>) {
        pane.rule(0, &self.title, &self.status);
        for (y, (line, style)) in (1..).zip(&self.lines) {
            pane.put(1, y, line, *style);
        }
    }
}

/// The first two of this step's values that they got wrong, each beside the right one.
fn comparison(scene: &Scene<'_>, theirs: &Replay, width: usize) -> Vec<String> {
    let each = width.saturating_sub(34) / 2;
    let line = |slot| {
        let yours = scene.number(&theirs.wrong_value(scene.trace, slot)?, each);
        Some(format!("✗ {}: yours {yours}, right {}", scene.explain.label(slot), scene.text(slot, each)))
    };
    produced_slots(scene.trace, scene.step)
        .skip(if matches!(scene.step, Step::Scale) { scene.row } else { 0 })
        .take(256)
        .filter_map(line)
        .take(2)
        .collect()
}

fn status(walk: &Walk, scene: &Scene<'_>) -> String {
    let problem = &scene.trace.problem;
    let notation = match scene.explain.numerals.notation.name() {
        _ if problem.is_modular() => format!("mod {}", problem.omega.prime().unwrap_or_default()),
        name if !problem.is_exact => format!("{name} (irrational input)"),
        name => name.to_owned(),
    };
    let parts = [
        walk.is_playing().then(|| format!("playing {}/s", walk.speed())),
        walk.settings.predicting.then(|| "predict".to_owned()),
        (walk.settings.order == Order::ByLevel).then(|| "level by level".to_owned()),
        (!walk.breakpoints.is_empty()).then(|| format!("● {}", walk.breakpoints.len())),
        (!walk.settings.projector).then_some(notation),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
