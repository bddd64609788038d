//! Choosing how a number is written, and shortening it honestly.

use std::fmt;

use super::glyphs::Charset;
use super::vocabulary::with_j_first;
use super::{Cyclotomic, Number, Sign, Vocabulary, decimal, glyphs, polar, radical};

/// The form in which values are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Notation {
    Exact,
    Decimal,
    Polar,
}

impl Notation {
    pub(crate) const ALL: [Self; 3] = [Self::Exact, Self::Decimal, Self::Polar];

    pub(crate) fn next(self) -> Self {
        match self {
            Self::Exact => Self::Decimal,
            Self::Decimal => Self::Polar,
            Self::Polar => Self::Exact,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Decimal => "decimal",
            Self::Polar => "polar",
        }
    }
}

/// A number as text, and whether digits were dropped to write it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub(crate) text: String,
    pub(crate) rounded: bool,
    /// Whether it stands for all the numbers that leave the same remainder.
    pub(crate) is_residue: bool,
}

impl Written {
    pub(super) fn new(text: String, rounded: bool) -> Self {
        Self { text, rounded, is_residue: false }
    }

    pub(crate) fn exact(text: impl Into<String>) -> Self {
        Self::new(text.into(), false)
    }

    /// The text, behind `≈` if it was rounded.
    pub(crate) fn marked(&self) -> String {
        format!("{}{}", if self.rounded { "≈" } else { "" }, self.text)
    }

    /// The right-hand side of an equation: `= 3`, `≈ 1.414` or, mod p, `≡ 2`.
    pub(crate) fn equated(&self) -> String {
        format!("{} {}", self.relation(), self.text)
    }

    /// The sign that joins a sum to this, its value.
    pub(crate) fn relation(&self) -> &'static str {
        if self.rounded { "≈" } else { equals(self.is_residue) }
    }

    /// Whether the text needs brackets to be one factor of a product.
    pub(crate) fn is_compound(&self) -> bool {
        self.text.chars().skip(1).any(|symbol| matches!(symbol, '+' | '−' | '/' | '∠' | 'e' | '…' | ' '))
    }

    /// The text as one operand among others, bracketed where a sign would mislead.
    pub(crate) fn operand(&self) -> String {
        if self.is_compound() || self.rounded || self.text.starts_with('−') {
            format!("({})", self.marked())
        } else {
            self.text.clone()
        }
    }
}

fn equals(is_modular: bool) -> &'static str {
    if is_modular { "≡" } else { "=" }
}

/// What becomes of √2 and of the powers of ω.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Surds {
    Kept,
    AsDecimals,
}

impl Surds {
    pub(super) fn allow(self, value: &Cyclotomic) -> bool {
        self == Self::Kept || value.numerators().len() <= 2
    }
}

/// The settings that turn a number into text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Numerals {
    pub(crate) notation: Notation,
    /// Which root `ω` stands for.
    pub(crate) sign: Sign,
    pub(crate) vocabulary: Vocabulary,
    pub(crate) is_modular: bool,
    /// The order of the root that a bare `ω` means. Other roots carry a subscript.
    pub(crate) omega: Option<usize>,
    /// Write 3/100 as 0.03, for a user who typed decimals.
    pub(crate) decimal_fractions: bool,
    /// Significant digits of a rounded value.
    pub(crate) digits: usize,
    /// Floats carry so much error that even a round-looking one needs its `≈`.
    pub(crate) coarse_floats: bool,
    /// What widths are measured in.
    pub(crate) charset: Charset,
}

impl Numerals {
    /// All the digits that a 64-bit float always gets right.
    pub(crate) const FULL_DIGITS: usize = 15;
    pub(crate) const SCREEN_DIGITS: usize = 4;
    pub(crate) const FULL: Self = Self {
        notation: Notation::Exact,
        sign: Sign::Plus,
        vocabulary: Vocabulary::Polynomial,
        is_modular: false,
        omega: None,
        decimal_fractions: false,
        digits: Self::FULL_DIGITS,
        coarse_floats: false,
        charset: Charset::Unicode,
    };

    /// The whole value, which in exact notation reads back as itself.
    pub(crate) fn write(&self, number: &Number) -> Written {
        self.in_own_symbols(self.spell(number, Surds::Kept))
    }

    /// The sign between two sums that have the same value: `=`, or `≡` mod p.
    pub(crate) fn equals(&self) -> &'static str {
        equals(self.is_modular)
    }

    pub(crate) fn imaginary_unit(&self) -> char {
        match self.vocabulary {
            Vocabulary::Polynomial => 'i',
            Vocabulary::Dsp => 'j',
        }
    }

    fn in_own_symbols(&self, written: Written) -> Written {
        let text = match self.vocabulary {
            Vocabulary::Polynomial => written.text,
            Vocabulary::Dsp => with_j_first(written.text),
        };
        Written { text, is_residue: self.is_modular, ..written }
    }

    fn spell(&self, number: &Number, surds: Surds) -> Written {
        if !number.is_finite() {
            return Written::exact(if number.to_complex().is_finite() { "underflow" } else { "overflow" });
        }
        // Most numbers on a screen have small whole parts, which need no big arithmetic.
        if let Some(whole) = number.as_integer().filter(|_| self.notation != Notation::Polar) {
            return Written::exact(signed(whole));
        }
        if let (Some([re, im, 1]), false) = (number.small_parts(), self.notation == Notation::Polar) {
            return Written::exact(decimal::join(&signed(re), &signed(im)));
        }
        let mut written = match (self.notation, number.to_exact()) {
            (Notation::Polar, _) => polar::write(number, self, surds),
            (Notation::Exact, Some(exact)) if surds.allow(&exact) => {
                Written::exact(radical::write(&exact, self))
            }
            _ => decimal::write(number, self.digits),
        };
        written.rounded |= self.coarse_floats && !number.is_exact();
        written
    }

    /// The most faithful form that fits `width` characters, counting its `≈`.
    pub(crate) fn fit(&self, number: &Number, width: usize) -> Written {
        // Typed decimals are often rounded, and nobody can see that 2.5−0.3535√2 is about 2.
        let surds = if self.decimal_fractions { Surds::AsDecimals } else { Surds::Kept };
        let fits =
            |written: &Written| self.charset.width(&written.text) + usize::from(written.rounded) <= width;
        // A thousand-digit number is not spelled out just to be thrown away.
        let own = (number.digits() <= width.saturating_add(40)).then(|| self.spell(number, surds));
        let shorter =
            (1..=self.digits).rev().filter(|_| number.is_finite()).map(|digits| match self.notation {
                Notation::Polar if !number.is_real() => polar::write_rounded(number, digits),
                _ => decimal::write_short(number, digits),
            });
        let mut forms = own.into_iter().chain(shorter).map(|written| self.in_own_symbols(written));
        forms.find(fits).unwrap_or_else(|| self.in_own_symbols(Written::exact("…")))
    }

    /// Appends ASCII with no space inside, as `--format list` prints it.
    pub(crate) fn append_ascii(&self, number: &Number, line: &mut String) {
        use fmt::Write;
        match number.as_integer() {
            // Writing to a String cannot fail.
            Some(whole) if self.notation != Notation::Polar => _ = write!(line, "{whole}"),
            _ => line.push_str(&glyphs::ascii(&polar::as_exponential(
                self.write(number).text,
                self.imaginary_unit(),
            ))),
        }
    }
}

fn signed(whole: i128) -> String {
    format!("{}{}", if whole < 0 { "−" } else { "" }, whole.unsigned_abs())
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&glyphs::ascii(&Numerals::FULL.write(self).text))
    }
}
