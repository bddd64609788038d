//! Text to polynomial. One reader serves the editor, operands, files and answers.
//!
//! Tolerant clean-up runs in front of one grammar:
//!
//! 1. `decode` turns bytes into text.
//! 2. `lines` sets aside titles, comments, prompts and row labels.
//! 3. `lexer` folds the many spellings of a symbol into one token.
//! 4. `wrappers` peels off `p =`, `array(…)` and outer brackets.
//! 5. Text with a variable is one `sum`. Other text is a list, which `table` and
//!    `cells` cut into entries, each of them a `sum`.
//!
//! ```text
//! sum     = polar { ("+" | "-") polar }
//! polar   = product [ "∠" product ]
//! product = signed { ("*" | "/") signed | power }     left to right: 1/2x is (1/2)·x
//! signed  = { "+" | "-" } power
//! power   = atom [ "^" signed ] [ "°" ]
//! atom    = number | variable | "i" | "π" | "e" "^" signed | root
//!         | "√" atom | "\frac" atom atom | [ function ] group
//! group   = open sum [ "," sum ] close                two parts are re, im
//! ```

mod cells;
mod commas;
mod constants;
mod decode;
mod error;
mod grammar;
mod headings;
mod lexer;
mod lines;
mod literal;
mod pairs;
mod plain;
mod raised;
mod table;
mod terms;
#[cfg(test)]
mod tests;
mod token;
mod wrappers;

pub(crate) use decode::decode;
pub use error::ParseError;
pub(crate) use literal::Precision;

use crate::limits::{self, grouped};
use crate::number::{Number, Sign};
use crate::poly::{Polynomial, Spelling};
use crate::problem::Omega;
use error::Fault;
use grammar::Grammar;
use token::{Kind, Span};
use wrappers::ListOrder;

/// What the reader needs to know about where the text is going.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Context {
    /// Lists start at the highest power, unless their own wrapper says otherwise.
    pub(crate) highest_first: bool,
    /// Which root `w16` stands for.
    pub(crate) sign: Sign,
    /// What a bare `w` or `ω` means, where it means a root at all.
    pub(crate) omega: Option<Omega>,
    /// How many entries are expected, which settles what a bare table means.
    pub(crate) expected: Option<usize>,
    pub(crate) most_terms: usize,
}

impl Default for Context {
    fn default() -> Self {
        Self {
            highest_first: false,
            sign: Sign::Plus,
            omega: None,
            expected: None,
            most_terms: limits::POINTS,
        }
    }
}

/// A polynomial, with what the reader noticed on the way.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub(crate) polynomial: Polynomial,
    /// Lines skipped and choices made, for the user to see.
    pub(crate) notes: Vec<String>,
    pub(crate) precision: Precision,
}

/// Reads an expression such as `3x^2 - x + 1`, or a list of coefficients that
/// starts at the constant term. Titles and comments above a list are skipped.
///
/// # Errors
/// If the text is not a polynomial, could mean several things, or is past a limit.
pub fn parse(text: &str) -> Result<Polynomial, ParseError> {
    read(text, Context::default()).map(|reading| reading.polynomial)
}

pub(crate) fn read(text: &str, context: Context) -> Result<Reading, ParseError> {
    read_text(text, context).map_err(|fault| ParseError::new(text, fault))
}

fn read_text(text: &str, context: Context) -> Result<Reading, Fault> {
    if text.len() > limits::INPUT_BYTES {
        return Err(Fault::new(Span::default(), too_large()));
    }
    if let Some(reading) = plain::read(text, context)? {
        return Ok(reading);
    }
    let lines::Kept { mut tokens, mut notes, headings, factor, flows, declared } = lines::keep(text)?;
    token::check_brackets(text, &tokens)?;
    let wrapped = wrappers::peel(text, &mut tokens)?;
    let Some(first) = tokens.first() else {
        let fault = Fault::new(Span::default(), "nothing was given");
        return Err(fault.fix("type a polynomial such as 1 + 2x + 3x^2, or its coefficients: 1 2 3"));
    };
    let (start, mut grammar) = (first.span, Grammar::new(text, context));
    let is_variable = |kind| matches!(kind, Kind::Letter(letter) if !grammar.is_omega(letter));
    let mut coefficients = if tokens.iter().any(|token| is_variable(token.kind)) {
        raised::lower(text, &mut tokens);
        commas::refuse_tight_pairs(text, &tokens)?;
        commas::join_decimal_commas(text, &mut tokens, |_| true)?;
        grammar.expression(&tokens)?
    } else {
        let order = wrapped.order.or(headings.order());
        let layout =
            table::Layout { headings, bracketed: wrapped.bracketed, flows, expected: context.expected };
        let list = table::read(text, tokens, &layout, &mut grammar, &mut notes)?;
        if list.values.len() > context.most_terms {
            return Err(too_many_terms(start, context));
        }
        if let Some(lines::Declared { len, span }) =
            declared.filter(|declared| declared.len != list.values.len())
        {
            let cause = format!("this announces {len} entries, but there are {}", list.values.len());
            return Err(Fault::new(span, cause).fix("paste the whole of one list"));
        }
        list.in_order(order, context)
    };
    if wrapped.conjugated {
        coefficients.iter_mut().for_each(|value| *value = value.conj());
    }
    if let Some(factor) = factor {
        grammar.scale(&mut coefficients, factor)?;
    }
    let spelling = Spelling { variable: grammar.variable, uses_decimals: grammar.precision.has_fractions() };
    Ok(Reading {
        polynomial: Polynomial::spelled(coefficients, spelling),
        notes,
        precision: grammar.precision,
    })
}

pub(crate) fn too_large() -> String {
    format!("the input is past the limit of {} MiB", limits::INPUT_BYTES >> 20)
}

fn too_many_terms(span: Span, context: Context) -> Fault {
    let fault =
        Fault::new(span, format!("this is past the limit of {} coefficients", grouped(context.most_terms)));
    if context.most_terms < limits::POINTS {
        return fault.fix(format!("`multiply` and `fft` take up to {}", grouped(limits::POINTS)));
    }
    fault
}

impl table::List {
    fn in_order(mut self, wrapper: Option<ListOrder>, context: Context) -> Vec<Number> {
        let reversed = match wrapper {
            _ if self.names_powers => false,
            Some(order) => order == ListOrder::HighestFirst,
            None => context.highest_first,
        };
        if reversed {
            self.values.reverse();
        }
        self.values
    }
}
