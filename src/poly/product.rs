//! The exact product of two lists of numbers, reduced to products of integer lists.

use std::f64::consts::LOG2_10;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::convolution::convolve;
use super::integers::Integers;
use crate::error::Error;
use crate::limits;
use crate::number::{Cyclotomic, Number, denoise, lcm, taxicab};

/// Whether [`product`] multiplies every term by every term, as at school.
pub(crate) fn is_schoolbook_sized(a_len: usize, b_len: usize) -> bool {
    a_len.saturating_mul(b_len) <= 4096
}

/// Both lists are non-empty.
pub(crate) fn product(a: &[Number], b: &[Number]) -> Result<Vec<Number>, Error> {
    let len = a.len() + b.len() - 1;
    let coefficients = if is_schoolbook_sized(a.len(), b.len()) {
        schoolbook(a, b)
    } else if let (Some(a), Some(b)) = (Integers::of_numbers(a), Integers::of_numbers(b)) {
        within_budget(len, a.bits() + b.bits())?;
        return Ok(convolve(&a, &b)?.into_numbers());
    } else {
        let exact = by_components(&Components::of(a, len)?, &Components::of(b, len)?, len)?;
        if a.iter().chain(b).all(Number::is_exact) { exact } else { as_floats(&exact, a, b) }
    };
    if coefficients.iter().all(Number::is_finite) { Ok(coefficients) } else { Err(Error::FloatRange) }
}

fn schoolbook(a: &[Number], b: &[Number]) -> Vec<Number> {
    let mut sums = vec![Number::ZERO; a.len() + b.len() - 1];
    for (j, left) in a.iter().enumerate() {
        for (sum, right) in sums[j..].iter_mut().zip(b) {
            *sum = &*sum + &(left * right);
        }
    }
    sums
}

fn within_budget(terms: usize, bits: u64) -> Result<(), Error> {
    let digits = terms as f64 * bits as f64 / LOG2_10;
    if digits <= limits::PRODUCT_DIGITS as f64 { Ok(()) } else { Err(Error::TooManyDigits) }
}

/// A list as (Σ ζ^k·lists[k]) / denominator with integer lists; ζ as in [`Cyclotomic`].
struct Components {
    lists: Vec<Integers>,
    denominator: BigInt,
}

impl Components {
    fn of(numbers: &[Number], product_len: usize) -> Result<Self, Error> {
        let exact = || numbers.iter().map(|number| number.to_exact_bits().ok_or(Error::FloatRange));
        let (mut denominator, mut count, mut bits) = (BigInt::one(), 1, 0);
        for value in exact() {
            let value = value?;
            denominator = lcm(&denominator, value.denominator());
            count = count.max(value.numerators().len());
            bits = bits.max(value.numerator_bits().saturating_sub(value.denominator().bits()));
            within_budget(product_len * count, denominator.bits() + bits)?;
        }
        let mut lists = vec![vec![BigInt::zero(); numbers.len()]; count];
        for (index, value) in exact().enumerate() {
            let value = value?;
            let factor = &denominator / value.denominator();
            value.terms(count).for_each(|(k, part)| lists[k][index] = part * &factor);
        }
        Ok(Self { lists: lists.into_iter().map(Integers::of_big).collect(), denominator })
    }

    fn bits(&self) -> u64 {
        self.lists.iter().map(Integers::bits).max().unwrap_or(0)
    }

    /// The non-zero lists, each with its power of the ζ of a field with `count` components.
    fn terms(&self, count: usize) -> impl Iterator<Item = (usize, &Integers)> {
        let stride = count / self.lists.len();
        let lists = self.lists.iter().enumerate();
        lists.filter(|(_, list)| list.bits() > 0).map(move |(k, list)| (k * stride, list))
    }
}

fn by_components(a: &Components, b: &Components, len: usize) -> Result<Vec<Number>, Error> {
    let count = a.lists.len().max(b.lists.len());
    within_budget(len * count, a.bits() + b.bits())?;
    let mut sums = vec![vec![BigInt::zero(); count]; len];
    for (j, left) in a.terms(count) {
        for (k, right) in b.terms(count) {
            for (sum, part) in sums.iter_mut().zip(convolve(left, right)?.into_big()) {
                sum[(j + k) % count] += if j + k < count { part } else { -part };
            }
        }
    }
    let denominator = &a.denominator * &b.denominator;
    Ok(sums.into_iter().map(|sum| Number::exact(Cyclotomic::new(sum, denominator.clone()))).collect())
}

/// The product of rounded inputs is no better than they are.
fn as_floats(exact: &[Number], a: &[Number], b: &[Number]) -> Vec<Number> {
    let norm = |list: &[Number]| list.iter().map(|value| taxicab(value.to_complex())).fold(0.0, f64::hypot);
    let noise = 2.0 * f64::EPSILON * norm(a) * norm(b);
    exact.iter().map(|value| Number::float(denoise(value.to_complex(), noise))).collect()
}
