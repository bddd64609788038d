//! Written digits, the ends of the float range, and roots mod p.

mod digits;
mod floats;
mod oracle;
mod roots;

use super::{Notation, Number, Numerals};
use crate::parse::parse;

fn number(text: &str) -> Number {
    parse(text).unwrap().coefficients()[0].clone()
}

fn numerals(notation: Notation, digits: usize) -> Numerals {
    Numerals { notation, digits, ..Numerals::FULL }
}
