//! An independent check of an integer product: A(r)·B(r) = C(r) modulo large primes.
//!
//! A wrong C passes for one prime only if r is a root of A·B − C, a chance of at
//! most 2²² in 2⁶¹, or if the prime divides every error.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::integers::Integers;

/// Whether `c` is the product of `a` and `b`, at fresh random points.
pub(super) fn is_product(a: &Integers, b: &Integers, c: &Integers) -> bool {
    holds_modulo::<61, 1>(a, b, c) && holds_modulo::<62, 57>(a, b, c)
}

/// The prime is 2^BITS − GAP, which lets a shift and a multiplication replace division.
fn holds_modulo<const BITS: u32, const GAP: u64>(a: &Integers, b: &Integers, c: &Integers) -> bool {
    let prime = (1u64 << BITS) - GAP;
    let fold = |value: i128| (value >> BITS) * i128::from(GAP) + (value & ((1 << BITS) - 1));
    let point = fastrand::i64(2..prime as i64);
    // The running value stays congruent and fits 64 bits; it is fully reduced once, at the end.
    let horner = |sum: i64, entry: i128| fold(fold(i128::from(sum) * i128::from(point) + entry)) as i64;
    let value = |list: &Integers| -> i128 {
        let big_prime = BigInt::from(prime);
        let reduce = |entry: &BigInt| entry.mod_floor(&big_prime).to_i128().unwrap_or(0);
        match list {
            Integers::Small(entries) => entries.iter().rev().copied().fold(0, horner).into(),
            Integers::Big(entries) => entries.iter().rev().map(reduce).fold(0, horner).into(),
        }
    };
    (value(a) * value(b) - value(c)) % i128::from(prime) == 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_wrong_unit_is_caught() {
        let (a, b) = (Integers::Small(vec![1, -2, 3]), Integers::Small(vec![4, 5]));
        assert!(is_product(&a, &b, &Integers::Small(vec![4, -3, 2, 15])));
        assert!(!is_product(&a, &b, &Integers::Small(vec![4, -3, 3, 15])));
    }

    #[test]
    fn an_error_of_one_whole_prime_is_caught_by_the_other() {
        let one = Integers::Small(vec![1]);
        assert!(!is_product(&one, &one, &Integers::Small(vec![1 << 61])));
    }
}
