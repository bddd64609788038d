//! The whole butterfly diagram of one transform: a row per wire, a column per level.

use std::ops::Range;

use ratatui::style::Style;

use crate::explain::counted;
use crate::fft::{Call, reverse_bits};
use crate::limits::grouped;
use crate::number::glyphs::subscript;
use crate::trace::{Slot, Stage, Step, Transform, Wiring};
use crate::tui::draw::{Pane, Point, share_width, window};
use crate::tui::state::Selection;
use crate::tui::theme::{self, EVEN, FAINT, LIT, ODD, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

/// The least room for a level: its twiddles, its crossing and its values.
const LEVEL_WIDTH: usize = 19;

struct Network<'a> {
    scene: &'a Scene<'a>,
    transform: Transform,
    selected: Option<Selection>,
    /// The wires in sight, top to bottom.
    wires: Vec<usize>,
    /// Rows from one wire to the next.
    pitch: usize,
}

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>, selected: Option<Selection>) {
    let (n, levels) = (scene.trace.size(), scene.moment.timeline.levels());
    let (transform, call, focus) = match selected {
        Some(selected) => (selected.transform, selected.call, selected.wire()),
        _ => (scene.transform(), scene.call(), scene.row),
    };
    let is_whole = 2 * n <= pane.height();
    let room = if is_whole { n } else { (pane.height().saturating_sub(1) / 2).max(2) };
    let pitch = if is_whole {
        (pane.height().saturating_sub(2) / (n - 1).max(1)).min(pane.width() / 36).clamp(2, 4)
    } else {
        2
    };
    let network =
        Network { scene, transform, selected, wires: wires_in_sight(n, focus, call.size() / 2, room), pitch };

    let left = network.draw_inputs(pane);
    // The inverse has long values in every column, and in a narrow window they need the names' room.
    let is_named = transform != Transform::Inverse || pane.width() >= 100 || n <= 4;
    let right = if is_named {
        pane.measure(&scene.explain.label(Slot::Output(transform, scene.trace.top(), n - 1))) + 1
    } else {
        0
    };
    let width = pane.width().saturating_sub(left + right);
    let height = levels - call.depth();
    let shown = window(
        levels,
        height.saturating_sub(1),
        (width / (LEVEL_WIDTH + if levels > 4 { levels } else { 0 })).max(1),
    );
    // With the first levels out of sight, the value beside an input's name is not that input.
    let skipped = if shown.start > 0 { pane.measure("─…─ ") } else { 0 };
    for place in (0..network.wires.len()).filter(|_| skipped > 0) {
        pane.put(left, network.y(place), "─…─", FAINT);
    }
    let (left, width) = (left + skipped, width.saturating_sub(skipped));
    let end = network.draw_levels(&mut pane.columns(left, width), shown.start..shown.end + 1);
    if is_named && shown.end == levels {
        for (place, &wire) in network.wires.iter().enumerate() {
            pane.put(
                left + end + 1,
                network.y(place),
                &scene.explain.label(Slot::Output(transform, scene.trace.top(), wire)),
                PLAIN,
            );
        }
    }
    if !is_whole || shown.len() < levels {
        let note = format!(
            "{} of {} wires (↑↓), levels {}–{} of {levels}",
            network.wires.len(),
            grouped(n),
            shown.start + 1,
            shown.end
        );
        pane.centre(network.y(network.wires.len() - 1) + 1, &note, FAINT);
    }
}

/// A run of wires around `focus`; two runs when its partner, `apart` wires away, is far.
fn wires_in_sight(n: usize, focus: usize, apart: usize, room: usize) -> Vec<usize> {
    let (upper, lower) = (focus & !apart, focus | apart);
    if n <= room || apart < room {
        let around = window(n, (upper + lower).div_ceil(2), room);
        return around.collect();
    }
    let run = window(apart, upper % apart, room / 2);
    let first = upper - upper % apart;
    run.clone().map(|k| first + k).chain(run.map(|k| first + apart + k)).collect()
}

