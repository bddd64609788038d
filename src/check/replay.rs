//! The values that someone's program must have had on the way, for showing beside the right ones.

use super::compare::Checked;
use super::faulty::Program;
use super::{Cause, Diagnosis, Evidence, Explanation};
use crate::explain::produced_slots;
use crate::fft::Scalar;
use crate::number::{Number, denoise, taxicab};
use crate::problem::{Floats, Goal, Modular};
use crate::trace::{Slot, Stage, Step, Trace, Transform};

#[derive(Debug)]
pub(crate) struct Replay {
    pub(crate) cause: Option<Cause>,
    /// Each transform's outputs by depth, a call after the other.
    levels: Vec<(Transform, usize, Vec<Number>)>,
    got: Vec<Number>,
    wrong_answers: Vec<usize>,
}

impl Replay {
    /// `trace` has the sign that the diagnosis found.
    pub(crate) fn of(trace: &Trace, diagnosis: &Diagnosis) -> Self {
        // Values on the way are shown only where the answer is good evidence for them.
        let inside =
            diagnosis.lead().filter(|lead| lead.program.fault.is_some() || lead.evidence == Evidence::Slip);
        let levels = inside.map(|explanation| match trace.problem.omega.field {
            Some(field) => levels(trace, Modular(field), explanation),
            None => levels(trace, Floats, explanation),
        });
        Self {
            cause: diagnosis.causes().first().copied(),
            levels: levels.unwrap_or_default(),
            got: diagnosis.got.clone(),
            wrong_answers: if diagnosis.is_in_place() { diagnosis.differences.clone() } else { Vec::new() },
        }
    }

    /// Their value at `slot`, where it is known and is not the right one.
    pub(crate) fn wrong_value(&self, trace: &Trace, slot: Slot) -> Option<Number> {
        let (transform, depth, wire) = match slot {
            Slot::Output(transform, call, k) if !self.levels.is_empty() => {
                (transform, call.depth(), call.wire(k))
            }
            Slot::Output(_, _, k) | Slot::Scaled(k) | Slot::Untwisted(k) if slot == trace.answer_slot(k) => {
                return self.wrong_answers.binary_search(&k).ok().and_then(|_| self.got.get(k).cloned());
            }
            Slot::Input(Transform::Inverse, k) if trace.outcome().is_some() => {
                let factor = |transform| self.at(transform, 0, k);
                let product = trace.problem.omega.reduce(factor(Transform::A)? * factor(Transform::B)?);
                return unless_right(trace, slot, &product);
            }
            _ => return None,
        };
        unless_right(trace, slot, self.at(transform, depth, wire)?)
    }

    fn at(&self, transform: Transform, depth: usize, wire: usize) -> Option<&Number> {
        self.levels.iter().find(|level| (level.0, level.1) == (transform, depth))?.2.get(wire)
    }

    /// The first step at which their work departs from the trace.
    pub(crate) fn first_difference(&self, trace: &Trace) -> Step {
        let makes_values = |step: &Step| {
            matches!(
                step,
                Step::Fft(_, _, Stage::Base | Stage::Butterfly(_))
                    | Step::Pointwise(_)
                    | Step::Scale
                    | Step::Untwist
            )
        };
        let differs =
            |&step: &Step| produced_slots(trace, step).any(|slot| self.wrong_value(trace, slot).is_some());
        match self.cause {
            Some(Cause::WrapAround) => Step::Pad,
            Some(Cause::MissingTwist) if trace.problem.goal != Goal::Inverse => Step::Twist,
            _ => trace.steps().filter(makes_values).find(differs).unwrap_or(Step::Result),
        }
    }
}

fn unless_right(trace: &Trace, slot: Slot, theirs: &Number) -> Option<Number> {
    let Some(right) = trace.float(slot) else {
        return (trace.value(slot) != *theirs).then(|| theirs.clone());
    };
    let noise = 16.0 * (trace.noise(slot) + f64::EPSILON * taxicab(theirs.to_complex()));
    (taxicab(theirs.to_complex() - right) > noise).then(|| Number::float(denoise(theirs.to_complex(), noise)))
}

fn levels<D: Checked>(
    trace: &Trace,
    domain: D,
    explanation: &Explanation,
) -> Vec<(Transform, usize, Vec<Number>)> {
    let mut levels = Vec::new();
    Program { opposite_sign: false, ..explanation.program }.run(
        &trace.problem,
        domain,
        |transform, depth, values| {
            if let Some(slip) = explanation
                .slip
                .as_ref()
                .filter(|slip| (slip.transform, slip.call.depth()) == (transform, depth))
            {
                let value = &mut values[slip.call.wire(slip.index)];
                *value = value.plus(&domain.scalar(&slip.error));
                if D::IS_COMPLEX {
                    // The digits past those that the answer tells were never theirs.
                    let told = denoise(domain.number(value).to_complex(), slip.uncertainty.min(0.04));
                    *value = domain.scalar(&Number::float(told));
                }
            }
            levels.push((transform, depth, values.iter().map(|value| domain.number(value)).collect()));
        },
    );
    levels
}
