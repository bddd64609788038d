//! Small products for practice, chosen so that a mistake in the working shows in the answer.

use crate::check::{Cause, reveals};
use crate::number::Number;
use crate::poly::Polynomial;
use crate::problem::{Conventions, Problem, Task};
use crate::random::Random;

/// Part of what a seed means: changing this list changes every printed sheet.
const MUST_SHOW: [Cause; 11] = [
    Cause::HalvesSwapped,
    Cause::SplitInTheMiddle,
    Cause::RecursionIgnored,
    Cause::HalfAngle,
    Cause::TwiddleOffByOne,
    Cause::TwiddleStuck,
    Cause::ButterflyOverwrite,
    Cause::ButterflySign,
    Cause::ImaginaryPartLost,
    Cause::MissingScale,
    Cause::InverseSameSign,
];

/// The sizes that exercises come in.
pub(crate) const SIZES: [usize; 2] = [4, 8];

/// Distinct pairs of factors whose product needs `n` points, one of [`SIZES`].
pub(crate) fn products(seed: u64, n: usize) -> impl Iterator<Item = [Polynomial; 2]> {
    let mut random = Random::new(seed);
    let mut seen = Vec::new();
    let lengths = if n == 4 { [3, 2] } else { [4, 3] };
    let draw = move || {
        lengths.map(|len| Polynomial::new((0..len).map(|_| Number::from(random.non_zero(4))).collect()))
    };
    std::iter::repeat_with(draw).filter(move |pair| {
        let is_wanted = !seen.contains(pair) && shows_mistakes(pair);
        if is_wanted {
            seen.push(pair.clone());
        }
        is_wanted
    })
}

fn shows_mistakes([a, b]: &[Polynomial; 2]) -> bool {
    let problem = Problem::new(Task::Product(a.clone(), b.clone()), &Conventions::default(), 8);
    problem.is_ok_and(|problem| MUST_SHOW.iter().all(|&cause| reveals(&problem, cause)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse::parse;

    #[test]
    fn a_product_that_hides_the_wrong_sign_is_not_used() {
        assert!(!shows_mistakes(&["1 + x", "1 + x^2"].map(|text| parse(text).unwrap())));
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
    fn a_seed_keeps_its_problems() {
        let first = |seed, n| {
            products(seed, n).take(3).map(|[a, b]| format!("({a})({b})")).collect::<Vec<_>>().join("\n")
        };
        insta::assert_snapshot!([first(1, 4), first(2026, 4), first(1, 8)].join("\n\n"));
    }
}
