//! The exact product of two integer lists, on RustFFT.
//!
//! Each coefficient is cut into limbs, and each limb position is a "plane": a
//! list of small integers that floats multiply almost exactly. The rounded
//! result must pass an independent check, or the limbs are made smaller.

use std::f64::consts::FRAC_PI_2;
use std::sync::Arc;

use num_complex::Complex64;
use rustfft::{Fft, FftPlanner};

use super::integers::Integers;
use super::verify::is_product;
use crate::cancel;
use crate::error::Error;
use crate::parallel::both;

type Plane = Vec<Complex64>;

/// Past this many limb-by-limb products per point, limbs are multiplied by FFT too.
const DIRECT_PRODUCTS: usize = 256;

pub(super) fn convolve(a: &Integers, b: &Integers) -> Result<Integers, Error> {
    let bits = Bits { a: a.bits().max(1), b: b.bits().max(1), terms: a.len().min(b.len()) };
    convolve_from(a, b, bits, bits.first_width())
}

fn convolve_from(a: &Integers, b: &Integers, bits: Bits, first_width: u32) -> Result<Integers, Error> {
    let transform = RealTransform::new(a.len() + b.len() - 1);
    let widths = std::iter::successors(Some(first_width), |width| (*width > 4).then(|| width * 3 / 4));
    let mut attempts = widths.map(|width| attempt(a, b, bits, width, &transform));
    attempts.find(|c| is_product(a, b, c)).ok_or(Error::Unverified)
}

#[derive(Clone, Copy)]
struct Bits {
    a: u64,
    b: u64,
    /// How many products add up in one coefficient.
    terms: usize,
}

impl Bits {
    /// The widest limbs whose sums should still round correctly in 53 bits.
    fn first_width(self) -> u32 {
        let fits = |width: &u64| {
            let limbs = self.a.min(self.b).div_ceil(*width);
            let sum_bits = (self.terms as f64 * limbs as f64).log2();
            (self.a.min(*width) + self.b.min(*width)) as f64 + sum_bits <= 50.0
        };
        let widest = (4..=32).rev().find(fits).unwrap_or(4);
        // The same number of limbs, evenly filled, leaves more margin.
        let even = |bits: u64| bits.div_ceil(bits.div_ceil(widest));
        even(self.a).max(even(self.b)).max(2) as u32
    }

    fn product(self) -> u64 {
        self.a + self.b + u64::from(self.terms.ilog2()) + 1
    }
}

fn attempt(a: &Integers, b: &Integers, bits: Bits, width: u32, transform: &RealTransform) -> Integers {
    let points = transform.points;
    let spectra = |list: &Integers, bits: u64| {
        let count = bits.div_ceil(width.into()) as usize;
        let mut planes = vec![vec![Complex64::ZERO; points]; count];
        list.cut(width, count, |entry, limb, digit| match entry.checked_sub(points) {
            None => planes[limb][entry].re = digit,
            Some(upper) => planes[limb][upper].im = digit,
        });
        transform.forward(&mut planes);
        planes
    };
    let (mut planes, b_planes) = both(points, || spectra(a, bits.a), || spectra(b, bits.b));
    let a_count = planes.len();
    planes.extend(b_planes);
    multiply_limbs(&mut planes, a_count);
    planes.pop();
    let middle = planes.len() / 2;
    let (low, high) = planes.split_at_mut(middle);
    both(points, || transform.inverse(low), || transform.inverse(high));

    let digit = |entry: usize, limb: usize| {
        let value = match entry.checked_sub(points) {
            None => planes[limb][entry].re,
            Some(upper) => planes[limb][upper].im,
        };
        (value + 0.5f64.copysign(value)) as i64
    };
    Integers::assemble(a.len() + b.len() - 1, width, planes.len(), bits.product(), digit)
}

