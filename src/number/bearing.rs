//! The length and the angle of an exact value, to about twice the digits that are ever written.

use std::sync::LazyLock;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::Cyclotomic;
use super::part::Part;

/// The bits of each part that are right.
const ACCURACY: u64 = 100;
/// The bits that are carried, and the binary places of a fixed-point value.
const PLACES: u64 = 128;

/// π/2 in fixed point.
static RIGHT_ANGLE: LazyLock<BigInt> =
    LazyLock::new(|| arctangent_over_slope(&(BigInt::one() << (PLACES - 1))) * 2);

/// Fractions, not in lowest terms, so that neither is bound to the range of floats.
pub(super) struct Bearing {
    pub(super) length: BigRational,
    /// In (−π, π].
    pub(super) angle: BigRational,
}

impl Bearing {
    pub(super) fn of(value: &Cyclotomic) -> Self {
        let [re, im] = Part::both(value).map(|part| part.approximation(ACCURACY));
        if re.is_zero() && im.is_zero() {
            return Self { length: re, angle: im };
        }
        let (x, y) = (re.numer().abs() * im.denom(), im.numer().abs() * re.denom());
        let is_steep = y > x;
        let (short, long) = if is_steep { (x, y) } else { (y, x) };

        let dropped = long.bits().saturating_sub(PLACES);
        let [short_square, long_square] = [&short, &long].map(|side| (side >> dropped).pow(2));
        let hypotenuse_square = &short_square + long_square;
        let length = BigRational::new_raw(hypotenuse_square.sqrt() << dropped, re.denom() * im.denom());

        // The angle to the nearest axis keeps its slope as a factor, so a tiny one loses nothing.
        let sine_square = (short_square << PLACES) / hypotenuse_square;
        let mut angle = short * arctangent_over_slope(&sine_square);
        let right_angle = &*RIGHT_ANGLE * &long;
        if is_steep {
            angle = &right_angle - angle;
        }
        if re.is_negative() {
            angle = right_angle * 2 - angle;
        }
        if im.is_negative() {
            angle = -angle;
        }
        Self { length, angle: BigRational::new_raw(angle, long << PLACES) }
    }
}

/// θ/tan θ from sin²θ ≤ ½, both in fixed point, by Euler's series for the arctangent.
fn arctangent_over_slope(sine_square: &BigInt) -> BigInt {
    let mut term = (BigInt::one() << PLACES) - sine_square;
    let mut sum = BigInt::zero();
    let mut even = 0u32;
    while !term.is_zero() {
        sum += &term;
        even += 2;
        term = ((term * sine_square) >> PLACES) * even / (even + 1);
    }
    sum
}
