//! The quiz. Until a question is settled, nothing but its own wording is on the screen.

use ratatui::layout::Position;
use tui_input::Input;

use super::scene::Scene;
use super::steps::RootCircle;
use super::{field, header, steps, why};
use crate::quiz::{Picture, Progress, Quiz, Topic};
use crate::trace::{Stage, Step, Transform};
use crate::tui::draw::Pane;
use crate::tui::state::Walk;
use crate::tui::theme::{BAD, GOOD, PLAIN, STRONG};

pub(super) fn draw(
    pane: &mut Pane<'_>,
    walk: &Walk,
    quiz: &Quiz,
    answer: &Input,
    pen: crate::tui::widgets::Pen<'_>,
) -> Option<Position> {
    let scene = Scene::of(walk, pen);
    header::operands(&mut pane.inset(), &scene.explain);
    let Some(question) = quiz.question() else {
        pane.rule(1, "Quiz finished", "");
        for (y, line) in (3..).step_by(2).zip(quiz.summary()) {
            pane.put(1, y, &line, if y == 3 { STRONG } else { PLAIN });
        }
        return None;
    };
    pane.rule(1, &format!("Question {} of {}: {}", quiz.index + 1, quiz.len(), question.topic.name()), "");
    let gap = usize::from(!quiz.progress.is_settled() || pane.height() > 26);
    let mut text = pane.inset();
    let needs_operands = !quiz.progress.is_settled() && matches!(question.topic, Topic::Size | Topic::Result);
    let given = if needs_operands { operands(&mut text.below(2 + gap), &scene) } else { 0 };
    let mut y = text.paragraph(2 + gap + given, question.prompt.clone(), STRONG) + gap;
    let x = text.put(0, y, "Answer: ", PLAIN);
    let field = field::TextField::new(pen, answer, STRONG).focused(!quiz.progress.is_settled());
    text.part(x, y, usize::MAX, 1).render(field);
    y += 1 + gap;
    if let Some(feedback) = &quiz.feedback {
        y = text.paragraph(y, format!("✗ {}", feedback.replace('$', "")), BAD) + gap;
    }
    match quiz.progress {
        Progress::Asked => return None,
        Progress::Hinted => {
            text.paragraph(y, format!("Hint: {}", question.hint), PLAIN);
            return None;
        }
        Progress::Solved => y = text.paragraph(y, format!("✓ Right. {}", question.solution), GOOD),
        Progress::Shown => y = text.paragraph(y, question.solution.clone(), STRONG),
    }
    question.picture.into_iter().for_each(|picture| worked(&mut pane.below(y + gap), scene, picture));
    None
}

/// The operands in full, where the header has cut them short.
fn operands(pane: &mut Pane<'_>, scene: &Scene<'_>) -> usize {
    let operands: Vec<String> =
        scene.explain.operands(4 * pane.width()).iter().map(ToString::to_string).collect();
    let is_cut = pane.measure(&operands.join("   ")) + 9 > pane.width();
    operands.into_iter().filter(|_| is_cut).fold(0, |y, operand| pane.paragraph(y, operand, PLAIN) + 1)
}

fn worked(pane: &mut Pane<'_>, scene: Scene<'_>, picture: Picture) {
    let (step, row) = match picture {
        Picture::Step(step) => (step, scene.at(step).row),
        Picture::Pair(transform, call, j) => (Step::Fft(transform, call, Stage::SquareRoots), j),
        Picture::Powers(powers) => {
            pane.rule(0, "Mirror images on the circle", "");
            let pane = &mut pane.below(1);
            let circle = RootCircle::draw(pane, &scene, Transform::A, scene.trace.top());
            circle.highlight(pane, powers);
            return circle.label_all(pane, &powers);
        }
        Picture::SumOfRoots => {
            pane.rule(0, "The roots as arrows", "");
            return pane.below(1).render(SumOfRoots(scene));
        }
    };
    let scene = Scene { row, ..scene.at(step) };
    pane.rule(0, &scene.explain.title(step), &header::counter(&scene));
    steps::draw(&mut pane.below(1), &scene);
}

struct SumOfRoots<'a>(Scene<'a>);

impl ratatui::widgets::Widget for SumOfRoots<'_> {
    fn render(self, area: ratatui::layout::Rect, buffer: &mut ratatui::buffer::Buffer) {
        why::sum_of_roots(&self.0, area, buffer);
    }
}
