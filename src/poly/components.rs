//! The product of lists of fractions and roots, as products of lists of integers.

use num_bigint::BigInt;
use num_traits::One;

use super::convolution::convolve;
use super::cost;
use super::integers::Integers;
use crate::error::Error;
use crate::number::{Cyclotomic, Number, lcm};

/// A list as (Σ ζ^k·lists[k]) / denominator with integer lists; ζ as in [`Cyclotomic`].
pub(super) struct Components {
    len: usize,
    /// `None` stands for a list of zeros.
    lists: Vec<Option<Integers>>,
    denominator: BigInt,
}

impl Components {
    /// The exact product. Floats count as the fractions that their bits stand for.
    pub(super) fn of_product(a: &[Number], b: &[Number]) -> Result<Self, Error> {
        let len = a.len() + b.len() - 1;
        let (a_shape, b_shape) = (Shape::of(a, len)?, Shape::of(b, len)?);
        let count = a_shape.count.max(b_shape.count);
        let denominator = &a_shape.denominator * &b_shape.denominator;
        cost::admit_product(len, count, a_shape.bits + b_shape.bits)?;
        cost::admit_reducing(len, denominator.bits())?;

        let (a, b) = (Self::of(a, a_shape)?, Self::of(b, b_shape)?);
        cost::admit_product(len, count, a.bits() + b.bits())?;
        let mut lists: Vec<Option<Integers>> = vec![None; count];
        for (j, left) in a.terms(count) {
            for (k, right) in b.terms(count) {
                let mut part = convolve(left, right)?;
                if j + k >= count {
                    part.negate();
                }
                let sum = &mut lists[(j + k) % count];
                *sum = Some(match sum.take() {
                    Some(earlier) => earlier.plus(part),
                    None => part,
                });
            }
        }
        Ok(Self { len, lists, denominator })
    }

    /// The values, made one at a time so that the caller need not hold them all.
    pub(super) fn into_numbers(mut self) -> impl Iterator<Item = Number> {
        (0..self.len).map(move |index| {
            let part =
                |list: &mut Option<Integers>| list.as_mut().map_or(BigInt::ZERO, |list| list.take(index));
            Number::exact(Cyclotomic::new(
                self.lists.iter_mut().map(part).collect(),
                self.denominator.clone(),
            ))
        })
    }

    fn of(numbers: &[Number], Shape { denominator, count, .. }: Shape) -> Result<Self, Error> {
        let len = numbers.len();
        let mut lists = vec![None; count];
        for (index, number) in numbers.iter().enumerate() {
            let value = exact(number)?;
            let factor = &denominator / value.denominator();
            for (k, part) in value.terms(count) {
                lists[k].get_or_insert_with(|| Integers::Small(vec![0; len])).set(index, part * &factor);
            }
        }
        Ok(Self { len, lists, denominator })
    }

    fn bits(&self) -> u64 {
        self.lists.iter().flatten().map(Integers::bits).max().unwrap_or(0)
    }

    /// The non-zero lists, each with its power of the ζ of a field with `count` components.
    fn terms(&self, count: usize) -> impl Iterator<Item = (usize, &Integers)> {
        let stride = count / self.lists.len();
        self.lists.iter().enumerate().filter_map(move |(k, list)| Some((k * stride, list.as_ref()?)))
    }
}

/// How large a list's components will be, known before they are made.
struct Shape {
    denominator: BigInt,
    count: usize,
    /// About the length of the longest integer.
    bits: u64,
}

impl Shape {
    fn of(numbers: &[Number], product_len: usize) -> Result<Self, Error> {
        let (mut denominator, mut count, mut whole_bits) = (BigInt::one(), 1, 0);
        for number in numbers {
            let value = exact(number)?;
            denominator = lcm(&denominator, value.denominator());
            count = count.max(value.numerators().len());
            whole_bits = whole_bits.max(value.numerator_bits().saturating_sub(value.denominator().bits()));
            cost::admit_product(product_len, count, denominator.bits() + whole_bits)?;
            cost::admit_reducing(product_len, denominator.bits())?;
        }
        Ok(Self { bits: denominator.bits() + whole_bits, denominator, count })
    }
}

fn exact(number: &Number) -> Result<Cyclotomic, Error> {
    number.to_exact_bits().ok_or(Error::FloatRange)
}
