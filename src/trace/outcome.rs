//! The watched FFT's product, set beside the exact one.

use num_bigint::BigInt;
use num_complex::Complex64;
use num_traits::FromPrimitive;

use crate::error::Error;
use crate::number::{Number, Residue, larger_part, taxicab};
use crate::poly::{Polynomial, is_schoolbook_sized, multiply};
use crate::problem::Problem;

#[derive(Debug)]
pub(crate) struct Outcome {
    /// The true product, before any wrap-around.
    pub(crate) full: Polynomial,
    wrapped: Option<Polynomial>,
    pub(crate) by_schoolbook: bool,
    /// Whether every coefficient is a whole number, so that rounding should recover it.
    pub(crate) is_whole: bool,
    /// The largest distance from a watched coefficient to the true one; `None` past the float range.
    pub(crate) largest_error: Option<f64>,
    /// The powers whose watched coefficient rounds to the wrong whole number, in order.
    pub(crate) wrong: Vec<usize>,
}

impl Outcome {
    /// `None` for a single transform, which has no product to compare with.
    pub(super) fn of(problem: &Problem) -> Result<Option<Self>, Error> {
        let (a, Some(b)) = (problem.a(), problem.b()) else { return Ok(None) };
        let mut full = multiply(a, b)?;
        if let Some(modulus) = &problem.conventions.modulus {
            full = full.try_map(|value| modulus.reduce(value))?;
        }
        let wrapped =
            problem.wraps().then(|| problem.conventions.wrap(full.clone(), problem.n)).transpose()?;
        Ok(Some(Self {
            wrapped: wrapped.map(|list| problem.omega.reduce_all(list).trimmed()),
            by_schoolbook: is_schoolbook_sized(a.coefficients().len(), b.coefficients().len()),
            is_whole: full.coefficients().iter().all(Number::is_whole),
            largest_error: Some(0.0),
            wrong: Vec::new(),
            full,
        }))
    }

    /// The product that an FFT of this size should give.
    pub(crate) fn product(&self) -> &Polynomial {
        self.wrapped.as_ref().unwrap_or(&self.full)
    }

    pub(crate) fn coefficient(&self, power: usize) -> Number {
        self.product().coefficients().get(power).cloned().unwrap_or(Number::ZERO)
    }

    pub(super) fn beside_residues(mut self, watched: &[Residue]) -> Self {
        self.wrong =
            (0..watched.len()).filter(|&k| Number::from(watched[k]) != self.coefficient(k)).collect();
        self
    }

    pub(super) fn beside_floats(mut self, problem: &Problem, watched: &[Complex64]) -> Self {
        let total: f64 = watched.iter().copied().map(taxicab).sum();
        let underflowed = total < 1e-290 && self.product().degree().is_some();
        if problem.leaves_float_range() || !total.is_finite() || underflowed {
            self.largest_error = None;
            return self;
        }
        let mut largest: f64 = 0.0;
        for (power, &value) in watched.iter().enumerate() {
            let error = distance(value, &self.coefficient(power));
            largest = largest.max(taxicab(error));
            if self.is_whole && larger_part(error) >= 0.5 && nearest_whole(value) != self.coefficient(power) {
                self.wrong.push(power);
            }
        }
        self.largest_error = Some(largest);
        self
    }
}

fn distance(watched: Complex64, exact: &Number) -> Complex64 {
    let nearest = exact.to_complex();
    if taxicab(nearest) < 1e15 {
        return watched - nearest;
    }
    // Here the exact value may not be a float at all, so the subtraction must be exact too.
    let bits = Number::float(watched).to_exact_bits().map(Number::exact);
    bits.map_or(watched - nearest, |bits| (&bits - exact).to_complex())
}

/// What a program gets by rounding both parts of a float, with every digit.
pub(crate) fn nearest_whole(value: Complex64) -> Number {
    let whole = |part: f64| BigInt::from_f64(part.round()).map(Number::big);
    match (whole(value.re), whole(value.im)) {
        (Some(re), Some(im)) => &re + &(&im * &Number::I),
        _ => Number::float(value),
    }
}
