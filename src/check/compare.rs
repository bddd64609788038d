//! Whether someone's printed value is the same as a computed one.

use num_complex::Complex64;

use crate::fft::Scalar;
use crate::number::{Number, Residue, larger_part, taxicab, unit_root};
use crate::parse::{Precision, Reading};
use crate::problem::{Domain, Floats, Goal, Modular, Omega, Problem};

/// What diagnosis needs from a kind of arithmetic, beyond what the FFT does.
pub(super) trait Checked: Domain {
    /// Whether `a` and `b` are at most `tolerance` apart in each part. Residues must be equal.
    fn is_near(a: &Self::Scalar, b: &Self::Scalar, tolerance: f64) -> bool;
    fn size(value: &Self::Scalar) -> f64;
    fn real_part(value: &Self::Scalar) -> Self::Scalar;
    fn reciprocal(value: &Self::Scalar) -> Self::Scalar;
    /// ω^(power/2). Where there is no such root, ω^power, so that the mistake changes nothing.
    fn half_root(self, omega: Omega, power: usize) -> Self::Scalar;
    fn square_root(self, n: usize) -> Option<Self::Scalar>;
}

impl Checked for Floats {
    fn is_near(a: &Complex64, b: &Complex64, tolerance: f64) -> bool {
        (a.re - b.re).abs() <= tolerance && (a.im - b.im).abs() <= tolerance
    }
    fn size(value: &Complex64) -> f64 {
        larger_part(*value)
    }
    fn real_part(value: &Complex64) -> Complex64 {
        value.re.into()
    }
    fn reciprocal(value: &Complex64) -> Complex64 {
        value.finv()
    }
    fn half_root(self, omega: Omega, power: usize) -> Complex64 {
        unit_root(omega.sign.turns(power, 2 * omega.n), 2 * omega.n)
    }
    fn square_root(self, n: usize) -> Option<Complex64> {
        Some((n as f64).sqrt().into())
    }
}

impl Checked for Modular {
    fn is_near(a: &Residue, b: &Residue, _: f64) -> bool {
        a == b
    }
    fn size(_: &Residue) -> f64 {
        1.0
    }
    fn real_part(value: &Residue) -> Residue {
        *value
    }
    fn reciprocal(value: &Residue) -> Residue {
        value.reciprocal()
    }
    fn half_root(self, omega: Omega, power: usize) -> Residue {
        self.root(omega.turns(power), omega.n)
    }
    fn square_root(self, _: usize) -> Option<Residue> {
        None
    }
}

/// Someone's output, with how far each entry may be from the value that it was printed from.
pub(super) struct Answer<D: Domain> {
    pub(super) values: Vec<D::Scalar>,
    pub(super) slack: Vec<f64>,
    /// How many entries count. A program may print only the coefficients that a product can have.
    pub(super) compared: usize,
    /// The program printed a real product, so it has dropped whatever was imaginary.
    is_real_product: bool,
    is_rounded: bool,
    /// Rounding error, relative to the size of the whole output.
    noise: f64,
}

