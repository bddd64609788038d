//! One number type for coefficients and shown values: exact wherever it can be.

use std::f64::consts::LOG10_2;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_complex::Complex64;
use num_integer::Integer;
use num_rational::{BigRational, Ratio};
use num_traits::{One, ToPrimitive, Zero};

use super::part::Part;
use super::{Cyclotomic, float};

/// A complex number. Integers, fractions, i, √2 and roots of unity are held
/// exactly; anything else, and whatever is computed from it, as two floats.
///
/// `Display` writes ASCII text that [`parse`](crate::parse()) reads back.
#[derive(Clone, Debug, PartialEq)]
pub struct Number(Repr);

/// An exact value takes the first form that can hold it. The two small forms
/// keep lists of millions of ordinary coefficients off the heap.
#[derive(Clone, Debug, PartialEq)]
enum Repr {
    Integer(i128),
    Small(Small),
    Big(Box<Cyclotomic>),
    Float(Complex64),
}

/// (re + im·i) / den, in lowest terms with den > 0.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Small {
    re: i64,
    im: i64,
    den: i64,
}

impl Number {
    pub(crate) const ZERO: Self = Self(Repr::Integer(0));
    pub(crate) const ONE: Self = Self(Repr::Integer(1));
    pub(crate) const I: Self = Self(Repr::Small(Small { re: 0, im: 1, den: 1 }));

    pub(crate) fn integer(value: i128) -> Self {
        Self(Repr::Integer(value))
    }

    pub(crate) fn count(value: usize) -> Self {
        Self::integer(value as i128)
    }

    pub(crate) fn big(value: BigInt) -> Self {
        value.to_i128().map_or_else(|| Self::ratio(value, BigInt::one()), Self::integer)
    }

    /// `denominator` is not zero.
    pub(crate) fn ratio(numerator: BigInt, denominator: BigInt) -> Self {
        Self::exact(Cyclotomic::new(vec![numerator], denominator))
    }

    /// (re + im·i) / den, for den > 0.
    pub(crate) fn gaussian(re: i128, im: i128, den: i128) -> Self {
        let common = if den == 1 { 1 } else { den.gcd(&(re % den)).gcd(&(im % den)) };
        let (re, im, den) = (re / common, im / common, den / common);
        match (i64::try_from(re), i64::try_from(im), i64::try_from(den)) {
            (_, Ok(0), Ok(1)) => Self::integer(re),
            (Ok(re), Ok(im), Ok(den)) => Self(Repr::Small(Small { re, im, den })),
            _ => Self::exact(Cyclotomic::new(vec![re.into(), im.into()], den.into())),
        }
    }

    pub(crate) fn exact(value: Cyclotomic) -> Self {
        let parts = value.numerators();
        if let ([whole], true) = (parts, value.denominator().is_one())
            && let Some(whole) = whole.to_i128()
        {
            return Self::integer(whole);
        }
        let im = parts.get(1).map_or(Some(0), ToPrimitive::to_i64);
        match (parts.len(), parts[0].to_i64(), im, value.denominator().to_i64()) {
            (..=2, Some(re), Some(im), Some(den)) => Self(Repr::Small(Small { re, im, den })),
            _ => Self(Repr::Big(Box::new(value))),
        }
    }

    pub(crate) fn float(value: Complex64) -> Self {
        // Adding zero turns −0, which would lie on the far side of a branch cut, into 0.
        Self(Repr::Float(value + Complex64::ZERO))
    }

    /// Floats for a value that is not zero: if they are, it has underflowed.
    pub(crate) fn non_zero_float(value: Complex64) -> Self {
        if value.is_zero() { Self::real(float::non_zero(0.0)) } else { Self::float(value) }
    }

    pub(crate) fn real(value: f64) -> Self {
        Self::float(Complex64::new(value, 0.0))
    }

    /// e^(2πi·power/order), exactly.
    pub(crate) fn root(power: usize, order: usize) -> Self {
        Self::exact(Cyclotomic::root(power, order))
    }

