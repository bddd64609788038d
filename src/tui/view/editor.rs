//! The editor: two fields, what was understood of each, and the conventions.

use ratatui::layout::Position;
use tui_input::Input;

use super::field;
use crate::examples;
use crate::explain::counted;
use crate::input::{InputError, file_name};
use crate::number::{Numerals, Sign};
use crate::parse::Reading;
use crate::poly::{Term, fit_terms};
use crate::tui::draw::Pane;
use crate::tui::state::{App, Field, Refusal};
use crate::tui::theme::{BAD, FAINT, GOOD, LIT, PLAIN, STRONG};

pub(super) fn draw(pane: &mut Pane<'_>, app: &App) -> Option<Position> {
    let width = pane.width().min(110);
    let mut pane = pane.columns((pane.width() - width) / 2, width);
    let mut pane = pane.middle(23);
    let gap = usize::from(pane.height() >= 23);
    pane.spans(1, 0, &[("fft-explorer", STRONG), ("   Watch the FFT multiply two polynomials.", PLAIN)]);
    let a = operand(&mut pane.part(1, 1 + gap, width - 2, 4), app, Field::A);
    let b = operand(&mut pane.part(1, 5 + gap, width - 2, 4), app, Field::B);
    plan(&mut pane.part(1, 9 + gap, width - 2, 2), app);

    let y = 11 + 2 * gap;
    pane.rule(y, "Conventions", "Tab gets here");
    let option = conventions(&mut pane.part(1, y + 1, width - 2, 3), app);
    let y = y + 4 + gap;
    pane.rule(y, "New here?", "");
    let mut x = 1;
    let lesson =
        if app.lesson_stop > 0 { " F3 Resume the lesson " } else { " F3 A guided lesson, from nothing " };
    for (own, text) in [(Field::Examples, " F2 Examples "), (Field::Lesson, lesson)] {
        x = pane.put(x, y + 1, text, if app.editor.focus == own { LIT } else { STRONG }) + 2;
    }
    pane.inset().paragraph(y + 2 + gap, advice(app.editor.focus), PLAIN);
    a.or(b).or(option)
}

fn advice(focus: Field) -> &'static str {
    match focus {
        Field::A | Field::B => {
            "Type a sum such as 3x^2 - x + 1 or (x+1)^3, a list such as 1 -1 3, or @FILE; or paste. Leave one field empty to walk through a single transform."
        }
        Field::Sign => "Space switches. The textbooks and SymPy use plus; numpy and MATLAB use minus.",
        Field::Order => "Space switches. MATLAB and numpy.poly1d list the highest power first.",
        Field::Direction => "Space switches. With one field filled: coefficients to values, or back.",
        Field::Size => "A power of two. Leave it empty for the least that fits; too small wraps around.",
        Field::Modulus => "A prime such as 17 or 998244353, for the same FFT in whole numbers.",
        Field::Root => "A number of order n mod p. Leave it empty to have one found.",
        Field::Examples => "Enter lists ready inputs, each with what it shows.",
        Field::Lesson => "Enter starts a short tour for someone who has never seen an FFT.",
    }
}

fn operand(pane: &mut Pane<'_>, app: &App, own: Field) -> Option<Position> {
    let (editor, example) = (&app.editor, examples::DEFAULT.request());
    let (name, input, placeholder) = if own == Field::A {
        ("A", &editor.a, example.a)
    } else {
        ("B", &editor.b, example.b.unwrap_or_default())
    };
    let has_focus = editor.focus == own;
    let readings = app.drafting.preview.iter().flat_map(|preview| &preview.readings);
    let reading = readings.filter(|(field, _)| *field == own).map(|(_, reading)| reading).next_back();
    let offset = match reading {
        Some(Err(InputError::Malformed { error, .. }))
            if app.drafting.is_current() && file_name(input.value()).is_none() =>
        {
            Some(error.offset)
        }
        _ => None,
    };
    pane.put(0, 0, &format!(" {name} "), if has_focus { LIT } else { STRONG });
    let mut pane = pane.columns(5, usize::MAX);
    let drawn = field::draw(&mut pane, input, STRONG, offset, !has_focus);
    if input.value().is_empty() {
        pane.put(
            0,
            0,
            if editor.is_blank() { &placeholder } else { "(empty: one transform, not a product)" },
            FAINT,
        );
    }
    pane.repeat(0, 1, "─", usize::MAX, if has_focus { PLAIN } else { FAINT });
    match reading {
        Some(Ok(reading)) => understood(&mut pane.below(2), app, reading),
        Some(Err(InputError::Malformed { error, origin })) => {
            let place = if error.line() > 1 || drawn.mark.is_none() {
                format!("{origin}, line {}, column {}: ", error.line(), error.column())
            } else {
                String::new()
            };
            drawn.mark.into_iter().for_each(|x| _ = pane.put(x, 1, "^", BAD));
            let y = pane.paragraph(2, format!("✗ {place}{}", error.cause.replace('$', "")), BAD);
            error.fix.iter().for_each(|fix| _ = pane.put(2, y, fix, PLAIN));
        }
        Some(Err(unreadable)) => _ = pane.put(0, 2, &format!("✗ {unreadable}"), BAD),
        None => {}
    }
    drawn.cursor.filter(|_| has_focus)
}

