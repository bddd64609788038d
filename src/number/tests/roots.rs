//! The root mod p comes from the least primitive root.

use crate::number::PrimeField;

fn root(prime: u64, n: usize) -> u64 {
    PrimeField::new(&prime.to_string().parse().unwrap(), None, n).unwrap().root.value
}

#[test]
fn large_factors_of_p_minus_one_count() {
    // SymPy's `ntt([0, 1] + [0]*14, p)[1]`.
    assert_eq!(root(6_878_914_517_249, 16), 2_673_087_774_850);
}

#[test]
fn small_primes_agree_with_a_search_by_definition() {
    for prime in (3..600u64).filter(|&p| (2..p).all(|divisor| p % divisor != 0)) {
        let powers = |base: u64| std::iter::successors(Some(base), move |power| Some(power * base % prime));
        let is_primitive = |&base: &u64| powers(base).take(prime as usize - 2).all(|power| power != 1);
        let least = (2..prime).find(is_primitive).unwrap();
        let n = 1 << (prime - 1).trailing_zeros();
        assert_eq!(Some(root(prime, n)), powers(least).nth((prime as usize - 1) / n - 1), "{prime}");
    }
    assert_eq!(root(2, 1), 1);
}
