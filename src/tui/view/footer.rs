//! The last row: the keys that matter here, a message, or the go-to prompt.

use ratatui::layout::Position;

use super::field;
use crate::tui::draw::Pane;
use crate::tui::keymap::Action::{self, *};
use crate::tui::keymap::hint;
use crate::tui::pages::Page;
use crate::tui::state::{App, Field, Mode, STOPS, Walk};
use crate::tui::theme::{BAD, FAINT, LIT, PLAIN, STRONG};

type Hint = (&'static [Action], &'static str);

/// Returns where the cursor goes, if the prompt is open.
pub(super) fn draw(pane: &mut Pane<'_>, app: &App, pen: crate::tui::widgets::Pen<'_>) -> Option<Position> {
    let message = app
        .walk
        .as_ref()
        .and_then(|walk| walk.message.as_deref())
        .filter(|_| !matches!(app.mode, Mode::Edit));
    if let Mode::GoTo(input) = &app.mode {
        let x = pane.put(0, 0, "Go to step :", STRONG);
        pane.put(
            x + 14,
            0,
            message.unwrap_or("Enter goes, Esc cancels"),
            if message.is_some() { BAD } else { FAINT },
        );
        pane.columns(x, 12).render(field::TextField::new(pen, input, PLAIN).focused(true));
        return None;
    }
    if let Some(message) = message {
        pane.put(0, 0, message, LIT);
        return None;
    }
    let mut hints: Vec<(String, &str)> =
        hints(app).into_iter().map(|(actions, words)| (hint(app.scope(), actions), words)).collect();
    // The last two, help and quit, always stay; the ones before them give way.
    while hints.len() > 2
        && hints.iter().map(|(keys, words)| pane.measure(keys) + words.len() + 3).sum::<usize>()
            > pane.width() + 2
    {
        hints.remove(hints.len() - 3);
    }
    hints
        .iter()
        .fold(0, |x, (keys, words)| pane.spans(x, 0, &[(keys, STRONG), (" ", PLAIN), (words, PLAIN)]) + 2);
    None
}

fn hints(app: &App) -> Vec<Hint> {
    let quit: Hint = (&[Quit], "quit");
    match (&app.mode, &app.walk) {
        _ if app.sheet.is_some() => {
            vec![(&[Up, Down], "scroll"), (&[Accept], "next page"), (&[Close], "close"), quit]
        }
        (Mode::Examples { .. }, _) => {
            vec![(&[Up, Down], "choose"), (&[Accept], "open"), (&[Close], "back"), quit]
        }
        (Mode::Edit, _) | (_, None) => {
            let enter = match app.editor.focus {
                Field::A => "on to B",
                Field::Examples | Field::Lesson => "open",
                _ => "start",
            };
            let back = app.walk.is_some().then_some::<Hint>((&[Close], "back"));
            [(&[Accept][..], enter), (&[Down], "next field")]
                .into_iter()
                .chain(back)
                .chain([(&[Help][..], "help"), quit])
                .collect()
        }
        (Mode::Breakpoints { .. }, _) => {
            vec![
                (&[Up, Down, PageUp, PageDown], "move"),
                (&[Accept], "set or unset"),
                (&[Back], "delete all"),
                (&[Close], "close"),
                quit,
            ]
        }
        (Mode::Inspect(_), _) => vec![
            (&[Left, Right, Up, Down], "select"),
            (&[ToProducer], "made at"),
            (&[ToConsumer], "used at"),
            (&[Back], "back"),
            (&[Values], "in full"),
            (&[NextView], "tree or network"),
            (&[Close], "done"),
            (&[Help], "help"),
        ],
        (Mode::Quiz(quiz, _), _) if quiz.question().is_none() => {
            vec![(&[Accept], "to the walkthrough"), quit]
        }
        (Mode::Quiz(quiz, _), _) if quiz.progress.is_settled() => {
            vec![(&[Accept], "go on"), (&[Close], "leave the quiz"), quit]
        }
        (Mode::Quiz(..), _) => vec![
            (&[Accept], "answer"),
            (&[Next], "hint, then the answer"),
            (&[Close], "leave the quiz"),
            quit,
        ],
        (_, Some(walk)) => [walking(app, walk), vec![(&[Help], "help"), quit]].concat(),
    }
}

fn walking(app: &App, walk: &Walk) -> Vec<Hint> {
    let step: Hint = (&[Previous, Next], "step");
    if app.in_lesson {
        let enter = match STOPS[app.lesson_stop].is_showing(walk) {
            false => "back to the lesson",
            true if app.lesson_stop + 1 == STOPS.len() => "finish",
            true => "next stop",
        };
        return vec![
            (&[Accept], enter),
            (&[Back], "previous"),
            step,
            (&[Lesson], "leave"),
            (&[NextView], "view"),
        ];
    }

    let more: Hint = (&[NextPage], "next page");
    let own: Vec<Hint> = match walk.page() {
        Page::Steps => vec![
            (&[PreviousPhase, NextPhase], "phase"),
            (&[Play], if walk.is_playing() { "pause" } else { "play" }),
        ],
        Page::Network => vec![(&[Order], "order"), (&[Inspect], "inspect")],
        Page::Evaluation => vec![(&[Up, Down], "row"), more],
        Page::Inversion => vec![(&[Up, Down], "row"), (&[Left, Right], "column"), more],
        Page::Values => vec![(&[Up, Down], "points"), more],
        Page::Chart => vec![(&[Up, Down], "n"), more],
        Page::Map => vec![(&[Map], "back")],
        Page::Symmetry | Page::Pairs | Page::Work => vec![more],
    };
    if walk.settings.projector {
        let presenting: [Hint; 4] =
            [step, (&[Predict], "predict"), (&[Projector], "full layout"), (&[NextView], "view")];
        return [&presenting[..], &own].concat();
    }
    let shared: [Hint; 6] = [
        (&[NextView], "view"),
        (&[Code], "code"),
        (&[Edit], "edit"),
        (&[Values], "values"),
        (&[Notation], "numbers"),
        (&[Quiz], "quiz"),
    ];
    [&[step][..], &own, &shared].concat()
}
