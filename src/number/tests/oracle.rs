//! Fixed-point arithmetic by Machin's formula and Taylor's series, which the program uses nowhere.

use std::sync::LazyLock;

use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{One, Pow, Zero};

use crate::number::Cyclotomic;

pub(super) const PLACES: u64 = 4000;
const ORDER: usize = 64;

pub(super) type Fixed = Complex<BigInt>;

static PI: LazyLock<BigInt> = LazyLock::new(|| arccotangent(5) * 16 - arccotangent(239) * 4);

static ROOTS: LazyLock<Vec<Fixed>> =
    LazyLock::new(|| (0..ORDER / 2).map(|k| cis(&(&*PI * 2 * k / ORDER))).collect());

fn arccotangent(x: i32) -> BigInt {
    let (mut power, mut odd, mut sum) = ((BigInt::one() << PLACES) / x, 1, BigInt::zero());
    while !power.is_zero() {
        sum += &power / odd;
        power /= -x * x;
        odd += 2;
    }
    sum
}

pub(super) fn cis(angle: &BigInt) -> Fixed {
    let mut term = Fixed::new(BigInt::one() << PLACES, BigInt::zero());
    let mut sum = term.clone();
    let mut k = 0;
    while term.re.bits().max(term.im.bits()) > 2 {
        k += 1;
        let next = |part: &BigInt| -> BigInt { ((part * angle) >> PLACES) / k };
        term = Fixed::new(-next(&term.im), next(&term.re));
        sum += &term;
    }
    sum
}

pub(super) fn evaluate(value: &Cyclotomic) -> Fixed {
    let sum: Fixed = value.terms(ORDER / 2).map(|(k, factor)| ROOTS[k].scale(factor.clone())).sum();
    sum.unscale(value.denominator().clone())
}

pub(super) fn of_float(value: f64) -> BigInt {
    BigRational::from_float(value).map(|value| (value.numer() << PLACES) / value.denom()).unwrap()
}

/// The value of a decimal, and half a unit of its significant digit number `digits`.
pub(super) fn read(text: &str, digits: usize) -> (BigInt, BigInt) {
    let text = text.replace('−', "-");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let units: BigInt = format!("{whole}{fraction}").parse().unwrap();
    let last = exponent.parse::<i64>().unwrap() - fraction.len() as i64;
    let unwritten = digits.saturating_sub(units.magnitude().to_string().len()) as i64;
    let scaled = |units: BigInt, power: i64| {
        let factor = BigInt::from(10).pow(power.unsigned_abs());
        if power < 0 { (units << PLACES) / factor } else { (units << PLACES) * factor }
    };
    let half_unit = if units.is_zero() { BigInt::zero() } else { scaled(5.into(), last - unwritten - 1) };
    (scaled(units, last), half_unit)
}