fn understood(pane: &mut Pane<'_>, app: &App, reading: &Reading) {
    let (list, charset) = (&reading.polynomial, pane.theme.charset);
    let numerals = Numerals {
        digits: 6,
        charset,
        decimal_fractions: list.spelling.uses_decimals,
        sign: app.editor.sign,
        ..Numerals::FULL
    };
    let coefficients = list.coefficients();
    let holds_values = app.editor.inverse
        && app.drafting.preview.as_ref().is_some_and(|preview| preview.readings.len() == 1);
    let size = match list.degree() {
        _ if holds_values => counted(coefficients.len(), "value"),
        Some(degree) => format!("degree {degree}"),
        None => "zero".into(),
    };
    let room = pane.right(pane.width(), 0, &size, PLAIN).saturating_sub(4);
    let text = if holds_values {
        format!(
            "⟨{}⟩",
            coefficients
                .iter()
                .take(room)
                .map(|value| numerals.fit(value, room).marked())
                .collect::<Vec<_>>()
                .join("  ")
        )
    } else {
        let present = coefficients.iter().enumerate().filter(|(_, number)| !number.is_zero());
        fit_terms(
            present.map(|(power, number)| Term::new(&numerals.fit(number, room / 2), 'x', power)),
            false,
            room,
            charset,
        )
    };
    pane.columns(0, room + 2).spans(0, 0, &[("✓ ", GOOD), (&text, PLAIN)]);
    let renamed = list
        .spelling
        .variable
        .filter(|&letter| letter != 'x')
        .map(|letter| format!("{letter} is shown as x"));
    pane.put(2, 1, &reading.notes.iter().cloned().chain(renamed).collect::<Vec<_>>().join("; "), PLAIN);
}

fn plan(pane: &mut Pane<'_>, app: &App) {
    let drafting = &app.drafting;
    let plan = drafting
        .refusal
        .clone()
        .map(Err)
        .or_else(|| drafting.preview.as_ref().map(|preview| preview.plan.clone()));
    let (text, style) = match (drafting.waited, plan) {
        (Some(waited), _) if drafting.is_opening() => {
            (format!("Running the FFT… {:.1} s. Esc cancels.", waited.as_secs_f64()), STRONG)
        }
        (Some(waited), _) => {
            (format!("Reading… {:.1} s. You can keep typing.", waited.as_secs_f64()), STRONG)
        }
        (_, Some(Ok(plan))) if app.editor.is_blank() => {
            (format!("{plan} Press Enter twice to try this example."), STRONG)
        }
        (_, Some(Ok(plan))) => (plan, STRONG),
        (_, Some(Err(Refusal { field: Some(Field::A | Field::B), message })))
            if drafting.refusal.is_none() =>
        {
            (message, FAINT)
        }
        (_, Some(Err(refusal))) => (format!("✗ {}", refusal.message), BAD),
        (_, None) => return,
    };
    pane.paragraph(0, text, style);
}

fn conventions(pane: &mut Pane<'_>, app: &App) -> Option<Position> {
    let editor = &app.editor;
    let label = |pane: &mut Pane<'_>, x, y, own: Field, name: &str| {
        pane.put(x, y, &format!(" {name:<5} "), if editor.focus == own { LIT } else { STRONG }) + 1
    };
    let switches = [
        (
            Field::Sign,
            "sign",
            if editor.sign == Sign::Plus { "plus: ω = e^(+2πi/n)" } else { "minus: ω = e^(−2πi/n)" },
        ),
        (
            Field::Order,
            "lists",
            if editor.highest_first { "highest power first" } else { "constant term first" },
        ),
        (Field::Direction, "alone", if editor.inverse { "inverse transform" } else { "forward transform" }),
    ];
    for (y, (own, name, value)) in switches.into_iter().enumerate() {
        let x = label(pane, 0, y, own, name);
        pane.put(x, y, value, PLAIN);
    }
    let inputs: [(Field, &str, &Input, &str); 3] = [
        (Field::Size, "size", &editor.size, "automatic"),
        (Field::Modulus, "mod", &editor.modulus, "none"),
        (Field::Root, "root", &editor.root, "automatic"),
    ];
    let mut cursor = None;
    for (y, (own, name, input, placeholder)) in inputs.into_iter().enumerate() {
        let x = label(pane, 34.max(pane.width() / 2), y, own, name);
        let drawn = field::draw(&mut pane.part(x, y, usize::MAX, 1), input, PLAIN, None, false);
        if input.value().is_empty() {
            pane.put(x, y, placeholder, FAINT);
        }
        cursor = cursor.or(drawn.cursor.filter(|_| editor.focus == own));
    }
    cursor
}
