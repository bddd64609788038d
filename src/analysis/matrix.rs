//! The DFT as a matrix: one row times the coefficients, and M(ω)·M(ω⁻¹).

use crate::fft::{Call, Scalar};
use crate::limits::EXACT_POINTS;
use crate::number::{Number, denoise};
use crate::problem::{Domain, Floats, Modular, Omega};
use crate::trace::{Slot, Trace, Transform};

/// The power of ω in a row and column of the matrix of size `n`.
pub(crate) fn exponent(row: usize, column: usize, n: usize) -> usize {
    row.wrapping_mul(column) % n
}

/// A row of a call's matrix times its coefficients, term by term; `None` where the row is long.
pub(crate) fn naive_row(trace: &Trace, transform: Transform, call: Call, row: usize) -> Option<Number> {
    let omega = trace.problem.omega.of(transform);
    let term = |column| {
        let coefficient = trace.value(Slot::Input(transform, call.coefficient(column)));
        if coefficient.is_zero() {
            return coefficient;
        }
        let power = exponent(row, column, call.size()) << call.depth();
        // Rounding an exact root to floats is slow, and past the exact sizes floats are all that is shown.
        let is_exact = trace.problem.runs_exactly() || trace.problem.is_modular();
        &coefficient
            * &if is_exact {
                omega.power(power)
            } else {
                Number::float(Floats.root(omega.turns(power), omega.n))
            }
    };
    let sum = (call.size() <= EXACT_POINTS)
        .then(|| (0..call.size()).fold(Number::ZERO, |sum, column| omega.reduce(&sum + &term(column))))?;
    let noise = trace.noise(Slot::Output(transform, call, row));
    Some(if sum.is_exact() { sum } else { Number::float(denoise(sum.to_complex(), noise)) })
}

/// The ratio of the geometric sum in an entry of M(ω)·M(ω⁻¹), as a power of ω.
pub(crate) fn ratio(row: usize, column: usize, n: usize) -> usize {
    (row + n - column) % n
}

/// 1 + q + … + q^(n−1) for q = ω^ratio, as (1 + q)(1 + q²)(1 + q⁴)…, which takes log n steps.
pub(crate) fn geometric_sum(omega: Omega, ratio: usize) -> Number {
    fn product<D: Domain>(domain: D, omega: Omega, ratio: usize) -> Number {
        let one = domain.scalar(&Number::ONE);
        let factor = |level| one.plus(&domain.root(omega.turns(ratio << level), omega.n));
        domain
            .number(&(0..omega.n.trailing_zeros()).fold(one.clone(), |sum, level| sum.times(&factor(level))))
    }
    omega.field.map_or_else(|| product(Floats, omega, ratio), |field| product(Modular(field), omega, ratio))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{EXAMPLE, modulo, trace, trace_with};

    #[test]
    fn a_row_of_the_matrix_gives_what_the_butterflies_gave() {
        for trace in [trace(&EXAMPLE), trace_with(&EXAMPLE, &modulo(17))] {
            for (transform, call) in [(Transform::A, trace.top()), (Transform::Inverse, Call::at(8, 1, 1))] {
                for row in 0..call.size() {
                    assert_eq!(
                        naive_row(&trace, transform, call, row),
                        trace.get(Slot::Output(transform, call, row))
                    );
                }
            }
        }
    }

    #[test]
    fn the_geometric_sums_are_the_entries_of_the_matrix_product() {
        for trace in [trace(&["x^15"]), trace_with(&["x^15"], &modulo(97))] {
            let omega = trace.problem.omega;
            for (row, column) in (0..16).flat_map(|row| (0..16).map(move |column| (row, column))) {
                let term = |k| &omega.power(row * k) * &omega.inverse().power(k * column);
                let entry = (0..16).fold(Number::ZERO, |sum, k| omega.reduce(&sum + &term(k)));
                assert_eq!(entry, Number::count(if row == column { 16 } else { 0 }));
                assert_eq!(geometric_sum(omega, ratio(row, column, 16)).to_complex(), entry.to_complex());
            }
        }
    }
}
