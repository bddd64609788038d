//! Numbers as a length and an angle: `2√2∠π/4`.

use std::f64::consts::TAU;

use num_integer::Integer;

use super::decimal::{self, Scaled};
use super::{Notation, Number, Numerals, Written};
use crate::limits::EXACT_POINTS;

/// The finest exact angle: 1 + ω points half-way between two roots.
const TURN_PARTS: usize = 2 * EXACT_POINTS;

pub(super) fn write(number: &Number, numerals: &Numerals) -> Written {
    if number.is_zero() {
        return Written::exact("0");
    }
    // The float angle only proposes; turning back by it in exact arithmetic decides.
    let turn = Scaled::of(number).value.arg() / TAU * TURN_PARTS as f64;
    let parts = turn.round().rem_euclid(TURN_PARTS as f64) as usize;
    if (turn - turn.round()).abs() > 1e-9 {
        return write_rounded(number, numerals.digits);
    }
    let turned_back = number * &Number::root(TURN_PARTS - parts, TURN_PARTS);
    let length = match turned_back.to_exact() {
        Some(_) if !turned_back.is_real() => return write_rounded(number, numerals.digits),
        Some(exact) if exact.numerators().len() <= 4 => {
            Numerals { notation: Notation::Exact, ..*numerals }.write(&turned_back)
        }
        _ => length(number, numerals.digits),
    };
    let is_sum = length.text.contains(['+', '−']) && !length.text.contains('e');
    let factor = if is_sum { format!("({})", length.text) } else { length.text };
    Written { text: format!("{factor}∠{}", angle_of_turn(parts, TURN_PARTS)), rounded: length.rounded }
}

pub(super) fn write_rounded(number: &Number, digits: usize) -> Written {
    let radians = decimal::real(Scaled::of(number).value.arg(), 0, digits, 15);
    Written { text: format!("{}∠{}", length(number, digits).text, radians.text), rounded: true }
}

fn length(number: &Number, digits: usize) -> Written {
    let Scaled { value, shift } = Scaled::of(number);
    decimal::real(value.norm(), shift, digits, digits as i64 + 1)
}

/// `parts`/`whole` of a turn, as a fraction of π in (−π, π].
pub(crate) fn angle_of_turn(parts: usize, whole: usize) -> String {
    let parts = parts % whole;
    let (sign, parts) = if 2 * parts > whole { ("−", whole - parts) } else { ("", parts) };
    let common = (2 * parts).gcd(&whole);
    let multiple = match 2 * parts / common {
        0 => return "0".into(),
        1 => format!("{sign}π"),
        count => format!("{sign}{count}π"),
    };
    match whole / common {
        1 => multiple,
        divisor => format!("{multiple}/{divisor}"),
    }
}

/// `r∠θ` in the spelling that other programs share. Other text is left alone.
pub(super) fn as_exponential(text: String) -> String {
    match text.split_once('∠') {
        Some((length, angle)) => format!("{length}*exp({}*i)", angle),
        None => text,
    }
}
