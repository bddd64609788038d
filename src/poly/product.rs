//! The exact product of two lists of numbers, by the method that suits them.

use super::components::Components;
use super::convolution::convolve;
use super::cost;
use super::integers::Integers;
use crate::error::Error;
use crate::number::{Number, denoise, taxicab};

/// The most pairs of terms that are multiplied one by one.
const SCHOOLBOOK_PAIRS: usize = 4096;

/// Whether [`product`] multiplies every term by every term, as at school.
pub(crate) fn is_schoolbook_sized(a_len: usize, b_len: usize) -> bool {
    a_len.saturating_mul(b_len) <= SCHOOLBOOK_PAIRS
}

/// Both lists are non-empty.
pub(crate) fn product(a: &[Number], b: &[Number]) -> Result<Vec<Number>, Error> {
    let len = a.len() + b.len() - 1;
    let is_exact = || a.iter().chain(b).all(Number::is_exact);
    let few_terms = |list| present(list).take(SCHOOLBOOK_PAIRS + 1).collect::<Vec<_>>();
    let (a_terms, b_terms) = (few_terms(a), few_terms(b));
    let coefficients = if is_schoolbook_sized(a.len(), b.len()) {
        let all_terms = |list| <[Number]>::iter(list).enumerate().collect::<Vec<_>>();
        schoolbook(&all_terms(a), &all_terms(b), len)
    } else if is_schoolbook_sized(a_terms.len(), b_terms.len()) && is_exact() {
        schoolbook(&a_terms, &b_terms, len)
    } else if let (Some(a), Some(b)) = (Integers::of_numbers(a), Integers::of_numbers(b)) {
        cost::admit_product(len, 1, a.bits() + b.bits())?;
        return Ok(convolve(&a, &b)?.into_numbers());
    } else {
        let exact = Components::of_product(a, b)?.into_numbers();
        if is_exact() { exact.collect() } else { as_floats(exact, a, b) }
    };
    if coefficients.iter().all(Number::is_finite) { Ok(coefficients) } else { Err(Error::FloatRange) }
}

/// The non-zero coefficients, each with its power.
fn present(list: &[Number]) -> impl Iterator<Item = (usize, &Number)> {
    list.iter().enumerate().filter(|(_, coefficient)| !coefficient.is_zero())
}

fn schoolbook(a: &[(usize, &Number)], b: &[(usize, &Number)], len: usize) -> Vec<Number> {
    let mut sums = vec![Number::ZERO; len];
    for &(j, left) in a {
        for &(k, right) in b {
            sums[j + k] = &sums[j + k] + &(left * right);
        }
    }
    sums
}

/// The product of rounded inputs is no better than they are.
fn as_floats(exact: impl Iterator<Item = Number>, a: &[Number], b: &[Number]) -> Vec<Number> {
    let norm = |list: &[Number]| list.iter().map(|value| taxicab(value.to_complex())).fold(0.0, f64::hypot);
    let noise = 2.0 * f64::EPSILON * norm(a) * norm(b);
    exact.map(|value| Number::float(denoise(value.to_operand(), noise))).collect()
}