    pub(crate) fn sqrt2() -> Self {
        &Self::root(1, 8) + &Self::root(7, 8)
    }

    /// Whether the value is held exactly rather than as floats.
    pub fn is_exact(&self) -> bool {
        !matches!(self.0, Repr::Float(_))
    }

    /// The nearest 64-bit floats; infinite for a value past their range.
    pub fn to_complex(&self) -> Complex64 {
        match &self.0 {
            Repr::Integer(value) => match i64::try_from(*value) {
                Ok(small) => Complex64::new(small as f64, 0.0),
                Err(_) => Complex64::new(wide_to_float(*value), 0.0),
            },
            Repr::Small(Small { re, im, den }) => Complex64::new(quotient(*re, *den), quotient(*im, *den)),
            Repr::Big(value) => value.to_complex(),
            Repr::Float(value) => *value,
        }
    }

    /// The nearest floats, except that a part too small for them is subnormal and not zero.
    pub(crate) fn to_operand(&self) -> Complex64 {
        let nearest = self.to_complex();
        let Repr::Big(value) = &self.0 else { return nearest };
        let [re, im] = Part::both(value);
        let keep = |part: Part<'_>, nearest| if part.is_zero() { 0.0 } else { float::non_zero(nearest) };
        Complex64::new(keep(re, nearest.re), keep(im, nearest.im))
    }

    /// Whether floats can stand for both parts, with neither overflow nor underflow.
    pub(crate) fn fits_floats(&self) -> bool {
        float::is_in_range(self.to_operand())
    }

    pub(crate) fn as_integer(&self) -> Option<i128> {
        match self.0 {
            Repr::Integer(value) => Some(value),
            _ => None,
        }
    }

    /// The value, if it is too long or has too many parts for the small forms.
    pub(crate) fn as_big(&self) -> Option<&Cyclotomic> {
        match &self.0 {
            Repr::Big(value) => Some(value),
            _ => None,
        }
    }

    pub(crate) fn to_exact(&self) -> Option<Cyclotomic> {
        Some(match &self.0 {
            Repr::Integer(value) => Cyclotomic::new(vec![(*value).into()], BigInt::one()),
            Repr::Small(Small { re, im, den }) => {
                Cyclotomic::new(vec![(*re).into(), (*im).into()], (*den).into())
            }
            Repr::Big(value) => (**value).clone(),
            Repr::Float(_) => return None,
        })
    }

    pub(crate) fn to_rational(&self) -> Option<BigRational> {
        let exact = self.to_exact()?;
        let [numerator] = exact.numerators() else { return None };
        Some(BigRational::new_raw(numerator.clone(), exact.denominator().clone()))
    }

    /// The exact value, or for floats the fractions that their bits stand for.
    pub(crate) fn to_exact_bits(&self) -> Option<Cyclotomic> {
        let Repr::Float(value) = self.0 else { return self.to_exact() };
        let (re, im) = (BigRational::from_float(value.re)?, BigRational::from_float(value.im)?);
        let numerators = vec![re.numer() * im.denom(), im.numer() * re.denom()];
        Some(Cyclotomic::new(numerators, re.denom() * im.denom()))
    }

    pub(crate) fn is_zero(&self) -> bool {
        match self.0 {
            Repr::Integer(value) => value == 0,
            Repr::Float(value) => value.is_zero(),
            _ => false,
        }
    }

    pub(crate) fn is_real(&self) -> bool {
        match &self.0 {
            Repr::Integer(_) => true,
            Repr::Small(value) => value.im == 0,
            Repr::Big(value) => **value == value.conj(),
            Repr::Float(value) => value.im == 0.0,
        }
    }

    /// Whether both parts are whole numbers.
    pub(crate) fn is_whole(&self) -> bool {
        match &self.0 {
            Repr::Integer(_) => true,
            Repr::Small(value) => value.den == 1,
            Repr::Big(value) => value.numerators().len() <= 2 && value.denominator().is_one(),
            Repr::Float(_) => false,
        }
    }

