//! Trying every convention and mistake against an answer.

use super::compare::{Answer, Checked};
use super::faulty::{Fault, Place, Program, scale};
use super::{Cause, Diagnosis, Explanation, Verdict, slip, whole};
use crate::error::Error;
use crate::fft::{Scalar, reverse_bits};
use crate::limits::TRACED_POINTS;
use crate::number::Number;
use crate::parse::Reading;
use crate::poly::Polynomial;
use crate::problem::{Conventions, Floats, Goal, Problem, Task};
use crate::trace::Trace;

/// What a correct program may do to its output: scale it, and leave it bit-reversed.
#[derive(Clone)]
struct Finish<S> {
    factor: Option<S>,
    bit_reversed: bool,
}

impl<S: Scalar> Finish<S> {
    /// The plainest first. A product has one right answer, so it has no other finish.
    fn all<D: Checked<Scalar = S>>(problem: &Problem, domain: D) -> Vec<Self> {
        let root = domain.square_root(problem.n);
        let factors = match problem.goal {
            Goal::Product => return vec![Self { factor: None, bit_reversed: false }],
            Goal::Transform => vec![Some(domain.one_over(problem.n)), root.as_ref().map(D::reciprocal)],
            Goal::Inverse => vec![root],
        };
        let factors = std::iter::once(None).chain(factors.into_iter().filter(Option::is_some));
        factors
            .flat_map(|factor| {
                [false, true].map(|bit_reversed| Self { factor: factor.clone(), bit_reversed })
            })
            .collect()
    }

    fn reorder<T: Clone>(&self, values: &[T]) -> Vec<T> {
        let bits = values.len().trailing_zeros() as usize;
        (0..values.len())
            .map(|k| values[if self.bit_reversed { reverse_bits(k, bits) } else { k }].clone())
            .collect()
    }

    fn apply(&self, values: &[S]) -> Vec<S> {
        let mut values = self.reorder(values);
        self.factor.iter().for_each(|factor| scale(&mut values, factor));
        values
    }

    fn explanation(&self, program: Program, mistake: Option<Cause>) -> Explanation {
        let used = [
            (program.opposite_sign, Cause::OppositeSign),
            (self.factor.is_some(), Cause::Scaled),
            (self.bit_reversed, Cause::BitReversedOutput),
        ];
        Explanation {
            mistake,
            conventions: used.into_iter().filter_map(|(is_used, cause)| is_used.then_some(cause)).collect(),
            slip: None,
            program,
        }
    }
}

struct Search<'a, D: Checked> {
    problem: &'a Problem,
    domain: D,
    answer: Answer<D>,
    finishes: Vec<Finish<D::Scalar>>,
}

