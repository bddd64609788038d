//! Float arithmetic in which underflow leaves a mark, as overflow does.
//!
//! A part that is too small for a float stays subnormal and never becomes zero. Adding
//! it to a part in range absorbs it, rightly; anything else leaves it out of range.

use num_complex::Complex64;

/// Whether both parts have all their bits: each is zero or normal.
pub(super) fn is_in_range(value: Complex64) -> bool {
    [value.re, value.im].iter().all(|part| *part == 0.0 || part.is_normal())
}

/// The float for a part that is known not to be zero.
pub(super) fn non_zero(part: f64) -> f64 {
    if part == 0.0 { 0f64.next_up() } else { part }
}

pub(super) fn add(left: Complex64, right: Complex64) -> Complex64 {
    Complex64::new(sum(left.re, right.re), sum(left.im, right.im))
}

pub(super) fn mul(left: Complex64, right: Complex64) -> Complex64 {
    Complex64::new(
        sum(product(left.re, right.re), -product(left.im, right.im)),
        sum(product(left.re, right.im), product(left.im, right.re)),
    )
}

pub(super) fn reciprocal(value: Complex64) -> Complex64 {
    let flipped = value.finv();
    let keep = |before: f64, after: f64| if before == 0.0 { after } else { non_zero(after) };
    Complex64::new(keep(value.re, flipped.re), keep(value.im, flipped.im))
}

fn sum(a: f64, b: f64) -> f64 {
    if a.is_subnormal() && b.is_subnormal() {
        return non_zero(a + b);
    }
    // What is left when two floats cancel to their last bits is noise: √3·√3 − 3 is 0.
    if (a + b).abs() < 4.0 * f64::EPSILON * a.abs() { 0.0 } else { a + b }
}

fn product(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 {
        return 0.0;
    }
    let has_lost_bits = a.is_subnormal() || b.is_subnormal();
    if has_lost_bits && (a * b).is_normal() { f64::NAN } else { non_zero(a * b) }
}
