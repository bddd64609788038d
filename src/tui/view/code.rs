//! The pseudocode with its current line, and the call stack.

use super::scene::Scene;
use crate::explain::{CodeLine, counted};
use crate::trace::{Stage, Step};
use crate::tui::draw::{Pane, window};
use crate::tui::state::{Breakpoint, Walk};
use crate::tui::theme::{self, BAD, FAINT, LIT, PLAIN, STRONG};

pub(super) const WIDTH: usize = 39;

/// One above the other, in a column of their own.
pub(super) fn beside(pane: &mut Pane<'_>, scene: &Scene<'_>, walk: &Walk) {
    let height =
        (CodeLine::listing(scene.moment.timeline.goal).len() + 1).min(pane.height().saturating_sub(4));
    pseudocode(&mut pane.rows(0, height), scene, walk);
    stack(&mut pane.below(height), scene);
}

/// Side by side, in the picture's place.
pub(super) fn instead(pane: &mut Pane<'_>, scene: &Scene<'_>, walk: &Walk) {
    pseudocode(&mut pane.columns(0, WIDTH), scene, walk);
    pane.divider(WIDTH);
    stack(&mut pane.columns(WIDTH + 1, usize::MAX), scene);
}

fn pseudocode(pane: &mut Pane<'_>, scene: &Scene<'_>, walk: &Walk) {
    let goal = scene.moment.timeline.goal;
    let lines = CodeLine::listing(goal);
    let current = lines.iter().position(|line| line.runs(scene.step)).unwrap_or(0);
    let room = pane.height().saturating_sub(1);
    // Start at the top of the function that is running, if that keeps the current line in sight.
    let header = lines
        .iter()
        .position(|&line| line == CodeLine::MainHeader)
        .filter(|&header| header <= current)
        .unwrap_or(0);
    let shown =
        window(lines.len(), if current + 1 < header + room { header + room / 2 } else { current }, room);
    let cut = if shown.len() < lines.len() {
        format!("{}–{} of {}", shown.start + 1, shown.end, lines.len())
    } else {
        String::new()
    };
    pane.rule(0, "Pseudocode", &cut);
    for (y, index) in (1..).zip(shown) {
        let line = lines[index];
        let (marker, style) = match line {
            _ if line.runs(scene.step) => ("▸", LIT),
            _ if CodeLine::caller(scene.step) == Some(line) => ("▹", PLAIN),
            CodeLine::FftHeader | CodeLine::MainHeader => (" ", STRONG),
            _ => (" ", PLAIN),
        };
        let stop = if walk.breakpoints.iter().any(|breakpoint| breakpoint.marks(line)) { "●" } else { " " };
        let text = line.text(goal).trim_start();
        let indent = &line.text(goal)[..line.text(goal).len() - text.len()];
        let end = pane.spans(
            0,
            y,
            &[
                (stop, BAD),
                (&format!("{:>2}", index + 1), FAINT),
                (marker, STRONG),
                (indent, PLAIN),
                (text, style),
            ],
        );
        let level = |breakpoint: &Breakpoint| {
            if let Breakpoint::Level(size) = breakpoint { Some(size.to_string()) } else { None }
        };
        let levels: Vec<String> = walk.breakpoints.iter().filter_map(level).collect();
        if line == CodeLine::FftHeader && !levels.is_empty() {
            pane.put(end + 2, y, &format!("when n = {}", levels.join(", ")), BAD);
        }
    }
}

fn stack(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let explain = &scene.explain;
    let depths = scene.step.call().map_or(0, |call| call.depth() + 1);
    let hidden = depths.saturating_sub(pane.height().saturating_sub(2));
    pane.rule(
        0,
        "Call stack",
        &if hidden > 0 { format!("{} not shown", counted(hidden, "call")) } else { String::new() },
    );
    pane.put(2, 1, CodeLine::MainHeader.text(scene.moment.timeline.goal).trim_end_matches(':'), PLAIN);
    let Step::Fft(transform, innermost, stage) = scene.step else {
        pane.put(0, 1, "▸", STRONG);
        return;
    };
    for (y, call) in (2..).zip((hidden..depths).map(|depth| innermost.ancestor(depth))) {
        let style = theme::of_call(transform, call).patch(if call == innermost { STRONG } else { PLAIN });
        let mut frame = format!(
            "FFT({}, {})  n={}",
            explain.name(transform, call),
            explain.root(transform, call),
            call.size()
        );
        if let (true, Stage::Butterfly(j)) = (call == innermost, stage) {
            frame += &format!(" j={j}");
        }
        pane.spans(0, y, &[(if call == innermost { "▸ " } else { "  " }, STRONG), (&frame, style)]);
    }
}
