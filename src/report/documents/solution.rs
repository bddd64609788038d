//! A worked solution: the trace regrouped level by level, as it would go on the board.

use std::io;

use super::figures::{self, Fill};
use super::reworded::Reworded;
use crate::explain::{Explainer, Formula, counted, goal_title, produced_slots};
use crate::fft::{Call, Half};
use crate::input::{Request, file_name};
use crate::problem::Goal;
use crate::report::blocks::{Block, Format};
use crate::trace::{Flow, Node, Slot, Stage, Step, Transform, nearest_whole};

/// Room for one value, and for one polynomial along the way. The answer is never cut.
const VALUE: usize = 120;
const POLYNOMIAL: usize = 400;
/// A longer array is not repeated after its stage.
const LONGEST_ARRAY: usize = 32;
const WHOLE: usize = usize::MAX / 4;

pub(crate) fn write(format: &mut dyn Format, explain: Explainer<'_>, request: &Request) -> io::Result<()> {
    let format = &mut Reworded { format, glossary: explain.glossary() };
    format.write(Block::Title(goal_title(explain.problem().goal)))?;
    for (label, operand) in [("A is read from", Some(&request.a)), ("B is read from", request.b.as_ref())] {
        if let Some(path) = operand.and_then(|operand| file_name(operand)) {
            format.write(Block::Typed { label, text: path })?;
        }
    }
    Solution { format, explain }.all()?;
    format.write(Block::End)
}

struct Solution<'a> {
    format: &'a mut dyn Format,
    explain: Explainer<'a>,
}

