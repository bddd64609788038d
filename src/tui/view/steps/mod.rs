//! The picture of each kind of step: its working on the left, and the complex plane on the right.

mod arrows;
mod base;
mod butterfly;
mod circle;
mod copies;
mod pad;
mod pointwise;
mod reorder;
mod result;
mod split;
mod squares;
mod sums;
mod twist;

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::widgets::Widget;

pub(super) use circle::RootCircle;

use super::scene::Scene;
use crate::fft::Call;
use crate::trace::{Stage, Step, Transform};
use crate::tui::theme::STRONG;
use arrows::Arrows;

/// The picture of the scene's step, without its title.
pub(super) struct StepPicture<'a>(pub(super) Scene<'a>);

/// One call of one transform, in a scene.
#[derive(Clone, Copy)]
pub(super) struct InCall<'a> {
    pub(super) scene: Scene<'a>,
    pub(super) transform: Transform,
    pub(super) call: Call,
}

impl InCall<'_> {
    fn name(&self) -> String {
        self.scene.explain.name(self.transform, self.call)
    }
}

/// The working and the plane. The plane keeps its place from step to step, and grows with the area.
fn columns(area: Rect) -> [Rect; 2] {
    let plane = (2 * area.height + 5).min(area.width * 2 / 5);
    Layout::horizontal([Fill(1), Length(plane)]).spacing(1).areas(area)
}

impl Widget for StepPicture<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let scene = self.0;
        match scene.step {
            Step::Pad => pad::Pad(scene).render(area, buffer),
            Step::Fft(transform, call, stage) => {
                in_call(InCall { scene, transform, call }, stage, area, buffer)
            }
            Step::Pointwise(j) => pointwise::Products { scene, j }.render(area, buffer),
            Step::Twist | Step::Untwist => twist::Twisting(scene).render(area, buffer),
            Step::Scale => copies::Scaling(scene).render(area, buffer),
            Step::Result => result::Answer(scene).render(area, buffer),
        }
    }
}

fn in_call(at: InCall<'_>, stage: Stage, area: Rect, buffer: &mut Buffer) {
    let [working, plane] = columns(area);
    let (scene, size) = (at.scene, at.call.size());
    if stage == Stage::SquareRoots {
        return squares::render(at, working, plane, buffer);
    }
    Working(scene).render(working, buffer);
    match stage {
        Stage::Butterfly(_) if scene.shows_whole_level() => {
            let chosen = InCall { call: at.call.sibling(scene.row / size), ..at };
            Arrows { at: chosen, j: scene.row % (size / 2) }.render(plane, buffer);
        }
        Stage::Butterfly(j) => Arrows { at, j }.render(plane, buffer),
        _ => {
            if at.transform == Transform::Inverse && size > 2 {
                scene.pen.line("with ω⁻¹", STRONG).render(plane, buffer);
            }
            RootCircle::new(at, plane).with_names().render(plane, buffer);
        }
    }
}

/// A step's picture without the plane, where the two can be parted.
pub(super) struct Working<'a>(pub(super) Scene<'a>);

impl Widget for Working<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let (scene, is_level) = (self.0, self.0.shows_whole_level());
        let Step::Fft(transform, call, stage) = scene.step else {
            return StepPicture(scene).render(area, buffer);
        };
        let at = InCall { scene, transform, call };
        match stage {
            Stage::SquareRoots => StepPicture(scene).render(area, buffer),
            Stage::Butterfly(_) if is_level => sums::Sums::of_level(at).render(area, buffer),
            Stage::Butterfly(j) => butterfly::Butterfly { at, j }.render(area, buffer),
            Stage::Split if is_level && call.depth() > 0 => split::LevelOfSplits(at).render(area, buffer),
            Stage::Split => split::Split(at).render(area, buffer),
            Stage::Base if is_level => base::Bases(at).render(area, buffer),
            Stage::Base => base::Base(at).render(area, buffer),
            Stage::Reorder => reorder::Reorder(at).render(area, buffer),
            Stage::Return => sums::Sums::of_call(at).render(area, buffer),
        }
    }
}
