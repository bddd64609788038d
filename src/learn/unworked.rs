//! Spotting an answer that only writes down the product that was asked for.

use crate::parse::{Context, read};

const SIGNS: [char; 3] = ['+', '-', '−'];
const TIMES: [char; 3] = ['*', '·', '×'];
/// A number with one of these in it may have no plainer form than a product.
const IRRATIONAL: [&str; 5] = ["sqrt", "√", "w", "ω", "pi"];

/// `(1 + x)(2 + 3x)`, `(1 + x)^2`, `(1+i)(2+3i)` or `4*5`, but not `3*i` or `(1+i)x`.
pub(super) fn is_left_as_factors(text: &str, context: Context) -> bool {
    let text = text.trim();
    has_bracketed_polynomial(text, context) || is_two_factors(text, context)
}

fn has_bracketed_polynomial(text: &str, context: Context) -> bool {
    let is_polynomial = |inside: &str| {
        is_sum(inside) && read(inside, context).is_ok_and(|sum| sum.polynomial.spelling.variable.is_some())
    };
    let mut opened = Vec::new();
    text.char_indices().any(|(at, symbol)| {
        opened.extend((symbol == '(').then_some(at));
        let start = if symbol == ')' { opened.pop() } else { None };
        start.is_some_and(|start| at + 1 - start < text.len() && is_polynomial(&text[start + 1..at]))
    })
}

fn is_two_factors(text: &str, context: Context) -> bool {
    if is_sum(text) || text.contains(',') || IRRATIONAL.iter().any(|name| text.contains(name)) {
        return false;
    }
    let parts_factors = |(at, symbol): (usize, char)| {
        let right = text[at..].trim_start_matches(TIMES).trim_start().trim_start_matches(SIGNS);
        (symbol == '(' || TIMES.contains(&symbol))
            && right.starts_with(|first: char| first == '(' || first.is_ascii_digit())
            && read(&text[..at], context).is_ok()
    };
    outside_brackets(text).any(parts_factors)
}

/// Whether a sign stands between two terms.
fn is_sum(text: &str) -> bool {
    let follows_term = |at: usize| !text[..at].trim().is_empty() && !text[..at].trim().ends_with(TIMES);
    outside_brackets(text).any(|(at, symbol)| SIGNS.contains(&symbol) && follows_term(at))
}

/// The characters that no round bracket encloses, with their offsets.
pub(super) fn outside_brackets(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_usize;
    text.char_indices().filter(move |&(_, symbol)| {
        let is_outside = depth == 0;
        depth = (depth + usize::from(symbol == '(')).saturating_sub(usize::from(symbol == ')'));
        is_outside
    })
}
