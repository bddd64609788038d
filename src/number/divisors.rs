//! Greatest common divisors of long integers.
//!
//! num-bigint's gcd removes a bit or two in each pass over its numbers. dashu's, which is Lehmer's,
//! removes a word, so the long ones are handed to it. Use these in place of `Integer::gcd` and
//! `BigRational::new`.

use dashu_int::UBig;
use dashu_int::ops::Gcd;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use crate::cancel;

/// The greatest common divisor of any integer and a positive one.
pub(crate) fn gcd(value: &BigInt, positive: &BigInt) -> BigInt {
    // Every operation on long exact values comes through here.
    cancel::poll();
    if positive.is_one() || value.is_zero() {
        return positive.clone();
    }
    let (value, positive) = (value.magnitude(), positive.magnitude());
    let (short, long) = if value < positive { (value, positive) } else { (positive, value) };
    if short.is_one() {
        return BigInt::one();
    }
    let rest = long % short;
    if let (Some(short), Some(rest)) = (short.to_u64(), rest.to_u64()) {
        return Integer::gcd(&short, &rest).into();
    }
    let [short, rest] = [short, &rest].map(|number| UBig::from_le_bytes(&number.to_bytes_le()));
    BigUint::from_bytes_le(&short.gcd(rest).to_le_bytes()).into()
}

/// The least common multiple of two positive integers.
pub(crate) fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    a * (b / gcd(a, b))
}

/// The fraction in lowest terms, for a positive denominator.
pub(super) fn fraction(numerator: &BigInt, denominator: &BigInt) -> BigRational {
    let common = gcd(numerator, denominator);
    BigRational::new_raw(numerator / &common, denominator / &common)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn integer() -> impl Strategy<Value = BigInt> {
        prop_oneof![vec(any::<u8>(), 0..10), vec(any::<u8>(), 0..3000)]
            .prop_map(|bytes| BigInt::from_signed_bytes_le(&bytes))
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn agrees_with_the_binary_gcd(a in integer(), b in integer(), shared in integer()) {
            let (value, positive) = (a * &shared, BigInt::from((b * shared).magnitude().max(&BigUint::one()).clone()));
            prop_assert_eq!(gcd(&value, &positive), Integer::gcd(&value, &positive));
        }
    }
}
