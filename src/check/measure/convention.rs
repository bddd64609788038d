//! The conventions that a right program may have, and which are nearest to a wrong one.

use super::arithmetic::Arithmetic;
use super::fit::{Matrix, View};
use super::probe::Response;
use super::{Frame, LARGEST_WHOLE, Scale};
use crate::fft::{Scalar, reverse_bits};
use crate::problem::Goal;

#[derive(Clone, Copy)]
pub(super) struct Convention {
    /// The program's root, as a power of the forward ω.
    root_power: isize,
    scale: Scale,
    is_bit_reversed: bool,
}

impl Convention {
    /// Those under which the program stays right for longest, the most usual first.
    pub(super) fn nearest<F: Arithmetic>(field: F, goal: Goal, responses: &[Response<F>]) -> Vec<Self> {
        let largest = responses.last().map_or(1, |response| response.n.min(LARGEST_WHOLE));
        let right_sizes = |convention: &Self| {
            responses.iter().take_while(|response| convention.view(field, response).is_right()).count()
        };
        let scored: Vec<_> =
            Self::all(field, goal, largest).into_iter().map(|it| (right_sizes(&it), it)).collect();
        let best = scored.iter().map(|&(score, _)| score).max();
        scored
            .into_iter()
            .filter(|&(score, _)| Some(score) == best)
            .map(|(_, convention)| convention)
            .collect()
    }

    fn all<F: Arithmetic>(field: F, goal: Goal, n: usize) -> Vec<Self> {
        let (direction, mut scales) = match goal {
            Goal::Inverse => (-1, vec![Scale::OverN, Scale::One]),
            _ => (1, vec![Scale::One, Scale::OverN]),
        };
        scales.extend(field.square_root(n).map(|_| Scale::OverRootN));
        let mut all = Vec::new();
        for is_bit_reversed in [false, true] {
            for &scale in &scales {
                let with_root = |power| Self { root_power: direction * power, scale, is_bit_reversed };
                all.extend(field.usual_roots(n).into_iter().map(with_root));
            }
        }
        all
    }

    /// How many times simpler an account must be under this convention to be preferred.
    pub(super) fn rarity(self) -> usize {
        if self.is_bit_reversed { 2 } else { 1 }
    }

    fn omega_to<F: Arithmetic>(self, field: F, power: usize, n: usize) -> F::Value {
        field.root(self.root_power.rem_euclid(n as isize) as usize * power, n)
    }

    /// The response with this convention's scale and order undone.
    pub(super) fn view<F: Arithmetic>(self, field: F, response: &Response<F>) -> View<F> {
        let n = response.n;
        let unscale = match self.scale {
            Scale::One => field.whole(1),
            Scale::OverRootN => field.square_root(n).unwrap_or(field.whole(1)),
            Scale::OverN => field.whole(n as i64),
        };
        let place = |k: usize| if self.is_bit_reversed { bit_reversed(k, n) } else { k };
        let row = |k| response.rows[place(k)].iter().map(|value| value.times(&unscale)).collect();
        let rows: Matrix<F> = (0..n).map(row).collect();
        let powers: Vec<F::Value> = (0..n).map(|power| self.omega_to(field, power, n)).collect();
        let right_row = |k: usize| {
            let row: Vec<F::Value> = (0..n).map(|j| powers[j * k % n]).collect();
            match &response.samples {
                Some(samples) => samples.iter().map(|sample| field.dot(&row, sample)).collect(),
                None => row,
            }
        };
        let right: Matrix<F> = (0..n).map(right_row).collect();
        let largest = |matrix: &Matrix<F>| matrix.iter().map(|row| field.largest(row)).fold(0.0, f64::max);
        let field = field.among(largest(&rows).min(largest(&right)));
        View { field, n, rows, right, powers, is_whole: response.samples.is_none() }
    }

    pub(super) fn frame<F: Arithmetic>(self, field: F, n: usize) -> Frame {
        Frame {
            n,
            omega: field.number(self.omega_to(field, 1, n)),
            sign: if self.root_power > 0 { field.sign() } else { field.sign().opposite() },
            prime: field.prime(),
            scale: self.scale,
            is_bit_reversed: self.is_bit_reversed,
        }
    }
}

pub(crate) fn bit_reversed(k: usize, n: usize) -> usize {
    reverse_bits(k, n.ilog2() as usize)
}
