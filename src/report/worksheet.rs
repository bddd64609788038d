//! Homework: problems with blank tables, and their answers on pages of their own.

use std::io;

use super::document::{Block, Format};
use crate::explain::{Explainer, Formula};
use crate::fft::Half;
use crate::trace::{Slot, Transform};

/// Which part of a worksheet to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Both,
    Problems,
    Answers,
}

pub(crate) fn write(
    format: &mut dyn Format,
    seed: u64,
    problems: &[Explainer<'_>],
    part: Part,
) -> io::Result<()> {
    format.write(Block::Title(&format!("FFT worksheet (seed {seed})")))?;
    if part != Part::Answers {
        (1..).zip(problems).try_for_each(|(number, explain)| problem(format, number, explain))?;
    }
    if part == Part::Both {
        format.write(Block::PageBreak)?;
    }
    if part != Part::Problems {
        format.write(Block::Section("Answer key".into()))?;
        (1..).zip(problems).try_for_each(|(number, explain)| answer(format, number, *explain))?;
    }
    format.write(Block::End)
}

fn factors(explain: &Explainer<'_>) -> Vec<Formula> {
    [Transform::A, Transform::B]
        .map(|transform| explain.definition(transform, explain.trace.top(), 'x', 200))
        .into()
}

fn problem(format: &mut dyn Format, number: usize, explain: &Explainer<'_>) -> io::Result<()> {
    let (top, n) = (explain.trace.top(), explain.trace.size());
    let blanks = |headings: &[&str], rows: Vec<String>| Block::Blanks {
        headings: headings.iter().map(|&heading| heading.to_owned()).collect(),
        rows,
    };
    if number > 1 && (n > 4 || number % 2 == 1) {
        format.write(Block::PageBreak)?;
    }
    format.write(Block::Section(format!("Problem {number}").into()))?;
    format.write(Block::Working(factors(explain)))?;
    let task = format!(
        "Find $C = A·B$ with the FFT, using $n = {n}$ and $ω = {}$. Split each factor into its even and odd halves, find the values \
         with butterflies, and multiply them. Then take those values as the coefficients of $V$, evaluate it with $ω⁻¹$, and divide by {n}.",
        explain.omega_definition()
    );
    format.write(Block::Paragraph(task.into()))?;
    format.write(blanks(&["P", "P_even(y)", "P_odd(y)"], vec!["A".into(), "B".into()]))?;
    format.write(blanks(
        &["k", "ωᵏ", "A(ωᵏ)", "B(ωᵏ)", "C(ωᵏ)", "V(ω⁻ᵏ)"],
        (0..top.size()).map(|k| k.to_string()).collect(),
    ))?;
    format.write(Block::Paragraph("$C(x) =$".into()))
}

fn answer(format: &mut dyn Format, number: usize, explain: Explainer<'_>) -> io::Result<()> {
    let (top, n) = (explain.trace.top(), explain.trace.size());
    format.write(Block::Subsection(format!("Answer {number}").into()))?;
    format.write(Block::Working(factors(&explain)))?;
    for transform in [Transform::A, Transform::B] {
        format.write(Block::Working(
            [Half::Even, Half::Odd]
                .map(|half| explain.definition(transform, top.half(half), 'y', 200))
                .into(),
        ))?;
    }
    for k in 0..n {
        let point = Formula::new(
            explain.power(Transform::A, top, k),
            [explain.point_written(Transform::A, top, k, 60).equated()],
        );
        let slots = [
            Slot::Output(Transform::A, top, k),
            Slot::Output(Transform::B, top, k),
            Slot::Input(Transform::Inverse, k),
            Slot::Output(Transform::Inverse, top, k),
        ];
        format.write(Block::Working(
            std::iter::once(point).chain(slots.map(|slot| explain.statement(slot, 60))).collect(),
        ))?;
    }
    format.write(Block::Working(explain.answer(200).into_iter().collect()))
}