/// At each point, replaces the limbs of A and of B, which follow, with the limbs of their product.
fn multiply_limbs(planes: &mut [Plane], a_count: usize) {
    let count = planes.len();
    let by_fft =
        (a_count * (count - a_count) > DIRECT_PRODUCTS).then(|| Plans::new(count.next_power_of_two()));
    let size = by_fft.as_ref().map_or(count, |plans| plans.forward.len());
    let mut scratch = by_fft.as_ref().map_or_else(Vec::new, Plans::scratch);
    let (mut limbs, mut sums) = (vec![Complex64::ZERO; 2 * size], vec![Complex64::ZERO; size]);
    for point in 0..planes[0].len() {
        let (a, b) = planes.split_at(a_count);
        if let Some(plans) = &by_fft {
            cancel::poll();
            limbs.fill(Complex64::ZERO);
            for (side, row) in [a, b].into_iter().zip(limbs.chunks_mut(size)) {
                row.iter_mut().zip(side).for_each(|(limb, plane)| *limb = plane[point]);
            }
            plans.forward.process_with_scratch(&mut limbs, &mut scratch);
            for (k, sum) in sums.iter_mut().enumerate() {
                *sum = limbs[k] * limbs[size + k] / size as f64;
            }
            plans.inverse.process_with_scratch(&mut sums, &mut scratch);
        } else {
            for (j, left) in a.iter().enumerate() {
                sums[j..].iter_mut().zip(b).for_each(|(sum, right)| *sum += left[point] * right[point]);
            }
        }
        planes.iter_mut().zip(&mut sums).for_each(|(plane, sum)| plane[point] = std::mem::take(sum));
    }
}

struct Plans {
    forward: Arc<dyn Fft<f64>>,
    inverse: Arc<dyn Fft<f64>>,
}

impl Plans {
    fn new(len: usize) -> Self {
        let (forward, inverse) =
            both(len, || FftPlanner::new().plan_fft_forward(len), || FftPlanner::new().plan_fft_inverse(len));
        Self { forward, inverse }
    }

    fn scratch(&self) -> Plane {
        vec![
            Complex64::ZERO;
            self.forward.get_inplace_scratch_len().max(self.inverse.get_inplace_scratch_len())
        ]
    }
}

/// Transforms 2m real numbers with a complex FFT of only m points.
///
/// Modulo x^m − i, the upper half of a real list lands in the imaginary parts.
/// Weighting entry k by i^(k/m) turns that product into an ordinary cyclic one.
struct RealTransform {
    points: usize,
    plans: Plans,
    /// Weight k is coarse[k / BLOCK]·fine[k % BLOCK]: one rounding, and two small tables.
    coarse: Vec<Complex64>,
    fine: Vec<Complex64>,
}

impl RealTransform {
    const BLOCK: usize = 1024;

    fn new(real_len: usize) -> Self {
        let least = real_len.div_ceil(2);
        let points = least.next_power_of_two().min(3 * least.div_ceil(3).next_power_of_two());
        let weight = |k: usize| Complex64::cis(FRAC_PI_2 * k as f64 / points as f64);
        Self {
            points,
            plans: Plans::new(points),
            coarse: (0..points).step_by(Self::BLOCK).map(weight).collect(),
            fine: (0..points.min(Self::BLOCK)).map(weight).collect(),
        }
    }

    fn weigh(&self, plane: &mut Plane, adjust: impl Fn(Complex64) -> Complex64) {
        for (block, coarse) in plane.chunks_mut(Self::BLOCK).zip(&self.coarse) {
            block.iter_mut().zip(&self.fine).for_each(|(entry, fine)| *entry *= adjust(coarse * fine));
        }
    }

    fn forward(&self, planes: &mut [Plane]) {
        let mut scratch = self.plans.scratch();
        for plane in planes {
            cancel::poll();
            self.weigh(plane, |weight| weight);
            self.plans.forward.process_with_scratch(plane, &mut scratch);
        }
    }

    fn inverse(&self, planes: &mut [Plane]) {
        let mut scratch = self.plans.scratch();
        let scale = 1.0 / self.points as f64;
        for plane in planes {
            cancel::poll();
            self.plans.inverse.process_with_scratch(plane, &mut scratch);
            self.weigh(plane, |weight| weight.conj() * scale);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limbs_that_are_too_wide_are_caught_and_retried() {
        let (len, full) = (300, (1 << 30) - 1);
        let a = Integers::Small(vec![full; len]);
        let bits = Bits { a: 30, b: 30, terms: len };
        let overlaps = (1..2 * len).map(|k| k.min(2 * len - k) as i128);
        let expected = Integers::Small(overlaps.map(|overlap| overlap * full * full).collect());

        assert_ne!(attempt(&a, &a, bits, 30, &RealTransform::new(2 * len - 1)), expected);
        assert_eq!(convolve_from(&a, &a, bits, 30), Ok(expected));
    }
}
