//! The layout of the walkthrough: what goes where at each size.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::widgets::{Block, Borders, Widget};

use super::narration::Narration;
use super::scene::Scene;
use super::{breakpoints, code, header, inspect, steps, tree, why};
use crate::tui::draw::Pane;
use crate::tui::pages::Page;
use crate::tui::state::{App, Mode, Selection, Walk};
use crate::tui::theme::FAINT;
use crate::tui::widgets::{Pen, cells};

/// From this size the pseudocode fits beside the picture.
const ROOMY: Size = Size::new(116, 31);

pub(super) struct Walkthrough<'a> {
    pub(super) app: &'a App,
    pub(super) walk: &'a Walk,
    pub(super) pen: Pen<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Code {
    Closed,
    Beside,
    InPlaceOfPicture,
}

impl Walkthrough<'_> {
    fn selection(&self) -> Option<Selection> {
        match &self.app.mode {
            Mode::Inspect(inspector) => Some(inspector.selection),
            _ => None,
        }
    }

    /// The other views use the whole window, so there the code waits to be asked for.
    fn code(&self, area: Rect) -> Code {
        let has_room = area.width >= ROOMY.width && area.height >= ROOMY.height;
        let is_usual = has_room && self.walk.page() == Page::Steps && !self.walk.settings.projector;
        if is_usual == self.walk.code_toggled {
            Code::Closed
        } else if has_room {
            Code::Beside
        } else {
            Code::InPlaceOfPicture
        }
    }
}

impl Widget for Walkthrough<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { app, walk, pen } = self;
        let (scene, page, selection, code) =
            (Scene::of(walk, pen), walk.page(), self.selection(), self.code(area));
        let [top, body] = Layout::vertical([Length(3), Fill(1)]).areas(area);
        header::inputs(&mut Pane::new(buffer, top, pen), &scene);
        header::phases(&mut Pane::new(buffer, top, pen).below(1), &scene);
        header::tabs(&mut Pane::new(buffer, top, pen).below(2), page);
        if let Mode::Breakpoints { column, row } = app.mode {
            return breakpoints::BreakpointPanel { pen, walk, column, row }.render(body, buffer);
        }
        let levels = scene.moment.timeline.levels();
        let tree_height = if page == Page::Steps {
            tree::height(levels, area.width.into(), usize::from(area.height) + 1)
        } else {
            0
        };
        let [tree, body] = Layout::vertical([Length(cells(tree_height)), Fill(1)]).areas(body);
        if page == Page::Steps {
            tree::draw(&mut Pane::new(buffer, tree, pen), &scene, selection);
        }

        let code_width = if code == Code::Beside { code::WIDTH + 1 } else { 0 };
        let [main, side] = Layout::horizontal([Fill(1), Length(code_width)]).areas(body);
        if code == Code::Beside {
            let divider = Block::new().borders(Borders::LEFT).border_style(FAINT);
            code::CodePane { scene, breakpoints: &walk.breakpoints }.render(divider.inner(side), buffer);
            divider.render(side, buffer);
        }
        let narration = Narration::of(
            &Pane::new(buffer, main, pen),
            app,
            walk,
            &scene,
            selection.filter(|_| page == Page::Network),
        );
        let [picture, words] = Layout::vertical([Fill(1), Length(cells(narration.height()))]).areas(main);
        narration.draw(&mut Pane::new(buffer, words, pen));
        match (page, selection) {
            (Page::Steps, Some(selection)) => {
                inspect::Inspection { scene, selection }.render(picture, buffer)
            }
            (_, None) if code == Code::InPlaceOfPicture => {
                code::CodePane { scene, breakpoints: &walk.breakpoints }.render(picture, buffer)
            }
            (Page::Steps, None) => {
                let pane = &mut Pane::new(buffer, picture, pen);
                pane.rule(0, &scene.explain.title(scene.step), "");
                steps::draw(&mut pane.below(1), &scene);
            }
            _ => why::draw(&scene, page, selection, picture, buffer),
        }
    }
}
