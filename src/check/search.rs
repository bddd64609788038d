//! Trying the conventions, then rounding, then every mistake and pattern against an answer.

use num_integer::Integer;

use super::compare::{Answer, CLEAR, Checked};
use super::faulty::{Fault, Program, scale};
use super::form::{Entries, Form, Order, Scale, mirrored};
use super::pattern::{self, Pattern};
use super::reference::{self, Choice, References};
use super::separate::separating_input;
use super::{Cause, Diagnosis, Evidence, Explanation, Verdict, rank, roots, rounding, slip, whole};
use crate::error::Error;
use crate::fft::{Scalar, fft};
use crate::number::{Number, denoise};
use crate::parse::Reading;
use crate::problem::{Goal, Problem, Solution, Transform};
use crate::trace::Trace;

/// No shortened twiddle moves a value by more than this share of the largest.
const NEARLY_RIGHT: f64 = 0.25;
const BETTER_FIT: f64 = 0.6;
/// Up to this size, a product with a wrong twiddle often rounds to what a slip or a cut gives.
const TINY_PRODUCT: usize = 4;

struct Search<'a, D: Checked> {
    problem: &'a Problem,
    domain: D,
    answer: Answer<D>,
    references: References<D>,
}

pub(super) fn diagnose<D: Checked>(
    trace: &Trace,
    domain: D,
    got: &Reading,
    tolerance: Option<f64>,
) -> Result<Diagnosis, Error> {
    if trace.problem.is_negacyclic() {
        return super::negacyclic::diagnose(trace, domain, got, tolerance);
    }
    let (problem, given) = (&trace.problem, got.polynomial.coefficients());
    let truth: Vec<Number> = (0..problem.n).map(|k| trace.answer(k)).collect();
    let scalars = if trace.outcome().is_none() && problem.halves() {
        Program::default().run(problem, domain, |_, _, _| {})
    } else {
        domain.padded(&truth, problem.n)
    };
    let answer = Answer::new(problem, domain, got, tolerance);
    let noise = answer.noise(&scalars);
    let is_whole_product = trace.outcome().is_some_and(|outcome| outcome.is_whole);
    let differences = if is_whole_product && (tolerance.is_none_or(|it| it == 0.0) || !noise.is_finite()) {
        whole::differences(&truth, got, |k| answer.slack[k] + noise)
    } else if noise.is_finite() && !problem.leaves_float_range() {
        answer.differences(&scalars).collect()
    } else {
        return Err(Error::FloatRange);
    };
    let unpadded = reference::unpadded(problem);
    let references =
        References::new(domain, problem.goal, scalars, domain.padded(&unpadded, unpadded.len()), given);
    let search = Search { problem, domain, answer, references };
    let mut diagnosis = Diagnosis::plain(given.to_vec(), truth, differences);
    diagnosis.tolerance = tolerance.filter(|_| D::IS_COMPLEX);
    if diagnosis.differences.is_empty() {
        search.describe_right(&mut diagnosis, Choice::default());
        return Ok(diagnosis);
    }
    if search.find_convention(&mut diagnosis) {
        return Ok(diagnosis);
    }

    let mut found = if problem.halves() { search.mistakes() } else { search.mistakes_at_any_length() };
    found.extend(search.wrong_roots());
    found.extend(search.mistakes_in_the_result(trace, &diagnosis));
    found.extend(search.patterns());
    if problem.halves() && found.iter().all(|known| known.mistake != Some(Cause::PrecisionLost)) {
        found.extend(search.slip());
    }
    rank(&mut found);
    let may_be_rounded =
        D::IS_COMPLEX && tolerance.is_none() && !(is_whole_product && search.answer.is_rounded);
    let is_explained = found.first().is_some_and(|first| !first.is_possibility());
    if let Some(choice) = may_be_rounded.then(|| search.rounded_working(&found, is_explained)).flatten() {
        let mut explanation = choice.explanation(None, Evidence::Rounded);
        explanation.conventions.insert(0, Cause::RoundedWorking);
        diagnosis.verdict = Verdict::Convention;
        diagnosis.explanations = vec![explanation];
        search.compare_under(&mut diagnosis, choice);
        search.describe_right(&mut diagnosis, choice);
        return Ok(diagnosis);
    }
    diagnosis.verdict = Verdict::Wrong;
    let choice =
        found.first().map_or_else(|| search.references.nearest(&search.answer), |first| first.choice);
    search.compare_under(&mut diagnosis, choice);
    diagnosis.separating_input = problem.halves().then(|| separating_input(problem, &found)).flatten();
    diagnosis.explanations = found;
    Ok(diagnosis)
}

