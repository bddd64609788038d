//! Testing a program on inputs of growing size, to find the smallest that it gets wrong.

use super::process::{Failure, Runner};
use super::program::{Input, Protocol, Subject};
use super::{Diagnosis, Verdict};
use crate::error::Error;
use crate::limits::TRACED_POINTS;
use crate::number::PrimeField;
use crate::poly::Polynomial;
use crate::problem::{Conventions, Goal, Problem, Task};
use crate::random::Random;
use crate::trace::Trace;

const LARGEST: usize = 256;
/// Small inputs fit several mistakes at once; this size tells them apart.
const TELLING_SIZE: usize = 16;

/// Large enough for every convention to show, and small enough to read.
const SHOWING_SIZE: usize = 8;

/// One run of the program.
pub(crate) struct Trial {
    /// The lines that it was given.
    pub(crate) input: Vec<String>,
    pub(crate) trace: Trace,
    pub(crate) result: Result<Diagnosis, Failure>,
}

impl Trial {
    pub(crate) fn verdict(&self) -> Verdict {
        self.result.as_ref().map_or(Verdict::Wrong, |diagnosis| diagnosis.verdict)
    }
}

pub(crate) struct Findings {
    /// The smallest failure; without one, the run that best shows the program's conventions.
    pub(crate) trial: Trial,
    pub(crate) largest: usize,
    pub(crate) notes: Vec<String>,
    /// The form of input that the program takes.
    pub(crate) protocol: Protocol,
}

impl Findings {
    /// The smallest n at which the program printed a wrong answer.
    pub(crate) fn smallest_failing(&self) -> Option<usize> {
        (self.trial.result.is_ok() && self.trial.verdict() == Verdict::Wrong).then(|| self.trial.trace.size())
    }
}

pub(crate) struct Suite<'a> {
    pub(crate) runner: Runner,
    pub(crate) goal: Goal,
    pub(crate) conventions: &'a Conventions,
    pub(crate) strict: bool,
}

impl Suite<'_> {
    pub(crate) fn run(&self) -> Result<Findings, Error> {
        let sizes = self.sizes()?;
        let mut notes = Vec::new();
        let mut shown = self.trial(sizes[0], 0, &mut notes)?;
        let mut largest = sizes[0];
        for (n, round) in sizes.iter().flat_map(|&n| [(n, 0), (n, 1)]).skip(1) {
            if shown.verdict() == Verdict::Wrong || (self.strict && shown.verdict() == Verdict::Convention) {
                break;
            }
            let trial = self.trial(n, round, &mut notes)?;
            if trial.verdict() > shown.verdict() || (trial.verdict() == shown.verdict() && n <= SHOWING_SIZE)
            {
                shown = trial;
            }
            largest = n;
        }
        if shown.verdict() == Verdict::Wrong
            && largest < TELLING_SIZE
            && sizes.contains(&TELLING_SIZE)
            && let Ok(small) = &mut shown.result
        {
            for round in [1, 0] {
                narrow(small, self.trial(TELLING_SIZE, round, &mut notes)?);
            }
        }
        notes.truncate(3);
        Ok(Findings { trial: shown, largest, notes, protocol: Protocol::default() })
    }

    pub(crate) fn subject(&self, protocol: Protocol) -> Subject<'_> {
        Subject { runner: &self.runner, goal: self.goal, conventions: self.conventions, protocol }
    }

    /// The sizes that the conventions allow; never empty.
    fn sizes(&self) -> Result<Vec<usize>, Error> {
        let wanted: Vec<usize> = self
            .conventions
            .size
            .map_or_else(|| (0..=LARGEST.ilog2()).map(|level| 1 << level).collect(), |n| vec![n]);
        self.conventions_at(wanted[0])?;
        Ok(wanted.into_iter().filter(|&n| self.conventions_at(n).is_ok()).collect())
    }

    /// A given root stands for its powers at the smaller sizes.
    pub(crate) fn conventions_at(&self, n: usize) -> Result<Conventions, Error> {
        let mut conventions = Conventions { size: None, ..self.conventions.clone() };
        if let Some(modulus) = &conventions.modulus {
            let field_of = |order| PrimeField::new(modulus, conventions.root, order);
            let field = (n.ilog2()..32)
                .find_map(|level| field_of(1 << level).ok())
                .map_or_else(|| field_of(n), Ok)?;
            conventions.root = Some(field.root.pow((field.order / n) as u64).value.into());
        }
        Ok(conventions)
    }

    fn trial(&self, n: usize, round: usize, notes: &mut Vec<String>) -> Result<Trial, Error> {
        let mut random = Random::new((2 * n + round) as u64);
        let lengths = match (self.goal, round) {
            (Goal::Product, 0) => vec![n / 2 + 1, n.div_ceil(2)],
            (Goal::Product, _) if n > 2 => vec![n / 2, n / 2],
            (Goal::Product, _) => vec![1, n],
            _ => vec![n],
        };
        let conventions = self.conventions_at(n)?;
        let prime = conventions.modulus.as_ref().and_then(|modulus| modulus.to_string().parse::<i64>().ok());
        let mut entry =
            || prime.map_or(random.non_zero(99), |prime| 1 + random.non_zero(99).abs() % (prime - 1));
        let lists: Vec<Vec<i64>> = lengths.iter().map(|&len| (0..len).map(|_| entry()).collect()).collect();
        let (subject, lists) = (self.subject(Protocol::default()), Input::real(lists));
        let input = subject.lines(&lists);
        let operands: Vec<Polynomial> = lists.polynomials().collect();
        let task = Task::new(operands[0].clone(), operands.get(1).cloned(), self.goal == Goal::Inverse);
        let trace = Trace::record(Problem::new(task, &conventions, TRACED_POINTS)?)?;
        let result = subject.answers(&[lists]).remove(0).and_then(|got| {
            notes.extend(got.notes.iter().filter(|note| !notes.contains(note)).cloned().collect::<Vec<_>>());
            Diagnosis::of(&trace, &got)
                .map_err(|error| Failure::Unreadable(format!("the program's output: {error}")))
        });
        Ok(Trial { input, trace, result })
    }
}

/// Keeps the accounts of a small failure that also hold on a larger input. A program does not
/// slip as a hand does, so a slip that fits the small case is dropped in any case.
fn narrow(small: &mut Diagnosis, larger: Trial) {
    let Ok(larger) = larger.result else { return };
    if larger.verdict == Verdict::Wrong {
        small.separating_input = larger.separating_input;
        small.explanations =
            larger.explanations.into_iter().filter(|explanation| explanation.slip.is_none()).collect();
    }
}
