//! The sizes past which input is refused, in one place.

/// Largest n for the explorer, `trace` and `check`, which keep every value.
pub(crate) const TRACED_POINTS: usize = 1 << 16;
/// Largest n for `multiply` and `fft`.
pub(crate) const POINTS: usize = 1 << 22;
/// Largest n whose transform also runs in exact arithmetic.
pub(crate) const EXACT_POINTS: usize = 64;
/// Largest n mod p that is not a power of two, whose n² products are summed one by one.
pub(crate) const SUMMED_POINTS: usize = 4096;
/// Largest n whose matrix `trace` writes out.
pub(crate) const MATRIX_POINTS: usize = 24;
/// Digits in the numerator or denominator of one coefficient.
pub(crate) const DIGITS: usize = 1000;
/// Terms of an exact product times the digits of its largest coefficient.
pub(crate) const PRODUCT_DIGITS: usize = 200_000_000;
/// The same measure, summed over the brackets that one expression multiplies out.
pub(crate) const EXPANSION_DIGITS: usize = 20_000_000;
/// Parts of the values that are more than a real and an imaginary fraction: a value with √2 has 4,
/// and one with ω₆₄ has 32. Each part takes some 100 bytes. The limit is per input and per product.
pub(crate) const PARTS: usize = 1 << 22;
/// Digit-by-digit steps in adding up the fractions that wrap around.
pub(crate) const WRAPPING_STEPS: f64 = 2e11;
/// Values times the square of the digits of their common denominator, in an exact transform.
/// It admits 64 fractions of the most digits.
pub(crate) const TRANSFORM_STEPS: f64 = 3e11;
/// The same measure for a long product, which reduces each of its values only once.
pub(crate) const PRODUCT_STEPS: f64 = 4e12;
pub(crate) const INPUT_BYTES: usize = 64 << 20;
pub(crate) const BRACKET_DEPTH: usize = 100;

/// About how many decimal digits an integer of this many bits has.
pub(crate) fn digits_in(bits: u64) -> f64 {
    bits as f64 * std::f64::consts::LOG10_2
}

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
