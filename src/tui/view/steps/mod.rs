//! The picture of each kind of step.

mod butterfly;
mod pad;
mod result;
mod roots;
mod split;
mod values;

use super::scene::Scene;
use crate::trace::{Stage, Step};
use crate::tui::draw::Pane;

pub(super) use roots::RootCircle;

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let pane = &mut pane.inset();
    match scene.step {
        Step::Pad => pad::draw(pane, scene),
        Step::Fft(transform, call, stage) => match stage {
            Stage::Base => values::base(pane, scene, transform, call),
            Stage::Split => split::draw(pane, scene, transform, call),
            Stage::SquareRoots => roots::squares(pane, scene, transform, call),
            Stage::Butterfly(j) => butterfly::draw(pane, scene, transform, call, j),
            Stage::Return => values::returned(pane, scene, transform, call),
        },
        Step::Pointwise(j) => values::pointwise(pane, scene, j),
        Step::Scale => values::scale(pane, scene),
        Step::Result => result::draw(pane, scene),
    }
}

/// The columns that a circle with its labels takes beside a picture: more as the pane grows.
pub(super) fn circle_width(pane: &Pane<'_>) -> usize {
    (2 * pane.height() + 5).min(pane.width() / 3).max(27.min(pane.width() * 3 / 8))
}

/// Draws `circle` on the right of the pane, and `picture` in what is left.
pub(super) fn beside_circle(
    pane: &mut Pane<'_>,
    picture: impl FnOnce(&mut Pane<'_>),
    circle: impl FnOnce(&mut Pane<'_>),
) {
    let left = pane.width() - circle_width(pane);
    picture(&mut pane.columns(0, left.saturating_sub(1)));
    circle(&mut pane.columns(left, usize::MAX));
}
