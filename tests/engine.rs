//! The public library against the naive DFT, RustFFT and schoolbook multiplication.
#![cfg(test)]

use std::f64::consts::TAU;

use fft_explorer::fft::{Roots, fft};
use fft_explorer::{Complex64, Error, Polynomial, Sign, multiply, parse};
use num_bigint::BigInt;
use num_rational::BigRational;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn transform(a: &[Complex64], sign: Sign) -> Vec<Complex64> {
    fft(a, &Roots::complex(a.len(), sign).unwrap(), &mut ()).unwrap()
}

fn relative_error(got: &[Complex64], expected: &[Complex64]) -> f64 {
    let error: f64 = got.iter().zip(expected).map(|(got, expected)| (got - expected).norm_sqr()).sum();
    (error / expected.iter().map(Complex64::norm_sqr).sum::<f64>()).sqrt()
}

fn vector(most_levels: usize) -> impl Strategy<Value = Vec<Complex64>> {
    let entry = || (-100.0..100.0, -100.0..100.0).prop_map(|(re, im)| Complex64::new(re, im));
    (0..=most_levels).prop_flat_map(move |levels| prop::collection::vec(entry(), 1 << levels))
}

fn polynomial<T: ToString>(coefficients: &[T]) -> Polynomial {
    parse(&coefficients.iter().map(T::to_string).collect::<Vec<_>>().join(", ")).unwrap()
}

fn schoolbook<T: num_traits::Zero + Clone>(a: &[T], b: &[T]) -> Vec<T>
where
    for<'a> &'a T: std::ops::Mul<Output = T>,
{
    let mut product = vec![T::zero(); a.len() + b.len() - 1];
    for (j, left) in a.iter().enumerate() {
        for (k, right) in b.iter().enumerate() {
            product[j + k] = product[j + k].clone() + left * right;
        }
    }
    while product.len() > 1 && product.last().is_some_and(T::is_zero) {
        product.pop();
    }
    product
}

#[track_caller]
fn assert_exact_product(a: &[BigInt], b: &[BigInt]) {
    let got = multiply(&polynomial(a), &polynomial(b)).unwrap();
    let expected = schoolbook::<BigInt>(a, b);
    assert_eq!(got.coefficients().len(), expected.len());
    assert!(
        got.coefficients()
            .iter()
            .zip(&expected)
            .all(|(got, expected)| got.to_string() == expected.to_string())
    );
}

#[test]
fn inputs_built_to_maximise_rounding_error() {
    for (len, bits) in [(700, 15), (700, 30), (300, 61), (200, 124), (200, 125), (100, 700), (70, 3300)] {
        let full: BigInt = (BigInt::from(1) << bits) - 1;
        // With balanced limbs, the largest digits come from a one at the top of every limb.
        let halves: BigInt = (0..bits / 15).map(|limb| BigInt::from(1) << (15 * limb + 14)).sum();
        for value in [full, halves] {
            let same = vec![value.clone(); len];
            let alternating: Vec<BigInt> =
                (0..len).map(|k| if k % 2 == 0 { value.clone() } else { -&value }).collect();
            let mut lone = vec![BigInt::from(1); len];
            lone[len / 3] = value;
            assert_exact_product(&same, &same);
            assert_exact_product(&alternating, &alternating);
            assert_exact_product(&lone, &alternating);
        }
    }
}

#[test]
fn a_long_product_of_full_limbs_matches_its_closed_form() {
    let (len, full) = (1usize << 16, (1i64 << 30) - 1);
    let a = Polynomial::new(vec![full.into(); len]);
    for (power, got) in multiply(&a, &a).unwrap().coefficients().iter().enumerate() {
        let overlap = (power + 1).min(2 * len - 1 - power) as i128;
        assert_eq!(got.to_string(), (overlap * i128::from(full * full)).to_string());
    }
}

#[test]
fn long_gaussian_and_irrational_products() {
    let product = |a: &str, b: &str| multiply(&parse(a).unwrap(), &parse(b).unwrap()).unwrap();
    assert_eq!(product("(x+i)^70", "(x-i)^70"), parse("(x^2+1)^70").unwrap());
    assert_eq!(product("(x+sqrt(2))^70", "(x-sqrt(2))^70"), parse("(x^2-2)^70").unwrap());
    assert_eq!(product("x + sqrt(3)", "x - sqrt(3)").to_string(), "-3 + x^2");
    let long = product(&["pi"; 100].join(" "), &["1"; 100].join(" "));
    assert!((long.coefficients()[99].to_complex().re - 50.0 * TAU).abs() < 1e-11);
}

#[test]
fn what_cannot_be_computed_is_an_error() {
    assert_eq!(Roots::complex(6, Sign::Plus).unwrap_err(), Error::NotPowerOfTwo(6));
    assert!(fft(&[Complex64::ONE; 3], &Roots::complex(4, Sign::Plus).unwrap(), &mut ()).is_err());
    let product = |a: &str, b: &str| multiply(&parse(a).unwrap(), &parse(b).unwrap());
    assert_eq!(product("x", "t"), Err(Error::DifferentVariables('x', 't')));
    assert_eq!(product("1e999 + x^300000", &"1 ".repeat(5000)), Err(Error::TooManyDigits));
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_fft_is_the_naive_dft(a in vector(7)) {
        let n = a.len();
        let value = |k: usize| (0..n).map(|j| a[j] * Complex64::cis(TAU * (j * k % n) as f64 / n as f64)).sum();
        prop_assert!(relative_error(&transform(&a, Sign::Plus), &(0..n).map(value).collect::<Vec<_>>()) < 2e-15);
    }

    #[test]
    fn the_minus_sign_is_rustfft(a in vector(11)) {
        let mut expected = a.clone();
        rustfft::FftPlanner::new().plan_fft_forward(a.len()).process(&mut expected);
        prop_assert!(relative_error(&transform(&a, Sign::Minus), &expected) < 1e-15);
    }

    #[test]
    fn the_inverse_undoes_it(a in vector(11)) {
        let back: Vec<_> = transform(&transform(&a, Sign::Plus), Sign::Minus).iter().map(|value| value / a.len() as f64).collect();
        prop_assert!(relative_error(&back, &a) < 1e-15);
    }

    #[test]
    fn integer_products_are_exact(seed: u64, lens in [1usize..200, 1usize..200], bytes in [1usize..40, 1usize..40]) {
        let mut random = fastrand::Rng::with_seed(seed);
        let [a, b] = [0, 1].map(|side| {
            let entry = |_| BigInt::from_signed_bytes_le(&(0..bytes[side]).map(|_| random.u8(..)).collect::<Vec<_>>());
            (0..lens[side]).map(entry).collect::<Vec<_>>()
        });
        assert_exact_product(&a, &b);
    }

    #[test]
    fn fraction_products_are_exact(lists in [prop::collection::vec((-99i64..99, 1i64..13), 1..90), prop::collection::vec((-99i64..99, 1i64..13), 60..90)]) {
        let [a, b] = lists.map(|list| list.iter().map(|&(over, under)| BigRational::new(over.into(), under.into())).collect::<Vec<_>>());
        prop_assert_eq!(multiply(&polynomial(&a), &polynomial(&b)).unwrap(), polynomial(&schoolbook::<BigRational>(&a, &b)));
    }
}
