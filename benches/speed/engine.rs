//! The library in memory.

use fft_explorer::fft::{Roots, fft};
use fft_explorer::{Complex64, Polynomial, Sign, parse};

use crate::{compare, integers, joined, time};

pub fn polynomial(values: &[i64]) -> Polynomial {
    Polynomial::new(values.iter().map(|&value| value.into()).collect())
}

fn floats(seed: u64, len: usize) -> Vec<Complex64> {
    integers(seed, len, 10).iter().map(|&value| Complex64::from(value as f64)).collect()
}

pub fn run() {
    against_rustfft();
    reading();
}

/// Neither side's table of roots is timed.
fn against_rustfft() {
    let n = 1 << 20;
    let (input, roots) = (floats(1, n), Roots::complex(n, Sign::Minus).unwrap());
    let plan = rustfft::FftPlanner::new().plan_fft_forward(n);
    let mut scratch = vec![Complex64::ZERO; plan.get_inplace_scratch_len()];
    let theirs = || {
        time(|| {
            let mut values = input.clone();
            plan.process_with_scratch(&mut values, &mut scratch);
            values
        })
    };
    compare("teaching FFT / RustFFT, n = 2^20", 3.5, 21, || time(|| fft(&input, &roots, &mut ())), theirs);
}

fn reading() {
    let list = |len| format!("[{}]", joined(&integers(1, len, 20)).replace(' ', ".5, "));
    let sum = |len| {
        integers(1, len, 20)
            .iter()
            .enumerate()
            .map(|(power, value)| format!("{value}x^{power}"))
            .collect::<Vec<_>>()
            .join(" + ")
    };
    for (form, [short, long]) in
        [("list", [100_000, 1_000_000].map(list)), ("expression", [100_000, 1_000_000].map(sum))]
    {
        compare(
            &format!("reading 10^6 / 10^5 terms, {form}"),
            15.0,
            5,
            || time(|| parse(&long).unwrap()),
            || time(|| parse(&short).unwrap()),
        );
    }
}