    /// False only for floats that overflowed or underflowed.
    pub(crate) fn is_finite(&self) -> bool {
        self.is_exact() || self.fits_floats()
    }

    /// The length of the longest integer inside, to within one digit from below.
    pub(crate) fn digits(&self) -> usize {
        let bits = match &self.0 {
            Repr::Integer(value) => value.unsigned_abs().max(1).ilog2().into(),
            Repr::Small(Small { re, im, den }) => {
                (re.unsigned_abs() | im.unsigned_abs() | den.unsigned_abs()).ilog2().into()
            }
            Repr::Big(value) => value.numerator_bits().max(value.denominator().bits()) - 1,
            Repr::Float(_) => 52,
        };
        (bits as f64 * LOG10_2) as usize + 1
    }

    pub(crate) fn conj(&self) -> Self {
        match self.to_exact() {
            Some(exact) => Self::exact(exact.conj()),
            None => Self::float(self.to_complex().conj()),
        }
    }

    pub(crate) fn reciprocal(&self) -> Option<Self> {
        match self.0 {
            _ if self.is_zero() => None,
            Repr::Integer(value @ 1..) => Some(Self::gaussian(1, 0, value)),
            Repr::Float(value) => Some(Self::float(float::reciprocal(value))),
            _ => self.to_exact()?.reciprocal().map(Self::exact),
        }
    }

    /// `[re, im, den]`, narrow enough that two cross products add without overflow.
    pub(crate) fn small_parts(&self) -> Option<[i128; 3]> {
        let parts = match self.0 {
            Repr::Integer(value) => [value, 0, 1],
            Repr::Small(Small { re, im, den }) => [re, im, den].map(i128::from),
            _ => return None,
        };
        parts.iter().all(|part| part.unsigned_abs() < 1 << 63).then_some(parts)
    }
}

/// The nearest float. Plain division gives it only while both integers are floats themselves.
fn quotient(numerator: i64, denominator: i64) -> f64 {
    if (numerator.unsigned_abs() | denominator.unsigned_abs()) >> f64::MANTISSA_DIGITS == 0 {
        return numerator as f64 / denominator as f64;
    }
    Ratio::new_raw(numerator, denominator).to_f64().unwrap_or(f64::NAN)
}

/// Out of line, or the compiler would use this slow conversion for 64-bit values too.
#[inline(never)]
fn wide_to_float(value: i128) -> f64 {
    value as f64
}

impl Add for &Number {
    type Output = Number;

    fn add(self, other: Self) -> Number {
        if let (Some([a, b, d]), Some([x, y, z])) = (self.small_parts(), other.small_parts()) {
            return Number::gaussian(a * z + x * d, b * z + y * d, d * z);
        }
        if let (Some(left), Some(right)) = (self.to_exact(), other.to_exact()) {
            return Number::exact(left.add(&right));
        }
        Number::float(float::add(self.to_operand(), other.to_operand()))
    }
}

impl Mul for &Number {
    type Output = Number;

    fn mul(self, other: Self) -> Number {
        if let (Some([a, b, d]), Some([x, y, z])) = (self.small_parts(), other.small_parts()) {
            return Number::gaussian(a * x - b * y, a * y + b * x, d * z);
        }
        match (self.to_exact(), other.to_exact()) {
            (Some(left), Some(right)) => Number::exact(left.mul(&right)),
            _ => Number::float(float::mul(self.to_operand(), other.to_operand())),
        }
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        if let Some([re, im, den]) = self.small_parts() {
            return Number::gaussian(-re, -im, den);
        }
        match self.to_exact() {
            Some(exact) => Number::exact(exact.neg()),
            None => Number::float(-self.to_complex()),
        }
    }
}

impl Sub for &Number {
    type Output = Number;

    fn sub(self, other: Self) -> Number {
        self + &-other
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::integer(value.into())
    }
}
