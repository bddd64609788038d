//! The recursion tree: which calls are waiting, running and done, and what each holds.

use std::ops::Range;

use ratatui::style::Style;

use super::scene::Scene;
use crate::explain::counted;
use crate::fft::Call;
use crate::limits::grouped;
use crate::trace::{Slot, Stage, Step, Transform};
use crate::tui::draw::{Cell, Pane, window};
use crate::tui::state::Selection;
use crate::tui::theme::{self, FAINT, LIT, PLAIN, STRONG};

/// The fewest columns that a call can be shown in.
const LEAST_WIDTH: usize = 4;

/// The rows that the tree takes in a pane of this size.
pub(super) fn height(levels: usize, width: usize, screen_height: usize) -> usize {
    let by_width = (width.saturating_sub(6) / LEAST_WIDTH).max(2).ilog2() as usize + 1;
    (levels + 1).min(by_width).min(if screen_height >= 36 { 7 } else { 5 })
}

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>, selected: Option<Selection>) {
    let (transform, focus) =
        selected.map_or((scene.transform(), scene.call()), |selected| (selected.transform, selected.call));
    let (n, levels) = (scene.trace.size(), scene.moment.timeline.levels());
    let is_cut = levels + 1 > pane.height();
    let depths = window(levels + 1, focus.depth(), pane.height().saturating_sub(usize::from(is_cut)));
    let root = focus.ancestor(depths.start);
    let gutter = format!(" n={}", root.size()).len() + 1;
    let room = pane.width().saturating_sub(gutter);
    for (y, depth) in depths.clone().enumerate() {
        pane.put(1, y, &format!("n={}", n >> depth), FAINT);
        for place in 0..1 << y {
            let (left, right) = ((room * place) >> y, (room * (place + 1)) >> y);
            let node =
                Node { scene, transform, call: Call::at(n, depth, (root.index() << y) + place), selected };
            node.draw(&mut pane.part(gutter + left, y, right - left, 1));
        }
    }
    if is_cut {
        pane.centre(depths.len(), &out_of_sight(scene, transform, root, &depths), FAINT);
    }
}

fn out_of_sight(scene: &Scene<'_>, transform: Transform, root: Call, depths: &Range<usize>) -> String {
    let below = scene.moment.timeline.levels() + 1 - depths.end;
    let above = (depths.start > 0).then(|| {
        let name = scene.explain.name(transform, root);
        format!(
            "↑ {} above: {name} is call {} of {}",
            counted(depths.start, "level"),
            grouped(root.index() + 1),
            grouped(1usize << depths.start)
        )
    });
    above
        .into_iter()
        .chain((below > 0).then(|| format!("↓ {} below", counted(below, "level"))))
        .collect::<Vec<_>>()
        .join("    ")
}

struct Node<'a> {
    scene: &'a Scene<'a>,
    transform: Transform,
    call: Call,
    selected: Option<Selection>,
}

impl Node<'_> {
    fn draw(&self, pane: &mut Pane<'_>) {
        let Self { scene, transform, call, .. } = *self;
        let selected = self.selected.filter(|selected| selected.call == call).map(|selected| selected.index);
        let has_input =
            call.parent().is_none_or(|parent| scene.happened(Step::Fft(transform, parent, Stage::Split)));
        if !has_input && selected.is_none() {
            return pane.centre(0, "·", FAINT);
        }
        let is_current =
            matches!(scene.step, Step::Fft(own, current, _) if own == transform && current == call);
        let is_done = scene.happened(Step::last_of(transform, call));
        let is_running = !is_done && scene.happened(Step::first_of(transform, call));
        let shows_values = selected.is_some() || scene.knows(Slot::Output(transform, call, 0));
        let (marker, style) = match () {
            () if is_current => ("▸", theme::of_call(transform, call).patch(STRONG)),
            () if is_done => ("✓", theme::of_call(transform, call)),
            () if is_running => ("▹", theme::of_call(transform, call)),
            () => ("", theme::of_call(transform, call)),
        };
        let entry = |k: usize, width: usize| {
            let slot = if shows_values {
                Slot::Output(transform, call, k)
            } else {
                Slot::Input(transform, call.coefficient(k))
            };
            let is_lit = if self.selected.is_some() {
                selected == Some(k)
            } else {
                scene.is_new(slot) && scene.step != Step::Pad
            };
            Cell::new(scene.text(slot, width), if is_lit { LIT } else { style })
        };
        let focus = selected.unwrap_or(match scene.step {
            Step::Fft(_, _, Stage::Butterfly(j)) if is_current => j,
            Step::Pointwise(j) => j % call.size(),
            _ => 0,
        });
        // The products are values until the inverse takes them as its coefficients.
        let brackets = if shows_values || matches!(scene.step, Step::Pointwise(_)) {
            ["⟨", "⟩"]
        } else {
            ["[", "]"]
        };
        let marker = if is_done && !is_current && pane.width() <= LEAST_WIDTH + 1 { "" } else { marker };
        let room = pane.width().saturating_sub(2 + marker.chars().count() + usize::from(pane.width() > 12));
        let (entries, gap) = fit_list(pane, call.size(), focus, room, entry);
        let used = entries.iter().map(|cell| pane.measure(&cell.text) + gap).sum::<usize>() - gap
            + 2
            + marker.chars().count();
        let mut x = pane.spans(
            pane.width().saturating_sub(used) / 2,
            0,
            &[(marker, if is_current { STRONG } else { PLAIN }), (brackets[0], style)],
        );
        for cell in &entries {
            x = pane.put(x, 0, &cell.text, cell.style) + gap;
        }
        pane.put(x - gap, 0, brackets[1], style);
    }
}

/// As many entries from `focus` outwards as fit, with `…` for the rest, and the gap between them.
fn fit_list(
    pane: &Pane<'_>,
    len: usize,
    focus: usize,
    room: usize,
    entry: impl Fn(usize, usize) -> Cell,
) -> (Vec<Cell>, usize) {
    let more = || Cell::new(if room < pane.measure("…") { "." } else { "…" }, Style::new());
    let mark = pane.measure("…") + 1;
    let marks = |range: &Range<usize>| mark * (usize::from(range.start > 0) + usize::from(range.end < len));
    let mut shown = focus..focus + 1;
    let first = entry(focus, room.saturating_sub(marks(&shown)));
    let mut used = pane.measure(&first.text);
    if first.text == "…" || used + marks(&shown) > room {
        return (vec![Cell { style: first.style, ..more() }], 1);
    }
    let mut cells = std::collections::VecDeque::from([first]);
    // Earlier entries come first, so a list that nearly fits keeps its start.
    for earlier in [true, false] {
        while if earlier {
            shown.start > 0 && focus - shown.start < 3.max(len.min(8) - 1)
        } else {
            shown.end < len
        } {
            let wider = if earlier { shown.start - 1..shown.end } else { shown.start..shown.end + 1 };
            let cell = entry(if earlier { wider.start } else { shown.end }, room);
            if used + 1 + pane.measure(&cell.text) + marks(&wider) > room {
                break;
            }
            used += 1 + pane.measure(&cell.text);
            if earlier {
                cells.push_front(cell)
            } else {
                cells.push_back(cell)
            }
            shown = wider;
        }
    }
    let is_roomy = shown.len() == len && used + len + 1 < room && used > 2 * len;
    let cells = (shown.start > 0).then(more).into_iter().chain(cells).chain((shown.end < len).then(more));
    (cells.collect(), if is_roomy { 2 } else { 1 })
}
