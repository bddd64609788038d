//! The algorithm, line by line, and which line a step is on.

use crate::fft::Half;
use crate::problem::Goal;
use crate::trace::{Stage, Step, Transform};

/// In the order that they are listed, which gives each its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CodeLine {
    FftHeader,
    Base,
    Split,
    SquareRoots,
    RecurseEven,
    RecurseOdd,
    Loop,
    Top,
    Bottom,
    Return,
    MainHeader,
    Pad,
    Forward,
    Pointwise,
    Inverse,
    Scale,
    Result,
}

impl CodeLine {
    /// The lines that `goal` runs.
    pub(crate) fn listing(goal: Goal) -> Vec<Self> {
        use CodeLine::*;
        let shared = [
            FftHeader,
            Base,
            Split,
            SquareRoots,
            RecurseEven,
            RecurseOdd,
            Loop,
            Top,
            Bottom,
            Return,
            MainHeader,
            Pad,
        ];
        let rest: &[Self] = match goal {
            Goal::Product => &[Forward, Pointwise, Inverse, Scale, Result],
            Goal::Transform => &[Forward, Result],
            Goal::Inverse => &[Inverse, Scale, Result],
        };
        [&shared, rest].concat()
    }

    pub(crate) fn number(self, goal: Goal) -> usize {
        Self::listing(goal).iter().take_while(|&&line| line != self).count() + 1
    }

    pub(crate) fn text(self, goal: Goal) -> &'static str {
        match (self, goal) {
            (Self::FftHeader, _) => "FFT(a, ω):",
            (Self::Base, _) => "  if n = 1: return a",
            (Self::Split, _) => "  even, odd = a[0,2,…], a[1,3,…]",
            (Self::SquareRoots, _) => "  square: ±ω^j both give (ω²)^j",
            (Self::RecurseEven, _) => "  s = FFT(even, ω²)",
            (Self::RecurseOdd, _) => "  t = FFT(odd, ω²)",
            (Self::Loop, _) => "  for j = 0 to n/2 − 1:",
            (Self::Top, _) => "    r[j]     = s[j] + ω^j·t[j]",
            (Self::Bottom, _) => "    r[j+n/2] = s[j] − ω^j·t[j]",
            (Self::Return, _) => "  return r",
            (Self::MainHeader, Goal::Product) => "multiply(a, b):",
            (Self::MainHeader, Goal::Transform) => "transform(a):",
            (Self::MainHeader, Goal::Inverse) => "inverse(v):",
            (Self::Pad, Goal::Product) => "  pad both to n > deg A + deg B",
            (Self::Pad, _) => "  pad to a power of two, n",
            (Self::Forward, Goal::Product) => "  p, q = FFT(a, ω), FFT(b, ω)",
            (Self::Forward, _) => "  v = FFT(a, ω)",
            (Self::Pointwise, _) => "  v[j] = p[j]·q[j]",
            (Self::Inverse, _) => "  c = FFT(v, ω⁻¹)",
            (Self::Scale, _) => "  c = c / n",
            (Self::Result, Goal::Transform) => "  return v",
            (Self::Result, _) => "  return c",
        }
    }

    /// Whether this is the line that `step` carries out.
    pub(crate) fn runs(self, step: Step) -> bool {
        matches!(
            (self, step),
            (Self::Pad, Step::Pad)
                | (Self::Base, Step::Fft(_, _, Stage::Base))
                | (Self::Split, Step::Fft(_, _, Stage::Split))
                | (Self::SquareRoots, Step::Fft(_, _, Stage::SquareRoots))
                | (Self::Top | Self::Bottom, Step::Fft(_, _, Stage::Butterfly(_)))
                | (Self::Return, Step::Fft(_, _, Stage::Return))
                | (Self::Pointwise, Step::Pointwise(_))
                | (Self::Scale, Step::Scale)
                | (Self::Result, Step::Result)
        )
    }

    /// The line that made the call which `step` is in.
    pub(crate) fn caller(step: Step) -> Option<Self> {
        let Step::Fft(transform, call, _) = step else { return None };
        Some(match (call.side(), transform) {
            (Some(Half::Even), _) => Self::RecurseEven,
            (Some(Half::Odd), _) => Self::RecurseOdd,
            (None, Transform::Inverse) => Self::Inverse,
            (None, _) => Self::Forward,
        })
    }
}
