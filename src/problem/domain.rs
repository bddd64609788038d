//! The three kinds of arithmetic that a problem can run in, and the root ω in each.

use num_complex::Complex64;

use super::{Problem, Transform};
use crate::error::Error;
use crate::fft::{Roots, Scalar};
use crate::limits::EXACT_POINTS;
use crate::number::{Number, PrimeField, Residue, Sign, unit_root};
use crate::poly::{Polynomial, cost};

/// The top-level root of unity of a problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Omega {
    pub(crate) n: usize,
    pub(crate) sign: Sign,
    pub(crate) field: Option<PrimeField>,
}

impl Omega {
    pub(crate) fn new(n: usize, sign: Sign, field: Option<PrimeField>) -> Self {
        Self { n, sign, field }
    }

    pub(crate) fn prime(self) -> Option<u64> {
        self.field.map(PrimeField::prime)
    }

    /// The root that `transform` runs with: ω, or ω⁻¹ for the inverse.
    pub(crate) fn of(self, transform: Transform) -> Self {
        if transform == Transform::Inverse { self.inverse() } else { self }
    }

    pub(crate) fn inverse(self) -> Self {
        Self { sign: self.sign.opposite(), ..self }
    }

    /// Where ω^power lies, in n-ths of an anticlockwise turn.
    pub(crate) fn turns(self, power: usize) -> usize {
        self.sign.turns(power, self.n)
    }

    /// ω^power, exactly wherever that is possible.
    pub(crate) fn power(self, power: usize) -> Number {
        let turns = self.turns(power);
        match self.field {
            Some(field) => Modular(field).root(turns, self.n).into(),
            None if (turns * EXACT_POINTS).is_multiple_of(self.n) => {
                Number::root(turns * EXACT_POINTS / self.n, EXACT_POINTS)
            }
            None => Number::float(unit_root(turns, self.n)),
        }
    }

    /// The inverse's scale: a fraction, or a residue.
    pub(crate) fn one_over_n(self) -> Number {
        self.field.map_or_else(|| Exact.one_over(self.n), |field| Modular(field).one_over(self.n).into())
    }

    /// Brings the result of integer arithmetic back to a residue; other numbers pass through.
    pub(crate) fn reduce(self, number: Number) -> Number {
        self.field.map_or_else(|| number.clone(), |field| field.residue(&number).into())
    }

    pub(crate) fn reduce_all(self, list: Polynomial) -> Polynomial {
        let reduced = |_| list.coefficients().iter().map(|value| self.reduce(value.clone())).collect();
        self.field
            .map(reduced)
            .map_or_else(|| list.clone(), |values| Polynomial::spelled(values, list.spelling))
    }
}

/// A scalar type, with the way in from typed numbers and the way out to shown ones.
pub(crate) trait Domain: Copy + Sync {
    type Scalar: Scalar + Send + Sync;

    fn scalar(self, number: &Number) -> Self::Scalar;
    fn number(self, scalar: &Self::Scalar) -> Number;
    /// The root that lies `turns` n-ths of a turn anticlockwise from 1.
    fn root(self, turns: usize, n: usize) -> Self::Scalar;
    fn one_over(self, n: usize) -> Self::Scalar;

    /// Refuses a problem that this arithmetic would take too long over.
    fn admit(self, _: &Problem) -> Result<(), Error> {
        Ok(())
    }

    fn roots(self, omega: Omega) -> Result<Roots<Self::Scalar>, Error> {
        Roots::from_powers(omega.n, |power| self.root(omega.turns(power), omega.n))
    }

    fn padded(self, numbers: &[Number], n: usize) -> Vec<Self::Scalar> {
        let mut scalars = Vec::with_capacity(n);
        scalars.extend(numbers.iter().map(|number| self.scalar(number)));
        scalars.resize(n, self.scalar(&Number::ZERO));
        scalars
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Floats;

impl Domain for Floats {
    type Scalar = Complex64;

    fn scalar(self, number: &Number) -> Complex64 {
        number.to_complex()
    }
    fn number(self, scalar: &Complex64) -> Number {
        Number::float(*scalar)
    }
    fn root(self, turns: usize, n: usize) -> Complex64 {
        unit_root(turns, n)
    }
    fn one_over(self, n: usize) -> Complex64 {
        (1.0 / n as f64).into()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Exact;

impl Domain for Exact {
    type Scalar = Number;

    fn scalar(self, number: &Number) -> Number {
        number.clone()
    }
    fn number(self, scalar: &Number) -> Number {
        scalar.clone()
    }
    fn root(self, turns: usize, n: usize) -> Number {
        Number::root(turns, n)
    }
    fn one_over(self, n: usize) -> Number {
        Number::gaussian(1, 0, n as i128)
    }
    fn admit(self, problem: &Problem) -> Result<(), Error> {
        let inputs = problem.goal.transforms().iter().filter_map(|&transform| problem.input(transform));
        cost::admit_transforms(inputs, problem.n)
    }
}

/// Roots are powers of the field's own root, whose order is the problem's n.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modular(pub(crate) PrimeField);

impl Domain for Modular {
    type Scalar = Residue;

    fn scalar(self, number: &Number) -> Residue {
        self.0.residue(number)
    }
    fn number(self, scalar: &Residue) -> Number {
        (*scalar).into()
    }
    fn root(self, turns: usize, n: usize) -> Residue {
        self.0.root.pow((turns * (self.0.order / n)) as u64)
    }
    fn one_over(self, n: usize) -> Residue {
        self.scalar(&Number::count(n)).reciprocal()
    }
}
