//! Branch cuts, and the small end of the float range.

use std::f64::consts::PI;

use num_complex::Complex64;

use super::number;
use crate::error::Error;
use crate::parse::parse;
use crate::poly::multiply;

#[test]
fn roots_of_negative_values_are_principal() {
    let cube_root = Complex64::from_polar(PI.cbrt(), PI / 3.0);
    for (text, right) in [
        ("sqrt(-pi)", Complex64::new(0.0, PI.sqrt())),
        ("sqrt(1/(-pi))", Complex64::new(0.0, 1.0 / PI.sqrt())),
        ("sqrt((-pi)*(-1)*(-1))", Complex64::new(0.0, PI.sqrt())),
        ("(-pi)^(1/3)", cube_root),
        ("(-pi)^i", Complex64::from_polar((-PI).exp(), PI.ln())),
    ] {
        assert!((number(text).to_complex() - right).norm() < 1e-14, "{text}: {}", number(text));
    }
}

#[test]
fn an_expression_that_underflows_is_refused() {
    for text in [
        "pi*1e-200*1e-200",
        "pi*1e-320",
        "pi*1e300*1e-400",
        "(pi+1e-200i)*1e-200",
        "pi+1e-400i",
        "(pi*1e-200)^2",
        "pi^-1000",
        "(pi*1e-200+x)^2",
        "exp(-1000)",
        "sqrt(3e-400)",
        "0.5^2000.5",
        "sin(1e-400)",
    ] {
        let refusal = parse(text).map_err(|error| error.to_string());
        assert!(refusal.as_ref().is_err_and(|cause| cause.contains("1e-308")), "{text}: {refusal:?}");
    }
}

#[test]
fn a_product_that_underflows_is_refused() {
    let product = |a: &str, b: &str| multiply(&parse(a).unwrap(), &parse(b).unwrap());
    for len in [1, 100] {
        let refusal = product(&vec!["pi*1e-200"; len].join(", "), &vec!["1e-200"; len].join(", "));
        assert!(matches!(refusal, Err(Error::FloatRange)), "{len}");
    }
    // A term that underflows beside a large one changes no digit.
    let absorbed = product("pi*1e-200, 1", "1, 1e-200").unwrap();
    assert_eq!(absorbed.coefficients()[1].to_complex(), Complex64::ONE);
}

#[test]
fn true_zeros_are_not_underflow() {
    for text in ["0*pi", "pi-pi", "0^(1/3)", "sqrt(pi-pi)", "sin(pi)"] {
        assert!(number(text).is_zero(), "{text}");
    }
}
