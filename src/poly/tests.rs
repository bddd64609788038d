//! Input inside the limits on size that is costly all the same: it is answered, or refused early.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::{Polynomial, multiply};
use crate::error::Error;
use crate::number::Number;
use crate::parse::parse;
use crate::problem::{Conventions, Problem, Solution, Task};

fn reciprocals(denominators: impl Iterator<Item = BigInt>) -> Polynomial {
    Polynomial::new(denominators.map(|denominator| Number::ratio(1.into(), denominator)).collect())
}

fn harmonic(terms: u32) -> Polynomial {
    reciprocals((1..=terms).map(BigInt::from))
}

/// Reciprocals of 1,000-digit neighbours, which share hardly any factors.
fn long_fractions(terms: u32) -> Polynomial {
    reciprocals((0..terms).map(|k| BigInt::from(10).pow(999) + k))
}

fn transform(a: Polynomial, size: usize) -> Result<Solution, Error> {
    let conventions = Conventions { size: Some(size), ..Conventions::default() };
    Solution::of(&Problem::new(Task::Transform(a), &conventions, crate::limits::POINTS)?)
}

#[test]
fn a_sparse_product_with_roots_costs_only_its_terms() {
    let product = multiply(&parse("w64+x^2000000").unwrap(), &parse("w64+x").unwrap()).unwrap();
    assert!(product == parse("w32 + w64 x + w64 x^2000000 + x^2000001").unwrap());
}

#[test]
fn a_dense_product_with_too_many_parts_is_refused() {
    let ones = Polynomial::new(vec![Number::ONE; 200_000]);
    assert_eq!(multiply(&ones, &parse("w64+x").unwrap()).err(), Some(Error::TooManyParts));
}

#[test]
fn a_product_over_too_long_a_denominator_is_refused() {
    let refusal = multiply(&long_fractions(200), &long_fractions(200)).err();
    assert!(matches!(refusal, Some(Error::LongDenominator { .. })), "{refusal:?}");
}

#[test]
fn components_that_outgrow_machine_integers_stay_exact() {
    for bits in [56, 57, 58, 59, 60, 123, 124, 125] {
        let size = Number::big(BigInt::from(2).pow(bits) - 1);
        let entry = &size * &parse("1 + w8 + i - w8^3").unwrap().coefficients()[0];
        let list = Polynomial::new(vec![entry.clone(); 100]);
        let overlaps = (1..200).map(|k| Number::count(k.min(200 - k)));
        let expected = overlaps.map(|overlap| &overlap * &(&entry * &entry)).collect();
        assert_eq!(multiply(&list, &list), Ok(Polynomial::new(expected)));
    }
}

#[test]
fn wrapped_fractions_add_up_exactly() {
    let sum: BigRational = (1..=400).map(|k| BigRational::new(1.into(), k.into())).sum();
    assert_eq!(transform(harmonic(400), 8).unwrap().number(0).to_rational(), Some(sum));
}

#[test]
fn wrapping_that_would_run_on_is_refused() {
    assert!(matches!(harmonic(500_000).wrapped(8), Err(Error::LongDenominator { .. })));
    assert!(matches!(long_fractions(4096).wrapped(8), Err(Error::LongDenominator { .. })));
}

#[test]
fn an_exact_transform_over_too_long_a_denominator_is_refused() {
    assert!(matches!(transform(long_fractions(128), 64), Err(Error::LongDenominator { limit: 68_465 })));
}

#[test]
fn an_expansion_with_too_many_parts_is_refused() {
    let sum = |step: usize| (0..400).map(|k| format!("x^{}", k * step)).collect::<Vec<_>>().join("+");
    let refusal = parse(&format!("w64*({})*({})", sum(1), sum(400))).map(drop).unwrap_err();
    assert!(refusal.to_string().contains("4,194,304 parts"), "{refusal}");
}