pub(super) fn diagnose<D: Checked>(trace: &Trace, domain: D, got: &Reading) -> Result<Diagnosis, Error> {
    let problem = &trace.problem;
    let search = Search {
        problem,
        domain,
        answer: Answer::new(problem, domain, got),
        finishes: Finish::all(problem, domain),
    };
    let given = got.polynomial.coefficients();
    let truth: Vec<Number> = (0..problem.n).map(|k| trace.answer(k)).collect();
    let scalars = match trace.outcome() {
        Some(_) => domain.padded(&truth, problem.n),
        None => search.output(Program::default()),
    };
    let noise = search.answer.noise(&scalars);
    let is_whole_product = trace.outcome().is_some_and(|outcome| outcome.is_whole);
    let differences = if is_whole_product {
        whole::differences(&truth, got, |k| search.answer.slack[k] + noise)
    } else if noise.is_finite() && !problem.leaves_float_range() {
        search.answer.differences(&scalars).collect()
    } else {
        return Err(Error::FloatRange);
    };
    let mut diagnosis = Diagnosis {
        verdict: Verdict::Correct,
        explanations: Vec::new(),
        got: given.to_vec(),
        differences,
        separating_input: None,
        other_root: None,
    };
    if diagnosis.differences.is_empty() {
        return Ok(diagnosis);
    }
    let plain = |cause| search.finishes[0].explanation(Program::default(), Some(cause));
    if let Some(convention) = search
        .by_conventions()
        .filter(|explanation| problem.goal != Goal::Product && !explanation.conventions.is_empty())
    {
        // Seen alone, an inverse with the wrong sign is the other convention's right one.
        let twin = (problem.goal == Goal::Inverse && convention.program.opposite_sign)
            .then(|| plain(Cause::InverseSameSign));
        diagnosis.verdict = Verdict::Convention;
        diagnosis.explanations = std::iter::once(convention).chain(twin).collect();
        return Ok(diagnosis);
    }

    diagnosis.other_root = search.other_root(&scalars, diagnosis.differences[0]);
    if diagnosis.other_root.is_some() {
        diagnosis.verdict = Verdict::Convention;
        diagnosis.explanations = vec![Explanation {
            mistake: None,
            conventions: vec![Cause::OtherRoot],
            ..plain(Cause::OtherRoot)
        }];
        return Ok(diagnosis);
    }

    diagnosis.verdict = Verdict::Wrong;
    let found = &mut diagnosis.explanations;
    found.extend(search.mistakes(&scalars));
    for (cause, numbers) in trace
        .outcome()
        .into_iter()
        .flat_map(|outcome| whole::rearrangements(problem, &outcome.full, given.len()))
    {
        if search.is_new_match(domain.padded(&numbers, numbers.len()), &scalars)
            && found.iter().all(|known| known.mistake != Some(cause))
        {
            found.push(plain(cause));
        }
    }
    if !problem.is_modular() {
        found.extend(
            (problem.goal != Goal::Transform && whole::is_truncated(&truth, given))
                .then(|| plain(Cause::Truncated)),
        );
        found.extend(
            (is_whole_product && whole::is_lost_precision(problem, &truth, given))
                .then(|| plain(Cause::PrecisionLost)),
        );
    }
    if found.iter().all(|known| known.mistake != Some(Cause::PrecisionLost))
        && diagnosis.differences[0] < given.len()
    {
        let slip = search
            .slip()
            .filter(|slip| found.iter().all(|known| known.conventions.len() >= slip.conventions.len()));
        found.extend(slip);
    }
    found.sort_by_key(|explanation| explanation.conventions.len());
    diagnosis.separating_input = separating_input(problem, found);
    Ok(diagnosis)
}

