//! Refusing exact arithmetic that would take too much time or memory, before it takes them.

use num_bigint::BigInt;
use num_traits::One;

use crate::error::Error;
use crate::limits::{self, digits_in};
use crate::number::{Number, lcm};

/// A pass over a long integer takes a word at a time, so no operand costs less than a word's digits.
const WORD_DIGITS: f64 = 20.0;

/// The parts that a value counts towards [`limits::PARTS`]. A long part counts several times.
pub(crate) fn parts(number: &Number) -> usize {
    const PART_DIGITS: usize = 100;
    let count = number.as_big().map_or(0, |value| value.numerators().len());
    if count > 2 { count * (1 + number.digits() / PART_DIGITS) } else { 0 }
}

/// Admits a product of `terms` values, each of `count` integers of `bits` bits.
pub(super) fn admit_product(terms: usize, count: usize, bits: u64) -> Result<(), Error> {
    if count > 2 && terms * count > limits::PARTS {
        return Err(Error::TooManyParts);
    }
    if (terms * count) as f64 * digits_in(bits) > limits::PRODUCT_DIGITS as f64 {
        return Err(Error::TooManyDigits);
    }
    Ok(())
}

/// Admits reducing `terms` values of a product over a denominator of `bits` bits.
pub(super) fn admit_reducing(terms: usize, bits: u64) -> Result<(), Error> {
    admit_denominator(bits, (limits::PRODUCT_STEPS / terms as f64).sqrt())
}

/// Admits exact transforms of size `n`, whose values come to hold the denominators of all `inputs`.
pub(crate) fn admit_transforms<'a>(
    inputs: impl Iterator<Item = &'a [Number]>,
    n: usize,
) -> Result<(), Error> {
    let most_digits = (limits::TRANSFORM_STEPS / n as f64).sqrt();
    let mut earlier_bits = 0;
    for input in inputs {
        let mut common = BigInt::one();
        for value in input.iter().filter_map(Number::as_big) {
            common = lcm(&common, value.denominator());
            admit_denominator(earlier_bits + common.bits(), most_digits)?;
        }
        earlier_bits += common.bits();
    }
    Ok(())
}

/// The cost of adding a list of terms into running sums. It grows with the sums' denominators.
pub(super) struct Additions {
    /// The digits of all the terms' denominators, each of which meets every digit of a sum.
    digits: f64,
}

impl Additions {
    pub(super) fn of(terms: &[Number]) -> Self {
        let digits = |term: &Number| term.as_big().map_or(0.0, |value| digits_in(value.denominator().bits()));
        Self { digits: terms.iter().map(|term| digits(term).max(WORD_DIGITS)).sum() }
    }

    /// Refuses as soon as one sum is so long that adding all the terms to its like would be too slow.
    pub(super) fn admit(&self, sum: &Number) -> Result<(), Error> {
        let Some(sum) = sum.as_big() else { return Ok(()) };
        let most_digits = limits::WRAPPING_STEPS / self.digits / sum.numerators().len() as f64;
        admit_denominator(sum.denominator().bits(), most_digits)
    }
}

fn admit_denominator(bits: u64, most_digits: f64) -> Result<(), Error> {
    if digits_in(bits) > most_digits {
        Err(Error::LongDenominator { limit: most_digits as usize })
    } else {
        Ok(())
    }
}
