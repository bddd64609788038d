//! Small problems for practice, chosen so that a mistake in the working shows in the answer.

mod filter;

use std::collections::HashSet;

use crate::number::Number;
use crate::poly::Polynomial;
use crate::random::Random;
use filter::{shows_mistakes, transform_shows_mistakes};

/// The sizes that exercises come in.
pub(crate) const SIZES: [usize; 2] = [4, 8];

/// Distinct pairs of factors whose product needs `n` points, one of [`SIZES`].
pub(crate) fn products(seed: u64, n: usize) -> impl Iterator<Item = [Polynomial; 2]> {
    let mut random = Random::new(seed);
    let mut seen = Vec::new();
    let lengths = if n == 4 { [3, 2] } else { [4, 3] };
    let draw = move || lengths.map(|len| (0..len).map(|_| random.non_zero(4)).collect::<Vec<_>>());
    let kept = std::iter::repeat_with(draw).filter(move |pair| {
        let is_wanted = !seen.contains(pair) && shows_mistakes(pair, n);
        if is_wanted {
            seen.push(pair.clone());
        }
        is_wanted
    });
    kept.map(|pair| pair.map(|factor| Polynomial::new(factor.into_iter().map(Number::from).collect())))
}

/// Distinct lists of `n` coefficients, one of [`SIZES`], to transform.
pub(crate) fn lists(seed: u64, n: usize) -> impl Iterator<Item = Polynomial> {
    let mut random = Random::new(seed);
    let mut seen = HashSet::new();
    std::iter::repeat_with(move || (0..n).map(|_| random.non_zero(4)).collect::<Vec<_>>())
        .filter(move |list| seen.insert(list.clone()) && transform_shows_mistakes(list))
        .map(|list| Polynomial::new(list.into_iter().map(Number::from).collect()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_product_that_hides_the_wrong_sign_is_not_used() {
        assert!(!shows_mistakes(&[vec![1, 1], vec![1, 0, 1]], 4));
    }

    #[test]
    fn problems_are_distinct_and_not_their_own_mirror_image() {
        let pairs: Vec<_> = products(3, 4).take(100).collect();
        for (index, pair) in pairs.iter().enumerate() {
            assert!(!pairs[..index].contains(pair));
            // An inverse with the wrong sign swaps c₁ and c₃.
            let product = crate::multiply(&pair[0], &pair[1]).unwrap();
            assert_ne!(product.coefficients()[1], product.coefficients()[3]);
        }
    }

    #[test]
    fn there_are_lists_for_the_longest_sheet_of_pairs() {
        let all: HashSet<String> = lists(1, 4).take(2000).map(|list| list.to_string()).collect();
        assert_eq!(all.len(), 2000);
        // With equal odd coefficients, the twiddle i multiplies 0.
        assert!(!transform_shows_mistakes(&[1, 2, 3, 2]));
    }

    #[test]
    fn a_seed_keeps_its_problems() {
        let first = |seed, n| {
            products(seed, n).take(3).map(|[a, b]| format!("({a})({b})")).collect::<Vec<_>>().join("\n")
        };
        insta::assert_snapshot!([first(1, 4), first(2026, 4), first(1, 8)].join("\n\n"));
    }
}
