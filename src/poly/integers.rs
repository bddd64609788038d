//! Lists of integers, and cutting them into limbs small enough for floats.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::number::Number;

/// Machine integers where they are enough, since most inputs are small.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Integers {
    Small(Vec<i128>),
    Big(Vec<BigInt>),
}

impl Integers {
    /// The most bits in a `Small` entry, leaving room for a sign and a carry.
    pub(super) const SMALL_BITS: u64 = 124;

    pub(super) fn of_numbers(numbers: &[Number]) -> Option<Self> {
        let mut values = Vec::with_capacity(numbers.len());
        for number in numbers {
            values.push(number.as_integer().filter(|value| value.unsigned_abs() >> Self::SMALL_BITS == 0)?);
        }
        Some(Self::Small(values))
    }

    /// Replaces one entry, widening the list if it must.
    pub(super) fn set(&mut self, index: usize, value: BigInt) {
        let narrow = value.to_i128().filter(|_| value.bits() <= Self::SMALL_BITS);
        match (&mut *self, narrow) {
            (Self::Small(values), Some(narrow)) => values[index] = narrow,
            (Self::Big(values), _) => values[index] = value,
            (Self::Small(values), None) => {
                *self = Self::Big(values.iter().copied().map(BigInt::from).collect());
                self.set(index, value);
            }
        }
    }

    /// Moves one entry out, leaving zero.
    pub(super) fn take(&mut self, index: usize) -> BigInt {
        match self {
            Self::Small(values) => std::mem::take(&mut values[index]).into(),
            Self::Big(values) => std::mem::take(&mut values[index]),
        }
    }

    pub(super) fn negate(&mut self) {
        match self {
            Self::Small(values) => values.iter_mut().for_each(|value| *value = -*value),
            Self::Big(values) => values.iter_mut().for_each(|value| *value = -std::mem::take(value)),
        }
    }

    /// The sums, entry by entry, of two lists of one length.
    pub(super) fn plus(self, other: Self) -> Self {
        let stays_small = self.bits().max(other.bits()) < Self::SMALL_BITS;
        match (self, other) {
            (Self::Small(a), Self::Small(b)) if stays_small => {
                Self::Small(a.into_iter().zip(b).map(|(a, b)| a + b).collect())
            }
            (a, b) => Self::Big(a.into_big().into_iter().zip(b.into_big()).map(|(a, b)| a + b).collect()),
        }
    }

    fn into_big(self) -> Vec<BigInt> {
        match self {
            Self::Small(values) => values.into_iter().map(BigInt::from).collect(),
            Self::Big(values) => values,
        }
    }

    pub(super) fn into_numbers(self) -> Vec<Number> {
        match self {
            Self::Small(values) => values.into_iter().map(Number::integer).collect(),
            Self::Big(values) => values.into_iter().map(Number::big).collect(),
        }
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Small(values) => values.len(),
            Self::Big(values) => values.len(),
        }
    }

    /// The bits of the largest magnitude; 0 for a list of zeros.
    pub(super) fn bits(&self) -> u64 {
        match self {
            Self::Small(values) => {
                let all = values.iter().fold(0, |all, value| all | value.unsigned_abs());
                (u128::BITS - all.leading_zeros()).into()
            }
            Self::Big(values) => values.iter().map(BigInt::bits).max().unwrap_or(0),
        }
    }

    /// Calls `put(entry, limb, digit)` for `count` limbs of `width` bits per entry.
    ///
    /// Digits are balanced, from −2^(width−1) up: centred on zero, their rounding
    /// errors cancel instead of adding up. The last limb takes what is left.
    pub(super) fn cut(&self, width: u32, count: usize, mut put: impl FnMut(usize, usize, f64)) {
        let half = 1i64 << (width - 1);
        let balance = |low: i64| ((low + half) & (2 * half - 1)) - half;
        match self {
            Self::Small(values) => {
                for (entry, &value) in values.iter().enumerate() {
                    let mut rest = value;
                    for limb in 0..count - 1 {
                        let digit = balance(rest as i64 & (2 * half - 1));
                        put(entry, limb, digit as f64);
                        rest = (rest - i128::from(digit)) >> width;
                    }
                    put(entry, count - 1, rest as i64 as f64);
                }
            }
            Self::Big(values) => {
                for (entry, value) in values.iter().enumerate().filter(|(_, value)| !value.is_zero()) {
                    let sign = if value.is_negative() { -1.0 } else { 1.0 };
                    let mut words = value.iter_u32_digits();
                    let (mut pending, mut held, mut carry) = (0u128, 0, 0);
                    for limb in 0..count {
                        while held < width {
                            pending |= u128::from(words.next().unwrap_or(0)) << held;
                            held += 32;
                        }
                        let low = (pending as i64 & (2 * half - 1)) + carry;
                        (pending, held) = (pending >> width, held - width);
                        let digit = if limb + 1 == count { low } else { balance(low) };
                        carry = (low - digit) >> width;
                        put(entry, limb, sign * digit as f64);
                    }
                }
            }
        }
    }

    /// Entry k is Σ digit(k, limb)·2^(width·limb), known to have at most `bits` bits.
    pub(super) fn assemble(
        len: usize,
        width: u32,
        count: usize,
        bits: u64,
        digit: impl Fn(usize, usize) -> i64,
    ) -> Self {
        if bits <= Self::SMALL_BITS {
            let entry = |k| {
                let limbs = (0..count).rev();
                limbs.fold(0i128, |sum, limb| (sum << width).wrapping_add(digit(k, limb).into()))
            };
            return Self::Small((0..len).map(entry).collect());
        }
        let entry = |k| {
            // Two's complement bytes, low end first; `carry` holds the bits not yet written.
            let mut bytes = Vec::with_capacity(count * width as usize / 8 + 17);
            let (mut carry, mut offset) = (0i128, 0);
            for limb in 0..count {
                carry += i128::from(digit(k, limb)) << offset;
                offset += width;
                while offset >= 8 {
                    bytes.push(carry as u8);
                    (carry, offset) = (carry >> 8, offset - 8);
                }
            }
            bytes.extend(carry.to_le_bytes());
            BigInt::from_signed_bytes_le(&bytes)
        };
        Self::Big((0..len).map(entry).collect())
    }
}
