//! The text report of `check`: the verdict, the values side by side, the cause and the line to fix.

use std::io::{self, Write};

use super::Text;
use crate::check::{Cause, Diagnosis, Slip, Verdict};
use crate::explain::{CodeLine, Explainer, counted};
use crate::number::{Notation, Number, Numerals, Sign, denoise, larger_part, taxicab};
use crate::problem::{Goal, Omega};
use crate::trace::{Slot, Stage, Step, Trace};

const MOST_ROWS: usize = 12;

pub(crate) fn write<W: Write>(text: &mut Text<W>, trace: &Trace, diagnosis: &Diagnosis) -> io::Result<()> {
    let mut explain = Explainer::new(trace, Some(Notation::Decimal), text.charset);
    explain.numerals = Numerals { digits: telling_digits(trace, diagnosis), ..explain.numerals };
    let problem = &trace.problem;
    let what = format!("{} ($n = {}$, $ω = {}$)", problem.goal.name(), problem.n, explain.omega_definition());
    let count = diagnosis.differences.len();
    let verdict = match diagnosis.verdict {
        Verdict::Correct => {
            return text.paragraph("", format!("correct: this is the {what}, to the digits given."));
        }
        Verdict::Convention => format!("convention: this is the right {what} under another convention."),
        Verdict::Wrong => format!(
            "wrong: {} from the {what}.",
            counted(count, "value") + if count == 1 { " differs" } else { " differ" }
        ),
    };
    text.paragraph("", verdict)?;
    text.line("")?;
    side_by_side(text, &explain, diagnosis)?;

    let causes = diagnosis.causes();
    let mistakes = causes.iter().filter(|cause| !cause.is_convention()).count();
    if mistakes > 1 {
        text.line(&format!("\nEach of these {mistakes} mistakes gives exactly your output."))?;
    }
    for &cause in &causes {
        describe(text, &explain, diagnosis, cause)?;
    }
    text.line("")?;
    match (&diagnosis.separating_input, causes.is_empty()) {
        (_, true) => text.paragraph(
            "",
            format!("No known mistake, and no single slip, gives this output.{}", remark(trace, diagnosis)),
        ),
        (Some(operands), _) => text.paragraph(
            "",
            format!("To tell them apart, check your answer for \"{}\".", operands.join("\" \"")),
        ),
        (None, _) if mistakes > 1 => {
            text.paragraph("", "They agree on other inputs too, so look for each in your code.")
        }
        (None, _) if diagnosis.verdict == Verdict::Wrong => {
            text.paragraph("", "Add --explore to open the step where it first goes wrong.")
        }
        (None, _) => text.paragraph("", "With --strict this counts as wrong."),
    }
}

/// Enough digits that the first difference shows.
fn telling_digits(trace: &Trace, diagnosis: &Diagnosis) -> usize {
    let needed = diagnosis.differences.first().filter(|&&k| k < trace.size()).map_or(0.0, |&k| {
        let (right, got) = (trace.answer(k), diagnosis.got.get(k).cloned().unwrap_or(Number::ZERO));
        (taxicab(right.to_complex()) / taxicab((&got - &right).to_complex())).log10() + 3.0
    });
    (needed as usize).clamp(7, Numerals::FULL_DIGITS)
}

fn side_by_side<W: Write>(
    text: &mut Text<W>,
    explain: &Explainer<'_>,
    diagnosis: &Diagnosis,
) -> io::Result<()> {
    let trace = explain.trace;
    let shown = |number: &Number| explain.numerals.fit(number, 44).marked();
    let row = |&k: &usize| {
        let is_inside = k < trace.size();
        let label = if is_inside { explain.label(trace.answer_slot(k)) } else { format!("entry {k}") };
        vec![
            label,
            diagnosis.got.get(k).map_or("(missing)".into(), shown),
            if is_inside { shown(&trace.answer(k)) } else { "(none)".into() },
        ]
    };
    let reference = if diagnosis.verdict == Verdict::Wrong { "right" } else { "here" };
    let headings = ["", "yours", reference].map(String::from).to_vec();
    text.table(
        &std::iter::once(headings)
            .chain(diagnosis.differences.iter().take(MOST_ROWS).map(row))
            .collect::<Vec<_>>(),
    )?;
    match diagnosis.differences.len().saturating_sub(MOST_ROWS) {
        0 => Ok(()),
        more => text.line(&format!("  … and {more} more")),
    }
}

