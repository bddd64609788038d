//! Everything that the screen is drawn from, and how input changes it.

mod debugger;
mod editing;
mod editor;
mod inspector;
mod jobs;
mod lesson;
mod pages;
mod walk;
mod walking;

use std::time::{Duration, Instant};

use crossterm::event::Event;
use tui_input::Input;

pub(crate) use debugger::Breakpoint;
pub(crate) use editor::{Editor, Field, Refusal};
pub(crate) use inspector::{Inspector, Selection};
pub(crate) use jobs::Finished;
pub(crate) use lesson::{STOPS, Stop};
pub(crate) use pages::{MOST_PLOTTED, Page, View, is_small, matrix_call, nearest_transform};
pub(crate) use walk::Walk;

use super::keymap::{self, Action, Key, Scope};
use super::theme::Theme;
use crate::input::Request;
use crate::number::Notation;
use crate::quiz::Quiz;
use crate::trace::Order;

/// What the terminal should do after an event, besides drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    None,
    Repaint,
    Suspend,
    Quit,
}

/// What has the keyboard.
#[derive(Debug)]
pub(crate) enum Mode {
    Edit,
    Examples { selected: usize },
    Walk,
    GoTo(Input),
    Breakpoints { column: usize, row: usize },
    Inspect(Inspector),
    Quiz(Box<Quiz>, Input),
}

/// A page of text that covers the screen until it is closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sheet {
    Help,
    Values,
}

#[derive(Debug)]
pub(crate) struct App {
    pub(crate) theme: Theme,
    pub(crate) mode: Mode,
    pub(crate) sheet: Option<Sheet>,
    pub(crate) scroll: usize,
    pub(crate) editor: Editor,
    pub(crate) drafting: editing::Drafting,
    pub(crate) walk: Option<Walk>,
    /// The stop that the lesson has reached, kept while the user is elsewhere.
    pub(crate) lesson_stop: usize,
    pub(crate) in_lesson: bool,
    before_lesson: Option<Walk>,
    /// The score of the last quiz, to print on the way out.
    pub(crate) score: Vec<String>,
    notation: Option<Notation>,
    /// The step for the first walkthrough to open at.
    pub(crate) first_position: usize,
    pub(crate) order: Order,
    size: ratatui::layout::Size,
}

impl App {
    /// Starts in the editor, filled in from `request`.
    pub(crate) fn editing(request: &Request, notation: Option<Notation>, theme: Theme) -> Self {
        Self {
            theme,
            mode: Mode::Edit,
            sheet: None,
            scroll: 0,
            editor: Editor::of(request),
            drafting: editing::Drafting::new(),
            walk: None,
            lesson_stop: 0,
            in_lesson: false,
            before_lesson: None,
            score: Vec::new(),
            notation,
            first_position: 0,
            order: Order::DepthFirst,
            size: ratatui::layout::Size::new(80, 24),
        }
    }

    pub(crate) fn walking(walk: Walk, theme: Theme) -> Self {
        let mut app = Self::editing(&walk.request, walk.notation, theme);
        (app.walk, app.mode) = (Some(walk), Mode::Walk);
        app
    }

    pub(crate) fn start_quiz(&mut self, quiz: Quiz) {
        self.mode = Mode::Quiz(Box::new(quiz), Input::default());
    }

    pub(crate) fn scope(&self) -> Scope {
        if self.sheet.is_some() { Scope::List } else { self.mode_scope() }
    }

    /// The scope under any open sheet.
    pub(crate) fn mode_scope(&self) -> Scope {
        match self.mode {
            Mode::Edit => Scope::Editor,
            Mode::Examples { .. } | Mode::Breakpoints { .. } => Scope::List,
            Mode::Walk => Scope::Walk,
            Mode::GoTo(_) | Mode::Quiz(..) => Scope::Prompt,
            Mode::Inspect(_) => Scope::Inspect,
        }
    }

    pub(crate) fn handle(&mut self, event: Event) -> Effect {
        let action = match event {
            Event::Key(key) => {
                let Some(key) = Key::pressed(key) else { return Effect::None };
                self.walk.iter_mut().for_each(|walk| walk.message = None);
                keymap::action(self.scope(), key)
            }
            Event::Paste(_) => None,
            Event::Resize(width, height) => {
                self.size = ratatui::layout::Size::new(width, height);
                return Effect::None;
            }
            _ => return Effect::None,
        };
        match (action, self.sheet) {
            (Some(Action::Quit), _) => return Effect::Quit,
            (Some(Action::Suspend), _) => return Effect::Suspend,
            (Some(Action::Repaint), _) => return Effect::Repaint,
            (Some(action), Some(_)) => self.read_sheet(action),
            (Some(Action::Help), None) => self.open_sheet(Sheet::Help),
            (Some(Action::Values), None) => self.open_sheet(Sheet::Values),
            (Some(Action::Lesson), None) => self.toggle_lesson(),
            (Some(action), None) if matches!(self.mode, Mode::Edit | Mode::Examples { .. }) => {
                self.act_in_editor(action)
            }
            (Some(action), None) => self.act_in_walk(action),
            (None, Some(_)) => {}
            (None, None) => match &mut self.mode {
                Mode::Edit => self.type_in_editor(&event),
                Mode::GoTo(input) => _ = editor::edit_line(input, &event),
                Mode::Quiz(quiz, input) if !quiz.progress.is_settled() => {
                    _ = editor::edit_line(input, &event)
                }
                _ => {}
            },
        }
        Effect::None
    }

    fn open_sheet(&mut self, sheet: Sheet) {
        (self.sheet, self.scroll) = (Some(sheet), 0);
        self.walk.iter_mut().for_each(|walk| walk.playing = false);
    }

    fn read_sheet(&mut self, action: Action) {
        let (page, last) = super::view::sheet_extent(self, self.size);
        self.scroll = match action {
            Action::Up => self.scroll.saturating_sub(1),
            Action::Down => self.scroll + 1,
            Action::PageUp => self.scroll.saturating_sub(page),
            Action::PageDown | Action::Accept => self.scroll + page,
            _ => return self.sheet = None,
        }
        .min(last);
    }

    /// How soon the screen needs a tick; `None` when nothing moves by itself.
    pub(crate) fn tick_interval(&self) -> Option<Duration> {
        match self.mode {
            Mode::Edit => self.drafting.busy_since().map(|_| Duration::from_millis(100)),
            _ => self.walk.as_ref().and_then(Walk::tick_interval),
        }
    }

    pub(crate) fn tick(&mut self) {
        match (&self.mode, &mut self.walk) {
            (Mode::Walk, Some(walk)) if walk.playing => walk.tick(),
            _ => self.drafting.waited = self.drafting.busy_since().as_ref().map(Instant::elapsed),
        }
    }
}