impl Solution<'_> {
    fn say(&mut self, step: Step) -> io::Result<()> {
        self.format.write(Block::Paragraph(self.explain.narration(step)))
    }

    fn work(&mut self, formulas: impl IntoIterator<Item = Formula>) -> io::Result<()> {
        self.format.write(Block::Working(formulas.into_iter().collect()))
    }

    /// `label = value` for each slot, two to a line.
    fn statements(&mut self, len: usize, slot: impl Fn(usize) -> Slot) -> io::Result<()> {
        let explain = self.explain;
        (0..len).step_by(2).try_for_each(|first| {
            self.work((first..len.min(first + 2)).map(|k| explain.statement(slot(k), WHOLE)))
        })
    }

    fn all(&mut self) -> io::Result<()> {
        let (explain, n) = (self.explain, self.explain.trace.size());
        let goal = explain.problem().goal;
        self.set_up()?;
        self.twisting(Step::Twist)?;
        for &transform in goal.transforms() {
            if (transform, goal) == (Transform::Inverse, Goal::Product) {
                self.format.write(Block::Section("Multiply the values".into()))?;
                self.say(Step::Pointwise(0))?;
                (0..n).try_for_each(|j| self.work([explain.pointwise(j, VALUE)]))?;
            }
            self.transform(transform)?;
        }
        if goal != Goal::Transform {
            self.format.write(Block::Subsection("Divide by $n$".into()))?;
            self.say(Step::Scale)?;
            self.statements(n, Slot::Scaled)?;
        }
        self.twisting(Step::Untwist)?;
        self.result()
    }

    /// The twist or the untwist, if the problem has it.
    fn twisting(&mut self, step: Step) -> io::Result<()> {
        let (explain, trace) = (self.explain, self.explain.trace);
        if !trace.timeline(Default::default()).twists().any(|own| own == step) {
            return Ok(());
        }
        self.format.write(Block::Section(if step == Step::Twist { "Twist" } else { "Untwist" }.into()))?;
        self.say(step)?;
        for (transform, k) in trace.twisted_by(step).flat_map(|own| (0..trace.size()).map(move |k| (own, k)))
        {
            self.work([explain.twist_working(step, Slot::around_twist(transform, k), k, VALUE)])?;
        }
        Ok(())
    }

    fn set_up(&mut self) -> io::Result<()> {
        let (explain, top) = (self.explain, self.explain.trace.top());
        self.format.write(Block::Section("Choose $n$ and pad".into()))?;
        if explain.problem().goal == Goal::Inverse {
            self.statements(top.size(), |k| Slot::Input(Transform::Inverse, k))?;
        } else {
            for ((_, list), transform) in explain.problem().named_operands().zip([Transform::A, Transform::B])
            {
                let sum = explain.sum_of(list.coefficients(), POLYNOMIAL);
                self.work([Formula::new(explain.input_title(transform, top, 'x'), [format!("= {sum}")])])?;
            }
        }
        self.say(Step::Pad)?;
        let points = format!("The points are the powers of $ω = {}$.", explain.omega_definition());
        let points =
            if explain.problem().is_negacyclic() { explain.points_introduction() } else { points.into() };
        self.format.write(Block::Paragraph(points))?;
        figures::circle(&explain, Transform::A, Fill::All)
            .map_or(Ok(()), |figure| self.format.write(figure.into()))
    }

    /// The first transform gets the reasons; those after it, only the working.
    fn transform(&mut self, transform: Transform) -> io::Result<()> {
        let (explain, flow) = (self.explain, self.explain.trace.flow(transform));
        let is_first = explain.problem().goal.transforms()[0] == transform;
        let title = match transform {
            Transform::Inverse => "The inverse transform".into(),
            _ => format!("The FFT of ${}$", explain.name(transform, explain.trace.top())),
        };
        self.format.write(Block::Section(title.into()))?;
        if flow.is_in_place() {
            self.in_place(flow, is_first)?;
        } else {
            self.recursion(transform, is_first)?;
        }
        figures::network(&explain, transform, Fill::All)
            .map_or(Ok(()), |figure| self.format.write(figure.into()))
    }

    fn in_place(&mut self, flow: Flow, gives_reasons: bool) -> io::Result<()> {
        if !flow.twiddles_last() {
            self.sorting(flow, gives_reasons)?;
        }
        (1..=flow.stages()).try_for_each(|stage| self.stage(flow, stage, gives_reasons))?;
        if flow.twiddles_last() {
            self.sorting(flow, gives_reasons)?;
        }
        Ok(())
    }

    fn sorting(&mut self, flow: Flow, gives_reasons: bool) -> io::Result<()> {
        let (explain, transform) = (self.explain, flow.transform);
        self.format.write(Block::Subsection(explain.title(flow.reorder()).into()))?;
        if gives_reasons {
            self.say(flow.reorder())?;
        }
        let moved = |(place, to)| {
            let from = match flow.twiddles_last() {
                true => flow.slot(Node { stage: flow.stages(), wire: flow.output(place) }),
                false => Slot::Input(transform, flow.input(place)),
            };
            let links = [format!("= {}", explain.label(from)), explain.value(to, VALUE).equated()];
            Formula::new(explain.label(to), links)
        };
        let moves: Vec<_> = produced_slots(explain.trace, flow.reorder()).enumerate().collect();
        moves.chunks(2).try_for_each(|pair| self.work(pair.iter().copied().map(moved)))
    }

    fn stage(&mut self, flow: Flow, stage: usize, gives_reasons: bool) -> io::Result<()> {
        let explain = self.explain;
        let nodes = || (0..flow.wires()).map(move |wire| Node { stage, wire });
        let first = flow.butterfly(Node { stage, wire: 0 });
        self.format.write(Block::Subsection(explain.level_title(first).into()))?;
        if gives_reasons && stage <= 2 {
            self.format.write(Block::Paragraph(explain.level_narration(first)))?;
        }
        for upper in nodes().filter(|&node| !flow.is_lower(node)) {
            let call = flow.call(upper);
            let sum = |wire| explain.sum(flow.transform, call, wire % call.size(), VALUE).formula();
            self.work([upper.wire, flow.partner(upper)].map(sum))?;
        }
        if flow.wires() > LONGEST_ARRAY {
            return Ok(());
        }
        let entries: Vec<String> =
            nodes().map(|node| format!("${}$", explain.value(flow.slot(node), VALUE).marked())).collect();
        self.format.write(Block::Paragraph(format!("After stage {stage}: {}.", entries.join(", ")).into()))
    }

    fn recursion(&mut self, transform: Transform, is_first: bool) -> io::Result<()> {
        let (explain, n, levels) = (self.explain, self.explain.trace.size(), self.explain.problem().levels());
        let calls = move |depth: usize| (0..1 << depth).map(move |index| Call::at(n, depth, index));
        let step = |depth, stage| Step::Fft(transform, Call::at(n, depth, 0), stage);
        for depth in 0..levels {
            self.format.write(Block::Subsection(
                format!("Down, size {}: {}", n >> depth, counted(1 << depth, "split")).into(),
            ))?;
            if (is_first && depth < 2) || (transform == Transform::Inverse && depth == 0) {
                self.say(step(depth, Stage::Split))?;
            }
            for call in calls(depth) {
                self.work(
                    [Half::Even, Half::Odd]
                        .map(|half| explain.definition(transform, call.half(half), 'y', POLYNOMIAL)),
                )?;
                if is_first && depth == 0 {
                    self.work([explain.split_identity(transform, call, POLYNOMIAL)])?;
                }
            }
            if transform != Transform::B {
                if depth == 0 {
                    self.say(step(depth, Stage::SquareRoots))?;
                }
                (0..n >> (depth + 1)).try_for_each(|j| {
                    self.work([explain.squared_pair(transform, Call::at(n, depth, 0), j)])
                })?;
            }
        }
        if is_first {
            self.format.write(Block::Subsection("Size 1: the base cases".into()))?;
            self.say(step(levels, Stage::Base))?;
        }
        for depth in (0..levels).rev() {
            self.format.write(Block::Subsection(
                format!("Up, size {}: {}", n >> depth, counted(n / 2, "butterfly")).into(),
            ))?;
            if is_first && depth + 2 >= levels {
                self.say(step(depth, Stage::Butterfly((n >> (depth + 1)) - 1)))?;
            }
            for (call, j) in calls(depth).flat_map(|call| (0..call.size() / 2).map(move |j| (call, j))) {
                self.work(
                    [j, j + call.size() / 2].map(|k| explain.sum(transform, call, k, VALUE).formula()),
                )?;
            }
        }
        Ok(())
    }

    fn result(&mut self) -> io::Result<()> {
        let (explain, trace) = (self.explain, self.explain.trace);
        self.format.write(Block::Section("Result".into()))?;
        match explain.answer(WHOLE) {
            Some(answer) => self.work([answer])?,
            None if explain.problem().is_negacyclic() => (0..trace.size()).try_for_each(|k| {
                let Formula { left, links } = explain.statement(trace.answer_slot(k), WHOLE);
                self.work([Formula::new(
                    explain.answer_label(k),
                    [format!("= {left}")].into_iter().chain(links),
                )])
            })?,
            None => self.statements(trace.size(), |k| trace.answer_slot(k))?,
        }
        self.say(Step::Result)?;
        for k in (0..trace.size()).filter(|_| explain.problem().is_negacyclic()) {
            if let Some(terms) = explain.wrapped_onto(k, POLYNOMIAL) {
                self.format.write(Block::Paragraph(
                    format!("Onto ${}$: ${terms}$.", Explainer::monomial(k)).into(),
                ))?;
            }
        }
        for &power in trace.outcome().iter().flat_map(|outcome| &outcome.wrong).take(8) {
            let watched = trace
                .float(trace.answer_slot(power))
                .map(|float| explain.coefficient(&nearest_whole(float), WHOLE).text)
                .unwrap_or_default();
            self.format.write(Block::Paragraph(
                format!("✗ For ${}$ the floats gave ${watched}$.", explain.answer_place(power)).into(),
            ))?;
        }
        Ok(())
    }
}
