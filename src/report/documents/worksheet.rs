//! Homework: problems with blank tables, and their answers on pages of their own.

use std::io;

use super::reworded::Reworded;
use crate::explain::{Explainer, Formula};
use crate::fft::Half;
use crate::number::glyphs::subscript;
use crate::report::blocks::{Block, Format};
use crate::trace::{Node, Slot, Transform};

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
    let format =
        &mut Reworded { format, glossary: problems.first().map(Explainer::glossary).unwrap_or_default() };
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

/// The factors' arrays that an in-place algorithm has on the way, each by its stage.
fn arrays(explain: &Explainer<'_>) -> impl Iterator<Item = (Transform, usize)> {
    let stages = explain.trace.flow(Transform::A).inner_stages();
    [Transform::A, Transform::B]
        .into_iter()
        .flat_map(move |transform| stages.clone().map(move |stage| (transform, stage)))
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
    let flow = explain.trace.flow(Transform::A);
    let method = match (flow.is_in_place(), flow.twiddles_last()) {
        (false, _) => "Split each factor into its even and odd halves, find the values with butterflies",
        (true, false) => {
            "Work in place: sort each factor by reversed bits, find the values stage by stage (a subscript counts the stages done)"
        }
        (true, true) => {
            "Decimate in frequency: take each factor through the stages (a subscript counts the stages done), sort the values by reversed bits"
        }
    };
    let task = format!(
        "Find $C = A·B$ with the FFT, using $n = {n}$ and $ω = {}$. {method}, and multiply them. \
         Then take those values as the coefficients of $V$, evaluate it with $ω⁻¹$, and divide by {n}.",
        explain.omega_definition()
    );
    format.write(Block::Paragraph(task.into()))?;
    if flow.is_in_place() {
        let heading =
            |(transform, stage)| format!("{}{}[k]", explain.array_name(transform), subscript(stage));
        let headings = std::iter::once("k".into()).chain(arrays(explain).map(heading)).collect();
        format.write(Block::Blanks { headings, rows: (0..n).map(|k| k.to_string()).collect() })?;
    } else {
        format.write(blanks(
            &["P", "P_even(y)", "P_odd(y)"],
            [Transform::A, Transform::B].map(|own| explain.name(own, top)).into(),
        ))?;
    }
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
    if explain.trace.flow(Transform::A).is_in_place() {
        for (transform, stage) in arrays(&explain) {
            let flow = explain.trace.flow(transform);
            let entry = |wire| format!("${}$", explain.value(flow.slot(Node { stage, wire }), 60).marked());
            let entries = (0..n).map(entry).collect::<Vec<_>>().join(", ");
            let array = explain.array_name(transform) + &subscript(stage);
            format.write(Block::Paragraph(format!("${array}[k]$: {entries}").into()))?;
        }
    } else {
        for transform in [Transform::A, Transform::B] {
            let halves =
                [Half::Even, Half::Odd].map(|half| explain.definition(transform, top.half(half), 'y', 200));
            format.write(Block::Working(halves.into()))?;
        }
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
