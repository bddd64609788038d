//! Which drawn products are kept: those whose answer every common mistake would change.
//!
//! This is part of what a seed means, so it is frozen, and shares no code with `check`.

use std::f64::consts::TAU;

use num_complex::Complex64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mistake {
    HalvesSwapped,
    SplitInTheMiddle,
    RecursionIgnored,
    HalfAngle,
    TwiddleOffByOne,
    TwiddleStuck,
    Overwrite,
    BottomAdds,
    ImaginaryPartLost,
    MissingScale,
    InverseSameSign,
}

use Mistake::*;

const MUST_SHOW: [Mistake; 11] = [
    HalvesSwapped,
    SplitInTheMiddle,
    RecursionIgnored,
    HalfAngle,
    TwiddleOffByOne,
    TwiddleStuck,
    Overwrite,
    BottomAdds,
    ImaginaryPartLost,
    MissingScale,
    InverseSameSign,
];

pub(super) fn shows_mistakes(factors: &[Vec<i64>; 2], n: usize) -> bool {
    let right = product(factors, n, None);
    MUST_SHOW.into_iter().all(|mistake| differ(&product(factors, n, Some(mistake)), &right))
}

pub(super) fn transform_shows_mistakes(list: &[i64]) -> bool {
    let list: Vec<_> = list.iter().map(|&entry| Complex64::from(entry as f64)).collect();
    let right = fft(&list, TAU, None);
    let is_inside =
        |mistake: &Mistake| !matches!(mistake, ImaginaryPartLost | MissingScale | InverseSameSign);
    let mut inside = MUST_SHOW.into_iter().filter(is_inside);
    inside.all(|mistake| differ(&fft(&list, TAU, Some(mistake)), &right))
}

fn differ(wrong: &[Complex64], right: &[Complex64]) -> bool {
    wrong.iter().zip(right).any(|(wrong, right)| (wrong - right).norm() > 1e-6)
}

fn product(factors: &[Vec<i64>; 2], n: usize, mistake: Option<Mistake>) -> Vec<Complex64> {
    let transform = |list: &[Complex64], turn: f64| {
        let mut values = fft(list, turn, mistake);
        if mistake == Some(ImaginaryPartLost) {
            values.iter_mut().for_each(|value| value.im = 0.0);
        }
        values
    };
    let [a, b] = factors.each_ref().map(|factor| {
        let padded = (0..n).map(|k| Complex64::from(factor.get(k).copied().unwrap_or(0) as f64));
        transform(&padded.collect::<Vec<_>>(), TAU)
    });
    let products: Vec<_> = a.iter().zip(b).map(|(a, b)| a * b).collect();
    let turn = if mistake == Some(InverseSameSign) { TAU } else { -TAU };
    let divisor = if mistake == Some(MissingScale) { 1.0 } else { n as f64 };
    transform(&products, turn).into_iter().map(|value| value / divisor).collect()
}

fn fft(a: &[Complex64], turn: f64, mistake: Option<Mistake>) -> Vec<Complex64> {
    let half = a.len() / 2;
    if half == 0 {
        return a.to_vec();
    }
    let every_other = |first: usize| a[first..].iter().step_by(2).copied().collect::<Vec<_>>();
    let halves = match mistake {
        Some(HalvesSwapped) => [every_other(1), every_other(0)],
        Some(SplitInTheMiddle) => [a[..half].to_vec(), a[half..].to_vec()],
        _ => [every_other(0), every_other(1)],
    };
    let [even, odd] = match mistake {
        Some(RecursionIgnored) => halves,
        _ => halves.map(|half| fft(&half, turn, mistake)),
    };
    let mut values = a.to_vec();
    for j in 0..half {
        let power = match mistake {
            Some(HalfAngle) => j as f64 / 2.0,
            Some(TwiddleOffByOne) => j as f64 + 1.0,
            Some(TwiddleStuck) => 0.0,
            _ => j as f64,
        };
        let product = Complex64::cis(turn * power / a.len() as f64) * odd[j];
        values[j] = even[j] + product;
        values[j + half] = match mistake {
            Some(Overwrite) => values[j] - product,
            Some(BottomAdds) => values[j],
            _ => even[j] - product,
        };
    }
    values
}
