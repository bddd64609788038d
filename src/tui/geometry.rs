//! Where things landed in the last frame. Views write it and the state reads it, so neither needs the other.

use ratatui::layout::{Position, Rect};

use super::pages::View;
use crate::trace::Step;

/// What a click asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    View(View),
    Step(Step),
    /// The row that the up and down keys would choose.
    Row(usize),
}

/// How a page of text scrolls, in lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scroll {
    pub(crate) page: usize,
    pub(crate) furthest: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Geometry {
    pub(crate) targets: Vec<(Rect, Target)>,
    pub(crate) scroll: Option<Scroll>,
    pub(crate) cursor: Option<Position>,
}

impl Geometry {
    /// What was drawn last lies on top.
    pub(crate) fn target_at(&self, position: Position) -> Option<Target> {
        self.targets.iter().rfind(|(area, _)| area.contains(position)).map(|&(_, target)| target)
    }
}
