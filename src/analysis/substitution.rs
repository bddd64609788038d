//! Checking a butterfly's output by putting its point into the call's polynomial.

use crate::fft::Call;
use crate::number::{Number, denoise, taxicab};
use crate::trace::{Slot, Trace, Transform};

pub(crate) struct Substitution {
    pub(crate) value: Number,
    /// Whether the FFT found the same, but for rounding.
    pub(crate) agrees: bool,
}

/// By Horner's rule, in time that grows with the call's size.
pub(crate) fn check(trace: &Trace, transform: Transform, call: Call, k: usize) -> Substitution {
    let omega = trace.problem.omega.of(transform);
    let point = omega.power(k << call.depth());
    let coefficients =
        (0..call.size()).rev().map(|power| trace.value(Slot::Input(transform, call.coefficient(power))));
    let value =
        coefficients.fold(Number::ZERO, |sum, coefficient| omega.reduce(&(&sum * &point) + &coefficient));
    let slot = Slot::Output(transform, call, k);
    let found = trace.value(slot);
    if value.is_exact() && found.is_exact() {
        return Substitution { agrees: value == found, value };
    }
    // Each shown input has lost the digits below its noise, up to ten times that noise.
    let slack = 40.0 * trace.noise(slot);
    let agrees = taxicab(value.to_complex() - found.to_complex()) <= slack;
    Substitution { agrees, value: Number::float(denoise(value.to_complex(), slack)) }
}
