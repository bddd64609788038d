//! Diagnosing someone's answer by reproducing it: each known mistake is run on their input.

mod cause;
mod compare;
mod faulty;
pub(crate) mod process;
pub(crate) mod program;
mod replay;
mod search;
mod slip;
pub(crate) mod suite;
#[cfg(test)]
mod tests;
mod whole;

pub(crate) use cause::Cause;
pub(crate) use compare::printing_slack;
pub(crate) use replay::Replay;
pub(crate) use slip::Slip;

use crate::error::Error;
use crate::number::Number;
use crate::parse::Reading;
use crate::problem::{Floats, Modular};
use crate::trace::Trace;
use faulty::Program;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Correct,
    /// Right under another sign, scale or output order.
    Convention,
    Wrong,
}

impl Verdict {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::Convention => "convention",
            Self::Wrong => "wrong",
        }
    }
}

/// One account that reproduces the answer.
#[derive(Clone, Debug)]
pub(crate) struct Explanation {
    pub(crate) mistake: Option<Cause>,
    pub(crate) conventions: Vec<Cause>,
    pub(crate) slip: Option<Slip>,
    program: Program,
}

#[derive(Debug)]
pub(crate) struct Diagnosis {
    pub(crate) verdict: Verdict,
    /// The simplest first.
    pub(crate) explanations: Vec<Explanation>,
    pub(crate) got: Vec<Number>,
    /// The entries that are not the truth.
    pub(crate) differences: Vec<usize>,
    /// Operands on which the listed mistakes would not all agree.
    pub(crate) separating_input: Option<Vec<String>>,
    /// Mod p: the power of ω that was their root, if it is neither ω nor ω⁻¹.
    pub(crate) other_root: Option<usize>,
}

impl Diagnosis {
    pub(crate) fn of(trace: &Trace, got: &Reading) -> Result<Self, Error> {
        let mut got = got.clone();
        let problem = &trace.problem;
        if let Some(modulus) = &problem.conventions.modulus {
            got.polynomial = got.polynomial.try_map(|value| modulus.reduce(value))?;
        }
        match problem.omega.field {
            Some(field) => search::diagnose(trace, Modular(field), &got),
            None => search::diagnose(trace, Floats, &got),
        }
    }

    /// Every cause in any explanation, once: mistakes first.
    pub(crate) fn causes(&self) -> Vec<Cause> {
        let mistakes = self.explanations.iter().filter_map(|explanation| explanation.mistake);
        let conventions =
            self.explanations.iter().flat_map(|explanation| explanation.conventions.iter().copied());
        let mut causes: Vec<Cause> = Vec::new();
        for cause in mistakes.chain(conventions) {
            if !causes.contains(&cause) {
                causes.push(cause);
            }
        }
        causes.sort_by_key(|cause| cause.is_convention() != (self.verdict == Verdict::Convention));
        causes
    }

    pub(crate) fn slip(&self) -> Option<&Slip> {
        self.explanations.iter().find_map(|explanation| explanation.slip.as_ref())
    }

    pub(crate) fn slip_uses_opposite_sign(&self) -> bool {
        self.explanations
            .iter()
            .any(|explanation| explanation.slip.is_some() && explanation.program.opposite_sign)
    }

    /// Whether the simplest explanation has the roots running the other way.
    pub(crate) fn uses_opposite_sign(&self) -> bool {
        self.explanations.first().is_some_and(|explanation| explanation.program.opposite_sign)
    }
}
