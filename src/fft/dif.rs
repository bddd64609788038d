//! Decimation in frequency: sum and difference first, the twiddle after, and the sorting last.

use super::{Call, Event, Observer, Roots, Scalar, reverse_in_place};

pub(super) fn fft<S: Scalar>(a: &mut [S], omega: &Roots<S>, observer: &mut impl Observer<S>) {
    let n = a.len();
    for depth in 0..n.ilog2() as usize {
        let m = n >> depth;
        for (index, block) in a.chunks_exact_mut(m).enumerate() {
            let call = Call::at(n, depth, index);
            for (j, twiddle) in omega.twiddles(call).iter().enumerate() {
                let (upper, lower) = (&block[j], &block[j + m / 2]);
                let difference = &upper.minus(lower);
                let (top, bottom) = (upper.plus(lower), difference.times(twiddle));
                observer.observe(call, Event::DifButterfly { j, difference, top: &top, bottom: &bottom });
                (block[j], block[j + m / 2]) = (top, bottom);
            }
        }
    }

    reverse_in_place(a);
    observer.observe(Call::top(n), Event::Reorder);
}