fn describe<W: Write>(
    text: &mut Text<W>,
    explain: &Explainer<'_>,
    diagnosis: &Diagnosis,
    cause: Cause,
) -> io::Result<()> {
    let (description, goal) = (cause.describe(), explain.problem().goal);
    let heading = match (cause.is_convention(), diagnosis.verdict) {
        (true, _) => "Convention",
        (false, Verdict::Convention) => "Or, if your forward transform has this same sign",
        (false, _) => "Cause",
    };
    text.line(&format!("\n{heading}: {}", description.id))?;
    text.paragraph("  ", description.meaning)?;
    if let Some(slip) = diagnosis.slip().filter(|_| cause == Cause::OneSlip) {
        return locate(text, explain, diagnosis, slip);
    }
    if let Some(power) = diagnosis.other_root {
        let omega = Omega { sign: Sign::Plus, ..explain.problem().omega };
        let root = omega.power(power);
        return text.paragraph("  ", format!("Yours is --root {root}."));
    }
    // A forward transform has no line that scales or inverts, so the product's is quoted.
    let listing = |line| if CodeLine::listing(goal).contains(&line) { goal } else { Goal::Product };
    description.line.into_iter().try_for_each(|line| {
        text.line(&format!("  Fix line {}:  {}", line.number(listing(line)), line.text(listing(line)).trim()))
    })
}

fn locate<W: Write>(
    text: &mut Text<W>,
    explain: &Explainer<'_>,
    diagnosis: &Diagnosis,
    slip: &Slip,
) -> io::Result<()> {
    let Slip { transform, call, index, error, uncertainty } = slip;
    let slot = Slot::Output(*transform, *call, *index);
    let problem = explain.problem();
    // Under the other sign, their right value is the one that this trace has at the mirrored point.
    let mirrored = diagnosis.slip_uses_opposite_sign();
    let right = explain.trace.value(Slot::Output(
        *transform,
        *call,
        if mirrored { (call.size() - index) % call.size() } else { *index },
    ));
    let had = problem.omega.reduce(&right + error);
    let had =
        if had.is_exact() { had } else { Number::float(denoise(had.to_complex(), uncertainty.min(0.04))) };
    let place = match Step::making(*transform, *call, *index) {
        Step::Fft(_, _, Stage::Butterfly(j)) => {
            format!("the {} output of butterfly j = {j}", if *index == j { "top (+)" } else { "bottom (−)" })
        }
        _ => "the one coefficient".into(),
    };
    let [had, right] = [had, right].map(|number| explain.numerals.fit(&number, 44).marked());
    let path = if call.depth() == 0 { "the top call".into() } else { format!("path \"{}\"", call.path()) };
    text.paragraph(
        "  ",
        format!(
            "It is in the call on {} (size {}, {path}), at {place}.",
            explain.name(*transform, *call),
            call.size()
        ),
    )?;
    text.paragraph("  ", format!("You must have had {had} for {}, which is {right}.", explain.label(slot)))
}

/// What can still be said about an answer that nothing reproduces.
fn remark(trace: &Trace, diagnosis: &Diagnosis) -> String {
    let (problem, given) = (&trace.problem, diagnosis.got.len());
    let is_rounded = |&k: &usize| {
        let error = diagnosis
            .got
            .get(k)
            .filter(|got| got.is_whole() && k < problem.n)
            .map(|got| (got - &trace.answer(k)).to_complex());
        error.is_some_and(|error| larger_part(error) <= 0.5)
    };
    let count = format!(" You gave {}, and this transform has {}", counted(given, "value"), problem.n);
    match diagnosis.differences.first() {
        _ if diagnosis.differences.iter().all(is_rounded) => {
            " It is the right answer rounded to whole numbers; give more digits.".into()
        }
        Some(&first) if first >= given && problem.goal == Goal::Transform && given == problem.n / 2 + 1 => {
            format!("{count}. Yours are right: they are the half that a real FFT such as rfft keeps.")
        }
        Some(&first) if first >= given => " What you gave is right, but it stops short.".into(),
        _ if problem.goal == Goal::Product || given == problem.n => String::new(),
        _ if problem.terms < problem.n => format!("{count}: its input is padded to a power of two."),
        _ => count + ".",
    }
}
