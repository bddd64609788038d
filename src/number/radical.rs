//! Exact values as people write them by hand: `1−√2+(3+3√2)i`, or powers of ω.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::divisors::fraction;
use super::{Cyclotomic, Numerals, Sign, Vocabulary, decimal, glyphs};

/// A rational multiple of a symbol such as `√2` or `ω³`.
struct Term {
    factor: BigRational,
    symbol: String,
}

pub(super) fn write(value: &Cyclotomic, numerals: &Numerals) -> String {
    let text = match value.numerators().len() {
        ..=4 => with_radicals(value, numerals),
        _ => with_powers(value, numerals),
    };
    if text.is_empty() { "0".into() } else { text }
}

fn with_radicals(value: &Cyclotomic, numerals: &Numerals) -> String {
    let mut parts: [BigInt; 4] = Default::default();
    value.terms(4).for_each(|(k, part)| parts[k] = part.clone());
    let [one, zeta, i, zeta_cubed] = parts;
    let term = |numerator: BigInt, halves: u8, symbol: &str| Term {
        factor: match halves {
            1 => value.over_denominator(numerator),
            _ => fraction(&numerator, &(value.denominator() * halves)),
        },
        symbol: symbol.into(),
    };
    // ζ = (1+i)·√2/2 and ζ³ = (−1+i)·√2/2.
    let mut text = sum([term(one, 1, ""), term(&zeta - &zeta_cubed, 2, "√2")], numerals);
    let mut imaginary = [term(i, 1, ""), term(zeta + zeta_cubed, 2, "√2")];
    if imaginary.iter().any(|term| term.factor.is_zero()) {
        imaginary.iter_mut().for_each(|term| term.symbol.push('i'));
        imaginary.iter().for_each(|term| append(&mut text, term, numerals));
        return text;
    }
    if imaginary[0].factor.is_negative() {
        imaginary.iter_mut().for_each(|term| term.factor = -&term.factor);
        text.push('−');
    } else if !text.is_empty() {
        text.push('+');
    }
    format!("{text}({})i", sum(imaginary, numerals))
}

fn with_powers(value: &Cyclotomic, numerals: &Numerals) -> String {
    let own_order = 2 * value.numerators().len();
    let is_dsp = numerals.vocabulary == Vocabulary::Dsp;
    let (order, root) = match numerals.omega {
        top if is_dsp => {
            let order = own_order.max(top.unwrap_or(0));
            (order, format!("W{}", glyphs::subscript(order)))
        }
        Some(order) if order >= own_order => (order, "ω".to_owned()),
        _ => (own_order, format!("ω{}", glyphs::subscript(own_order))),
    };
    // W turns clockwise whichever sign the transform has.
    let in_omega = if is_dsp || numerals.sign == Sign::Minus { value.conj() } else { value.clone() };
    let terms = in_omega.terms(order / 2).map(|(power, part)| Term {
        factor: value.over_denominator(part.clone()),
        symbol: if power == 0 { String::new() } else { glyphs::power(&root, power) },
    });
    sum(terms, numerals)
}

fn sum(terms: impl IntoIterator<Item = Term>, numerals: &Numerals) -> String {
    let mut text = String::new();
    terms.into_iter().for_each(|term| append(&mut text, &term, numerals));
    text
}

fn append(text: &mut String, Term { factor, symbol }: &Term, numerals: &Numerals) {
    if factor.is_zero() {
        return;
    }
    if factor.is_negative() {
        text.push('−');
    } else if !text.is_empty() {
        text.push('+');
    }
    let size = factor.abs();
    let as_decimal = numerals.decimal_fractions.then(|| decimal::terminating(&size)).flatten();
    let divisor = (as_decimal.is_none() && !size.is_integer()).then(|| size.denom());
    let digits = as_decimal.unwrap_or_else(|| size.numer().to_string());
    if digits != "1" || symbol.is_empty() {
        text.push_str(&digits);
    }
    text.push_str(symbol);
    if let Some(divisor) = divisor.filter(|divisor| !divisor.is_one()) {
        text.push_str(&format!("/{divisor}"));
    }
}
