//! Evaluating a polynomial at ordinary points, and Lagrange's way back.

use crate::number::{Modulus, Number};

/// The `index`-th sample point. Adding a point never moves the earlier ones.
pub(crate) fn sample_point(index: usize, modulus: Option<&Modulus>) -> Number {
    const EIGHTHS: [i128; 13] = [0, 8, 4, 12, 2, 6, 10, 1, 3, 5, 7, 9, 11];
    let eighths = EIGHTHS[index.div_ceil(2) % EIGHTHS.len()];
    match modulus {
        Some(_) => Number::count(index),
        None => Number::gaussian(if index % 2 == 1 { eighths } else { -eighths }, 0, 8),
    }
}

pub(crate) fn evaluate(coefficients: &[Number], x: &Number) -> Number {
    coefficients.iter().rev().fold(Number::ZERO, |sum, coefficient| &(&sum * x) + coefficient)
}

/// The polynomial of least degree that takes `values` at the distinct `points`.
pub(crate) fn lagrange(points: &[Number], values: &[Number]) -> Vec<Number> {
    let mut all_roots = vec![Number::ONE];
    for point in points {
        all_roots.insert(0, Number::ZERO);
        for power in 0..all_roots.len() - 1 {
            all_roots[power] = &all_roots[power] - &(&all_roots[power + 1] * point);
        }
    }
    let mut sum = vec![Number::ZERO; points.len()];
    for (point, value) in points.iter().zip(values) {
        // Dividing out (x − point) leaves the polynomial that is zero at all the other points.
        let mut basis = all_roots[1..].to_vec();
        for power in (1..basis.len()).rev() {
            basis[power - 1] = &basis[power - 1] + &(&basis[power] * point);
        }
        let weight = value * &evaluate(&basis, point).reciprocal().unwrap_or(Number::ZERO);
        sum.iter_mut().zip(&basis).for_each(|(total, part)| *total = &*total + &(part * &weight));
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    fn through(coefficients: &[Number], count: usize) -> Vec<Number> {
        let points: Vec<Number> = (0..count).map(|index| sample_point(index, None)).collect();
        lagrange(&points, &points.iter().map(|x| evaluate(coefficients, x)).collect::<Vec<_>>())
    }

    #[test]
    fn enough_points_give_the_polynomial_back_and_fewer_do_not() {
        let c = [5, 9, 15, 21, 2, 8].map(Number::from);
        assert_eq!(through(&c, 6), c);
        assert_eq!(through(&c, 25)[..6], c);
        // By hand: C(0) = 5, C(1) = 60 and C(−1) = −16 lie on 5 + 38x + 17x².
        assert_eq!(through(&c, 3), [5, 38, 17].map(Number::from));
    }
}
