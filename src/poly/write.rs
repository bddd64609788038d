//! A polynomial as a sum of terms.

use crate::number::glyphs::Charset;
use crate::number::{Number, Numerals, Written, glyphs};

/// One term, with its sign held apart so that it can join a sum.
pub(crate) struct Term {
    negative: bool,
    body: String,
}

impl Term {
    pub(crate) fn new(coefficient: &Written, letter: char, power: usize) -> Self {
        let is_sum =
            coefficient.text.replace("e−", "e").chars().skip(1).any(|s| matches!(s, '+' | '−' | '∠' | '('));
        let unsigned = coefficient.text.strip_prefix('−').filter(|_| !is_sum);
        let size = Written { text: unsigned.unwrap_or(&coefficient.text).to_owned(), ..*coefficient };
        let runs_into_letter = size.rounded || size.is_compound() || size.text.contains(['√', 'ω', 'i', 'o']);
        let factor = match size.marked() {
            one if one == "1" && power > 0 => String::new(),
            text if is_sum || (runs_into_letter && power > 0) => format!("({text})"),
            text => text,
        };
        let unknown = if power == 0 { String::new() } else { glyphs::power(letter, power) };
        Self { negative: unsigned.is_some(), body: factor + &unknown }
    }

    /// The term as the first of a sum, or as a later one with its operator.
    pub(crate) fn joined(&self, is_first: bool) -> String {
        let sign = match (is_first, self.negative) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        format!("{sign}{}", self.body)
    }
}

/// The pieces of the whole sum, in the order given, with every digit and no `≈`.
pub(crate) fn terms<'a>(
    coefficients: impl Iterator<Item = (usize, &'a Number)>,
    letter: char,
    numerals: Numerals,
) -> impl Iterator<Item = String> {
    let mut present = coefficients.filter(|(_, coefficient)| !coefficient.is_zero()).peekable();
    let zero = present.peek().is_none().then(|| "0".to_owned());
    zero.into_iter().chain(present.enumerate().map(move |(place, (power, coefficient))| {
        Term::new(&Written::exact(numerals.write(coefficient).text), letter, power).joined(place == 0)
    }))
}

/// The sum of `terms`, cut to `width` with `…` if some are left out or `has_more` says so.
pub(crate) fn fit_terms(
    terms: impl Iterator<Item = Term>,
    has_more: bool,
    width: usize,
    charset: Charset,
) -> String {
    const MORE: &str = " + …";
    let mut pieces: Vec<String> = Vec::new();
    let mut used = 0;
    for term in terms {
        let piece = term.joined(pieces.is_empty());
        used += charset.width(&piece);
        pieces.push(piece);
        if used > width {
            break;
        }
    }
    if used <= width && !has_more {
        return if pieces.is_empty() { "0".into() } else { pieces.concat() };
    }
    while used + charset.width(MORE) > width {
        let Some(last) = pieces.pop() else { break };
        used -= charset.width(&last);
    }
    if pieces.is_empty() { "…".into() } else { pieces.concat() + MORE }
}
