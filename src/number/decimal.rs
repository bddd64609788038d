//! Numbers in decimal digits.

use std::f64::consts::LOG10_2;

use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;
use num_traits::{Pow, Signed, Zero};

use super::{Cyclotomic, Number, Written};

/// Floats times 10^shift, which can stand for values past the float range.
pub(super) struct Scaled {
    pub(super) value: Complex64,
    pub(super) shift: i64,
}

impl Scaled {
    pub(super) fn of(number: &Number) -> Self {
        let exact = (number.digits() > 280).then(|| number.to_exact()).flatten();
        let Some(exact) = exact else { return Self { value: number.to_complex(), shift: 0 } };
        let bits = exact.numerator_bits() as f64 - exact.denominator().bits() as f64;
        let shift = (bits * LOG10_2) as i64;
        if shift.abs() < 280 {
            return Self { value: exact.to_complex(), shift: 0 };
        }
        let power = BigInt::from(10).pow(shift.unsigned_abs());
        let factor = match shift {
            0.. => Cyclotomic::new(vec![1.into()], power),
            _ => Cyclotomic::new(vec![power], 1.into()),
        };
        Self { value: exact.mul(&factor).to_complex(), shift }
    }
}

/// Integers in full, and fractions too while their expansion is short.
pub(super) fn write(number: &Number, digits: usize) -> Written {
    let in_full = |exact: Cyclotomic| {
        let part = |index: usize| {
            let numerator = exact.numerators().get(index).cloned().unwrap_or_default();
            let size = exact.over_denominator(numerator.abs());
            let text = terminating(&size).filter(|text| size.is_integer() || text.len() <= 2 * digits)?;
            Some(if numerator.is_negative() { format!("−{text}") } else { text })
        };
        Some(Written::exact(join(&part(0)?, &part(1)?)))
    };
    let gaussian = number.to_exact().filter(|exact| exact.numerators().len() <= 2);
    gaussian.and_then(in_full).unwrap_or_else(|| rounded(number, digits, 15))
}

/// At most `digits` significant digits, with an exponent where that is shorter.
pub(super) fn write_short(number: &Number, digits: usize) -> Written {
    rounded(number, digits, digits as i64 + 1)
}

fn rounded(number: &Number, digits: usize, whole_digits: i64) -> Written {
    let Scaled { value, shift } = Scaled::of(number);
    let [re, im] = [value.re, value.im].map(|part| real(part, shift, digits, whole_digits));
    let is_short =
        number.digits() < 15 && number.to_exact().is_some_and(|exact| exact.numerators().len() <= 2);
    let unfaithful = number.is_exact() && !is_short;
    Written { text: join(&re.text, &im.text), rounded: re.rounded || im.rounded || unfaithful }
}

/// value·10^shift. A whole part of up to `whole_digits` digits is never cut.
pub(super) fn real(value: f64, shift: i64, digits: usize, whole_digits: i64) -> Written {
    if value == 0.0 {
        return Written::exact("0");
    }
    let size = value.abs();
    // Most floats that reach here have had their noise dropped, and their shortest form is quick.
    if shift == 0 && (1e-4..10f64.powi(whole_digits.min(15) as i32)).contains(&size) {
        let shortest = size.to_string();
        if shortest.trim_start_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).count() <= digits {
            return Written::exact(if value < 0.0 { format!("−{shortest}") } else { shortest });
        }
    }
    let scientific = format!("{size:.*e}", digits.saturating_sub(1));
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent = exponent.parse::<i64>().unwrap_or(0) + shift;
    let text = if (-4..whole_digits).contains(&exponent) {
        let places = usize::try_from(digits as i64 - 1 - exponent).unwrap_or(0);
        trim_zeros(&format!("{size:.places$}")).to_owned()
    } else {
        format!("{}e{exponent}", trim_zeros(mantissa))
    };
    // Past 2⁵³ a float stands for many integers, so its digits are never the whole story.
    let rounded = shift != 0 || size > 9e15 || text.parse() != Ok(size);
    Written { text: format!("{}{}", if value < 0.0 { "−" } else { "" }, text.replace('-', "−")), rounded }
}

/// Every digit of a non-negative fraction, if its expansion ends.
pub(super) fn terminating(size: &BigRational) -> Option<String> {
    if size.is_integer() {
        return Some(size.numer().to_string());
    }
    let twos = size.denom().trailing_zeros()?;
    let fives = ((size.denom().bits() - twos) as f64 / 5f64.log2()) as u64;
    let places = twos.max(fives) as usize;
    let scaled = size.numer() * BigInt::from(10).pow(places);
    if !(&scaled % size.denom()).is_zero() {
        return None;
    }
    let digits = (scaled / size.denom()).to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    Some(trim_zeros(&format!("{whole}.{fraction}")).to_owned())
}

fn trim_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

fn join(re: &str, im: &str) -> String {
    let imaginary = match im {
        "0" => return re.to_owned(),
        "1" => "i".to_owned(),
        "−1" => "−i".to_owned(),
        _ => format!("{im}i"),
    };
    match re {
        "0" => imaginary,
        _ if im.starts_with('−') => format!("{re}{imaginary}"),
        _ => format!("{re}+{imaginary}"),
    }
}
