//! The seeded inputs that a program is tested on.

use num_complex::Complex;

use super::{Input, Subject};
use crate::problem::Goal;
use crate::random::Random;

const ORDINARY_ENTRY: usize = 99;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A product that fills all n places, or any transform.
    Full,
    /// Factors of equal length, or a second transform.
    Even,
    /// A short factor and a long one, whose product is one term past a power of two.
    JustPast,
    /// Positive entries, so that a program that takes the first for a length comes to no harm.
    Probe,
    /// Entries from half of this bound up to it.
    Large(i64),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Case {
    pub(crate) n: usize,
    pub(crate) kind: Kind,
}

impl Case {
    /// The cases of size `n` that every program should get right.
    pub(crate) fn ordinary(goal: Goal, n: usize) -> Vec<Self> {
        let kinds: &[Kind] = match (goal, n) {
            (_, 1) => &[Kind::Full],
            (Goal::Product, 4..=16) => &[Kind::Full, Kind::Even, Kind::JustPast],
            (Goal::Product, 17..) => &[Kind::Full, Kind::JustPast],
            _ => &[Kind::Full, Kind::Even],
        };
        kinds.iter().map(|&kind| Self { n, kind }).collect()
    }

    pub(crate) fn input(self, subject: &Subject<'_>) -> Input {
        let Self { n, kind } = self;
        let lengths = match (subject.goal, kind) {
            (Goal::Product, Kind::Even) if n > 2 => vec![n / 2, n / 2],
            (Goal::Product, Kind::Even) => vec![1, n],
            (Goal::Product, Kind::JustPast) => vec![n / 8 + 1, n / 2 - n / 8 + 1],
            (Goal::Product, _) => vec![n / 2 + 1, n.div_ceil(2)],
            _ => vec![n],
        };
        let mut random = Random::new((2 * n + usize::from(kind != Kind::Full)) as u64);
        let prime = subject.prime();
        let mut part = || match (kind, prime) {
            (Kind::Large(bound), _) => bound - random.below((bound / 2) as usize) as i64,
            (_, Some(prime)) => 1 + random.non_zero(ORDINARY_ENTRY).abs() % (prime - 1),
            (Kind::Probe, None) => random.non_zero(ORDINARY_ENTRY).abs(),
            (_, None) => random.non_zero(ORDINARY_ENTRY),
        };
        let is_complex = subject.protocol.is_complex();
        let mut entry = || Complex::new(part(), if is_complex { part() } else { 0 });
        Input(lengths.iter().map(|&len| (0..len).map(|_| entry()).collect()).collect())
    }
}
