//! A selection that moves over a transform's values, and jumps along their history.

use super::walk::Walk;
use crate::fft::Call;
use crate::problem::Goal;
use crate::trace::{Slot, Stage, Step, Trace, Transform};
use crate::tui::keymap::Action;
use crate::tui::pages::{View, nearest_transform};

/// One output of one call, placed as in the network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Selection {
    pub(crate) transform: Transform,
    pub(crate) call: Call,
    pub(crate) index: usize,
}

impl Selection {
    pub(crate) fn slot(self) -> Slot {
        Slot::Output(self.transform, self.call, self.index)
    }

    pub(crate) fn wire(self) -> usize {
        self.call.wire(self.index)
    }

    /// The step that takes this value further.
    pub(crate) fn consumer(self, trace: &Trace) -> Step {
        match (self.call.parent(), self.transform, trace.problem.goal) {
            (Some(parent), ..) => Step::Fft(self.transform, parent, Stage::Butterfly(self.index)),
            (None, Transform::Inverse, _) => Step::Scale,
            (None, _, Goal::Product) => Step::Pointwise(self.index),
            (None, ..) => Step::Result,
        }
    }

    fn moved(self, n: usize, deeper: isize, along: isize) -> Self {
        let depth = self.call.depth().saturating_add_signed(deeper).min(n.trailing_zeros() as usize);
        let (wire, size) = (self.wire().saturating_add_signed(along).min(n - 1), n >> depth);
        Self { call: Call::at(n, depth, wire / size), index: wire % size, ..self }
    }
}

#[derive(Debug)]
pub(crate) struct Inspector {
    pub(crate) selection: Selection,
    /// Where each jump came from.
    trail: Vec<(Step, Selection)>,
}

impl Inspector {
    pub(super) fn at(walk: &Walk) -> Self {
        let (goal, top) = (walk.trace.problem.goal, walk.trace.top());
        let selection = match walk.step() {
            Step::Fft(transform, call, Stage::Butterfly(index)) => Selection { transform, call, index },
            Step::Pointwise(index) => Selection { transform: Transform::A, call: top, index },
            step => Selection {
                transform: nearest_transform(goal, step),
                call: step.call().unwrap_or(top),
                index: 0,
            },
        };
        Self { selection, trail: Vec::new() }
    }

    pub(super) fn act(&mut self, walk: &mut Walk, action: Action) {
        let (n, in_network) = (walk.trace.size(), walk.settings.view == View::Network);
        // The tree has its levels top to bottom; the network has them right to left.
        let (deeper, along) = match (action, in_network) {
            (Action::Up, false) | (Action::Right, true) => (-1, 0),
            (Action::Down, false) | (Action::Left, true) => (1, 0),
            (Action::Left, false) | (Action::Up, true) => (0, -1),
            (Action::Right, false) | (Action::Down, true) => (0, 1),
            _ => (0, 0),
        };
        self.selection = self.selection.moved(n, deeper, along);
        match action {
            Action::ToProducer => self.jump(walk, walk.trace.producer(self.selection.slot())),
            Action::ToConsumer => self.jump(walk, self.selection.consumer(&walk.trace)),
            Action::Back => match self.trail.pop() {
                Some((step, selection)) => {
                    self.selection = selection;
                    walk.pause_at(walk.timeline().position(step));
                }
                None => walk.message = Some("there is no jump to go back from".into()),
            },
            Action::NextView => walk.show(if in_network { View::Steps } else { View::Network }, None),
            _ => {}
        }
    }

    fn jump(&mut self, walk: &mut Walk, step: Step) {
        if step != walk.step() {
            self.trail.push((walk.step(), self.selection));
            walk.pause_at(walk.timeline().position(step));
        }
    }
}
