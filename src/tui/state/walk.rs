//! Where the user is in a trace, and how it is shown.

use std::time::Duration;

use super::debugger::{Breakpoint, Direction, next_stop, step_out, step_over};
use super::pages::{Page, View};
use crate::check::Replay;
use crate::input::Request;
use crate::number::Notation;
use crate::trace::{Order, Phase, Stage, Step, Timeline, Trace, Transform};
use crate::tui::keymap::Action;

/// Steps per second.
const SPEEDS: [f64; 7] = [0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0];

#[derive(Debug)]
pub(crate) struct Walk {
    pub(crate) trace: Trace,
    pub(crate) request: Request,
    /// Counted from 0.
    pub(crate) position: usize,
    pub(crate) order: Order,
    pub(crate) notation: Option<Notation>,
    pub(crate) view: View,
    /// `None` lets the view follow the step.
    pub(super) chosen_page: Option<Page>,
    pub(super) row: Option<usize>,
    pub(crate) column: Option<usize>,
    pub(crate) playing: bool,
    speed: usize,
    /// The pseudocode is the other way from how the screen's size would have it.
    pub(crate) code_toggled: bool,
    pub(crate) projector: bool,
    pub(crate) predicting: bool,
    /// This step's result is waiting for the next press.
    pub(crate) hidden: bool,
    pub(crate) breakpoints: Vec<Breakpoint>,
    /// Someone's own values, to show beside the right ones.
    pub(crate) theirs: Option<Replay>,
    /// Shown in the footer until the next key.
    pub(crate) message: Option<String>,
}

impl Walk {
    pub(crate) fn new(request: Request, trace: Trace, notation: Option<Notation>) -> Self {
        Self {
            message: trace.problem.notation_note(notation),
            trace,
            request,
            position: 0,
            order: Order::DepthFirst,
            notation,
            view: View::Steps,
            chosen_page: None,
            row: None,
            column: None,
            playing: false,
            speed: 2,
            code_toggled: false,
            projector: false,
            predicting: false,
            hidden: false,
            breakpoints: Vec::new(),
            theirs: None,
        }
    }

    pub(crate) fn timeline(&self) -> Timeline {
        self.trace.timeline(self.order)
    }

    pub(crate) fn step(&self) -> Step {
        self.timeline().step(self.position)
    }

    pub(crate) fn page(&self) -> Page {
        match (self.chosen_page, self.view, self.step().phase()) {
            (Some(page), ..) => page,
            (None, View::Matrix, Phase::Fft(Transform::Inverse)) => Page::Inversion,
            (None, view, _) => view.pages()[0],
        }
    }

    /// The row, or the amount, that the up and down keys have chosen.
    pub(crate) fn row(&self) -> usize {
        let choice = self.page().choice(&self.trace, self.step());
        self.row.filter(|row| choice.range.contains(row)).unwrap_or(choice.natural)
    }

    pub(crate) fn speed(&self) -> f64 {
        SPEEDS[self.speed]
    }

    pub(super) fn tick_interval(&self) -> Option<Duration> {
        self.playing.then(|| Duration::from_secs_f64(1.0 / self.speed()))
    }

    pub(crate) fn go_to(&mut self, position: usize) {
        self.position = position.min(self.timeline().last());
        (self.hidden, self.column) = (false, None);
        if !self.page().chooses_amount(&self.trace) {
            self.row = None;
        }
    }

    pub(super) fn show(&mut self, view: View, page: Option<Page>) {
        (self.view, self.chosen_page, self.row, self.column) = (view, page, None, None);
    }

    fn advance(&mut self) {
        if !std::mem::take(&mut self.hidden) {
            self.go_to(self.position + 1);
            self.hidden = self.predicting && self.has_result_to_hide();
        }
        self.playing &= self.position < self.timeline().last();
    }

    fn has_result_to_hide(&self) -> bool {
        !matches!(self.step(), Step::Pad | Step::Result | Step::Fft(_, _, Stage::Return))
    }

