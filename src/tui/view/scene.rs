//! What every picture draws from: a trace, a position in it and the view settings.

use ratatui::style::Style;

use crate::explain::Explainer;
use crate::fft::Call;
use crate::number::glyphs::Charset;
use crate::number::{Number, Written};
use crate::trace::{Slot, Step, Timeline, Trace, Transform};
use crate::tui::draw::Cell;
use crate::tui::state::{Walk, nearest_transform};
use crate::tui::theme::{FAINT, LIT};

#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub(super) explain: Explainer<'a>,
    pub(super) trace: &'a Trace,
    pub(super) timeline: Timeline,
    pub(super) position: usize,
    pub(super) step: Step,
    /// The step's result is held back, for the class to predict.
    pub(super) hidden: bool,
    /// The row, or the amount, chosen with the up and down keys.
    pub(super) row: usize,
    pub(super) column: Option<usize>,
}

impl<'a> Scene<'a> {
    pub(super) fn of(walk: &'a Walk, charset: Charset) -> Self {
        Self {
            explain: Explainer::new(&walk.trace, walk.notation, charset),
            trace: &walk.trace,
            timeline: walk.timeline(),
            position: walk.position,
            step: walk.step(),
            hidden: walk.hidden,
            row: walk.row(),
            column: walk.column,
        }
    }

    pub(super) fn transform(&self) -> Transform {
        nearest_transform(self.timeline.goal, self.step)
    }

    /// The step's call, or the top one between transforms.
    pub(super) fn call(&self) -> Call {
        self.step.call().unwrap_or(self.trace.top())
    }

    /// How many steps have shown their results.
    pub(super) fn steps_done(&self) -> usize {
        self.position + usize::from(!self.hidden)
    }

    pub(super) fn happened(&self, step: Step) -> bool {
        self.timeline.position(step) < self.steps_done()
    }

    pub(super) fn knows(&self, slot: Slot) -> bool {
        self.happened(self.trace.producer(slot))
    }

    pub(super) fn is_new(&self, slot: Slot) -> bool {
        self.trace.producer(slot) == self.step
    }

    /// A value; `?` while it is held back, and `·` before it is computed.
    pub(super) fn written(&self, slot: Slot, width: usize) -> Written {
        match (self.knows(slot), slot) {
            (true, Slot::Input(Transform::A | Transform::B, _)) => {
                self.explain.coefficient(&self.trace.value(slot), width)
            }
            (true, _) => self.explain.value(slot, width),
            (false, _) => Written::exact(if self.is_new(slot) { "?" } else { "·" }),
        }
    }

    pub(super) fn text(&self, slot: Slot, width: usize) -> String {
        self.written(slot, width).marked()
    }

    /// A value in `style`, lit if this step made it.
    pub(super) fn cell(&self, slot: Slot, width: usize, style: Style) -> Cell {
        let style = match (self.is_new(slot), self.knows(slot)) {
            (true, _) => LIT,
            (false, true) => style,
            (false, false) => FAINT,
        };
        Cell::new(self.text(slot, width), style)
    }

    /// Something that this step finds out, or `?` while it is held back.
    pub(super) fn unless_hidden(&self, text: String) -> String {
        if self.hidden { "?".into() } else { text }
    }

    pub(super) fn number(&self, number: &Number, width: usize) -> String {
        self.explain.numerals.fit(number, width).marked()
    }

    /// Where a call's `k`-th point lies on the circle, as a share of a turn.
    /// Mod p the circle is the cycle of powers, drawn the same way round.
    pub(super) fn turn(&self, transform: Transform, call: Call, k: usize) -> f64 {
        let omega = self.trace.problem.omega.of(transform);
        omega.turns(k << call.depth()) as f64 / omega.n as f64
    }
}