impl Network<'_> {
    fn y(&self, place: usize) -> usize {
        1 + place * self.pitch
    }

    /// The output that `wire` carries after `height` levels of butterflies.
    fn slot(&self, height: usize, wire: usize) -> (Call, Slot) {
        let call =
            Call::at(self.scene.trace.size(), self.scene.moment.timeline.levels() - height, wire >> height);
        (call, Slot::Output(self.transform, call, wire % call.size()))
    }

    /// Each wire's number in binary, and the same bits reversed: the input that it carries.
    fn draw_inputs(&self, pane: &mut Pane<'_>) -> usize {
        let bits = self.scene.moment.timeline.levels();
        let letter = self.scene.explain.name(self.transform, self.scene.trace.top()).to_lowercase();
        let mut widest = 0;
        for (place, &wire) in self.wires.iter().enumerate() {
            let (index, y) = (reverse_bits(wire, bits), self.y(place));
            let own_bits =
                if bits <= 3 || pane.width() >= 100 { format!("{wire:0bits$b}→") } else { String::new() };
            let input = format!(" {letter}{}", subscript(index));
            widest = widest.max(pane.spans(
                0,
                y,
                &[(&own_bits, FAINT), (&format!("{index:0bits$b}"), PLAIN), (&input, PLAIN)],
            ));
            if place > 0 && self.wires[place - 1] + 1 < wire {
                pane.put(0, y - 1, &format!("… {}", grouped(wire - self.wires[place - 1] - 1)), FAINT);
            }
        }
        pane.put(0, 0, "bits", FAINT);
        widest + 1
    }

    /// Draws the value columns at `heights` with the crossings between, and returns where they end.
    fn draw_levels(&self, pane: &mut Pane<'_>, heights: Range<usize>) -> usize {
        let explain = &self.scene.explain;
        let crossings = heights.len() - 1;
        // Widths come from the finished values, so nothing shifts as they fill in.
        let natural = |height| {
            self.wires
                .iter()
                .map(|&wire| pane.measure(&explain.value(self.slot(height, wire).1, 28).marked()))
                .max()
                .unwrap_or(1)
        };
        // Wires that cross further need more room to be told apart, and they come before long values.
        let least = |height: usize| {
            self.label_width(pane, height)
                + if height == 4 && self.wires.len() >= 16 { 20 } else { 4 + 2 * height.min(3) }
        };
        let needed: usize = heights.clone().skip(1).map(least).sum();
        let widths = share_width(heights.clone().map(natural).collect(), pane.width().saturating_sub(needed));
        let spare = (pane.width().saturating_sub(needed + widths.iter().sum::<usize>()) / crossings.max(1))
            .min(5 * self.pitch);
        let crossing_widths: Vec<usize> =
            heights.clone().skip(1).map(|height| least(height) + spare).collect();
        let mut x = 0;
        for (height, width) in heights.clone().zip(widths) {
            if let Some(&crossing) =
                (height - heights.start).checked_sub(1).and_then(|index| crossing_widths.get(index))
            {
                self.draw_crossing(&mut pane.columns(x + 1, crossing - 2), height);
                x += crossing;
            }
            for (place, &wire) in self.wires.iter().enumerate() {
                let (call, slot) = self.slot(height, wire);
                // An input is known from the start, before its base case is reached.
                let shown =
                    if height == 0 { Slot::Input(self.transform, call.first_coefficient()) } else { slot };
                let is_lit =
                    self.selected.map_or(self.scene.is_new(slot), |selected| selected.slot() == slot);
                let text = self.scene.text(shown, width);
                if height + 1 < heights.end {
                    pane.repeat(
                        x + pane.measure(&text) + 1,
                        self.y(place),
                        "─",
                        width.saturating_sub(pane.measure(&text)),
                        FAINT,
                    );
                }
                pane.put(
                    x,
                    self.y(place),
                    &text,
                    if is_lit { LIT } else { theme::of_call(self.transform, call) },
                );
            }
            x += width;
        }
        x
    }

    fn twiddle(&self, height: usize, wire: usize) -> String {
        let call = self.slot(height, wire).0;
        self.scene.explain.point(self.transform, call, wire % (call.size() / 2))
    }

    fn label_width(&self, pane: &Pane<'_>, height: usize) -> usize {
        let lower_wires = self.wires.iter().filter(|&wire| wire >> (height - 1) & 1 == 1);
        lower_wires.map(|&wire| pane.measure(&self.twiddle(height, wire))).max().unwrap_or(0)
    }

    fn draw_crossing(&self, pane: &mut Pane<'_>, height: usize) {
        let apart = 1 << (height - 1);
        let is_current = |wire: usize| {
            self.scene.step
                == Step::Fft(self.transform, self.slot(height, wire).0, Stage::Butterfly(wire % apart))
        };
        let labels = self.label_width(pane, height);
        let (fork, join) = (labels.min(pane.width().saturating_sub(3)), pane.width().saturating_sub(1));
        pane.centre(0, &format!("size {}", 2 * apart), FAINT);
        let style = |wire| -> Style { if is_current(wire) { STRONG } else { FAINT } };
        for (place, &wire) in self.wires.iter().enumerate() {
            pane.repeat(0, self.y(place), if is_current(wire) { "━" } else { "─" }, usize::MAX, style(wire));
        }
        // The current butterfly goes last, on top of the others.
        for current in [false, true] {
            for (place, &wire) in
                self.wires.iter().enumerate().filter(|(_, wire)| is_current(**wire) == current)
            {
                if let Ok(partner) = self.wires.binary_search(&(wire ^ apart)) {
                    pane.line(
                        Point::of_cell(fork, self.y(place)),
                        Point::of_cell(join, self.y(partner)),
                        if !current {
                            FAINT
                        } else if wire & apart == 0 {
                            EVEN
                        } else {
                            ODD
                        },
                    );
                }
            }
        }
        for (place, &wire) in self.wires.iter().enumerate() {
            let style = if is_current(wire) { LIT } else { PLAIN };
            pane.put(fork, self.y(place), "●", if is_current(wire) { STRONG } else { FAINT });
            pane.put(join, self.y(place), if wire & apart == 0 { "⊕" } else { "⊖" }, style);
            if wire & apart != 0 {
                pane.columns(0, fork).put(0, self.y(place), &self.twiddle(height, wire), style);
            }
        }
    }
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    let explain = &scene.explain;
    match scene.step {
        Step::Fft(transform, call, Stage::Butterfly(j)) => {
            let wiring = Wiring::of(transform, call, j);
            let [top, bottom] = [wiring.top, wiring.bottom].map(|slot| explain.statement(slot, 36));
            format!("The lower input times the twiddle, ${}$, is added (⊕) to the upper input and subtracted (⊖) from it: ${top}$ and ${bottom}$.", explain.label(wiring.twiddle))
        }
        Step::Fft(_, _, Stage::Return) | Step::Scale | Step::Result => format!(
            "Each column is one level of the recursion, with {} in it. An iterative FFT just runs the columns from left to right; press o to step in that order.",
            counted(scene.trace.size() / 2, "butterfly")
        ),
        _ => "Each split sorts by the last bit of the index: even up, odd down. After all the splits, a wire carries the input whose \
              index is the wire's own bits reversed. The butterflies then work from left to right."
            .into(),
    }
}
