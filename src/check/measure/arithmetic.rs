//! The two kinds of number in which a program is measured.

use num_complex::Complex64;
use num_prime::nt_funcs::factorize64;

use crate::fft::Scalar;
use crate::number::{Number, PrimeField, Residue, Sign, unit_root};
use crate::problem::Conventions;
use crate::random::Random;

/// So large that the decimals printed do not matter, yet sums of it fit 32 bits.
const IMPULSE: i64 = 1_000_000;
/// Relative. It allows for single precision, and for five significant digits.
const TOLERANCE: f64 = 2e-4;

pub(super) trait Arithmetic: Copy {
    type Value: Scalar + Copy;

    fn whole(self, value: i64) -> Self::Value;
    fn read(self, number: &Number) -> Option<Self::Value>;
    fn number(self, value: Self::Value) -> Number;
    fn reciprocal(self, value: Self::Value) -> Self::Value;
    fn is_near(self, a: Self::Value, b: Self::Value) -> bool;
    /// For choosing a pivot: 0 for zero, and larger for a safer divisor.
    fn size(self, value: Self::Value) -> f64;
    /// ω^power for the forward transform of size n.
    fn root(self, power: usize, n: usize) -> Self::Value;
    /// The powers of ω that a right program might have as its root, with 1 and −1 first.
    fn usual_roots(self, n: usize) -> Vec<isize>;
    fn impulse(self) -> i64;
    fn random_entry(self, random: &mut Random) -> i64;
    fn largest_size(self) -> usize;

    /// The same arithmetic, for comparing values that were rounded along with one of this size.
    fn among(self, _size: f64) -> Self {
        self
    }
    fn conjugate(self, _value: Self::Value) -> Option<Self::Value> {
        None
    }
    fn square_root(self, _n: usize) -> Option<Self::Value> {
        None
    }
    fn order(self, _value: Self::Value) -> Option<u64> {
        None
    }
    fn prime(self) -> Option<u64> {
        None
    }
    fn sign(self) -> Sign {
        Sign::Plus
    }

    fn is_zero(self, value: Self::Value) -> bool {
        self.is_near(value, self.whole(0))
    }
    fn are_near(self, a: &[Self::Value], b: &[Self::Value]) -> bool {
        a.iter().zip(b).all(|(&a, &b)| self.is_near(a, b))
    }
    fn largest(self, values: &[Self::Value]) -> f64 {
        values.iter().map(|&value| self.size(value)).fold(0.0, f64::max)
    }
    fn dot(self, a: &[Self::Value], b: &[Self::Value]) -> Self::Value {
        a.iter().zip(b).fold(self.whole(0), |sum, (a, b)| sum.plus(&a.times(b)))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Complexes {
    sign: Sign,
    typical_size: f64,
}

impl Complexes {
    pub(super) fn new(sign: Sign) -> Self {
        Self { sign, typical_size: 1.0 }
    }
}

impl Arithmetic for Complexes {
    type Value = Complex64;

    fn whole(self, value: i64) -> Complex64 {
        (value as f64).into()
    }
    fn read(self, number: &Number) -> Option<Complex64> {
        Some(number.to_complex()).filter(|value| value.norm_sqr().is_finite())
    }
    fn number(self, value: Complex64) -> Number {
        let unless_noise = |part: f64| if part.abs() > TOLERANCE * value.norm() { part } else { 0.0 };
        Number::float(Complex64::new(unless_noise(value.re), unless_noise(value.im)))
    }
    fn reciprocal(self, value: Complex64) -> Complex64 {
        value.finv()
    }
    fn is_near(self, a: Complex64, b: Complex64) -> bool {
        (a - b).l1_norm() <= TOLERANCE * (self.typical_size + a.l1_norm().min(b.l1_norm()))
    }
    fn size(self, value: Complex64) -> f64 {
        value.norm()
    }
    fn root(self, power: usize, n: usize) -> Complex64 {
        unit_root(self.sign.turns(power % n, n), n)
    }
    fn usual_roots(self, _: usize) -> Vec<isize> {
        vec![1, -1]
    }
    fn impulse(self) -> i64 {
        IMPULSE
    }
    fn random_entry(self, random: &mut Random) -> i64 {
        random.non_zero(IMPULSE as usize)
    }
    fn largest_size(self) -> usize {
        usize::MAX
    }
    fn among(self, typical_size: f64) -> Self {
        Self { typical_size, ..self }
    }
    fn conjugate(self, value: Complex64) -> Option<Complex64> {
        Some(value.conj())
    }
    fn square_root(self, n: usize) -> Option<Complex64> {
        Some((n as f64).sqrt().into())
    }
    fn sign(self) -> Sign {
        self.sign
    }
}

/// A prime field, with a root of the largest order that the conventions allow.
#[derive(Clone, Copy)]
pub(super) struct Residues {
    field: PrimeField,
    sign: Sign,
}

impl Residues {
    pub(super) fn new(conventions: &Conventions, least_size: usize) -> Option<Self> {
        let modulus = conventions.modulus.as_ref()?;
        let with_order = |level: u32| PrimeField::new(modulus, conventions.root, 1 << level).ok();
        let field = (least_size.ilog2()..usize::BITS / 2).rev().find_map(with_order)?;
        Some(Self { field, sign: conventions.sign })
    }
}

impl Arithmetic for Residues {
    type Value = Residue;

    fn whole(self, value: i64) -> Residue {
        self.field.residue(&value.into())
    }
    fn read(self, number: &Number) -> Option<Residue> {
        number.as_integer().map(|_| self.field.residue(number))
    }
    fn number(self, value: Residue) -> Number {
        value.into()
    }
    fn reciprocal(self, value: Residue) -> Residue {
        value.reciprocal()
    }
    fn is_near(self, a: Residue, b: Residue) -> bool {
        a == b
    }
    fn size(self, value: Residue) -> f64 {
        f64::from(value.value != 0)
    }
    fn root(self, power: usize, n: usize) -> Residue {
        self.field.root.pow((self.field.order / n * self.sign.turns(power % n, n)) as u64)
    }
    fn usual_roots(self, n: usize) -> Vec<isize> {
        (1..=(n as isize / 2).max(1)).step_by(2).flat_map(|power| [power, -power]).collect()
    }
    fn impulse(self) -> i64 {
        1
    }
    fn random_entry(self, random: &mut Random) -> i64 {
        1 + random.below(self.field.prime() as usize - 1) as i64
    }
    fn largest_size(self) -> usize {
        self.field.order
    }
    fn order(self, value: Residue) -> Option<u64> {
        let mut order = self.field.prime() - 1;
        for factor in factorize64(order).into_keys() {
            while order.is_multiple_of(factor) && value.pow(order / factor).value == 1 {
                order /= factor;
            }
        }
        (value.value != 0).then_some(order)
    }
    fn prime(self) -> Option<u64> {
        Some(self.field.prime())
    }
}
