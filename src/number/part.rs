//! The real and imaginary parts of an exact value, to as many bits as a rounding needs.
//!
//! Terms of any size may cancel, so no fixed precision will do. A part is enclosed between
//! two fractions, and the precision doubles until both round alike.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Cyclotomic;

const FIRST_PRECISION: u64 = 128;

/// (Σ weights[k]·cos(k/len of a right angle)) / denominator.
///
/// These cosines are independent over the rationals, so the part is
/// rational only if every weight after the first is zero.
pub(super) struct Part<'a> {
    weights: Vec<BigInt>,
    denominator: &'a BigInt,
}

/// A numerator that is within `radius` of `middle`.
struct Enclosure {
    middle: BigInt,
    radius: BigInt,
}

impl<'a> Part<'a> {
    /// The real part and the imaginary part.
    pub(super) fn both(value: &'a Cyclotomic) -> [Self; 2] {
        let terms = value.numerators();
        let (len, half) = (terms.len(), terms.len() / 2);
        let mut re = vec![terms[0].clone()];
        let mut im = vec![if len > 1 { terms[half].clone() } else { BigInt::zero() }];
        re.extend((1..half).map(|k| &terms[k] - &terms[len - k]));
        im.extend((1..half).map(|k| &terms[half - k] + &terms[half + k]));
        [re, im].map(|weights| Self { weights, denominator: value.denominator() })
    }

    /// What the monotonic `round` makes of the true value. Its argument is not in lowest terms.
    pub(super) fn rounded<T: PartialEq>(&self, round: impl Fn(&BigRational) -> T) -> T {
        if self.weights[1..].iter().all(Zero::is_zero) {
            return round(&BigRational::new_raw(self.weights[0].clone(), self.denominator.clone()));
        }
        // An irrational value is never on the border between two roundings, so this ends.
        let mut bits = FIRST_PRECISION;
        loop {
            let Enclosure { middle, radius } = self.enclose(bits);
            let [low, high] = [&middle - &radius, middle + radius]
                .map(|end| round(&BigRational::new_raw(end, self.denominator << bits)));
            if low == high {
                return low;
            }
            bits *= 2;
        }
    }

    /// Whether the part is exactly zero.
    pub(super) fn is_zero(&self) -> bool {
        self.weights.iter().all(Zero::is_zero)
    }

    /// A fraction, not in lowest terms, whose relative error is below 2^−accuracy.
    pub(super) fn approximation(&self, accuracy: u64) -> BigRational {
        let mut bits = FIRST_PRECISION;
        loop {
            let Enclosure { middle, radius } = self.enclose(bits);
            if radius << accuracy <= middle.abs() {
                return BigRational::new_raw(middle, self.denominator << bits);
            }
            bits *= 2;
        }
    }

    fn nearest_float(&self) -> f64 {
        // Adding zero turns −0 into 0.
        self.rounded(|value| value.to_f64().unwrap_or(f64::INFINITY)) + 0.0
    }

    /// The part times denominator·2^bits.
    fn enclose(&self, bits: u64) -> Enclosure {
        let cosines = cosines(self.weights.len(), bits);
        let mut sum = Enclosure { middle: &self.weights[0] << bits, radius: BigInt::zero() };
        for (weight, cosine) in self.weights.iter().zip(cosines.iter()).skip(1) {
            sum.middle += weight * cosine;
            sum.radius += weight.abs() * 2;
        }
        sum
    }
}

impl Cyclotomic {
    /// The nearest floats.
    pub(crate) fn to_complex(&self) -> Complex64 {
        let [re, im] = Part::both(self).map(|part| part.nearest_float());
        Complex64::new(re, im)
    }
}

/// 2^bits·cos(k/len of a right angle) for each k < len, to within 2.
fn cosines(len: usize, bits: u64) -> Rc<[BigInt]> {
    type Tables = HashMap<(usize, u64), Rc<[BigInt]>>;
    thread_local! {
        // Both keys are powers of two, so this stays small.
        static TABLES: RefCell<Tables> = RefCell::default();
    }
    let compute = || {
        // Each halving of the angles magnifies the error less than `len` times.
        let guard = u64::from(len.ilog2() + 1).pow(2);
        by_halving(len, bits + guard).into_iter().map(|cosine| cosine >> guard).collect()
    };
    TABLES.with_borrow_mut(|tables| Rc::clone(tables.entry((len, bits)).or_insert_with(compute)))
}

/// From cos θ = √((1 + cos 2θ)/2).
fn by_halving(len: usize, bits: u64) -> Vec<BigInt> {
    let one = BigInt::one() << bits;
    if len == 1 {
        return vec![one];
    }
    let mut coarse = by_halving(len / 2, bits);
    coarse.push(BigInt::zero());
    let of_double = |k: usize| if k <= len / 2 { coarse[k].clone() } else { -&coarse[len - k] };
    (0..len).map(|k| ((&one + of_double(k)) << (bits - 1)).sqrt()).collect()
}