    pub(super) fn act(&mut self, action: Action) {
        let timeline = self.timeline();
        let mut starts = timeline.phases().iter().map(|&phase| timeline.phase_start(phase));
        match action {
            Action::Next => self.advance(),
            Action::Previous => self.pause_at(self.position.saturating_sub(1)),
            Action::NextPhase => {
                self.pause_at(starts.find(|&start| start > self.position).unwrap_or(timeline.last()))
            }
            Action::PreviousPhase => self.pause_at(starts.rfind(|&start| start < self.position).unwrap_or(0)),
            Action::First => self.pause_at(0),
            Action::Last => self.pause_at(timeline.last()),
            Action::Play => {
                self.playing ^= true;
                if self.position == timeline.last() {
                    self.go_to(0);
                }
            }
            Action::Faster => self.set_speed(self.speed + 1),
            Action::Slower => self.set_speed(self.speed.saturating_sub(1)),
            Action::NextView => self.show(self.view.moved(1), None),
            Action::PreviousView => self.show(self.view.moved(-1), None),
            Action::NextPage => {
                let after = self.view.pages().iter().cycle().skip_while(|&&page| page != self.page()).nth(1);
                self.show(self.view, after.copied());
            }
            Action::Up | Action::Down => self.move_row(action == Action::Down),
            Action::Left | Action::Right => {
                self.column = Some(
                    self.column
                        .unwrap_or(0)
                        .saturating_add_signed(if action == Action::Left { -1 } else { 1 })
                        .min(timeline.n - 1),
                );
            }
            Action::Notation => self.next_notation(),
            Action::Order => {
                self.set_order(if self.order == Order::ByLevel { Order::DepthFirst } else { Order::ByLevel })
            }
            Action::StepOver => self.pause_at(step_over(timeline, self.position, Direction::Forwards)),
            Action::StepOverBack => self.pause_at(step_over(timeline, self.position, Direction::Backwards)),
            Action::StepOut => self.pause_at(step_out(timeline, self.position, Direction::Forwards)),
            Action::StepOutBack => self.pause_at(step_out(timeline, self.position, Direction::Backwards)),
            Action::Continue => self.run(Direction::Forwards),
            Action::ContinueBack => self.run(Direction::Backwards),
            Action::Code => self.code_toggled ^= true,
            Action::Close => (self.playing, self.code_toggled) = (false, false),
            Action::Projector => self.projector ^= true,
            Action::Predict => {
                self.predicting ^= true;
                self.hidden = self.predicting && self.has_result_to_hide();
            }
            _ => {}
        }
    }

    /// One step of play, which a breakpoint pauses.
    pub(super) fn tick(&mut self) {
        self.advance();
        self.playing &= !self.breakpoints.iter().any(|breakpoint| breakpoint.stops_at(self.step()));
    }

    fn run(&mut self, direction: Direction) {
        match next_stop(self.timeline(), &self.breakpoints, self.position, direction) {
            Some(position) => self.pause_at(position),
            None if self.breakpoints.is_empty() => {
                self.message = Some("there are no breakpoints yet; b sets them".into())
            }
            None => {
                self.pause_at(if direction == Direction::Forwards { usize::MAX } else { 0 });
                self.message = Some("no breakpoint on the way".into());
            }
        }
    }

    pub(super) fn toggle(&mut self, breakpoint: Breakpoint) {
        match self.breakpoints.iter().position(|&own| own == breakpoint) {
            Some(index) => _ = self.breakpoints.remove(index),
            None => self.breakpoints.push(breakpoint),
        }
    }

    pub(super) fn pause_at(&mut self, position: usize) {
        self.playing = false;
        self.go_to(position);
    }

    /// The same step stays on screen under its new number.
    pub(super) fn set_order(&mut self, order: Order) {
        let step = self.step();
        self.order = order;
        self.position = self.timeline().position(step);
    }

    fn set_speed(&mut self, speed: usize) {
        self.speed = speed.min(SPEEDS.len() - 1);
        self.message = (!self.playing).then(|| format!("speed: {} steps a second; p plays", self.speed()));
    }

    fn move_row(&mut self, down: bool) {
        let page = self.page();
        let range = page.choice(&self.trace, self.step()).range;
        let by = if down == page.chooses_amount(&self.trace) { -1 } else { 1 };
        self.row = Some(self.row().saturating_add_signed(by).clamp(range.start, range.end - 1));
    }

    fn next_notation(&mut self) {
        let problem = &self.trace.problem;
        let wanted = problem.notation(self.notation).next();
        self.message = problem.notation_note(Some(wanted));
        self.notation = Some(problem.notation(Some(wanted)));
    }
}
