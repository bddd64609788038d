//! Drawing. A frame is a pure function of the state.

mod breakpoints;
mod code;
mod editor;
mod examples;
mod field;
mod footer;
mod header;
mod inspect;
mod narration;
mod quiz;
mod scene;
mod sheet;
mod steps;
mod tree;
mod walk;
mod why;

use ratatui::Frame;
use ratatui::layout::Position;

pub(super) use sheet::extent as sheet_extent;

use super::draw::Pane;
use super::state::{App, Mode};
use super::theme::PLAIN;

const LEAST_WIDTH: usize = 60;
const LEAST_HEIGHT: usize = 20;

pub(super) fn draw(frame: &mut Frame<'_>, app: &App) {
    if let Some(cursor) = draw_screen(&mut Pane::new(frame.buffer_mut(), app.theme), app) {
        frame.set_cursor_position(cursor);
    }
}

/// Returns where the cursor goes, if something is being typed.
fn draw_screen(pane: &mut Pane<'_>, app: &App) -> Option<Position> {
    let (width, height) = (pane.width(), pane.height());
    if width < LEAST_WIDTH || height < LEAST_HEIGHT {
        pane.paragraph(0, format!("Window too small: {width}×{height}. It needs {LEAST_WIDTH}×{LEAST_HEIGHT}, and is best from 80×24. Ctrl-C quits."), PLAIN);
        return None;
    }
    let prompt = footer::draw(&mut pane.below(height - 1).inset(), app);
    let body = &mut pane.rows(0, height - 1);
    match (app.sheet, &app.mode, &app.walk) {
        (Some(which), ..) => sheet::draw(body, app, which),
        (_, Mode::Examples { selected }, _) => examples::draw(body, app, *selected),
        (_, Mode::Edit, _) | (_, _, None) => return editor::draw(body, app),
        (_, Mode::Quiz(quiz, answer), Some(walk)) => return quiz::draw(body, walk, quiz, answer),
        (_, _, Some(walk)) => walk::draw(body, app, walk),
    }
    prompt
}
