//! Rational combinations of the powers of a root of unity whose order is a power of two.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// (Σ numerators[k]·ζ^k) / denominator, where ζ = e^(πi/len), so ζ^len = −1.
///
/// One numerator is a rational, two add i and four add √2. Values are kept in
/// lowest terms and in the smallest such field, which makes `==` exact.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cyclotomic {
    numerators: Vec<BigInt>,
    denominator: BigInt,
}

impl Cyclotomic {
    /// `numerators.len()` is a power of two and `denominator` is not zero.
    pub(crate) fn new(mut numerators: Vec<BigInt>, mut denominator: BigInt) -> Self {
        while numerators.len() > 1 && numerators.iter().skip(1).step_by(2).all(Zero::is_zero) {
            numerators = numerators.into_iter().step_by(2).collect();
        }
        let mut common = denominator.abs();
        for numerator in &numerators {
            if common.is_one() {
                break;
            }
            common = gcd(numerator, &common);
        }
        if denominator.is_negative() {
            common = -common;
        }
        if !common.is_one() {
            numerators.iter_mut().for_each(|part| *part /= &common);
            denominator /= &common;
        }
        Self { numerators, denominator }
    }

    /// e^(2πi·power/order), for `order` a power of two.
    pub(crate) fn root(power: usize, order: usize) -> Self {
        let (power, len) = (power % order, (order / 2).max(1));
        let mut numerators = vec![BigInt::zero(); len];
        numerators[power % len] = BigInt::from(if power < len { 1 } else { -1 });
        Self::new(numerators, BigInt::one())
    }

    pub(crate) fn numerators(&self) -> &[BigInt] {
        &self.numerators
    }

    pub(crate) fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// The non-zero terms, as powers of the ζ of a field with `len` numerators.
    pub(crate) fn terms(&self, len: usize) -> impl Iterator<Item = (usize, &BigInt)> {
        let stride = len / self.numerators.len();
        let terms = self.numerators.iter().enumerate();
        terms.filter(|(_, part)| !part.is_zero()).map(move |(k, part)| (k * stride, part))
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        let len = self.numerators.len().max(other.numerators.len());
        let mut sum = vec![BigInt::zero(); len];
        let common = gcd(&self.denominator, &other.denominator);
        let (own_factor, other_factor) = (&other.denominator / &common, &self.denominator / &common);
        for (value, factor) in [(self, &own_factor), (other, &other_factor)] {
            value.terms(len).for_each(|(k, part)| sum[k] += part * factor);
        }
        Self::new(sum, &self.denominator * own_factor)
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let len = self.numerators.len().max(other.numerators.len());
        let mut product = vec![BigInt::zero(); len];
        for (j, left) in self.terms(len) {
            for (k, right) in other.terms(len) {
                if j + k < len {
                    product[j + k] += left * right;
                } else {
                    product[j + k - len] -= left * right;
                }
            }
        }
        Self::new(product, &self.denominator * &other.denominator)
    }

    pub(crate) fn neg(&self) -> Self {
        self.with_numerators(self.numerators.iter().map(|part| -part))
    }

    pub(crate) fn conj(&self) -> Self {
        let len = self.numerators.len();
        self.with_numerators((0..len).map(|k| match k {
            0 => self.numerators[0].clone(),
            _ => -&self.numerators[len - k],
        }))
    }

    pub(crate) fn reciprocal(&self) -> Option<Self> {
        if let [numerator] = self.numerators.as_slice() {
            let flipped = || Self::new(vec![self.denominator.clone()], numerator.clone());
            return (!numerator.is_zero()).then(flipped);
        }
        // f(ζ)·f(−ζ) has even powers only, so it lies in the field of half the size.
        let flip_odd = |(k, part): (usize, &BigInt)| if k % 2 == 1 { -part } else { part.clone() };
        let mirror = self.with_numerators(self.numerators.iter().enumerate().map(flip_odd));
        Some(mirror.mul(&self.mul(&mirror).reciprocal()?))
    }

    pub(crate) fn numerator_bits(&self) -> u64 {
        self.numerators.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    fn with_numerators(&self, numerators: impl Iterator<Item = BigInt>) -> Self {
        Self { numerators: numerators.collect(), denominator: self.denominator.clone() }
    }
}

/// One division first: num-bigint's binary gcd is slow when the sizes differ widely.
pub(crate) fn gcd(value: &BigInt, positive: &BigInt) -> BigInt {
    (value % positive).gcd(positive)
}