impl<D: Checked> Search<'_, D> {
    /// Sets the answer beside what their own conventions should give, so that only the mistake shows.
    fn compare_under(&self, diagnosis: &mut Diagnosis, choice: Choice) {
        if choice == Choice::default() || self.problem.goal == Goal::Product {
            return;
        }
        let values = self.references.values(choice);
        let noise = 32.0 * f64::EPSILON * values.iter().map(D::size).fold(0.0, f64::hypot);
        let shown = |value| match self.domain.number(value) {
            float if D::IS_COMPLEX => Number::float(denoise(float.to_complex(), noise)),
            residue => residue,
        };
        diagnosis.right = values.iter().map(shown).collect();
        diagnosis.differences = self.answer.differences(&values).collect();
        diagnosis.choice = choice;
    }

    /// Notes how close a right answer is, and whether it shows its sign.
    fn describe_right(&self, diagnosis: &mut Diagnosis, choice: Choice) {
        let other = self.references.values(Choice { opposite_sign: !choice.opposite_sign, ..choice });
        diagnosis.shows_sign =
            self.problem.goal != Goal::Product && self.answer.differences(&other).next().is_some();
        diagnosis.closeness = D::IS_COMPLEX.then(|| self.answer.closeness(&self.references.values(choice)));
    }

    /// Fills in the diagnosis if conventions alone give the answer.
    fn find_convention(&self, diagnosis: &mut Diagnosis) -> bool {
        if self.problem.goal == Goal::Product {
            return false;
        }
        if let Some(choice) = self.references.matching(&self.answer) {
            diagnosis.explanations.push(choice.explanation(None, Evidence::Exact));
            // Seen alone, an inverse with the wrong sign is the other convention's right one.
            if self.problem.goal == Goal::Inverse && choice.opposite_sign {
                diagnosis.explanations.push(Explanation::of(Cause::InverseSameSign, Evidence::Exact));
            }
            self.describe_right(diagnosis, choice);
        } else if let Some(power) = self.other_root(diagnosis.differences[0]) {
            diagnosis.other_root = Some(power);
            diagnosis.explanations.push(Explanation::convention(Cause::OtherRoot));
        } else {
            return false;
        }
        diagnosis.verdict = Verdict::Convention;
        true
    }

    /// With ω^power as the root, entry k is the true entry k·power. Trying a wrong entry first ends most tries.
    fn other_root(&self, wrong: usize) -> Option<usize> {
        let (n, values, truth) = (self.problem.n, &self.answer.values, &self.references.truth);
        let fits = |power: &usize| {
            std::iter::once(wrong).chain(0..n).all(|k| D::is_near(&values[k], &truth[k * power % n], 0.0))
        };
        (self.problem.is_modular() && values.len() == n)
            .then(|| (2..n).filter(|power| power.gcd(&n) == 1).find(fits))
            .flatten()
    }

    /// The conventions under which the answer is right but for rounding on the way. Shortened twiddles
    /// that reproduce it outweigh a slip; errors that only look like rounding outweigh nothing.
    fn rounded_working(&self, found: &[Explanation], is_explained: bool) -> Option<Choice> {
        // Fixed point that halves at each stage is 1/n times the truth, give or take its rounding.
        let is_factor = is_explained && found[0].mistake == Some(Cause::ConstantFactor);
        if is_explained && !is_factor && found[0].slip.is_none() {
            return None;
        }
        let (answer, references) = (&self.answer, &self.references);
        let is_close =
            |choice: &Choice| answer.closeness(&references.values(*choice)).relative < NEARLY_RIGHT;
        let close: Vec<Choice> = references.choices.iter().copied().filter(is_close).collect();
        let is_reproduced = |choice: &Choice| {
            let truth = references.values(*choice);
            let is_lone = answer.differences(&truth).count() == 1;
            let sign = self.problem.omega.sign;
            let sign = if choice.opposite_sign { sign.opposite() } else { sign };
            roots::with_rounded_twiddles(self.problem, sign).any(|output| {
                let output: Vec<_> =
                    output.into_iter().map(|z| self.domain.scalar(&Number::float(z))).collect();
                let output = choice.form.apply(self.domain, &output);
                // One entry just past its digits is near some model by chance, so that must fit far better.
                let is_better = || answer.misfit(&output) < BETTER_FIT * answer.misfit(&truth);
                (!is_lone || is_better()) && answer.fit(output).is_some()
            })
        };
        let looks_rounded = |choice: &Choice| {
            let has_sum_first = self.problem.goal != Goal::Product && choice.form.order != Order::Centred;
            let is_scaled = choice.form.scale != Scale::Usual;
            // Where n divides 4 the twiddles are 1 and i, so only a scale leaves anything to round.
            let may_round =
                if is_scaled { !is_explained || is_factor } else { !is_explained && 4 % self.problem.n != 0 };
            may_round
                && rounding::is_rounding(
                    self.domain,
                    answer,
                    &references.values(*choice),
                    has_sum_first.then_some(0),
                )
        };
        let alike = close.iter().copied().find(looks_rounded);
        alike.or_else(|| close.into_iter().filter(|choice| !choice.unpadded).find(is_reproduced))
    }

    fn is_tiny_rounded_product(&self) -> bool {
        D::IS_COMPLEX && self.answer.is_rounded && self.problem.n <= TINY_PRODUCT
    }

    /// How well a faulty output gives the answer. One that is right on this input explains nothing.
    fn evidence(&self, output: Vec<D::Scalar>) -> Option<Evidence> {
        let truth = &self.references.truth;
        let (noise, zero) = (self.answer.noise(truth), self.domain.scalar(&Number::ZERO));
        let is_right = (0..self.answer.compared(truth.len()).min(truth.len()))
            .all(|k| D::is_near(output.get(k).unwrap_or(&zero), &truth[k], noise));
        if is_right { None } else { self.answer.fit(output) }
    }

    /// The forms in which a radix-2 program's mistake can still be told. Magnitudes hide too much.
    fn forms(&self) -> impl Iterator<Item = Form> {
        let choices =
            self.references.choices.iter().filter(|choice| !choice.opposite_sign && !choice.unpadded);
        choices.map(|choice| choice.form).filter(|form| form.entries != Entries::Magnitudes)
    }

    /// Each mistake in the recursion that reproduces the answer.
    fn mistakes(&self) -> Vec<Explanation> {
        let mut found = Vec::new();
        for (fault, cause) in Fault::ALL {
            let places = fault.places(self.problem.goal).iter();
            for (&place, opposite_sign) in places.flat_map(|place| [(place, false), (place, true)]) {
                let program = Program { opposite_sign, fault: Some((fault, place)) };
                let output = program.run(self.problem, self.domain, |_, _, _| {});
                for form in self.forms().filter(|form| form.scale == Scale::Usual || !fault.replaces_scale())
                {
                    if let Some(evidence) = self.evidence(form.apply(self.domain, &output)) {
                        let choice = Choice { opposite_sign, unpadded: false, form };
                        found.push(Explanation { program, ..choice.explanation(Some(cause), evidence) });
                    }
                }
            }
        }
        found
    }

    /// The mistakes that need no halving, each made from what a right program prints.
    fn mistakes_at_any_length(&self) -> Vec<Explanation> {
        let (goal, n) = (self.problem.goal, self.domain.scalar(&Number::count(self.problem.n)));
        let mut found = Vec::new();
        for &choice in self.references.choices.iter().filter(|it| it.assumptions() == 0 && !it.unpadded) {
            let right = self.references.values(choice);
            let outputs = [
                (goal != Goal::Transform)
                    .then(|| (Cause::MissingScale, right.iter().map(|it| it.times(&n)).collect())),
                (goal == Goal::Product).then(|| (Cause::InverseSameSign, mirrored(&right))),
                (goal != Goal::Product)
                    .then(|| (Cause::ImaginaryPartLost, right.iter().map(D::real_part).collect())),
            ];
            for (cause, output) in outputs.into_iter().flatten() {
                found.extend(self.evidence(output).map(|evidence| choice.explanation(Some(cause), evidence)));
            }
        }
        found
    }

    fn wrong_roots(&self) -> Vec<Explanation> {
        let mut found = Vec::new();
        let fields = self.problem.omega.field.into_iter();
        for (root, output) in fields.flat_map(|field| roots::with_wrong_roots(self.problem, field)) {
            if self
                .evidence(output.into_iter().map(|value| self.domain.scalar(&value.into())).collect())
                .is_some()
            {
                found.push(Explanation::measured(Pattern::Root(root.into())));
            }
        }
        found
    }

    /// The mistakes that need no recursion: in the padding, the order of a product, and its rounding.
    fn mistakes_in_the_result(&self, trace: &Trace, diagnosis: &Diagnosis) -> Vec<Explanation> {
        let (problem, truth, given) = (self.problem, &diagnosis.right, &diagnosis.got);
        let mut found = Vec::new();
        let outcome = trace.outcome();
        for (cause, list) in
            outcome.iter().flat_map(|it| whole::rearrangements(problem, &it.full, given.len()))
        {
            let evidence = self.evidence(self.domain.padded(&list, list.len()));
            found.extend(evidence.map(|evidence| Explanation::of(cause, evidence)));
        }
        if !problem.is_modular() {
            if problem.goal != Goal::Transform && whole::is_truncated(truth, given) {
                let evidence =
                    if self.is_tiny_rounded_product() { Evidence::Possible } else { Evidence::Rounded };
                found.push(Explanation::of(Cause::Truncated, evidence));
            }
            if outcome.is_some_and(|it| it.is_whole) && whole::is_lost_precision(problem, truth, given) {
                found.push(Explanation::of(Cause::PrecisionLost, Evidence::Rounded));
            }
            found.extend(pattern::congruence(truth, given).map(Explanation::measured));
        }
        found
    }

    /// Each pattern that holds, under the conventions that leave the fewest values wrong.
    fn patterns(&self) -> Vec<Explanation> {
        let (domain, answer) = (self.domain, &self.answer);
        let mut choices = self.references.choices.clone();
        // A scale is a factor and an order is a permutation, so neither is assumed on top of one.
        choices.retain(|it| {
            it.form.scale == Scale::Usual && matches!(it.form.order, Order::Natural | Order::Half)
        });
        choices.sort_by_cached_key(|&choice| answer.differences(&self.references.values(choice)).count());
        let mut found = Vec::new();
        for choice in choices {
            let mut truth = self.references.values(choice);
            let factor = pattern::factor(domain, answer, &truth);
            let (len, noise) = (answer.given.max(truth.len()), answer.noise(&truth));
            truth.resize(len, domain.scalar(&Number::ZERO));
            let outputs = (answer.values.get(..len))
                .and_then(|got| pattern::permutation(domain, got, &truth, |k| answer.slack[k] + noise));
            let patterns = [factor, outputs.map(Pattern::OutputsReordered), self.inputs_reordered(choice)];
            found.extend(patterns.into_iter().flatten().map(|pattern| Explanation {
                pattern: Some(pattern.clone()),
                ..choice.explanation(Some(pattern.cause()), Evidence::Measured)
            }));
        }
        found
    }

    /// Undoes the transform, to see whether what went in was the input in another order.
    fn inputs_reordered(&self, choice: Choice) -> Option<Pattern> {
        let (problem, domain, n) = (self.problem, self.domain, self.problem.n);
        if problem.goal == Goal::Product
            || choice.unpadded
            || choice.assumptions() > 0
            || self.answer.given != n
        {
            return None;
        }
        let which = problem.goal.transforms()[0];
        let backwards = problem.omega.of(which).inverse();
        let mut undone = if problem.halves() {
            fft(&self.answer.values, &domain.roots(backwards).ok()?, &mut ()).ok()?
        } else {
            let given: Vec<Number> = self.answer.values.iter().map(|value| domain.number(value)).collect();
            let solution = Solution::of_list(&given, backwards, Transform::A).ok()?;
            (0..n).map(|k| domain.scalar(&solution.number(k))).collect()
        };
        let mut slack =
            1.5 * (self.answer.slack.iter().sum::<f64>() + n as f64 * self.answer.noise(&self.answer.values));
        if problem.goal == Goal::Transform {
            scale(&mut undone, &domain.one_over(n));
            slack /= n as f64;
        }
        let input = domain.padded(problem.input(which)?, n);
        let undone = [mirrored(&undone), undone];
        // The other sign is itself an order of the inputs, so an answer that is nearly right under it would fit.
        if undone.iter().any(|list| list.iter().zip(&input).all(|(a, b)| D::is_near(a, b, CLEAR * slack))) {
            return None;
        }
        let undone = &undone[usize::from(!choice.opposite_sign)];
        pattern::permutation(domain, undone, &input, |_| slack).map(Pattern::InputsReordered)
    }

    fn slip(&self) -> Option<Explanation> {
        let (problem, domain, answer, n) = (self.problem, self.domain, &self.answer, self.problem.n);
        let is_short = answer.differences(&self.references.truth).next().is_none_or(|k| k >= answer.given);
        if is_short || answer.differences(&answer.values[..n]).next().is_some() {
            return None;
        }
        let attempt = |choice: Choice| {
            let (form, right) = (choice.form, &self.references.values(choice));
            let undo = form.factor(domain, n).as_ref().map(D::reciprocal);
            let (stretch, noise) = (undo.as_ref().map_or(1.0, D::size), answer.noise(right));
            // Bit reversal and centring each undo themselves.
            let sources = || (0..n).map(|k| form.source(k, n));
            let mut errors: Vec<D::Scalar> = sources().map(|k| answer.values[k].minus(&right[k])).collect();
            undo.iter().for_each(|undo| scale(&mut errors, undo));
            let slack: Vec<f64> = sources().map(|k| (answer.slack[k] + noise) * stretch).collect();
            let omega = if choice.opposite_sign { problem.omega.inverse() } else { problem.omega };
            let slip = slip::find(problem, domain, omega, &errors, &slack)?;
            // A slip assumes one value, and each convention is one more guess.
            let explained = answer.differences(right).count();
            let assumed = 1 + choice.assumptions() + usize::from(!slip.is_like_a_hands(problem));
            let evidence = if explained > assumed && !self.is_tiny_rounded_product() {
                Evidence::Slip
            } else {
                Evidence::Possible
            };
            Some(Explanation { slip: Some(slip), ..choice.explanation(Some(Cause::OneSlip), evidence) })
        };
        // Of two values, any one may be called a slip; a guessed convention on top would be a guess too many.
        let forms =
            self.forms().filter(|form| form.keeps_every_value() && (n > 2 || *form == Form::default()));
        let signs: &[bool] = if problem.goal == Goal::Product { &[false] } else { &[false, true] };
        let choices = forms.flat_map(|form| {
            signs.iter().map(move |&opposite_sign| Choice { opposite_sign, unpadded: false, form })
        });
        // At n = 4 the other sign is itself one slip, so the smaller error decides.
        let key = |it: &Explanation| {
            let error = it.slip.as_ref().map_or(0.0, |slip| D::size(&domain.scalar(&slip.error)));
            (it.choice.assumptions(), (error as f32).to_bits())
        };
        choices.filter_map(attempt).min_by_key(key)
    }
}
