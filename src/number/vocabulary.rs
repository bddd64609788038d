//! The symbols of an algorithms course, and those of signal processing.

use super::Sign;

/// Which course's words and symbols are used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Vocabulary {
    #[default]
    Polynomial,
    /// Sequences and convolution: x\[n\], X\[k\], W and j.
    Dsp,
}

impl Vocabulary {
    pub(crate) const ALL: [Self; 2] = [Self::Polynomial, Self::Dsp];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Polynomial => "polynomial",
            Self::Dsp => "dsp",
        }
    }

    pub(crate) fn usual_sign(self) -> Sign {
        match self {
            Self::Polynomial => Sign::Plus,
            Self::Dsp => Sign::Minus,
        }
    }
}

/// A number whose imaginary part comes last, with j before that part: `1−2.5i` becomes `1−j2.5`.
pub(super) fn with_j_first(text: String) -> String {
    let Some((before, after)) = text.split_once('i') else { return text };
    let is_sign = |&(at, _): &(usize, &str)| !before[..at].ends_with('e');
    let start = match before.ends_with(')') {
        true => before.rfind('('),
        false => before.rmatch_indices(['+', '−']).find(is_sign).map(|(at, sign)| at + sign.len()),
    };
    let (real, factor) = before.split_at(start.unwrap_or(0));
    format!("{real}j{factor}{after}")
}

#[cfg(test)]
mod tests {
    #[test]
    fn j_goes_before_its_factor() {
        for (with_i, with_j) in [
            ("−5.828−2.414i", "−5.828−j2.414"),
            ("−i", "−j"),
            ("3i/2", "j3/2"),
            ("1e−9+2e−7i", "1e−9+j2e−7"),
            ("1−√2−(3+3√2)i", "1−√2−j(3+3√2)"),
            ("7", "7"),
        ] {
            assert_eq!(super::with_j_first(with_i.into()), with_j);
        }
    }
}
