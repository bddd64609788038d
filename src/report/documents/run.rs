//! The report of `check --run`: the verdict on a program, and apart from it the program's limits.

use std::io::{self, Write};

use super::{diagnosis, measurement};
use crate::check::process::Failure;
use crate::check::program::{Kind, Trial};
use crate::check::suite::{Findings, Limit};
use crate::check::{Cause, Verdict};
use crate::limits::grouped;
use crate::number::Sign;
use crate::problem::Goal;
use crate::report::{Text, json};

pub(crate) fn write<W: Write>(text: &mut Text<W>, findings: &Findings) -> io::Result<()> {
    let Findings { trial, largest, limits, .. } = findings;
    let is_fixed =
        !trial.trace.problem.halves() || limits.iter().any(|limit| matches!(limit, Limit::FixedSize(_)));
    let sizes = format!("{} n = {largest}", if is_fixed { "with" } else { "up to" });
    if trial.verdict() == Verdict::Correct {
        let starts_at_two = matches!(limits.first(), Some(Limit::SingleValue(_)));
        let from = if starts_at_two { "from n = 2 " } else { "" };
        let ordinary = if limits.is_empty() { "" } else { "ordinary " };
        text.line(&format!("correct: the program passed every {ordinary}input {from}{sizes}."))?;
        sign(trial).into_iter().try_for_each(|sentence| text.paragraph("", sentence))?;
    } else {
        let n = trial.trace.size();
        text.line(&match (&trial.result, trial.verdict()) {
            (Err(Failure::Unread { .. }), _) => format!("The program was given this input, with n = {n}:"),
            (_, Verdict::Wrong) => format!("The smallest failing input has n = {n}:"),
            _ => format!("The program was tested {sizes}. On this input, with n = {n}:"),
        })?;
        trial.input.iter().try_for_each(|line| text.line(&format!("  {line}")))?;
        text.line("")?;
        outcome(text, findings)?;
        if matches!(trial.case.kind, Kind::Large(_)) {
            text.line("")?;
            let hint = "so look for an integer type too narrow for these products";
            text.paragraph("", format!("Small coefficients pass {sizes}, {hint}."))?;
        }
    }
    for limit in limits {
        text.line("")?;
        text.paragraph("", format!("Limit: {}", describe(limit)))?;
    }
    Ok(())
}

fn outcome<W: Write>(text: &mut Text<W>, findings: &Findings) -> io::Result<()> {
    let trial = &findings.trial;
    let failure = match (&trial.result, &findings.measurement) {
        (Ok(found), None) => return diagnosis::write(text, &trial.trace, found),
        (Ok(found), Some(measured)) => {
            let leads = found.explanations.is_empty();
            if leads {
                diagnosis::write_comparison(text, &trial.trace, found)?;
            } else {
                diagnosis::write(text, &trial.trace, found)?;
            }
            return measurement::write(text, measured, leads);
        }
        (Err(failure), _) => failure,
    };
    text.line(&format!("{}: {failure}", failure.verdict()))?;
    if !failure.seen().is_empty() {
        text.line("\nIt printed:")?;
        failure.seen().iter().try_for_each(|line| text.line(&format!("  {line}")))?;
    }
    if matches!(failure, Failure::Unread { .. }) {
        text.line("")?;
        text.paragraph(
            "",
            "This says nothing about its arithmetic. Print the answer last, as a list or one value to a \
             line. If the program expects other input, see --input."
                .to_owned(),
        )?;
    }
    Ok(())
}

/// Which sign a correct transform has, and who shares it.
fn sign(trial: &Trial) -> Option<String> {
    let problem = &trial.trace.problem;
    if problem.goal == Goal::Product || problem.is_modular() {
        return None;
    }
    let (plus, minus) = ("CLRS and most contest code", "numpy, MATLAB and FFTW");
    let (root, same, other) = match problem.conventions.sign {
        Sign::Plus => ("e^(+2πi/n)", plus, minus),
        Sign::Minus => ("e^(−2πi/n)", minus, plus),
    };
    let has = if problem.goal == Goal::Inverse { "It undoes the transform with" } else { "It has" };
    Some(format!("{has} ω = {root}, the sign of {same}. That of {other} is the opposite."))
}

fn describe(limit: &Limit) -> String {
    let place = |trial: &Trial| match trial.case.kind {
        Kind::Large(bound) => format!("n = {} with coefficients up to {}", trial.case.n, grouped(bound)),
        _ => format!("n = {}", trial.case.n),
    };
    let what_happens = |trial: &Trial| match &trial.result {
        Ok(_) => "its answer is wrong",
        Err(Failure::Hung(_)) => "it does not finish",
        Err(Failure::Crashed { .. }) => "it crashes",
        Err(_) => "it prints no answer that can be read",
    };
    match limit {
        Limit::SingleValue(trial) => format!("it cannot do n = 1, where {}.", what_happens(trial)),
        Limit::FixedSize(n) => format!("it takes only n = {n}, so no other size was judged."),
        Limit::Precision(trial) => {
            let error = trial.largest_error().unwrap_or_default();
            let error = if error >= 1.0 { format!("{error:.0}") } else { format!("{error:.0e}") };
            format!(
                "precision gives out at {}, where a value is off by about {error}. That is \
                 rounding, not a mistake in the method.",
                place(trial)
            )
        }
        Limit::Range(trial) => format!("at {}, {}.", place(trial), what_happens(trial)),
    }
}

pub(crate) fn json(findings: &Findings) -> json::Check<'_> {
    let trial = &findings.trial;
    let mut report = json::Check::of(trial.result.as_ref().ok());
    report.causes = findings.causes().into_iter().map(Cause::id).collect();
    report.input = (trial.verdict() != Verdict::Correct).then_some(&trial.input);
    if let Err(failure) = &trial.result {
        report.verdict = failure.verdict();
        report.failure = Some(failure.to_string());
        report.seen = failure.seen();
    }
    report.limits = findings.limits.iter().map(limit_json).collect();
    report
}

fn limit_json(limit: &Limit) -> json::Limit {
    let (kind, n) = match limit {
        Limit::SingleValue(_) => ("single-value", 1),
        Limit::FixedSize(n) => ("fixed-size", *n),
        Limit::Precision(trial) => ("precision", trial.case.n),
        Limit::Range(trial) => ("range", trial.case.n),
    };
    json::Limit { kind, n, text: describe(limit) }
}
