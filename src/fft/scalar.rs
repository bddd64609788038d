//! The arithmetic that the FFT asks of its numbers.

use num_complex::Complex64;

use crate::number::{Number, Residue};

/// A number that the FFT can run on: any commutative ring with a root of unity.
pub trait Scalar: Clone {
    /// `self + other`.
    fn plus(&self, other: &Self) -> Self;
    /// `self − other`.
    fn minus(&self, other: &Self) -> Self;
    /// `self · other`.
    fn times(&self, other: &Self) -> Self;
}

macro_rules! scalar_from_operators {
    ($scalar:ty) => {
        impl Scalar for $scalar {
            #[inline]
            fn plus(&self, other: &Self) -> Self {
                self + other
            }
            #[inline]
            fn minus(&self, other: &Self) -> Self {
                self - other
            }
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self * other
            }
        }
    };
}

scalar_from_operators!(Complex64);
scalar_from_operators!(Number);

impl Scalar for Residue {
    fn plus(&self, other: &Self) -> Self {
        self.add(*other)
    }
    fn minus(&self, other: &Self) -> Self {
        self.sub(*other)
    }
    fn times(&self, other: &Self) -> Self {
        self.mul(*other)
    }
}
