//! The layout of the walkthrough: what goes where at each size.

use super::narration::Narration;
use super::scene::Scene;
use super::{breakpoints, code, header, inspect, steps, tree, why};
use crate::tui::draw::Pane;
use crate::tui::state::{App, Mode, Page, Walk};

/// From this size the pseudocode and the call stack stay in view.
const ROOMY: (usize, usize) = (116, 31);

pub(super) fn draw(pane: &mut Pane<'_>, app: &App, walk: &Walk) {
    let scene = Scene::of(walk, app.theme.charset);
    let page = walk.page();
    if walk.projector && matches!(app.mode, Mode::Walk | Mode::GoTo(_)) {
        return projector(pane, app, walk, &scene);
    }
    header::inputs(pane, &scene);
    header::phases(&mut pane.below(1), &scene);
    header::tabs(&mut pane.below(2), page);
    let (width, height) = (pane.width(), pane.height());
    let mut body = pane.below(3);
    if let Mode::Breakpoints { column, row } = app.mode {
        return breakpoints::draw(&mut body, walk, column, row);
    }
    let selection = match &app.mode {
        Mode::Inspect(inspector) => Some(inspector.selection),
        _ => None,
    };
    let tree_height =
        if page == Page::Steps { tree::height(scene.timeline.levels(), width, height + 1) } else { 0 };
    if page == Page::Steps {
        tree::draw(&mut body.rows(0, tree_height), &scene, selection);
    }
    let mut body = body.below(tree_height);

    let has_room = width >= ROOMY.0 && height >= ROOMY.1;
    // A wide network needs every column, so there the code waits to be asked for.
    let by_default = has_room && (page != Page::Network || scene.trace.size() <= 8 || width >= 160);
    let shows_code = by_default != walk.code_toggled;
    let left = if shows_code && has_room { width - code::WIDTH - 1 } else { width };
    if left < width {
        body.divider(left);
        code::beside(&mut body.columns(left + 1, code::WIDTH), &scene, walk);
    }
    let mut main = body.columns(0, left);
    let narration = Narration::of(&main, app, walk, &scene, selection.filter(|_| page == Page::Network));
    let picture_height = main.height().saturating_sub(narration.height());
    narration.draw(&mut main.below(picture_height));
    let mut picture = main.rows(0, picture_height);
    match (page, selection) {
        (Page::Steps, Some(selection)) => inspect::draw(&mut picture, &scene, selection),
        (_, None) if shows_code && !has_room => code::instead(&mut picture, &scene, walk),
        (Page::Steps, None) => {
            picture.rule(0, &scene.explain.title(scene.step), "");
            steps::draw(&mut picture.below(1), &scene);
        }
        _ => why::draw(&mut picture, &scene, page, selection),
    }
}

/// Only the picture and its narration, in bold.
fn projector(pane: &mut Pane<'_>, app: &App, walk: &Walk, scene: &Scene<'_>) {
    pane.theme.heavy = true;
    let title = if walk.page() == Page::Steps {
        scene.explain.title(scene.step)
    } else {
        why::title(walk.page()).to_owned()
    };
    pane.rule(0, &title, &header::counter(scene));
    let narration = Narration::of(pane, app, walk, scene, None);
    let bottom = pane.height().saturating_sub(narration.height());
    narration.draw(&mut pane.below(bottom));
    let mut picture = pane.rows(1, bottom.saturating_sub(1));
    match walk.page() {
        Page::Steps => {
            // The finished picture sets the margin, so that nothing moves when a result is revealed.
            steps::draw(&mut picture, &Scene { hidden: false, ..*scene });
            let margin = picture.centring_margin();
            picture.clear();
            steps::draw(&mut picture, scene);
            picture.shift_right(margin);
        }
        page => why::draw(&mut picture, scene, page, None),
    }
}
