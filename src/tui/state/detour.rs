//! A look at one place in the explorer, from which Esc goes back to exactly where the user was.

use super::{App, Mode, Settings, Walk};
use crate::input::Request;
use crate::trace::{Step, Trace};

#[derive(Debug)]
pub(crate) struct Detour {
    /// What the footer calls the way back.
    pub(crate) way_back: &'static str,
    mode: Mode,
    walk: Option<Walk>,
}

impl App {
    /// The user's own layout and motion, without the view, pace or hiding of their walkthrough.
    pub(crate) fn plain_settings(&self) -> Settings {
        let Settings { projector, moves, .. } =
            self.walk.as_ref().map_or(self.settings, |walk| walk.settings);
        Settings { projector, moves, ..Settings::default() }
    }

    /// Returns the walkthrough that has opened.
    pub(super) fn take_detour(
        &mut self,
        way_back: &'static str,
        request: Request,
        trace: Trace,
        step: Step,
    ) -> &mut Walk {
        let mut visited = Walk::new(request, trace, self.plain_settings());
        visited.go_to(visited.timeline().position(step));
        let mode = std::mem::replace(&mut self.mode, Mode::Walk);
        self.detours.push(Detour { way_back, mode, walk: self.walk.take() });
        self.walk.insert(visited)
    }

    /// Returns whether there was a detour to come back from.
    pub(super) fn end_detour(&mut self) -> bool {
        let Some(Detour { mode, walk, .. }) = self.detours.pop() else { return false };
        (self.mode, self.walk) = (mode, walk);
        true
    }
}
