//! The quiz. Until a question is settled, nothing but its own wording is on the screen.

use ratatui::layout::Position;
use tui_input::Input;

use super::scene::Scene;
use super::{field, header, steps};
use crate::quiz::{Progress, Quiz};
use crate::trace::{Stage, Step};
use crate::tui::draw::Pane;
use crate::tui::state::{Page, Walk};
use crate::tui::theme::{BAD, GOOD, PLAIN, STRONG};

pub(super) fn draw(pane: &mut Pane<'_>, walk: &Walk, quiz: &Quiz, answer: &Input) -> Option<Position> {
    let scene = Scene::of(walk, pane.theme.charset);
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
    let mut y = text.paragraph(2 + gap, question.prompt.clone(), STRONG) + gap;
    let x = text.put(0, y, "Answer: ", PLAIN);
    let cursor = field::draw(&mut text.part(x, y, usize::MAX, 1), answer, STRONG, None, false).cursor;
    y += 1 + gap;
    if let Some(feedback) = &quiz.feedback {
        y = text.paragraph(y, format!("✗ {}", feedback.replace('$', "")), BAD) + gap;
    }
    match quiz.progress {
        Progress::Asked => return cursor,
        Progress::Hinted => {
            text.paragraph(y, format!("Hint: {}", question.hint), PLAIN);
            return cursor;
        }
        Progress::Solved => y = text.paragraph(y, format!("✓ Right. {}", question.solution), GOOD),
        Progress::Shown => y = text.paragraph(y, question.solution.clone(), STRONG),
    }
    let step = question.step;
    let row = match step {
        Step::Fft(_, _, Stage::SquareRoots) => question.pair,
        _ => Page::Steps.choice(scene.trace, step).natural,
    };
    let worked = Scene { step, position: scene.timeline.position(step), hidden: false, row, ..scene };
    pane.rule(y + gap, &scene.explain.title(step), &header::counter(&worked));
    steps::draw(&mut pane.below(y + gap + 1), &worked);
    None
}
