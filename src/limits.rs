//! The sizes past which input is refused, in one place.

/// Largest n for the explorer, `trace` and `check`, which keep every value.
pub(crate) const TRACED_POINTS: usize = 1 << 16;
/// Largest n for `multiply` and `fft`.
pub(crate) const POINTS: usize = 1 << 22;
/// Largest n whose transform also runs in exact arithmetic.
pub(crate) const EXACT_POINTS: usize = 64;
/// Digits in the numerator or denominator of one coefficient.
pub(crate) const DIGITS: usize = 1000;
/// Terms of an exact product times the digits of its largest coefficient.
pub(crate) const PRODUCT_DIGITS: usize = 200_000_000;
/// The same measure, summed over the brackets that one expression multiplies out.
pub(crate) const EXPANSION_DIGITS: usize = 20_000_000;
pub(crate) const INPUT_BYTES: usize = 64 << 20;
pub(crate) const BRACKET_DEPTH: usize = 100;

/// A count with thousands separators, for messages.
pub(crate) fn grouped(count: impl ToString) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}