impl<D: Checked> Answer<D> {
    pub(super) fn new(problem: &Problem, domain: D, got: &Reading) -> Self {
        let given = got.polynomial.coefficients();
        let len = given.len().max(problem.n);
        let values = domain.padded(given, len);
        let largest = values.iter().map(D::size).fold(0.0, f64::max);
        // Small whole numbers are meant exactly: nobody prints 0.25 as 0.
        // But decimal input is often rounded, and then so is a whole number that comes back from it.
        let from_input = if problem.spelling.uses_decimals && problem.goal == Goal::Inverse {
            0.01 * largest.min(1.0)
        } else {
            0.0
        };
        let whole_slack = if got.precision.is_symbolic || largest < 50.0 { from_input } else { 0.5 };
        let slack = |k: usize| {
            given
                .get(k)
                .map_or(Some(0.0), |number| printing_slack(number, got.precision))
                .unwrap_or(whole_slack)
        };
        let slack: Vec<f64> = (0..len).map(slack).collect();
        let fits_single = |(number, slack): (&Number, &f64)| {
            let value = number.to_complex();
            [value.re, value.im].iter().all(|&part| {
                let is_near =
                    |other: f64, slack: f64| (other - part).abs() <= slack + 4.0 * f64::EPSILON * part.abs();
                let shortest = || (part as f32).to_string().parse().unwrap_or(f64::NAN);
                is_near((part as f32).into(), 0.51 * slack) || is_near(shortest(), 0.0)
            })
        };
        let is_single_precision = got.precision.has_fractions() && given.iter().zip(&slack).all(fits_single);
        // A running product of twiddles, the usual way, loses more than this FFT does.
        let noise = if is_single_precision { f64::from(f32::EPSILON) } else { 32.0 * f64::EPSILON }
            * (problem.n as f64).sqrt().max(2.0);
        let is_product = problem.goal == Goal::Product;
        Self {
            compared: if is_product { given.len().max(problem.terms.min(problem.n)) } else { len },
            is_real_product: is_product
                && given
                    .iter()
                    .chain(problem.a().coefficients())
                    .chain(problem.b().into_iter().flat_map(|b| b.coefficients()))
                    .all(Number::is_real),
            is_rounded: is_product && given.iter().all(Number::is_whole),
            values,
            slack,
            noise,
        }
    }

    /// The rounding error to allow in an output such as `computed`.
    pub(super) fn noise(&self, computed: &[D::Scalar]) -> f64 {
        self.noise * computed.iter().map(D::size).fold(0.0, f64::hypot)
    }

    /// The entries that are not `computed`, to the digits printed.
    pub(super) fn differences<'a>(&'a self, computed: &'a [D::Scalar]) -> impl Iterator<Item = usize> + 'a {
        self.differences_within(computed, 0.0)
    }

    /// Whether a program that computed this would have printed the answer.
    pub(super) fn comes_from(&self, mut computed: Vec<D::Scalar>) -> bool {
        if self.is_real_product {
            computed.iter_mut().for_each(|value| *value = D::real_part(value));
        }
        self.differences_within(&computed, if self.is_rounded { 0.5 } else { 0.0 }).next().is_none()
    }

    fn differences_within<'a>(
        &'a self,
        computed: &'a [D::Scalar],
        least_slack: f64,
    ) -> impl Iterator<Item = usize> + 'a {
        let noise = self.noise(computed);
        (0..self.compared).filter(move |&k| {
            let value = &self.values[k];
            let expected = computed.get(k).cloned().unwrap_or_else(|| value.minus(value));
            !noise.is_finite() || !D::is_near(value, &expected, self.slack[k].max(least_slack) + noise)
        })
    }
}

/// Just under one unit in the last place that `number` was printed to, which allows for
/// cutting as well as rounding. `None` if the whole list has no decimals.
pub(crate) fn printing_slack(number: &Number, precision: Precision) -> Option<f64> {
    let (fewest, most) = precision.places?;
    let size = taxicab(number.to_complex());
    // Only a long figure is a printer's setting; a short one may just be a round number.
    let most = if precision.fixed_places >= 6 { most.min(precision.fixed_places) } else { most };
    let digits =
        if precision.mantissa_digits >= 6 { precision.mantissa_digits } else { precision.significant };
    let by_significant = if size > 0.0 { digits as i64 - 1 - size.log10().floor() as i64 } else { most };
    // By hand each entry has its own number of places; a program's are alike.
    let has_places = |places: &i64| (number * &Number::integer(10i128.pow(*places as u32))).is_whole();
    let own = (precision.significant <= 6).then(|| (fewest.clamp(0, 12)..12).find(has_places)).flatten();
    Some(0.99 * 10f64.powi(-(most.min(by_significant).min(own.unwrap_or(most)).clamp(-400, 400) as i32)))
}