impl<D: Checked> Search<'_, D> {
    fn output(&self, program: Program) -> Vec<D::Scalar> {
        program.run(self.problem, self.domain, |_, _, _| {})
    }

    fn programs(fault: Option<(Fault, Place)>) -> [Program; 2] {
        [false, true].map(|opposite_sign| Program { opposite_sign, fault })
    }

    /// The account of the answer by conventions alone that needs the fewest.
    fn by_conventions(&self) -> Option<Explanation> {
        let outputs = Self::programs(None).map(|program| (program, self.output(program)));
        let tries = outputs
            .iter()
            .flat_map(|(program, output)| self.finishes.iter().map(move |finish| (program, output, finish)));
        let matching = tries.filter(|(_, output, finish)| self.answer.comes_from(finish.apply(output)));
        matching
            .map(|(program, _, finish)| finish.explanation(*program, None))
            .min_by_key(|explanation| explanation.conventions.len())
    }

    /// With ω^power as the root, entry k is the true entry k·power. Trying a wrong entry first ends most tries.
    fn other_root(&self, truth: &[D::Scalar], wrong: usize) -> Option<usize> {
        let (n, values) = (self.problem.n, &self.answer.values);
        let applies = self.problem.is_modular() && self.problem.goal != Goal::Product && values.len() == n;
        let fits = |power: &usize| {
            std::iter::once(wrong).chain(0..n).all(|k| D::is_near(&values[k], &truth[k * power % n], 0.0))
        };
        applies.then(|| (3..n).step_by(2).find(fits)).flatten()
    }

    /// A mistake that leaves this input's answer right explains nothing.
    fn is_new_match(&self, output: Vec<D::Scalar>, truth: &[D::Scalar]) -> bool {
        let noise = self.answer.noise(truth);
        let zero = self.domain.scalar(&Number::ZERO);
        let is_right = (0..self.answer.compared.min(truth.len()))
            .all(|k| D::is_near(output.get(k).unwrap_or(&zero), &truth[k], noise));
        !is_right && self.answer.comes_from(output)
    }

    /// Each mistake that reproduces the answer, under the fewest conventions that it needs.
    fn mistakes(&self, truth: &[D::Scalar]) -> Vec<Explanation> {
        let mut found: Vec<Explanation> = Vec::new();
        for (fault, cause) in Fault::ALL {
            for program in
                fault.places(self.problem.goal).iter().flat_map(|&place| Self::programs(Some((fault, place))))
            {
                let output = self.output(program);
                let finishes =
                    self.finishes.iter().filter(|finish| finish.factor.is_none() || !fault.replaces_scale());
                found.extend(
                    finishes
                        .filter(|finish| self.is_new_match(finish.apply(&output), truth))
                        .map(|finish| finish.explanation(program, Some(cause))),
                );
            }
        }
        found.sort_by_key(|explanation| (explanation.mistake, explanation.conventions.len()));
        found.dedup_by_key(|explanation| explanation.mistake);
        found
    }

    fn slip(&self) -> Option<Explanation> {
        let (n, answer) = (self.problem.n, &self.answer);
        let zero = self.domain.scalar(&Number::ZERO);
        if (n..answer.values.len()).any(|k| !D::is_near(&answer.values[k], &zero, answer.slack[k])) {
            return None;
        }
        let attempt = |program: Program, truth: &[D::Scalar], finish: &Finish<D::Scalar>| {
            let mut errors = finish.reorder(&answer.values[..n]);
            let undo = finish.factor.as_ref().map(D::reciprocal);
            undo.iter().for_each(|undo| scale(&mut errors, undo));
            errors.iter_mut().zip(truth).for_each(|(error, right)| *error = error.minus(right));
            let (stretch, noise) = (undo.as_ref().map_or(1.0, D::size), answer.noise(truth));
            let slack: Vec<f64> =
                finish.reorder(&answer.slack[..n]).iter().map(|slack| slack * stretch + noise).collect();
            let omega = if program.opposite_sign { self.problem.omega.inverse() } else { self.problem.omega };
            let slip = slip::find(self.problem, self.domain, omega, &errors, &slack)?;
            Some(Explanation { slip: Some(slip), ..finish.explanation(program, Some(Cause::OneSlip)) })
        };
        let outputs = Self::programs(None).map(|program| (program, self.output(program)));
        let tries = outputs.iter().flat_map(|(program, truth)| {
            self.finishes.iter().filter_map(|finish| attempt(*program, truth, finish))
        });
        // Of two values, any one may be called a slip; a guessed convention on top would be a guess too many.
        tries
            .filter(|explanation| n > 2 || explanation.conventions.is_empty())
            .min_by_key(|explanation| explanation.conventions.len())
    }
}

fn differ(problem: &Problem, first: Program, second: Program) -> bool {
    let [first, second] = [first, second].map(|program| program.run(problem, Floats, |_, _, _| {}));
    first.iter().zip(&second).any(|(a, b)| !Floats::is_near(a, b, 1e-6))
}

/// A fixed input with no symmetry, if the faults found would not all agree on it.
fn separating_input(problem: &Problem, found: &[Explanation]) -> Option<Vec<String>> {
    let operands: &[&[i64]] = match problem.goal {
        Goal::Product => &[&[3, -1, 4, 2, -5], &[9, 2, -6, 5]],
        _ => &[&[3, -1, 4, 2, -5, 9, 7, -6]],
    };
    let mut lists =
        operands.iter().map(|list| Polynomial::new(list.iter().copied().map(Number::from).collect()));
    let task = Task::new(lists.next()?, lists.next(), problem.goal == Goal::Inverse);
    let probe = Problem::new(task, &Conventions::default(), TRACED_POINTS).ok()?;
    let (first, others) = found.split_first()?;
    let separates = |other: &Explanation| {
        other.conventions != first.conventions
            || other.program.fault.is_none()
            || differ(&probe, first.program, other.program)
    };
    let spelled = |list: &&[i64]| list.iter().map(i64::to_string).collect::<Vec<_>>().join(" ");
    let operands: Vec<String> = operands.iter().map(spelled).collect();
    (others.iter().any(separates) && probe.a().coefficients() != problem.a().coefficients())
        .then_some(operands)
}
