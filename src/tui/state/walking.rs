//! Actions in the walkthrough and in the modes that open from it.

use tui_input::Input;

use super::debugger::Breakpoint;
use super::editor::Field;
use super::{App, Inspector, Mode, STOPS, Settings, Walk};
use crate::explain::Explainer;
use crate::learn::examples;
use crate::learn::quiz::Quiz;
use crate::limits::{TRACED_POINTS, grouped};
use crate::problem::Problem;
use crate::trace::Trace;
use crate::tui::keymap::Action;
use crate::tui::pages::View;

impl App {
    pub(super) fn act_in_walk(&mut self, action: Action) {
        let Some(walk) = &mut self.walk else { return };
        match (&mut self.mode, action) {
            (Mode::Walk, Action::Accept | Action::Back) if self.in_lesson => self.move_in_lesson(action),
            (Mode::Walk, _) => self.leave_or_act(action),
            (Mode::Quiz(quiz, input), Action::Accept) if quiz.question().is_some() => {
                if quiz.progress.is_settled() {
                    quiz.advance();
                    input.reset();
                } else if quiz.answer(input.value()) && !quiz.progress.is_settled() {
                    input.reset();
                }
                self.score = quiz.summary();
            }
            (Mode::Quiz(quiz, _), Action::Next) => quiz.help(),
            (Mode::GoTo(input), Action::Accept) => {
                let last = walk.timeline().len();
                match input.value().trim().replace(',', "").parse::<usize>() {
                    Ok(step) if (1..=last).contains(&step) => {
                        walk.pause_at(step - 1);
                        self.mode = Mode::Walk;
                    }
                    _ if input.value().is_empty() => self.mode = Mode::Walk,
                    _ => walk.message = Some(format!("steps run from 1 to {}", grouped(last))),
                }
            }
            (_, Action::Close) | (Mode::Quiz(..), Action::Accept) => self.mode = Mode::Walk,
            (Mode::Inspect(inspector), _) => inspector.act(walk, action),
            (Mode::Breakpoints { column, row }, _) => {
                let choices = Breakpoint::choices(walk.timeline());
                match action {
                    Action::Up => *row = row.saturating_sub(1),
                    Action::Down => *row += 1,
                    Action::PageUp => *column = (*column + 2) % 3,
                    Action::PageDown => *column = (*column + 1) % 3,
                    Action::Accept => walk.toggle(choices[*column][*row]),
                    _ => walk.breakpoints.clear(),
                }
                *row = (*row).min(choices[*column].len() - 1);
            }
            _ => {}
        }
    }

    /// Hands the keyboard to another mode, or else lets the walkthrough have the action.
    fn leave_or_act(&mut self, action: Action) {
        let Some(walk) = &mut self.walk else { return };
        self.mode = match action {
            Action::GoTo => Mode::GoTo(Input::default()),
            Action::Breakpoints => Mode::Breakpoints { column: 0, row: 0 },
            Action::Edit => {
                self.editor.focus = Field::A;
                Mode::Edit
            }
            Action::Inspect => {
                walk.show(
                    if walk.settings.view == View::Network { View::Network } else { View::Steps },
                    None,
                );
                Mode::Inspect(Inspector::at(walk))
            }
            Action::Quiz => match Quiz::new(
                Explainer::new(&walk.trace, walk.settings.notation, self.theme.charset),
                walk.position as u64,
            ) {
                Ok(quiz) => Mode::Quiz(Box::new(quiz), Input::default()),
                Err(why) => return walk.message = Some(why),
            },
            _ => return walk.act(action),
        };
        walk.pause();
    }

    /// The lesson has its own example. It leaves the editor's text alone, and gives the walkthrough back.
    pub(super) fn toggle_lesson(&mut self) {
        if self.in_lesson && matches!(self.mode, Mode::Walk) {
            self.walk = self.before_lesson.take().or(self.walk.take());
            self.walk
                .iter_mut()
                .for_each(|walk| walk.message = Some("t takes the lesson up again where you left it".into()));
            return self.in_lesson = false;
        }
        self.drafting.cancel();
        let mut request = examples::DEFAULT.request();
        let problem = request
            .read(TRACED_POINTS)
            .ok()
            .and_then(|(task, _)| Problem::new(task, &request.conventions, TRACED_POINTS).ok());
        if let Some(trace) = problem.and_then(|problem| Trace::record(problem).ok()) {
            let Settings { projector, moves, .. } =
                self.walk.as_ref().map_or(self.settings, |walk| walk.settings);
            let mut walk = Walk::new(request, trace, Settings { projector, moves, ..Settings::default() });
            STOPS[self.lesson_stop].visit(&mut walk);
            if !self.in_lesson {
                self.before_lesson = self.walk.take();
                walk.message = self
                    .before_lesson
                    .is_some()
                    .then(|| "the lesson has its own example: Enter goes on, t goes back to yours".into());
            }
            (self.walk, self.mode, self.in_lesson) = (Some(walk), Mode::Walk, true);
        }
    }

    fn move_in_lesson(&mut self, action: Action) {
        let Some(walk) = &mut self.walk else { return };
        match action {
            _ if !STOPS[self.lesson_stop].is_showing(walk) => {}
            Action::Back => self.lesson_stop = self.lesson_stop.saturating_sub(1),
            _ if self.lesson_stop + 1 == STOPS.len() => {
                return (self.lesson_stop, self.in_lesson) = (0, false);
            }
            _ => self.lesson_stop += 1,
        }
        STOPS[self.lesson_stop].visit(walk);
    }
}
