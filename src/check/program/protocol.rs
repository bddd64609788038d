//! How lists of numbers are written to a program's standard input.

use num_complex::Complex;

use crate::number::Number;
use crate::poly::Polynomial;

/// One list for a transform and two for a product, each from index 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Input(pub(crate) Vec<Vec<Complex<i64>>>);

impl Input {
    pub(crate) fn real(lists: impl IntoIterator<Item = Vec<i64>>) -> Self {
        Self(lists.into_iter().map(|list| list.into_iter().map(Complex::from).collect()).collect())
    }

    /// How many entries the answer has before any padding.
    pub(crate) fn terms(&self) -> usize {
        1 + self.0.iter().map(|list| list.len().saturating_sub(1)).sum::<usize>()
    }

    pub(crate) fn polynomials(&self) -> impl Iterator<Item = Polynomial> {
        let number = |entry: &Complex<i64>| Number::gaussian(entry.re.into(), entry.im.into(), 1);
        self.0.iter().map(move |list| Polynomial::new(list.iter().map(number).collect()))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Protocol {
    header: Header,
    entries: Entries,
}

/// What announces the lists.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Header {
    #[default]
    Absent,
    FirstLine(Count),
    BeforeEach(Count),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Count {
    Length,
    Degree,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Entries {
    #[default]
    Real,
    PairsOnOneLine,
    PairPerLine,
}

impl Protocol {
    /// Whether imaginary parts reach the program.
    pub(crate) fn is_complex(self) -> bool {
        self.entries != Entries::Real
    }

    pub(super) fn lines(self, input: &Input) -> Vec<String> {
        let counted = |count, list: &[Complex<i64>]| match count {
            Count::Length => list.len().to_string(),
            Count::Degree => list.len().saturating_sub(1).to_string(),
        };
        let mut lines = Vec::new();
        if let Header::FirstLine(count) = self.header {
            lines.push(input.0.iter().map(|list| counted(count, list)).collect::<Vec<_>>().join(" "));
        }
        for list in &input.0 {
            if let Header::BeforeEach(count) = self.header {
                lines.push(counted(count, list));
            }
            let entries = list.iter().map(|entry| match self.entries {
                Entries::Real => entry.re.to_string(),
                Entries::PairsOnOneLine | Entries::PairPerLine => format!("{} {}", entry.re, entry.im),
            });
            match self.entries {
                Entries::PairPerLine => lines.extend(entries),
                Entries::Real | Entries::PairsOnOneLine => lines.push(entries.collect::<Vec<_>>().join(" ")),
            }
        }
        lines
    }
}
